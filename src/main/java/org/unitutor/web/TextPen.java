package org.unitutor.web;

import org.springframework.context.MessageSource;
import org.unitutor.engine.display.Mark;
import org.unitutor.engine.display.Message;

/** Plain text, which has no marks. */
final class TextPen extends StringPen {
    private int sentences;

    TextPen(MessageSource messages) {
        super(messages);
    }

    @Override
    public void variable(String name) {
        out.append(name);
    }

    @Override
    public void symbol(String name) {
        out.append(name);
    }

    @Override
    public void text(String text) {
        out.append(text);
    }

    @Override
    public void equalsSign() {
        out.append(sentences > 0 ? " ≡ " : " = ");
    }

    @Override
    public void sentence(Message message) {
        sentences++;
        super.sentence(message);
        sentences--;
    }

    @Override
    public void begin(Mark mark) {}

    @Override
    public void end(Mark mark) {}
}
