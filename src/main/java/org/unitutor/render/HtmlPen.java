package org.unitutor.render;

import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Mark;
import org.unitutor.engine.display.Pen;
import org.unitutor.engine.report.Ids;

/** HTML, with a {@code var} element for each variable. */
class HtmlPen extends TextPen {
    private static final int SHORT_NAME = 16;

    HtmlPen(MessageLookup messages) {
        super(messages);
    }

    @Override
    public void variable(String name) {
        // A browser would break the line after the ? of ?x. A long name must still be able to break.
        raw(name.startsWith("?") && name.length() <= SHORT_NAME ? "<var class=\"unbroken\">" : "<var>");
        text(name);
        raw("</var>");
    }

    @Override
    public void symbol(String name) {
        text(Pen.typeset(name));
    }

    @Override
    public void text(String text) {
        raw(text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;"));
    }

    @Override
    public void tag(int number) {
        raw("<sub>" + number + "</sub>");
    }

    @Override
    public void lineBreak() {
        raw("<br>");
    }

    @Override
    public void equalsSign() {
        raw(" ≡ ");
    }

    @Override
    public void begin(Mark mark) {
        begin(mark, "");
    }

    final void begin(Mark mark, String moreClasses) {
        raw("<" + element(mark) + " class=\"" + (mark == Mark.CODE ? "quoted" : Ids.of(mark)) + moreClasses + "\">");
    }

    @Override
    public void end(Mark mark) {
        raw("</" + element(mark) + ">");
    }

    @Override
    void argument(Formula formula) {
        (isWords(formula) ? formula : formula.marked(Mark.FORMULA)).write(this);
    }

    private static String element(Mark mark) {
        return switch (mark) {
            case MEMBER, FORMULA -> "span";
            case CODE -> "code";
            case CHOSEN, CHANGED, FAULT -> "mark";
        };
    }
}
