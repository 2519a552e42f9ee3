package org.unitutor.course.taking;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.unitutor.course.authoring.Deadline;
import org.unitutor.course.authoring.StoredQuestion;
import org.unitutor.course.authoring.StoredSet;
import org.unitutor.storage.Database;

/** The work on one set, of one student or of all, read in a few queries. */
public final class Ledger {
    private record Granted(String questionId, String accountId, double score) {}

    private final StoredSet set;
    private final Map<String, Deadline.Extension> extensions;
    private final Map<List<String>, List<Submission>> submissions;
    private final Map<List<String>, Double> overrides;
    private final Map<String, Deadline> deadlines = new HashMap<>();

    /** {@code account} is null for everyone. */
    public Ledger(Database db, StoredSet set, @Nullable String account) {
        this.set = set;
        String where = account == null ? " WHERE set_id = ?" : " WHERE set_id = ? AND account_id = ?";
        Object[] args = account == null ? new Object[] {set.id()} : new Object[] {set.id(), account};
        String ofSet = " JOIN question ON question.id = question_id" + where;
        extensions =
                db
                        .list(Deadline.Extension.class, "SELECT account_id, due, attempts FROM extension" + where, args)
                        .stream()
                        .collect(Collectors.toMap(Deadline.Extension::accountId, extension -> extension));
        submissions = db
                .list(
                        Submission.class,
                        "SELECT " + Submission.COLUMNS + " FROM submission" + ofSet + " ORDER BY attempt",
                        args)
                .stream()
                .collect(Collectors.groupingBy(made -> List.of(made.questionId(), made.accountId())));
        overrides =
                db
                        .list(Granted.class, "SELECT question_id, account_id, score FROM score_override" + ofSet, args)
                        .stream()
                        .collect(Collectors.toMap(row -> List.of(row.questionId, row.accountId), Granted::score));
    }

    public Optional<Deadline.Extension> extension(String account) {
        return Optional.ofNullable(extensions.get(account));
    }

    public Deadline deadline(String account) {
        return deadlines.computeIfAbsent(
                account, id -> Deadline.of(set.course(), requireNonNull(set.policy()), extension(id)));
    }

    public Tally tally(StoredQuestion question, String account) {
        List<String> key = List.of(question.id(), account);
        return new Tally(
                question.spec().worth(),
                deadline(account),
                submissions.getOrDefault(key, List.of()),
                overrides.get(key));
    }

    public double total(List<StoredQuestion> questions, String account) {
        return Tally.rounded(questions.stream()
                .mapToDouble(question -> tally(question, account).score())
                .sum());
    }
}
