package org.unitutor.course.taking;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unitutor.course.authoring.Deadline;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.report.Ids;
import org.unitutor.engine.report.Verdict;
import org.unitutor.exercise.spec.Policy;
import org.unitutor.render.Decimals;

/** One student's work on one question, the oldest submission first. */
public record QuestionWork(
        double points,
        Deadline deadline,
        List<Submission> submissions,
        @Nullable Double override) {
    /** The instructor's override, or else the best submission. */
    public double score() {
        return override != null
                ? override
                : submissions.stream()
                        .mapToDouble(submission -> submission.score(points, deadline))
                        .max()
                        .orElse(0);
    }

    QuestionWork and(Submission newest) {
        return new QuestionWork(
                points,
                deadline,
                Stream.concat(submissions.stream(), Stream.of(newest)).toList(),
                override);
    }

    public boolean unmarked() {
        return submissions.stream().anyMatch(submission -> submission.credit() == null);
    }

    /** Whether the score means anything yet: a text that waits to be marked is not a zero. */
    public boolean scored() {
        return override != null || submissions.stream().anyMatch(submission -> submission.credit() != null);
    }

    public boolean touched() {
        return override != null || !submissions.isEmpty();
    }

    /** Null for no limit. An answer that the tutor could not settle costs no attempt. */
    public @Nullable Integer attemptsLeft() {
        int used = (int) submissions.stream()
                .filter(submission -> !submission.verdict().equals(Ids.of(Verdict.UNDECIDED)))
                .count();
        return deadline.attempts() == 0 ? null : Math.max(0, deadline.attempts() - used);
    }

    boolean exhausted() {
        return Objects.equals(attemptsLeft(), 0);
    }

    /** Whether seeing the answer could no longer earn this student anything, or the policy does not mind. */
    boolean reveals(Policy.RevealRule when, Instant now) {
        boolean finished = deadline.closed(now)
                || exhausted()
                || submissions.stream()
                        .anyMatch(submission -> Objects.equals(submission.credit(), 1.0) || submission.byHand());
        return switch (when) {
            case ALWAYS -> true;
            case NEVER -> false;
            case AFTER_ATTEMPTS -> finished;
            case AFTER_DUE -> finished && (deadline.due() == null || deadline.overdue(now));
        };
    }

    public List<Message> status() {
        List<Message> status = new ArrayList<>();
        status.add(
                touched()
                        ? Message.of("standing.score", Decimals.format(score()), Decimals.format(points))
                        : Message.of("standing.worth", Decimals.format(points)));
        if (unmarked()) {
            status.add(Message.of("standing.unmarked"));
        }
        Optional.ofNullable(attemptsLeft())
                .ifPresent(left -> status.add(Message.of("standing.attempts", left, deadline.attempts())));
        return status;
    }

    public static double rounded(double score) {
        return Math.round(score * 100) / 100.0;
    }
}
