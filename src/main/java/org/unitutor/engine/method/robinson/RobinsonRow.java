package org.unitutor.engine.method.robinson;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.unitutor.engine.derivation.Step;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.marking.mistake.MistakeDetector;
import org.unitutor.engine.marking.mistake.WrittenState;
import org.unitutor.engine.marking.mistake.WrongRow;
import org.unitutor.engine.marking.mistake.WrongRow.LegalStep;
import org.unitutor.engine.marking.step.ShortcutSearch;
import org.unitutor.engine.marking.step.TypedRow;
import org.unitutor.engine.notation.answer.Answer;
import org.unitutor.engine.report.Diagnosis;
import org.unitutor.engine.rules.Site;
import org.unitutor.engine.term.Term;

/**
 * The next Tσ and the next σ, as a student has typed them.
 *
 * @param place the pair that the move names
 * @param terms none if Tσ was left blank
 */
record RobinsonRow(
        RobinsonSteps domain, RobinsonState before, Optional<Site> place, List<Term> terms, Answer.Written sigma)
        implements TypedRow<RobinsonState, Site> {
    @Override
    public boolean follows(Step<RobinsonState, Site> step) {
        return step.after()
                .filter(next ->
                        sigmaIs(next) && (terms.isEmpty() || Set.copyOf(terms).equals(Set.copyOf(next.terms()))))
                .isPresent();
    }

    /** A step that binds only an anonymous variable need not show in σ. */
    @Override
    public boolean unchanged() {
        return sigmaIs(before) && lastStepToSigma().isEmpty();
    }

    private boolean sigmaIs(RobinsonState state) {
        return sigma.is(state.sigma(), domain.rules().problem.anonymous());
    }

    @Override
    public Optional<Diagnosis> mistake(List<Site> places, Optional<String> rule) {
        Step<RobinsonState, Site> last = lastStepToSigma().orElse(null);
        if (last == null) {
            return MistakeDetector.first(domain.detectors(), wrong(steps(places)));
        }
        RobinsonState right = last.after().orElseThrow();
        List<Term> nearlyRight = terms.stream()
                .filter(term -> right.terms().contains(right.sigma().apply(term)))
                .toList();
        return MistakeDetector.first(
                Set.of(MistakeDetector.NOT_APPLIED_TO_TERM),
                wrong(Stream.of(last)).withTerms(nearlyRight));
    }

    @Override
    public Message objection() {
        if (unchanged()) {
            return Message.of("move.unchanged", "σ");
        }
        return lastStepToSigma().isPresent() ? Message.of("move.wrong-terms") : Message.of("move.not-extension");
    }

    /** If σ is right and only the terms are wrong, the step that ends in that σ. */
    private Optional<Step<RobinsonState, Site>> lastStepToSigma() {
        RobinsonRow sigmaAlone = new RobinsonRow(domain, before, place, List.of(), sigma);
        List<Site> places = place.map(List::of).orElseGet(() -> domain.places(before));
        return ShortcutSearch.find(domain, steps(places), sigmaAlone, Optional.empty())
                .map(path -> path.get(path.size() - 1));
    }

    private Stream<Step<RobinsonState, Site>> steps(List<Site> places) {
        return places.stream().flatMap(at -> domain.stepsAt(before, at));
    }

    private WrongRow wrong(Stream<Step<RobinsonState, Site>> steps) {
        List<LegalStep> legal = steps.flatMap(step ->
                        step.after().stream().map(after -> new LegalStep(step.focus(), true, after.bindingsAlone())))
                .toList();
        return WrongRow.of(
                domain.rules().problem,
                before.bindingsAlone(),
                List.of(),
                legal,
                new WrittenState(List.of(), sigma, Set.of()));
    }
}
