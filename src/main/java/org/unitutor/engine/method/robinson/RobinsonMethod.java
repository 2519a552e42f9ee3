package org.unitutor.engine.method.robinson;

import java.util.List;
import java.util.Set;
import org.unitutor.engine.notation.Notation;
import org.unitutor.engine.report.MethodCard;
import org.unitutor.engine.report.MethodCard.Example;
import org.unitutor.engine.report.MethodCard.Trait;
import org.unitutor.engine.task.FirstOrderMethod;
import org.unitutor.engine.task.Method;

/** The method {@code robinson}. */
public final class RobinsonMethod {

    static final String ID = "robinson";

    public static final Method METHOD = new FirstOrderMethod(
            new MethodCard(
                    ID,
                    ID,
                    Set.of(Trait.SYNTACTIC, Trait.DERIVES, Trait.FLAWS),
                    List.of("eliminate", "conflict", "check"),
                    List.of(
                            Example.of("two-atoms", Notation.MATH, "P(a, x, f(g(y))), P(z, f(z), f(u))"),
                            Example.of("three-terms", Notation.MATH, "{P(x, f(y)), P(g(z), f(a)), P(g(y), w)}"),
                            Example.of("two-equations", Notation.PROLOG, "{X ≡ Y, X ≡ 3}"),
                            Example.of("clash", Notation.MATH, "Q(f(a), g(x)), Q(y, y)"),
                            Example.of("occurs", Notation.MATH, "P(x, x), P(y, f(y))"))),
            RobinsonTask::new);

    private RobinsonMethod() {}
}
