package org.unitutor.engine.method.martelli;

import java.util.List;
import org.unitutor.engine.derivation.Budget;
import org.unitutor.engine.derivation.Derivation;
import org.unitutor.engine.derivation.Search;
import org.unitutor.engine.display.FormulaSet;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.marking.step.EquationSteps;
import org.unitutor.engine.marking.step.Replay;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.report.Limits;
import org.unitutor.engine.report.MoveText;
import org.unitutor.engine.report.Progress;
import org.unitutor.engine.report.Trace;
import org.unitutor.engine.rules.Choice;
import org.unitutor.engine.rules.State;
import org.unitutor.engine.task.AlgorithmRun;
import org.unitutor.engine.task.SyntacticTask;
import org.unitutor.engine.trace.EquationTable;

/** One problem under Martelli and Montanari's rules. */
final class MartelliTask extends SyntacticTask {

    private static final List<String> COLUMNS = List.of("g", "measure", "equation", "action");

    private final MartelliRules rules;
    private final EquationTable cells;

    MartelliTask(Problem problem, Limits limits) {
        super(MartelliMethod.ID, problem, limits);
        rules = new MartelliRules(problem.printer());
        cells = new EquationTable(problem, rules);
    }

    private State start() {
        return MartelliRules.set(problem.equations().stream());
    }

    @Override
    protected AlgorithmRun run(Budget budget) {
        return run(Search.run(rules, start(), budget, 1));
    }

    private AlgorithmRun run(Derivation<State, Choice> derivation) {
        return AlgorithmRun.of(derivation, table(derivation), rules::known);
    }

    private Trace table(Derivation<State, Choice> derivation) {
        List<Message> closing = derivation.end().filter(rules::solved).stream()
                .map(end -> Message.of(
                        "closing.solved-set",
                        new FormulaSet(cells.changes(end, derivation.last())),
                        TerminationMeasure.of(end.p()).shown()))
                .toList();
        return Trace.of(
                        derivation,
                        COLUMNS,
                        node -> List.of(
                                cells.problem(node.step(), derivation.previous(node)),
                                TerminationMeasure.of(node.step().before().p()).shown(),
                                cells.equation(node.step()),
                                node.step().action()))
                .with(cells.trees(derivation)
                        .opening(List.of(Message.of("preface.measure")))
                        .ending(closing));
    }

    @Override
    public Progress derive(List<MoveText> moves, boolean strict) {
        return new Replay<>(rules, new EquationSteps(problem, rules, this::table), start(), limits.trace())
                .play(moves, strict)
                .progress(reading(), derivation -> result(run(derivation)));
    }
}
