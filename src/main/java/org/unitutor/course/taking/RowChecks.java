package org.unitutor.course.taking;

import java.util.Collections;
import java.util.List;
import org.springframework.stereotype.Service;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.report.MoveText;
import org.unitutor.engine.report.Progress;
import org.unitutor.exercise.MoveEncoding;
import org.unitutor.exercise.StudentResponse;
import org.unitutor.render.Typesetter;
import org.unitutor.solver.DeriveReply;
import org.unitutor.web.error.RefusalException;
import org.unitutor.web.question.DerivationService;

/** Answers the API's check of a derivation that counts. As on the page, the rows are saved and a refused one is recorded. */
@Service
final class RowChecks {
    private final DerivationService derivations;
    private final SavedWork saved;
    private final RowCharges charges;
    private final Typesetter typeset;

    RowChecks(DerivationService derivations, SavedWork saved, RowCharges charges, Typesetter typeset) {
        this.derivations = derivations;
        this.saved = saved;
        this.charges = charges;
        this.typeset = typeset;
    }

    DeriveReply reply(AssignedQuestion assigned, List<MoveText> moves, boolean hint) {
        if (assigned.withheld()) {
            return unchecked(assigned, moves);
        }
        Progress progress = derivations.check(assigned.derivation(), moves);
        charges.recordRefusal(assigned, moves, progress);
        if (hint) {
            charges.takeHint(assigned, moves, progress);
        }
        // A look at an earlier row, or a wrong turn from it, must not cost the student the rows that came after it.
        int accepted = progress.accepted();
        if (assigned.open() && !beginsSavedRows(assigned, moves.subList(0, accepted))) {
            saved.save(assigned, MoveEncoding.response(moves.subList(0, accepted)));
        }
        return DeriveReply.of(progress, charges.showsHint(assigned, moves, progress), typeset);
    }

    /** The reply is that for no moves at all, so it is the same for right rows and for wrong ones. */
    private DeriveReply unchecked(AssignedQuestion assigned, List<MoveText> moves) {
        DeriveReply start = DeriveReply.of(derivations.check(assigned.derivation(), List.of()), false, typeset);
        if (moves.isEmpty()) {
            return start;
        }
        assigned.requireOpen();
        StudentResponse rows = MoveEncoding.response(moves);
        assigned.question().receive(rows).orThrow(RefusalException::unreadable);
        saved.save(assigned, rows);
        return start.withNote(typeset.text(Message.of("unchecked.saved-note")));
    }

    private boolean beginsSavedRows(AssignedQuestion assigned, List<MoveText> moves) {
        return Collections.indexOfSubList(
                        MoveEncoding.response(saved.moves(assigned)).all(MoveEncoding.INPUT),
                        MoveEncoding.response(moves).all(MoveEncoding.INPUT))
                == 0;
    }
}
