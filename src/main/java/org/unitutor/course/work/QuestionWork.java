package org.unitutor.course.work;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unitutor.course.authoring.Deadline;
import org.unitutor.course.authoring.StoredQuestion;
import org.unitutor.engine.display.Message;
import org.unitutor.render.Decimals;

/** One student's work on one question, the oldest submission first. */
public record QuestionWork(
        StoredQuestion question,
        Deadline deadline,
        FeedbackRelease release,
        List<Submission> submissions,
        @Nullable Double override) {
    public double points() {
        return question.spec().worth();
    }

    /** The instructor's override, or else the best of the submissions that count. Full credit lifts either. */
    public double score() {
        double own = override != null
                ? override
                : counted().stream().mapToDouble(this::score).max().orElse(0);
        return question.fullCredit() ? Math.max(own, points()) : own;
    }

    /** What one submission earns, after the penalty and the deduction for lateness. */
    public double score(Submission submission) {
        double credit = Math.max(0, requireNonNullElse(submission.credit(), 0.0) - penalty(submission));
        return rounded(credit * submission.kept(deadline) * points());
    }

    /**
     * The share of the points that it loses for the wrong attempts, refused rows and hints before it. A penalty that is
     * added or raised later does not harm it, and a mark by hand stands as it was given.
     */
    public double penalty(Submission submission) {
        double each = Math.min(submission.penalty(), question.spec().penaltyShare());
        return each == 0 || submission.byHand()
                ? 0
                : Math.min(1, each * (submission.charges() + wrongBefore(submission.attempt())));
    }

    /** The share that the next submission would lose, with so many refused rows and hints. */
    public double penaltyAhead(int charges) {
        return Math.min(1, penaltyEach() * (charges + wrongBefore(submissions.size() + 1)));
    }

    /** Without feedback there is nothing to learn from a wrong attempt, so it costs nothing. */
    public double penaltyEach() {
        return deadline.policy().afterClose() ? 0 : question.spec().penaltyShare();
    }

    private long wrongBefore(int attempt) {
        return submissions.stream()
                .filter(earlier -> earlier.attempt() < attempt && earlier.penalty() > 0 && earlier.wrong())
                .count();
    }

    /** The submissions that can give the score: all but those that a later one has replaced. */
    public List<Submission> counted() {
        return submissions.stream().filter(this::counts).toList();
    }

    /** Late work that the student never chose to hand in does not replace work that was on time. */
    public boolean counts(Submission submission) {
        return !submission.replaceable()
                || submissions.stream()
                        .skip(submission.attempt())
                        .allMatch(later -> later.automatic() && later.kept(deadline) < submission.kept(deadline));
    }

    public Optional<Submission> last() {
        return submissions.stream().reduce((earlier, later) -> later);
    }

    public QuestionWork with(List<Submission> others) {
        return new QuestionWork(question, deadline, release, others, override);
    }

    public QuestionWork and(Submission newest) {
        return with(Stream.concat(submissions.stream(), Stream.of(newest)).toList());
    }

    public boolean unmarked() {
        return counted().stream().anyMatch(submission -> submission.credit() == null);
    }

    /** Whether the score means anything yet: a text that waits to be marked is not a zero. */
    public boolean scored() {
        return override != null
                || question.fullCredit()
                || counted().stream().anyMatch(submission -> submission.credit() != null);
    }

    public boolean touched() {
        return override != null || question.fullCredit() || !submissions.isEmpty();
    }

    /** Null for no limit. */
    public @Nullable Integer attemptsLeft() {
        int allowed = deadline.attempts(question.spec());
        int used = (int) submissions.stream().filter(Submission::usesAttempt).count();
        return allowed == 0 ? null : Math.max(0, allowed - used);
    }

    public boolean exhausted() {
        return Objects.equals(attemptsLeft(), 0);
    }

    /** Whether the student may not be told any verdict or score yet. */
    public boolean withheld() {
        return release.withholds(deadline);
    }

    /** Whether seeing the answer could no longer earn this student anything, or the policy does not mind. */
    public boolean reveals() {
        boolean finished = deadline.closed()
                || exhausted()
                || submissions.stream()
                        .anyMatch(submission -> Objects.equals(submission.credit(), 1.0) || submission.byHand());
        return !withheld()
                && switch (deadline.policy().reveal()) {
                    case ALWAYS -> true;
                    case NEVER -> false;
                    case AFTER_ATTEMPTS -> finished;
                    case AFTER_DUE -> finished && release.duePassed(deadline);
                };
    }

    /** The score and the attempts left, in sentences. */
    public List<Message> status() {
        List<Message> status = new ArrayList<>();
        status.add(
                touched()
                        ? Message.of("standing.score", Decimals.format(score()), Decimals.format(points()))
                        : Message.of("standing.worth", Decimals.format(points())));
        if (question.fullCredit()) {
            status.add(Message.of("standing.full-credit"));
        }
        if (unmarked()) {
            status.add(Message.of("standing.unmarked"));
        }
        attemptsStatus().ifPresent(status::add);
        return status;
    }

    public Optional<Message> attemptsStatus() {
        return Optional.ofNullable(attemptsLeft())
                .map(left -> Message.of("standing.attempts", left, deadline.attempts(question.spec())));
    }

    public static double rounded(double score) {
        return Math.round(score * 100) / 100.0;
    }
}
