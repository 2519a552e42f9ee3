package org.unitutor.engine.derivation;

import java.util.List;
import org.unitutor.engine.display.Message;

/** What applying a rule comes to. */
public sealed interface Effect<S> {
    /** A state that a rule leads to, with what was done and why that is allowed. */
    record Successor<S>(S state, Message action, Message reason) {}

    /** The rule applies. Several successors are alternatives. They are taken lazily, so there may be no end to them. */
    record Next<S>(Iterable<Successor<S>> successors) implements Effect<S> {}

    /** The rule applies, and shows that the state has no solution. */
    record Failed<S>(Failure failure, Message action) implements Effect<S> {}

    /** The rule does not apply, because of this side condition. */
    record Refused<S>(Message condition) implements Effect<S> {}

    static <S> Effect<S> next(S state, Message action, Message reason) {
        return new Next<>(List.of(new Successor<>(state, action, reason)));
    }

    static <S> Effect<S> refused(String key, Object... args) {
        return new Refused<>(Message.of(key, args));
    }
}
