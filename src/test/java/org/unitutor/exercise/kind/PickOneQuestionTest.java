package org.unitutor.exercise.kind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.unitutor.Engine.TUTOR;
import static org.unitutor.Engine.done;
import static org.unitutor.Engine.text;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unitutor.Engine;
import org.unitutor.Sample;
import org.unitutor.engine.display.Bindings;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.notation.Printer;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Dice;
import org.unitutor.engine.term.Substitution;
import org.unitutor.engine.term.Symbol;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Var;
import org.unitutor.exercise.Feedback;
import org.unitutor.exercise.Question;
import org.unitutor.exercise.StudentResponse;
import org.unitutor.exercise.spec.QuestionSpec;

class PickOneQuestionTest {
    private static final Printer PRINTER = Printer.prolog();

    private static Question question(Map<String, String> keys) {
        return QuestionSpec.from(keys).with(Map.of("notation", "prolog")).question(TUTOR, 0);
    }

    private static Feedback pick(Question question, String option) {
        return done(question.mark(StudentResponse.of(Map.of("answer", option))));
    }

    private static List<Feedback> wrongPicks(Question question) {
        return question.content().inputs().get(0).options().stream()
                .map(option -> pick(question, option.value()))
                .filter(feedback -> feedback.grade() == Feedback.Grade.WRONG)
                .toList();
    }

    @Test
    void aVariableWithTwoValuesIsNamedWithBothInFull() {
        Question question = question(Map.of("kind", "compare", "first", "p(X, X)", "second", "p(f(X, b), f(Y, Y))"));
        assertThat(text(pick(question, "more-general").details().get(0)))
                .endsWith("X would have to be both f(X, b) and f(Y, Y).");
    }

    /** Each reason is checked against the places of the two terms, with no matcher. */
    @Test
    void everyReasonInAComparisonIsTrue() {
        Set<String> met = new HashSet<>();
        for (int seed = 0; seed < Sample.size(300, 5_000); seed++) {
            Dice dice = new Dice(seed);
            List<Var> variables = Dice.variables(3);
            Term shape =
                    App.of(Symbol.named("p"), dice.term(2, variables), dice.term(1, variables), dice.pick(variables));
            Term first = instance(shape, dice);
            Term second = instance(shape, dice);
            Question question = question(Map.of("kind", "compare", "first", plain(first), "second", plain(second)));
            List<Feedback> wrong = wrongPicks(question);
            assertThat(wrong)
                    .extracting(feedback -> text(feedback.details().get(0)))
                    .hasSize(3)
                    .doesNotHaveDuplicates();
            Stream.concat(
                            wrong.stream().flatMap(feedback -> feedback.details().stream()),
                            question.worked().sentences().stream())
                    .flatMap(PickOneQuestionTest::parts)
                    .forEach(part -> {
                        switch (part.key()) {
                            case "relation.onto-second" -> assertTurns(part, first, second);
                            case "relation.onto-first" -> assertTurns(part, second, first);
                            case "relation.not-onto-second" ->
                                assertBlocks((Message) part.args().get(0), first, second);
                            case "relation.not-onto-first" ->
                                assertBlocks((Message) part.args().get(0), second, first);
                            default -> met.add(part.key());
                        }
                    });
        }
        assertThat(met).contains("relation.twice", "relation.stay", "relation.symbol", "objection.not-only-first");
    }

    private static Term instance(Term shape, Dice dice) {
        Map<Var, Term> values = new HashMap<>();
        Dice.variables(3).stream()
                .filter(any -> dice.chance(40))
                .forEach(x -> values.put(x, dice.term(2, Dice.variables(3))));
        return new Substitution(values).apply(shape);
    }

    private static void assertTurns(Message claim, Term from, Term to) {
        Map<String, String> theta =
                Engine.TYPESET.object((Bindings) claim.args().get(0));
        String turned = Pattern.compile("[A-Z]\\w*")
                .matcher(plain(from))
                .replaceAll(x -> theta.getOrDefault(x.group(), x.group()));
        assertThat(turned).isEqualTo(plain(to));
    }

    private static void assertBlocks(Message obstacle, Term from, Term to) {
        List<String> named = obstacle.args().stream().map(Formula::plain).toList();
        List<List<String>> facing = facing(from, to).toList();
        assertThat(facing).as(text(obstacle)).contains(named.subList(0, 2));
        if (obstacle.key().equals("relation.symbol")) {
            assertThat(named.get(0)).matches("[^A-Z].*");
            assertThat(named.get(0).split("\\(", -1)[0])
                    .isNotEqualTo(named.get(1).split("\\(", -1)[0]);
        } else {
            String other = obstacle.key().equals("relation.stay") ? named.get(0) : named.get(2);
            assertThat(named.get(0)).matches("[A-Z]\\w*");
            assertThat(other).isNotEqualTo(named.get(1));
            assertThat(facing).as(text(obstacle)).contains(List.of(named.get(0), other));
        }
    }

    /** The pairs of subterms that stand at the same place. */
    private static Stream<List<String>> facing(Term from, Term to) {
        Stream<List<String>> below = from instanceof App s && to instanceof App t && s.sameHead(t)
                ? IntStream.range(0, s.arity()).boxed().flatMap(i -> facing(s.arg(i), t.arg(i)))
                : Stream.empty();
        return Stream.concat(Stream.of(List.of(plain(from), plain(to))), below);
    }

    private static Stream<Message> parts(Formula formula) {
        return formula instanceof Message message
                ? Stream.concat(Stream.of(message), message.args().stream().flatMap(PickOneQuestionTest::parts))
                : Stream.empty();
    }

    private static String plain(Term term) {
        return PRINTER.term(term).plain();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '│', textBlock = """
            [X -> a] │ correct │ must first of all be a unifier. In f(X) ≡ f(Y), σ turns the left side into f(a), but the right side into f(Y).
            [X -> a] │ not-most-general │ A unifier must make the two sides of every equation the same.
            [X -> a, Y -> a] │ correct │ makes Y equal to a, but the problem does not force that
            [X -> a, Y -> a] │ not-a-unifier │ it gives {f(a) ≡ f(a)}
            [X -> Y] │ not-a-unifier │ it gives {f(Y) ≡ f(Y)}
            [X -> Y] │ not-most-general │ makes no choice that the problem leaves open
            """)
    void eachWrongRankHasItsOwnExplanation(String sigma, String picked, String explanation) {
        Feedback feedback =
                pick(question(Map.of("kind", "classify", "problem", "f(X) = f(Y)", "substitution", sigma)), picked);
        assertThat(feedback.grade()).isEqualTo(Feedback.Grade.WRONG);
        assertThat(feedback.details())
                .singleElement()
                .extracting(Engine::text)
                .asString()
                .contains(explanation);
        assertThat(feedback.withoutSpoilers().details()).isEmpty();
    }
}
