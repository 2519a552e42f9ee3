package org.unitutor.engine.marking.working;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.unitutor.engine.marking.working.CheckedWorking.CheckedLine;
import org.unitutor.engine.notation.Fault;
import org.unitutor.engine.notation.Unreadable;
import org.unitutor.engine.notation.working.FailureWords;
import org.unitutor.engine.notation.working.Passage;
import org.unitutor.engine.notation.working.Working;
import org.unitutor.engine.notation.working.WorkingState;
import org.unitutor.engine.notation.working.WorkingState.Cue;
import org.unitutor.engine.report.Judgement;
import org.unitutor.engine.report.Mistake;
import org.unitutor.engine.report.MoveReport;
import org.unitutor.engine.report.Progress;
import org.unitutor.engine.report.Verdict;
import org.unitutor.engine.term.Equation;

/** Checks the lines after the end of a pasted derivation. One that gives an answer is judged as a final answer is. */
final class ClosingLines {

    private static final int MOST = 20;

    private final LinePlayer player;
    private final Working working;
    private final StateTexts texts;
    private final Function<String, Judgement> judge;
    private final List<CheckedLine> lines;
    private final List<Passage> unchecked;
    private Optional<Fault> fault;

    ClosingLines(LinePlayer player, Working working, StateTexts texts, Function<String, Judgement> judge) {
        this.player = player;
        this.working = working;
        this.texts = texts;
        this.judge = judge;
        lines = new ArrayList<>(player.lines());
        unchecked = new ArrayList<>(working.skipped());
        fault = player.fault();
    }

    /** At a dead end, one branch of a search has failed. A student who goes on has gone back to another. */
    ClosingLines check(Progress progress) {
        boolean deadEnd = progress.stuck();
        player.last()
                .filter(state -> deadEnd
                        && (lines.size() == 1
                                || FailureWords.deniesUnifier(state.whole().text())))
                .flatMap(state -> LineVerdicts.answer(judge.apply("fail")).map(report -> CheckedLine.of(state, report)))
                .ifPresent(line -> lines.set(lines.size() - 1, line));
        List<WorkingState> closing = Stream.concat(
                        player.closing().stream(), working.prose().stream().filter(any -> progress.done()))
                .toList();
        for (int i = 0;
                i < closing.size()
                        && fault.isEmpty()
                        && lines.stream().allMatch(line -> line.report().accepted());
                i++) {
            WorkingState state = closing.get(i);
            Optional<MoveReport> report =
                    i >= MOST || (deadEnd && state.p().isPresent()) ? Optional.empty() : judged(state);
            unchecked.removeIf(state.whole()::equals);
            report.ifPresentOrElse(
                    verdict -> lines.add(CheckedLine.of(state, verdict)), () -> unchecked.add(state.whole()));
        }
        return this;
    }

    /** The verdicts on the steps, and then on the closing lines. */
    List<CheckedLine> lines() {
        return lines;
    }

    List<Passage> unchecked() {
        return unchecked;
    }

    Optional<Fault> fault() {
        return fault;
    }

    /** Nothing, if the line gives no answer. Equations that bind nothing are the student's own check of the result. */
    private Optional<MoveReport> judged(WorkingState state) {
        String words = state.whole().text();
        if (state.has(Cue.FAILS)) {
            return LineVerdicts.answer(Unreadable.orElse(() -> judge.apply(words), () -> judge.apply("fail")));
        }
        if (state.wordsOnly()) {
            return Unreadable.unless(() -> judge.apply(words))
                    .filter(judgement -> judgement.verdict().compareTo(Verdict.NO_UNIFIER_EXISTS) <= 0)
                    // A sentence may speak of only some of the variables.
                    .filter(judgement -> judgement
                            .diagnosis()
                            .filter(found -> found.mistake() == Mistake.MISSING_BINDING)
                            .isEmpty())
                    .flatMap(LineVerdicts::answer);
        }
        Optional<List<Equation>> set = texts.equations(state.pText());
        boolean nothingLeft = set.filter(equations -> equations.stream().allMatch(Equation::trivial))
                .isPresent();
        if (state.s().isEmpty()
                && set.filter(equations ->
                                SolvedEquations.bindings(equations).findAny().isEmpty())
                        .isPresent()) {
            return Optional.of(LineVerdicts.restated()).filter(any -> nothingLeft);
        }
        Passage answer = state.s().filter(any -> nothingLeft).or(state::p).orElse(state.whole());
        try {
            return LineVerdicts.answer(judge.apply(answer.text()));
        } catch (Unreadable unreadable) {
            fault = Optional.of(answer.locate(unreadable.fault()));
            return Optional.empty();
        }
    }
}
