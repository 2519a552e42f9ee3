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
import org.unitutor.course.Seat;
import org.unitutor.course.Teacher;
import org.unitutor.course.authoring.Sets;
import org.unitutor.course.authoring.StoredQuestion;
import org.unitutor.course.authoring.StoredSet;
import org.unitutor.course.taking.History;
import org.unitutor.course.taking.Ledger;
import org.unitutor.course.taking.Submission;
import org.unitutor.course.taking.Submissions;
import org.unitutor.course.taking.Tally;
import org.unitutor.exercise.Input;
import org.unitutor.storage.Database;

/** Reads a course's results. Only its present students count. */
@Service
class Results {
    /** How many students went wrong in one way. It is a named mistake, or else a verdict. */
    record Bar(String id, boolean mistake, int students) {}

    record Unmarked(String submission, String username, String name, String answer) {}

    @Schema(name = "QuestionResults")
    record Summary(
            int students,
            int tried,
            int right,
            @Schema(description = "The commonest first.") List<Bar> mistakes,
            List<Unmarked> unmarked) {}

    /** One question's part of a student's history. */
    record Work(StoredQuestion question, Tally tally, List<History.Replayed> attempts) {}

    private final Database db;
    private final Sets sets;
    private final Members members;
    private final History history;
    private final Submissions submissions;

    Results(Database db, Sets sets, Members members, History history, Submissions submissions) {
        this.db = db;
        this.sets = sets;
        this.members = members;
        this.history = history;
        this.submissions = submissions;
    }

    List<Members.Member> students(Course course) {
        return members.of(course).stream().filter(member -> !member.teaches()).toList();
    }

    Gradebook gradebook(Teacher teacher) {
        return gradebook(teacher, set -> true, students(teacher.course()));
    }

    Gradebook gradebook(Teacher teacher, Predicate<StoredSet> wanted, List<Members.Member> students) {
        Map<StoredSet, List<StoredQuestion>> published = new LinkedHashMap<>();
        sets.of(teacher.course()).stream()
                .filter(StoredSet::published)
                .filter(wanted)
                .forEach(set -> published.put(set, sets.questions(set)));
        return Gradebook.of(students, published, (set, accounts) -> Ledger.ofSet(db, set, accounts));
    }

    /** A student counts once for each way in which they went wrong, however often. */
    Summary summary(StoredSet set, StoredQuestion question) {
        Ledger ledger = Ledger.ofQuestion(db, set, question);
        List<Members.Member> students = students(set.course());
        Map<Bar, Integer> counts = new HashMap<>();
        List<Unmarked> unmarked = new ArrayList<>();
        int tried = 0;
        int right = 0;
        for (Members.Member student : students) {
            List<Submission> made = ledger.tally(question, student.id()).submissions();
            tried += made.isEmpty() ? 0 : 1;
            right += made.stream().anyMatch(one -> Objects.equals(one.credit(), 1.0)) ? 1 : 0;
            made.stream()
                    .filter(one -> requireNonNullElse(one.credit(), 1.0) < 1)
                    .map(one -> new Bar(requireNonNullElse(one.mistake(), one.verdict()), one.mistake() != null, 0))
                    .distinct()
                    .forEach(bar -> counts.merge(bar, 1, Integer::sum));
            made.stream()
                    .filter(one -> one.credit() == null)
                    .forEach(one -> unmarked.add(new Unmarked(
                            one.id(),
                            student.username(),
                            student.name(),
                            submissions.response(one).text(Input.ANSWER))));
        }
        List<Bar> bars = counts.entrySet().stream()
                .map(count -> new Bar(count.getKey().id, count.getKey().mistake, count.getValue()))
                .sorted(Comparator.comparing(Bar::students).reversed().thenComparing(Bar::id))
                .toList();
        return new Summary(students.size(), tried, right, bars, unmarked);
    }

    List<Work> work(Seat student, StoredSet set, Ledger ledger) {
        return sets.questions(set).stream()
                .map(question -> {
                    Tally tally = ledger.tally(question, student.account().id());
                    return new Work(
                            question,
                            tally,
                            tally.submissions().stream()
                                    .map(made -> history.replay(question, made, whole -> whole))
                                    .toList());
                })
                .toList();
    }
}
