package org.unitutor.course.results;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.unitutor.course.Members;
import org.unitutor.course.ScoresChangedEvent;
import org.unitutor.course.authoring.StoredQuestion;
import org.unitutor.course.authoring.StoredSet;
import org.unitutor.course.taking.QuestionWork;
import org.unitutor.course.taking.SetWork;
import org.unitutor.course.taking.Submission;
import org.unitutor.course.taking.Submissions;
import org.unitutor.course.taking.Variants;
import org.unitutor.course.taking.WorkReader;
import org.unitutor.engine.display.Message;
import org.unitutor.exercise.spec.DateTimeText;
import org.unitutor.exercise.spec.InvalidValueException;
import org.unitutor.render.Decimals;
import org.unitutor.storage.Database;
import org.unitutor.web.error.RefusalException;
import org.unitutor.web.form.RequestFields;

/** What an instructor may change about scores and terms. None of it touches what a student wrote. */
@Service
class ScoreAdjustments {
    /** A student whose score a regrade changes. */
    @Schema(name = "Change")
    record ScoreChange(String username, String name, double before, double after) {}

    private final Database db;
    private final ApplicationEventPublisher events;
    private final Members members;
    private final CourseResults results;
    private final Variants variants;
    private final WorkReader works;
    private final Submissions submissions;

    ScoreAdjustments(
            Database db,
            Members members,
            CourseResults results,
            Variants variants,
            WorkReader works,
            Submissions submissions,
            ApplicationEventPublisher events) {
        this.events = events;
        this.db = db;
        this.members = members;
        this.results = results;
        this.variants = variants;
        this.works = works;
        this.submissions = submissions;
    }

    /** With no date and no attempts, the extension is taken back. */
    void extend(StoredSet set, String account, @Nullable String due, int attempts) {
        String moment;
        try {
            moment = due == null || due.isBlank() ? null : DateTimeText.parse(due, true);
        } catch (InvalidValueException wrong) {
            throw RefusalException.badField("due", wrong.about("due"));
        }
        String usual = requireNonNull(set.policy()).due();
        if (moment != null
                && (usual == null
                        || DateTimeText.in(set.course().zone(), moment)
                                .isBefore(DateTimeText.in(set.course().zone(), usual)))) {
            throw RefusalException.badField("due", Message.of("marking.early-extension"));
        }
        change(
                set,
                account,
                () -> db.update(
                        "INSERT INTO extension (set_id, account_id, due, attempts) VALUES (?, ?, ?, ?) ON CONFLICT (set_id, account_id) DO UPDATE SET due = excluded.due, attempts = excluded.attempts",
                        set.id(),
                        members.get(set.course(), account).id(),
                        moment,
                        RequestFields.between("attempts", attempts, 0, 1_000)));
    }

    /** A null score takes the override back. */
    void override(StoredSet set, StoredQuestion question, String account, @Nullable Double score) {
        String student = members.get(set.course(), account).id();
        change(set, student, () -> {
            db.update("DELETE FROM score_override WHERE question_id = ? AND account_id = ?", question.id(), student);
            if (score != null) {
                db.update(
                        "INSERT INTO score_override (question_id, account_id, score) VALUES (?, ?, ?)",
                        question.id(),
                        student,
                        within(score, 9_999));
            }
        });
    }

    /** Marks one submission by hand. The score is in points, before any deduction for lateness. */
    void mark(StoredSet set, StoredQuestion question, String submission, double score, String remark) {
        double points = question.spec().worth();
        if (remark.length() > 5_000 || remark.indexOf('\0') >= 0) {
            throw RefusalException.badField("remark", Message.of("marking.remark"));
        }
        double credit = within(score, points) == points ? 1 : score / points;
        String student = db.one(
                        String.class,
                        "SELECT account_id FROM submission WHERE id = ? AND question_id = ?",
                        submission,
                        question.id())
                .orElseThrow(() -> RefusalException.notFound(Message.of("not-found.submission")));
        change(
                set,
                student,
                () -> db.update(
                        "UPDATE submission SET credit = ?, verdict = 'marked', remark = ? WHERE id = ?",
                        credit,
                        remark.strip(),
                        submission));
    }

    /** Makes a change that bears on one student's scores, or with no {@code account} on anyone's. */
    private void change(StoredSet set, @Nullable String account, Runnable work) {
        db.change(() -> {
            work.run();
            events.publishEvent(new ScoresChangedEvent(set.id(), account));
        });
    }

    private static double within(double score, double most) {
        if (!(score >= 0 && score <= most)) {
            throw RefusalException.badField("score", Message.of("marking.score-range", Decimals.format(most)));
        }
        return score;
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
            change(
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
                        .flatMap(now ->
                                now.mark(submissions.response(submission)).done())
                        .filter(feedback -> !feedback.unmarked())
                        .map(submission::regraded);
    }
}
