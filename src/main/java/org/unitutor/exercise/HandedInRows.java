package org.unitutor.exercise;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.unitutor.engine.report.MoveText;
import org.unitutor.engine.report.Progress;
import org.unitutor.engine.tutor.Tutor;

/** Reads a derivation that is handed in as a marker would, to whom a row that changes nothing is neither needed nor wrong. */
public final class HandedInRows {
    /** Each edit costs a replay. */
    private static final int MOST_EDITS = 30;

    private HandedInRows() {}

    /** Without a row that only repeats the one before it and is followed by others, and with any {@code return} that was left out. */
    public static List<MoveText> tidied(DerivationTask task, List<MoveText> typed) {
        List<MoveText> rows = typed;
        for (int edits = 0; edits < MOST_EDITS; edits++) {
            Optional<List<MoveText>> better = edited(task, rows);
            if (better.isEmpty()) {
                break;
            }
            rows = better.get();
        }
        return rows;
    }

    private static Optional<List<MoveText>> edited(DerivationTask task, List<MoveText> rows) {
        Optional<Progress> open = rows.stream().allMatch(row -> row.p() != null)
                ? task.progress(rows).done().filter(progress -> !progress.done())
                : Optional.empty();
        if (open.isEmpty()) {
            return Optional.empty();
        }
        int accepted = open.get().accepted();
        List<MoveText> edited = new ArrayList<>(rows);
        if (accepted < rows.size() - 1
                && open.get().moves().get(accepted).message().key().equals("move.unchanged")) {
            edited.remove(accepted);
            return Optional.of(edited);
        }
        if (accepted == 0 || !Tutor.card(task.query().method()).rules().contains("return")) {
            return Optional.empty();
        }
        MoveText last = rows.get(accepted - 1);
        edited.add(accepted, new MoveText(null, "return", last.p(), last.s()));
        return task.progress(edited)
                .done()
                .filter(progress -> progress.accepted() > accepted)
                .map(any -> edited);
    }
}
