package org.unitutor.fuzz;

import static org.unitutor.Engine.TUTOR;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unitutor.Cases;
import org.unitutor.Engine;
import org.unitutor.engine.report.Progress;
import org.unitutor.engine.tutor.Query;
import org.unitutor.engine.tutor.Tutor;

/** What the fuzzer starts from: the methods' examples, and the cases of the other tests. */
final class Seeds {
    private Seeds() {}

    static Stream<String> of(Target target) {
        return switch (target) {
            case PROBLEMS ->
                concat(
                        examples(false).map(Seeds::stated),
                        cases("problems", c -> fields("", c.get(5), c.get(0), c.get(4))),
                        cases("faults", c -> fields("", c.get(4), c.get(0))),
                        cases("set-faults", c -> stacked(c.get(0))));
            case ANSWERS ->
                concat(
                        examples(false).map(Seeds::answered),
                        cases("answers", c -> fields("", "", c.get(0), c.get(1))),
                        cases("rational", c -> fields("rational", "", c.get(0), c.get(1))),
                        cases("set-answers", c -> fields(stacked(c.get(0)), c.get(1))));
            case MOVES ->
                concat(
                        examples(false).flatMap(Seeds::hinted),
                        cases("moves", c -> fields("", "", c.get(0), c.get(1), c.get(2), c.get(3), c.get(4))),
                        cases(
                                "other-moves",
                                c -> fields(c.get(0), "", c.get(1), c.get(2), c.get(3), c.get(4), c.get(5))),
                        cases("workbench", c -> fields("", "", "", "", "", c.get(1), c.get(2))));
            case WORKINGS ->
                cases(
                        "working",
                        c -> fields(c.get(0).contains("\n") ? stacked(c.get(0)) : fields("", "", c.get(0)), c.get(1)));
            case PROLOG ->
                code(
                        "prolog",
                        cases(
                                "queries",
                                c -> fields(
                                        "prolog", "app([], L, L). app([H|T], L, [H|R]) :- app(T, L, R).", c.get(0))));
            case TYPES -> code("types", cases("expressions", c -> fields("types", "", c.get(0), "a -> [a]")));
            case SETS ->
                concat(
                        cases("files", c -> c.get(0)),
                        Stream.of(Cases.resource("cases/kinds.yaml").split("\n *- id:", -1))
                                .map(question -> "due: 2030-01-02 10:00\nquestions:\n  - id:" + question),
                        Stream.of(
                                "{\"title\": \"T\", \"questions\": [{\"problem\": \"X = a\"}]}",
                                "id,problem,points\n1,\"f(X, b) = f(a, Y)\",2\n",
                                "Week 1\n\n1. f(X) = f(a)\n"));
            case ROSTERS ->
                Stream.of(
                        "username,name,email\ns1,\"One, Student\",s1@example.org\n",
                        "\uFEFFsep=;\nFirst name;Last name;Email address\r\nStudent;Two;s2@example.org\r\n",
                        "Student\tSIS Login ID\nPoints Possible\t\nStudent Three\ts3\n");
        };
    }

    private static Stream<String> code(String method, Stream<String> more) {
        return concat(
                        examples(true).map(Seeds::answered),
                        cases("code-answers", c -> fields(stacked(c.get(0)), c.get(1))),
                        cases("code-faults", c -> fields(stacked(c.get(0)), c.get(3))),
                        more)
                .filter(seed -> seed.startsWith(method));
    }

    private static Stream<Query> examples(boolean code) {
        return Tutor.methodIds().stream()
                .map(Tutor::card)
                .filter(card -> card.code() == code)
                .flatMap(card -> card.examples().stream().map(example -> new Query(card.id(), example.text())));
    }

    private static String stated(Query query) {
        return fields(query.method(), query.text().context(), query.text().problem());
    }

    private static String answered(Query query) {
        return fields(stated(query), Engine.answer(Engine.done(TUTOR.solve(query, false, 3))));
    }

    private static Stream<String> hinted(Query query) {
        return TUTOR.derive(query, List.of(), false).done().flatMap(Progress::hint).stream()
                .map(Progress.Hint::next)
                .map(move -> fields(stated(query), move.equation(), move.rule(), move.p(), move.s()));
    }

    /** From a cell with the method on its first line, the problem on its last, and the context between. */
    private static String stacked(String cell) {
        int first = cell.indexOf('\n');
        int last = cell.lastIndexOf('\n');
        return fields(cell.substring(0, first), cell.substring(first, last).strip(), cell.substring(last + 1));
    }

    private static Stream<String> cases(String file, Function<Cases.Case, String> seed) {
        return Cases.grouped(file).stream().map(seed);
    }

    private static String fields(String... parts) {
        return Stream.of(parts).map(part -> Objects.toString(part, "")).collect(Collectors.joining("│"));
    }

    @SafeVarargs
    private static Stream<String> concat(Stream<String>... streams) {
        Stream<String> all = Stream.empty();
        for (Stream<String> next : streams) {
            all = Stream.concat(all, next);
        }
        return all;
    }
}
