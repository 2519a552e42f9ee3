package org.unitutor.engine.tutor;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.unitutor.engine.notation.Fault;
import org.unitutor.engine.notation.Unreadable;

/** What the tutor says to a request: a value, or why the text was refused. */
public sealed interface Reply<T> {
    record Done<T>(T value) implements Reply<T> {}

    record Refused<T>(Fault fault) implements Reply<T> {}

    /** Runs something that reads text. */
    static <T> Reply<T> of(Supplier<T> work) {
        try {
            return new Done<>(work.get());
        } catch (Unreadable unreadable) {
            return new Refused<>(unreadable.fault());
        }
    }

    default <R> R fold(Function<? super T, R> done, Function<Fault, R> refused) {
        return this instanceof Done<T> reply ? done.apply(reply.value()) : refused.apply(((Refused<T>) this).fault());
    }

    default T orThrow(Function<Fault, RuntimeException> exception) {
        return fold(value -> value, fault -> {
            throw exception.apply(fault);
        });
    }

    default <R> Reply<R> map(Function<? super T, R> change) {
        return fold(value -> new Done<>(change.apply(value)), Refused::new);
    }

    default <R> Reply<R> then(Function<? super T, Reply<R>> next) {
        return fold(next, Refused::new);
    }

    /** The value, unless the text was refused. */
    default Optional<T> done() {
        return fold(Optional::of, fault -> Optional.empty());
    }
}
