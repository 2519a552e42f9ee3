package org.unitutor.course.work;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.unitutor.course.authoring.Deadline;
import org.unitutor.course.authoring.ProblemSets;
import org.unitutor.course.authoring.StoredQuestion;
import org.unitutor.engine.report.MoveText;
import org.unitutor.exercise.DerivationTask;
import org.unitutor.exercise.MoveEncoding;
import org.unitutor.exercise.Question;
import org.unitutor.exercise.StudentResponse;
import org.unitutor.storage.Database;

/**
 * Hands saved work in once waiting longer would cost the student something: when the set closes for them, and also at the
 * due date if late work is taken. Each piece is handed in once, however many servers look.
 */
@Service
final class AutomaticHandIn {
    /** One that was saved by an earlier release has no version, timeliness or time. */
    private record WaitingWork(
            String questionId,
            String accountId,
            String response,
            @Nullable Integer version,
            @Nullable String variant,
            @Nullable Double timeliness,
            @Nullable Long savedAt) {}

    private final Database db;
    private final ProblemSets sets;
    private final Variants variants;
    private final SubmissionStore store;

    AutomaticHandIn(Database db, ProblemSets sets, Variants variants, SubmissionStore store) {
        this.db = db;
        this.sets = sets;
        this.variants = variants;
        this.store = store;
    }

    void handInOverdue(ClassDeadlines terms) {
        List<WaitingWork> overdue = db
                .list(
                        WaitingWork.class,
                        "SELECT question_id, account_id, response, saved_work.version, variant, timeliness, saved_at FROM saved_work JOIN question ON question.id = question_id WHERE set_id = ? AND waiting AND place IS NOT NULL"
                                + terms.students().condition(),
                        terms.students().after(terms.set().id()))
                .stream()
                .filter(work -> work.timeliness == null || timeliness(terms, work) < work.timeliness)
                .toList();
        if (overdue.isEmpty()) {
            return;
        }
        for (StoredQuestion question : sets.questions(terms.set())) {
            for (WaitingWork work : overdue) {
                if (!work.questionId.equals(question.id())) {
                    continue;
                }
                if (work.timeliness == null) {
                    date(terms, question, work);
                } else {
                    handIn(terms, question, work);
                }
            }
        }
    }

    private static double timeliness(ClassDeadlines terms, WaitingWork work) {
        Deadline deadline = terms.deadline(work.accountId);
        return deadline.timeliness(deadline.now());
    }

    /** It counts as saved now. So an upgrade changes no score in a set that had closed before it. */
    private void date(ClassDeadlines terms, StoredQuestion question, WaitingWork work) {
        Deadline deadline = terms.deadline(work.accountId);
        db.update(
                "UPDATE saved_work SET waiting = ?, version = ?, variant = ?, timeliness = ?, saved_at = ? WHERE question_id = ? AND account_id = ? AND saved_at IS NULL",
                !deadline.closed(),
                question.version(),
                variants.variant(question, work.accountId),
                timeliness(terms, work),
                deadline.now().toEpochMilli(),
                question.id(),
                work.accountId);
    }

    private void handIn(ClassDeadlines terms, StoredQuestion stored, WaitingWork saved) {
        int version = requireNonNull(saved.version);
        Question question = variants.asOf(stored, version, saved.variant, saved.accountId);
        Optional<DerivationTask> derivation = question.requiredDerivation();
        StudentResponse typed = store.read(saved.response);
        StudentResponse response = derivation
                .map(task -> finishedRows(task, MoveEncoding.moves(typed)))
                .orElse(typed);
        boolean blank = response.isBlank();
        SubmissionStore.Entry entry = new SubmissionStore.Entry(
                version,
                saved.variant,
                store.written(response),
                blank ? Optional.empty() : question.mark(response).done(),
                Instant.ofEpochMilli(requireNonNull(saved.savedAt)),
                requireNonNull(saved.timeliness),
                true);
        db.change(() -> {
            QuestionWork work = new QuestionWork(
                    stored,
                    terms.deadline(saved.accountId),
                    terms.release(),
                    store.lock(stored, saved.accountId),
                    null);
            // An answer that was being changed when the time ran out must not replace one that the student stood by.
            boolean wanted =
                    derivation.isPresent() || work.submissions().stream().allMatch(Submission::automatic);
            boolean known = work.counted().stream()
                    .anyMatch(earlier -> earlier.response().equals(entry.response()) && earlier.version() == version);
            if (claim(saved) && wanted && !blank && !known && !work.exhausted()) {
                store.add(terms.set(), saved.accountId, work, entry, null);
            }
        });
    }

    /** Without a last row that cannot be read, which the student was still typing. */
    private static StudentResponse finishedRows(DerivationTask task, List<MoveText> moves) {
        boolean cutShort = task.progress(moves)
                .fold(progress -> false, fault -> fault.move().orElse(-1) == moves.size() - 1);
        return MoveEncoding.response(cutShort && !moves.isEmpty() ? moves.subList(0, moves.size() - 1) : moves);
    }

    /** False if another server has handed it in, or the student has saved again. */
    private boolean claim(WaitingWork saved) {
        return db.update(
                        "UPDATE saved_work SET waiting = FALSE WHERE question_id = ? AND account_id = ? AND waiting AND saved_at = ? AND response = ?",
                        saved.questionId,
                        saved.accountId,
                        saved.savedAt,
                        saved.response)
                == 1;
    }
}
