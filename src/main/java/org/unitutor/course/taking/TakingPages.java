package org.unitutor.course.taking;

import jakarta.servlet.http.HttpServletRequest;
import java.util.HashMap;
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
import org.unitutor.course.Seat;
import org.unitutor.course.authoring.Deadline;
import org.unitutor.course.authoring.Sets;
import org.unitutor.course.authoring.StoredQuestion;
import org.unitutor.course.authoring.StoredSet;
import org.unitutor.engine.tutor.Reply;
import org.unitutor.exercise.Input;
import org.unitutor.exercise.Moves;
import org.unitutor.exercise.Response;
import org.unitutor.render.Markdown;
import org.unitutor.web.Pages;
import org.unitutor.web.error.Refusal;
import org.unitutor.web.question.DerivationView;
import org.unitutor.web.question.Exercise;
import org.unitutor.web.question.MoveForm;

/** A course's page, its sets, and their questions. */
@Controller
@RequestMapping("/courses/{course}")
class TakingPages {
    private static final String QUESTION = "/sets/{slug}/questions/{question}";

    /** A set on the course's page. A draft has no deadline. */
    record Listed(StoredSet set, @Nullable Deadline deadline, double score, double points) {}

    private final Sets sets;
    private final Papers papers;
    private final Submissions submissions;
    private final History history;

    TakingPages(Sets sets, Papers papers, Submissions submissions, History history) {
        this.sets = sets;
        this.papers = papers;
        this.submissions = submissions;
        this.history = history;
    }

    @GetMapping
    ModelAndView course(Seat seat) {
        List<Listed> listed = sets.of(seat.course()).stream()
                .filter(set -> set.published() || seat.teaches())
                .map(set -> listed(seat, set))
                .toList();
        return new ModelAndView("course/home", "sets", listed)
                .addObject(
                        "link",
                        seat.teaches() ? Pages.link("/join/" + seat.course().joinCode()) : null);
    }

    private Listed listed(Seat seat, StoredSet set) {
        if (!set.published()) {
            return new Listed(set, null, 0, 0);
        }
        Ledger ledger = papers.ledger(seat, set);
        List<StoredQuestion> questions = sets.questions(set);
        String account = seat.account().id();
        return new Listed(
                set, ledger.deadline(account), ledger.total(questions, account), StoredQuestion.points(questions));
    }

    @GetMapping("/sets/{slug}")
    ModelAndView set(Seat seat, @PathVariable String slug) {
        StoredSet set = sets.published(seat.course(), slug);
        Ledger ledger = papers.ledger(seat, set);
        List<Exercise> exercises = papers.all(seat, set, ledger).stream()
                .map(posed -> posed.exercise(submissions.last(posed)))
                .toList();
        return new ModelAndView(
                        "course/set",
                        Map.of(
                                "set",
                                set,
                                "exercises",
                                exercises,
                                "deadline",
                                ledger.deadline(seat.account().id())))
                .addObject("intro", exercises.isEmpty() ? "" : Markdown.html(set.intro()));
    }

    /** One question, with all that the student has handed in for it. */
    @GetMapping(QUESTION)
    ModelAndView question(
            Seat seat,
            @PathVariable String slug,
            @PathVariable String question,
            @RequestParam(defaultValue = "false") boolean worked,
            HttpServletRequest request) {
        Posed posed = papers.one(seat, slug, question);
        return view(posed, submissions.last(posed), request).addObject("worked", worked ? posed.worked() : null);
    }

    @PostMapping(QUESTION)
    ModelAndView answer(
            Seat seat,
            @PathVariable String slug,
            @PathVariable String question,
            @RequestParam MultiValueMap<String, String> form,
            @RequestParam(required = false) @Nullable Integer version,
            HttpServletRequest request) {
        Posed posed = papers.one(seat, slug, question);
        Map<String, List<String>> values = new HashMap<>(form);
        values.keySet()
                .retainAll(posed.question().sheet().inputs().stream()
                        .map(Input::name)
                        .toList());
        Response response = new Response(values);
        if (posed.answeredByMoves()) {
            return Pages.seeOther(posed.path() + "/derive");
        }
        try {
            papers.requireUnchanged(posed, version);
            Reply<Submissions.Receipt> reply = submissions.submitOnce(posed, response);
            return Exercise.told(
                    view(reply.done().map(Submissions.Receipt::posed).orElse(posed), response, request),
                    reply.map(Submissions.Receipt::feedback),
                    response);
        } catch (Refusal refusal) {
            return view(posed, response, request).addObject("turnedDown", refusal.document());
        }
    }

    private ModelAndView view(Posed posed, Response response, HttpServletRequest request) {
        Supplier<List<History.Replayed>> attempts = () -> posed.tally().submissions().stream()
                .map(made -> history.replay(posed.stored(), made, posed::fit))
                .toList();
        return placed(posed.exercise(response).view("course/question", response, request), posed)
                .addObject("attempts", request.getHeader("HX-Request") == null ? attempts.get() : null);
    }

    private static ModelAndView placed(ModelAndView view, Posed posed) {
        return view.addObject("set", posed.set())
                .addObject("deadline", posed.tally().deadline())
                .addObject("tally", posed.tally());
    }

    @GetMapping(QUESTION + "/derive")
    ModelAndView derivation(
            Seat seat,
            @PathVariable String slug,
            @PathVariable String question,
            @RequestParam(defaultValue = "false") boolean typed) {
        Posed posed = papers.one(seat, slug, question);
        return derivation(
                posed,
                new MoveForm(
                        typed || posed.derivation().typed(),
                        MoveForm.of(submissions.keptMoves(posed)).moves()));
    }

    /** Every move is kept. A derivation that ends is handed in by itself. */
    @PostMapping(QUESTION + "/derive")
    ModelAndView move(
            Seat seat,
            @PathVariable String slug,
            @PathVariable String question,
            @RequestParam MultiValueMap<String, String> posted,
            @RequestParam(required = false) @Nullable Integer version) {
        Posed posed = papers.one(seat, slug, question);
        Response fields = new Response(posted);
        MoveForm before = MoveForm.of(fields);
        MoveForm form = new MoveForm(before.typed() || posed.derivation().typed(), before.moves()).after(fields);
        Response moves = new Response(Map.of(Moves.INPUT, form.encoded()));
        submissions.keepMoves(posed, moves);
        boolean ended = fields.text("do").isEmpty()
                && posed.derivation()
                        .progress(form.moves())
                        .done()
                        .filter(progress -> progress.done() && !progress.stuck())
                        .isPresent();
        return Pages.attempt(
                () -> {
                    papers.requireUnchanged(posed, version);
                    boolean handedIn = (ended
                                    || (fields.text("do").equals("hand-in")
                                            && !form.moves().isEmpty()))
                            && submissions.submitOnce(posed, moves).done().isPresent();
                    return Pages.seeOther(
                            posed.path() + "/derive?typed=" + form.typed() + (handedIn ? "&done=handed-in" : ""));
                },
                () -> derivation(posed, form),
                Map.of());
    }

    private static ModelAndView derivation(Posed posed, MoveForm form) {
        String action = posed.path() + "/derive";
        DerivationView view = new DerivationView(
                action,
                List.of(Map.entry("version", Integer.toString(posed.stored().version()))),
                action + posed.seat().account().id(),
                "",
                posed.set().path() + "#q-" + posed.stored().name(),
                posed.hints(),
                posed.grading(new Response(Map.of())));
        return placed(view.page(posed.derivation(), form, false), posed);
    }
}
