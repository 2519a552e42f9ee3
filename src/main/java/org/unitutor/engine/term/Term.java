package org.unitutor.engine.term;

/** A first-order term. */
public sealed interface Term permits Var, App {
    /** About how many characters it takes to write the term out as a tree, up to {@link Lengths#HUGE}. */
    long length();

    /** Whether the term has no variable. */
    boolean ground();

    /** The length of the longest path down from its root. */
    int depth();
}
