package org.unitutor.practice;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.util.MultiValueMap;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

/** The lessons, the activity, and their questions. */
@Controller
class HandoutPages {
    private final Shelf shelf;

    HandoutPages(Shelf shelf) {
        this.shelf = shelf;
    }

    @GetMapping("/lessons")
    ModelAndView lessons() {
        return new ModelAndView("lessons", "parts", shelf.parts());
    }

    @GetMapping("/lessons/{name}")
    ModelAndView lesson(@PathVariable String name) {
        Handout lesson = shelf.lesson(name);

        return new ModelAndView("handout", Map.of("handout", lesson, "section", "lessons"))
                .addObject("next", shelf.after(lesson).orElse(null));
    }

    @GetMapping("/activity")
    ModelAndView activity() {
        return new ModelAndView("handout", Map.of("handout", shelf.activity(), "section", "activity"));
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
        return Ungraded.respond(handout.exercise(id), "question", form, request)
                .addObject("handout", handout)
                .addObject("section", name == null ? "activity" : "lessons");
    }
}
