package org.unitutor.course.taking;

import java.util.List;
import java.util.stream.Collectors;
import org.springframework.stereotype.Service;
import org.unitutor.engine.report.MoveReport;
import org.unitutor.engine.report.MoveText;
import org.unitutor.engine.report.Progress;
import org.unitutor.exercise.Feedback;
import org.unitutor.exercise.MoveEncoding;
import org.unitutor.storage.Database;
import org.unitutor.storage.RandomKeys;

/** Records the rows that a student had refused, for the instructor's chart and for the penalty, and the hints that they paid for. */
@Service
final class RowCharges {
    private final Database db;

    RowCharges(Database db) {
        this.db = db;
    }

    /** Records the move at which these stopped, if one was refused. The same row from the same place counts once. */
    void recordRefusal(AssignedQuestion assigned, List<MoveText> moves, Progress progress) {
        List<MoveReport> reports = progress.moves();
        if (!assigned.atStake() || progress.done() || reports.stream().allMatch(MoveReport::accepted)) {
            return;
        }
        Feedback refusal = Feedback.onLastMove(progress);
        db.update(
                "INSERT INTO refused_row (question_id, account_id, moves, verdict, mistake, charged) VALUES (?, ?, ?, ?, ?, ?) ON CONFLICT DO NOTHING",
                assigned.stored().id(),
                assigned.account(),
                key(moves.subList(0, reports.size())),
                refusal.verdict(),
                refusal.mistake(),
                assigned.penalised());
    }

    /** Charges for the hint on the row after the accepted ones. All three stages of it count as one hint. */
    void takeHint(AssignedQuestion assigned, List<MoveText> moves, Progress progress) {
        if (assigned.hints() && assigned.penalised() && !progress.done()) {
            db.update(
                    "INSERT INTO taken_hint (question_id, account_id, moves) VALUES (?, ?, ?) ON CONFLICT DO NOTHING",
                    assigned.stored().id(),
                    assigned.account(),
                    key(accepted(moves, progress)));
        }
    }

    /** Whether the hint on the next row may be shown: the set has hints, and this one is free or paid for. */
    boolean showsHint(AssignedQuestion assigned, List<MoveText> moves, Progress progress) {
        return assigned.hints()
                && (!assigned.penalised()
                        || db.one(
                                        String.class,
                                        "SELECT moves FROM taken_hint WHERE question_id = ? AND account_id = ? AND moves = ?",
                                        assigned.stored().id(),
                                        assigned.account(),
                                        key(accepted(moves, progress)))
                                .isPresent());
    }

    private static List<MoveText> accepted(List<MoveText> moves, Progress progress) {
        return moves.subList(0, progress.accepted());
    }

    private static String key(List<MoveText> moves) {
        return RandomKeys.hash(moves.stream()
                .map(MoveEncoding::encode)
                .collect(Collectors.joining("\n"))
                .replace(" ", ""));
    }
}
