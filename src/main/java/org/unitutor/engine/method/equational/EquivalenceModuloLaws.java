package org.unitutor.engine.method.equational;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import org.unitutor.engine.derivation.Allowance;
import org.unitutor.engine.notation.answer.SetAnswer;
import org.unitutor.engine.search.CandidateUnifier;
import org.unitutor.engine.search.Equivalence;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Terms;
import org.unitutor.engine.theory.Theory;
import org.unitutor.engine.theory.mixed.Laws;
import org.unitutor.engine.theory.mixed.OccurrenceTable;
import org.unitutor.engine.theory.mixed.TheoryMatcher;

/** Equality and generality modulo theories. */
final class EquivalenceModuloLaws implements Equivalence {
    private static final Set<String> GROUP_SIGNS = Set.of("-", "/", "^", "*", "⋅");

    private final Laws laws;
    private final TheoryMatcher matcher;
    private final Map<CandidateUnifier, OccurrenceTable> footprints = new WeakHashMap<>();

    EquivalenceModuloLaws(Laws laws, Allowance allowance) {
        this.laws = laws;
        matcher = new TheoryMatcher(laws, allowance);
    }

    @Override
    public Term normal(Term term) {
        return laws.normal(term);
    }

    /** Signs such as − and / are how groups are often written. Here they would be free symbols, and make a right answer wrong. */
    @Override
    public CandidateUnifier read(List<Term> images, SetAnswer.Member written) {
        if (laws.theories().stream().anyMatch(theory -> theory.properties().contains(Theory.Property.CANCELS))) {
            Terms.visit(images, term -> {
                if (term instanceof App app
                        && app.arity() > 0
                        && GROUP_SIGNS.contains(app.symbol().name())
                        && laws.of(app) == null) {
                    throw written.place().fault("group-sign", app.symbol().name());
                }
                return true;
            });
        }
        return Equivalence.super.read(images, written);
    }

    @Override
    public boolean covers(CandidateUnifier general, CandidateUnifier special) {
        OccurrenceTable pattern = footprint(general);
        OccurrenceTable subject = footprint(special);
        return pattern.admits(subject)
                && (pattern.decides(subject)
                        || matcher.match(general.images(), special.images()).isPresent());
    }

    private OccurrenceTable footprint(CandidateUnifier candidate) {
        return footprints.computeIfAbsent(candidate, own -> new OccurrenceTable(own.images(), laws));
    }
}
