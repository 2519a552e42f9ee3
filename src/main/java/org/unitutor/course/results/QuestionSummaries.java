package org.unitutor.course.results;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.unitutor.course.Members;
import org.unitutor.course.authoring.ProblemSets;
import org.unitutor.course.authoring.StoredQuestion;
import org.unitutor.course.authoring.StoredSet;
import org.unitutor.course.work.SetWork;
import org.unitutor.course.work.Submission;
import org.unitutor.course.work.SubmissionStore;
import org.unitutor.course.work.WorkReader;
import org.unitutor.engine.tutor.Tutor;
import org.unitutor.exercise.InputField;
import org.unitutor.exercise.StudentResponse;
import org.unitutor.render.Typesetter;

/** Sums up how a class has done on one question. An answer that a later one has replaced is left out. */
@Service
class QuestionSummaries {
    /** How many students went wrong in one way. It is a named mistake, or else a verdict. */
    @Schema(name = "Bar")
    record MistakeCount(String id, boolean mistake, int students) {}

    @Schema(name = "Unmarked")
    record UnmarkedAnswer(String submission, String username, String name, String answer) {}

    @Schema(name = "QuestionResults")
    record QuestionResults(
            int students,
            int tried,
            int right,

            @Schema(description = "api.question-results.mistakes")
            List<MistakeCount> mistakes,

            List<UnmarkedAnswer> unmarked,

            @Schema(description = "api.question-results.groups")
            List<AnswerGroup> groups,

            @Schema(description = "api.question-results.picks")
            List<AnswerGrouper.PickCount> picks,

            @Schema(description = "api.question-results.full-credit")
            boolean fullCredit) {
        /** The length of a full bar. A student whose rows were refused may have handed nothing in. */
        public int scale() {
            return Math.max(1, Math.max(tried, mistakes.isEmpty() ? 0 : mistakes.get(0).students));
        }
    }

    private record WayOfErring(String id, boolean mistake) {
        static WayOfErring of(String verdict, @Nullable String mistake) {
            return new WayOfErring(requireNonNullElse(mistake, verdict), mistake != null);
        }
    }

    private final WorkReader works;
    private final ProblemSets sets;
    private final CourseResults results;
    private final SubmissionStore store;
    private final RowRecords rows;
    private final Tutor tutor;
    private final Typesetter typeset;

    QuestionSummaries(
            WorkReader works,
            ProblemSets sets,
            CourseResults results,
            SubmissionStore store,
            RowRecords rows,
            Tutor tutor,
            Typesetter typeset) {
        this.works = works;
        this.sets = sets;
        this.results = results;
        this.store = store;
        this.rows = rows;
        this.tutor = tutor;
        this.typeset = typeset;
    }

    QuestionResults of(StoredSet set, StoredQuestion question) {
        SetWork setWork = works.ofQuestion(set, question);
        List<Members.CourseMember> students = results.students(set.course());
        AnswerGrouper grouper =
                new AnswerGrouper(set, question, version -> sets.version(question, version), tutor, typeset);
        Map<String, List<Submission>> counted = new HashMap<>();
        List<UnmarkedAnswer> unmarked = new ArrayList<>();
        for (Members.CourseMember student : students) {
            List<Submission> own = setWork.questionWork(question, student.id()).counted();
            counted.put(student.id(), own);
            for (Submission submission : own) {
                StudentResponse response = store.response(submission);
                grouper.add(student, submission, response);
                if (submission.credit() == null) {
                    unmarked.add(new UnmarkedAnswer(
                            submission.id(), student.username(), student.name(), response.text(InputField.ANSWER)));
                }
            }
        }
        return new QuestionResults(
                students.size(),
                withAny(counted, submission -> true),
                withAny(counted, submission -> Objects.equals(submission.credit(), 1.0)),
                mistakes(question, counted),
                unmarked,
                grouper.groups(),
                grouper.picks(),
                question.fullCredit());
    }

    private static int withAny(Map<String, List<Submission>> byStudent, Predicate<Submission> wanted) {
        return (int) byStudent.values().stream()
                .filter(own -> own.stream().anyMatch(wanted))
                .count();
    }

    /** A student counts once for each way in which they went wrong, however often, in a refused row or in an answer. */
    private List<MistakeCount> mistakes(StoredQuestion question, Map<String, List<Submission>> byStudent) {
        Map<WayOfErring, Set<String>> erring = new HashMap<>();
        BiConsumer<WayOfErring, String> count = (way, student) ->
                erring.computeIfAbsent(way, unused -> new HashSet<>()).add(student);
        byStudent.values().stream()
                .flatMap(List::stream)
                .filter(one -> requireNonNullElse(one.credit(), 1.0) < 1)
                .forEach(one -> count.accept(WayOfErring.of(one.verdict(), one.mistake()), one.accountId()));
        rows.refused(question).stream()
                .filter(row -> byStudent.containsKey(row.accountId()))
                .forEach(row -> count.accept(WayOfErring.of(row.verdict(), row.mistake()), row.accountId()));
        return erring.entrySet().stream()
                .map(way -> new MistakeCount(
                        way.getKey().id, way.getKey().mistake, way.getValue().size()))
                .sorted(Comparator.comparing(MistakeCount::students).reversed().thenComparing(MistakeCount::id))
                .toList();
    }
}
