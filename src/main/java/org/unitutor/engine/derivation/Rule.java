package org.unitutor.engine.derivation;

import java.util.function.BiFunction;

/**
 * A named inference rule: a pure function from a state and a focus to an effect. The solver, the hints and the checking
 * of a student's moves all apply the same rules.
 *
 * @param <S> the state
 * @param <F> the part of the state that the rule works on, usually one equation
 */
public record Rule<S, F>(String name, BiFunction<S, F, Effect<S>> body) {
    public Effect<S> apply(S state, F focus) {
        return body.apply(state, focus);
    }
}
