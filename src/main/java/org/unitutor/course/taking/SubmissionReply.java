package org.unitutor.course.taking;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.unitutor.exercise.Feedback;
import org.unitutor.exercise.InputField;
import org.unitutor.exercise.StudentResponse;
import org.unitutor.render.Typesetter;

/** A submission with its check. */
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

        @Schema(description = "api.submission-reply.score") double score,

        double points,
        boolean late,

        @Schema(description = "api.submission-reply.marked") boolean marked,

        @Schema(description = "api.submission-reply.remark") String remark,
        @Nullable Integer attemptsLeft,
        boolean correct,

        @Schema(description = "api.submission-reply.verdict")
        String verdict,

        @Nullable String message,
        @Nullable String mistake,
        @Nullable String readAs,
        @Nullable Map<String, String> evidence,
        List<String> notes) {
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
                typeset.texts(feedback.map(Feedback::notes).orElse(List.of())));
    }
}
