package org.unitutor.course.taking;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unitutor.course.authoring.Deadline;
import org.unitutor.course.authoring.StoredSet;
import org.unitutor.engine.display.Message;
import org.unitutor.exercise.spec.Policy;

/**
 * When a class may be told its verdicts and shown the worked answers. Both wait for the last extension.
 *
 * @param lastDue the latest due date that any student has; null if the set has none
 * @param lastClose when the set closes for everyone; null for never
 * @param early the instructor has said not to wait for the other students
 */
public record FeedbackRelease(
        @Nullable Instant lastDue, @Nullable Instant lastClose, boolean early) {
    static FeedbackRelease of(StoredSet set, Collection<Deadline.Extension> extensions, Instant now) {
        List<Deadline> all = Stream.concat(
                        Stream.of(Optional.<Deadline.Extension>empty()),
                        extensions.stream().map(Optional::of))
                .map(extension -> Deadline.of(set.course(), set.terms(), extension, Optional.empty(), now))
                .toList();
        return new FeedbackRelease(latest(all, Deadline::due), latest(all, Deadline::closes), set.released());
    }

    private static @Nullable Instant latest(List<Deadline> all, Function<Deadline, @Nullable Instant> moment) {
        return all.stream()
                .map(moment)
                .filter(Objects::nonNull)
                .max(Comparator.naturalOrder())
                .orElse(null);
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
