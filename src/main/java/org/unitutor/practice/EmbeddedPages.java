package org.unitutor.practice;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Map;
import java.util.Optional;
import org.springframework.stereotype.Controller;
import org.springframework.util.MultiValueMap;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.tutor.Tutor;
import org.unitutor.web.Pages;
import org.unitutor.web.filter.FramedPages;
import org.unitutor.web.form.ProblemForm;

/** A trace or an exercise, for a frame in someone's lecture notes. The address holds the whole problem. */
@Controller
class EmbeddedPages implements FramedPages {
    private static final int MOST_SOLUTIONS = 50;

    private final Tutor tutor;

    EmbeddedPages(Tutor tutor) {
        this.tutor = new Tutor(tutor.limits().printing(Pages.LONGEST_TRACE));
    }

    @Override
    public Optional<Framing> framing(String path) {
        return path.startsWith("/embed/") ? Optional.of(new Framing("embed", false)) : Optional.empty();
    }

    @GetMapping("/embed/trace")
    ModelAndView trace(ProblemForm form) {
        return page(form)
                .addAllObjects(tutor.solve(form.query(), true, MOST_SOLUTIONS)
                        .fold(
                                result -> Map.of("result", result, "reading", result.reading()),
                                fault -> Map.of("excerpt", form.excerpt(fault))));
    }

    @RequestMapping(
            path = "/embed/exercise",
            method = {RequestMethod.GET, RequestMethod.POST})
    ModelAndView exercise(
            ProblemForm form, @RequestParam MultiValueMap<String, String> fields, HttpServletRequest request) {
        return tutor.read(form.query())
                .fold(
                        reading -> UngradedQuestion.about(
                                        form,
                                        tutor,
                                        "/embed/exercise" + form.parameters(),
                                        Message.of("embed.exercise"),
                                        DeriveForm.EMBEDDED + form.parameters())
                                .respond("embedded", fields, request),
                        fault -> page(form).addObject("excerpt", form.excerpt(fault)));
    }

    private static ModelAndView page(ProblemForm form) {
        return new ModelAndView("embedded", "whole", form.parameters());
    }
}
