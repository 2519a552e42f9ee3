package org.unitutor.engine.method.robinson;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.unitutor.engine.marking.mistake.MistakeDetector;
import org.unitutor.engine.marking.step.ErrorPlanter;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.report.FlawedTrace;
import org.unitutor.engine.report.Limits;
import org.unitutor.engine.rules.TermsToUnify;
import org.unitutor.engine.task.DerivingTask;
import org.unitutor.engine.term.Substitution;

/** One problem under Robinson's algorithm. */
final class RobinsonTask extends DerivingTask<RobinsonState> {
    private static final Set<MistakeDetector> MISTAKES = Set.of(
            MistakeDetector.MALFORMED_BINDING,
            MistakeDetector.REVERSED_BINDING,
            MistakeDetector.CIRCULAR_BINDING,
            MistakeDetector.NOT_APPLIED_TO_S,
            MistakeDetector.EXTRA_BINDING,
            MistakeDetector.FALSE_FAILURE);

    /** Only errors in σ are planted, since a correction may leave Tσ blank. */
    private static final List<MistakeDetector> PLANTED = List.of(
            MistakeDetector.CIRCULAR_BINDING,
            MistakeDetector.NOT_APPLIED_TO_S,
            MistakeDetector.DROPPED_BINDING,
            MistakeDetector.FALSE_FAILURE,
            MistakeDetector.VARIABLE_AS_CONSTANT);

    RobinsonTask(Problem problem, Limits limits) {
        super(RobinsonMethod.ID, problem, limits);
    }

    @Override
    protected RobinsonState start() {
        return new RobinsonState(TermsToUnify.of(problem).terms(), Substitution.EMPTY);
    }

    @Override
    protected RobinsonGuide guide() {
        return guide(MISTAKES);
    }

    private RobinsonGuide guide(Set<MistakeDetector> detectors) {
        return new RobinsonGuide(new RobinsonSteps(new RobinsonRules(problem), TermsToUnify.of(problem), detectors));
    }

    @Override
    protected Substitution unifier(RobinsonState solved) {
        return solved.sigma();
    }

    @Override
    public Optional<FlawedTrace> flawed(long seed) {
        RobinsonGuide guide = guide(MistakeDetector.union(MISTAKES, PLANTED));
        return new ErrorPlanter<>(guide.domain(), guide, PLANTED, guide::unmarked).plant(start(), limits.trace(), seed);
    }
}
