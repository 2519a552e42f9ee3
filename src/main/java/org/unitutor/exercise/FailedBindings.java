package org.unitutor.exercise;

import java.util.EnumSet;
import java.util.Set;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.report.Evidence;
import org.unitutor.engine.report.Ids;
import org.unitutor.engine.report.Mistake;
import org.unitutor.engine.report.Verdict;

/** Words the feedback on bindings that do not unify so that it does not tell whether any others do. */
final class FailedBindings {

    private static final String UNSOLVABLE = Ids.of(Verdict.NO_UNIFIER_EXISTS);

    /** These say that nothing can solve the problem, or that more bindings would. */
    private static final Set<Mistake> ABOUT_THE_PROBLEM = EnumSet.of(
            Mistake.IGNORED_ARITY,
            Mistake.IGNORED_CLASH,
            Mistake.LATE_CLASH,
            Mistake.MISSED_OCCURS_CHECK,
            Mistake.MISSING_BINDING);

    /** These say that two terms differ for good. Only where there is no unifier can both be the problem's own. */
    private static final Set<Mistake> ABOUT_TWO_TERMS =
            EnumSet.of(Mistake.EVALUATED, Mistake.LIST_TAIL, Mistake.PRECEDENCE, Mistake.REORDERED_ARGUMENTS);

    private FailedBindings() {}

    /** Any other feedback is given back as it is. The verdict's id always stays. */
    static Feedback alikeOnAnyProblem(Feedback feedback) {
        boolean unsolvable = feedback.verdict().equals(UNSOLVABLE);
        if (!unsolvable && !feedback.verdict().equals(Ids.of(Verdict.NOT_A_UNIFIER))) {
            return feedback;
        }
        return new Feedback(
                feedback.grade(),
                feedback.verdict(),
                feedback.credit(),
                neutral(feedback.message()),
                feedback.readAs(),
                feedback.evidence().map(FailedBindings::neutral),
                feedback.diagnosis()
                        .filter(found -> !ABOUT_THE_PROBLEM.contains(found.mistake())
                                && !(unsolvable && ABOUT_TWO_TERMS.contains(found.mistake()))),
                feedback.details(),
                feedback.notes());
    }

    private static Message neutral(Message verdict) {
        return switch (verdict.key()) {
            case "verdict.no-unifier-exists" -> Message.of("verdict.not-a-unifier");
            case "verdict.type-of-none", "verdict.type-too-general" -> Message.of("verdict.type-wrong");
            case "verdict.member" ->
                Message.of("verdict.member", verdict.args().get(0), neutral((Message)
                        verdict.args().get(1)));
            default -> verdict;
        };
    }

    /** A type is compared with the principal one, so a marked place would show that there is one. */
    private static Evidence neutral(Evidence evidence) {
        return switch (evidence.explanation().key()) {
            case "evidence.type-reason", "evidence.type-too-general", "evidence.type-wrong" ->
                Evidence.of("evidence.type-equations");
            case "evidence.answer-values" -> Evidence.of("evidence.no-branch");
            default -> evidence;
        };
    }
}
