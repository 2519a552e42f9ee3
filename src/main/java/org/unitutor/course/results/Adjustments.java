package org.unitutor.course.results;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.unitutor.course.Members;
import org.unitutor.course.ScoresChanged;
import org.unitutor.course.authoring.StoredQuestion;
import org.unitutor.course.authoring.StoredSet;
import org.unitutor.course.taking.Ledger;
import org.unitutor.course.taking.Papers;
import org.unitutor.course.taking.Submission;
import org.unitutor.course.taking.Submissions;
import org.unitutor.course.taking.Tally;
import org.unitutor.exercise.spec.When;
import org.unitutor.render.Decimals;
import org.unitutor.storage.Database;
import org.unitutor.web.error.Refusal;
import org.unitutor.web.form.Fields;

/** What an instructor may change about scores and terms. None of it touches what a student wrote. */
@Service
class Adjustments {
    /** A student whose score a regrade changes. */
    record Change(String username, String name, double before, double after) {}

    private record Regraded(
            Submission made, String verdict, @Nullable String mistake) {}

    private final Database db;
    private final ApplicationEventPublisher events;
    private final Members members;
    private final Results results;
    private final Papers papers;
    private final Submissions submissions;

    Adjustments(
            Database db,
            Members members,
            Results results,
            Papers papers,
            Submissions submissions,
            ApplicationEventPublisher events) {
        this.events = events;
        this.db = db;
        this.members = members;
        this.results = results;
        this.papers = papers;
        this.submissions = submissions;
    }

    /** With no date and no attempts, the extension is taken back. */
    void extend(StoredSet set, String account, @Nullable String due, int attempts) {
        String moment;
        try {
            moment = due == null || due.isBlank() ? null : When.parse(due, true);
        } catch (IllegalArgumentException wrong) {
            throw Refusal.badField("due", "“due” " + wrong.getMessage());
        }
        String usual = requireNonNull(set.policy()).due();
        if (moment != null
                && (usual == null
                        || When.in(set.course().zone(), moment)
                                .isBefore(When.in(set.course().zone(), usual)))) {
            throw Refusal.badField(
                    "due", "An extension needs a set with a due date, and must not be earlier than that.");
        }
        change(
                set,
                account,
                () -> db.update(
                        "INSERT INTO extension (set_id, account_id, due, attempts) VALUES (?, ?, ?, ?) ON CONFLICT (set_id, account_id) DO UPDATE SET due = excluded.due, attempts = excluded.attempts",
                        set.id(),
                        members.get(set.course(), account).id(),
                        moment,
                        Fields.between("attempts", attempts, 0, 1_000)));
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
            throw Refusal.badField("remark", "A remark is text of at most 5,000 characters.");
        }
        double credit = within(score, points) == points ? 1 : score / points;
        String student = db.one(
                        String.class,
                        "SELECT account_id FROM submission WHERE id = ? AND question_id = ?",
                        submission,
                        question.id())
                .orElseThrow(() -> Refusal.notFound("submission to this question"));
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
            events.publishEvent(new ScoresChanged(set.id(), account));
        });
    }

    private static double within(double score, double most) {
        if (!(score >= 0 && score <= most)) {
            throw Refusal.badField("score", "The score must be from 0 to " + Decimals.format(most) + ".");
        }
        return score;
    }

    /**
     * Checks every submission again, against the question as it now stands. What was marked by hand is left alone.
     *
     * @param mayFall whether a submission can lose credit
     * @param apply false for a preview, which changes no score
     */
    List<Change> regrade(StoredSet set, StoredQuestion question, boolean mayFall, boolean apply) {
        Ledger ledger = Ledger.ofQuestion(db, set, question);
        List<Change> changes = new ArrayList<>();
        List<Regraded> changed = new ArrayList<>();
        for (Members.Member student : results.students(set.course())) {
            Tally before = ledger.tally(question, student.id());
            List<Submission> after = new ArrayList<>();
            for (Submission made : before.submissions()) {
                Optional<Regraded> regraded = again(question, made)
                        .filter(now ->
                                mayFall || requireNonNull(now.made.credit()) >= requireNonNullElse(made.credit(), 0.0));
                regraded.ifPresent(changed::add);
                after.add(regraded.map(Regraded::made).orElse(made));
            }
            double score = new Tally(before.points(), before.deadline(), after, before.override()).score();
            if (score != before.score()) {
                changes.add(new Change(student.username(), student.name(), before.score(), score));
            }
        }
        if (apply) {
            change(
                    set,
                    null,
                    () -> changed.forEach(now -> db.update(
                            "UPDATE submission SET credit = ?, verdict = ?, mistake = ?, regraded_version = ? WHERE id = ? AND verdict <> 'marked'",
                            now.made.credit(),
                            now.verdict,
                            now.mistake,
                            question.version(),
                            now.made.id())));
        }
        return changes;
    }

    /** What cannot be read as an answer to the new question is never called wrong, and keeps its credit. */
    private Optional<Regraded> again(StoredQuestion question, Submission made) {
        return made.byHand()
                ? Optional.empty()
                : papers.current(question, made)
                        .flatMap(now -> now.mark(submissions.response(made)).done())
                        .filter(feedback -> !feedback.unmarked())
                        .map(feedback ->
                                new Regraded(made.credited(feedback.credit()), feedback.verdict(), feedback.mistake()));
    }
}
