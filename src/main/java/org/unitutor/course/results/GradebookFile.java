package org.unitutor.course.results;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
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

    ResponseEntity<byte[]> of(Gradebook book) {
        return CourseFiles.csv(
                this == CSV ? "gradebook.csv" : "gradebook-" + Ids.of(this) + ".csv",
                switch (this) {
                    case CSV -> own(book);
                    case CANVAS -> canvas(book);
                    case MOODLE -> moodle(book);
                });
    }

    private static List<List<?>> own(Gradebook book) {
        List<String> keys = book.sets().stream()
                .flatMap(set -> set.questions().keySet().stream().map(id -> set.slug() + "/" + id))
                .toList();
        List<List<?>> table = new ArrayList<>();
        table.add(line(Stream.of("username", "name"), Stream.concat(keys.stream(), Stream.of("total"))));
        book.students()
                .forEach(row -> table.add(line(
                        Stream.of(row.username(), row.name()),
                        Stream.concat(
                                keys.stream()
                                        .<Object>map(key ->
                                                requireNonNullElse(row.scores().get(key), "")),
                                Stream.of(row.total())))));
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

    /** Work that only waits to be marked is not a zero. */
    private static Stream<Object> totals(Gradebook book, Gradebook.StudentRow row) {
        return book.sets().stream()
                .map(set -> set.questions().keySet().stream()
                                .map(id -> set.slug() + "/" + id)
                                .anyMatch(key -> row.unmarked().contains(key)
                                        ? row.scores().getOrDefault(key, 0.0) > 0
                                        : row.scores().containsKey(key))
                        ? requireNonNull(row.sets().get(set.slug()))
                        : "");
    }

    private static List<Object> line(Stream<?> first, Stream<?> rest) {
        return Stream.<Object>concat(first, rest).toList();
    }
}
