package org.unitutor.practice;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unitutor.engine.report.MoveText;
import org.unitutor.exercise.DeriveQuestion;
import org.unitutor.exercise.Moves;
import org.unitutor.exercise.Response;
import org.unitutor.web.Pages;
import org.unitutor.web.ProblemForm;

/**
 * A derivation as its address holds it, so that a reload, a bookmark and the Back button all work.
 *
 * @param from the path of the question that led here, or the empty string
 */
record DeriveForm(ProblemForm problem, boolean typed, boolean strict, String from, List<MoveText> moves) {
    private static final Pattern QUESTION = Pattern.compile("/(activity|lessons|practice)[\\w/-]{1,200}");

    static DeriveForm of(Response fields) {
        return new DeriveForm(
                new ProblemForm(
                        fields.text("problem"), fields.text("method"), fields.text("notation"), fields.text("context")),
                fields.text("typed").equals("true"),
                fields.text("strict").equals("true"),
                QUESTION.matcher(fields.text("from")).matches() ? fields.text("from") : "",
                Moves.decode(fields.all(Moves.INPUT)));
    }

    static DeriveForm of(DeriveQuestion question, String from) {
        return new DeriveForm(ProblemForm.of(question.query()), question.typed(), question.strict(), from, List.of());
    }

    DeriveForm with(List<MoveText> others) {
        return new DeriveForm(problem, typed, strict, from, others);
    }

    DeriveForm first(int count) {
        return with(moves.subList(0, Math.max(0, count)));
    }

    DeriveForm switched() {
        return new DeriveForm(problem, !typed, strict, from, moves);
    }

    List<String> encodedMoves() {
        return moves.stream().map(Moves::encode).toList();
    }

    /** The names and values that state this derivation. */
    public List<Map.Entry<String, String>> fields() {
        Stream<Map.Entry<String, String>> setUp = Stream.of(
                Map.entry("problem", problem.problem()),
                Map.entry("method", problem.method()),
                Map.entry("notation", problem.notation()),
                Map.entry("context", problem.context()),
                Map.entry("typed", typed ? "true" : ""),
                Map.entry("strict", strict ? "true" : ""),
                Map.entry("from", from));
        return Stream.concat(
                        setUp.filter(field -> !field.getValue().isEmpty()),
                        encodedMoves().stream().map(move -> Map.entry(Moves.INPUT, move)))
                .toList();
    }

    public String address() {
        return fields().stream()
                .map(field -> field.getKey() + "=" + Pages.encode(field.getValue()))
                .collect(Collectors.joining("&", "/derive?", ""));
    }

    /** What the browser files the moves under. */
    public String key() {
        return problem.parameters();
    }

    /** The page that the question stands on. */
    public String back() {
        int slash = from.lastIndexOf('/');
        return slash < 1 || from.startsWith("/practice")
                ? from
                : from.substring(0, slash) + "#q-" + from.substring(slash + 1);
    }
}
