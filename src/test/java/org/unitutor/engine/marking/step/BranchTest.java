package org.unitutor.engine.marking.step;

import static org.assertj.core.api.Assertions.assertThat;
import static org.unitutor.Engine.TUTOR;
import static org.unitutor.Engine.done;

import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.unitutor.Cases;
import org.unitutor.Engine;
import org.unitutor.engine.report.Ids;
import org.unitutor.engine.report.MoveReport;
import org.unitutor.engine.report.MoveText;
import org.unitutor.engine.report.Progress;
import org.unitutor.engine.tutor.Query;
import org.unitutor.engine.tutor.Reply;
import org.unitutor.engine.tutor.Tutor;
import org.unitutor.exercise.MoveEncoding;

class BranchTest {
    static List<Cases.Case> moves() {
        return Stream.of("branch-moves", "method-moves")
                .flatMap(name -> Cases.grouped(name).stream())
                .toList();
    }

    @ParameterizedTest
    @MethodSource("moves")
    void judgesTheLastMove(Cases.Case c) {
        List<MoveText> moves = MoveEncoding.decode(Stream.of(c.get(1).split(" ¶ ", -1))
                .map(move -> move.replace('→', '\t'))
                .toList());
        Reply<Progress> reply = TUTOR.derive(Engine.described(c.get(0)), moves, false);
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
        if (!c.get(4).isEmpty()) {
            MoveReport last = done(reply).moves().get(moves.size() - 1);
            assertThat(Engine.text(last.message()) + " " + Engine.mistake(last.diagnosis()))
                    .contains(c.get(4));
        }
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
        Progress end = Moves.followHints(
                query,
                next -> next.rule().startsWith("mutate")
                        ? MoveText.of(next.equation(), "mutate " + numbers.next())
                        : next);
        assertThat(numbers).isExhausted();
        assertThat(Engine.answer(end.finish().get())).isEqualTo(solution);
    }
}
