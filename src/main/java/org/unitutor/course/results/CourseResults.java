package org.unitutor.course.results;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.springframework.stereotype.Service;
import org.unitutor.course.Course;
import org.unitutor.course.Members;
import org.unitutor.course.Membership;
import org.unitutor.course.Teacher;
import org.unitutor.course.authoring.ProblemSets;
import org.unitutor.course.authoring.StoredQuestion;
import org.unitutor.course.authoring.StoredSet;
import org.unitutor.course.taking.QuestionWork;
import org.unitutor.course.taking.SetWork;
import org.unitutor.course.taking.Submission;
import org.unitutor.course.taking.SubmissionHistory;
import org.unitutor.course.taking.Submissions;
import org.unitutor.course.taking.WorkReader;
import org.unitutor.exercise.InputField;

/** Reads a course's results. Only its present students count. */
@Service
class CourseResults {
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

            List<UnmarkedAnswer> unmarked) {}

    /** One question's part of a student's history. */
    record QuestionHistory(
            StoredQuestion question, QuestionWork questionWork, List<SubmissionHistory.ReplayedSubmission> attempts) {}

    private final WorkReader works;
    private final ProblemSets sets;
    private final Members members;
    private final SubmissionHistory history;
    private final Submissions submissions;

    CourseResults(
            WorkReader works, ProblemSets sets, Members members, SubmissionHistory history, Submissions submissions) {
        this.works = works;
        this.sets = sets;
        this.members = members;
        this.history = history;
        this.submissions = submissions;
    }

    List<Members.CourseMember> students(Course course) {
        return members.of(course).stream().filter(member -> !member.teaches()).toList();
    }

    Gradebook gradebook(Teacher teacher) {
        return gradebook(teacher, set -> true, students(teacher.course()));
    }

    Gradebook gradebook(Teacher teacher, Predicate<StoredSet> wanted, List<Members.CourseMember> students) {
        Map<StoredSet, List<StoredQuestion>> published = new LinkedHashMap<>();
        sets.of(teacher.course()).stream()
                .filter(StoredSet::published)
                .filter(wanted)
                .forEach(set -> published.put(set, sets.questions(set)));
        return Gradebook.of(students, published, works::ofSet);
    }

    /** A student counts once for each way in which they went wrong, however often. */
    QuestionResults summary(StoredSet set, StoredQuestion question) {
        SetWork setWork = works.ofQuestion(set, question);
        List<Members.CourseMember> students = students(set.course());
        Map<MistakeCount, Integer> counts = new HashMap<>();
        List<UnmarkedAnswer> unmarked = new ArrayList<>();
        int tried = 0;
        int right = 0;
        for (Members.CourseMember student : students) {
            List<Submission> submission =
                    setWork.questionWork(question, student.id()).submissions();
            tried += submission.isEmpty() ? 0 : 1;
            right += submission.stream().anyMatch(one -> Objects.equals(one.credit(), 1.0)) ? 1 : 0;
            submission.stream()
                    .filter(one -> requireNonNullElse(one.credit(), 1.0) < 1)
                    .map(one -> new MistakeCount(
                            requireNonNullElse(one.mistake(), one.verdict()), one.mistake() != null, 0))
                    .distinct()
                    .forEach(bar -> counts.merge(bar, 1, Integer::sum));
            submission.stream()
                    .filter(one -> one.credit() == null)
                    .forEach(one -> unmarked.add(new UnmarkedAnswer(
                            one.id(),
                            student.username(),
                            student.name(),
                            submissions.response(one).text(InputField.ANSWER))));
        }
        List<MistakeCount> bars = counts.entrySet().stream()
                .map(count -> new MistakeCount(count.getKey().id, count.getKey().mistake, count.getValue()))
                .sorted(Comparator.comparing(MistakeCount::students).reversed().thenComparing(MistakeCount::id))
                .toList();
        return new QuestionResults(students.size(), tried, right, bars, unmarked);
    }

    List<QuestionHistory> work(Membership student, StoredSet set, SetWork setWork) {
        return sets.questions(set).stream()
                .map(question -> {
                    QuestionWork questionWork =
                            setWork.questionWork(question, student.account().id());
                    return new QuestionHistory(
                            question,
                            questionWork,
                            questionWork.submissions().stream()
                                    .map(submission -> history.replay(question, submission, whole -> whole))
                                    .toList());
                })
                .toList();
    }
}
