package org.unitutor.engine.method.lecture;

import java.util.List;
import java.util.Set;
import org.unitutor.engine.notation.Notation;
import org.unitutor.engine.report.MethodCard;
import org.unitutor.engine.report.MethodCard.Example;
import org.unitutor.engine.report.MethodCard.Trait;
import org.unitutor.engine.rules.SyntacticCalculus;
import org.unitutor.engine.task.FirstOrderMethod;
import org.unitutor.engine.task.Method;

/** The default method. */
public final class LectureMethod {

    static final String ID = "lecture";

    public static final Method METHOD = new FirstOrderMethod(
            new MethodCard(
                    ID,
                    "algorithm",
                    Set.of(Trait.SYNTACTIC, Trait.DERIVES, Trait.FLAWS),
                    SyntacticCalculus.SIX,
                    List.of(
                            Example.of("shared", Notation.PROLOG, "f(X, X, 2) ≡ f(5, Y, Z)"),
                            Example.of("two-equations", Notation.PROLOG, "{X ≡ Y, X ≡ 3}"),
                            Example.of("clash", Notation.PROLOG, "g(X, X) ≡ g(8, z)"),
                            Example.of("occurs", Notation.PROLOG, "f(X, g(X)) ≡ f(Y, Y)"),
                            Example.of("lists", Notation.PROLOG, "[H|T] = [a, b, X], T = [Y, H]"),
                            Example.of("math", Notation.MATH, "f(x₁, h(x₁), y) ≐ f(g(z), w, z)"),
                            Example.of("logic", Notation.LOGIC, "Likes(Ann, x) = Likes(y, Friend(y))"),
                            Example.of("types", Notation.TYPES, "(a -> b) -> [a] = (Int -> c) -> c"),
                            Example.of(
                                    "growth",
                                    Notation.PROLOG,
                                    "f(f(f(f(a, Z), Y), X), W) ≡ f(W, f(X, f(Y, f(Z, a))))"))),
            LectureTask::new);

    private LectureMethod() {}
}
