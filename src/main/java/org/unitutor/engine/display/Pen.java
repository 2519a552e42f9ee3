package org.unitutor.engine.display;

/** A medium, such as plain text or HTML. Every string it is given is text, which the pen escapes as needed. */
public interface Pen {
    void variable(String name);

    void symbol(String name);

    void text(String text);

    /** The sign between the sides of an equation. */
    void equalsSign();

    void sentence(Message message);

    void begin(Mark mark);

    void end(Mark mark);
}
