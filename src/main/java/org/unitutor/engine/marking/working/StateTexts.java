package org.unitutor.engine.marking.working;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.notation.Unreadable;
import org.unitutor.engine.notation.answer.Convention;
import org.unitutor.engine.notation.answer.PartReader;
import org.unitutor.engine.notation.working.Passage;
import org.unitutor.engine.report.Progress;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Substitution;
import org.unitutor.engine.term.Term;

/** Reads and writes the P and S of a problem. A text that cannot be read has no reading here, and is refused when it is played. */
record StateTexts(Problem problem) {

    Optional<List<Equation>> equations(String text) {
        return Unreadable.unless(() -> new PartReader(problem).equations(Passage.FIELD, text));
    }

    /** Nothing, where the method's state is a set of terms. */
    Optional<List<Equation>> equations(Progress.Desk desk) {
        String text = requireNonNull(desk.state().get("p")).plain();
        return equations(text).filter(set -> set.isEmpty() || text.contains("=") || text.contains("≡"));
    }

    Substitution substitution(Progress.Desk desk) {
        return substitutions(requireNonNull(desk.state().get("s")).plain()).stream()
                .findFirst()
                .orElse(Substitution.EMPTY);
    }

    /** For a method whose state is a set of terms. */
    Optional<Set<Term>> terms(String text) {
        return Unreadable.unless(() -> Set.copyOf(new PartReader(problem).terms(Passage.FIELD, text)));
    }

    List<Substitution> substitutions(String text) {
        return Unreadable.unless(() -> new PartReader(problem)
                        .substitutions(Passage.FIELD, text, new Convention(Convention.Purpose.ROW, null)))
                .orElse(List.of());
    }

    /** Books differ on which factor of σ ∘ τ applies first. This is the order that the reader does not take. */
    List<Substitution> inOtherOrder(String text) {
        return Unreadable.unless(() -> new PartReader(problem)
                        .bindings(Passage.FIELD, text, new Convention(Convention.Purpose.ROW, null)))
                .stream()
                .flatMap(List::stream)
                .flatMap(written -> written.otherOrder().stream())
                .toList();
    }

    String ofSet(List<Equation> equations) {
        return problem.printer().equations(equations).plain();
    }

    String of(List<Equation> bindings) {
        return problem.printer().bindings(bindings).plain();
    }
}
