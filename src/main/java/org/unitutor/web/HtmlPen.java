package org.unitutor.web;

import org.springframework.context.MessageSource;
import org.springframework.web.util.HtmlUtils;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Mark;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.report.Ids;

/** HTML, with a {@code var} element for each variable. */
final class HtmlPen extends StringPen {
    HtmlPen(MessageSource messages) {
        super(messages);
    }

    @Override
    public void variable(String name) {
        out.append("<var>");
        text(name);
        out.append("</var>");
    }

    @Override
    public void symbol(String name) {
        text(name.equals(" -> ") ? " → " : name);
    }

    @Override
    public void text(String text) {
        out.append(HtmlUtils.htmlEscape(text, "UTF-8"));
    }

    @Override
    public void equalsSign() {
        out.append(" ≡ ");
    }

    @Override
    public void begin(Mark mark) {
        out.append('<')
                .append(element(mark))
                .append(" class=\"")
                .append(Ids.of(mark))
                .append("\">");
    }

    @Override
    public void end(Mark mark) {
        out.append("</").append(element(mark)).append('>');
    }

    private static String element(Mark mark) {
        return mark == Mark.MEMBER ? "span" : "mark";
    }

    @Override
    void argument(Formula formula) {
        boolean words = formula instanceof Message || formula instanceof Formula.Words;
        out.append(words ? "" : "<span class=\"formula\">");
        formula.write(this);
        out.append(words ? "" : "</span>");
    }
}
