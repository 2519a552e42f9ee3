package org.unitutor.course.taking;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.unitutor.course.Membership;
import org.unitutor.course.authoring.Deadline;
import org.unitutor.course.authoring.StoredSet;
import org.unitutor.course.work.QuestionWork;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.report.Ids;
import org.unitutor.engine.tutor.Query;
import org.unitutor.exercise.InputField;
import org.unitutor.exercise.QuestionContent;
import org.unitutor.exercise.spec.Policy;
import org.unitutor.exercise.spec.QuestionKind;
import org.unitutor.exercise.spec.QuestionSpec;
import org.unitutor.render.Typesetter;

/** A set as the caller may see it. Nothing in it gives an answer away. */
public record SetReply(
        String slug,
        String title,
        String intro,
        String timeZone,
        @Nullable Instant opens,

        @Schema(description = "api.set-reply.due") @Nullable Instant due,

        @Schema(description = "api.set-reply.closes") @Nullable Instant closes,

        @Schema(description = "api.set-reply.late") double late,

        @Schema(description = "api.set-reply.questions") List<QuestionReply> questions,
        @Schema(description = "api.set-reply.feedback") Policy.FeedbackRule feedback,
        boolean exam,

        @Schema(description = "api.set-reply.minutes") @Nullable Integer minutes,

        @Schema(description = "api.set-reply.needs-start") boolean needsStart,
        @Schema(description = "api.set-reply.needs-code") boolean needsCode,
        @Nullable Instant started,

        @Schema(description = "api.set-reply.seconds-left") @Nullable Long secondsLeft,

        @Schema(description = "api.set-reply.warnings") @Nullable List<String> warnings) {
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

            @Schema(description = "api.question-reply.score") @Nullable Double score,

            @Schema(description = "api.question-reply.penalty") @Nullable Double penalty,

            @Schema(description = "api.question-reply.typed") @Nullable Boolean typed,

            @Nullable Boolean strict,

            @Schema(description = "api.question-reply.attempts-left") @Nullable Integer attemptsLeft) {}

    record InputReply(
            String name,
            String label,

            @Schema(allowableValues = {"formula", "prose", "one", "many"})
            String type,

            @Schema(description = "api.input-reply.options") Map<String, String> options) {}

    static SetReply of(
            Membership membership,
            StoredSet set,
            Deadline deadline,
            List<AssignedQuestion> questions,
            Typesetter typeset) {
        Policy policy = set.terms();
        boolean needsStart = deadline.unstarted() && !membership.marks();
        return new SetReply(
                set.slug(),
                set.title(),
                deadline.opened() || membership.marks() ? set.intro() : "",
                set.course().timeZone(),
                deadline.opens(),
                deadline.due(),
                deadline.closes(),
                deadline.late(),
                questions.stream().map(assigned -> question(assigned, typeset)).toList(),
                policy.afterClose() ? Policy.FeedbackRule.AFTER_CLOSE : Policy.FeedbackRule.IMMEDIATE,
                policy.closesSolver(),
                deadline.minutes(),
                needsStart,
                needsStart && policy.accessCode() != null,
                deadline.started(),
                deadline.timeLeft().map(Duration::toSeconds).orElse(null),
                null);
    }

    public SetReply withWarnings(List<String> said) {
        return new SetReply(
                slug,
                title,
                intro,
                timeZone,
                opens,
                due,
                closes,
                late,
                questions,
                feedback,
                exam,
                minutes,
                needsStart,
                needsCode,
                started,
                secondsLeft,
                said);
    }

    private static QuestionReply question(AssignedQuestion assigned, Typesetter typeset) {
        QuestionContent content = assigned.question().content();
        QuestionSpec spec = assigned.spec();
        QuestionWork work = assigned.questionWork();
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
                assigned.withheld() ? null : work.score(),
                work.penaltyEach() == 0 ? null : work.penaltyEach(),
                spec.typed(),
                spec.strict(),
                work.attemptsLeft());
    }

    private static InputReply input(InputField input, Typesetter typeset) {
        Map<String, Formula> options = new LinkedHashMap<>();
        input.options().forEach(option -> options.put(option.value(), option.label()));
        return new InputReply(input.name(), typeset.text(input.label()), Ids.of(input.type()), typeset.texts(options));
    }
}
