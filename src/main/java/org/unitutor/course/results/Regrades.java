package org.unitutor.course.results;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Service;
import org.unitutor.course.Members;
import org.unitutor.course.authoring.StoredQuestion;
import org.unitutor.course.authoring.StoredSet;
import org.unitutor.course.work.QuestionWork;
import org.unitutor.course.work.SetWork;
import org.unitutor.course.work.Submission;
import org.unitutor.course.work.SubmissionStore;
import org.unitutor.course.work.Variants;
import org.unitutor.course.work.WorkReader;
import org.unitutor.storage.Database;

/** Checks a class's answers again after a question has changed. */
@Service
class Regrades {
    /** A student whose score a regrade changes. */
    @Schema(name = "Change")
    record ScoreChange(String username, String name, double before, double after) {}

    private final Database db;
    private final CourseResults results;
    private final ScoreAdjustments adjustments;
    private final Variants variants;
    private final WorkReader works;
    private final SubmissionStore store;

    Regrades(
            Database db,
            CourseResults results,
            ScoreAdjustments adjustments,
            Variants variants,
            WorkReader works,
            SubmissionStore store) {
        this.db = db;
        this.results = results;
        this.adjustments = adjustments;
        this.variants = variants;
        this.works = works;
        this.store = store;
    }

    /**
     * Checks every submission again, against the question as it now stands. What was marked by hand is left alone.
     *
     * @param mayFall whether a submission can lose credit
     * @param apply false for a preview, which changes no score
     */
    List<ScoreChange> regrade(StoredSet set, StoredQuestion question, boolean mayFall, boolean apply) {
        SetWork setWork = works.ofQuestion(set, question);
        List<ScoreChange> changes = new ArrayList<>();
        List<Submission> changed = new ArrayList<>();
        for (Members.CourseMember student : results.students(set.course())) {
            QuestionWork before = setWork.questionWork(question, student.id());
            List<Submission> after = new ArrayList<>();
            for (Submission submission : before.submissions()) {
                Optional<Submission> regraded = again(question, submission)
                        .filter(now -> mayFall
                                || requireNonNull(now.credit()) >= requireNonNullElse(submission.credit(), 0.0));
                regraded.ifPresent(changed::add);
                after.add(regraded.orElse(submission));
            }
            double score = before.with(after).score();
            if (score != before.score()) {
                changes.add(new ScoreChange(student.username(), student.name(), before.score(), score));
            }
        }
        if (apply) {
            adjustments.change(
                    set,
                    null,
                    () -> changed.forEach(now -> db.update(
                            "UPDATE submission SET credit = ?, verdict = ?, mistake = ?, regraded_version = ? WHERE id = ? AND verdict <> 'marked'",
                            now.credit(),
                            now.verdict(),
                            now.mistake(),
                            question.version(),
                            now.id())));
        }
        return changes;
    }

    /** What cannot be read as an answer to the new question is never called wrong, and keeps its credit. */
    private Optional<Submission> again(StoredQuestion question, Submission submission) {
        return submission.byHand()
                ? Optional.empty()
                : variants.current(question, submission)
                        .flatMap(now -> now.mark(store.response(submission)).done())
                        .filter(feedback -> !feedback.unmarked())
                        .map(submission::regraded);
    }
}
