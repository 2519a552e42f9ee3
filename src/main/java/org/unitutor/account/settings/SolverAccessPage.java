package org.unitutor.account.settings;

import java.util.Map;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.unitutor.account.SolverAccess;
import org.unitutor.web.Pages;

/** The administrator's page for who may use the solver. */
@Controller
@RequestMapping("/accounts/solver")
class SolverAccessPage {
    private final SolverAccess access;

    SolverAccessPage(SolverAccess access) {
        this.access = access;
    }

    @GetMapping
    ModelAndView show() {
        return new ModelAndView("account/solver-access", "access", SolverAccessApi.SolverAccessReply.of(access));
    }

    @PostMapping
    ModelAndView act(@RequestParam Map<String, String> form) {
        return Pages.attempt(
                () -> {
                    access.choose(
                            form.containsKey("reset") ? null : SolverAccessApi.audience(form.get("solverAccess")));
                    return Pages.seeOther("/accounts/solver?done=saved");
                },
                this::show,
                form);
    }
}
