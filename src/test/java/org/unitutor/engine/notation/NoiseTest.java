package org.unitutor.engine.notation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.unitutor.Engine.TUTOR;
import static org.unitutor.Engine.outcome;
import static org.unitutor.Engine.query;
import static org.unitutor.Engine.text;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unitutor.RandomProblems;
import org.unitutor.Sample;
import org.unitutor.engine.notation.answer.Answer;
import org.unitutor.engine.notation.answer.AnswerReader;
import org.unitutor.engine.report.Marking;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Symbol;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Var;
import org.unitutor.engine.tutor.Query;
import org.unitutor.engine.tutor.Reply;

/** Random text, and random terms with awkward names. */
class NoiseTest {
    private static final List<String> PIECES = List.of(
            "X", "Y", "x", "y", "a", "f(", "g(X)", "(", ")", "[", "]", "{", "}", "[]", "{}", ",", ", ", ";", " ", " ",
            "\n", "=", " = ", "↦", "->", "/", ":", "|", ".", "'", "\"", "'a", "?x", "?-", "_", "-", "1", "2.5", "*",
            "&", "\\", "$", "\\text{", "α", " and ", " list", "Maybe ", "yes", "no", "σ = ", " o ", "∅", "~", "mgu",
            "₁", "\uD800", "\0", "X = a", "Y/b", "(X, a)", "1. ");
    private static final List<String> NAMES = List.of(
            "a", "x", "X", "Ann", "list", "option", "and", "e", "+", "-", "*", ".", ":", "->", ",", "[]", "2", "a b",
            "it's", "'a", "_", "", "\\", "\"", "α", "x'", "a,b", "Maybe", "$", "{a}");

    @Test
    void anyTextIsReadOrRefused() {
        int read = 0;
        for (int seed = 0; seed < Sample.size(1_000, 150_000); seed++) {
            RandomProblems random = new RandomProblems(seed);
            String noise = IntStream.rangeClosed(0, random.below(7))
                    .mapToObj(i -> random.pick(PIECES))
                    .collect(Collectors.joining());
            Query query = Query.of(random.pick(List.of("f(X, Y) = f(a, _)", "'a -> b = c", "X = f(X)", "x = y")));
            try {
                read += TUTOR.solve(Query.of(noise), true, 1)
                        .fold(result -> outcome(result).isEmpty() ? 0 : 1, NoiseTest::shown);
                read += TUTOR.check(query, noise, Marking.DEFAULT)
                        .fold(judged -> text(judged.evidence().explanation()).isEmpty() ? 0 : 1, NoiseTest::shown);
                read += TUTOR.read(query("x = A", "", "var " + noise)).fold(reading -> 0, NoiseTest::shown);
            } catch (RuntimeException crash) {
                throw new AssertionError("On: " + noise, crash);
            }
        }
        assertThat(read).isGreaterThan(Sample.size(15, 3_000));
    }

    private static int shown(Fault fault) {
        assertThat(text(fault.message()) + text(fault.mend())).isNotBlank();
        assertThat(fault.column()).isPositive();
        return 0;
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '│',
            quoteCharacter = '`',
            value = {
                "prolog │ X = [a]",
                "prolog │ X = a.b",
                "math │ x = a",
                "logic │ x = A",
                "types │ x = [a]",
                "types │ x = a list * b"
            })
    void anyTermReadsBack(String notation, String model) {
        Problem problem = ProblemReader.read(query(model, notation, "").text(), TextLimits.DEFAULT);
        Var variable = problem.variables().iterator().next();
        for (int seed = 0; seed < Sample.size(100, 5_000); seed++) {
            Equation equation = new Equation(variable, term(new RandomProblems(seed), 3, variable));
            String printed = text(problem.printer().equation(equation));
            Reply<List<Answer>> again = Reply.of(() -> AnswerReader.readFinal(printed, problem, null));
            assertThat(again).as(printed).isEqualTo(new Reply.Done<>(List.of(Answer.Written.of(List.of(equation)))));
        }
    }

    private static Term term(RandomProblems random, int depth, Var variable) {
        int roll = random.below(10);
        if (roll < 2) {
            return roll == 0 ? variable : App.of(Symbol.number(random.pick(List.of("1", "-2", "3.5"))));
        }
        int arity = depth == 0 ? 0 : random.pick(List.of(0, 1, 2, 2, 3));
        return new App(
                Symbol.named(random.pick(NAMES)),
                IntStream.range(0, arity)
                        .mapToObj(i -> term(random, depth - 1, variable))
                        .toList());
    }
}
