package org.unitutor.engine.method.lecture;

import java.util.List;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.method.Method;
import org.unitutor.engine.method.Task;
import org.unitutor.engine.method.syntactic.ProblemGenerator;
import org.unitutor.engine.notation.Notation;
import org.unitutor.engine.notation.ProblemReader;
import org.unitutor.engine.notation.ProblemText;
import org.unitutor.engine.report.Limits;
import org.unitutor.engine.report.MethodCard;
import org.unitutor.engine.report.Recipe;

/** The default method. */
public final class LectureMethod implements Method {
    static final String ID = "lecture";

    @Override
    public MethodCard card() {
        return new MethodCard(
                ID,
                LectureRules.NAMES,
                List.of(
                        example("shared", Notation.PROLOG, "f(X, X, 2) ≡ f(5, Y, Z)"),
                        example("two-equations", Notation.PROLOG, "{X ≡ Y, X ≡ 3}"),
                        example("clash", Notation.PROLOG, "g(X, X) ≡ g(8, z)"),
                        example("occurs", Notation.PROLOG, "f(X, g(X)) ≡ f(Y, Y)"),
                        example("lists", Notation.PROLOG, "[H|T] = [a, b, X], T = [Y, H]"),
                        example("math", Notation.MATH, "f(x₁, h(x₁), y) ≐ f(g(z), w, z)"),
                        example("logic", Notation.LOGIC, "Likes(Ann, x) = Likes(y, Friend(y))"),
                        example("types", Notation.TYPES, "(a -> b) -> [a] = (Int -> c) -> c"),
                        example("growth", Notation.PROLOG, "f(f(f(f(a, Z), Y), X), W) ≡ f(W, f(X, f(Y, f(Z, a))))")));
    }

    @Override
    public Task read(ProblemText text, Limits limits) {
        return new LectureTask(ProblemReader.read(text, limits.text()), limits);
    }

    @Override
    public ProblemText generate(Recipe recipe) {
        return ProblemGenerator.generate(recipe);
    }

    private static MethodCard.Example example(String title, Notation notation, String problem) {
        return new MethodCard.Example(Message.of("example." + title), new ProblemText(problem, notation, ""));
    }
}
