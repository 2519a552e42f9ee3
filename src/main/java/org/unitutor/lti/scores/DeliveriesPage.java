package org.unitutor.lti.scores;

import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.unitutor.course.Teacher;
import org.unitutor.web.Pages;

/** The instructor's page on scores that go to a platform. */
@Controller
@RequestMapping("/courses/{course}/platform")
class DeliveriesPage {
    private final DeliveryReports deliveries;
    private final ScoreOutbox outbox;

    DeliveriesPage(DeliveryReports deliveries, ScoreOutbox outbox) {
        this.deliveries = deliveries;
        this.outbox = outbox;
    }

    @GetMapping
    ModelAndView show(Teacher teacher) {
        return new ModelAndView("lti/deliveries", "report", deliveries.of(teacher.course()));
    }

    @PostMapping
    ModelAndView resend(Teacher teacher, @RequestParam(defaultValue = "false") boolean all) {
        outbox.resend(teacher.course(), all);
        return Pages.seeOther(teacher.course().path() + "/platform?done=resent");
    }

    @PostMapping("/give-up")
    ModelAndView giveUp(Teacher teacher) {
        outbox.giveUp(teacher.course());
        return Pages.seeOther(teacher.course().path() + "/platform");
    }
}
