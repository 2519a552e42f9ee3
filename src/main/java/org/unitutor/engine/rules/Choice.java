package org.unitutor.engine.rules;

import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Term;

/** The equation at an index of P, in the direction in which a rule is to read it. */
public record Choice(int index, Equation equation) {
    public Term left() {
        return equation.left();
    }

    public Term right() {
        return equation.right();
    }
}
