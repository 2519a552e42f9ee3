package org.unitutor.course.taking;

import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.unitutor.course.work.QuestionWork;
import org.unitutor.course.work.Submission;
import org.unitutor.course.work.SubmissionStore;
import org.unitutor.course.work.Variants;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.tutor.Reply;
import org.unitutor.exercise.Feedback;
import org.unitutor.exercise.Question;
import org.unitutor.exercise.StudentResponse;
import org.unitutor.storage.Database;
import org.unitutor.storage.RandomKeys;
import org.unitutor.web.error.RefusalException;

/** Takes work in. Once a call here has returned, the work is on the disk. */
@Service
final class Submissions {
    /** {@code assigned} has the work as it stands after this submission, and {@code feedback} what the student may be told. */
    record SubmissionReceipt(AssignedQuestion assigned, Submission submission, Feedback feedback) {}

    private final Database db;
    private final SubmissionStore store;
    private final SavedWork saved;
    private final Variants variants;

    Submissions(Database db, SubmissionStore store, SavedWork saved, Variants variants) {
        this.db = db;
        this.store = store;
        this.saved = saved;
        this.variants = variants;
    }

    /**
     * Marks a response and stores it. Text that cannot be read costs no attempt, and neither does a retry: a key that has
     * been used gets its first submission back, even after the deadline.
     */
    Reply<SubmissionReceipt> submit(AssignedQuestion assigned, StudentResponse response, @Nullable String key) {
        String written = store.written(response);
        Optional<Submission> earlier = earlier(assigned, key, written);
        if (earlier.isPresent()) {
            return again(assigned, earlier.get(), response);
        }
        Question question = assigned.question();
        if (assigned.withheld()) {
            return question.receive(response)
                    .map(told ->
                            add(assigned, written, key, question.mark(response).done(), told));
        }
        return question.mark(response).map(feedback -> add(assigned, written, key, Optional.of(feedback), feedback));
    }

    /**
     * On a page the key is the response itself, so a double click or a reload is never a second attempt. Where the last
     * answer counts, going back to an earlier one is a new attempt.
     */
    Reply<SubmissionReceipt> submitOnce(AssignedQuestion assigned, StudentResponse response) {
        String written = store.written(response);
        String key = "page " + assigned.stored().version() + " " + RandomKeys.hash(written);
        QuestionWork work = assigned.questionWork();
        if (!assigned.set().terms().afterClose()) {
            return submit(assigned, response, key);
        }
        return work.last()
                .filter(last -> last.response().equals(written)
                        && last.version() == assigned.stored().version())
                .map(last -> again(assigned, last, response))
                .orElseGet(() -> submit(
                        assigned, response, key + " " + work.submissions().size()));
    }

    private Reply<SubmissionReceipt> again(AssignedQuestion assigned, Submission first, StudentResponse response) {
        Question answered = variants.answered(assigned.stored(), first);
        // A retry may have read the student's work just before the first try was stored.
        QuestionWork work = assigned.questionWork();
        AssignedQuestion current =
                work.submissions().size() < first.attempt() ? assigned.with(work.and(first)) : assigned;
        return (assigned.withheld() ? answered.receive(response) : answered.mark(response))
                .map(told -> receipt(current, first, told));
    }

    /** Attempts are counted again under the lock, since another request of the same student may have come between. */
    private SubmissionReceipt add(
            AssignedQuestion assigned, String written, @Nullable String key, Optional<Feedback> marked, Feedback told) {
        return db.write(() -> {
            QuestionWork work = assigned.questionWork().with(store.lock(assigned.stored(), assigned.account()));
            AssignedQuestion current = assigned.with(work);
            boolean overtaken = work.submissions().size()
                    != assigned.questionWork().submissions().size();
            Optional<Submission> twin = overtaken ? earlier(current, key, written) : Optional.empty();
            if (twin.isPresent()) {
                return receipt(current, twin.get(), told);
            }
            current.requireOpen();
            Instant now = work.deadline().now();
            Submission submission = store.add(
                    assigned.set(),
                    assigned.account(),
                    work,
                    new SubmissionStore.Entry(
                            assigned.stored().version(),
                            assigned.variant(),
                            written,
                            marked,
                            now,
                            work.deadline().timeliness(now),
                            false),
                    key);
            if (submission.replaceable()) {
                saved.replace(assigned, written);
            }
            return receipt(current.with(work.and(submission)), submission, told);
        });
    }

    private static SubmissionReceipt receipt(AssignedQuestion assigned, Submission submission, Feedback told) {
        return new SubmissionReceipt(assigned, submission, assigned.visibleFeedback(told));
    }

    private Optional<Submission> earlier(AssignedQuestion assigned, @Nullable String key, String written) {
        Optional<Submission> earlier =
                key == null ? Optional.empty() : store.withKey(assigned.stored(), assigned.account(), key);
        if (earlier.filter(submission -> !submission.response().equals(written)).isPresent()) {
            throw RefusalException.conflict(Message.of("submission.key-reused"));
        }
        return earlier;
    }
}
