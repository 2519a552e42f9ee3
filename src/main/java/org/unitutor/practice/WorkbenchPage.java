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
import org.unitutor.exercise.StudentResponse;
import org.unitutor.exercise.WorkedAnswer;
import org.unitutor.web.Pages;
import org.unitutor.web.form.FaultExcerpt;
import org.unitutor.web.form.RequestFields;

/** A page on which to apply, compose and compare. */
@Controller
class WorkbenchPage {
    /** Each tool with the example that it opens with. */
    enum WorkbenchTool {
        APPLY("f(X, g(Y, X))", "[X -> h(Y), Y -> a]"),
        COMPOSE("[X -> f(Y), Z -> Y]", "[X -> a, Y -> b]"),
        TERMS("f(X, g(Y))", "f(g(a), g(Z))"),
        SUBSTITUTIONS("[X -> f(Y)]", "[X -> f(g(Z))]");

        private final String first;
        private final String second;

        WorkbenchTool(String first, String second) {
            this.first = first;
            this.second = second;
        }
    }

    record WorkbenchResult(Notation notation, Map<String, Formula> givens, WorkedAnswer worked) {}

    private final Limits limits;

    WorkbenchPage(Tutor tutor) {
        limits = tutor.limits().printing(Pages.LONGEST_TRACE);
    }

    @RequestMapping(
            path = "/workbench",
            method = {RequestMethod.GET, RequestMethod.POST})
    ModelAndView show(@RequestParam Map<String, String> given) {
        WorkbenchTool tool = RequestFields.oneOf(
                "tool", given.getOrDefault("tool", "apply"), List.of(WorkbenchTool.values()), Ids::of);
        Map<String, String> form = new HashMap<>(
                Map.of("first", tool.first, "second", tool.second, "variables", "", "context", "", "notation", "auto"));
        form.putAll(given);
        StudentResponse texts = StudentResponse.of(form);
        ModelAndView view = new ModelAndView(
                "workbench", Map.of("tool", Ids.of(tool), "tools", WorkbenchTool.values(), "form", form));
        return Reply.of(() -> work(tool, texts)).fold(shown -> view.addObject("shown", shown), fault -> {
            String field = Map.of("term", "first", "substitution", "second").getOrDefault(fault.field(), fault.field());
            return view.addObject(
                    "excerpt", FaultExcerpt.of(fault, field.equals("variables") ? "" : texts.text(field)));
        });
    }

    private WorkbenchResult work(WorkbenchTool tool, StudentResponse texts) {
        Setting setting =
                new Setting(RequestFields.notation(texts.text("notation")), texts.text("context"), null, limits);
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

    private static WorkbenchResult shown(Calculation calculation) {
        return new WorkbenchResult(calculation.notation(), calculation.givens(), WorkedAnswer.of(calculation.worked()));
    }

    private static WorkbenchResult shown(Comparison comparison) {
        return new WorkbenchResult(comparison.notation(), comparison.givens(), WorkedAnswer.of(comparison));
    }
}
