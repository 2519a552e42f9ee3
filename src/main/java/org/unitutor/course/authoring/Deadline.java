package org.unitutor.course.authoring;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.unitutor.course.Course;
import org.unitutor.engine.display.Message;
import org.unitutor.exercise.spec.DateTimeText;
import org.unitutor.exercise.spec.Policy;
import org.unitutor.render.Decimals;

/**
 * A set's terms for one student, with their extension counted in.
 *
 * @param closes when no more work is taken; null for never
 * @param attempts for each question, or 0 for no limit
 */
public record Deadline(
        Course course,
        @Nullable Instant opens,
        @Nullable Instant due,
        @Nullable Instant closes,
        double late,
        int attempts,
        boolean extended) {
    /** A later due date, or more attempts, or both. */
    public record Extension(String accountId, @Nullable String due, int attempts) {}

    public static Deadline of(Course course, Policy policy, Optional<Extension> extension) {
        Function<@Nullable String, Optional<Instant>> at =
                moment -> Optional.ofNullable(moment).map(text -> DateTimeText.in(course.zone(), text));
        Optional<Instant> own = extension.flatMap(granted -> at.apply(granted.due));
        Optional<Instant> due = at.apply(policy.due()).map(usual -> later(usual, own));
        Optional<Instant> closes =
                policy.late() == 0 ? due : at.apply(policy.until()).map(until -> later(until, due));
        int attempts = policy.attempts() == 0
                ? 0
                : policy.attempts() + extension.map(Extension::attempts).orElse(0);
        return new Deadline(
                course,
                at.apply(policy.opens()).orElse(null),
                due.orElse(null),
                closes.orElse(null),
                policy.late(),
                attempts,
                own.isPresent() && own.equals(due));
    }

    private static Instant later(Instant one, Optional<Instant> other) {
        return other.filter(one::isBefore).orElse(one);
    }

    public boolean opened(Instant now) {
        return opens == null || !now.isBefore(opens);
    }

    public boolean overdue(Instant now) {
        return due != null && now.isAfter(due);
    }

    public boolean closed(Instant now) {
        return closes != null && now.isAfter(closes);
    }

    /** The share of its score that work from this moment keeps. */
    public double timeliness(Instant moment) {
        return closed(moment) ? 0 : overdue(moment) ? late : 1;
    }

    /** The terms in sentences, as they stand now. */
    public List<Message> status() {
        Instant now = Instant.now();
        List<Message> status = new ArrayList<>();
        if (opens != null && !opened(now)) {
            status.add(Message.of("deadline.opens", course.show(opens)));
        }
        status.add(
                due == null
                        ? Message.of("deadline.none")
                        : Message.of(extended ? "deadline.extended" : "deadline.due", course.show(due)));
        if (closed(now)) {
            status.add(Message.of("deadline.closed"));
        } else if (due != null && late > 0 && !due.equals(closes)) {
            String percent = Decimals.format(late * 100);
            status.add(
                    closes == null
                            ? Message.of("deadline.late", percent)
                            : Message.of("deadline.late-until", percent, course.show(closes)));
        }
        return status;
    }
}
