package org.unitutor.solver;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.report.MoveText;
import org.unitutor.engine.tutor.Query;
import org.unitutor.engine.tutor.Tutor;
import org.unitutor.web.error.RefusalException;
import org.unitutor.web.form.RequestFields;
import tools.jackson.databind.JsonNode;

/** A move as a request states it. */
@Schema(description = "api.move-request")
public record MoveRequest(
        @Nullable String equation,

        @Schema(description = "api.move-request.rule") @Nullable String rule,

        @Schema(implementation = String.class, description = "api.move-request.p") @Nullable JsonNode p,

        @Schema(implementation = String.class, description = "api.move-request.s") @Nullable JsonNode s) {
    public static List<MoveText> read(List<@Nullable MoveRequest> requests, Query query) {
        List<String> rules = Tutor.card(query.method()).rules();
        List<MoveText> moves = new ArrayList<>();
        for (MoveRequest move : requests) {
            String field = "moves[" + moves.size() + "]";
            moves.add(RequestFields.required(field, move).text(field, rules));
        }
        return moves;
    }

    private MoveText text(String field, List<String> rules) {
        String name = rule == null ? null : rule.strip().toLowerCase(Locale.ROOT);
        if (name != null) {
            RequestFields.oneOf(
                    field + ".rule",
                    name.replaceFirst("(?s)(?<=[a-z])(?=[^a-z]).*([0-9]|\\bat\\b|left|right).*", ""),
                    rules,
                    id -> id);
        }
        MoveText text = new MoveText(
                equation, name, RequestFields.formula(field + ".p", p), RequestFields.formula(field + ".s", s));
        if (!text.whole()) {
            throw RefusalException.badField(field, Message.of("request.incomplete-move"));
        }
        return text;
    }
}
