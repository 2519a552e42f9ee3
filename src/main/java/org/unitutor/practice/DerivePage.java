package org.unitutor.practice;

import jakarta.servlet.http.HttpServletRequest;
import org.springframework.stereotype.Controller;
import org.springframework.util.MultiValueMap;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.unitutor.engine.notation.Fault;
import org.unitutor.engine.tutor.Tutor;
import org.unitutor.exercise.StudentResponse;
import org.unitutor.web.Pages;
import org.unitutor.web.form.ProblemForm;
import org.unitutor.web.question.DerivationService;
import org.unitutor.web.question.DerivationView;
import org.unitutor.web.question.MoveForm;

/** The page on which anyone builds a trace. It keeps nothing: every request replays the moves. */
@Controller
class DerivePage {
    private final Tutor tutor;
    private final DerivationService derivations;
    private final DeriveLinks links;

    DerivePage(Tutor tutor, DerivationService derivations, DeriveLinks links) {
        this.links = links;
        this.derivations = derivations;
        this.tutor = new Tutor(tutor.limits().printing(Pages.LONGEST_TRACE));
    }

    @GetMapping({DeriveForm.OWN_PAGE, DeriveForm.EMBEDDED})
    ModelAndView show(@RequestParam MultiValueMap<String, String> given, HttpServletRequest request) {
        StudentResponse fields = new StudentResponse(given);
        return given.containsKey("problem")
                ? page(DeriveForm.of(request.getServletPath(), fields, MoveForm.of(fields)), given.containsKey("rest"))
                : Pages.seeOther("/practice/next?topic=derive");
    }

    @PostMapping({DeriveForm.OWN_PAGE, DeriveForm.EMBEDDED})
    ModelAndView act(@RequestParam MultiValueMap<String, String> posted, HttpServletRequest request) {
        StudentResponse fields = new StudentResponse(posted);
        DeriveForm form = DeriveForm.of(request.getServletPath(), fields, MoveForm.of(fields));
        DeriveForm next = form.with(derivations.act(form.task(tutor), form.moves(), fields));
        boolean rest = fields.text("do").equals("rest");
        String address = next.address() + (rest ? "&rest=true" : "");
        return address.length() < Pages.LONGEST_ADDRESS ? Pages.seeOther(address) : page(next, rest);
    }

    private ModelAndView page(DeriveForm form, boolean rest) {
        DerivationView view = form.view(links.of(form));
        return derivations
                .replay(form.task(tutor), form.moves(), rest)
                .fold(replayed -> view.page(replayed, form.moves()), fault -> refusal(view, form.problem(), fault))
                .addObject("topics", PracticeTopic.values());
    }

    private ModelAndView refusal(DerivationView view, ProblemForm problem, Fault fault) {
        return tutor.read(problem.query())
                .fold(
                        reading -> view.page(fault, reading, Tutor.card(reading.method())),
                        unreadable -> view.page(unreadable, problem));
    }
}
