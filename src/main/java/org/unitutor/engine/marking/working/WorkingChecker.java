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
import org.unitutor.engine.notation.working.StackedEquations;
import org.unitutor.engine.notation.working.Working;
import org.unitutor.engine.notation.working.WorkingReader;
import org.unitutor.engine.notation.working.WorkingState;
import org.unitutor.engine.report.Judgement;
import org.unitutor.engine.report.Progress;
import org.unitutor.engine.term.Equation;

/**
 * Checks a derivation that was written on paper. Each of its states is judged as a typed row is, and a line after the end
 * as a final answer. It serves one request.
 */
public final class WorkingChecker implements Replay.Player {

    /** One way to tell which step a line's rule and S belong to. */
    private record RulePlacement(Working working, Optional<Message> note) {}

    private record Played(RulePlacement placement, LinePlayer player) {}

    private final String text;
    private final String problemText;
    private final List<String> rules;
    private final boolean strict;
    private @Nullable StateTexts texts;
    private @Nullable Played played;

    /** {@code rules} are the method's. Unless {@code strict}, a line may take a few steps at once. */
    public WorkingChecker(String text, String problemText, List<String> rules, boolean strict) {
        this.text = text;
        this.problemText = problemText;
        this.rules = rules;
        this.strict = strict;
    }

    /** Plays the reading of the text that gets furthest. */
    @Override
    public void play(Replay<?, ?> replay, Problem problem) {
        texts = new StateTexts(problem);
        String steps = withoutProblem();
        Working working = WorkingReader.read(steps, problem, rules);
        if (working.states().isEmpty() && working.fault().isEmpty() && steps.equals(text)) {
            throw Unreadable.of(Passage.FIELD, "working-empty");
        }
        play(working, replay, texts);
        if (requireNonNull(played).player.left() > 0) {
            StackedEquations.joined(steps)
                    .ifPresent(
                            joined -> play(WorkingReader.read(joined, problem, rules), replay, requireNonNull(texts)));
        }
        try {
            replay.play(played.player.moves(), false);
        } catch (Unreadable outOfTime) {
            throw Unreadable.of(Passage.FIELD, "too-long");
        }
    }

    private void play(Working working, Replay<?, ?> replay, StateTexts texts) {
        boolean repeats =
                !working.states().isEmpty() && repeats(working.states().get(0), texts);
        for (RulePlacement placement : placements(working, repeats)) {
            List<WorkingState> states = placement.working.states();
            LinePlayer player =
                    LinePlayer.played(replay, texts, states.subList(repeats ? 1 : 0, states.size()), strict);
            if (played == null || player.reached() > played.player.reached()) {
                played = new Played(placement, player);
            }
            if (player.left() == 0) {
                return;
            }
        }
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
    private static boolean repeats(WorkingState first, StateTexts texts) {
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
    private static List<RulePlacement> placements(Working written, boolean repeats) {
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
        Working working = played.placement.working;
        ClosingLines closing = new ClosingLines(player, working, requireNonNull(texts), judge).check(progress);
        List<CheckedLine> lines = closing.lines();
        List<Passage> unchecked = closing.unchecked();
        Optional<Fault> fault = closing.fault();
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
                refused ? Optional.empty() : fault.or(working::fault),
                unchecked.isEmpty());
    }

    /** The notes on the lines up to this one. */
    private List<Message> notes(List<Passage> unchecked, int lastLine) {
        Played chosen = requireNonNull(played);
        List<Message> notes = new ArrayList<>(chosen.placement.note.stream().toList());
        if (chosen.player.leftBindingsUnwritten()) {
            notes.add(Message.of("note.bindings-unwritten"));
        }
        chosen.placement.working.states().stream()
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
