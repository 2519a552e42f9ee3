package org.unitutor.engine.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.unitutor.Engine.TUTOR;
import static org.unitutor.Engine.TYPESET;
import static org.unitutor.Engine.check;
import static org.unitutor.Engine.done;
import static org.unitutor.Engine.text;
import static org.unitutor.Engine.under;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unitutor.engine.report.Judgement;
import org.unitutor.engine.report.Limits;
import org.unitutor.engine.report.Result;
import org.unitutor.engine.report.Trace;
import org.unitutor.engine.report.Verdict;
import org.unitutor.engine.tutor.Query;
import org.unitutor.engine.tutor.Reply;
import org.unitutor.engine.tutor.Tutor;
import org.unitutor.exercise.InvalidQuestionException;
import org.unitutor.exercise.spec.QuestionSpec;

/** Short texts that stand for very long terms. What is printed of them stays within the limits. */
class GrowthTest {
    private static final int ROOM = 20_000;
    private static final Tutor CRAMPED = new Tutor(Limits.DEFAULT.printing(ROOM));

    private static String join(int count, String between, IntFunction<String> item) {
        return IntStream.rangeClosed(1, count).mapToObj(item).collect(Collectors.joining(between));
    }

    /** Each variable is bound to a term that has the one before it twice. */
    private static String composition(int count, String twice) {
        return join(count, "", i -> "[X%d -> %s]".formatted(count + 1 - i, twice.replace("#", "X" + (count - i))));
    }

    private static String variables(int count) {
        return "h(" + join(count, ", ", i -> "X" + i) + ")";
    }

    private static String pairs(int count) {
        return "h(" + join(count, ", ", i -> "g(X%d, X%d)".formatted(i - 1, i - 1)) + ")";
    }

    private static Query doubling(String method, int count) {
        return under(method, context(method, count), variables(count) + " = " + pairs(count));
    }

    private static String context(String method, int count) {
        return switch (method) {
            case "order-sorted" ->
                "sort s\nconst a : s\nop g : s s -> s\nop h : %s-> s\nvar X X0 %s : s"
                        .formatted("s ".repeat(count), join(count, " ", i -> "X" + i));
            case "equational" -> "theory * : comm";
            case "paramodulation", "narrowing" -> "rule k(X) -> X";
            default -> "";
        };
    }

    private static int length(Trace trace) {
        return trace.rows().stream()
                .flatMap(row -> row.cells().values().stream())
                .mapToInt(cell -> text(cell).length())
                .sum();
    }

    private static String refusal(Reply<?> reply) {
        return reply.fold(
                value -> "none", fault -> fault.field() + " " + fault.message().key());
    }

    static Stream<String> methodsOnTerms() {
        return Tutor.methodIds().stream().filter(method -> !method.equals("types"));
    }

    @ParameterizedTest
    @MethodSource("methodsOnTerms")
    void aTraceAndASolutionStayWithinTheirRoom(String method) {
        // The first solved form is past the room alone, and the others are also past what a search works on.
        for (int count : List.of(12, 20, 60)) {
            Result result = done(CRAMPED.solve(doubling(method, count), true, 1));
            assertThat(result.outcome()).isNotEqualTo(Result.Outcome.UNSOLVABLE);
            assertThat(length(result.trace())).isLessThanOrEqualTo(ROOM);
            assertThat(String.join("", TYPESET.texts(result.solutions())).length())
                    .isLessThanOrEqualTo(ROOM);
        }
    }

    @Test
    void narrowingSaysWhyItGivesNoSolution() {
        assertThat(done(TUTOR.solve(doubling("narrowing", 12), true, 1)).complete())
                .isTrue();
        assertThat(done(CRAMPED.solve(doubling("narrowing", 12), true, 1)).shortfall())
                .contains(Result.Shortfall.SPACE);
        assertThat(done(TUTOR.solve(doubling("narrowing", 20), true, 1)).shortfall())
                .contains(Result.Shortfall.BRANCH);
    }

    @Test
    void aUnifierCountsTowardsTheTraceThoughNoGoalKeepsIt() {
        // The second step binds only anonymous variables, which S does not show.
        String rules = "rule j(%s) -> k(%s, %s)\nrule k(Y, Y) -> a"
                .formatted(join(13, ", ", i -> "X" + (i - 1)), variables(12), pairs(12));
        Query query = under("narrowing", rules, "j(" + join(13, ", ", i -> "_") + ") = a, A = a");
        assertThat(length(done(TUTOR.solve(query, true, 1)).trace())).isGreaterThan(ROOM);
        Result result = done(CRAMPED.solve(query, true, 1));
        assertThat(result.outcome()).isEqualTo(Result.Outcome.SOLVED);
        assertThat(length(result.trace())).isBetween(1, ROOM);
    }

    @ParameterizedTest
    @MethodSource("methodsOnTerms")
    void aHugeCompositionGetsAShortVerdict(String method) {
        Judgement judgement = check(under(method, context(method, 60), "X = a"), composition(60, "g(#, #)"));
        assertThat(judgement.verdict()).isIn(Verdict.NOT_A_UNIFIER, Verdict.UNDECIDED);
        assertThat(text(judgement.readAs()).length()).isLessThan(ROOM);
    }

    @ParameterizedTest
    @ValueSource(strings = {"pattern", "huet"})
    void bindersInAHugeCompositionAreNamedAsFarAsTheyAreShown(String method) {
        Judgement judgement = check(under(method, "", "X = a"), composition(60, "g(\\x. #, \\y. #)"));
        assertThat(text(judgement.readAs()))
                .startsWith("[X60 ↦ g(\\x. g(\\x1. g(\\x2. ")
                .contains("…");
    }

    @Test
    void aLongBoundNameIsNotRepeated() {
        String name = "v".repeat(300);
        String problem = "F = \\%s. (\\d. d(d(d(d(d(d(d(d(%s)))))))))(\\x. g(x, x))".formatted(name, name);
        Result result = done(CRAMPED.solve(under("pattern", "", problem), true, 1));
        assertThat(text(result.reading().problem())).contains(" = \\x. g(g(").hasSizeLessThan(ROOM);
    }

    @ParameterizedTest
    @ValueSource(strings = {"equational", "paramodulation", "huet"})
    void theRestOfADerivationIsCutButKeepsItsOutcome(String method) {
        String problem = join(60, ", ", i -> "X%d = g(a, b)".formatted(i));
        Result rest = done(CRAMPED.derive(under(method, context(method, 1), problem), List.of(), false))
                .finish()
                .get();
        assertThat(rest.outcome()).isEqualTo(Result.Outcome.SOLVED);
        assertThat(rest.trace().truncated()).isTrue();
        assertThat(length(rest.trace())).isBetween(1, ROOM);
    }

    @Test
    void aWitnessIsCutShort() {
        String problem = join(10, ", ", i -> "X%d = g(X%d, X%d)".formatted(i, i - 1, i - 1));
        Judgement judgement =
                check(under("equational", "theory * : comm", problem), composition(10, "g(#, #)") + "[X0 -> a]");
        assertThat(TYPESET.object(judgement.evidence()).get("witness")).contains("…");
    }

    @Test
    void aHugeUnifierIsNotPeeled() {
        for (String start : List.of("", "[X -> a]")) {
            assertThat(refusal(TUTOR.prove(under("sub-unify", "", "X = a"), start + composition(60, "g(#, #)"))))
                    .isEqualTo("unifier read.too-large");
        }
    }

    @Test
    void aQuestionThatWouldShowAHugeSubstitutionIsRefused() {
        String problem = variables(60) + " = " + pairs(60);
        for (Map<String, String> keys : List.of(
                Map.of("kind", "classify", "problem", "X = a", "substitution", composition(60, "g(#, #)")),
                Map.of("kind", "witness", "problem", problem, "want", "another-mgu"))) {
            assertThatThrownBy(() -> QuestionSpec.from(keys).verified(TUTOR))
                    .isInstanceOfSatisfying(
                            InvalidQuestionException.class,
                            fault -> assertThat(text(fault.reason())).contains("larger than the limit"));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"lecture", "robinson", "union-find", "rational"})
    void aLongNameThatManyVariablesAreBoundToIsRefused(String method) {
        String problem = "Y = V" + "v".repeat(2_000) + ", " + join(200, ", ", i -> "Z" + i + " = Y");
        assertThat(refusal(CRAMPED.solve(under(method, "", problem), true, 1))).isEqualTo("problem read.too-large");
    }

    @Test
    void aLongSortThatManyVariablesHaveIsRefused() {
        String sort = "s".repeat(2_000);
        String context = "sort %s\nvar %s : %s".formatted(sort, join(200, " ", i -> "X" + i), sort);
        assertThat(refusal(CRAMPED.read(under("order-sorted", context, "X1 = X2"))))
                .isEqualTo("context read.too-large");
    }
}
