package org.unitutor.engine.term;

/** A variable. Its name keeps the mark it was written with, as in {@code 'a} or {@code ?x}. */
public record Var(String name) implements Term {
    @Override
    public long length() {
        return (long) name.length() + Lengths.PUNCTUATION;
    }

    @Override
    public boolean ground() {
        return false;
    }

    @Override
    public int depth() {
        return 0;
    }
}
