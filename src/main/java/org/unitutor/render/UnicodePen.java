package org.unitutor.render;

import org.unitutor.engine.display.Pen;

/** Text without markup that reads as the HTML does: with ≡, λ and →, and with a node's number as a subscript. */
final class UnicodePen extends TextPen {
    UnicodePen(MessageLookup messages) {
        super(messages);
    }

    @Override
    public void symbol(String name) {
        text(Pen.typeset(name));
    }

    @Override
    public void equalsSign() {
        text(" ≡ ");
    }

    @Override
    public void tag(int number) {
        text(Pen.subscript(number));
    }
}
