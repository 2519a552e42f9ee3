package org.unitutor.engine.derivation;

import java.util.AbstractList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Sequences whose members are worked out only when they are asked for. A stream's iterator does not promise that. */
public final class Lazy {
    private Lazy() {}

    /** Each iteration gets a new source, which gives one member a call and nothing at the end. */
    public static <T> Iterable<T> from(Supplier<Supplier<Optional<T>>> sources) {
        return () -> new Iterator<>() {
            private final Supplier<Optional<T>> source = sources.get();
            private @Nullable T ahead;
            private boolean ended;

            @Override
            public boolean hasNext() {
                if (ahead == null && !ended) {
                    ahead = source.get().orElse(null);
                    ended = ahead == null;
                }
                return !ended;
            }

            @Override
            public T next() {
                T next = hasNext() ? ahead : null;
                if (next == null) {
                    throw new NoSuchElementException();
                }
                ahead = null;
                return next;
            }
        };
    }

    public static <T, R> Iterable<R> map(Iterable<T> members, Function<? super T, R> change) {
        return () -> new Iterator<>() {
            private final Iterator<T> rest = members.iterator();

            @Override
            public boolean hasNext() {
                return rest.hasNext();
            }

            @Override
            public R next() {
                return change.apply(rest.next());
            }
        };
    }

    public static <T, R> Iterable<R> flatMap(Iterable<T> members, Function<? super T, Iterable<R>> expand) {
        return from(() -> new Supplier<>() {
            private final Iterator<T> outer = members.iterator();
            private Iterator<R> inner = Collections.emptyIterator();

            @Override
            public Optional<R> get() {
                while (!inner.hasNext() && outer.hasNext()) {
                    inner = expand.apply(outer.next()).iterator();
                }
                return inner.hasNext() ? Optional.of(inner.next()) : Optional.empty();
            }
        });
    }

    /** A list that holds nothing itself, for results too many to keep in every form at once. */
    public static <R> List<R> list(int size, IntFunction<R> member) {
        return new AbstractList<>() {
            @Override
            public R get(int index) {
                return member.apply(Objects.checkIndex(index, size));
            }

            @Override
            public int size() {
                return size;
            }
        };
    }
}
