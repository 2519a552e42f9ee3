package org.unitutor.engine.method.lecture;

import java.util.List;
import java.util.Optional;
import org.unitutor.engine.derivation.Derivation;
import org.unitutor.engine.derivation.Search;
import org.unitutor.engine.method.Task;
import org.unitutor.engine.method.syntactic.AnswerChecker;
import org.unitutor.engine.method.syntactic.Outcomes;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.report.FlawedTrace;
import org.unitutor.engine.report.Judgement;
import org.unitutor.engine.report.Limits;
import org.unitutor.engine.report.Marking;
import org.unitutor.engine.report.MoveText;
import org.unitutor.engine.report.Progress;
import org.unitutor.engine.report.Reading;
import org.unitutor.engine.report.Result;
import org.unitutor.engine.report.Trace;
import org.unitutor.engine.term.Dice;
import org.unitutor.engine.term.Substitution;

/** One problem under the lecture's method. */
final class LectureTask implements Task {
    private final Problem problem;
    private final Limits limits;
    private final LectureRules rules;
    private final State start;

    LectureTask(Problem problem, Limits limits) {
        this.problem = problem;
        this.limits = limits;
        rules = new LectureRules(problem.printer());
        start = new State(problem.equations(), Substitution.EMPTY);
    }

    @Override
    public Reading reading() {
        return Outcomes.reading(LectureMethod.ID, problem);
    }

    @Override
    public Result solve(boolean traced, int wanted) {
        if (!traced) {
            return Outcomes.result(reading(), problem, Trace.none(), Optional.empty(), limits);
        }
        return result(Search.run(rules, start, limits.trace(), wanted));
    }

    private Result result(Derivation<State, Choice> derivation) {
        Trace trace = new LectureTable(problem.printer()).of(derivation);
        return Outcomes.result(
                reading(), problem, trace, derivation.failures().stream().findFirst(), limits);
    }

    @Override
    public Judgement check(String answer, Marking marking) {
        return new AnswerChecker(problem).check(answer, marking);
    }

    @Override
    public Progress derive(List<MoveText> moves, boolean strict) {
        Replay replay = new Replay(problem, rules, start, limits.trace());
        replay.play(moves, strict);
        return replay.progress(reading(), start, this::result);
    }

    @Override
    public Optional<FlawedTrace> flawed(long seed) {
        return new Blunders(problem, rules)
                .plant(Search.run(rules, start, limits.trace(), 1), limits.trace(), new Dice(seed));
    }
}
