package org.unitutor.course.work;

import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unitutor.course.authoring.Deadline;
import org.unitutor.course.authoring.StoredSet;
import org.unitutor.storage.Database;

/** The deadlines of some of a set's students at one moment, and when the class's marks are released. */
final class ClassDeadlines {
    private record ExtensionRow(
            String accountId,
            @Nullable String due,
            int attempts,
            int minutes,
            @Nullable Long startedAt,
            boolean student) {
        Deadline.Extension extension() {
            return new Deadline.Extension(accountId, due, attempts, minutes);
        }
    }

    private record StartRow(String accountId, long startedAt) {}

    private final StoredSet set;
    private final StudentFilter students;
    private final Instant now;
    private final Map<String, Deadline.Extension> extensions;
    private final Map<String, Instant> starts;
    private final Deadline usual;
    private final FeedbackRelease release;
    private final Map<String, Deadline> deadlines = new HashMap<>();

    /** The class does not wait for the extension of someone who has left it. */
    ClassDeadlines(Database db, StoredSet set, List<String> accounts, Instant now) {
        this.set = set;
        this.now = now;
        students = new StudentFilter(accounts);
        List<ExtensionRow> rows = db.list(ExtensionRow.class, """
                SELECT account_id, due, attempts, minutes, started_at,
                  EXISTS (SELECT 1 FROM enrolment WHERE course_id = ? AND enrolment.account_id = extension.account_id AND NOT teaches) AS student
                FROM extension LEFT JOIN set_start USING (set_id, account_id) WHERE set_id = ?""", set.course().id(), set.id());
        extensions = rows.stream().collect(Collectors.toMap(ExtensionRow::accountId, ExtensionRow::extension));
        usual = Deadline.of(set.course(), set.terms(), Optional.empty(), Optional.empty(), now);
        Stream<Deadline> extended = rows.stream()
                .filter(ExtensionRow::student)
                .map(row -> Deadline.of(
                        set.course(),
                        set.terms(),
                        Optional.of(row.extension()),
                        Optional.ofNullable(row.startedAt).map(Instant::ofEpochMilli),
                        now));
        release = FeedbackRelease.of(usual, extended.toList(), set.released());
        starts = set.terms().needsStart()
                ? db
                        .list(
                                StartRow.class,
                                "SELECT account_id, started_at FROM set_start WHERE set_id = ?" + students.condition(),
                                students.after(set.id()))
                        .stream()
                        .collect(Collectors.toMap(StartRow::accountId, row -> Instant.ofEpochMilli(row.startedAt)))
                : Map.of();
    }

    StoredSet set() {
        return set;
    }

    StudentFilter students() {
        return students;
    }

    FeedbackRelease release() {
        return release;
    }

    Optional<Deadline.Extension> extension(String account) {
        return Optional.ofNullable(extensions.get(account));
    }

    Deadline deadline(String account) {
        return deadlines.computeIfAbsent(
                account,
                id -> Deadline.of(set.course(), set.terms(), extension(id), Optional.ofNullable(starts.get(id)), now));
    }

    /** False if it is certain that none of these students is past their due date or their time limit. */
    boolean mayBeOverdue() {
        return !starts.isEmpty() || usual.overdue();
    }
}
