package org.unitutor.solver;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.unitutor.engine.derivation.Failure;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.report.Judgement;
import org.unitutor.engine.report.Marking;
import org.unitutor.engine.report.MethodCard;
import org.unitutor.engine.report.Result;
import org.unitutor.engine.tutor.Query;
import org.unitutor.engine.tutor.Tutor;
import org.unitutor.render.Typesetter;
import org.unitutor.web.Pages;
import org.unitutor.web.form.FaultExcerpt;
import org.unitutor.web.form.ProblemForm;
import org.unitutor.web.form.RequestFields;

/** Two methods on one problem. */
@Controller
class SideBySidePage {

    /** What one method made of the problem: a result, or the place at which it refused it. */
    record MethodOutcome(
            String field,
            MethodCard card,
            String parameters,
            @Nullable Result result,
            @Nullable FaultExcerpt excerpt) {}

    private static final String FIRST_PROBLEM = "f(X, g(X), Y) ≡ f(Z, Y, g(1))";

    private static final Map<String, String> PARTNERS = Map.of(
            Query.DEFAULT_METHOD,
            "robinson",
            "paramodulation",
            "narrowing",
            "narrowing",
            "paramodulation",
            "pattern",
            "huet",
            "huet",
            "pattern");

    private final Tutor tutor;
    private final Typesetter typeset;

    SideBySidePage(Tutor tutor, Typesetter typeset) {
        this.tutor = new Tutor(tutor.limits().printing(Pages.LONGEST_TRACE / 2));
        this.typeset = typeset;
    }

    @GetMapping("/side-by-side")
    ModelAndView show(
            ProblemForm form,
            @RequestParam(name = "problem", required = false) @Nullable String given,
            @RequestParam(defaultValue = "") String other) {
        return page(given == null ? new ProblemForm(FIRST_PROBLEM, form.method(), null, null) : form, other);
    }

    @PostMapping("/side-by-side")
    ModelAndView submit(
            ProblemForm posted, ReadingChoice readingChoice, @RequestParam(defaultValue = "") String other) {
        ProblemForm form = readingChoice.of(posted, tutor);
        return form.fitsAddress()
                ? Pages.seeOther("/side-by-side" + form.parameters() + "&other=" + second(form, other))
                : page(form, other);
    }

    private static String second(ProblemForm form, String other) {
        String usual = PARTNERS.getOrDefault(form.method(), Query.DEFAULT_METHOD);
        return other.isEmpty() ? usual : RequestFields.oneOf("other", other, Tutor.methodIds(), id -> id);
    }

    private ModelAndView page(ProblemForm form, String other) {
        MethodOutcome first = side("method", form);
        MethodOutcome second = side("other", form.under(second(form, other)));
        return new ModelAndView("side-by-side", "form", form)
                .addObject("sides", List.of(first, second))
                .addObject("rereads", true)
                .addObject(
                        "repairs",
                        first.excerpt == null ? null : first.excerpt.fault().alternatives())
                .addObject("reading", first.result == null ? null : first.result.reading())
                .addObject(
                        "agreement",
                        first.result == null || second.result == null
                                ? null
                                : agreement(form.query(), first.result, second.result));
    }

    private MethodOutcome side(String field, ProblemForm form) {
        Query query = form.query();
        MethodCard card = Tutor.card(query.method());
        return tutor.solve(query, true, SolveApi.DEFAULT_LIMIT)
                .fold(
                        result -> new MethodOutcome(field, card, form.parameters(), result, null),
                        fault -> new MethodOutcome(field, card, form.parameters(), null, form.excerpt(fault)));
    }

    /** The second method's answer is judged as a student's answer to the first would be. */
    private @Nullable Message agreement(Query query, Result first, Result second) {
        if (!first.complete() || !second.complete()) {
            return null;
        }
        if (first.outcome() != second.outcome()) {
            return Message.of("sides.differ");
        }
        if (first.failure().isPresent()) {
            return Message.of(
                    first.failure().map(Failure::kind).equals(second.failure().map(Failure::kind))
                            ? "sides.both-fail"
                            : "sides.other-reason");
        }
        boolean same = tutor.check(
                        query, String.join(" or ", typeset.texts(second.solutions())), new Marking(null, true))
                .done()
                .filter(Judgement::correct)
                .isPresent();
        return same ? Message.of("sides.same") : null;
    }
}
