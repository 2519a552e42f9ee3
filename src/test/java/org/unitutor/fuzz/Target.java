package org.unitutor.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.unitutor.Engine.TYPESET;
import static org.unitutor.Engine.text;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.unitutor.Cases;
import org.unitutor.engine.derivation.Budget;
import org.unitutor.engine.derivation.Lane;
import org.unitutor.engine.notation.Notation;
import org.unitutor.engine.notation.ProblemText;
import org.unitutor.engine.notation.TextLimits;
import org.unitutor.engine.report.Limits;
import org.unitutor.engine.report.Marking;
import org.unitutor.engine.report.MoveText;
import org.unitutor.engine.tutor.Query;
import org.unitutor.engine.tutor.Reply;
import org.unitutor.engine.tutor.Tutor;
import org.unitutor.engine.workbench.Application;
import org.unitutor.engine.workbench.Comparison;
import org.unitutor.engine.workbench.Composition;
import org.unitutor.engine.workbench.Setting;
import org.unitutor.exercise.file.InvalidFileException;
import org.unitutor.exercise.file.ProblemSetFile;
import org.unitutor.exercise.file.RosterFile;
import org.unitutor.exercise.file.TextDecoder;
import org.unitutor.solver.DeriveReply;
import org.unitutor.solver.SolveReply;
import org.unitutor.web.error.RefusalException;

/**
 * The readers, as the fuzzer calls them. Any bytes must give a reply that can be written out, or a refusal with a place and
 * a sentence. A text's fields have │ between them.
 */
enum Target {
    /** method │ context │ problem │ notation */
    PROBLEMS,
    /** method │ context │ problem │ answer */
    ANSWERS,
    /** method │ context │ problem │ equation │ rule │ P │ S. The last two also go to the workbench. */
    MOVES,
    /** method │ context │ problem │ a pasted derivation */
    WORKINGS,
    /** prolog │ program │ query │ answer */
    PROLOG,
    /** types │ signatures │ expression │ answer */
    TYPES,
    /** A problem-set file in any of its forms. */
    SETS,
    ROSTERS;

    private static final Limits LIMITS =
            new Limits(TextLimits.DEFAULT, new Budget(40, 20_000, Duration.ofMillis(30)), 20_000, Lane.OPEN);
    private static final Tutor TUTOR = new Tutor(LIMITS);

    void read(byte[] input) {
        Cases.Case fields = new Cases.Case(0, List.of(new String(input, StandardCharsets.UTF_8).split("│", -1)));
        switch (this) {
            case PROBLEMS -> solve(fields);
            case ANSWERS -> check(fields);
            case MOVES -> move(fields);
            case WORKINGS -> working(fields);
            case PROLOG, TYPES -> {
                solve(fields);
                check(fields);
            }
            case SETS ->
                file(() -> new ProblemSetFile(TextDecoder.decode(input), 5)
                        .check(TUTOR)
                        .orThrow());
            case ROSTERS -> file(() -> RosterFile.read(TextDecoder.decode(input), 50));
        }
    }

    private Query query(Cases.Case fields) {
        String method = this == PROLOG ? "prolog" : this == TYPES ? "types" : fields.get(0);
        Notation notation = Arrays.stream(Notation.values())
                .filter(named -> named.id().equals(fields.get(3)))
                .findFirst()
                .orElse(null);
        return new Query(
                Tutor.methodIds().contains(method) ? method : Query.DEFAULT_METHOD,
                new ProblemText(fields.get(2), notation, fields.get(1)));
    }

    private void solve(Cases.Case fields) {
        shown(TUTOR.solve(query(fields), true, 3), result -> SolveReply.of(result, TYPESET));
    }

    private void check(Cases.Case fields) {
        shown(TUTOR.check(query(fields), fields.get(3), Marking.DEFAULT), judged -> {
            assertThat(text(judged.message()) + text(judged.readAs())).isNotBlank();
            TYPESET.object(judged.evidence());
            TYPESET.texts(judged.notes());
        });
    }

    private void move(Cases.Case fields) {
        String[] parts = new String[4];
        Arrays.setAll(parts, i -> fields.get(3 + i).isEmpty() ? null : fields.get(3 + i));
        MoveText move = new MoveText(parts[0], parts[1], parts[2], parts[3]);
        if (move.whole()) {
            shown(
                    TUTOR.derive(query(fields), List.of(move), false),
                    progress -> DeriveReply.of(progress, true, TYPESET));
        }
        Setting setting = new Setting(null, fields.get(1), null, LIMITS);
        String first = fields.get(5);
        String second = fields.get(6);
        shown(Reply.of(() -> Application.read(first, second, setting)), applied -> text(applied.result()));
        shown(Reply.of(() -> Composition.read(first, second, setting)), both -> text(both.result()));
        shown(Reply.of(() -> Comparison.ofTerms(first, second, setting)), compared -> text(compared.reason()));
        shown(
                Reply.of(() -> Comparison.ofSubstitutions(first, second, List.of(), setting)),
                compared -> text(compared.reason()));
    }

    private void working(Cases.Case fields) {
        shown(TUTOR.checkWorking(query(fields), fields.get(3), false), checked -> {
            DeriveReply.of(checked.progress(), true, TYPESET);
            TYPESET.texts(checked.notes());
            checked.unreadable().ifPresent(fault -> shown(new Reply.Refused<>(fault), any -> {}));
            assertThat(checked.lines()).allMatch(line -> 0 < line.line() && line.line() <= line.lastLine());
        });
    }

    private static <T> void shown(Reply<T> reply, Consumer<T> write) {
        reply.done().ifPresent(write);
        if (reply instanceof Reply.Refused<T> refused) {
            assertThat(RefusalException.unreadable(refused.fault())
                            .document(TYPESET)
                            .detail())
                    .isNotBlank();
            assertThat(Math.min(refused.fault().line(), refused.fault().column()))
                    .isPositive();
        }
    }

    private static void file(Supplier<?> read) {
        try {
            assertThat(read.get()).isNotNull();
        } catch (InvalidFileException faulty) {
            for (var fault : faulty.faults()) {
                assertThat(text(fault.message())).isNotBlank();
                assertThat(fault.line()).isPositive();
            }
        }
    }
}
