package org.unitutor.engine.method.sorted;

import static java.util.Objects.requireNonNull;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.unitutor.engine.goal.Normaliser;
import org.unitutor.engine.goal.Typings;
import org.unitutor.engine.notation.Printer;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.notation.answer.SetAnswer;
import org.unitutor.engine.report.Evidence;
import org.unitutor.engine.search.CandidateUnifier;
import org.unitutor.engine.search.Equivalence;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Patterns;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Terms;
import org.unitutor.engine.term.Var;

/** Equality is syntactic, but a variable stands only for terms of its sort. */
record SortedEquivalence(Problem problem, SortContext context, Signature signature) implements Equivalence {
    @Override
    public Term normal(Term term) {
        return Normaliser.bounded(term);
    }

    @Override
    public boolean covers(CandidateUnifier general, CandidateUnifier special) {
        return Patterns.match(general.images(), special.images())
                .filter(parts -> parts.entrySet().stream()
                        .allMatch(part -> signature.has(
                                part.getValue(),
                                general.typings().of(part.getKey()),
                                special.typings().variables())))
                .isPresent();
    }

    /** A variable of the problem keeps its sort unless the answer gives it another. */
    @Override
    public CandidateUnifier read(List<Term> images, SetAnswer.Member written) {
        Map<Var, App> sorts = new LinkedHashMap<>();
        for (Var variable : Terms.variables(images)) {
            App sort = Optional.ofNullable(written.sorts().get(variable))
                    .or(() -> Optional.ofNullable(context.variables().get(variable)))
                    .orElseThrow(() -> written.place().fault("needs-where", variable.name()));
            if (!context.knows(sort) || signature.meets(sort, sort).isEmpty()) {
                throw written.place().fault("unknown-sort", Printer.sort(sort).plain());
            }
            sorts.put(variable, sort);
        }
        return new CandidateUnifier(images, Typings.ofVariables(sorts));
    }

    @Override
    public Optional<Evidence> flaw(CandidateUnifier candidate) {
        Printer printer = problem.printer().abridged();
        Iterator<Term> images = candidate.images().iterator();
        for (Var variable : problem.variables()) {
            Term image = images.next();
            App sort = requireNonNull(context.variables().get(variable));
            if (!signature.has(image, sort, candidate.typings().variables())) {
                return Optional.of(Evidence.of(
                        "evidence.ill-sorted", printer.term(variable), Printer.sort(sort), printer.term(image)));
            }
        }
        return Optional.empty();
    }
}
