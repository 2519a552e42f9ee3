package org.unitutor.engine.marking.step;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.unitutor.engine.derivation.Step;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.report.Diagnosis;
import org.unitutor.engine.report.Mistake;
import org.unitutor.engine.report.MoveReport;
import org.unitutor.engine.report.Trace;
import org.unitutor.engine.rules.Failures;

/** The verdict on a move. {@code step} is the row to go on from, if the move is accepted. */
public record CheckedMove<S, F>(MoveReport report, Optional<Step<S, F>> step) {
    static <S, F> CheckedMove<S, F> ok(Step<S, F> step) {
        return new CheckedMove<>(
                new MoveReport(MoveReport.Kind.OK, true, Message.of("move.ok", step.reason()), Optional.empty()),
                Optional.of(step));
    }

    /** A row that takes the steps with these names at once. {@code row} stands for them all. */
    static <S, F> CheckedMove<S, F> several(String rules, Step<S, F> row, boolean strict) {
        Formula names = labels(rules);
        if (strict) {
            return refused(MoveReport.Kind.SEVERAL_STEPS, Message.of("move.one-at-a-time", names), Optional.empty());
        }
        Message action = row.failure()
                .map(failure -> Message.of("action.several-fail", names, Failures.action(failure)))
                .orElseGet(() -> Message.of("action.several", names));
        return new CheckedMove<>(
                new MoveReport(
                        MoveReport.Kind.SEVERAL_STEPS, true, Message.of("move.several-steps", names), Optional.empty()),
                Optional.of(new Step<>(row.before(), row.move(), action, row.reason(), row.after(), row.failure())));
    }

    static <S, F> CheckedMove<S, F> noSuchEquation(Message why) {
        return refused(MoveReport.Kind.NO_SUCH_EQUATION, why, Optional.empty());
    }

    static <S, F> CheckedMove<S, F> inapplicable(String rule, Message condition, Optional<Diagnosis> diagnosis) {
        return refused(
                MoveReport.Kind.RULE_DOES_NOT_APPLY,
                Message.of("move.rule-does-not-apply", labels(rule), condition),
                diagnosis);
    }

    /** A row that the {@code right} rules give, under the name of another. */
    static <S, F> CheckedMove<S, F> wrongRule(String named, String right) {
        return refused(
                MoveReport.Kind.WRONG_RULE,
                Message.of("move.wrong-rule", labels(named), labels(right)),
                Optional.empty());
    }

    /** A row that does not follow. The diagnosis says why, and failing that the message. */
    static <S, F> CheckedMove<S, F> wrong(Message why, Optional<Diagnosis> diagnosis) {
        return refused(
                MoveReport.Kind.WRONG_RESULT, diagnosis.isPresent() ? Message.of("move.wrong-result") : why, diagnosis);
    }

    /** This refusal, with a better explanation if there is one. */
    CheckedMove<S, F> explainedBy(Optional<Diagnosis> better) {
        return refused(report.verdict(), report.message(), better.or(report::diagnosis));
    }

    /** This verdict, naming no left-out equation that is new. Otherwise an empty P would be told the right one, piece by piece. */
    CheckedMove<S, F> namingOnly(Supplier<Set<String>> known) {
        return report.diagnosis()
                .filter(found -> found.mistake() == Mistake.DROPPED_EQUATION || found.mistake() == Mistake.LATE_CLASH)
                .filter(found -> !known.get()
                        .containsAll(found.message().args().stream()
                                .map(Formula::plain)
                                .toList()))
                .map(found -> explainedBy(
                        Optional.of(new Diagnosis(found.mistake(), Message.of("mistake.dropped-some-equation")))))
                .orElse(this);
    }

    /** The best of the verdicts on the readings of one move. */
    static <S, F> CheckedMove<S, F> best(Stream<CheckedMove<S, F>> readings) {
        return readings.min(Comparator.comparing(checked -> checked.report.verdict()))
                .orElseThrow();
    }

    /** What a reader calls the rules in a list of ids such as "eliminate, check". */
    private static Formula labels(String ids) {
        return Arrays.stream(ids.split(", ", -1))
                .map(Trace::ruleLabel)
                .reduce((earlier, later) -> Message.of("move.rules", earlier, later))
                .orElseThrow();
    }

    private static <S, F> CheckedMove<S, F> refused(
            MoveReport.Kind verdict, Message message, Optional<Diagnosis> diagnosis) {
        return new CheckedMove<>(new MoveReport(verdict, false, message, diagnosis), Optional.empty());
    }
}
