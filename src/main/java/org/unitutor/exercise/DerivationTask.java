package org.unitutor.exercise;

import java.util.List;
import java.util.Map;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.notation.Fault;
import org.unitutor.engine.notation.Unreadable;
import org.unitutor.engine.report.MoveText;
import org.unitutor.engine.report.Progress;
import org.unitutor.engine.report.Reading;
import org.unitutor.engine.tutor.Query;
import org.unitutor.engine.tutor.Reply;
import org.unitutor.engine.tutor.Tutor;

/**
 * A problem whose trace a student builds row by row.
 *
 * @param typed the student must type each P and S, and cannot just pick rules
 * @param strict each row must be a single step
 * @param graded "fail" is accepted only where one step fails, and a wrong row is not told what it lacks
 */
public record DerivationTask(Tutor tutor, Query query, boolean typed, boolean strict, boolean graded) {

    public DerivationTask(Tutor tutor, Query query, boolean typed, boolean strict) {
        this(tutor, query, typed, strict, false);
    }

    /** The same problem under the rules of practice, which accept every row that was ever accepted for marks. */
    public DerivationTask ungraded() {
        return new DerivationTask(tutor, query, false, strict);
    }

    public Reading reading() {
        return tutor.read(query).orThrow(InvalidQuestionException::new);
    }

    /** Checks the moves, up to the first that is refused. A fault has the index of its move. */
    public Reply<Progress> progress(List<MoveText> moves) {
        return admitted(moves)
                .then(all -> graded ? tutor.deriveGraded(query, all, strict) : tutor.derive(query, all, strict));
    }

    /** Reads every move by itself, and checks none. A fault has the index of its move. */
    public Reply<List<Map<String, Formula>>> readRows(List<MoveText> moves) {
        return admitted(moves).then(all -> tutor.readMoves(query, all));
    }

    /**
     * Reads one row by itself, without checking it. Its parts are {@code p} and {@code s}, or only {@code p} if it says "fail"
     * or the method has no S. A move that only picks a rule has {@code equation} and {@code rule}.
     */
    public Reply<Map<String, Formula>> readRow(MoveText row) {
        return readRows(List.of(row))
                .fold(
                        rows -> new Reply.Done<>(rows.get(0)),
                        fault -> new Reply.Refused<>(inPart(fault.inLastPart(), row)));
    }

    /** A fault in the move as a whole goes to the part that is missing. */
    private static Fault inPart(Fault fault, MoveText row) {
        return fault.field().startsWith(MoveEncoding.INPUT)
                ? new Fault(row.p() == null ? "p" : "s", fault.line(), fault.column(), fault.message(), fault.mend())
                : fault;
    }

    private Reply<List<MoveText>> admitted(List<MoveText> moves) {
        for (int i = 0; typed && i < moves.size(); i++) {
            if (moves.get(i).p() == null) {
                return new Reply.Refused<>(
                        Unreadable.of(MoveEncoding.INPUT, "typed-rows").fault().inMove(i));
            }
        }
        return new Reply.Done<>(moves);
    }
}
