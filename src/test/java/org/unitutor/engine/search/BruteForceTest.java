package org.unitutor.engine.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.unitutor.Engine.text;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unitutor.Sample;
import org.unitutor.engine.method.equational.EquationalMethod;
import org.unitutor.engine.method.rewriting.RewritingMethods;
import org.unitutor.engine.notation.Declared;
import org.unitutor.engine.notation.Keyword;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.notation.ProblemReader;
import org.unitutor.engine.notation.TextLimits;
import org.unitutor.engine.notation.answer.Convention;
import org.unitutor.engine.notation.answer.PartReader;
import org.unitutor.engine.report.Limits;
import org.unitutor.engine.report.Result;
import org.unitutor.engine.task.Method;
import org.unitutor.engine.task.SetTask;
import org.unitutor.engine.term.Dice;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Substitution;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Terms;
import org.unitutor.engine.term.Var;
import org.unitutor.engine.theory.mixed.Laws;
import org.unitutor.engine.theory.mixed.TheoryMatcher;
import org.unitutor.engine.tutor.Query;
import org.unitutor.web.form.ProblemForm;

/** Where Maude has no say: every unifier unifies, and a set that is called complete misses no small ground solution. */
class BruteForceTest {
    private static final int PROBLEMS = Integer.getInteger("problems", Sample.size(2, 100));
    private static final int REWRITING_PROBLEMS = Integer.getInteger("problems", Sample.size(10, 100));

    /** Many of these searches have no end. They stop after this much work, so that no clock has a say. */
    private static final long OPERATIONS = 60_000;

    private int covered;
    private int complete;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            idem | *;*;f | a;b;a*b;b*a;f(a);f(b);a*(a*b);(a*b)*b
            comm idem | *;*;f | a;b;a*b;f(a);f(b);a*(a*b);(a*b)*b
            assoc comm idem | * | a;b;c;a*b;a*c;b*c;a*b*c
            assoc | *;*;*;f | a;b;a*a;a*b;b*a;b*b;f(a);a*b*a
            assoc unit(e) | *;*;*;f | e;a;b;a*a;a*b;b*a;f(e);f(a)
            group(e, inv) | *;*;*;inv | e;a;b;inv(a);inv(b);a*a;a*b;a*inv(b)
            distributes-left(+) | *;+ | a;b;a+a;a+b;b+a;a*a;a*b;b*a
            distributes-right(+) | *;+ | a;b;a+a;a+b;b+a;a*a;a*b;b*a
            distributes-left(+) distributes-right(+) | *;+ | a;b;a+b;a*b
            """)
    void theories(String laws, String operators, String pool) {
        Dice dice = new Dice(laws.hashCode());
        // Some laws seldom give a solvable problem with a complete set, and need more draws.
        for (int i = 0; i < PROBLEMS || (covered <= PROBLEMS / 10 && i < Sample.size(50, 10) * PROBLEMS); i++) {
            Query query = draw(
                    dice,
                    "equational",
                    "theory * : " + laws,
                    List.of(operators.split(";", -1)),
                    List.of("X", "Y", "Z", "X", "Y", "a", "b"));
            Declared read = ProblemReader.read(query.text(), Set.of(Keyword.THEORY), TextLimits.DEFAULT);
            // The matcher only proposes an instance. The test's own normal forms confirm it.
            verify(
                    query,
                    read.problem(),
                    pool,
                    term -> Meanings.of(term, laws),
                    (general, ground) -> Limits.DEFAULT
                            .settling(
                                    "problem",
                                    allowance -> new TheoryMatcher(
                                                    new Laws(
                                                            read.context(),
                                                            read.problem().printer(),
                                                            allowance),
                                                    allowance)
                                            .match(general, ground))
                            .stream());
        }
        assertThat(complete).isGreaterThan(PROBLEMS / 10);
        assertThat(covered).isGreaterThan(PROBLEMS / 10);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0 + Y -> Y;s(X) + Y -> s(X + Y) | +;+;s | 0;s(0) | 0;s(0);s(s(0));s(s(s(0)));a;a + 0
            0 + Y -> Y;s(X) + Y -> s(X + Y);0 * Y -> 0;s(X) * Y -> Y + X * Y | +;*;s | 0;s(0) | 0;s(0);s(s(0));s(s(s(0)));a
            nil * Z -> Z;(X.Y) * Z -> X.(Y * Z) | *;*;. | nil;a | nil;a;a.nil;nil.nil;a.a;a.a.nil
            X * X -> X;f(f(X)) -> X | *;f | a;b | a;b;f(a);f(b);a*b;b*a;f(a*b)
            f(g(X)) -> X;t * X -> X;X * t -> X;n * X -> n | *;f;g | t;n | t;n;a;g(t);g(n);f(t);a*n
            """)
    void rewriting(String system, String operators, String constants, String pool) {
        String context = "rule " + system.replace(";", "\nrule ");
        List<String> leaves = Stream.concat(Stream.of("X", "Y", "X"), Stream.of(constants.split(";", -1)))
                .toList();
        for (String method : List.of("paramodulation", "narrowing")) {
            Dice dice = new Dice(system.hashCode());
            for (int i = 0; i < REWRITING_PROBLEMS; i++) {
                Query query = draw(dice, method, context, List.of(operators.split(";", -1)), leaves);
                Declared read = ProblemReader.read(query.text(), Set.of(Keyword.RULE), TextLimits.DEFAULT);
                List<Equation> rules = read.context().rules().stream()
                        .map(rule -> new Equation(rule.left(), rule.right()))
                        .toList();
                verify(query, read.problem(), pool, term -> Meanings.normal(term, rules), (general, ground) -> {
                    Set<Term> parts = new LinkedHashSet<>(terms(read.problem(), pool));
                    Terms.visit(ground, part -> {
                        parts.add(part);
                        return true;
                    });
                    return assignments(List.copyOf(Terms.variables(general)), List.copyOf(parts));
                });
            }
        }
        assertThat(complete).isGreaterThan(REWRITING_PROBLEMS / 2);
        assertThat(covered).isGreaterThan(REWRITING_PROBLEMS / 4);
    }

    private static Query draw(Dice dice, String method, String context, List<String> operators, List<String> leaves) {
        // Under both distributive laws, a term with four factors has too many equals to list.
        boolean small = context.contains("left") && context.contains("right");
        Supplier<String> side = () -> small
                ? term(dice, 0, operators, leaves) + dice.pick(operators) + term(dice, 1, operators, leaves)
                : term(dice, 2, operators, leaves);
        String problem = side.get() + " = " + side.get();
        return new ProblemForm(problem, method, "prolog", context).query();
    }

    private static String term(Dice dice, int depth, List<String> operators, List<String> leaves) {
        if (depth == 0 || dice.chance(depth == 1 ? 50 : 10)) {
            return "(" + dice.pick(leaves) + ")";
        }
        String operator = dice.pick(operators);
        return Character.isLetter(operator.charAt(0))
                ? operator + "(" + term(dice, depth - 1, operators, leaves) + ")"
                : "(" + term(dice, depth - 1, operators, leaves) + operator + term(dice, depth - 1, operators, leaves)
                        + ")";
    }

    private void verify(
            Query query,
            Problem problem,
            String pool,
            Function<Term, Object> meaning,
            BiFunction<List<Term>, List<Term>, Stream<Substitution>> witnesses) {
        Method method = Stream.of(EquationalMethod.METHOD, RewritingMethods.PARAMODULATION, RewritingMethods.NARROWING)
                .filter(each -> each.card().id().equals(query.method()))
                .findFirst()
                .orElseThrow();
        SetTask task = (SetTask) method.read(query.text(), Limits.DEFAULT);
        Result result = Limits.DEFAULT
                .settling(
                        "problem",
                        allowance -> allowance.within(
                                OPERATIONS,
                                () -> task.solve(
                                        task.setups().apply(allowance),
                                        false,
                                        query.text().context().contains("distributes") ? 2 : 12)))
                .orElseThrow();
        List<Var> variables = List.copyOf(problem.variables());
        Predicate<Substitution> unifies = sigma -> sigma.apply(problem.equations()).stream()
                .allMatch(pair -> meaning.apply(pair.left()).equals(meaning.apply(pair.right())));
        List<Substitution> unifiers = result.solutions().stream()
                .map(solution -> new PartReader(problem)
                        .substitutions("answer", text(solution), Convention.given(null))
                        .get(0))
                .toList();
        assertThat(unifiers).as(query.toString()).allMatch(unifies);
        if (!result.complete()) {
            return;
        }
        complete++;
        assignments(variables, terms(problem, pool)).filter(unifies).forEach(ground -> {
            List<Object> wanted = ground.images(variables).stream().map(meaning).toList();
            assertThat(unifiers)
                    .as("%s misses %s", query, text(problem.printer().substitution(ground)))
                    .anyMatch(sigma -> witnesses
                            .apply(sigma.images(variables), ground.images(variables))
                            .anyMatch(theta -> sigma.images(variables).stream()
                                    .map(theta::apply)
                                    .map(meaning)
                                    .toList()
                                    .equals(wanted)));
            covered++;
        });
    }

    private static List<Term> terms(Problem problem, String pool) {
        return Stream.of(pool.split(";", -1))
                .map(text -> new PartReader(problem).term("pool", text))
                .toList();
    }

    private static Stream<Substitution> assignments(List<Var> variables, List<Term> pool) {
        return variables.isEmpty()
                ? Stream.of(Substitution.EMPTY)
                : assignments(variables.subList(1, variables.size()), pool)
                        .flatMap(rest -> pool.stream().map(term -> rest.then(Substitution.of(variables.get(0), term))));
    }
}
