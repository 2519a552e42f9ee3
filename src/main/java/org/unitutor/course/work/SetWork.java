package org.unitutor.course.work;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.unitutor.course.authoring.Deadline;
import org.unitutor.course.authoring.StoredQuestion;
import org.unitutor.storage.Database;

/** Part of the work on one set, as it stands at one moment. {@link WorkReader} gives it out. */
public final class SetWork {
    private record OverrideRow(String questionId, String accountId, double score) {}

    private final ClassDeadlines terms;
    private final Map<List<String>, List<Submission>> submissions;
    private final Map<List<String>, Double> overrides;

    static SetWork ofSet(Database db, ClassDeadlines terms) {
        return new SetWork(
                db,
                terms,
                " JOIN question ON question.id = question_id WHERE set_id = ?",
                terms.set().id());
    }

    static SetWork ofQuestion(Database db, ClassDeadlines terms, StoredQuestion question) {
        return new SetWork(db, terms, " WHERE question_id = ?", question.id());
    }

    private SetWork(Database db, ClassDeadlines terms, String scope, String id) {
        this.terms = terms;
        String where = scope + terms.students().condition();
        Object[] args = terms.students().after(id);
        submissions = db
                .list(
                        Submission::read,
                        "SELECT " + Submission.COLUMNS + " FROM submission" + where + " ORDER BY attempt",
                        args)
                .stream()
                .collect(Collectors.groupingBy(submission -> List.of(submission.questionId(), submission.accountId())));
        overrides =
                db
                        .list(
                                OverrideRow.class,
                                "SELECT question_id, account_id, score FROM score_override" + where,
                                args)
                        .stream()
                        .collect(Collectors.toMap(row -> List.of(row.questionId, row.accountId), OverrideRow::score));
    }

    public Optional<Deadline.Extension> extension(String account) {
        return terms.extension(account);
    }

    public Deadline deadline(String account) {
        return terms.deadline(account);
    }

    public FeedbackRelease release() {
        return terms.release();
    }

    public QuestionWork questionWork(StoredQuestion question, String account) {
        List<String> key = List.of(question.id(), account);
        return new QuestionWork(
                question, deadline(account), release(), submissions.getOrDefault(key, List.of()), overrides.get(key));
    }

    public double total(List<StoredQuestion> questions, String account) {
        return QuestionWork.rounded(questions.stream()
                .mapToDouble(question -> questionWork(question, account).score())
                .sum());
    }
}
