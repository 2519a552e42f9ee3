package org.unitutor.engine.method.lecture;

import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Term;

/** The equation at an index of P, in the direction in which a rule is to read it. */
record Choice(int index, Equation equation) {
    Term left() {
        return equation.left();
    }

    Term right() {
        return equation.right();
    }
}
