package org.unitutor.course.exam;

import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.web.util.HtmlUtils;
import org.unitutor.Person;

/** The derivation of {@link #PROBLEM}, which takes four rows, in the forms that the API and the pages take. */
final class Rows {
    static final String PROBLEM = "f(X, Y, Z) = f(a, b, c)";
    static final List<Map<String, String>> TYPED = List.of(
            Map.of("p", "X = a, Y = b, Z = c", "s", "[]"),
            Map.of("p", "Y = b, Z = c", "s", "[X -> a]"),
            Map.of("p", "Z = c", "s", "[X -> a, Y -> b]"),
            Map.of("p", "{}", "s", "[X -> a, Y -> b, Z -> c]"));
    static final List<Map<String, String>> PICKED = List.of(
            Map.of("equation", PROBLEM, "rule", "decompose"),
            Map.of("equation", "X = a", "rule", "eliminate"),
            Map.of("equation", "Y = b", "rule", "eliminate"),
            Map.of("equation", "Z = c", "rule", "eliminate"));
    static final Map<String, String> WRONG = Map.of("p", "Y = b, Z = c", "s", "[X -> b]");

    private Rows() {}

    /** A set of one derivation, {@code d}, worth 4 points. */
    static String set(String terms) {
        return terms + "\nquestions: [{id: d, kind: derive, problem: '" + PROBLEM + "', points: 4}]";
    }

    static Map<String, Object> moves(List<Map<String, String>> moves) {
        return Map.of("moves", moves);
    }

    static List<Map<String, String>> then(List<Map<String, String>> first, Map<String, String> next) {
        return Stream.concat(first.stream(), Stream.of(next)).toList();
    }

    /** Presses a button of the desk, with the rows that its page carries, and gives the page that follows. */
    static String press(Person student, String page, Map<String, String> button) {
        List<Map.Entry<String, String>> fields = new ArrayList<>(button.entrySet());
        Pattern.compile("name=\"move\" value=\"([^\"]*)\"")
                .matcher(student.page(page).body())
                .results()
                .forEach(move -> fields.add(Map.entry("move", HtmlUtils.htmlUnescape(move.group(1)))));
        return shown(student, student.post(page, fields));
    }

    /** Sends the form of a page whose rows are not checked. */
    static HttpResponse<String> type(Person student, String page, List<Map<String, String>> rows, String button) {
        List<Map.Entry<String, String>> fields =
                new ArrayList<>(List.of(Map.entry("unchecked", "true"), Map.entry("do", button)));
        rows.forEach(row ->
                fields.addAll(List.of(Map.entry("p", row.get("p")), Map.entry("s", row.getOrDefault("s", "")))));
        return student.post(page, fields);
    }

    /** The page that a browser ends on. */
    static String shown(Person student, HttpResponse<String> reply) {
        return reply.headers()
                .firstValue("Location")
                .map(student::page)
                .orElse(reply)
                .body();
    }
}
