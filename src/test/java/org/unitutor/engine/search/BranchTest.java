package org.unitutor.engine.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.unitutor.Engine.TUTOR;
import static org.unitutor.Engine.done;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unitutor.Cases;
import org.unitutor.Engine;
import org.unitutor.Sample;
import org.unitutor.engine.report.Ids;
import org.unitutor.engine.report.MoveReport;
import org.unitutor.engine.report.MoveText;
import org.unitutor.engine.report.Progress;
import org.unitutor.engine.report.Recipe;
import org.unitutor.engine.report.Result;
import org.unitutor.engine.tutor.Query;
import org.unitutor.engine.tutor.Reply;
import org.unitutor.engine.tutor.Tutor;
import org.unitutor.exercise.MoveEncoding;

class BranchTest {
    static List<Cases.Case> moves() {
        return Cases.grouped("branch-moves");
    }

    @ParameterizedTest
    @MethodSource("moves")
    void judgesTheLastMove(Cases.Case c) {
        List<MoveText> moves = MoveEncoding.decode(Stream.of(c.get(1).split(" ¶ ", -1))
                .map(move -> move.replace('→', '\t'))
                .toList());
        Reply<Progress> reply = TUTOR.derive(SetsTest.query(c.get(0)), moves, false);
        assertThat(reply.<String>fold(
                        progress ->
                                Ids.of(progress.moves().get(moves.size() - 1).verdict()),
                        fault -> fault.message().key()))
                .isEqualTo(c.get(2));
        assertThat(reply.done()
                        .filter(Progress::done)
                        .map(progress -> Ids.of(progress.finish().get().outcome()))
                        .orElse(""))
                .isEqualTo(c.get(3));
    }

    /** Wherever the hint is to mutate, the next of these rules is taken in its place. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"211|[x ↦ a.nil, y ↦ nil]", "1221|[x ↦ nil, y ↦ a.a.nil]"})
    void bothPathsOfTheAppendExampleCanBePlayed(String choices, String solution) {
        Query query = new Query(
                "paramodulation", Tutor.card("paramodulation").examples().get(0).text());
        Iterator<String> numbers =
                List.of(choices.split("", -1)).subList(0, choices.length()).iterator();
        Progress end = play(
                query,
                next -> next.rule().startsWith("mutate")
                        ? MoveText.of(next.equation(), "mutate " + numbers.next())
                        : next);
        assertThat(numbers).isExhausted();
        assertThat(Engine.answer(end.finish().get())).isEqualTo(solution);
    }

    @ParameterizedTest
    @ValueSource(strings = {"equational", "paramodulation", "huet"})
    void theHintsLeadToAUnifierAndEachRowIsAcceptedWhenTyped(String method) {
        for (int seed = 0; seed < Sample.size(2, 30); seed++) {
            Query query = Tutor.generate(method, new Recipe(seed, 1 + seed % 2, null));
            List<MoveText> typed = new ArrayList<>();
            Result end = play(query, next -> {
                        Progress after = done(TUTOR.derive(
                                query,
                                Stream.concat(typed.stream(), Stream.of(next)).toList(),
                                true));
                        boolean fails = after.trace().rows().get(typed.size()).failed();
                        typed.add(new MoveText(
                                null,
                                null,
                                fails ? "fail" : after.state().get("p").plain(),
                                after.state().get("s").plain()));
                        return typed.get(typed.size() - 1);
                    })
                    .finish()
                    .get();
            assertThat(end.outcome())
                    .as(query.toString())
                    .isEqualTo(done(TUTOR.solve(query, false, 1)).outcome());
        }
    }

    private static Progress play(Query query, UnaryOperator<MoveText> choose) {
        List<MoveText> moves = new ArrayList<>();
        Progress progress = done(TUTOR.derive(query, moves, true));
        while (!progress.done()) {
            moves.add(choose.apply(progress.hint().orElseThrow().next()));
            progress = done(TUTOR.derive(query, moves, true));
            assertThat(progress.moves())
                    .as("%s: %s", query, moves)
                    .extracting(MoveReport::verdict)
                    .containsOnly(MoveReport.Kind.OK);
        }
        return progress;
    }
}
