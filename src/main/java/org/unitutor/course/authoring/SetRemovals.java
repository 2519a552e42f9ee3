package org.unitutor.course.authoring;

import org.springframework.stereotype.Service;
import org.unitutor.course.Teacher;
import org.unitutor.engine.display.Message;
import org.unitutor.storage.Database;
import org.unitutor.web.error.RefusalException;

/** Takes back a draft, a publication or a whole set. None of these loses a student's work. */
@Service
final class SetRemovals {
    private final Database db;
    private final ProblemSets sets;
    private final SetDrafts drafts;

    SetRemovals(Database db, ProblemSets sets, SetDrafts drafts) {
        this.db = db;
        this.sets = sets;
        this.drafts = drafts;
    }

    /**
     * Goes back to the text that was last published.
     *
     * @return false if there is none, in which case the set was only its draft, and is gone
     */
    boolean discardDraft(Teacher teacher, String slug) {
        return db.write(() -> {
            StoredSet set = locked(teacher, slug);
            boolean remains = drafts.source(teacher.course(), slug).isPresent();
            db.update(
                    remains
                            ? "UPDATE problem_set SET draft = NULL, editor = NULL WHERE id = ?"
                            : "DELETE FROM problem_set WHERE id = ?",
                    set.id());
            return remains;
        });
    }

    /** A set without a policy is hidden from students. Its text, its questions and all work stay. */
    void unpublish(Teacher teacher, String slug) {
        db.change(() -> db.update(
                "UPDATE problem_set SET policy = NULL WHERE id = ?",
                locked(teacher, slug).id()));
    }

    void delete(Teacher teacher, String slug) {
        db.change(() -> {
            StoredSet set = locked(teacher, slug);
            String byAStudent = "AND " + PublishReviews.BY_A_STUDENT;
            if (has("submission", "", set.id())) {
                throw RefusalException.conflict(Message.of("set.has-work"));
            }
            if (has("saved_work", byAStudent, set.id(), set.course().id())) {
                throw RefusalException.conflict(Message.of("set.has-saved-work"));
            }
            if (has("score_override", byAStudent, set.id(), set.course().id())) {
                throw RefusalException.conflict(Message.of("set.has-overrides"));
            }
            db.update("DELETE FROM problem_set WHERE id = ?", set.id());
        });
    }

    private boolean has(String table, String condition, Object... args) {
        return db.one(
                        String.class,
                        "SELECT question_id FROM %s work JOIN question ON question.id = question_id WHERE set_id = ? %s LIMIT 1"
                                .formatted(table, condition),
                        args)
                .isPresent();
    }

    private StoredSet locked(Teacher teacher, String slug) {
        StoredSet set = sets.get(teacher.course(), slug);
        db.lock("problem_set", set.id());
        return set;
    }
}
