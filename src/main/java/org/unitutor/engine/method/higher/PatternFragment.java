package org.unitutor.engine.method.higher;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.unitutor.engine.lambda.EtaForms;
import org.unitutor.engine.lambda.Lambdas;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Term;

/** Tells patterns from other lambda terms. */
final class PatternFragment {
    private PatternFragment() {}

    /** The first free variable that is applied to anything but distinct bound ones, with its binders' names put in. */
    static Optional<Term> outside(Term term) {
        return outside(term, List.of());
    }

    private static Optional<Term> outside(Term term, List<App> binders) {
        if (Lambdas.isLambda(term)) {
            return outside(
                    ((App) term).arg(0),
                    Stream.concat(
                                    binders.stream(),
                                    Stream.of(Lambdas.local(Lambdas.hint(term).isEmpty() ? "x" : Lambdas.hint(term))))
                            .toList());
        }
        if (Lambdas.flexible(term)) {
            List<Term> arguments = Lambdas.arguments(term).stream()
                    .map(argument -> EtaForms.canonical(argument, Set.of()))
                    .toList();
            boolean pattern =
                    arguments.stream().allMatch(argument -> argument.depth() == 0 && Lambdas.index(argument) >= 0)
                            && new HashSet<>(arguments).size() == arguments.size();
            return pattern ? Optional.empty() : Optional.of(Lambdas.open(term, binders));
        }
        for (Term argument : Lambdas.arguments(term)) {
            Optional<Term> found = outside(argument, binders);
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }
}
