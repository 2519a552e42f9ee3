package org.unitutor.engine.method.shared.syntactic;

import java.util.Optional;
import java.util.function.Function;
import org.unitutor.engine.derivation.Derivation;
import org.unitutor.engine.derivation.Failure;
import org.unitutor.engine.report.Trace;
import org.unitutor.engine.term.Substitution;

/** What an algorithm came to by itself. If its budget ran out, it has neither a unifier nor a failure. */
public record Run(Trace trace, Optional<Substitution> unifier, Optional<Failure> failure) {

    public static final Run NONE = new Run(Trace.none(), Optional.empty(), Optional.empty());

    /** {@code unifier} reads the answer off a solved state. */
    public static <S, F> Run of(Derivation<S, F> derivation, Trace trace, Function<S, Substitution> unifier) {
        return new Run(
                trace,
                derivation.end().map(unifier),
                derivation.failures().stream().findFirst());
    }

    Run untraced() {
        return new Run(Trace.none(), unifier, failure);
    }
}
