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
import org.unitutor.exercise.Input;
import org.unitutor.exercise.Sheet;
import org.unitutor.exercise.spec.Kind;
import org.unitutor.exercise.spec.QuestionSpec;
import org.unitutor.render.Typesetter;

/** A set as the caller may see it. Nothing in it gives an answer away. */
record SetReply(
        String slug,
        String title,
        String intro,
        String timeZone,
        @Nullable Instant opens,

        @Schema(description = "The caller’s own, with any extension.") @Nullable Instant due,

        @Schema(description = "When no more work is taken.") @Nullable Instant closes,

        @Schema(description = "The share of its score that late work keeps.")
        double late,

        @Schema(description = "Empty for a student until the set opens.")
        List<QuestionReply> questions) {
    record QuestionReply(
            String id,
            String kind,
            int version,
            @Schema(description = "Markdown.") String prompt,

            @Schema(description = "The caller’s own problem, in `notation` and `context`.") @Nullable String problem,

            String method,

            @Nullable String notation,
            @Nullable String context,
            @Nullable Boolean occursCheck,

            @Schema(description = "The formulas that the question shows.")
            Map<String, String> givens,

            @Schema(description = "The trace that a `find-error` question is about.") @Nullable List<Map<String, Object>> steps,

            List<InputReply> inputs,
            double points,
            double score,

            @Schema(description = "Absent if there is no limit.") @Nullable Integer attemptsLeft) {}

    record InputReply(
            String name,
            String label,

            @Schema(allowableValues = {"formula", "prose", "one", "many"})
            String type,

            @Schema(description = "From each value to its label.")
            Map<String, String> options) {}

    static SetReply of(StoredSet set, Deadline deadline, List<Posed> questions, Typesetter typeset) {
        return new SetReply(
                set.slug(),
                set.title(),
                questions.isEmpty() ? "" : set.intro(),
                set.course().timeZone(),
                deadline.opens(),
                deadline.due(),
                deadline.closes(),
                deadline.late(),
                questions.stream().map(posed -> question(posed, typeset)).toList());
    }

    private static QuestionReply question(Posed posed, Typesetter typeset) {
        Sheet sheet = posed.question().sheet();
        QuestionSpec spec = posed.spec();
        return new QuestionReply(
                posed.stored().name(),
                Ids.of(Kind.of(spec.kind())),
                posed.stored().version(),
                requireNonNullElse(spec.prompt(), typeset.text(sheet.task())),
                spec.problem(),
                requireNonNullElse(spec.method(), Query.DEFAULT_METHOD),
                spec.notation(),
                spec.context(),
                spec.occursCheck(),
                typeset.texts(sheet.givens()),
                sheet.trace().map(typeset::steps).orElse(null),
                sheet.inputs().stream().map(input -> input(input, typeset)).toList(),
                spec.worth(),
                posed.tally().score(),
                posed.tally().attemptsLeft());
    }

    private static InputReply input(Input input, Typesetter typeset) {
        Map<String, Formula> options = new LinkedHashMap<>();
        input.options().forEach(option -> options.put(option.value(), option.label()));
        return new InputReply(input.name(), typeset.text(input.label()), Ids.of(input.type()), typeset.texts(options));
    }
}
