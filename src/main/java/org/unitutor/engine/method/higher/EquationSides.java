package org.unitutor.engine.method.higher;

import org.unitutor.engine.lambda.Lambdas;
import org.unitutor.engine.rules.Site;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Var;

/** The sides of an equation, as seen below their binders. */
final class EquationSides {
    private EquationSides() {}

    static Term body(Term side) {
        return Lambdas.Prefix.of(side).body();
    }

    static boolean flexible(Term side) {
        return Lambdas.flexible(body(side));
    }

    /** With a flexible side on the left, and a bare variable before any other. */
    static Site facing(Site at) {
        boolean turn = body(at.right()) instanceof Var
                ? !(body(at.left()) instanceof Var)
                : flexible(at.right()) && !flexible(at.left());
        return turn ? at.flipped() : at;
    }
}
