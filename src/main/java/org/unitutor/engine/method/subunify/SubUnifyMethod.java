package org.unitutor.engine.method.subunify;

import java.util.List;
import java.util.Set;
import org.unitutor.engine.notation.Notation;
import org.unitutor.engine.report.MethodCard;
import org.unitutor.engine.report.MethodCard.Example;
import org.unitutor.engine.report.MethodCard.Trait;
import org.unitutor.engine.task.FirstOrderMethod;
import org.unitutor.engine.task.Method;

/** The method {@code sub-unify}. */
public final class SubUnifyMethod {

    static final String ID = "sub-unify";

    public static final Method METHOD = new FirstOrderMethod(
            new MethodCard(
                    ID,
                    ID,
                    Set.of(Trait.SYNTACTIC, Trait.PROVES, Trait.DERIVES),
                    SubUnify.NAMES,
                    List.of(
                            Example.of("two-atoms", Notation.MATH, "P(x, g(x, y), z) = P(f(u), g(v, a), z)"),
                            Example.of("logic", Notation.LOGIC, "Likes(Ann, x) = Likes(y, Friend(y))"),
                            Example.of("arity", Notation.MATH, "P(x, f(x)) = P(a, f(a, y))"),
                            Example.of("occurs", Notation.MATH, "P(x, f(x)) = P(y, y)"))),
            SubUnifyTask::new);

    private SubUnifyMethod() {}
}
