package org.unitutor.engine.marking.step;

import java.util.List;
import java.util.Optional;
import org.unitutor.engine.display.Message;

/**
 * A move, read. It has a place and a rule, or a typed row, or both.
 *
 * @param absent why the state has no such place as the move names, if it has none
 * @param rows the readings of the typed row
 */
public record Attempt<S, F>(
        Optional<Message> absent, Optional<F> place, Optional<NamedRule<F>> rule, List<TypedRow<S, F>> rows) {
    public Attempt(Optional<F> place, Optional<NamedRule<F>> rule, List<TypedRow<S, F>> rows) {
        this(Optional.empty(), place, rule, rows);
    }

    public static <S, F> Attempt<S, F> nowhere(Message why) {
        return new Attempt<>(Optional.of(why), Optional.empty(), Optional.empty(), List.of());
    }
}
