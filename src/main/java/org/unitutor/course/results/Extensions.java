package org.unitutor.course.results;

import java.time.ZoneId;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.unitutor.course.Marker;
import org.unitutor.course.Members;
import org.unitutor.course.authoring.Deadline;
import org.unitutor.course.authoring.StoredSet;
import org.unitutor.course.work.WorkReader;
import org.unitutor.engine.display.Message;
import org.unitutor.exercise.spec.DateTimeText;
import org.unitutor.exercise.spec.InvalidValueException;
import org.unitutor.storage.Database;
import org.unitutor.web.error.RefusalException;
import org.unitutor.web.form.RequestFields;

/** Gives one student a later due date, more attempts or more minutes. */
@Service
class Extensions {
    /** A week. */
    private static final int MOST_MINUTES = 10_080;

    private final Database db;
    private final Members members;
    private final WorkReader works;
    private final ScoreAdjustments adjustments;

    Extensions(Database db, Members members, WorkReader works, ScoreAdjustments adjustments) {
        this.db = db;
        this.members = members;
        this.works = works;
        this.adjustments = adjustments;
    }

    static Deadline.Extension none(String account) {
        return new Deadline.Extension(account, null, 0, 0);
    }

    static boolean grants(Deadline.Extension extension) {
        return !extension.equals(none(extension.accountId()));
    }

    /** Replaces the student's extension by what {@code edit} makes of it. One that grants nothing is taken back. */
    void change(Marker marker, StoredSet set, String account, UnaryOperator<Deadline.Extension> edit) {
        String student = members.get(set.course(), account).id();
        ScoreAdjustments.requireAnother(marker, student);
        // Reading hands in the saved work of a set that has closed, which must happen on the terms that it closed on.
        works.ofSet(set, List.of(student));
        // The class's feedback waits for the last extension, so everyone's scores may be shown or withheld by this.
        adjustments.change(set, null, () -> {
            Deadline.Extension old = db.one(
                            Deadline.Extension.class,
                            "SELECT account_id, due, attempts, minutes FROM extension WHERE set_id = ? AND account_id = ?",
                            set.id(),
                            student)
                    .orElse(none(student));
            Deadline.Extension next = checked(set, old, edit.apply(old));
            db.update("DELETE FROM extension WHERE set_id = ? AND account_id = ?", set.id(), student);
            if (grants(next)) {
                db.update(
                        "INSERT INTO extension (set_id, account_id, due, attempts, minutes) VALUES (?, ?, ?, ?, ?)",
                        set.id(),
                        student,
                        next.due(),
                        next.attempts(),
                        next.minutes());
            }
        });
    }

    /** A part that stays as it was is not refused, even if the set has changed since it was given. */
    private static Deadline.Extension checked(StoredSet set, Deadline.Extension old, Deadline.Extension wanted) {
        String due = moment(wanted.due());
        String usual = set.terms().due();
        ZoneId zone = set.course().zone();
        if (due != null
                && !due.equals(old.due())
                && (usual == null || DateTimeText.in(zone, due).isBefore(DateTimeText.in(zone, usual)))) {
            throw RefusalException.badField("due", Message.of("marking.early-extension"));
        }
        int minutes = RequestFields.between("minutes", wanted.minutes(), 0, MOST_MINUTES);
        if (minutes > 0
                && minutes != old.minutes()
                && usual == null
                && set.terms().minutes() == null) {
            throw RefusalException.badField("minutes", Message.of("marking.no-time-to-extend"));
        }
        return new Deadline.Extension(
                old.accountId(), due, RequestFields.between("attempts", wanted.attempts(), 0, 1_000), minutes);
    }

    private static @Nullable String moment(@Nullable String due) {
        try {
            return due == null || due.isBlank() ? null : DateTimeText.parse(due, true);
        } catch (InvalidValueException wrong) {
            throw RefusalException.badField("due", wrong.about("due"));
        }
    }
}
