package org.unitutor.engine.marking.working;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unitutor.engine.marking.mistake.WrittenState;
import org.unitutor.engine.marking.step.Replay;
import org.unitutor.engine.marking.working.CheckedWorking.CheckedLine;
import org.unitutor.engine.marking.working.LineReadings.BindingPlace;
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

/** Plays the states of a pasted derivation as moves, up to the first that is refused or the end of the derivation. */
final class LinePlayer {

    private record Judged(MoveText move, BindingPlace bindings, MoveReport report) {}

    private record Vanished(int state, int moves) {}

    /** An accepted reading is the best. Of two refusals, one that names the mistake is the better. */
    private static final Comparator<Judged> BEST = Comparator.<Judged, MoveReport.Kind>comparing(
                    judged -> judged.report.verdict())
            .thenComparing(judged -> judged.report.diagnosis().isEmpty());

    private final Replay<?, ?> replay;
    private final StateTexts texts;
    private final List<WorkingState> states;
    private final boolean strict;
    private final WorkingHabits habits;

    /** An equation that vanishes without a sign may have been eliminated. */
    private final boolean trusted;

    /** The first line at which an equation has left the set, with no S to show where it went. */
    private @Nullable Vanished vanished;

    private final List<CheckedLine> lines = new ArrayList<>();
    private final List<MoveText> moves = new ArrayList<>();
    private final Set<BindingPlace> used = EnumSet.noneOf(BindingPlace.class);
    private Optional<Fault> fault = Optional.empty();

    /** The index of the first state that has not been accepted. */
    private int next;

    /** The last S that was written, for a method that has none of its own. */
    private @Nullable String lastS;

    private LinePlayer(
            Replay<?, ?> replay, StateTexts texts, List<WorkingState> states, boolean strict, boolean trusted) {
        this.replay = replay.anew();
        this.texts = texts;
        this.states = states;
        this.strict = strict;
        this.trusted = trusted;
        habits = new WorkingHabits(states, texts);
    }

    /**
     * Plays the states after the problem. An equation that vanishes counts as eliminated if the student is seen to leave
     * bindings unwritten, and as lost if not. Where the last set points the other way, the student is asked.
     */
    static LinePlayer played(Replay<?, ?> replay, StateTexts texts, List<WorkingState> states, boolean strict) {
        LinePlayer player = new LinePlayer(replay, texts, states, strict, true).play();
        if (player.vanished == null) {
            return player;
        }
        boolean seen = player.used.contains(BindingPlace.UNWRITTEN);
        if (!seen && !player.habits.endsEmpty()) {
            return new LinePlayer(replay, texts, states, strict, false).play();
        }
        boolean endsSolved = !player.stopped() && !player.replay.done() && player.inSolvedForm();
        return seen && !endsSolved ? player : player.askAbout(player.vanished);
    }

    private LinePlayer askAbout(Vanished first) {
        next = first.state;
        lines.subList(first.state, lines.size()).clear();
        moves.subList(first.moves, moves.size()).clear();
        used.clear();
        fault = Optional.of(states.get(next).whole().fault("working-vanished").fault());
        return this;
    }

    private LinePlayer play() {
        while (next < states.size() && !replay.done() && !stopped()) {
            WorkingState state = states.get(next);
            if (state.bindingsOnly() && finish()) {
                break;
            }
            try {
                play(state);
            } catch (Unreadable unreadable) {
                fault = finish() ? Optional.empty() : Optional.of(unreadable.fault());
            }
        }
        if (!stopped()) {
            finish();
        }
        return this;
    }

    List<CheckedLine> lines() {
        return lines;
    }

    List<MoveText> moves() {
        return moves;
    }

    Optional<Fault> fault() {
        return fault;
    }

    boolean leftBindingsUnwritten() {
        return used.contains(BindingPlace.UNWRITTEN) || used.contains(BindingPlace.WRITTEN_LATER);
    }

    /** The states after the end of the derivation, which can only give its answer. */
    List<WorkingState> closing() {
        return stopped() ? List.of() : states.subList(next, states.size());
    }

    /** How many states are not accepted. */
    int left() {
        return stopped() ? states.size() - next : 0;
    }

    private boolean stopped() {
        return fault.isPresent()
                || (!lines.isEmpty() && !lines.get(lines.size() - 1).report().accepted());
    }

    private void play(WorkingState state) {
        Progress.Desk desk = replay.desk();
        List<Equation> before = texts.equations(part(desk, "p")).orElse(List.of());
        boolean hasS = desk.typed().contains("s");
        Substitution known = hasS
                ? texts.substitutions(part(desk, "s")).stream().findFirst().orElse(Substitution.EMPTY)
                : Substitution.EMPTY;
        LineReadings readings = new LineReadings(texts, state, before, known, habits.at(next, used, trusted));
        Judged best = best(state, state.has(Cue.FAILS) ? failure(state) : hasS ? readings.rows() : oneSet(state));
        MoveReport report = best.report;
        if (report.accepted()) {
            if (vanished == null
                    && (best.bindings == BindingPlace.UNWRITTEN || best.bindings == BindingPlace.PERHAPS_LOST)) {
                vanished = new Vanished(next, moves.size());
            }
            take(best.move);
            used.add(best.bindings);
        } else if (state.bindingsOnly()
                && states.subList(next, states.size()).stream()
                        .anyMatch(later -> later.p().isPresent())
                && !before.isEmpty()) {
            throw state.whole().fault("working-bindings-alone");
        } else if (report.verdict() == MoveReport.Kind.WRONG_RESULT && !state.has(Cue.FAILS)) {
            if (next + 1 == states.size() && report.diagnosis().isEmpty() && finish()) {
                return;
            }
            report = readings.lost()
                    .map(binding -> LineVerdicts.wrong(Mistake.DROPPED_EQUATION.in(
                            texts.problem().printer().equation(binding))))
                    .or(() -> restated(state, before, known, hasS))
                    .orElse(report);
        }
        lines.add(CheckedLine.of(state, report));
        next += report.accepted() ? 1 : 0;
        lastS = state.s().map(Passage::text).orElse(lastS);
    }

    /** A failure's own words give its reason, unless they name a rule. */
    private List<RowReading> failure(WorkingState state) {
        String words = state.whole().text();
        boolean reasoned = state.remark().rules().isEmpty()
                && Unreadable.unless(() -> new PartReader(texts.problem()).failure(Passage.FIELD, words))
                        .flatMap(claim -> claim)
                        .isPresent();
        return List.of(new RowReading(reasoned ? words : "fail", null, BindingPlace.UNCHANGED));
    }

    /** Where solved equations stay in the set, bindings that were once written apart need not be repeated. */
    private List<RowReading> oneSet(WorkingState state) {
        String p = state.p().map(Passage::text).orElse("");
        return Stream.of(
                        state.s().map(Passage::text).orElse(lastS),
                        state.s().map(Passage::text).orElse(null))
                .map(s -> new RowReading(p, s, BindingPlace.UNCHANGED))
                .distinct()
                .toList();
    }

    /**
     * A line may repeat the state after one whose substitution was still to be applied. Where solved equations stay in the
     * set, eliminating one whose variable occurs nowhere else changes nothing either.
     */
    private Optional<MoveReport> restated(WorkingState state, List<Equation> before, Substitution known, boolean hasS) {
        List<Equation> given = state.s().stream()
                .flatMap(s -> texts.substitutions(s.text()).stream().limit(1))
                .flatMap(s -> s.equations().stream())
                .toList();
        boolean same = texts.equations(state.p().map(Passage::text).orElse(""))
                .filter(set -> WrittenState.unordered(
                                Stream.concat(set.stream(), (hasS ? List.<Equation>of() : given).stream())
                                        .toList())
                        .equals(WrittenState.unordered(before)))
                .isPresent();
        if (hasS) {
            boolean applied = next > 0 && states.get(next - 1).has(Cue.APPLIED);
            return Optional.of(LineVerdicts.restated())
                    .filter(any -> same
                            && applied
                            && (state.s().isEmpty() || Set.copyOf(given).equals(Set.copyOf(known.equations()))));
        }
        if (!same || (given.isEmpty() && !state.remark().binds())) {
            return Optional.empty();
        }
        List<Equation> meant = given.isEmpty()
                ? before.stream()
                        .filter(each -> each.left() instanceof Var && !each.trivial())
                        .toList()
                : given;
        List<Equation> unsolved = meant.stream()
                .filter(binding -> !SolvedEquations.solved(binding, before))
                .toList();
        if (unsolved.isEmpty() || (given.isEmpty() && unsolved.size() < meant.size())) {
            return Optional.of(LineVerdicts.restated()).filter(any -> !meant.isEmpty());
        }
        Equation binding = unsolved.get(0);
        Printer printer = texts.problem().printer();
        return SolvedEquations.without(before, List.of(binding)).stream()
                .filter(other -> Terms.variables(other.terms()).contains(binding.left()))
                .findFirst()
                .map(other -> LineVerdicts.wrong(Mistake.NOT_SUBSTITUTED.in(
                        printer.binding(binding), printer.equation(other), printer.term(binding.left()))));
    }

    /**
     * The best verdict on any reading, under any of the rules that the line names.
     *
     * @throws Unreadable if no reading is accepted, and the line as it was written cannot be read
     */
    private Judged best(WorkingState state, List<RowReading> rows) {
        List<Optional<String>> rules = state.remark().rules().isEmpty()
                ? List.of(Optional.empty())
                : state.remark().rules().stream().map(Optional::of).toList();
        List<Judged> verdicts = new ArrayList<>();
        List<Fault> faults = new ArrayList<>();
        for (RowReading row : rows) {
            for (Optional<String> rule : rules) {
                MoveText move = new MoveText(null, rule.orElse(null), row.p(), row.s());
                try {
                    Judged judged = new Judged(move, row.bindings(), replay.judge(move, strict));
                    if (judged.report.verdict() == MoveReport.Kind.OK) {
                        return judged;
                    }
                    verdicts.add(judged);
                } catch (Unreadable unreadable) {
                    faults.add(located(unreadable.fault(), state, row));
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

    private static Fault located(Fault fault, WorkingState state, RowReading row) {
        Optional<Passage> part = switch (fault.inLastPart().field()) {
            case "p" -> state.p().filter(p -> p.text().equals(row.p()));
            case "s" -> state.s().filter(s -> s.text().equals(row.s()));
            default -> Optional.empty();
        };
        return part.map(passage -> passage.locate(fault))
                .orElseGet(() -> state.whole().locate(new Fault(fault.field(), 1, 1, fault.message(), fault.mend())));
    }

    private void take(MoveText move) {
        replay.play(List.of(move), false);
        moves.add(move);
    }

    /** A set in solved form is the end for a student who writes no S. This binds its variables, and says whether it did. */
    private boolean finish() {
        boolean solved = !replay.done()
                && EnumSet.of(BindingPlace.UNCHANGED, BindingPlace.IN_THE_SET).containsAll(used)
                && inSolvedForm();
        while (solved
                && !replay.done()
                && "eliminate".equals(replay.hint().next().rule())) {
            take(replay.hint().next());
        }
        return solved && replay.done();
    }

    private boolean inSolvedForm() {
        return texts.equations(part(replay.desk(), "p"))
                .filter(SolvedEquations::solvedForm)
                .isPresent();
    }

    private static String part(Progress.Desk desk, String id) {
        return requireNonNull(desk.state().get(id)).plain();
    }
}
