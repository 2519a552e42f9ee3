package org.unitutor.engine.marking.working;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.marking.mistake.WrittenState;
import org.unitutor.engine.marking.step.Replay;
import org.unitutor.engine.marking.working.CheckedWorking.CheckedLine;
import org.unitutor.engine.notation.Fault;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.notation.Unreadable;
import org.unitutor.engine.notation.text.Source;
import org.unitutor.engine.notation.working.Passage;
import org.unitutor.engine.notation.working.Working;
import org.unitutor.engine.notation.working.WorkingReader;
import org.unitutor.engine.notation.working.WorkingState;
import org.unitutor.engine.notation.working.WorkingState.Cue;
import org.unitutor.engine.report.Judgement;
import org.unitutor.engine.report.MoveReport;
import org.unitutor.engine.report.Progress;
import org.unitutor.engine.term.Equation;

/**
 * Checks a derivation that was written on paper. Each of its states is judged as a typed row is, and a line after the end
 * as a final answer. It serves one request.
 */
public final class WorkingChecker implements Replay.Player {

    /** One way to tell which step a line's rule and S belong to. */
    private record RulePlacement(Working working, Optional<Message> note) {}

    private record Played(RulePlacement layout, LinePlayer player) {}

    private final String text;
    private final String problemText;
    private final List<String> rules;
    private final boolean strict;
    private @Nullable Played played;

    /** {@code rules} are the method's. Unless {@code strict}, a line may take a few steps at once. */
    public WorkingChecker(String text, String problemText, List<String> rules, boolean strict) {
        this.text = text;
        this.problemText = problemText;
        this.rules = rules;
        this.strict = strict;
    }

    /** Plays the layout under which the fewest lines are left over. */
    @Override
    public void play(Replay<?, ?> replay, Problem problem) {
        StateTexts texts = new StateTexts(problem);
        Working working = WorkingReader.read(withoutProblem(), problem, rules);
        if (working.states().isEmpty()
                && working.fault().isEmpty()
                && withoutProblem().equals(text)) {
            throw Unreadable.of(Passage.FIELD, "working-empty");
        }
        boolean repeats =
                !working.states().isEmpty() && repeats(working.states().get(0), replay, texts);
        for (RulePlacement layout : layouts(working, repeats)) {
            List<WorkingState> states = layout.working.states();
            LinePlayer player =
                    LinePlayer.played(replay, texts, states.subList(repeats ? 1 : 0, states.size()), strict);
            if (played == null || reached(player) > reached(played.player)) {
                played = new Played(layout, player);
            }
            if (player.left() == 0) {
                break;
            }
        }
        replay.play(requireNonNull(played).player.moves(), false);
    }

    private static int reached(LinePlayer player) {
        return player.left() == 0
                ? Integer.MAX_VALUE
                : player.lines().size() + (player.fault().isPresent() ? 1 : 0);
    }

    /** A problem may be stated in words, which no other line may be. If the text starts with it, its lines are left blank. */
    private String withoutProblem() {
        String problem = problemText.strip();
        String start = text.stripLeading();
        boolean repeated = start.startsWith(problem)
                && start.substring(problem.length()).matches("(?s)[ \\t]*+(?:\\R.*)?")
                && !problem.isEmpty();
        int end = text.length() - start.length() + problem.length();
        return repeated ? text.substring(0, end).replaceAll("[^\\r\\n]", "") + text.substring(end) : text;
    }

    /** Whether the state is the problem again. With an equation turned round and a rule's name, it is a step. */
    private static boolean repeats(WorkingState first, Replay<?, ?> replay, StateTexts texts) {
        String typed = first.pText();
        List<Equation> problem = texts.problem().equations();
        Optional<List<Equation>> set = texts.equations(typed);
        if (set.isEmpty()) {
            return texts.terms(typed)
                    .filter(terms -> terms.equals(Set.copyOf(Equation.sides(problem))))
                    .isPresent();
        }
        boolean same = Set.copyOf(set.get()).equals(Set.copyOf(problem));
        return WrittenState.unordered(set.get()).equals(WrittenState.unordered(problem))
                && (same
                        ? first.before().rules().isEmpty()
                                || first.before().rules().contains("start")
                        : !first.remark().rules().contains("swap"));
    }

    /** A rule's name usually stands by the state that it gives. A table has it by the state that it is applied to. */
    private static List<RulePlacement> layouts(Working written, boolean repeats) {
        Working working = written.closing().rules().isEmpty() ? written : written.withRulesBelow();
        List<WorkingState> states = working.states();
        List<WorkingState> sets =
                states.stream().filter(state -> state.p().isPresent()).toList();
        RulePlacement usual = new RulePlacement(working, Optional.empty());
        if (sets.isEmpty()) {
            return List.of(usual);
        }
        RulePlacement ahead = new RulePlacement(working.withRulesAhead(), Optional.of(Message.of("note.rules-ahead")));
        RulePlacement table = new RulePlacement(working.asTable(), Optional.of(Message.of("note.table-rows")));
        if (repeats) {
            boolean bindings = sets.stream().anyMatch(state -> state.s().isPresent());
            return Stream.of(sets.get(0).after().silent() ? usual : ahead, table)
                    .limit(bindings ? 2 : 1)
                    .toList();
        }
        boolean allButLast = IntStream.range(0, sets.size())
                .allMatch(i -> sets.get(i).after().silent() == (i + 1 == sets.size()));
        return allButLast && sets.size() > 1 ? List.of(usual, ahead) : List.of(usual);
    }

    /** The result, once the lines have been played. {@code judge} checks a final answer. */
    public CheckedWorking result(Progress progress, Function<String, Judgement> judge) {
        LinePlayer player = requireNonNull(played).player;
        Working working = played.layout.working;
        List<CheckedLine> lines = new ArrayList<>(player.lines());
        List<Passage> unchecked = new ArrayList<>(working.skipped());
        Optional<Fault> fault = player.fault();
        for (WorkingState state : player.closing()) {
            if (fault.isPresent()
                    || lines.stream().anyMatch(line -> !line.report().accepted())) {
                break;
            }
            Passage answer = answer(state);
            try {
                judged(state, answer, judge)
                        .ifPresentOrElse(
                                report -> lines.add(CheckedLine.of(state, report)), () -> unchecked.add(state.whole()));
            } catch (Unreadable unreadable) {
                fault = Optional.of(answer.locate(unreadable.fault()));
            }
        }
        boolean refused = lines.stream().anyMatch(line -> !line.report().accepted());
        return new CheckedWorking(
                new Progress(
                        progress.reading(),
                        lines.stream().map(CheckedLine::report).toList(),
                        progress.trace(),
                        progress.desk(),
                        progress.hint(),
                        progress.finish()),
                lines,
                player.moves(),
                notes(
                        unchecked,
                        lines.isEmpty()
                                ? 0
                                : refused ? lines.get(lines.size() - 1).line() : Integer.MAX_VALUE),
                refused ? Optional.empty() : fault.or(working::fault));
    }

    /** The part of a closing line that gives the answer: its S, unless its P has equations. */
    private static Passage answer(WorkingState state) {
        return state.p()
                .filter(p -> state.s().isEmpty() || !empty(p))
                .or(state::s)
                .orElse(state.whole());
    }

    private static boolean empty(Passage p) {
        return p.text().matches("[{\\[]\\s*+[}\\]]|[∅øØ]");
    }

    private static Optional<MoveReport> judged(WorkingState state, Passage answer, Function<String, Judgement> judge) {
        if (state.has(Cue.FAILS)) {
            return LineVerdicts.answer(Unreadable.orElse(() -> judge.apply(answer.text()), () -> judge.apply("fail")));
        }
        if (state.s().isEmpty() && empty(answer)) {
            return Optional.empty();
        }
        return LineVerdicts.answer(judge.apply(answer.text()));
    }

    /** The notes on the lines up to this one. */
    private List<Message> notes(List<Passage> unchecked, int lastLine) {
        Played chosen = requireNonNull(played);
        List<Message> notes = new ArrayList<>(chosen.layout.note.stream().toList());
        if (chosen.player.leftBindingsUnwritten()) {
            notes.add(Message.of("note.bindings-unwritten"));
        }
        chosen.layout.working.states().stream()
                .filter(state -> state.whole().line() <= lastLine && state.p().isPresent())
                .flatMap(state ->
                        state.remark().unknown().filter(any -> state.remark().silent()).stream())
                .distinct()
                .limit(3)
                .forEach(word ->
                        notes.add(Message.of("note.unknown-rule", Source.abridge(word), String.join(", ", rules))));
        String numbers = unchecked.stream()
                .map(Passage::line)
                .filter(line -> line <= lastLine)
                .distinct()
                .sorted()
                .map(String::valueOf)
                .collect(Collectors.joining(", "));
        if (!numbers.isEmpty()) {
            notes.add(Message.of(numbers.contains(",") ? "note.lines-unchecked" : "note.line-unchecked", numbers));
        }
        return notes;
    }
}
