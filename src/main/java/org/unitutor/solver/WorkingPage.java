package org.unitutor.solver;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.unitutor.engine.notation.Fault;
import org.unitutor.engine.notation.working.Passage;
import org.unitutor.engine.notation.working.WorkingReader;
import org.unitutor.engine.report.MethodCard;
import org.unitutor.engine.tutor.Tutor;
import org.unitutor.web.Pages;
import org.unitutor.web.form.FaultExcerpt;
import org.unitutor.web.form.ProblemForm;

/** "Check my working": a derivation pasted from paper, with its first wrong line marked. Both texts are in its address. */
@Controller
class WorkingPage {

    private final Tutor tutor;

    WorkingPage(Tutor tutor) {
        this.tutor = new Tutor(tutor.limits().printing(Pages.LONGEST_TRACE));
    }

    @GetMapping("/working")
    ModelAndView show(ProblemForm form, @RequestParam(required = false) @Nullable String working) {
        return page(form, requireNonNullElse(working, ""));
    }

    @PostMapping("/working")
    ModelAndView submit(
            ProblemForm posted, ReadingChoice readingChoice, @RequestParam(required = false) @Nullable String working) {
        ProblemForm form = readingChoice.of(posted, tutor);
        String text = requireNonNullElse(working, "").replace("\r\n", "\n");
        String address = "/working" + form.parameters() + "&working=" + Pages.encode(text);
        return address.length() < Pages.LONGEST_ADDRESS ? Pages.seeOther(address) : page(form, text);
    }

    private ModelAndView page(ProblemForm typed, String working) {
        MethodCard card = Tutor.card(typed.query().method());
        ModelAndView page = new ModelAndView("working")
                .addObject("form", typed)
                .addObject("card", card)
                .addObject("working", working)
                .addObject("rereads", !typed.problem().isBlank());
        if (typed.problem().isBlank() && working.isBlank()) {
            return page;
        }
        ProblemForm form = typed.problem().isBlank()
                ? typed.stating(WorkingReader.firstSet(working, card.rules()).orElse(""))
                : typed;
        return tutor.read(form.query())
                .fold(
                        reading -> working.isBlank()
                                ? page.addObject("reading", reading)
                                : checked(page.addObject("reading", reading), form, working),
                        fault -> page.addObject("excerpt", form.excerpt(fault)));
    }

    private ModelAndView checked(ModelAndView page, ProblemForm form, String working) {
        return tutor.checkWorking(form.query(), working, false)
                .fold(
                        checked -> page.addObject("marked", MarkedWorking.of(working, checked, form)),
                        fault -> page.addObject("refused", excerpt(fault, working)));
    }

    private static FaultExcerpt excerpt(Fault fault, String working) {
        return FaultExcerpt.of(fault, fault.field().equals(Passage.FIELD) ? working : "");
    }
}
