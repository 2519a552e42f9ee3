package org.unitutor.course.results;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.unitutor.course.Members;
import org.unitutor.course.authoring.StoredQuestion;
import org.unitutor.course.authoring.StoredSet;
import org.unitutor.course.taking.QuestionWork;
import org.unitutor.course.taking.SetWork;
import org.unitutor.render.Decimals;

/** Every student's score on every published question. */
public record Gradebook(List<SetColumn> sets, List<StudentRow> students) {
    @Schema(name = "GradebookSet")
    public record SetColumn(
            String slug,
            String title,
            double points,

            @Schema(description = "api.set-column.questions")
            Map<String, Double> questions) {}

    @Schema(name = "GradebookRow")
    public record StudentRow(
            String id,
            String username,
            String name,
            String email,
            double total,
            @Schema(description = "api.student-row.sets") Map<String, Double> sets,

            @Schema(description = "api.student-row.scores") Map<String, Double> scores,

            @Schema(description = "api.student-row.unmarked")
            List<String> unmarked) {
        /** A score as the page shows it. */
        public String cell(String set, String question) {
            String key = set + "/" + question;
            return Optional.ofNullable(scores.get(key)).map(Decimals::format).orElse("–")
                    + (unmarked.contains(key) ? "*" : "");
        }
    }

    /** The students' answers are read for so many of them at a time, so a large class needs memory only for its scores. */
    private static final int AT_A_TIME = 100;

    static Gradebook of(
            List<Members.CourseMember> students,
            Map<StoredSet, List<StoredQuestion>> sets,
            BiFunction<StoredSet, List<String>, SetWork> workOnSet) {
        List<SetColumn> columns = new ArrayList<>();
        List<StudentRow> rows = students.stream().map(Gradebook::blank).toList();
        sets.forEach((set, questions) -> {
            Map<String, Double> points = new LinkedHashMap<>();
            questions.forEach(
                    question -> points.put(question.name(), question.spec().worth()));
            columns.add(new SetColumn(set.slug(), set.title(), sum(points), points));
            List<String> keys = questions.stream()
                    .map(question -> set.slug() + "/" + question.name())
                    .toList();
            for (int from = 0; from < rows.size(); from += AT_A_TIME) {
                List<StudentRow> some = rows.subList(from, Math.min(rows.size(), from + AT_A_TIME));
                SetWork setWork =
                        workOnSet.apply(set, some.stream().map(StudentRow::id).toList());
                for (StudentRow row : some) {
                    row.sets.put(set.slug(), setWork.total(questions, row.id));
                    for (int i = 0; i < keys.size(); i++) {
                        enter(row, keys.get(i), setWork.questionWork(questions.get(i), row.id));
                    }
                }
            }
        });
        return new Gradebook(columns, rows.stream().map(Gradebook::totalled).toList());
    }

    private static StudentRow blank(Members.CourseMember who) {
        return new StudentRow(
                who.id(),
                who.username(),
                who.name(),
                who.email(),
                0,
                new LinkedHashMap<>(),
                new LinkedHashMap<>(),
                new ArrayList<>());
    }

    private static void enter(StudentRow row, String key, QuestionWork questionWork) {
        if (questionWork.touched()) {
            row.scores.put(key, questionWork.score());
        }
        if (questionWork.unmarked()) {
            row.unmarked.add(key);
        }
    }

    private static StudentRow totalled(StudentRow row) {
        return new StudentRow(
                row.id, row.username, row.name, row.email, sum(row.sets), row.sets, row.scores, row.unmarked);
    }

    private static double sum(Map<String, Double> values) {
        return QuestionWork.rounded(
                values.values().stream().mapToDouble(Double::doubleValue).sum());
    }
}
