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
import org.unitutor.course.taking.Ledger;
import org.unitutor.course.taking.Tally;
import org.unitutor.render.Decimals;

/** Every student's score on every published question. */
public record Gradebook(List<Column> sets, List<Row> students) {
    @Schema(name = "GradebookSet")
    public record Column(
            String slug,
            String title,
            double points,

            @Schema(description = "The points of each question, by its id.")
            Map<String, Double> questions) {}

    @Schema(name = "GradebookRow")
    public record Row(
            String id,
            String username,
            String name,
            String email,
            double total,
            @Schema(description = "By the set’s slug.") Map<String, Double> sets,

            @Schema(description = "By slug/question, for the questions that the student has a score on.")
            Map<String, Double> scores,

            @Schema(description = "The slug/question of each that has a text waiting to be marked.")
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
            List<Members.Member> students,
            Map<StoredSet, List<StoredQuestion>> sets,
            BiFunction<StoredSet, List<String>, Ledger> ledgers) {
        List<Column> columns = new ArrayList<>();
        List<Row> rows = students.stream().map(Gradebook::blank).toList();
        sets.forEach((set, questions) -> {
            Map<String, Double> points = new LinkedHashMap<>();
            questions.forEach(
                    question -> points.put(question.name(), question.spec().worth()));
            columns.add(new Column(set.slug(), set.title(), sum(points), points));
            List<String> keys = questions.stream()
                    .map(question -> set.slug() + "/" + question.name())
                    .toList();
            for (int from = 0; from < rows.size(); from += AT_A_TIME) {
                List<Row> some = rows.subList(from, Math.min(rows.size(), from + AT_A_TIME));
                Ledger ledger = ledgers.apply(set, some.stream().map(Row::id).toList());
                for (Row row : some) {
                    row.sets.put(set.slug(), ledger.total(questions, row.id));
                    for (int i = 0; i < keys.size(); i++) {
                        enter(row, keys.get(i), ledger.tally(questions.get(i), row.id));
                    }
                }
            }
        });
        return new Gradebook(columns, rows.stream().map(Gradebook::totalled).toList());
    }

    private static Row blank(Members.Member who) {
        return new Row(
                who.id(),
                who.username(),
                who.name(),
                who.email(),
                0,
                new LinkedHashMap<>(),
                new LinkedHashMap<>(),
                new ArrayList<>());
    }

    private static void enter(Row row, String key, Tally tally) {
        if (tally.touched()) {
            row.scores.put(key, tally.score());
        }
        if (tally.unmarked()) {
            row.unmarked.add(key);
        }
    }

    private static Row totalled(Row row) {
        return new Row(row.id, row.username, row.name, row.email, sum(row.sets), row.sets, row.scores, row.unmarked);
    }

    private static double sum(Map<String, Double> values) {
        return Tally.rounded(
                values.values().stream().mapToDouble(Double::doubleValue).sum());
    }
}
