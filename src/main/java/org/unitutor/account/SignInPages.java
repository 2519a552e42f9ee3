package org.unitutor.account;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Map;
import java.util.regex.Pattern;
import org.springframework.http.HttpHeaders;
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
    private static final Pattern OWN_PATH = Pattern.compile("/(?![/\\\\.])[!-~]*+");

    /** The request attribute with the address to go on to, where the form is shown at that address. */
    private static final String NEXT = "org.unitutor.next";

    private final Passwords passwords;
    private final PasswordLinks links;

    SignInPages(Passwords passwords, PasswordLinks links) {
        this.passwords = passwords;
        this.links = links;
    }

    /**
     * Leads a visitor to the form, and from there back to the address that was asked for. Escaping can make an address
     * three times as long, so a long one gets the form in its own place.
     */
    static void ask(HttpServletRequest request, HttpServletResponse response) throws IOException, ServletException {
        String next = request.getRequestURI().substring(request.getContextPath().length())
                + (request.getQueryString() == null ? "" : "?" + request.getQueryString());
        String address = request.getContextPath() + "/sign-in?next=" + Pages.encode(next);
        if (address.length() < Pages.LONGEST_ADDRESS) {
            response.sendRedirect(address);
        } else {
            response.setHeader(HttpHeaders.CACHE_CONTROL, "no-store");
            request.setAttribute(NEXT, next);
            request.getRequestDispatcher("/sign-in").forward(request, response);
        }
    }

    @GetMapping("/sign-in")
    ModelAndView show(@RequestParam(defaultValue = "") String next, HttpServletRequest request) {
        return form(request.getAttribute(NEXT) instanceof String asked ? asked : next);
    }

    private static ModelAndView form(String next) {
        return new ModelAndView("account/sign-in", "next", next);
    }

    @PostMapping("/sign-in")
    ModelAndView signIn(@RequestParam Map<String, String> form, HttpServletRequest request) {
        String next = form.getOrDefault("next", "");
        return Pages.attempt(
                () -> {
                    SignInSessions.signIn(
                            passwords.verify(
                                    form.getOrDefault("username", ""),
                                    form.getOrDefault("password", ""),
                                    request.getRemoteAddr()),
                            request);
                    boolean usable = next.length() <= Pages.LONGEST_REDIRECT
                            && OWN_PATH.matcher(next).matches();
                    return Pages.seeOther(usable ? next : "/courses");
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
                    SignInSessions.signIn(
                            links.redeem(code, form.get("password"), form.get("username"), form.get("name")), request);
                    return Pages.seeOther("/courses");
                },
                () -> choose(code),
                form);
    }
}
