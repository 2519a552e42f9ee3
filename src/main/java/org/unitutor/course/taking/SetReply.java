package org.unitutor.course.taking;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.unitutor.course.authoring.Deadline;
import org.unitutor.course.authoring.StoredSet;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.report.Ids;
import org.unitutor.engine.tutor.Query;
import org.unitutor.exercise.InputField;
import org.unitutor.exercise.QuestionContent;
import org.unitutor.exercise.spec.QuestionKind;
import org.unitutor.exercise.spec.QuestionSpec;
import org.unitutor.render.Typesetter;

/** A set as the caller may see it. Nothing in it gives an answer away. */
record SetReply(
        String slug,
        String title,
        String intro,
        String timeZone,
        @Nullable Instant opens,

        @Schema(description = "api.set-reply.due") @Nullable Instant due,

        @Schema(description = "api.set-reply.closes") @Nullable Instant closes,

        @Schema(description = "api.set-reply.late") double late,

        @Schema(description = "api.set-reply.questions") List<QuestionReply> questions) {
    record QuestionReply(
            String id,
            String kind,
            int version,

            @Schema(description = "api.question-reply.prompt")
            String prompt,

            @Schema(description = "api.question-reply.problem") @Nullable String problem,

            String method,

            @Nullable String notation,
            @Nullable String context,
            @Nullable Boolean occursCheck,

            @Schema(description = "api.question-reply.needs-reason") @Nullable Boolean needsReason,

            @Schema(description = "api.question-reply.givens")
            Map<String, String> givens,

            @Schema(description = "api.question-reply.steps") @Nullable List<Map<String, Object>> steps,

            List<InputReply> inputs,
            double points,
            double score,

            @Schema(description = "api.question-reply.attempts-left") @Nullable Integer attemptsLeft) {}

    record InputReply(
            String name,
            String label,

            @Schema(allowableValues = {"formula", "prose", "one", "many"})
            String type,

            @Schema(description = "api.input-reply.options") Map<String, String> options) {}

    static SetReply of(StoredSet set, Deadline deadline, List<AssignedQuestion> questions, Typesetter typeset) {
        return new SetReply(
                set.slug(),
                set.title(),
                questions.isEmpty() ? "" : set.intro(),
                set.course().timeZone(),
                deadline.opens(),
                deadline.due(),
                deadline.closes(),
                deadline.late(),
                questions.stream().map(assigned -> question(assigned, typeset)).toList());
    }

    private static QuestionReply question(AssignedQuestion assigned, Typesetter typeset) {
        QuestionContent content = assigned.question().content();
        QuestionSpec spec = assigned.spec();
        return new QuestionReply(
                assigned.stored().name(),
                Ids.of(QuestionKind.of(spec.kind())),
                assigned.stored().version(),
                requireNonNullElse(spec.prompt(), typeset.text(content.task())),
                spec.problem(),
                requireNonNullElse(spec.method(), Query.DEFAULT_METHOD),
                spec.notation(),
                spec.context(),
                spec.occursCheck(),
                spec.needsReason(),
                typeset.texts(content.givens()),
                content.trace().map(typeset::steps).orElse(null),
                content.inputs().stream().map(input -> input(input, typeset)).toList(),
                spec.worth(),
                assigned.questionWork().score(),
                assigned.questionWork().attemptsLeft());
    }

    private static InputReply input(InputField input, Typesetter typeset) {
        Map<String, Formula> options = new LinkedHashMap<>();
        input.options().forEach(option -> options.put(option.value(), option.label()));
        return new InputReply(input.name(), typeset.text(input.label()), Ids.of(input.type()), typeset.texts(options));
    }
}
