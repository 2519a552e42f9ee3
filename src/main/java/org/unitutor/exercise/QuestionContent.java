package org.unitutor.exercise;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.report.Trace;

/**
 * A question as it is put.
 *
 * @param task what to do, for when the author gives no prompt
 * @param givens the formulas that the question is about, by their ids
 * @param trace a trace that the question is about
 * @param derivation how the question can be answered row by row
 * @param noUnifier present if "no unifier" is a possible answer
 */
public record QuestionContent(
        Message task,
        Map<String, Formula> givens,
        Optional<Trace> trace,
        List<InputField> inputs,
        Optional<DerivationTask> derivation,
        Optional<NoUnifierButton> noUnifier) {
    public static QuestionContent of(String task, Map<String, Formula> givens, InputField... inputs) {
        return new QuestionContent(
                Message.of("task." + task),
                givens,
                Optional.empty(),
                List.of(inputs),
                Optional.empty(),
                Optional.empty());
    }

    public QuestionContent derivable(DerivationTask derivable) {
        return new QuestionContent(task, givens, trace, inputs, Optional.of(derivable), noUnifier);
    }

    public QuestionContent about(Trace shown) {
        return new QuestionContent(task, givens, Optional.of(shown), inputs, derivation, noUnifier);
    }

    public QuestionContent offering(NoUnifierButton button) {
        return new QuestionContent(task, givens, trace, inputs, derivation, Optional.of(button));
    }
}
