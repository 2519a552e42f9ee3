package org.unitutor.course.taking;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.servlet.support.ServletUriComponentsBuilder;
import org.unitutor.course.CourseApiController;
import org.unitutor.course.CourseFiles;
import org.unitutor.course.Membership;
import org.unitutor.course.Teacher;
import org.unitutor.course.authoring.Deadline;
import org.unitutor.course.authoring.ProblemSets;
import org.unitutor.course.authoring.SetPublisher;
import org.unitutor.course.work.Submission;
import org.unitutor.course.work.WorkReader;
import org.unitutor.engine.report.MoveText;
import org.unitutor.exercise.StudentResponse;
import org.unitutor.exercise.WorkedAnswer;
import org.unitutor.render.Typesetter;
import org.unitutor.solver.DeriveReply;
import org.unitutor.solver.MoveRequest;
import org.unitutor.solver.SolveReply;
import org.unitutor.web.error.RefusalException;
import org.unitutor.web.form.RequestFields;

/** The routes that publish and show a set, and that take work. */
@CourseApiController
@Tag(name = "Problem sets")
class ProblemSetApi {
    private static final String QUESTION = "/problem-sets/{slug}/questions/{question}";
    private static final int PAGE = 50;

    record SetSummary(
            String slug,
            String title,
            boolean published,
            @Nullable Instant opens,
            @Nullable Instant due) {}

    record SubmissionPage(
            List<SubmissionReply> items,

            @Schema(description = "api.submission-page.next") @Nullable String next) {}

    record WorkedReply(
            List<String> sentences,
            Map<String, String> exhibits,
            @Nullable SolveReply result,
            @Nullable String explanation) {}

    private final ProblemSets sets;
    private final SetPublisher publisher;
    private final StudentQuestions studentQuestions;
    private final WorkReader works;
    private final Submissions submissions;
    private final SubmissionHistory history;
    private final CourseFiles courseFiles;
    private final RowChecks rows;
    private final SetViews views;
    private final Typesetter typeset;

    ProblemSetApi(
            ProblemSets sets,
            SetPublisher publisher,
            StudentQuestions studentQuestions,
            WorkReader works,
            Submissions submissions,
            SubmissionHistory history,
            CourseFiles courseFiles,
            RowChecks rows,
            SetViews views,
            Typesetter typeset) {
        this.rows = rows;
        this.views = views;
        this.sets = sets;
        this.publisher = publisher;
        this.studentQuestions = studentQuestions;
        this.works = works;
        this.submissions = submissions;
        this.history = history;
        this.courseFiles = courseFiles;
        this.typeset = typeset;
    }

    @Operation(summary = "api.route.problem-set.list")
    @GetMapping("/problem-sets")
    List<SetSummary> list(Membership membership) {
        return sets.of(membership.course()).stream()
                .filter(set -> set.published() || membership.teaches())
                .map(set -> {
                    Optional<Deadline> own = set.published()
                            ? Optional.of(
                                    works.deadline(set, membership.account().id()))
                            : Optional.empty();
                    return new SetSummary(
                            set.slug(),
                            set.title(),
                            set.published(),
                            own.map(Deadline::opens).orElse(null),
                            own.map(Deadline::due).orElse(null));
                })
                .toList();
    }

    @Operation(summary = "api.route.problem-set.publish", description = "api.route.problem-set.publish.more")
    @PutMapping("/problem-sets/{slug}")
    SetReply publish(Teacher teacher, @PathVariable String slug, HttpServletRequest request) throws IOException {
        SetPublisher.Publication published = courseFiles.body(request, text -> publisher.publish(teacher, slug, text));
        return show(teacher.membership(), slug).withWarnings(typeset.texts(published.warnings()));
    }

    @Operation(summary = "api.route.problem-set.show")
    @GetMapping("/problem-sets/{slug}")
    SetReply show(Membership membership, @PathVariable String slug) {
        return views.reply(membership, sets.published(membership.course(), slug));
    }

    @Operation(summary = "api.route.problem-set.submit", description = "api.route.problem-set.submit.more")
    @PostMapping(QUESTION + "/submissions")
    @ResponseStatus(HttpStatus.CREATED)
    SubmissionReply submit(
            Membership membership,
            @PathVariable String slug,
            @PathVariable String question,
            @Parameter(description = "api.route.problem-set.parameter.key")
                    @RequestHeader(name = "Idempotency-Key", required = false)
                    @Nullable String key,
            @RequestBody SubmissionRequest request) {
        AssignedQuestion assigned = studentQuestions.one(membership, slug, question);
        studentQuestions.requireUnchanged(assigned, request.version());
        StudentResponse response = request.response(assigned);
        Submissions.SubmissionReceipt receipt = submissions
                .submit(
                        assigned,
                        response,
                        key == null ? null : "key " + RequestFields.line("Idempotency-Key", key, 255))
                .orThrow(RefusalException::unreadable);
        return SubmissionReply.own(
                receipt.assigned(), receipt.submission(), response, Optional.of(receipt.feedback()), typeset);
    }

    @Operation(summary = "api.route.problem-set.own")
    @GetMapping(QUESTION + "/submissions")
    SubmissionPage own(
            Membership membership,
            @PathVariable String slug,
            @PathVariable String question,
            @RequestParam(defaultValue = "0") int after) {
        AssignedQuestion assigned = studentQuestions.one(membership, slug, question);
        List<Submission> later = assigned.questionWork().submissions().stream()
                .filter(submission -> submission.attempt() > after)
                .toList();
        List<SubmissionReply> items = later.stream()
                .limit(PAGE)
                .map(submission -> history.replayOwn(assigned, submission))
                .map(replayed -> SubmissionReply.own(
                        assigned, replayed.submission(), replayed.response(), replayed.feedback(), typeset))
                .toList();
        String next = ServletUriComponentsBuilder.fromCurrentRequestUri().toUriString() + "?after=";
        return new SubmissionPage(
                items, later.size() > PAGE ? next + later.get(PAGE - 1).attempt() : null);
    }

    @Operation(summary = "api.route.problem-set.derive", description = "api.route.problem-set.derive.more")
    @PostMapping(QUESTION + "/derive")
    DeriveReply derive(
            Membership membership,
            @PathVariable String slug,
            @PathVariable String question,
            @RequestBody SubmissionRequest request) {
        AssignedQuestion assigned = studentQuestions.one(membership, slug, question);
        List<MoveText> moves = MoveRequest.read(
                requireNonNullElse(request.moves(), List.of()),
                assigned.derivation().query());
        studentQuestions.requireUnchanged(assigned, request.version());
        return rows.reply(assigned, moves, Boolean.TRUE.equals(request.hint()));
    }

    @Operation(summary = "api.route.problem-set.solution")
    @GetMapping(QUESTION + "/solution")
    WorkedReply solution(Membership membership, @PathVariable String slug, @PathVariable String question) {
        AssignedQuestion assigned = studentQuestions.one(membership, slug, question);
        WorkedAnswer worked = assigned.worked();
        return new WorkedReply(
                typeset.texts(worked.sentences()),
                typeset.texts(worked.exhibits()),
                worked.result().map(result -> SolveReply.of(result, typeset)).orElse(null),
                assigned.spec().explanation());
    }
}
