package org.unitutor.course.results;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonIgnore;
import io.swagger.v3.oas.annotations.media.Schema;
import java.text.Collator;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.unitutor.engine.display.Message;
import org.unitutor.web.error.RefusalException;

/** Every student's score on every published question. */
public record Gradebook(
        List<SetColumn> sets,
        List<StudentRow> students,

        @Schema(description = "api.gradebook.average") @Nullable Double average,

        @Schema(description = "api.gradebook.waiting") int waiting) {
    private static final List<String> OWN_COLUMNS = List.of("name", "username", "total");

    @Schema(name = "GradebookSet")
    public record SetColumn(
            String slug,
            String title,
            double points,

            @Schema(description = "api.set-column.questions")
            Map<String, Double> questions,

            @Schema(description = "api.gradebook.average") @Nullable Double average,

            @Schema(description = "api.set-column.averages") Map<String, Double> averages,
            @Schema(description = "api.gradebook.waiting") int waiting,

            @Schema(description = "api.set-column.waiting-by-question")
            Map<String, Integer> waitingByQuestion,

            @Schema(description = "api.set-column.full-credit")
            List<String> fullCredit) {
        /** What a row calls one of this set's questions. */
        public String key(String question) {
            return slug + "/" + question;
        }

        public List<String> keys() {
            return questions.keySet().stream().map(this::key).toList();
        }

        /** Its slug, with a slash after it if that is the name of another column. */
        public String sortKey() {
            return OWN_COLUMNS.contains(slug) ? key("") : slug;
        }
    }

    /**
     * One student's scores.
     *
     * @param provisional the questions whose score may rise when a waiting answer is marked
     */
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
            List<String> unmarked,

            @Schema(description = "api.gradebook.waiting") int waiting,
            @Schema(description = "api.student-row.late") List<String> late,

            @Schema(description = "api.student-row.extensions")
            List<String> extensions,

            @JsonIgnore List<String> provisional) {
        /** The score on a question. Work that was not tried has none, and work that only waits to be marked is no zero. */
        public @Nullable Double score(String key) {
            Double score = scores.get(key);
            return (Objects.equals(score, 0.0) && provisional.contains(key)) ? null : score;
        }

        /** The score on a set, if any of its questions has one. */
        public @Nullable Double total(SetColumn set) {
            return set.keys().stream().anyMatch(key -> score(key) != null) ? sets.get(set.slug) : null;
        }

        /** Whether any of these questions is in the set. */
        public boolean anyIn(List<String> keys, SetColumn set) {
            return keys.stream().anyMatch(key -> key.startsWith(set.key("")));
        }
    }

    /** In the order of one column, falling if a minus comes before its name. Rows with no score there come last. */
    Gradebook sorted(String sort) {
        boolean falling = sort.startsWith("-");
        String column = falling ? sort.substring(1) : sort;
        Comparator<StudentRow> order = switch (column) {
            case "name" ->
                Comparator.comparing(StudentRow::name, direction(Collator.getInstance(Locale.ROOT), falling));
            case "username" ->
                Comparator.comparing(StudentRow::username, direction(Comparator.<String>naturalOrder(), falling));
            default -> {
                Function<StudentRow, Optional<Double>> score = scoreIn(column);
                Map<String, Optional<Double>> scores =
                        students.stream().collect(Collectors.toMap(StudentRow::id, score));
                Function<StudentRow, Optional<Double>> known = row -> requireNonNull(scores.get(row.id));
                yield Comparator.comparing((StudentRow row) -> known.apply(row).isEmpty())
                        .thenComparing(
                                row -> known.apply(row).orElse(0.0),
                                direction(Comparator.<Double>naturalOrder(), falling));
            }
        };
        return new Gradebook(sets, students.stream().sorted(order).toList(), average, waiting);
    }

    private static <T> Comparator<T> direction(Comparator<T> rising, boolean falling) {
        return falling ? rising.reversed() : rising;
    }

    private Function<StudentRow, Optional<Double>> scoreIn(String column) {
        if (column.equals("total")) {
            return row -> Optional.of(row.total);
        }
        for (SetColumn set : sets) {
            if (column.equals(set.sortKey())) {
                return row -> Optional.ofNullable(row.total(set));
            }
            if (set.keys().contains(column)) {
                return row -> Optional.ofNullable(row.score(column));
            }
        }
        throw RefusalException.badField("sort", Message.of("gradebook.no-such-column"));
    }
}
