package org.unitutor.engine.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.unitutor.Engine.TUTOR;
import static org.unitutor.Engine.TYPESET;
import static org.unitutor.Engine.check;
import static org.unitutor.Engine.done;
import static org.unitutor.Engine.outcome;
import static org.unitutor.Engine.prolog;
import static org.unitutor.Engine.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.unitutor.RandomProblems;
import org.unitutor.Sample;
import org.unitutor.engine.report.MoveReport;
import org.unitutor.engine.report.MoveText;
import org.unitutor.engine.report.Progress;
import org.unitutor.engine.report.Result;
import org.unitutor.engine.tutor.Query;
import org.unitutor.engine.tutor.Tutor;

/** Tries every rule on every choice, at each step of random derivations. */
class AnyOrderTest {

    @ParameterizedTest
    @ValueSource(strings = {"martelli-montanari", "robinson"})
    void everyLegalMoveMakesProgressAndIsAcceptedWhenTyped(String method) {
        int legal = 0;
        for (int seed = 0; seed < Sample.size(4, 400); seed++) {
            RandomProblems random = new RandomProblems(seed);
            Query query = new Query(method, prolog(random.problem()).text());
            List<MoveText> moves = new ArrayList<>();
            Progress now = play(query, moves);
            while (!now.done()) {
                List<MoveText> accepted = new ArrayList<>();
                for (Progress.Option choice : now.desk().choices()) {
                    for (String rule : Tutor.card(method).rules()) {
                        MoveText move = MoveText.of(choice.equation().plain(), rule);
                        Progress next = play(query, moves, move);
                        if (next.trace().rows().size() > moves.size()) {
                            accepted.add(move);
                            accepted.add(typed(query, moves, move, now, next));
                        }
                    }
                }
                assertThat(accepted)
                        .as(query + " " + moves)
                        .contains(now.hint().orElseThrow().next());
                legal += accepted.size() / 2;
                moves.add(random.pick(accepted));
                now = play(query, moves);
            }
            Result result = now.finish().get();
            assertThat(check(query, (result.failure().isPresent() ? "fail: " : "") + outcome(result))
                            .correct())
                    .as(query + " " + moves)
                    .isTrue();
        }
        assertThat(legal).isGreaterThan(Sample.size(4, 800));
    }

    private static MoveText typed(Query query, List<MoveText> moves, MoveText move, Progress now, Progress next) {
        boolean failed = next.trace().rows().get(moves.size()).failed();
        MoveText row = new MoveText(
                move.equation(),
                move.rule(),
                failed ? "fail" : text(next.state().get("p")),
                failed ? null : text(next.state().get("s")));
        Progress typed = play(query, moves, row);

        assertThat(typed.moves().get(moves.size()).verdict())
                .as(query + " " + moves + row)
                .isEqualTo(MoveReport.Kind.OK);
        if (!failed && now.state().containsKey("measure")) {
            assertThat(List.of(next, typed))
                    .as(query + " " + moves + move)
                    .allMatch(after -> Arrays.compare(measure(after), measure(now)) < 0);
        }
        return row;
    }

    private static long[] measure(Progress progress) {
        return ((List<?>) TYPESET.json(progress.state().get("measure")))
                .stream().mapToLong(Long.class::cast).toArray();
    }

    private static Progress play(Query query, List<MoveText> moves, MoveText... more) {
        return done(TUTOR.derive(
                query, Stream.concat(moves.stream(), Stream.of(more)).toList(), true));
    }
}
