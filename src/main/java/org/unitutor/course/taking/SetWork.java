package org.unitutor.course.taking;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unitutor.course.authoring.Deadline;
import org.unitutor.course.authoring.StoredQuestion;
import org.unitutor.course.authoring.StoredSet;
import org.unitutor.storage.Database;

/** Part of the work on one set, read in three queries. */
public final class SetWork {
    private record OverrideRow(String questionId, String accountId, double score) {}

    private final StoredSet set;
    private final Map<String, Deadline.Extension> extensions;
    private final Map<List<String>, List<Submission>> submissions;
    private final Map<List<String>, Double> overrides;
    private final Map<String, Deadline> deadlines = new HashMap<>();

    /** The work of these students on every question. Ask for a few hundred at most, since all their answers are read. */
    public static SetWork ofSet(Database db, StoredSet set, List<String> accounts) {
        return new SetWork(db, set, " JOIN question ON question.id = question_id WHERE set_id = ?", set.id(), accounts);
    }

    /** The work on one question: of these students, or with none of everyone. */
    public static SetWork ofQuestion(Database db, StoredSet set, StoredQuestion question, String... accounts) {
        return new SetWork(db, set, " WHERE question_id = ?", question.id(), List.of(accounts));
    }

    private SetWork(Database db, StoredSet set, String scope, String id, List<String> accounts) {
        this.set = set;
        String whose = accounts.isEmpty() ? "" : " AND account_id IN (?" + ", ?".repeat(accounts.size() - 1) + ")";
        Function<String, Object[]> args =
                first -> Stream.concat(Stream.of(first), accounts.stream()).toArray();
        extensions = db
                .list(
                        Deadline.Extension.class,
                        "SELECT account_id, due, attempts FROM extension WHERE set_id = ?" + whose,
                        args.apply(set.id()))
                .stream()
                .collect(Collectors.toMap(Deadline.Extension::accountId, extension -> extension));
        submissions = db
                .list(
                        Submission.class,
                        "SELECT " + Submission.COLUMNS + " FROM submission" + scope + whose + " ORDER BY attempt",
                        args.apply(id))
                .stream()
                .collect(Collectors.groupingBy(submission -> List.of(submission.questionId(), submission.accountId())));
        overrides = db
                .list(
                        OverrideRow.class,
                        "SELECT question_id, account_id, score FROM score_override" + scope + whose,
                        args.apply(id))
                .stream()
                .collect(Collectors.toMap(row -> List.of(row.questionId, row.accountId), OverrideRow::score));
    }

    public Optional<Deadline.Extension> extension(String account) {
        return Optional.ofNullable(extensions.get(account));
    }

    public Deadline deadline(String account) {
        return deadlines.computeIfAbsent(
                account, id -> Deadline.of(set.course(), requireNonNull(set.policy()), extension(id)));
    }

    public QuestionWork questionWork(StoredQuestion question, String account) {
        List<String> key = List.of(question.id(), account);
        return new QuestionWork(
                question.spec().worth(),
                deadline(account),
                submissions.getOrDefault(key, List.of()),
                overrides.get(key));
    }

    public double total(List<StoredQuestion> questions, String account) {
        return QuestionWork.rounded(questions.stream()
                .mapToDouble(question -> questionWork(question, account).score())
                .sum());
    }
}
