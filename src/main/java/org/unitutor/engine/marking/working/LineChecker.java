package org.unitutor.engine.marking.working;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unitutor.engine.marking.mistake.WrittenState;
import org.unitutor.engine.marking.step.Replay;
import org.unitutor.engine.marking.working.LineReadings.BindingPlace;
import org.unitutor.engine.marking.working.LineReadings.Habits;
import org.unitutor.engine.marking.working.LineReadings.RowReading;
import org.unitutor.engine.notation.Fault;
import org.unitutor.engine.notation.Printer;
import org.unitutor.engine.notation.Unreadable;
import org.unitutor.engine.notation.answer.PartReader;
import org.unitutor.engine.notation.working.Passage;
import org.unitutor.engine.notation.working.WorkingState;
import org.unitutor.engine.notation.working.WorkingState.Cue;
import org.unitutor.engine.report.Mistake;
import org.unitutor.engine.report.MoveReport;
import org.unitutor.engine.report.MoveText;
import org.unitutor.engine.report.Progress;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Substitution;
import org.unitutor.engine.term.Terms;
import org.unitutor.engine.term.Var;

/** Judges one line of a pasted derivation against the state that a replay has reached. The student gets the best reading. */
final class LineChecker {

    /** {@code move} is the step to play. A line that is accepted without one only restates the last. */
    record Judged(Optional<MoveText> move, BindingPlace bindings, MoveReport report) {}

    /** An accepted reading is the best. Of two refusals, one that names the mistake is the better. */
    private static final Comparator<Judged> BEST = Comparator.<Judged, MoveReport.Kind>comparing(
                    judged -> judged.report.verdict())
            .thenComparing(judged -> judged.report.diagnosis().isEmpty());

    /** Searching for the several steps that give a row is slow, so only this many readings are searched for. */
    private static final int MOST_SEARCHED = 6;

    private final Replay<?, ?> replay;
    private final StateTexts texts;
    private final WorkingState state;
    private final boolean strict;

    /** Whether the method has an S, and does not keep its solved equations in the set. */
    private final boolean hasS;

    private final List<Equation> before;
    private final Substitution known;

    LineChecker(Replay<?, ?> replay, StateTexts texts, WorkingState state, boolean strict) {
        this.replay = replay;
        this.texts = texts;
        this.state = state;
        this.strict = strict;
        Progress.Desk desk = replay.desk();
        hasS = desk.typed().contains("s");
        before = texts.equations(desk).orElse(List.of());
        known = hasS ? texts.substitution(desk) : Substitution.EMPTY;
    }

    /**
     * The verdict. {@code lastS} is the last S that was written, and {@code applied} says that it was still to be applied.
     *
     * @throws Unreadable if the line cannot be read
     */
    Judged judge(Habits habits, @Nullable String lastS, boolean applied) {
        if (state.has(Cue.FAILS)) {
            return best(failure());
        }
        LineReadings readings =
                new LineReadings(texts, state, before, known, onEquations() ? habits : habits.withStepBindings());
        Judged best = best(hasS ? readings.rows() : oneSet(lastS));
        if (best.report.accepted()) {
            return misquoted(best)
                    .map(report -> new Judged(Optional.empty(), BindingPlace.UNCHANGED, report))
                    .orElse(best);
        }
        if (best.report.verdict() != MoveReport.Kind.WRONG_RESULT) {
            return best;
        }
        return readings.lost()
                .map(binding -> LineVerdicts.wrong(
                        Mistake.DROPPED_EQUATION.in(texts.problem().printer().equation(binding))))
                .or(() -> hasS ? afterApplying().filter(any -> applied) : unchangedElimination())
                .or(() -> Optional.of(LineVerdicts.restated())
                        .filter(any -> !strict
                                && onEquations()
                                && state.remark().silent()
                                && best.report.message().key().equals("move.unchanged")))
                .map(report -> new Judged(Optional.empty(), BindingPlace.UNCHANGED, report))
                .orElse(best);
    }

    /** The binding beside a rule's name must be an equation of the last set, or be one that the new S solves. */
    private Optional<MoveReport> misquoted(Judged accepted) {
        List<Substitution> quoted = state.remark()
                .binding()
                .map(binding -> texts.substitutions(binding.text()))
                .orElse(List.of());
        List<Substitution> after =
                accepted.move.map(MoveText::s).map(texts::substitutions).orElse(List.of());
        List<Equation> now = texts.equations(state.pText()).orElse(List.of());
        boolean made = quoted.stream()
                .anyMatch(sigma ->
                        SolvedEquations.without(SolvedEquations.without(sigma.equations(), before), now).stream()
                                .allMatch(binding -> after.stream()
                                        .anyMatch(s -> binding.map(s::apply).trivial())));
        return quoted.stream()
                .filter(any -> !made && onEquations())
                .findFirst()
                .map(sigma -> LineVerdicts.misquoted(texts.problem().printer().substitution(sigma)));
    }

    /** Whether the method's states are sets of equations. */
    boolean onEquations() {
        return !before.isEmpty();
    }

    /** A line may repeat the state after one whose substitution was still to be applied. */
    private Optional<MoveReport> afterApplying() {
        boolean sameS = state.s().isEmpty() || Set.copyOf(given()).equals(Set.copyOf(known.equations()));
        return Optional.of(LineVerdicts.restated())
                .filter(any -> sameS
                        && (unchanged(List.of())
                                || texts.equations(state.pText())
                                        .filter(set -> WrittenState.unordered(
                                                        SolvedEquations.without(set, known.equations()))
                                                .equals(WrittenState.unordered(before)))
                                        .isPresent()));
    }

    /** Where solved equations stay in the set, an elimination leaves it unchanged only if the variable occurs nowhere else. */
    private Optional<MoveReport> unchangedElimination() {
        List<Equation> given = given();
        List<Equation> meant = given.isEmpty() && state.remark().binds()
                ? before.stream()
                        .filter(each -> each.left() instanceof Var && !each.trivial())
                        .toList()
                : given;
        if (meant.isEmpty() || !unchanged(given)) {
            return Optional.empty();
        }
        List<Equation> unsolved = meant.stream()
                .filter(binding -> !SolvedEquations.solved(binding, before))
                .toList();
        if (unsolved.isEmpty() || (given.isEmpty() && unsolved.size() < meant.size())) {
            return Optional.of(LineVerdicts.restated());
        }
        Equation binding = unsolved.get(0);
        Printer printer = texts.problem().printer();
        return SolvedEquations.without(before, List.of(binding)).stream()
                .filter(other -> Terms.variables(other.terms()).contains(binding.left()))
                .findFirst()
                .map(other -> LineVerdicts.wrong(Mistake.NOT_SUBSTITUTED.in(
                        printer.binding(binding), printer.equation(other), printer.term(binding.left()))));
    }

    /** Whether the line's equations, with these, are the last line's. */
    private boolean unchanged(List<Equation> more) {
        return texts.equations(state.pText())
                .filter(set -> WrittenState.unordered(
                                Stream.concat(set.stream(), more.stream()).toList())
                        .equals(WrittenState.unordered(before)))
                .isPresent();
    }

    private List<Equation> given() {
        return state.s().stream()
                .flatMap(s -> texts.substitutions(s.text()).stream().limit(1))
                .flatMap(s -> s.equations().stream())
                .toList();
    }

    /** A failure's own words give its reason, unless they name a rule. */
    private List<RowReading> failure() {
        String words = state.whole().text();
        boolean reasoned = state.remark().rules().isEmpty()
                && Unreadable.unless(() -> new PartReader(texts.problem()).failure(Passage.FIELD, words))
                        .flatMap(claim -> claim)
                        .isPresent();
        return List.of(new RowReading(reasoned ? words : "fail", null, BindingPlace.UNCHANGED));
    }

    /** Where solved equations stay in the set, bindings that were once written apart need not be repeated. */
    private List<RowReading> oneSet(@Nullable String lastS) {
        String p = state.pText();
        return Stream.of(
                        state.s().map(Passage::text).orElse(lastS),
                        state.s().map(Passage::text).orElse(null))
                .map(s -> new RowReading(p, s, BindingPlace.UNCHANGED))
                .distinct()
                .toList();
    }

    /**
     * The best verdict on any reading, under any of the rules that the line names.
     *
     * @throws Unreadable if no reading is accepted, and the line as it was written cannot be read
     */
    private Judged best(List<RowReading> rows) {
        List<Optional<String>> rules = state.remark().rules().isEmpty()
                ? List.of(Optional.empty())
                : state.remark().rules().stream().map(Optional::of).toList();
        List<Judged> verdicts = new ArrayList<>();
        List<Fault> faults = new ArrayList<>();
        Predicate<RowReading> oneStep = row -> rules.stream()
                .anyMatch(rule -> Unreadable.unless(
                                () -> replay.isOneStep(new MoveText(null, rule.orElse(null), row.p(), row.s())))
                        .orElse(false));
        Optional<RowReading> quick = rows.stream().filter(oneStep).findFirst();
        List<RowReading> tried = quick.map(row -> state.s().isPresent() ? List.of(rows.get(0), row) : List.of(row))
                .orElse(rows.subList(0, Math.min(rows.size(), MOST_SEARCHED)));
        for (RowReading row : tried) {
            for (Optional<String> rule : rules) {
                MoveText move = new MoveText(null, rule.orElse(null), row.p(), row.s());
                try {
                    Judged judged = new Judged(Optional.of(move), row.bindings(), replay.judge(move, strict));
                    if (judged.report.verdict() == MoveReport.Kind.OK) {
                        return judged;
                    }
                    verdicts.add(judged);
                } catch (Unreadable unreadable) {
                    faults.add(located(unreadable.fault(), row));
                }
            }
            if (row.equals(rows.get(0)) && verdicts.stream().anyMatch(judged -> judged.report.accepted())) {
                break;
            }
        }
        Optional<Judged> best = verdicts.stream().min(BEST);
        return best.filter(judged -> judged.report.accepted() || faults.isEmpty())
                .orElseThrow(() -> new Unreadable(faults.get(0)));
    }

    private Fault located(Fault fault, RowReading row) {
        Optional<Passage> part = switch (fault.inLastPart().field()) {
            case "p" -> state.p().filter(p -> p.text().equals(row.p()));
            case "s" -> state.s().filter(s -> s.text().equals(row.s()));
            default -> Optional.empty();
        };
        return part.map(passage -> passage.locate(fault))
                .orElseGet(() -> state.whole().locate(new Fault(fault.field(), 1, 1, fault.message(), fault.mend())));
    }
}
