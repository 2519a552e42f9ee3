package org.unitutor.practice;

import jakarta.servlet.http.HttpServletRequest;
import org.jspecify.annotations.Nullable;
import org.springframework.context.annotation.Lazy;
import org.springframework.stereotype.Controller;
import org.springframework.util.MultiValueMap;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.unitutor.engine.tutor.Tutor;

/** The lessons, the activity, and their questions. */
@Controller
class HandoutPages {
    private final LessonCatalogue catalogue;

    HandoutPages(@Lazy LessonCatalogue catalogue) {
        this.catalogue = catalogue;
    }

    @GetMapping("/lessons")
    ModelAndView lessons() {
        return new ModelAndView("lessons", "parts", catalogue.parts()).addObject("activity", catalogue.activity());
    }

    @GetMapping("/lessons/{name}")
    ModelAndView lesson(@PathVariable String name) {
        Handout lesson = catalogue.lesson(name);

        return page(lesson)
                .addObject("part", catalogue.partOf(lesson))
                .addObject("next", catalogue.after(lesson).orElse(null))
                .addObject("topics", PracticeTopic.values())
                .addObject("topic", PracticeTopic.after(name).orElse(null))
                .addObject(
                        "card",
                        Tutor.methodIds().stream()
                                .map(Tutor::card)
                                .filter(card -> card.lesson().equals(name))
                                .findFirst()
                                .orElse(null));
    }

    @GetMapping("/activity")
    ModelAndView activity() {
        return page(catalogue.activity());
    }

    private static ModelAndView page(Handout handout) {
        return new ModelAndView("handout", "handout", handout).addObject("answers", handout.workExamples());
    }

    @RequestMapping(
            path = {"/activity/{id}", "/lessons/{name}/{id}"},
            method = {RequestMethod.GET, RequestMethod.POST})
    ModelAndView question(
            @PathVariable(required = false) @Nullable String name,
            @PathVariable String id,
            @RequestParam MultiValueMap<String, String> form,
            HttpServletRequest request) {
        Handout handout = name == null ? catalogue.activity() : catalogue.lesson(name);
        return handout.exercise(id).respond("question", form, request).addObject("handout", handout);
    }
}
