package org.unitutor.solver;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.report.MethodCard;
import org.unitutor.engine.tutor.Query;
import org.unitutor.engine.tutor.Tutor;
import org.unitutor.web.Fields;
import org.unitutor.web.Pages;
import org.unitutor.web.ProblemForm;

/** The home page: a problem, how it is read, and its trace. */
@Controller
class SolverPage {

    record ExampleLink(Message title, String parameters, boolean current) {}

    private final Tutor tutor;

    SolverPage(Tutor tutor) {
        this.tutor = new Tutor(tutor.limits().printing(Pages.LONGEST_TRACE));
    }

    @GetMapping("/")
    ModelAndView show(ProblemForm form, @RequestParam(name = "problem", required = false) @Nullable String given) {
        String method = Fields.method(form.method());
        return page(given == null ? form(method, Tutor.card(method).examples().get(0)) : form);
    }

    /** The form is posted, since a problem may be too long for an address. One that is not gets its address. */
    @PostMapping("/")
    ModelAndView submit(ProblemForm form) {
        return form.fitsAddress() ? Pages.seeOther("/" + form.parameters()) : page(form);
    }

    /** How the text is read, for showing while it is typed. */
    @PostMapping("/reading")
    ModelAndView reading(ProblemForm form) {
        Map<String, Object> model = tutor.read(form.query())
                .fold(reading -> Map.of("reading", reading), fault -> Map.of("excerpt", form.excerpt(fault)));
        return new ModelAndView("fragments/reading :: reading", model);
    }

    private ModelAndView page(ProblemForm form) {
        Query query = form.query();
        MethodCard card = Tutor.card(query.method());
        Map<String, Object> outcome = tutor.solve(query, true, SolveApi.DEFAULT_LIMIT)
                .fold(
                        result -> Map.of("result", result, "reading", result.reading()),
                        fault -> Map.of("excerpt", form.excerpt(fault)));
        List<ExampleLink> examples = card.examples().stream()
                .map(example -> new ExampleLink(
                        example.title(),
                        form(card.id(), example).parameters(),
                        example.text().problem().equals(form.problem())))
                .toList();
        return new ModelAndView("solver", outcome)
                .addObject("form", form)
                .addObject("card", card)
                .addObject("examples", examples);
    }

    /** The notation stays on auto, so that it does not stick to whatever is typed over the example. */
    private static ProblemForm form(String method, MethodCard.Example example) {
        return new ProblemForm(
                example.text().problem(), method, null, example.text().context());
    }
}
