package org.unitutor.engine.method.lecture;

import java.util.List;
import java.util.Optional;
import org.unitutor.engine.derivation.Derivation;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.marking.mistake.MistakeDetector;
import org.unitutor.engine.marking.step.ErrorPlanter;
import org.unitutor.engine.marking.step.equation.EquationGuide;
import org.unitutor.engine.marking.step.equation.EquationSteps;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.report.Aids;
import org.unitutor.engine.report.FlawedTrace;
import org.unitutor.engine.report.Limits;
import org.unitutor.engine.report.Trace;
import org.unitutor.engine.rules.LectureAlgorithm;
import org.unitutor.engine.rules.LectureAlgorithm.State;
import org.unitutor.engine.rules.LectureRules;
import org.unitutor.engine.rules.Site;
import org.unitutor.engine.rules.UnificationRule;
import org.unitutor.engine.task.AlgorithmRun;
import org.unitutor.engine.task.DerivingTask;
import org.unitutor.engine.term.Substitution;
import org.unitutor.engine.trace.EquationColumns;

/** One problem under the lecture's method. Its rules are {@link UnificationRule}, and its loop is {@link LectureAlgorithm}. */
final class LectureTask extends DerivingTask<State> {
    private static final List<MistakeDetector> PLANTED = List.of(
            MistakeDetector.MISREAD_TERMS,
            MistakeDetector.IGNORED_CONFLICT,
            MistakeDetector.NOT_APPLIED_TO_P,
            MistakeDetector.NOT_APPLIED_TO_S,
            MistakeDetector.DROPPED_EQUATION);

    private final LectureRules rules;
    private final EquationColumns columns;

    LectureTask(Problem problem, Limits limits) {
        super(LectureMethod.ID, problem, limits);
        rules = new LectureRules(problem);
        columns = new EquationColumns(rules);
    }

    @Override
    protected State start() {
        return rules.start();
    }

    @Override
    protected EquationGuide guide() {
        return new EquationGuide(new EquationSteps(rules, EquationSteps.USUAL_MISTAKES), columns::withTrees);
    }

    @Override
    protected Substitution unifier(State solved) {
        return solved.s();
    }

    /** The graph unifier gives the very same answer. */
    @Override
    protected AlgorithmRun runUntraced() {
        return AlgorithmRun.NONE;
    }

    @Override
    public Optional<FlawedTrace> flawed(long seed) {
        EquationGuide guide = guide();
        return new ErrorPlanter<>(guide.domain(), guide, PLANTED, this::flawedTable)
                .plant(start(), limits.trace(), seed);
    }

    /** No row shows the P after the last step, so an equation that this step loses would be missed. */
    private Trace flawedTable(Derivation<State, Site> derivation) {
        List<Message> closing = derivation.end().filter(rules::solved).stream()
                .map(end -> Message.of("closing.p-empty", problem.printer().substitution(end.s())))
                .toList();
        return columns.lectureTable().unmarked(derivation).with(Aids.NONE.ending(closing));
    }
}
