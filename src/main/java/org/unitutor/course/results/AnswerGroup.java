package org.unitutor.course.results;

import com.fasterxml.jackson.annotation.JsonIgnore;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.unitutor.engine.display.Formula;

/**
 * The answers to a question that mean the same, and have the same verdict or mark.
 *
 * @param shown absent where each student has a problem of their own
 * @param mark absent unless these answers wait for a mark or have one, and can be marked together
 */
record AnswerGroup(
        @Schema(description = "api.answer-group.answer") @Nullable String answer,

        String verdict,
        @Nullable String mistake,
        boolean correct,
        @Schema(description = "api.answer-group.marked") boolean marked,

        @Schema(description = "api.answer-group.score") @Nullable Double score,

        @Schema(description = "api.answer-group.version") @Nullable Integer version,

        @Schema(description = "api.answer-group.count") int count,
        List<GroupedStudent> students,

        @Schema(description = "api.answer-group.submissions")
        List<String> submissions,

        @Schema(description = "api.answer-group.projector") @Nullable String projector,

        @JsonIgnore @Nullable Formula shown,
        @JsonIgnore @Nullable HandMark mark) {
    /** A student, with their latest submission in the group. */
    record GroupedStudent(
            String id,
            String username,
            String name,
            String submission,

            @Schema(description = "api.grouped-student.problem") @Nullable String problem,

            @Schema(description = "api.grouped-student.answer")
            String answer) {}

    /** Whether it is shown as it was typed, and not as a formula. */
    public boolean written() {
        return shown instanceof Formula.Words;
    }
}
