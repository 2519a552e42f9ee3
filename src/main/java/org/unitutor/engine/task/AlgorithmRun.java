package org.unitutor.engine.task;

import java.util.Optional;
import java.util.function.Function;
import org.unitutor.engine.derivation.Derivation;
import org.unitutor.engine.derivation.Failure;
import org.unitutor.engine.report.Trace;
import org.unitutor.engine.term.Substitution;

/** What an algorithm came to by itself. If its budget ran out, it has neither a unifier nor a failure. */
public record AlgorithmRun(Trace trace, Optional<Substitution> unifier, Optional<Failure> failure) {

    public static final AlgorithmRun NONE = new AlgorithmRun(Trace.none(), Optional.empty(), Optional.empty());

    /** {@code unifier} reads the answer off a solved state. */
    public static <S, F> AlgorithmRun of(Derivation<S, F> derivation, Trace trace, Function<S, Substitution> unifier) {
        return new AlgorithmRun(
                trace,
                derivation.end().map(unifier),
                derivation.failures().stream().findFirst());
    }

    AlgorithmRun untraced() {
        return new AlgorithmRun(Trace.none(), unifier, failure);
    }
}
