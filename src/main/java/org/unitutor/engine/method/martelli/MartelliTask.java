package org.unitutor.engine.method.martelli;

import java.util.List;
import java.util.Optional;
import org.unitutor.engine.derivation.Derivation;
import org.unitutor.engine.derivation.Step;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.FormulaSet;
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
import org.unitutor.engine.rules.LectureAlgorithm.State;
import org.unitutor.engine.rules.Site;
import org.unitutor.engine.task.DerivingTask;
import org.unitutor.engine.term.Substitution;
import org.unitutor.engine.trace.Column;
import org.unitutor.engine.trace.EquationColumns;
import org.unitutor.engine.trace.TraceTable;

/** One problem under Martelli and Montanari's rules. */
final class MartelliTask extends DerivingTask<State> {
    private static final List<MistakeDetector> PLANTED = List.of(
            MistakeDetector.MISREAD_TERMS,
            MistakeDetector.IGNORED_CONFLICT,
            MistakeDetector.NOT_APPLIED_TO_TERM,
            MistakeDetector.DROPPED_EQUATION,
            MistakeDetector.FALSE_FAILURE,
            MistakeDetector.VARIABLE_AS_CONSTANT);

    private final MartelliRules rules;
    private final EquationColumns columns;
    private final TraceTable<State, Site> table;

    MartelliTask(Problem problem, Limits limits) {
        super(MartelliMethod.ID, problem, limits);
        rules = new MartelliRules(problem);
        columns = new EquationColumns(rules);
        table = new TraceTable<>(
                rules,
                List.of(
                        columns.problem("g"),
                        Column.of("measure", row -> measure(row.before())),
                        columns.equation(),
                        Column.action()));
    }

    @Override
    protected State start() {
        return rules.start();
    }

    @Override
    protected EquationGuide guide() {
        return new EquationGuide(new EquationSteps(rules, EquationSteps.USUAL_MISTAKES), this::table);
    }

    @Override
    protected Substitution unifier(State solved) {
        return rules.known(solved);
    }

    @Override
    public Optional<FlawedTrace> flawed(long seed) {
        EquationSteps steps = new EquationSteps(rules, MistakeDetector.union(EquationSteps.USUAL_MISTAKES, PLANTED));
        return new ErrorPlanter<>(steps, guide(), PLANTED, this::unmarked).plant(start(), limits.trace(), seed);
    }

    private Trace table(Derivation<State, Site> derivation) {
        return table.of(derivation)
                .with(columns.trees(derivation)
                        .opening(List.of(Message.of("preface.measure")))
                        .ending(closing(derivation, derivation.last())));
    }

    private Trace unmarked(Derivation<State, Site> derivation) {
        return table.unmarked(derivation).with(Aids.NONE.ending(closing(derivation, Optional.empty())));
    }

    /** The last G, with what the {@code last} step has changed marked. */
    private List<Message> closing(Derivation<State, Site> derivation, Optional<Step<State, Site>> last) {
        return derivation.end().filter(rules::solved).stream()
                .map(end -> Message.of("closing.solved-set", new FormulaSet(columns.changes(end, last)), measure(end)))
                .toList();
    }

    private static Formula measure(State state) {
        return TerminationMeasure.of(state.p()).shown();
    }
}
