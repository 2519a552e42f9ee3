package org.unitutor.practice;

import jakarta.servlet.http.HttpServletRequest;
import org.springframework.stereotype.Controller;
import org.springframework.util.MultiValueMap;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.unitutor.exercise.Response;
import org.unitutor.web.Excerpt;

/** The activity and its questions. With JavaScript a question's feedback is swapped in; without, it gets a page. */
@Controller
class HandoutPages {
    private final Shelf shelf;

    HandoutPages(Shelf shelf) {
        this.shelf = shelf;
    }

    @GetMapping("/activity")
    ModelAndView activity() {
        return new ModelAndView("handout", "handout", shelf.activity());
    }

    @RequestMapping(
            path = "/activity/{id}",
            method = {RequestMethod.GET, RequestMethod.POST})
    ModelAndView question(
            @PathVariable String id, @RequestParam MultiValueMap<String, String> form, HttpServletRequest request) {
        Exercise exercise = Shelf.find(shelf.activity(), id);
        boolean fragment = request.getHeader("HX-Request") != null;
        Response response = new Response(form);
        ModelAndView view = new ModelAndView(fragment ? "fragments/question :: reply" : "question")
                .addObject("handout", shelf.activity())
                .addObject("exercise", exercise)
                .addObject("response", response);
        if (form.containsKey("worked")) {
            return view.addObject("worked", exercise.question().worked());
        }
        return form.isEmpty()
                ? view
                : exercise.question()
                        .mark(response)
                        .fold(
                                feedback -> view.addObject("feedback", feedback),
                                fault -> view.addObject("excerpt", Excerpt.of(fault, response.text(fault.field()))));
    }
}
