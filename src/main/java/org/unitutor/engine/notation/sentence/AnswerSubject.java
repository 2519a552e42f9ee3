package org.unitutor.engine.notation.sentence;

import java.util.function.Predicate;
import org.unitutor.engine.notation.text.Names;

/**
 * What an answer is about, as far as its words depend on that.
 *
 * @param mentions whether the problem has this name, so that {@code No} or {@code false} may be a term
 * @param side whether this text is one side of an equation of the problem
 * @param impossible whether these bindings or equations, as typed, have no solution
 */
public record AnswerSubject(
        AnswerKind kind,
        Predicate<String> mentions,
        Predicate<String> variable,
        Predicate<String> side,
        Predicate<String> impossible) {
    public enum AnswerKind {
        EQUATIONS,
        /** An expression, whose answer is a type. An arrow binds nothing there. */
        EXPRESSION,
        /** A Prolog query. An error or a clash in one branch does not say that it fails. */
        QUERY
    }

    /** Whether the problem has this name, however it is spelled. */
    boolean owns(String name) {
        return mentions.test(Names.canonical(name));
    }
}
