package org.unitutor.web;

import org.springframework.context.MessageSource;
import org.springframework.web.util.HtmlUtils;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Mark;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.display.Prose;
import org.unitutor.engine.report.Ids;

/** HTML, with a {@code var} element for each variable. */
final class HtmlPen extends TextPen {
    HtmlPen(MessageSource messages) {
        super(messages);
    }

    @Override
    public void variable(String name) {
        raw("<var>");
        text(name);
        raw("</var>");
    }

    @Override
    public void symbol(String name) {
        text(name.equals(" -> ") ? " → " : name);
    }

    @Override
    public void text(String text) {
        raw(HtmlUtils.htmlEscape(text, "UTF-8"));
    }

    @Override
    public void equalsSign() {
        raw(" ≡ ");
    }

    @Override
    public void begin(Mark mark) {
        raw("<" + element(mark) + " class=\"" + Ids.of(mark) + "\">");
    }

    @Override
    public void end(Mark mark) {
        raw("</" + element(mark) + ">");
    }

    @Override
    void argument(Formula formula) {
        boolean words = formula instanceof Message || formula instanceof Formula.Words || formula instanceof Prose;
        (words ? formula : formula.marked(Mark.FORMULA)).write(this);
    }

    private static String element(Mark mark) {
        return mark == Mark.MEMBER || mark == Mark.FORMULA ? "span" : "mark";
    }
}
