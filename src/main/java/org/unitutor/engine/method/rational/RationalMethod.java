package org.unitutor.engine.method.rational;

import java.util.List;
import java.util.Set;
import org.unitutor.engine.notation.Notation;
import org.unitutor.engine.report.MethodCard;
import org.unitutor.engine.report.MethodCard.Example;
import org.unitutor.engine.report.MethodCard.Trait;
import org.unitutor.engine.task.FirstOrderMethod;
import org.unitutor.engine.task.Method;

/** The method {@code rational}. */
public final class RationalMethod {

    static final String ID = "rational";

    public static final Method METHOD = new FirstOrderMethod(
            new MethodCard(
                    ID,
                    ID,
                    Set.of(Trait.DERIVES),
                    List.of("delete", "eliminate", "swap", "decompose", "conflict", "bind", "merge"),
                    List.of(
                            Example.of("stream", Notation.PROLOG, "Y = cons(2, Y)"),
                            Example.of("same-tree", Notation.PROLOG, "X = f(X), Y = f(f(Y)), X = Y"),
                            Example.of("two-cycles", Notation.PROLOG, "p(g(Y, a), h(X)) = p(X, Y)"),
                            Example.of("streams-differ", Notation.PROLOG, "X = [0, 1|X], Y = [0|Y], X = Y"))),
            RationalTask::new);

    private RationalMethod() {}
}
