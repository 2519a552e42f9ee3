package org.unitutor.engine.task;

import org.unitutor.engine.derivation.Budget;
import org.unitutor.engine.marking.answer.AnswerChecker;
import org.unitutor.engine.marking.mistake.BindingMistakes;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.report.Judgement;
import org.unitutor.engine.report.Limits;
import org.unitutor.engine.report.Marking;
import org.unitutor.engine.report.Reading;
import org.unitutor.engine.report.Result;

/** One problem under a method that finds the mgu of finite terms. Such methods differ only in how they get there. */
public abstract class SyntacticTask implements Task {

    protected final Problem problem;
    protected final Limits limits;
    private final String method;

    protected SyntacticTask(String method, Problem problem, Limits limits) {
        this.method = method;
        this.problem = problem;
        this.limits = limits;
    }

    /** Runs the method's own algorithm, with as much of a trace as the budget allows. */
    protected abstract AlgorithmRun run(Budget budget);

    /** A small problem gets the answer that its trace would give. A large one is left to the graph unifier. */
    protected AlgorithmRun runUntraced() {
        return BindingMistakes.small(problem.equations()) ? run(limits.trace()) : AlgorithmRun.NONE;
    }

    @Override
    public final Reading reading() {
        return FirstOrderResults.reading(method, problem);
    }

    @Override
    public final Result solve(boolean traced, int wanted) {
        return result(traced ? run(limits.trace()) : runUntraced().untraced());
    }

    protected final Result result(AlgorithmRun run) {
        return FirstOrderResults.result(reading(), problem, run, limits);
    }

    @Override
    public final Judgement check(String answer, Marking marking) {
        return new AnswerChecker(problem).check(answer, marking);
    }
}
