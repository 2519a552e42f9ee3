package org.unitutor.course.taking;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.unitutor.engine.report.MoveText;
import org.unitutor.exercise.Input;
import org.unitutor.exercise.Moves;
import org.unitutor.exercise.Response;
import org.unitutor.solver.MoveRequest;
import org.unitutor.web.error.Refusal;
import org.unitutor.web.form.Fields;
import tools.jackson.databind.JsonNode;

/** A submission as a request states it. */
@Schema(description = "One of `answer`, `moves` and `inputs`.", example = """
            {"answer": "[X -> a, Y -> b]"}""")
record SubmissionRequest(
        @Schema(implementation = String.class, description = "For `choice`, an array of the values picked.") @Nullable JsonNode answer,

        @Nullable List<@Nullable MoveRequest> moves,

        @Schema(description = "For a question with several `inputs`, the text of each by its name.") @Nullable Map<String, @Nullable String> inputs,

        @Schema(
                description =
                        "Of the question as it was shown. If it has changed since, the reply is 409 and no attempt is used.")
        @Nullable Integer version) {
    Response response(Posed posed) {
        if (moves != null || posed.answeredByMoves()) {
            List<MoveText> read = MoveRequest.read(
                    Fields.required("moves", moves), posed.derivation().query());
            if (read.isEmpty()) {
                throw Refusal.badField("moves", "There is no move to hand in.");
            }
            return new Response(
                    Map.of(Moves.INPUT, read.stream().map(Moves::encode).toList()));
        }
        Map<String, List<String>> values = new HashMap<>();
        for (Input input : posed.question().sheet().inputs()) {
            JsonNode own = input.name().equals(Input.ANSWER) ? answer : null;
            if (own != null
                    && input.type() == Input.Type.MANY
                    && own.isArray()
                    && own.valueStream().allMatch(JsonNode::isValueNode)) {
                values.put(
                        input.name(), own.valueStream().map(JsonNode::asString).toList());
            } else {
                String text = inputs == null ? Fields.formula("answer", own) : inputs.get(input.name());
                String given =
                        Fields.required(input.name().equals(Input.ANSWER) ? "answer" : "inputs." + input.name(), text);
                if (input.type() == Input.Type.ONE) {
                    Fields.oneOf(input.name(), given, input.options(), Input.Option::value);
                }
                values.put(
                        input.name(),
                        input.type() == Input.Type.MANY ? List.of(given.split("[\\s,]+", -1)) : List.of(given));
            }
        }
        return new Response(values);
    }
}
