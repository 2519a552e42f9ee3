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
import org.unitutor.course.CourseRoute;
import org.unitutor.course.Seat;
import org.unitutor.course.Teacher;
import org.unitutor.course.Uploads;
import org.unitutor.course.authoring.Deadline;
import org.unitutor.course.authoring.Publisher;
import org.unitutor.course.authoring.Sets;
import org.unitutor.course.authoring.StoredSet;
import org.unitutor.engine.report.MoveText;
import org.unitutor.exercise.Response;
import org.unitutor.exercise.Worked;
import org.unitutor.render.Typesetter;
import org.unitutor.solver.DeriveReply;
import org.unitutor.solver.MoveRequest;
import org.unitutor.solver.SolveReply;
import org.unitutor.web.error.Refusal;
import org.unitutor.web.form.Fields;

/** The routes that publish and show a set, and that take work. */
@CourseRoute
@Tag(name = "Problem sets")
class TakingApi {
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

            @Schema(description = "The address of the next page, if there is one.") @Nullable String next) {}

    record WorkedReply(
            List<String> sentences,
            Map<String, String> exhibits,
            @Nullable SolveReply result,
            @Nullable String explanation) {}

    private final Sets sets;
    private final Publisher publisher;
    private final Papers papers;
    private final Submissions submissions;
    private final History history;
    private final Uploads uploads;
    private final Typesetter typeset;

    TakingApi(
            Sets sets,
            Publisher publisher,
            Papers papers,
            Submissions submissions,
            History history,
            Uploads uploads,
            Typesetter typeset) {
        this.sets = sets;
        this.publisher = publisher;
        this.papers = papers;
        this.submissions = submissions;
        this.history = history;
        this.uploads = uploads;
        this.typeset = typeset;
    }

    @Operation(summary = "List the sets that the caller may see")
    @GetMapping("/problem-sets")
    List<SetSummary> list(Seat seat) {
        return sets.of(seat.course()).stream()
                .filter(set -> set.published() || seat.teaches())
                .map(set -> {
                    Optional<Deadline> own = set.published()
                            ? Optional.of(papers.ledger(seat, set)
                                    .deadline(seat.account().id()))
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

    @Operation(
            summary = "Publish a file",
            description = "A file with faults changes nothing, and all of them are in `errors`.")
    @PutMapping("/problem-sets/{slug}")
    SetReply publish(Teacher teacher, @PathVariable String slug, HttpServletRequest request) throws IOException {
        return show(
                teacher.seat(),
                uploads.body(request, text -> publisher.publish(teacher, slug, text))
                        .slug());
    }

    @Operation(summary = "Show a set, with the caller’s own problems")
    @GetMapping("/problem-sets/{slug}")
    SetReply show(Seat seat, @PathVariable String slug) {
        StoredSet set = sets.published(seat.course(), slug);
        Ledger ledger = papers.ledger(seat, set);
        return SetReply.of(set, ledger.deadline(seat.account().id()), papers.all(seat, set, ledger), typeset);
    }

    @Operation(
            summary = "Hand in an answer",
            description =
                    "Text that cannot be read gives 422, and costs no attempt. A closed set, or no attempt left, gives 409.")
    @PostMapping(QUESTION + "/submissions")
    @ResponseStatus(HttpStatus.CREATED)
    SubmissionReply submit(
            Seat seat,
            @PathVariable String slug,
            @PathVariable String question,
            @Parameter(description = "A retry with the same key counts once.")
                    @RequestHeader(name = "Idempotency-Key", required = false)
                    @Nullable String key,
            @RequestBody SubmissionRequest request) {
        Posed posed = papers.one(seat, slug, question);
        papers.requireUnchanged(posed, request.version());
        Response response = request.response(posed);
        Submissions.Receipt receipt = submissions
                .submit(posed, response, key == null ? null : "key " + Fields.line("Idempotency-Key", key, 255))
                .orThrow(fault -> Refusal.unreadable(fault, typeset));
        return SubmissionReply.of(
                receipt.submission(),
                response,
                Optional.of(receipt.feedback()),
                receipt.posed().tally(),
                typeset);
    }

    @Operation(summary = "List the caller’s own submissions, the oldest first")
    @GetMapping(QUESTION + "/submissions")
    SubmissionPage own(
            Seat seat,
            @PathVariable String slug,
            @PathVariable String question,
            @RequestParam(defaultValue = "0") int after) {
        Posed posed = papers.one(seat, slug, question);
        List<Submission> later = posed.tally().submissions().stream()
                .filter(made -> made.attempt() > after)
                .toList();
        List<SubmissionReply> items = later.stream()
                .limit(PAGE)
                .map(made -> history.replay(posed.stored(), made, posed::fit))
                .map(replayed -> SubmissionReply.of(
                        replayed.made(), replayed.response(), replayed.feedback(), posed.tally(), typeset))
                .toList();
        String next = ServletUriComponentsBuilder.fromCurrentRequestUri().toUriString() + "?after=";
        return new SubmissionPage(
                items, later.size() > PAGE ? next + later.get(PAGE - 1).attempt() : null);
    }

    @Operation(
            summary = "Check moves without handing them in",
            description = "As `/derive`, with hints only if the set allows them.")
    @PostMapping(QUESTION + "/derive")
    DeriveReply derive(
            Seat seat,
            @PathVariable String slug,
            @PathVariable String question,
            @RequestBody SubmissionRequest request) {
        Posed posed = papers.one(seat, slug, question);
        List<MoveText> moves = MoveRequest.read(
                requireNonNullElse(request.moves(), List.of()),
                posed.derivation().query());
        return DeriveReply.of(
                posed.derivation().progress(moves).orThrow(fault -> Refusal.unreadable(fault, typeset)),
                posed.hints(),
                typeset);
    }

    @Operation(summary = "Show the worked answer, once the set allows it")
    @GetMapping(QUESTION + "/solution")
    WorkedReply solution(Seat seat, @PathVariable String slug, @PathVariable String question) {
        Posed posed = papers.one(seat, slug, question);
        Worked worked = posed.worked();
        return new WorkedReply(
                typeset.texts(worked.sentences()),
                typeset.texts(worked.exhibits()),
                worked.result().map(result -> SolveReply.of(result, typeset)).orElse(null),
                posed.spec().explanation());
    }
}
