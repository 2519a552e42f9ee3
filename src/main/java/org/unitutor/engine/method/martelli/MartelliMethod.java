package org.unitutor.engine.method.martelli;

import java.util.List;
import java.util.Set;
import org.unitutor.engine.notation.Notation;
import org.unitutor.engine.report.MethodCard;
import org.unitutor.engine.report.MethodCard.Example;
import org.unitutor.engine.report.MethodCard.Trait;
import org.unitutor.engine.rules.SyntacticCalculus;
import org.unitutor.engine.task.FirstOrderMethod;
import org.unitutor.engine.task.Method;

/** The method {@code martelli-montanari}. */
public final class MartelliMethod {

    static final String ID = "martelli-montanari";

    public static final Method METHOD = new FirstOrderMethod(
            new MethodCard(
                    ID,
                    ID,
                    Set.of(Trait.SYNTACTIC, Trait.DERIVES, Trait.FLAWS),
                    SyntacticCalculus.SIX,
                    List.of(
                            Example.of("shared", Notation.MATH, "f(x, g(a), x) ≐ f(h(y), y, z)"),
                            Example.of("measure", Notation.PROLOG, "{X = f(Y), g(X) = g(Z)}"),
                            Example.of("identical", Notation.MATH, "{f(x, a) ≐ f(g(y), a), h(x) ≐ h(g(y))}"),
                            Example.of("clash", Notation.MATH, "f(x, x) ≐ f(g(y), h(y))"),
                            Example.of("occurs", Notation.MATH, "{x ≐ g(y), y ≐ f(x, a)}"))),
            MartelliTask::new);

    private MartelliMethod() {}
}
