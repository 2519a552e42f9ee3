package org.unitutor.course.results;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unitutor.course.Members;
import org.unitutor.course.authoring.StoredQuestion;
import org.unitutor.course.authoring.StoredSet;
import org.unitutor.course.work.QuestionWork;
import org.unitutor.course.work.SetWork;
import org.unitutor.course.work.Submission;

/** Fills a gradebook, a set at a time. An average is over the students who have a score in its column. */
final class GradebookBuilder {
    /** The students' answers are read for so many of them at a time, so a large class needs memory only for its scores. */
    private static final int AT_A_TIME = 100;

    /** A student's row while it is filled. */
    private static final class OpenRow {
        private final Members.CourseMember student;
        private final Map<String, Double> sets = new LinkedHashMap<>();
        private final Map<String, Double> scores = new LinkedHashMap<>();
        private final List<String> unmarked = new ArrayList<>();
        private final List<String> late = new ArrayList<>();
        private final List<String> extensions = new ArrayList<>();
        private final List<String> provisional = new ArrayList<>();
        private int waiting;

        OpenRow(Members.CourseMember student) {
            this.student = student;
        }

        /** Enters the work on one question, and gives the number of its answers that wait to be marked. */
        int enter(String key, QuestionWork work) {
            List<Submission> counted = work.counted();
            int waits = (int) counted.stream()
                    .filter(submission -> submission.credit() == null)
                    .count();
            if (work.touched()) {
                scores.put(key, work.score());
            }
            if (waits > 0) {
                unmarked.add(key);
                if (work.override() == null && work.score() < work.points()) {
                    provisional.add(key);
                }
            }
            if (counted.stream().anyMatch(submission -> submission.kept(work.deadline()) < 1)) {
                late.add(key);
            }
            waiting += waits;
            return waits;
        }

        Gradebook.StudentRow row() {
            return new Gradebook.StudentRow(
                    student.id(),
                    student.username(),
                    student.name(),
                    student.email(),
                    sum(sets),
                    sets,
                    scores,
                    unmarked,
                    waiting,
                    late,
                    extensions,
                    provisional);
        }
    }

    private final List<OpenRow> rows;
    private final List<Gradebook.SetColumn> columns = new ArrayList<>();
    private final Set<String> scored = new HashSet<>();

    GradebookBuilder(List<Members.CourseMember> students) {
        rows = students.stream().map(OpenRow::new).toList();
    }

    void add(StoredSet set, List<StoredQuestion> questions, Function<List<String>, SetWork> workOf) {
        Map<String, String> keys = new LinkedHashMap<>();
        Map<String, Double> points = new LinkedHashMap<>();
        Map<String, Integer> waiting = new LinkedHashMap<>();
        for (StoredQuestion question : questions) {
            keys.put(question.name(), set.slug() + "/" + question.name());
            points.put(question.name(), question.spec().worth());
            waiting.put(question.name(), 0);
        }
        for (int from = 0; from < rows.size(); from += AT_A_TIME) {
            List<OpenRow> some = rows.subList(from, Math.min(rows.size(), from + AT_A_TIME));
            SetWork setWork =
                    workOf.apply(some.stream().map(row -> row.student.id()).toList());
            for (OpenRow row : some) {
                String id = row.student.id();
                row.sets.put(set.slug(), setWork.total(questions, id));
                setWork.extension(id).filter(Extensions::grants).ifPresent(any -> row.extensions.add(set.slug()));
                for (StoredQuestion question : questions) {
                    int waits =
                            row.enter(requireNonNull(keys.get(question.name())), setWork.questionWork(question, id));
                    waiting.merge(question.name(), waits, Integer::sum);
                }
            }
        }
        List<Gradebook.StudentRow> filled = rows.stream().map(OpenRow::row).toList();
        Map<String, Double> averages = new LinkedHashMap<>();
        keys.forEach((name, key) ->
                average(filled.stream().map(row -> row.score(key))).ifPresent(average -> averages.put(name, average)));
        List<Gradebook.StudentRow> withScore = filled.stream()
                .filter(row -> keys.values().stream().anyMatch(key -> row.score(key) != null))
                .toList();
        withScore.forEach(row -> scored.add(row.id()));
        columns.add(new Gradebook.SetColumn(
                set.slug(),
                set.title(),
                sum(points),
                points,
                average(withScore.stream().map(row -> row.sets().get(set.slug())))
                        .orElse(null),
                averages,
                waiting.values().stream().mapToInt(Integer::intValue).sum(),
                waiting,
                questions.stream()
                        .filter(StoredQuestion::fullCredit)
                        .map(StoredQuestion::name)
                        .toList()));
    }

    Gradebook gradebook() {
        List<Gradebook.StudentRow> filled = rows.stream().map(OpenRow::row).toList();
        return new Gradebook(
                columns,
                filled,
                average(filled.stream().filter(row -> scored.contains(row.id())).map(Gradebook.StudentRow::total))
                        .orElse(null),
                columns.stream().mapToInt(Gradebook.SetColumn::waiting).sum());
    }

    private static Optional<Double> average(Stream<? extends @Nullable Double> scores) {
        OptionalDouble average =
                scores.filter(Objects::nonNull).mapToDouble(Double::doubleValue).average();
        return average.isPresent() ? Optional.of(QuestionWork.rounded(average.getAsDouble())) : Optional.empty();
    }

    private static double sum(Map<String, Double> values) {
        return QuestionWork.rounded(
                values.values().stream().mapToDouble(Double::doubleValue).sum());
    }
}
