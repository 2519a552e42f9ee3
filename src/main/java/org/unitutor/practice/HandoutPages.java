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
    private final Shelf shelf;

    HandoutPages(@Lazy Shelf shelf) {
        this.shelf = shelf;
    }

    @GetMapping("/lessons")
    ModelAndView lessons() {
        return new ModelAndView("lessons", "parts", shelf.parts()).addObject("activity", shelf.activity());
    }

    @GetMapping("/lessons/{name}")
    ModelAndView lesson(@PathVariable String name) {
        Handout lesson = shelf.lesson(name);

        return new ModelAndView("handout", "handout", lesson)
                .addObject("part", shelf.partOf(lesson))
                .addObject("next", shelf.after(lesson).orElse(null))
                .addObject("topics", Topic.values())
                .addObject("topic", Topic.after(name).orElse(null))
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
        return new ModelAndView("handout", "handout", shelf.activity());
    }

    @RequestMapping(
            path = {"/activity/{id}", "/lessons/{name}/{id}"},
            method = {RequestMethod.GET, RequestMethod.POST})
    ModelAndView question(
            @PathVariable(required = false) @Nullable String name,
            @PathVariable String id,
            @RequestParam MultiValueMap<String, String> form,
            HttpServletRequest request) {
        Handout handout = name == null ? shelf.activity() : shelf.lesson(name);
        return Ungraded.respond(handout.exercise(id), "question", form, request).addObject("handout", handout);
    }
}
