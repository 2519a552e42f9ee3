package org.unitutor.engine.marking.step;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unitutor.engine.derivation.Step;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.report.Diagnosis;
import org.unitutor.engine.report.MoveReport;

/** The verdict on a move. {@code step} is the row to go on from, if the move is accepted. */
public record CheckedMove<S, F>(MoveReport report, Optional<Step<S, F>> step) {

    public static <S, F> CheckedMove<S, F> ok(Step<S, F> step) {
        return new CheckedMove<>(
                new MoveReport(MoveReport.Kind.OK, true, Message.of("move.ok", step.reason()), Optional.empty()),
                Optional.of(step));
    }

    public static <S, F> CheckedMove<S, F> refused(
            MoveReport.Kind verdict, Message message, Optional<Diagnosis> diagnosis) {
        return new CheckedMove<>(new MoveReport(verdict, false, message, diagnosis), Optional.empty());
    }

    public static <S, F> CheckedMove<S, F> inapplicable(String rule, Message condition, Optional<Diagnosis> diagnosis) {
        return refused(
                MoveReport.Kind.RULE_DOES_NOT_APPLY,
                Message.of("move.rule-does-not-apply", rule, condition),
                diagnosis);
    }

    /** A row that these steps give, under the name of another rule. */
    public static <S, F> CheckedMove<S, F> wrongRule(String rule, List<Step<S, F>> path) {
        return refused(MoveReport.Kind.WRONG_RULE, Message.of("move.wrong-rule", rule, names(path)), Optional.empty());
    }

    /** A row that does not follow. The diagnosis says why, and failing that the message. */
    public static <S, F> CheckedMove<S, F> wrong(Message why, Optional<Diagnosis> diagnosis) {
        return refused(
                MoveReport.Kind.WRONG_RESULT, diagnosis.isPresent() ? Message.of("move.wrong-result") : why, diagnosis);
    }

    /** A row that takes the steps with these names at once. {@code row} stands for them all. */
    public static <S, F> CheckedMove<S, F> several(Formula names, Step<S, F> row, boolean strict) {
        Message action = row.failure()
                .map(failure -> Message.of("action.several-fail", names, Message.of("action.fail", failure.message())))
                .orElseGet(() -> Message.of("action.several", names));
        Message message = Message.of(strict ? "move.one-at-a-time" : "move.several-steps", names);
        return new CheckedMove<>(
                new MoveReport(MoveReport.Kind.SEVERAL_STEPS, !strict, message, Optional.empty()),
                strict
                        ? Optional.empty()
                        : Optional.of(new Step<>(
                                row.before(), row.move(), action, row.reason(), row.after(), row.failure())));
    }

    public static <S, F> Formula names(List<Step<S, F>> path) {
        return Formula.text(path.stream().map(Step::rule).collect(Collectors.joining(", ")));
    }

    /** The best of the verdicts on the readings of one move. */
    public static <S, F> CheckedMove<S, F> best(Stream<CheckedMove<S, F>> readings) {
        return readings.min(Comparator.comparing(checked -> checked.report.verdict()))
                .orElseThrow();
    }
}
