package org.unitutor.course.results;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.unitutor.course.Marker;
import org.unitutor.course.Members;
import org.unitutor.course.ScoresChangedEvent;
import org.unitutor.course.authoring.StoredQuestion;
import org.unitutor.course.authoring.StoredSet;
import org.unitutor.engine.display.Message;
import org.unitutor.render.Decimals;
import org.unitutor.storage.Database;
import org.unitutor.web.error.RefusalException;

/** Marks, overrides and full credit. None of them touches what a student wrote. */
@Service
class ScoreAdjustments {
    private final Database db;
    private final ApplicationEventPublisher events;
    private final Members members;
    private final CourseResults results;

    ScoreAdjustments(Database db, Members members, CourseResults results, ApplicationEventPublisher events) {
        this.events = events;
        this.db = db;
        this.members = members;
        this.results = results;
    }

    /** A null score takes the override back. */
    void override(Marker marker, StoredSet set, StoredQuestion question, String account, @Nullable Double score) {
        String student = members.get(set.course(), account).id();
        requireAnother(marker, student);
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

    Optional<Double> overrideOf(StoredQuestion question, String account) {
        return db.one(
                Double.class,
                "SELECT score FROM score_override WHERE question_id = ? AND account_id = ?",
                question.id(),
                account);
    }

    /** Marks all of these submissions by hand, or none. The score is in points, before any deduction for lateness. */
    void mark(
            Marker marker,
            StoredSet set,
            StoredQuestion question,
            List<String> submissions,
            double score,
            String remark) {
        double points = question.spec().worth();
        if (remark.length() > 5_000 || remark.indexOf('\0') >= 0) {
            throw RefusalException.badField("remark", Message.of("marking.remark"));
        }
        double credit = within(score, points) == points ? 1 : score / points;
        exclusively(set, () -> {
            for (String id : submissions) {
                String student = results.submission(question, id).accountId();
                requireAnother(marker, student);
                db.update(
                        "UPDATE submission SET credit = ?, verdict = 'marked', remark = ? WHERE id = ?",
                        credit,
                        remark.strip(),
                        id);
                events.publishEvent(new ScoresChangedEvent(set.id(), student));
            }
        });
    }

    /** Gives every student the question's points, or takes that back. Their own scores are kept underneath. */
    void fullCredit(StoredSet set, StoredQuestion question, boolean given) {
        change(set, null, () -> db.update("UPDATE question SET full_credit = ? WHERE id = ?", given, question.id()));
    }

    /** Makes a change that bears on one student's scores, or with no {@code account} on anyone's. */
    void change(StoredSet set, @Nullable String account, Runnable work) {
        exclusively(set, () -> {
            work.run();
            events.publishEvent(new ScoresChangedEvent(set.id(), account));
        });
    }

    /** Does all of the work or none of it, while the set's other markers wait. */
    void exclusively(StoredSet set, Runnable work) {
        db.change(() -> {
            db.lock("problem_set", set.id());
            work.run();
        });
    }

    /** A student who becomes an assistant still has their work in the course. */
    static void requireAnother(Marker marker, String student) {
        if (marker.membership().account().id().equals(student)) {
            throw RefusalException.forbidden(Message.of("marking.own"));
        }
    }

    private static double within(double score, double most) {
        if (!(score >= 0 && score <= most)) {
            throw RefusalException.badField("score", Message.of("marking.score-range", Decimals.format(most)));
        }
        return score;
    }
}
