package org.unitutor.engine.marking.working;

import static org.assertj.core.api.Assertions.assertThat;
import static org.unitutor.Engine.TUTOR;
import static org.unitutor.Engine.done;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.unitutor.Cases;
import org.unitutor.Cases.Case;
import org.unitutor.Engine;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.notation.Fault;
import org.unitutor.engine.report.Ids;
import org.unitutor.engine.tutor.Query;
import org.unitutor.engine.tutor.Reply;

class WorkingCasesTest {

    static List<Case> cases() {
        return Cases.grouped("working");
    }

    /** The reply in the words of the file of cases. */
    static String summary(Reply<CheckedWorking> reply) {
        return reply.fold(
                checked -> checked.refused()
                        .map(line -> "%d %s %s"
                                .formatted(
                                        line.line(),
                                        Ids.of(line.report().verdict()),
                                        Engine.mistake(line.report().diagnosis())))
                        .or(() -> checked.unreadable().map(WorkingCasesTest::asks))
                        .orElse(checked.progress().done() ? "done" : "open"),
                WorkingCasesTest::asks);
    }

    private static String asks(Fault fault) {
        return "asks %d:%d %s"
                .formatted(fault.line(), fault.column(), fault.message().key().substring("read.".length()));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void findsTheFirstLineThatDoesNotFollow(Case row) {
        Query query = row.get(0).contains("\n") ? Engine.described(row.get(0)) : Query.of(row.get(0));
        Reply<CheckedWorking> reply = TUTOR.checkWorking(query, row.get(1), false);
        assertThat(summary(reply)).startsWith(row.get(2));
        reply.done().ifPresent(checked -> {
            assertThat(checked.notes())
                    .extracting(Message::key)
                    .isEqualTo(row.get(3).isEmpty() ? List.of() : List.of(row.get(3)));
            assertThat(done(TUTOR.derive(query, checked.moves(), false)).moves())
                    .allMatch(move -> move.accepted());
        });
    }

    @Test
    void strictRefusesSeveralStepsButNotTheEndOfASolvedSet() {
        Query query = Query.of("f(X, g(Y)) = f(a, g(X))");
        assertThat(summary(TUTOR.checkWorking(query, "{X = a, g(Y) = g(X)}\n{X = a, Y = a}", true)))
                .startsWith("2 several-steps");
        assertThat(summary(TUTOR.checkWorking(query, "{X = a, g(Y) = g(X)}\n{X = a, Y = X}\n{X = a, Y = a}", true)))
                .isEqualTo("done");
    }

    @Test
    void saysThatOnlyTheNewBindingIsMissing() {
        CheckedWorking checked = done(TUTOR.checkWorking(Query.of("X = a, f(X) = f(Y)"), "{f(a) = f(Y)}, []", false));
        assertThat(Engine.text(checked.refused().orElseThrow().report().message()))
                .contains("P is right");
    }

    @Test
    void refusesATextThatNobodyWroteByHand() {
        Query query = Query.of("X = a");
        assertThat(summary(TUTOR.checkWorking(query, "X = a\n".repeat(40_000), false)))
                .endsWith("working-too-long");
        assertThat(summary(TUTOR.checkWorking(query, "\n" + "(".repeat(20_000), false)))
                .isEqualTo("asks 2:1 working-line-too-long");
    }
}
