package org.unitutor.course.taking;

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

    /** Whether {@code after-due} has nothing more to wait for. */
    boolean duePassed(Deadline own) {
        return lastDue == null || own.now().isAfter(lastDue) || (early && (own.overdue() || own.closed()));
    }
}
