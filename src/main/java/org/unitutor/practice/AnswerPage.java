package org.unitutor.practice;

import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import org.springframework.stereotype.Controller;
import org.springframework.util.MultiValueMap;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.tutor.Query;
import org.unitutor.engine.tutor.Tutor;
import org.unitutor.exercise.InputField;
import org.unitutor.exercise.StudentResponse;
import org.unitutor.web.Pages;
import org.unitutor.web.form.ProblemForm;

/** The page on which a student answers a problem of their own. It shows no solution until that is asked for. */
@Controller
class AnswerPage {
    private static final String PATH = "/answer";

    /** A form with none of these has only brought its problem here. */
    private static final List<String> ANSWERING = List.of(InputField.ANSWER, "noUnifier", "worked", "reading");

    private final Tutor tutor;

    AnswerPage(Tutor tutor) {
        this.tutor = new Tutor(tutor.limits().printing(Pages.LONGEST_TRACE));
    }

    @RequestMapping(
            path = PATH,
            method = {RequestMethod.GET, RequestMethod.POST})
    ModelAndView answer(
            ProblemForm form, @RequestParam MultiValueMap<String, String> fields, HttpServletRequest request) {
        Query query = form.query();
        boolean arriving = ANSWERING.stream().noneMatch(fields::containsKey);
        if (arriving && form.fitsAddress() && request.getMethod().equals("POST")) {
            return Pages.seeOther(PATH + form.parameters());
        }
        return tutor.read(query)
                .fold(
                        reading -> {
                            UngradedQuestion question = question(form);
                            ModelAndView page = arriving
                                    ? question.view().page("answer", new StudentResponse(fields), request)
                                    : question.respond("answer", fields, request);
                            return page.addObject("reading", reading).addObject("focused", arriving);
                        },
                        fault -> new ModelAndView("answer", "excerpt", form.excerpt(fault)))
                .addObject("form", form)
                .addObject("carriesProblem", !form.fitsAddress())
                .addObject("card", Tutor.card(query.method()));
    }

    /** A problem that is too long for an address travels in the form, and its address only keeps its draft apart from others. */
    private UngradedQuestion question(ProblemForm form) {
        Message title = Message.of("own-problem.heading");
        return form.fitsAddress()
                ? UngradedQuestion.about(
                        form, tutor, PATH + form.parameters(), title, DeriveForm.OWN_PAGE + form.parameters())
                : UngradedQuestion.about(
                        form, tutor, PATH + "?long=" + form.parameters().hashCode(), title, null);
    }
}
