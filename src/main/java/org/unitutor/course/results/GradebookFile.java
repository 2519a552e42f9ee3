package org.unitutor.course.results;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.unitutor.course.CourseFiles;
import org.unitutor.engine.report.Ids;
import org.unitutor.web.form.RequestFields;

/** The gradebook as a file: our own, or one that a platform imports. Work that was not tried has an empty cell. */
enum GradebookFile {
    /** A column for each question. */
    CSV,
    /** Canvas matches on {@code ID} first, so that stays empty and the username goes in {@code SIS Login ID}. */
    CANVAS,
    /** Moodle gives up at one row that is no user, so there is no row of points. */
    MOODLE;

    static GradebookFile named(String format) {
        return RequestFields.oneOf("format", format, List.of(values()), Ids::of);
    }

    /**
     * A platform would take a further column for an assignment, and a further row for a student. So only the name of its file,
     * and a header, say how many answers are waiting.
     */
    ResponseEntity<byte[]> of(Gradebook book) {
        String waiting = book.waiting() == 0 ? "" : "-" + book.waiting() + "-unmarked";
        ResponseEntity<byte[]> file = CourseFiles.csv(
                this == CSV ? "gradebook.csv" : "gradebook-" + Ids.of(this) + waiting + ".csv",
                switch (this) {
                    case CSV -> own(book);
                    case CANVAS -> canvas(book);
                    case MOODLE -> moodle(book);
                });
        return ResponseEntity.ok()
                .headers(file.getHeaders())
                .header("Unmarked-Answers", Integer.toString(book.waiting()))
                .body(file.getBody());
    }

    /** While any answer waits to be marked, two more columns come after the total. */
    private static List<List<?>> own(Gradebook book) {
        List<String> keys =
                book.sets().stream().flatMap(set -> set.keys().stream()).toList();
        int last = book.waiting() == 0 ? 1 : 3;
        List<List<?>> table = new ArrayList<>();
        table.add(line(
                Stream.concat(Stream.of("username", "name"), keys.stream()),
                Stream.of("total", "waiting-to-be-marked", "unmarked-questions").limit(last)));
        for (Gradebook.StudentRow row : book.students()) {
            table.add(line(
                    Stream.concat(
                            Stream.of(row.username(), row.name()), keys.stream().map(key -> cell(row.score(key)))),
                    Stream.of(row.total(), row.waiting(), String.join(" ", row.unmarked()))
                            .limit(last)));
        }
        return table;
    }

    /** Canvas passes over a column whose title has the words of one of its own totals. */
    private static List<List<?>> canvas(Gradebook book) {
        List<List<?>> table = new ArrayList<>();
        table.add(line(
                Stream.of("Student", "ID", "SIS User ID", "SIS Login ID", "Section"),
                titles(book)
                        .map(title ->
                                title.replaceAll("(Current|Final|Override) (Score|Points|Grade|Status)", "$1-$2"))));
        table.add(line(
                Stream.of("Points Possible", "", "", "", ""),
                book.sets().stream().map(Gradebook.SetColumn::points)));
        book.students()
                .forEach(row -> table.add(line(Stream.of(row.name(), "", "", row.username(), ""), totals(book, row))));
        return table;
    }

    private static List<List<?>> moodle(Gradebook book) {
        boolean byEmail = !book.students().isEmpty()
                && book.students().stream().noneMatch(row -> row.email().isEmpty());
        List<List<?>> table = new ArrayList<>();
        table.add(line(Stream.of(byEmail ? "Email address" : "Username"), titles(book)));
        book.students()
                .forEach(row -> table.add(line(Stream.of(byEmail ? row.email() : row.username()), totals(book, row))));
        return table;
    }

    /** A title gets its set's slug if another has it too, or if Canvas would take its end for an assignment's number. */
    private static Stream<String> titles(Gradebook book) {
        List<String> titles =
                book.sets().stream().map(Gradebook.SetColumn::title).toList();
        return book.sets().stream()
                .map(set -> Collections.frequency(titles, set.title()) > 1
                                || set.title().matches(".*\\([0-9]+\\)")
                        ? set.title() + " [" + set.slug() + "]"
                        : set.title());
    }

    private static Stream<Object> totals(Gradebook book, Gradebook.StudentRow row) {
        return book.sets().stream().map(set -> cell(row.total(set)));
    }

    private static Object cell(@Nullable Double score) {
        return score == null ? "" : score;
    }

    private static List<Object> line(Stream<?> first, Stream<?> rest) {
        return Stream.<Object>concat(first, rest).toList();
    }
}
