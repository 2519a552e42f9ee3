package org.unitutor.course.taking;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.springframework.stereotype.Service;
import org.unitutor.course.authoring.Deadline;
import org.unitutor.course.work.SubmissionStore;
import org.unitutor.engine.report.MoveText;
import org.unitutor.exercise.MoveEncoding;
import org.unitutor.exercise.StudentResponse;
import org.unitutor.storage.Database;

/** Keeps the rows of a derivation that is under way, and in an exam the answers that are typed and not yet handed in. */
@Service
final class SavedWork {
    private final Database db;
    private final SubmissionStore store;

    SavedWork(Database db, SubmissionStore store) {
        this.db = db;
        this.store = store;
    }

    /** What is saved while an answer would be taken waits to be handed in at the close. The rest is only practice. */
    void save(AssignedQuestion assigned, StudentResponse response) {
        write(assigned, store.written(response), assigned.open());
    }

    /** Where the last answer counts, one that is handed in takes the place of what was saved before it. */
    void replace(AssignedQuestion assigned, String handedIn) {
        write(assigned, handedIn, false);
    }

    private void write(AssignedQuestion assigned, String response, boolean waiting) {
        Deadline deadline = assigned.questionWork().deadline();
        db.update(
                """
                INSERT INTO saved_work (question_id, account_id, response, waiting, version, variant, timeliness, saved_at)
                VALUES (?, ?, ?, ?, ?, ?, ?, ?)
                ON CONFLICT (account_id, question_id) DO UPDATE SET response = excluded.response, waiting = excluded.waiting,
                  version = excluded.version, variant = excluded.variant, timeliness = excluded.timeliness, saved_at = excluded.saved_at""",
                assigned.stored().id(),
                assigned.account(),
                response,
                waiting,
                assigned.stored().version(),
                assigned.variant(),
                deadline.timeliness(deadline.now()),
                deadline.now().toEpochMilli());
    }

    Optional<StudentResponse> of(AssignedQuestion assigned) {
        return db.one(
                        String.class,
                        "SELECT response FROM saved_work WHERE question_id = ? AND account_id = ?",
                        assigned.stored().id(),
                        assigned.account())
                .map(store::read);
    }

    List<MoveText> moves(AssignedQuestion assigned) {
        return of(assigned).map(MoveEncoding::moves).orElse(List.of());
    }

    /** Whether something is saved that is not what was last handed in. */
    boolean differsFromLast(AssignedQuestion assigned) {
        Optional<StudentResponse> handedIn = assigned.questionWork().last().map(store::response);
        return of(assigned)
                .map(kept -> assigned.answeredByMoves() ? MoveEncoding.response(MoveEncoding.moves(kept)) : kept)
                .filter(kept -> handedIn.isPresent() ? !kept.equals(handedIn.get()) : !kept.isBlank())
                .isPresent();
    }

    /** What the question's boxes start with: the student's latest text, or after the close the text that was marked. */
    StudentResponse latest(AssignedQuestion assigned) {
        Optional<StudentResponse> handedIn = assigned.questionWork().last().map(store::response);
        boolean savedIsNewest = (assigned.set().terms().afterClose() && assigned.open()) || handedIn.isEmpty();
        return (assigned.savesAnswers() && savedIsNewest ? of(assigned).or(() -> handedIn) : handedIn)
                .orElse(new StudentResponse(Map.of()));
    }
}
