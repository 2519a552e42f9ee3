package org.unitutor.course.results;

import com.fasterxml.jackson.annotation.JsonIgnore;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.unitutor.course.authoring.StoredQuestion;
import org.unitutor.storage.Database;

/** Reads the derivation rows that were refused, and the hints that were taken, before any work was handed in. */
@Service
class RowRecords {
    /** How many of one student's rows were refused for one reason. */
    @Schema(name = "RefusedRows")
    record RefusedRowCount(
            @JsonIgnore String accountId,
            String verdict,
            @Nullable String mistake,
            int count,

            @Schema(description = "api.refused-rows.charged")
            int charged) {}

    private static final String COUNT =
            "SELECT account_id, verdict, mistake, count(*) AS count, sum(CASE WHEN charged THEN 1 ELSE 0 END) AS charged FROM refused_row WHERE question_id = ? ";
    private static final String BY_REASON =
            "GROUP BY account_id, verdict, mistake ORDER BY 4 DESC, verdict, coalesce(mistake, '')";

    private final Database db;

    RowRecords(Database db) {
        this.db = db;
    }

    List<RefusedRowCount> refused(StoredQuestion question) {
        return db.list(RefusedRowCount.class, COUNT + BY_REASON, question.id());
    }

    List<RefusedRowCount> refused(StoredQuestion question, String account) {
        return db.list(RefusedRowCount.class, COUNT + "AND account_id = ? " + BY_REASON, question.id(), account);
    }

    int hints(StoredQuestion question, String account) {
        return db.one(
                        Integer.class,
                        "SELECT count(*) FROM taken_hint WHERE question_id = ? AND account_id = ?",
                        question.id(),
                        account)
                .orElse(0);
    }
}
