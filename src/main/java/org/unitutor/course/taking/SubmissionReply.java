package org.unitutor.course.taking;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.unitutor.course.work.QuestionWork;
import org.unitutor.course.work.Submission;
import org.unitutor.exercise.Feedback;
import org.unitutor.exercise.InputField;
import org.unitutor.exercise.StudentResponse;
import org.unitutor.render.Typesetter;

/** A submission with its check. While feedback is withheld, the parts that depend on the verdict are absent. */
@Schema(example = "api.submission-reply.example")
public record SubmissionReply(
        String id,
        int attempt,

        @Schema(description = "api.submission-reply.version")
        int version,

        Instant submittedAt,
        @Nullable String answer,

        @Schema(description = "api.submission-reply.response")
        Map<String, List<String>> response,

        @Schema(description = "api.submission-reply.score") @Nullable Double score,

        @Schema(description = "api.submission-reply.penalty") @Nullable Double penalty,

        double points,
        boolean late,

        @Schema(description = "api.submission-reply.marked") @Nullable Boolean marked,

        @Schema(description = "api.submission-reply.remark") @Nullable String remark,

        @Nullable Integer attemptsLeft,
        @Nullable Boolean correct,

        @Schema(description = "api.submission-reply.verdict") @Nullable String verdict,

        @Nullable String message,
        @Nullable String mistake,
        @Nullable String readAs,
        @Nullable Map<String, String> evidence,
        List<String> notes,
        @Schema(description = "api.submission-reply.counts") boolean counts,

        @Schema(description = "api.submission-reply.automatic")
        boolean automatic,

        @Schema(description = "api.submission-reply.withheld")
        boolean withheld) {
    /** The verdict and the score are the stored ones. {@code feedback} is absent if they have overtaken it. */
    public static SubmissionReply of(
            Submission submission,
            StudentResponse response,
            Optional<Feedback> feedback,
            QuestionWork questionWork,
            Typesetter typeset) {
        return new SubmissionReply(
                submission.id(),
                submission.attempt(),
                submission.version(),
                submission.at(),
                response.values().containsKey(InputField.ANSWER)
                        ? String.join(", ", response.all(InputField.ANSWER))
                        : null,
                response.values(),
                questionWork.score(submission),
                submission.penalty() == 0
                        ? null
                        : QuestionWork.rounded(questionWork.penalty(submission) * questionWork.points()),
                questionWork.points(),
                submission.kept(questionWork.deadline()) < 1,
                submission.credit() != null,
                submission.remark(),
                questionWork.attemptsLeft(),
                Objects.equals(submission.credit(), 1.0),
                submission.verdict(),
                feedback.map(said -> typeset.sentences(said.sentences())).orElse(null),
                submission.mistake(),
                feedback.flatMap(Feedback::readAs).map(typeset::text).orElse(null),
                feedback.flatMap(Feedback::evidence).map(typeset::object).orElse(null),
                typeset.texts(feedback.map(Feedback::notes).orElse(List.of())),
                questionWork.counts(submission),
                submission.automatic(),
                false);
    }

    /** The reply for the student who handed it in. */
    static SubmissionReply own(
            AssignedQuestion assigned,
            Submission submission,
            StudentResponse response,
            Optional<Feedback> feedback,
            Typesetter typeset) {
        SubmissionReply whole = of(submission, response, feedback, assigned.questionWork(), typeset);
        return assigned.withheld() ? whole.withoutVerdict() : whole;
    }

    private SubmissionReply withoutVerdict() {
        return new SubmissionReply(
                id,
                attempt,
                version,
                submittedAt,
                answer,
                response,
                null,
                null,
                points,
                late,
                null,
                null,
                attemptsLeft,
                null,
                null,
                message,
                null,
                readAs,
                null,
                notes,
                counts,
                automatic,
                true);
    }
}
