package org.unitutor.engine.display;

/** Writes formulas as plain text, which has no marks. Pens that know the sentences build on it. */
public class PlainPen implements Pen {
    private final StringBuilder out = new StringBuilder();

    public final String written(Formula formula) {
        formula.write(this);
        return out.toString();
    }

    protected final void raw(String text) {
        out.append(text);
    }

    @Override
    public void variable(String name) {
        text(name);
    }

    @Override
    public void symbol(String name) {
        text(name);
    }

    @Override
    public void text(String text) {
        raw(text);
    }

    @Override
    public void equalsSign() {
        text(" = ");
    }

    @Override
    public void sentence(Message message) {
        text(message.key());
    }

    @Override
    public void begin(Mark mark) {}

    @Override
    public void end(Mark mark) {}
}
