package org.unitutor.engine.marking.step.equation;

import static org.unitutor.engine.marking.mistake.WrittenState.unordered;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.unitutor.engine.derivation.Step;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.marking.mistake.BindingMistakes;
import org.unitutor.engine.marking.mistake.MistakeDetector;
import org.unitutor.engine.marking.mistake.WrittenState;
import org.unitutor.engine.marking.mistake.WrongRow;
import org.unitutor.engine.marking.mistake.WrongRow.LegalStep;
import org.unitutor.engine.marking.step.TypedRow;
import org.unitutor.engine.report.Diagnosis;
import org.unitutor.engine.rules.LectureAlgorithm.State;
import org.unitutor.engine.rules.Site;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Term;

/** The next P and S, as a student has typed them. The order and the direction of equations do not count. */
record EquationRow(EquationSteps domain, State before, WrittenState next) implements TypedRow<State, Site> {
    /** Trying one equation costs a pass over P, and this many characters are passed over at most. */
    private static final long MOST_WORK = 1_000_000;

    /** Where direction is all that a step changes, it counts. */
    @Override
    public boolean follows(Step<State, Site> step) {
        Equation standing = step.before().p().get(step.focus().index());
        boolean turns =
                step.rule().equals("swap") || !standing.equals(step.focus().equation());
        boolean changed = !next.is(step.before())
                || (!next.p().equals(step.before().p()) && (!turns || next.p().contains(standing.flipped())));
        return changed && step.after().filter(next::is).isPresent();
    }

    /** Equations with identical sides may have been deleted along the way. */
    @Override
    public boolean endsWith(Step<State, Site> step) {
        Set<Set<Term>> kept = unordered(next.p());
        return step.after()
                .map(state -> new State(
                        state.p().stream()
                                .filter(equation -> !equation.trivial() || kept.contains(unordered(equation)))
                                .toList(),
                        state.s()))
                .filter(next::is)
                .isPresent();
    }

    /** A single step is a shortcut only because a deletion has gone with it. */
    @Override
    public String names(List<Step<State, Site>> path) {
        return TypedRow.super.names(path) + (path.size() == 1 ? ", delete" : "");
    }

    /** No step takes a binding out of S again. */
    @Override
    public boolean mayPassThrough(Step<State, Site> step) {
        Term variable = step.focus().left();
        return !step.rule().equals("eliminate")
                || domain.rules().keepsSolved()
                || next.anonymous().contains(variable)
                || next.s().usable().domain().contains(variable);
    }

    @Override
    public boolean unchanged() {
        return next.is(before)
                && !(domain.rules().keepsSolved()
                        && next.p().size() < before.p().size());
    }

    /** The equations that the row no longer has come first. */
    @Override
    public List<Site> likeliest(List<Site> places) {
        Set<Equation> kept = Set.copyOf(next.p());
        return places.stream()
                .sorted(Comparator.comparing(at -> kept.contains(at.equation())))
                .limit(Math.max(1, MOST_WORK / (before.length() + 1)))
                .toList();
    }

    @Override
    public State adopt(State given) {
        return domain.rules().adopt(before, given, new State(next.p(), next.s().usable()));
    }

    @Override
    public Optional<Diagnosis> mistake(List<Site> places, Optional<String> rule) {
        return BindingMistakes.small(before.all())
                ? MistakeDetector.first(domain.detectors(), wrong(places))
                : Optional.empty();
    }

    private WrongRow wrong(List<Site> places) {
        List<LegalStep> steps = places.stream()
                .flatMap(at -> domain.stepsAt(before, at))
                .flatMap(step -> step.after().stream()
                        .map(after -> new LegalStep(step.focus(), step.rule().equals("eliminate"), after)))
                .toList();
        List<Site> standing =
                places.stream().map(at -> EquationSteps.standing(before, at)).toList();
        return WrongRow.of(domain.rules().problem, before, standing, steps, next);
    }

    @Override
    public Message objection() {
        if (unchanged()) {
            return Message.of("move.unchanged", setName());
        }
        if (!next.s().usable().domain().containsAll(before.s().domain())) {
            return Message.of("move.lost-binding");
        }
        if (!domain.rules().keepsSolved() && next.s().is(before.s(), next.anonymous()) && bindsToGiveP()) {
            return Message.of("move.no-new-binding");
        }
        if (domain.rules().allowsCycles()) {
            return Message.of("move.no-rational-step");
        }
        return wrong(List.of()).sameSolutions()
                ? Message.of("move.same-solutions")
                : Message.of("move.other-solutions");
    }

    private boolean bindsToGiveP() {
        return wrong(likeliest(domain.places(before))).steps().stream()
                .anyMatch(step -> step.binds() && unordered(step.after().p()).equals(unordered(next.p())));
    }

    @Override
    public String setName() {
        return domain.setName();
    }
}
