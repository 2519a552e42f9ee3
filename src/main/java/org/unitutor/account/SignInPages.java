package org.unitutor.account;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Map;
import java.util.regex.Pattern;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.unitutor.web.Pages;

/** The pages by which someone comes to be signed in. */
@Controller
class SignInPages {
    /** A path on this site, and never an address on another. */
    private static final Pattern OWN_PATH = Pattern.compile("/[\\w-][\\w./?=&%+*-]*");

    private final Passwords passwords;
    private final PasswordLinks links;

    SignInPages(Passwords passwords, PasswordLinks links) {
        this.passwords = passwords;
        this.links = links;
    }

    @GetMapping("/sign-in")
    ModelAndView form(@RequestParam(defaultValue = "") String next) {
        return new ModelAndView("account/sign-in", "next", next);
    }

    @PostMapping("/sign-in")
    ModelAndView signIn(@RequestParam Map<String, String> form, HttpServletRequest request) {
        String next = form.getOrDefault("next", "");
        return Pages.attempt(
                () -> {
                    Sessions.signIn(
                            passwords.verify(
                                    form.getOrDefault("username", ""),
                                    form.getOrDefault("password", ""),
                                    request.getRemoteAddr()),
                            request);
                    return Pages.seeOther(OWN_PATH.matcher(next).matches() ? next : "/courses");
                },
                () -> form(next),
                form);
    }

    @GetMapping({"/setup/{code}", "/password/{code}"})
    ModelAndView choose(@PathVariable String code) {
        return new ModelAndView("account/password")
                .addObject("owner", links.owner(code).orElse(null))
                .addObject("code", code);
    }

    @PostMapping("/password/{code}")
    ModelAndView redeem(@PathVariable String code, @RequestParam Map<String, String> form, HttpServletRequest request) {
        return Pages.attempt(
                () -> {
                    Sessions.signIn(
                            links.redeem(code, form.get("password"), form.get("username"), form.get("name")), request);
                    return Pages.seeOther("/courses");
                },
                () -> choose(code),
                form);
    }
}
