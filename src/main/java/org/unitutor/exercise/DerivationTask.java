package org.unitutor.exercise;

import java.util.List;
import org.unitutor.engine.report.MoveText;
import org.unitutor.engine.report.Progress;
import org.unitutor.engine.report.Reading;
import org.unitutor.engine.tutor.Query;
import org.unitutor.engine.tutor.Reply;
import org.unitutor.engine.tutor.Tutor;

/**
 * A problem whose trace a student builds row by row.
 *
 * @param typed the student types each P and S, and does not just pick rules
 * @param strict each row must be a single step
 */
public record DerivationTask(Tutor tutor, Query query, boolean typed, boolean strict) {
    public Reading reading() {
        return tutor.read(query).orThrow(InvalidQuestionException::new);
    }

    public Reply<Progress> progress(List<MoveText> moves) {
        return tutor.derive(query, moves, strict);
    }
}
