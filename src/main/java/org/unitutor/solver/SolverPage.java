package org.unitutor.solver;

import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.report.MethodCard;
import org.unitutor.engine.report.MethodCard.Trait;
import org.unitutor.engine.report.Result;
import org.unitutor.engine.tutor.Query;
import org.unitutor.engine.tutor.Reply;
import org.unitutor.engine.tutor.Tutor;
import org.unitutor.web.Pages;
import org.unitutor.web.form.FaultExcerpt;
import org.unitutor.web.form.ProblemForm;
import org.unitutor.web.form.RequestFields;

/** The home page: a problem, how it is read, and its trace. */
@Controller
class SolverPage {

    record ExampleLink(Message title, String parameters, boolean current) {}

    /** Each request for more solutions asks for this many times as many, up to what a page can list. */
    private static final int MORE = 4;

    /** The pages on which a student works on the problem, by the value of the button that leads there. */
    private static final Map<String, String> OWN_WORK =
            Map.of("start", "/derive", "answer", "/answer", "working", "/working");

    /**
     * What the address says besides the problem: a unifier to peel, how many solutions to find, and the branch on show.
     *
     * @param edit the problem is to be shown without its solution
     */
    record SolverOptions(
            @Nullable String unifier,
            @Nullable Integer limit,
            @Nullable Integer leaf,
            @Nullable Boolean edit) {

        static final SolverOptions UNSOLVED = new SolverOptions(null, null, null, true);

        boolean unsolved() {
            return Boolean.TRUE.equals(edit);
        }

        SolverOptions solved() {
            return new SolverOptions(unifier, limit, leaf, null);
        }

        int wanted() {
            return RequestFields.between(
                    "limit", requireNonNullElse(limit, SolveApi.DEFAULT_LIMIT), 1, SolveApi.MOST_LISTED);
        }

        String parameters() {
            return (limit == null ? "" : "&limit=" + limit) + (unsolved() ? "&edit=true" : "");
        }
    }

    private final Tutor tutor;

    SolverPage(Tutor tutor) {
        this.tutor = new Tutor(tutor.limits().printing(Pages.LONGEST_TRACE));
    }

    /** A first visit gets an example to try, and no solution. */
    @GetMapping("/")
    ModelAndView show(
            ProblemForm form,
            @RequestParam(name = "problem", required = false) @Nullable String given,
            SolverOptions options,
            HttpServletRequest request) {
        String method = RequestFields.method(form.method());
        return page(
                given == null ? form(method, Tutor.card(method).examples().get(0)) : form,
                request.getParameterMap().isEmpty() ? SolverOptions.UNSOLVED : options);
    }

    /** The form is posted, since a problem may be too long for an address. One that is not gets its address. */
    @PostMapping("/")
    ModelAndView submit(
            ProblemForm posted,
            @RequestParam(name = "switch", required = false) @Nullable String other,
            @RequestParam(name = "do", defaultValue = "") String action,
            ReadingChoice readingChoice,
            SolverOptions given) {
        if (OWN_WORK.containsKey(action)) {
            return ownWork(posted, OWN_WORK.getOrDefault(action, "/"));
        }
        ProblemForm form =
                other == null ? readingChoice.of(posted, tutor) : switched(posted, RequestFields.method(other));
        // Another reading or another method gives nothing away about the student's own problem. Only Solve does.
        boolean keepsUnsolved =
                other == null ? readingChoice.made() : example(form).isEmpty();
        return shown(form, keepsUnsolved ? given : given.solved());
    }

    private ModelAndView shown(ProblemForm form, SolverOptions options) {
        return form.fitsAddress()
                ? Pages.seeOther("/" + form.parameters() + options.parameters())
                : page(form, options);
    }

    /** A problem that cannot be read stays here, to be corrected. Only a working can bring its own problem. */
    private ModelAndView ownWork(ProblemForm form, String path) {
        Query query = query(form);
        if (tutor.read(query).done().isEmpty()
                && !(path.equals("/working") && form.problem().isBlank())) {
            return shown(form, SolverOptions.UNSOLVED);
        }
        return form.fitsAddress()
                ? Pages.seeOther(path + ProblemForm.of(query).parameters())
                : new ModelAndView("forward:" + path);
    }

    private static Optional<MethodCard.Example> example(ProblemForm form) {
        return Tutor.card(RequestFields.method(form.method())).examples().stream()
                .filter(each -> shows(form, each))
                .findFirst();
    }

    /** An example's notation is known, so there is nothing to say about other readings of it. */
    private static Query query(ProblemForm form) {
        Query typed = form.query();
        return example(form)
                .filter(any -> typed.text().notation() == null)
                .map(example -> new Query(typed.method(), example.text()))
                .orElse(typed);
    }

    /** The user's own problem goes along to the new method. In place of none, or of an example, comes one of its examples. */
    private static ProblemForm switched(ProblemForm form, String method) {
        boolean example = example(form).isPresent();
        boolean alike = (Tutor.card(form.method()).has(Trait.SYNTACTIC)
                        && Tutor.card(method).has(Trait.SYNTACTIC))
                || Tutor.card(method).examples().stream().anyMatch(each -> shows(form, each));
        return form.problem().isBlank() || (example && !alike)
                ? form(method, Tutor.card(method).examples().get(0))
                : form.under(method);
    }

    private static boolean shows(ProblemForm form, MethodCard.Example example) {
        return example.text().problem().equals(form.problem())
                && example.text().context().equals(form.context())
                && example.text().occursCheck() == form.occursCheck();
    }

    /** How the text is read, for showing while it is typed. */
    @PostMapping("/reading")
    ModelAndView reading(ProblemForm form) {
        Map<String, Object> model = form.problem().isBlank()
                ? Map.of()
                : tutor.read(form.query())
                        .fold(reading -> Map.of("reading", reading), fault -> Map.of("excerpt", form.excerpt(fault)));
        return new ModelAndView("fragments/reading :: reading", model)
                .addObject("switches", true)
                .addObject("rereads", true);
    }

    private ModelAndView page(ProblemForm form, SolverOptions options) {
        String unifier = requireNonNullElse(options.unifier(), "");
        MethodCard card = Tutor.card(form.query().method());
        Query query = query(form);
        Reply<Map<String, Object>> reply = options.unsolved()
                ? tutor.read(query).map(reading -> Map.of("reading", reading))
                : tutor.solve(query, true, options.wanted())
                        .map(result -> Map.of("result", result, "reading", result.reading()));
        Map<String, Object> outcome = reply.fold(model -> model, fault -> Map.of("excerpt", form.excerpt(fault)));
        List<ExampleLink> examples = card.examples().stream()
                .map(example -> new ExampleLink(
                        example.title(), form(card.id(), example).parameters(), shows(form, example)))
                .toList();
        boolean proves = card.has(Trait.PROVES)
                && outcome.get("result") instanceof Result result
                && result.failure().isEmpty()
                && !result.trace().truncated();
        String address = form.parameters()
                + options.parameters()
                + (proves && !unifier.isEmpty() ? "&unifier=" + Pages.encode(unifier) : "");
        return new ModelAndView("solver", outcome)
                .addAllObjects(proves ? proof(query, unifier) : Map.of())
                .addObject("address", address + (options.leaf() == null ? "" : "&leaf=" + options.leaf()))
                .addObject("branchAddress", form.fitsAddress() ? address + "&leaf=" : null)
                .addObject("leaf", options.leaf())
                .addObject(
                        "more",
                        options.wanted() < SolveApi.MOST_LISTED
                                ? Math.min(SolveApi.MOST_LISTED, MORE * options.wanted())
                                : null)
                .addObject("switches", true)
                .addObject("rereads", true)
                .addObject("form", form)
                .addObject("unsolved", options.unsolved())
                .addObject("card", card)
                .addObject("examples", examples);
    }

    private Map<String, Object> proof(Query query, String unifier) {
        return tutor.prove(query, unifier)
                .fold(
                        proof -> Map.of(
                                "proof",
                                proof,
                                "unifier",
                                unifier.isBlank() && !proof.trace().truncated()
                                        ? proof.unifier().plain()
                                        : unifier),
                        fault -> Map.of("unreadUnifier", FaultExcerpt.of(fault, unifier), "unifier", unifier));
    }

    /** The notation stays on auto, so that it does not stick to whatever is typed over the example. */
    private static ProblemForm form(String method, MethodCard.Example example) {
        return new ProblemForm(
                example.text().problem(),
                method,
                null,
                example.text().context(),
                example.text().occursCheck());
    }
}
