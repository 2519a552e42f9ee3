package org.unitutor.engine.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.unitutor.Engine.TUTOR;
import static org.unitutor.Engine.done;
import static org.unitutor.Engine.text;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.unitutor.Engine;
import org.unitutor.Sample;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.notation.Notation;
import org.unitutor.engine.notation.ProblemText;
import org.unitutor.engine.report.Judgement;
import org.unitutor.engine.report.Marking;
import org.unitutor.engine.report.Recipe;
import org.unitutor.engine.report.Result;
import org.unitutor.engine.term.Dice;
import org.unitutor.engine.tutor.Query;
import org.unitutor.engine.tutor.Tutor;

/** Whatever is added to a right answer counts: a hedge, a wrong member or a contradiction never leaves it correct. */
class AppendedTextTest {
    private static final int PROBLEMS = Sample.size(2, 200);
    private static final List<String> HEDGES = List.of(
            "maybe",
            "I think",
            "or not",
            "I guess",
            "probably",
            "or something else",
            "but I am not sure",
            "unless I am wrong",
            "vielleicht",
            "or maybe not",
            "I don't know");
    private static final List<String> AGAINST_FAILURE = List.of(
            "they unify",
            "but it succeeds",
            "so they are unifiable",
            "yes",
            "there is a unifier",
            "a solution exists",
            "it is possible to unify them",
            "they have an mgu",
            "the terms are equal",
            "true",
            "it does not fail");
    private static final List<String> AGAINST_SUCCESS =
            List.of("no unifier", "but it fails", "not unifiable", "so there is no solution", "fail: clash", "⊥");
    private static final List<String> JOINS = List.of(" ", ", ", "; ", ". ", "\n", " or ", " and ", " - ", " (%s)");

    static List<String> methods() {
        return Tutor.methodIds();
    }

    @ParameterizedTest
    @MethodSource("methods")
    void isNeverCorrect(String method) {
        int failures = 0;
        for (int seed = 0; seed < PROBLEMS; seed++) {
            Query query = problem(method, seed);
            Result result = done(TUTOR.solve(query, false, 20));
            boolean fails = result.solutions().isEmpty();
            failures += fails ? 1 : 0;
            Dice dice = new Dice(seed);
            String right = fails && dice.chance(50)
                    ? pick(dice, List.of("no", "false", "no unifier", "it fails"))
                    : Engine.answer(result);
            assertThat(correct(query, right)).as(query + right).isTrue();
            for (String extra : List.of(
                    pick(dice, HEDGES),
                    pick(dice, fails ? AGAINST_FAILURE : AGAINST_SUCCESS),
                    wrongMember(method, result, dice))) {
                assertThat(joined(right, extra)).as(query.toString()).noneMatch(answer -> correct(query, answer));
            }
        }
        assertThat(failures).isBetween(PROBLEMS / 4, PROBLEMS * 3 / 4);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '│', textBlock = """
            f(X, a) = f(b, c) │ fail: clash
            f(X, a) = f(b, c) │ clash
            f(X, a) = f(b, c) │ no unifier: a and c differ
            f(X, a) = f(b, c) │ fails because a clashes with c
            f(X) = g(X)       │ different function names
            f(X) = g(X)       │ no, the functors do not match
            f(X, Y) = f(a)    │ fail: arity
            f(X, Y) = f(a)    │ fail: different number of arguments
            X = f(X)          │ fail: occurs check
            X = f(X)          │ occurs check fails
            X = f(X)          │ no, X occurs in f(X)
            """)
    void noReasonHidesWhatFollowsIt(String problem, String right) {
        Query query = new Query("lecture", new ProblemText(problem, Notation.PROLOG, ""));
        assertThat(correct(query, right)).isTrue();
        assertThat(Stream.concat(HEDGES.stream(), AGAINST_FAILURE.stream())
                        .flatMap(extra -> joined(right, extra).stream())
                        .filter(answer -> correct(query, answer)))
                .isEmpty();
    }

    private static List<String> joined(String right, String extra) {
        return JOINS.stream()
                .map(join -> right + (join.contains("%s") ? join.formatted(extra) : join + extra))
                .toList();
    }

    private static Query problem(String method, int seed) {
        boolean fails = seed % 2 == 1;
        Query query = Tutor.generate(
                method,
                new Recipe(
                        seed,
                        1 + seed % 3,
                        fails && !method.equals("prolog") ? Recipe.Ending.CLASH : Recipe.Ending.SOLVED));
        ProblemText text = query.text();
        return fails && method.equals("prolog")
                ? new Query(
                        method,
                        new ProblemText(
                                text.problem().replaceFirst("\\.?$", ", fail"), text.notation(), text.context()))
                : query;
    }

    /** It gives a variable of the problem a value that is not in the problem. */
    private static String wrongMember(String method, Result result, Dice dice) {
        if (method.equals("types")) {
            return "[[Char]] -> Char";
        }
        List<Formula> variables = result.reading().variables();
        String variable = variables.isEmpty() ? "X" : text(variables.get(dice.below(variables.size())));
        return pick(dice, List.of("%s = zz", "[%s -> zz]", "{%s/zz}")).formatted(variable);
    }

    private static boolean correct(Query query, String answer) {
        return TUTOR.check(query, answer, Marking.DEFAULT)
                .done()
                .filter(Judgement::correct)
                .isPresent();
    }

    private static String pick(Dice dice, List<String> texts) {
        return texts.get(dice.below(texts.size()));
    }
}
