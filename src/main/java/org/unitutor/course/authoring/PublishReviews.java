package org.unitutor.course.authoring;

import static java.util.Objects.requireNonNull;

import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.unitutor.course.Course;
import org.unitutor.engine.display.Message;
import org.unitutor.exercise.file.ProblemSetFile;
import org.unitutor.exercise.spec.Policy;
import org.unitutor.exercise.spec.QuestionSpec;
import org.unitutor.storage.Database;

/** Works out what an instructor should know before a text is published. */
@Service
final class PublishReviews {
    /** A condition on a row called {@code work}. It takes the course's id. */
    static final String BY_A_STUDENT =
            "NOT EXISTS (SELECT 1 FROM enrolment WHERE course_id = ? AND enrolment.account_id = work.account_id AND teaches)";

    /**
     * What publishing would do.
     *
     * @param closed the set would be closed at once
     * @param newDates its due date or its terms for late work differ from those that were last published
     * @param changed the questions that students have answered and that would be marked differently
     */
    record PublishReview(List<Message> warnings, boolean closed, boolean newDates, List<StoredQuestion> changed) {}

    private record ExtendedStudent(
            String accountId,
            @Nullable String due,
            int attempts,
            int minutes,
            @Nullable Long startedAt) {}

    private final Database db;
    private final ProblemSets sets;
    private final SetDrafts drafts;
    private final Clock clock;

    PublishReviews(Database db, ProblemSets sets, SetDrafts drafts, Clock clock) {
        this.db = db;
        this.sets = sets;
        this.drafts = drafts;
        this.clock = clock;
    }

    /** {@code questions} are those of the file that are sound. */
    PublishReview of(Course course, String slug, ProblemSetFile file, List<QuestionSpec> questions) {
        Policy policy = file.policy();
        Optional<StoredSet> stored = sets.find(course, slug);
        boolean newDates = drafts.source(course, slug)
                .map(source -> new ProblemSetFile(source, Integer.MAX_VALUE).policy())
                .filter(before -> sameDates(course, before, policy))
                .isEmpty();
        Deadline deadline = deadline(course, policy);
        List<StoredQuestion> changed =
                stored.map(set -> changed(set, file, questions)).orElse(List.of());
        List<Message> warnings = new ArrayList<>();
        if (deadline.overdue()) {
            boolean waits = stored.filter(set -> (newDates || !set.released()) && extensionRuns(set, deadline))
                    .isPresent();
            warnings.add(pastDue(deadline, waits));
        }
        warnings.addAll(file.warnings());
        changed.forEach(question -> warnings.add(Message.of("warning.changed", question.title(), question.name())));
        return new PublishReview(warnings, deadline.closed(), newDates, changed);
    }

    /** The terms at this moment, for a student who has no extension and has not started. */
    Deadline deadline(Course course, Policy policy) {
        return Deadline.of(course, policy, Optional.empty(), Optional.empty(), clock.instant());
    }

    private boolean sameDates(Course course, Policy before, Policy after) {
        Deadline one = deadline(course, before);
        Deadline other = deadline(course, after);
        return Objects.equals(one.due(), other.due()) && Objects.equals(one.closes(), other.closes());
    }

    private static Message pastDue(Deadline deadline, boolean extensionRuns) {
        Policy policy = deadline.policy();
        Message state = deadline.closed()
                ? Message.of("warning.closed", deadline.course().show(requireNonNull(deadline.closes())))
                : Message.of("warning.overdue", deadline.course().show(requireNonNull(deadline.due())));
        if (policy.reveal() == Policy.RevealRule.NEVER || (policy.afterClose() && !deadline.closed())) {
            return state;
        }
        if (extensionRuns && (policy.afterClose() || policy.reveal() == Policy.RevealRule.AFTER_DUE)) {
            return Message.of("warning.solutions-wait", state);
        }
        return deadline.closed() || policy.reveal() == Policy.RevealRule.ALWAYS
                ? Message.of("warning.solutions-show", state)
                : Message.of("warning.solutions-show-finished", state);
    }

    private boolean extensionRuns(StoredSet set, Deadline usual) {
        return db
                .list(
                        ExtendedStudent.class,
                        "SELECT account_id, due, attempts, minutes, started_at FROM extension LEFT JOIN set_start USING (set_id, account_id) JOIN enrolment USING (account_id) WHERE set_id = ? AND course_id = ? AND NOT teaches",
                        set.id(),
                        set.course().id())
                .stream()
                .map(row -> Deadline.of(
                        set.course(),
                        usual.policy(),
                        Optional.of(new Deadline.Extension(row.accountId, row.due, row.attempts, row.minutes)),
                        Optional.ofNullable(row.startedAt).map(Instant::ofEpochMilli),
                        usual.now()))
                .anyMatch(own -> !own.closed() && (usual.policy().afterClose() || !own.overdue()));
    }

    private List<StoredQuestion> changed(StoredSet set, ProblemSetFile file, List<QuestionSpec> questions) {
        List<String> answered = db.list(
                String.class,
                "SELECT id FROM question WHERE set_id = ? AND EXISTS (SELECT 1 FROM submission work WHERE question_id = question.id AND "
                        + BY_A_STUDENT + ")",
                set.id(),
                set.course().id());
        Map<String, QuestionSpec> before = sets.everyQuestion(set.id()).stream()
                .filter(question -> answered.contains(question.id()))
                .collect(Collectors.toMap(StoredQuestion::name, StoredQuestion::spec));
        return questions.stream()
                .filter(spec ->
                        !before.getOrDefault(spec.id(), spec).markingKeys().equals(spec.markingKeys()))
                .map(spec -> StoredQuestion.in(file, spec))
                .toList();
    }
}
