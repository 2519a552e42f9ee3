package org.unitutor.engine.marking.step;

import static org.assertj.core.api.Assertions.assertThat;
import static org.unitutor.Engine.TUTOR;
import static org.unitutor.Engine.done;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.unitutor.Engine;
import org.unitutor.Sample;
import org.unitutor.engine.report.MethodCard;
import org.unitutor.engine.report.MethodCard.Trait;
import org.unitutor.engine.report.MoveReport;
import org.unitutor.engine.report.MoveText;
import org.unitutor.engine.report.Progress;
import org.unitutor.engine.report.Result;
import org.unitutor.engine.report.Verdict;
import org.unitutor.engine.tutor.Query;
import org.unitutor.engine.tutor.Tutor;

/** What holds for every method under which a student can derive. */
class DerivingMethodsTest {
    private static final int RANDOM_ROWS = 12;

    static List<String> methods() {
        return Moves.methodsWith(Trait.DERIVES);
    }

    @Test
    void elevenMethodsDerive() {
        assertThat(methods())
                .containsExactlyInAnyOrder(
                        "lecture",
                        "martelli-montanari",
                        "robinson",
                        "sub-unify",
                        "rational",
                        "order-sorted",
                        "equational",
                        "paramodulation",
                        "narrowing",
                        "pattern",
                        "huet");
    }

    @ParameterizedTest
    @MethodSource("methods")
    void theHintsEndInTheSolversOutcome(String method) {
        for (Query query : Moves.problems(method, Sample.size(3, 200))) {
            Result end = Moves.followHints(query, hint -> hint).finish().get();
            assertThat(end.outcome())
                    .as("%s", query)
                    .isEqualTo(done(TUTOR.solve(query, false, 1)).outcome());
            isSound(query, end);
        }
    }

    /** Each move is one that the page offers. If its rule applies, its row must also be accepted when it is typed. */
    @ParameterizedTest
    @MethodSource("methods")
    void randomLegalMovesAreAcceptedPickedOrTyped(String method) {
        Random random = new Random(method.hashCode());
        for (Query query : Sample.of(4, Moves.problems(method, Sample.size(3, 200)))) {
            List<MoveText> moves = List.of();
            Progress progress = done(TUTOR.derive(query, moves, true));
            while (!progress.done() && moves.size() < RANDOM_ROWS) {
                MoveText picked = anyLegal(query, moves, progress, random);
                MoveText typed = Moves.typed(Moves.accepted(query, Moves.with(moves, picked)));
                Moves.accepted(
                        query, Moves.with(moves, new MoveText(picked.equation(), picked.rule(), typed.p(), typed.s())));
                moves = Moves.with(moves, random.nextBoolean() ? picked : typed);
                progress = Moves.accepted(query, moves);
            }
            isSound(query, progress.finish().get());
        }
    }

    static MoveText anyLegal(Query query, List<MoveText> moves, Progress progress, Random random) {
        List<String> rules = progress.desk().rules().isEmpty()
                ? Tutor.card(query.method()).rules()
                : progress.desk().rules();
        List<MoveText> offered = new ArrayList<>();
        progress.desk()
                .choices()
                .forEach(choice -> rules.forEach(
                        rule -> offered.add(MoveText.of(choice.equation().plain(), rule))));
        Collections.shuffle(offered, random);
        for (MoveText move : offered) {
            MoveReport report = done(TUTOR.derive(query, Moves.with(moves, move), true))
                    .moves()
                    .get(moves.size());
            if (report.accepted()) {
                return move;
            }
            assertThat(report.verdict())
                    .as("%s: %s then %s", query, moves, move)
                    .isIn(MoveReport.Kind.RULE_DOES_NOT_APPLY, MoveReport.Kind.NO_SUCH_EQUATION);
            assertThat(Engine.text(report.message())).doesNotContainPattern("\\{\\d}");
        }
        throw new AssertionError("No offered move is legal in %s after %s".formatted(query, moves));
    }

    /** The checker of final answers shares no step with a derivation. One branch of a search need only give some unifier. */
    private static void isSound(Query query, Result end) {
        MethodCard card = Tutor.card(query.method());
        boolean constrained = end.solutions().stream()
                .anyMatch(solution -> !solution.constraints().isEmpty());
        if (end.outcome() == Result.Outcome.UNKNOWN || constrained) {
            assertThat(card.has(Trait.SETS) && !card.has(Trait.UNITARY))
                    .as("%s", query)
                    .isTrue();
            return;
        }
        String answer = end.solutions().isEmpty() ? "fail" : Engine.answer(end);
        assertThat(Engine.check(query, answer).verdict())
                .as("%s: %s", query, answer)
                .isIn(
                        end.solutions().isEmpty() || !card.has(Trait.SETS) || card.has(Trait.UNITARY)
                                ? List.of(Verdict.CORRECT)
                                : List.of(
                                        Verdict.CORRECT,
                                        Verdict.INCOMPLETE_SET,
                                        Verdict.NOT_MOST_GENERAL,
                                        Verdict.UNDECIDED));
    }
}
