package org.unitutor.engine.marking.step;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unitutor.engine.derivation.Budget;
import org.unitutor.engine.derivation.Derivation;
import org.unitutor.engine.derivation.Step;
import org.unitutor.engine.marking.mistake.BindingMistakes;
import org.unitutor.engine.marking.mistake.MistakeDetector;
import org.unitutor.engine.notation.answer.Answer;
import org.unitutor.engine.notation.sentence.Reason;
import org.unitutor.engine.report.Diagnosis;
import org.unitutor.engine.report.FlawedTrace;
import org.unitutor.engine.report.Mistake;
import org.unitutor.engine.report.Trace;
import org.unitutor.engine.rules.Site;
import org.unitutor.engine.term.Dice;

/**
 * Plants one wrong step in a trace. A step is planted only if {@link StepChecker} refuses it and names its mistake.
 *
 * @param domain the guide's own
 * @param planted the mistakes to make. Stored questions hold only a seed, so a method must keep these, in this order
 * @param table lays a derivation out with no marks that point to the error
 */
public record ErrorPlanter<S>(
        PlantingDomain<S> domain,
        Guide<S, Site> guide,
        List<MistakeDetector> planted,
        Function<Derivation<S, Site>, Trace> table) {
    private record Flaw(FlawedTrace trace, boolean givesUp) {}

    /** Empty if no step of the solver's trace can go wrong in a way that the checker would name. */
    public Optional<FlawedTrace> plant(S start, Budget budget, long seed) {
        List<Step<S, Site>> sound = domain.rules().solve(start, budget).nodes().stream()
                .map(Derivation.Node::step)
                .toList();
        List<Flaw> flaws = new ArrayList<>();
        for (int i = 0;
                i < sound.size()
                        && BindingMistakes.small(domain.length(sound.get(i).before()));
                i++) {
            for (MistakeDetector mistake : planted) {
                for (Step<S, Site> wrong : mistake.make(domain.buggyRules(), sound.get(i))) {
                    flawed(start, sound.subList(0, i), sound.get(i), wrong, budget)
                            .ifPresent(trace ->
                                    flaws.add(new Flaw(trace, wrong.failure().isPresent())));
                }
            }
        }
        // A false failure is always in the last row, and so is easy to find. It is the last resort.
        boolean onlyGivingUp = flaws.stream().allMatch(Flaw::givesUp);
        Map<Mistake, List<FlawedTrace>> byMistake = flaws.stream()
                .filter(flaw -> onlyGivingUp || !flaw.givesUp)
                .map(Flaw::trace)
                .collect(Collectors.groupingBy(
                        trace -> trace.diagnosis().mistake(), () -> new EnumMap<>(Mistake.class), Collectors.toList()));
        Dice dice = new Dice(seed);
        return flaws.isEmpty() ? Optional.empty() : Optional.of(dice.pick(dice.pick(List.copyOf(byMistake.values()))));
    }

    private Optional<FlawedTrace> flawed(
            S start, List<Step<S, Site>> before, Step<S, Site> right, Step<S, Site> wrong, Budget budget) {
        Diagnosis diagnosis = diagnosis(right, wrong).orElse(null);
        if (diagnosis == null) {
            return Optional.empty();
        }
        Derivation<S, Site> head = Derivation.branch(
                start, Stream.concat(before.stream(), Stream.of(wrong)).toList());
        Optional<Derivation<S, Site>> rest =
                wrong.after().map(state -> domain.rules().solve(state, budget));
        if (rest.stream().flatMap(tail -> tail.nodes().stream()).anyMatch(node -> domain.looksWrong(node.step()))) {
            return Optional.empty();
        }
        return Optional.of(new FlawedTrace(
                table.apply(rest.map(head::then).orElse(head)),
                before.stream().map(guide::move).toList(),
                guide.placeText(right),
                diagnosis,
                guide.outcome(right)));
    }

    private Optional<Diagnosis> diagnosis(Step<S, Site> right, Step<S, Site> wrong) {
        S state = right.before();
        Reason reason = wrong.rule().equals("check") ? Reason.OCCURS : Reason.CLASH;
        TypedRow<S, Site> row = wrong.after()
                .map(after -> domain.row(state, after))
                .orElseGet(() -> domain.failure(state, new Answer.NoUnifier(List.of(reason), List.of())));
        Attempt<S, Site> attempt = new Attempt<>(Optional.of(right.focus()), Optional.empty(), List.of(row));
        return StepChecker.check(domain, state, attempt, "moves", false)
                .report()
                .diagnosis();
    }
}
