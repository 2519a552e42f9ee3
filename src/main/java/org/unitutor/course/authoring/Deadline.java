package org.unitutor.course.authoring;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unitutor.course.Course;
import org.unitutor.engine.display.Message;
import org.unitutor.exercise.spec.DateTimeText;
import org.unitutor.exercise.spec.Policy;
import org.unitutor.exercise.spec.QuestionSpec;
import org.unitutor.render.Decimals;

/**
 * A set's terms for one student, with their extension and their time limit counted in.
 *
 * @param now the moment at which the terms are looked at
 * @param closes when no more work is taken; null for never
 * @param minutes the time limit, if there is one
 * @param started when the student started a set that has to be started
 */
public record Deadline(
        Course course,
        Policy policy,
        Instant now,
        @Nullable Instant opens,
        @Nullable Instant due,
        @Nullable Instant closes,
        @Nullable Integer minutes,
        @Nullable Instant started,
        int extraAttempts,
        boolean extended) {
    /** A later due date, more attempts, more minutes, or several of these. */
    public record Extension(String accountId, @Nullable String due, int attempts, int minutes) {}

    /** Extra minutes also move the due date, so that the end of an exam does not cut them off. */
    public static Deadline of(
            Course course, Policy policy, Optional<Extension> extension, Optional<Instant> started, Instant now) {
        Function<@Nullable String, Optional<Instant>> at =
                moment -> Optional.ofNullable(moment).map(text -> DateTimeText.in(course.zone(), text));
        int extra = extension.map(Extension::minutes).orElse(0);
        Optional<Instant> usual = at.apply(policy.due());
        Optional<Instant> own = extension.flatMap(granted -> at.apply(granted.due));
        Optional<Instant> due = usual.map(moment -> later(after(moment, extra), own));
        Optional<Instant> last =
                policy.late() == 0 ? due : at.apply(policy.until()).map(until -> later(after(until, extra), due));
        Optional<Integer> minutes = Optional.ofNullable(policy.minutes()).map(limit -> limit + extra);
        Optional<Instant> timeUp = started.flatMap(start -> minutes.map(limit -> after(start, limit)));
        return new Deadline(
                course,
                policy,
                now,
                at.apply(policy.opens()).orElse(null),
                due.orElse(null),
                Stream.concat(last.stream(), timeUp.stream())
                        .min(Comparator.naturalOrder())
                        .orElse(null),
                minutes.orElse(null),
                started.orElse(null),
                extension.map(Extension::attempts).orElse(0),
                !due.equals(usual));
    }

    private static Instant after(Instant moment, int minutes) {
        return moment.plus(Duration.ofMinutes(minutes));
    }

    private static Instant later(Instant one, Optional<Instant> other) {
        return other.filter(one::isBefore).orElse(one);
    }

    /** The share of its score that late work keeps. */
    public double late() {
        return policy.late();
    }

    /** How many attempts the student has at this question, or 0 for no limit. */
    public int attempts(QuestionSpec question) {
        int usual = requireNonNullElse(question.attempts(), policy.attempts());
        return usual == 0 ? 0 : usual + extraAttempts;
    }

    /** The due date, or the end of the student's time if that comes first. */
    public @Nullable Instant lastOnTime() {
        return due != null && passed(closes, due) ? closes : due;
    }

    public boolean opened() {
        return opens == null || !now.isBefore(opens);
    }

    /** Whether the student has to start the set before they see its questions, and has not. */
    public boolean unstarted() {
        return policy.needsStart() && started == null;
    }

    /** Whether the student can work on the set. */
    public boolean running() {
        return opened() && !unstarted() && !closed();
    }

    public boolean overdue() {
        return passed(due, now);
    }

    public boolean closed() {
        return passed(closes, now);
    }

    private static boolean passed(@Nullable Instant limit, Instant moment) {
        return limit != null && moment.isAfter(limit);
    }

    /** The share of its score that work from this moment keeps. */
    public double timeliness(Instant moment) {
        return passed(closes, moment) ? 0 : passed(due, moment) ? late() : 1;
    }

    /** The time that is left, while a timed set or an exam is running. */
    public Optional<Duration> timeLeft() {
        return Optional.ofNullable(closes)
                .filter(end -> running() && (minutes != null || policy.closesSolver()))
                .map(end -> Duration.between(now, end));
    }

    /** Whether a student who started now would reach the close before their time limit. */
    public boolean cutShort() {
        return minutes != null && passed(closes, after(now, minutes));
    }

    /** The terms in sentences. */
    public List<Message> status() {
        List<Message> status = new ArrayList<>();
        if (opens != null && !opened()) {
            status.add(Message.of("deadline.opens", course.show(opens)));
        }
        if (due != null) {
            status.add(Message.of(extended ? "deadline.extended" : "deadline.due", course.show(due)));
        } else if (minutes == null) {
            status.add(Message.of("deadline.none"));
        }
        if (closed()) {
            status.add(Message.of(started == null || overdue() ? "deadline.closed" : "deadline.time-up"));
            return status;
        }
        if (minutes != null) {
            status.add(Message.of("deadline.minutes", minutes));
        }
        if (due != null && late() > 0 && (closes == null || closes.isAfter(due))) {
            String percent = Decimals.format(late() * 100);
            status.add(
                    closes == null
                            ? Message.of("deadline.late", percent)
                            : Message.of("deadline.late-until", percent, course.show(closes)));
        }
        return status;
    }
}
