package org.unitutor.course.taking;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.report.MoveText;
import org.unitutor.exercise.InputField;
import org.unitutor.exercise.MoveEncoding;
import org.unitutor.exercise.StudentResponse;
import org.unitutor.solver.MoveRequest;
import org.unitutor.web.error.RefusalException;
import org.unitutor.web.form.RequestFields;
import tools.jackson.databind.JsonNode;

/** A submission as a request states it. */
@Schema(description = "api.submission-request", example = """
            {"answer": "[X -> a, Y -> b]"}""")
record SubmissionRequest(
        @Schema(implementation = String.class, description = "api.submission-request.answer") @Nullable JsonNode answer,

        @Nullable List<@Nullable MoveRequest> moves,

        @Schema(description = "api.submission-request.inputs") @Nullable Map<String, @Nullable String> inputs,

        @Schema(description = "api.submission-request.version") @Nullable Integer version,

        @Schema(description = "api.submission-request.hint") @Nullable Boolean hint) {
    StudentResponse response(AssignedQuestion assigned) {
        if (moves != null || assigned.answeredByMoves()) {
            List<MoveText> read = MoveRequest.read(
                    RequestFields.required("moves", moves),
                    assigned.derivation().query());
            if (read.isEmpty()) {
                throw RefusalException.badField("moves", Message.of("submission.no-moves"));
            }
            return MoveEncoding.response(read);
        }
        Map<String, List<String>> values = new HashMap<>();
        for (InputField input : assigned.question().content().inputs()) {
            JsonNode own = input.name().equals(InputField.ANSWER) ? answer : null;
            if (own != null
                    && input.type() == InputField.InputType.MANY
                    && own.isArray()
                    && own.valueStream().allMatch(JsonNode::isValueNode)) {
                values.put(
                        input.name(), own.valueStream().map(JsonNode::asString).toList());
            } else {
                String text = inputs == null ? RequestFields.formula("answer", own) : inputs.get(input.name());
                String given = RequestFields.required(
                        input.name().equals(InputField.ANSWER) ? "answer" : "inputs." + input.name(), text);
                if (input.type() == InputField.InputType.ONE) {
                    RequestFields.oneOf(input.name(), given, input.options(), InputField.InputOption::value);
                }
                values.put(
                        input.name(),
                        input.type() == InputField.InputType.MANY
                                ? List.of(given.split("[\\s,]+", -1))
                                : List.of(given));
            }
        }
        return new StudentResponse(values);
    }
}
