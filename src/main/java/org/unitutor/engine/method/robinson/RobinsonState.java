package org.unitutor.engine.method.robinson;

import java.util.List;
import org.unitutor.engine.rules.LectureAlgorithm.State;
import org.unitutor.engine.term.Lengths;
import org.unitutor.engine.term.Substitution;
import org.unitutor.engine.term.Term;

/** The set Tσ, without repeats, and the σ that has led to it. */
record RobinsonState(List<Term> terms, Substitution sigma) {

    RobinsonState {
        terms = terms.stream().distinct().toList();
    }

    long length() {
        return Lengths.add(Lengths.sum(terms, Term::length), sigma.length());
    }

    /** σ as the S of a row that has no P, which is how mistakes in σ are looked for. */
    State bindingsAlone() {
        return new State(List.of(), sigma);
    }
}
