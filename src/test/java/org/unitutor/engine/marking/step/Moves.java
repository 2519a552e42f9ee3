package org.unitutor.engine.marking.step;

import static org.assertj.core.api.Assertions.assertThat;
import static org.unitutor.Engine.TUTOR;
import static org.unitutor.Engine.done;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unitutor.Engine;
import org.unitutor.engine.report.MethodCard.Trait;
import org.unitutor.engine.report.MoveReport;
import org.unitutor.engine.report.MoveText;
import org.unitutor.engine.report.Progress;
import org.unitutor.engine.report.Recipe;
import org.unitutor.engine.report.Trace;
import org.unitutor.engine.tutor.Query;
import org.unitutor.engine.tutor.Tutor;

/** Plays moves as a student would, under any method. */
final class Moves {
    private static final int MOST_ROWS = 150;

    private Moves() {}

    static List<String> methodsWith(Trait trait) {
        return Tutor.methodIds().stream()
                .filter(id -> Tutor.card(id).has(trait))
                .toList();
    }

    /** The method's examples that can be derived, and this many generated problems. */
    static List<Query> problems(String method, int generated) {
        // Above level 2, equational problems have laws that are not derived by hand.
        int levels = method.equals("equational") ? 2 : Recipe.HARDEST;
        return Stream.concat(
                        Tutor.card(method).examples().stream()
                                .map(example -> new Query(method, example.text()))
                                .filter(query -> done(TUTOR.read(query)).derivable()),
                        IntStream.range(0, generated)
                                .mapToObj(seed -> Tutor.generate(method, new Recipe(seed, 1 + seed % levels, null))))
                .toList();
    }

    static List<MoveText> with(List<MoveText> moves, MoveText next) {
        return Stream.concat(moves.stream(), Stream.of(next)).toList();
    }

    /** Takes what {@code choose} makes of each hint, to the end. Every move must be one right step. */
    static Progress followHints(Query query, UnaryOperator<MoveText> choose) {
        List<MoveText> moves = List.of();
        Progress progress = done(TUTOR.derive(query, moves, true));
        while (!progress.done()) {
            moves = with(moves, choose.apply(progress.hint().orElseThrow().next()));
            assertThat(moves).as("%s", query).hasSizeLessThan(MOST_ROWS);
            progress = accepted(query, moves);
        }
        return progress;
    }

    static Progress accepted(Query query, List<MoveText> moves) {
        Progress progress = TUTOR.derive(query, moves, true)
                .orThrow(fault ->
                        new IllegalStateException("%s: %s: %s".formatted(query, moves, Engine.text(fault.message()))));
        assertThat(progress.moves())
                .as("%s: %s", query, moves)
                .extracting(MoveReport::verdict)
                .containsOnly(MoveReport.Kind.OK);
        return progress;
    }

    /** The last row of a derivation, typed as its page shows it, with no equation and no rule. */
    static MoveText typed(Progress after) {
        List<Trace.Row> rows = after.trace().rows();
        if (rows.get(rows.size() - 1).failed()) {
            return new MoveText(null, null, "fail", null);
        }
        String s = after.state().get("s").plain();
        String sorts =
                after.state().containsKey("sorts") ? after.state().get("sorts").plain() : "{}";
        return new MoveText(
                null,
                null,
                after.state().get("p").plain(),
                !after.desk().typed().contains("s")
                        ? null
                        : sorts.contains(":") ? s + " where " + sorts.substring(1, sorts.length() - 1) : s);
    }
}
