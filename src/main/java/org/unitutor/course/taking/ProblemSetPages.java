package org.unitutor.course.taking;

import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.util.MultiValueMap;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.unitutor.course.Membership;
import org.unitutor.course.authoring.Deadline;
import org.unitutor.course.authoring.ProblemSets;
import org.unitutor.course.authoring.StoredQuestion;
import org.unitutor.course.authoring.StoredSet;
import org.unitutor.engine.tutor.Reply;
import org.unitutor.exercise.DerivationTask;
import org.unitutor.exercise.MoveEncoding;
import org.unitutor.exercise.StudentResponse;
import org.unitutor.render.Markdown;
import org.unitutor.web.Pages;
import org.unitutor.web.error.RefusalException;
import org.unitutor.web.form.ProblemForm;
import org.unitutor.web.question.DerivationLinks;
import org.unitutor.web.question.DerivationService;
import org.unitutor.web.question.DerivationView;
import org.unitutor.web.question.MoveForm;
import org.unitutor.web.question.QuestionView;

/** A course's page, its sets, and their questions. */
@Controller
@RequestMapping("/courses/{course}")
class ProblemSetPages {
    private static final String QUESTION = "/sets/{slug}/questions/{question}";

    /** A set on the course's page. A draft has no deadline. */
    record ListedSet(StoredSet set, @Nullable Deadline deadline, double score, double points) {}

    private final ProblemSets sets;
    private final StudentQuestions studentQuestions;
    private final WorkReader works;
    private final Submissions submissions;
    private final SubmissionHistory history;
    private final DerivationService derivations;

    ProblemSetPages(
            ProblemSets sets,
            StudentQuestions studentQuestions,
            WorkReader works,
            Submissions submissions,
            SubmissionHistory history,
            DerivationService derivations) {
        this.derivations = derivations;
        this.sets = sets;
        this.studentQuestions = studentQuestions;
        this.works = works;
        this.submissions = submissions;
        this.history = history;
    }

    @GetMapping
    ModelAndView course(Membership membership) {
        List<ListedSet> listed = sets.of(membership.course()).stream()
                .filter(set -> set.published() || membership.teaches())
                .map(set -> listed(membership, set))
                .toList();
        return new ModelAndView("course/home", "sets", listed)
                .addObject(
                        "link",
                        membership.teaches()
                                ? Pages.link("/join/" + membership.course().joinCode())
                                : null);
    }

    private ListedSet listed(Membership membership, StoredSet set) {
        if (!set.published()) {
            return new ListedSet(set, null, 0, 0);
        }
        SetWork setWork = works.ofSet(set, membership);
        List<StoredQuestion> questions = sets.questions(set);
        String account = membership.account().id();
        return new ListedSet(
                set, setWork.deadline(account), setWork.total(questions, account), StoredQuestion.points(questions));
    }

    @GetMapping("/sets/{slug}")
    ModelAndView set(Membership membership, @PathVariable String slug) {
        StoredSet set = sets.published(membership.course(), slug);
        SetWork setWork = works.ofSet(set, membership);
        List<QuestionView> exercises = studentQuestions.all(membership, set, setWork).stream()
                .map(assigned -> assigned.exercise(submissions.last(assigned)))
                .toList();
        return new ModelAndView(
                        "course/set",
                        Map.of(
                                "set",
                                set,
                                "exercises",
                                exercises,
                                "deadline",
                                setWork.deadline(membership.account().id())))
                .addObject("intro", exercises.isEmpty() ? "" : Markdown.html(set.intro()));
    }

    /** One question, with all that the student has handed in for it. */
    @GetMapping(QUESTION)
    ModelAndView question(
            Membership membership,
            @PathVariable String slug,
            @PathVariable String question,
            @RequestParam(defaultValue = "false") boolean worked,
            HttpServletRequest request) {
        AssignedQuestion assigned = studentQuestions.one(membership, slug, question);
        return view(assigned, submissions.last(assigned), request)
                .addObject("worked", worked ? assigned.worked() : null);
    }

    @PostMapping(QUESTION)
    ModelAndView answer(
            Membership membership,
            @PathVariable String slug,
            @PathVariable String question,
            @RequestParam MultiValueMap<String, String> form,
            @RequestParam(required = false) @Nullable Integer version,
            HttpServletRequest request) {
        AssignedQuestion assigned = studentQuestions.one(membership, slug, question);
        StudentResponse posted = new StudentResponse(form);
        if (QuestionView.asksForReading(posted)) {
            return QuestionView.reading(assigned.question(), posted);
        }
        if (assigned.answeredByMoves()) {
            return Pages.seeOther(assigned.path() + "/derive");
        }
        try {
            studentQuestions.requireUnchanged(assigned, version);
            Reply<Submissions.SubmissionReceipt> reply =
                    submissions.submitOnce(assigned, assigned.question().response(posted));
            return QuestionView.withFeedback(
                    view(
                            reply.done()
                                    .map(Submissions.SubmissionReceipt::assigned)
                                    .orElse(assigned),
                            posted,
                            request),
                    reply.map(Submissions.SubmissionReceipt::feedback),
                    posted);
        } catch (RefusalException refusal) {
            return view(assigned, posted, request).addObject("turnedDown", refusal.reason());
        }
    }

    private ModelAndView view(AssignedQuestion assigned, StudentResponse response, HttpServletRequest request) {
        Supplier<List<SubmissionHistory.ReplayedSubmission>> attempts =
                () -> assigned.questionWork().submissions().stream()
                        .map(submission -> history.replay(assigned.stored(), submission, assigned::visibleFeedback))
                        .toList();
        return withSet(assigned.exercise(response).page("course/question", response, request), assigned)
                .addObject("attempts", request.getHeader("HX-Request") == null ? attempts.get() : null);
    }

    private static ModelAndView withSet(ModelAndView view, AssignedQuestion assigned) {
        return view.addObject("set", assigned.set())
                .addObject("deadline", assigned.questionWork().deadline())
                .addObject("questionWork", assigned.questionWork());
    }

    @GetMapping(QUESTION + "/derive")
    ModelAndView derivation(
            Membership membership,
            @PathVariable String slug,
            @PathVariable String question,
            @RequestParam(defaultValue = "false") boolean typed,
            @RequestParam MultiValueMap<String, String> given) {
        AssignedQuestion assigned = studentQuestions.one(membership, slug, question);
        return derivation(
                assigned,
                MoveForm.of(new StudentResponse(given))
                        .typedIf(typed || assigned.derivation().typed())
                        .withMoves(MoveForm.of(submissions.keptMoves(assigned)).moves()));
    }

    /** Every move is kept. A derivation that ends is handed in by itself. */
    @PostMapping(QUESTION + "/derive")
    ModelAndView move(
            Membership membership,
            @PathVariable String slug,
            @PathVariable String question,
            @RequestParam MultiValueMap<String, String> posted,
            @RequestParam(required = false) @Nullable Integer version) {
        AssignedQuestion assigned = studentQuestions.one(membership, slug, question);
        StudentResponse fields = new StudentResponse(posted);
        DerivationTask task = assigned.derivation();
        MoveForm before = MoveForm.of(fields).typedIf(task.typed());
        MoveForm form = derivations.act(task, before, fields).typedIf(task.typed());
        StudentResponse moves = new StudentResponse(Map.of(MoveEncoding.INPUT, form.encoded()));
        submissions.keepMoves(assigned, moves);
        boolean ended = form.moves().size() > before.moves().size() && derivations.finishes(task, form.moves());
        return Pages.attempt(
                () -> {
                    studentQuestions.requireUnchanged(assigned, version);
                    boolean handedIn = (ended
                                    || (fields.text("do").equals("hand-in")
                                            && !form.moves().isEmpty()))
                            && submissions.submitOnce(assigned, moves).done().isPresent();
                    String address = assigned.path()
                            + "/derive"
                            + form.withMoves(List.of())
                                    .parameters(handedIn ? List.of(Map.entry("done", "handed-in")) : List.of());
                    return address.length() < Pages.LONGEST_ADDRESS
                            ? Pages.seeOther(address)
                            : derivation(assigned, form);
                },
                () -> derivation(assigned, form),
                Map.of());
    }

    private ModelAndView derivation(AssignedQuestion assigned, MoveForm form) {
        DerivationTask task = assigned.derivation();
        String action = assigned.path() + "/derive";
        String name = assigned.stored().name();
        String next = sets.questions(assigned.set()).stream()
                .map(StoredQuestion::name)
                .dropWhile(other -> !other.equals(name))
                .skip(1)
                .findFirst()
                .orElse(null);
        DerivationView view = new DerivationView(
                action,
                List.of(Map.entry("version", Integer.toString(assigned.stored().version()))),
                action + assigned.membership().account().id(),
                DerivationLinks.inSet(assigned.set().path(), name, next),
                assigned.hints(),
                !task.typed(),
                assigned.grading(new StudentResponse(Map.of())));
        return withSet(
                derivations
                        .replay(task, form, false)
                        .fold(
                                replayed -> view.page(replayed, form),
                                fault -> view.page(fault, ProblemForm.of(task.query()))),
                assigned);
    }
}
