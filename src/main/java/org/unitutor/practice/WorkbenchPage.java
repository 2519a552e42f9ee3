package org.unitutor.practice;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.notation.Notation;
import org.unitutor.engine.report.Ids;
import org.unitutor.engine.report.Limits;
import org.unitutor.engine.tutor.Reply;
import org.unitutor.engine.tutor.Tutor;
import org.unitutor.engine.workbench.Application;
import org.unitutor.engine.workbench.Calculation;
import org.unitutor.engine.workbench.Comparison;
import org.unitutor.engine.workbench.Composition;
import org.unitutor.engine.workbench.Setting;
import org.unitutor.exercise.Response;
import org.unitutor.exercise.Worked;
import org.unitutor.web.Pages;
import org.unitutor.web.form.Excerpt;
import org.unitutor.web.form.Fields;

/** A page on which to apply, compose and compare. */
@Controller
class WorkbenchPage {
    /** Each tool with the example that it opens with. */
    enum Tool {
        APPLY("f(X, g(Y, X))", "[X -> h(Y), Y -> a]"),
        COMPOSE("[X -> f(Y), Z -> Y]", "[X -> a, Y -> b]"),
        TERMS("f(X, g(Y))", "f(g(a), g(Z))"),
        SUBSTITUTIONS("[X -> f(Y)]", "[X -> f(g(Z))]");

        private final String first;
        private final String second;

        Tool(String first, String second) {
            this.first = first;
            this.second = second;
        }
    }

    record Shown(Notation notation, Map<String, Formula> givens, Worked worked) {}

    private final Limits limits;

    WorkbenchPage(Tutor tutor) {
        limits = tutor.limits().printing(Pages.LONGEST_TRACE);
    }

    @RequestMapping(
            path = "/workbench",
            method = {RequestMethod.GET, RequestMethod.POST})
    ModelAndView show(@RequestParam Map<String, String> given) {
        Tool tool = Fields.oneOf("tool", given.getOrDefault("tool", "apply"), List.of(Tool.values()), Ids::of);
        Map<String, String> form = new HashMap<>(
                Map.of("first", tool.first, "second", tool.second, "variables", "", "context", "", "notation", "auto"));
        form.putAll(given);
        Response texts = Response.of(form);
        ModelAndView view =
                new ModelAndView("workbench", Map.of("tool", Ids.of(tool), "tools", Tool.values(), "form", form));
        return Reply.of(() -> work(tool, texts)).fold(shown -> view.addObject("shown", shown), fault -> {
            String field = Map.of("term", "first", "substitution", "second").getOrDefault(fault.field(), fault.field());
            return view.addObject("excerpt", Excerpt.of(fault, field.equals("variables") ? "" : texts.text(field)));
        });
    }

    private Shown work(Tool tool, Response texts) {
        Setting setting = new Setting(Fields.notation(texts.text("notation")), texts.text("context"), null, limits);
        String first = texts.text("first");
        String second = texts.text("second");
        List<String> variables = Arrays.stream(texts.text("variables").split("[\\s,{}]+", -1))
                .filter(name -> !name.isEmpty())
                .toList();
        return switch (tool) {
            case APPLY -> shown(Application.read(first, second, setting));
            case COMPOSE -> shown(Composition.read(first, second, setting));
            case TERMS -> shown(Comparison.ofTerms(first, second, setting));
            case SUBSTITUTIONS -> shown(Comparison.ofSubstitutions(first, second, variables, setting));
        };
    }

    private static Shown shown(Calculation calculation) {
        return new Shown(calculation.notation(), calculation.givens(), Worked.of(calculation.worked()));
    }

    private static Shown shown(Comparison comparison) {
        return new Shown(comparison.notation(), comparison.givens(), Worked.of(comparison));
    }
}
