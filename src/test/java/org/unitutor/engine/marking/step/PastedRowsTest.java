package org.unitutor.engine.marking.step;

import static org.assertj.core.api.Assertions.assertThat;
import static org.unitutor.Engine.TUTOR;
import static org.unitutor.Engine.done;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.unitutor.Sample;
import org.unitutor.engine.marking.working.CheckedWorking;
import org.unitutor.engine.report.MethodCard.Trait;
import org.unitutor.engine.report.MoveText;
import org.unitutor.engine.report.Progress;
import org.unitutor.engine.tutor.Query;

/** Under every method, the rows that the hints lead to are accepted when they are pasted all at once. */
class PastedRowsTest {

    static List<String> methods() {
        return Moves.methodsWith(Trait.DERIVES);
    }

    @ParameterizedTest
    @MethodSource("methods")
    void acceptsTheHintedRows(String method) {
        for (Query query : Moves.problems(method, Sample.size(5, 50))) {
            List<MoveText> moves = new ArrayList<>();
            StringBuilder working = new StringBuilder();
            Progress progress = done(TUTOR.derive(query, moves, true));
            while (!progress.done()) {
                moves.add(progress.hint().orElseThrow().next());
                progress = Moves.accepted(query, moves);
                MoveText row = Moves.typed(progress);
                working.append("=> %s%s   %s\n"
                        .formatted(
                                row.p(),
                                row.s() == null ? "" : ", " + row.s(),
                                moves.get(moves.size() - 1).rule()));
            }
            if (!moves.isEmpty() && working.toString().lines().allMatch(line -> line.length() < 10_000)) {
                CheckedWorking checked = done(TUTOR.checkWorking(query, working.toString(), false));
                assertThat(List.of(checked.refused(), checked.unreadable()))
                        .as("%s%n%s", query, working)
                        .allMatch(fault -> fault.isEmpty());
                assertThat(checked.progress().done())
                        .as("%s%n%s", query, working)
                        .isTrue();
            }
        }
    }
}
