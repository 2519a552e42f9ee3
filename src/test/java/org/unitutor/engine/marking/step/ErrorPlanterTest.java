package org.unitutor.engine.marking.step;

import static org.assertj.core.api.Assertions.assertThat;
import static org.unitutor.Engine.TUTOR;
import static org.unitutor.Engine.done;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.unitutor.Cases;
import org.unitutor.Engine;
import org.unitutor.Sample;
import org.unitutor.engine.report.FlawedTrace;
import org.unitutor.engine.report.Ids;
import org.unitutor.engine.report.MethodCard.Trait;
import org.unitutor.engine.report.MoveText;
import org.unitutor.engine.report.Trace;
import org.unitutor.engine.tutor.Query;

class ErrorPlanterTest {
    static List<String> methods() {
        return Moves.methodsWith(Trait.FLAWS);
    }

    static List<Cases.Case> stored() {
        return Cases.grouped("planted-errors");
    }

    /** A stored question holds only its problem and a seed. */
    @ParameterizedTest
    @MethodSource("stored")
    void aSeedKeepsItsError(Cases.Case c) {
        FlawedTrace flaw = done(TUTOR.flawed(Engine.described(c.get(0)), Long.parseLong(c.get(1))))
                .orElseThrow();
        assertThat(List.of(
                        Integer.toString(flaw.row()),
                        Ids.of(flaw.diagnosis().mistake()),
                        Integer.toString(flaw.trace().rows().size())))
                .isEqualTo(c.cells().subList(2, 5));
    }

    @ParameterizedTest
    @MethodSource("methods")
    void theRowsBeforeTheErrorAreTheSolversAndItsOwnRowCorrectsIt(String method) {
        List<Query> problems = Moves.problems(method, Sample.size(10, 200));
        int planted = 0;
        for (Query query : problems) {
            FlawedTrace flaw = done(TUTOR.flawed(query, planted)).orElse(null);
            if (flaw != null) {
                planted++;
                Trace sound = Engine.solve(query).trace();
                assertThat(flaw.trace().columns()).isEqualTo(sound.columns());
                assertThat(texts(flaw.trace(), flaw.row() - 1)).isEqualTo(texts(sound, flaw.row() - 1));
                assertThat(texts(flaw.trace(), flaw.row() + 1) + closing(flaw.trace()))
                        .as("%s", query)
                        .isNotEqualTo(texts(sound, flaw.row() + 1) + closing(sound));
                MoveText hinted = done(TUTOR.derive(query, flaw.before(), true))
                        .hint()
                        .orElseThrow()
                        .next();
                MoveText row = Moves.typed(Moves.accepted(query, Moves.with(flaw.before(), hinted)));
                Moves.accepted(query, Moves.with(flaw.before(), new MoveText(flaw.equation(), null, row.p(), row.s())));
            }
        }
        assertThat(planted).isGreaterThan(problems.size() * 2 / 3);
    }

    private static String texts(Trace trace, int rows) {
        return trace.rows().stream()
                .limit(rows)
                .flatMap(row -> row.cells().values().stream())
                .map(Engine::text)
                .toList()
                .toString();
    }

    private static String closing(Trace trace) {
        return trace.aids().closing().stream().map(Engine::text).toList().toString();
    }
}
