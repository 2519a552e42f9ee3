package org.unitutor.engine.marking.step;

import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.unitutor.engine.derivation.Step;

/**
 * The rule that a move names.
 *
 * @param label the name together with any alternative, as in "mutate 2"
 * @param alternative whether a place is the alternative that is meant
 * @param meantAt turns the place that a move names into the very alternative that is meant there
 */
public record NamedRule<F>(String name, String label, Predicate<F> alternative, UnaryOperator<F> meantAt) {
    public static <F> NamedRule<F> of(String name) {
        return new NamedRule<>(name, name, any -> true, place -> place);
    }

    public boolean made(Step<?, F> step) {
        return step.rule().equals(name) && alternative.test(step.focus());
    }
}
