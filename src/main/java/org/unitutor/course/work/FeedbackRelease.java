package org.unitutor.course.work;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.unitutor.course.authoring.Deadline;
import org.unitutor.engine.display.Message;
import org.unitutor.exercise.spec.Policy;

/**
 * When a class may be told its verdicts and shown the worked answers. Both wait for the last extension.
 *
 * @param lastDue the last moment at which anyone's work is on time; null if the set has none
 * @param lastClose when the set closes for everyone; null for never
 * @param early the instructor has said not to wait for the other students
 */
public record FeedbackRelease(
        @Nullable Instant lastDue, @Nullable Instant lastClose, boolean early) {
    /** Someone may always join the class, so the usual terms count even if every present student has finished. */
    static FeedbackRelease of(Deadline usual, List<Deadline> extended, boolean early) {
        return new FeedbackRelease(
                latest(usual, extended, Deadline::lastOnTime), latest(usual, extended, Deadline::closes), early);
    }

    private static @Nullable Instant latest(
            Deadline usual, List<Deadline> extended, Function<Deadline, @Nullable Instant> moment) {
        Instant first = moment.apply(usual);
        return first == null
                ? null
                : extended.stream()
                        .map(moment)
                        .filter(Objects::nonNull)
                        .reduce(first, BinaryOperator.maxBy(Comparator.naturalOrder()));
    }

    /** Whether this student may not be told any verdict or score yet. */
    public boolean withholds(Deadline own) {
        Instant moment = moment(own);
        return own.policy().afterClose() && (moment == null || !own.now().isAfter(moment));
    }

    /** After which moment {@code after-close} lets this student see their marks. Null if none is set. */
    public @Nullable Instant moment(Deadline own) {
        return early ? own.closes() : lastClose;
    }

    /** Whether a student who has finished could be waiting for others, on these usual terms. */
    public boolean waits(Deadline usual) {
        boolean extensions =
                lastDue != null && !lastDue.equals(usual.due()) && !usual.now().isAfter(lastDue);
        return usual.policy().afterClose()
                ? withholds(usual)
                : extensions && usual.policy().reveal() == Policy.RevealRule.AFTER_DUE;
    }

    /** What the instructor is told about it. */
    public Message status(Deadline usual) {
        if (early) {
            return Message.of("supervision.released");
        }
        if (!usual.policy().afterClose()) {
            return waits(usual)
                    ? Message.of("supervision.answers-wait", usual.course().show(requireNonNull(lastDue)))
                    : Message.of("supervision.immediate");
        }
        if (lastClose == null) {
            return Message.of("supervision.never-closes");
        }
        return Message.of(
                withholds(usual) ? "supervision.marks-wait" : "supervision.marks-shown",
                usual.course().show(lastClose));
    }

    /** Whether {@code after-due} has nothing more to wait for. */
    boolean duePassed(Deadline own) {
        return lastDue == null || own.now().isAfter(lastDue) || (early && (own.overdue() || own.closed()));
    }
}
