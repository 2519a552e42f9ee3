package org.unitutor.course;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.unitutor.account.Account;
import org.unitutor.account.SignInSessions;
import org.unitutor.web.Pages;

/** One's courses, and joining one. */
@Controller
class CoursePages {
    private final Courses courses;
    private final Members members;

    CoursePages(Courses courses, Members members) {
        this.courses = courses;
        this.members = members;
    }

    @GetMapping("/courses")
    ModelAndView list(@AuthenticationPrincipal Account me) {
        return new ModelAndView("course/list", "memberships", courses.of(me));
    }

    @PostMapping("/courses")
    ModelAndView act(@AuthenticationPrincipal Account me, @RequestParam Map<String, String> form) {
        return Pages.attempt(
                () -> Pages.seeOther((form.containsKey("joinCode")
                                ? members.join(form.get("joinCode"), me, null, null, null)
                                        .course()
                                : courses.create(me, form.get("title"), form.get("timeZone")))
                        .path()),
                () -> list(me),
                form);
    }

    @GetMapping("/join")
    ModelAndView byCode(@RequestParam(defaultValue = "") String code) {
        ModelAndView asking = new ModelAndView("course/code");
        return code.isBlank()
                ? asking
                : Pages.attempt(
                        () -> Pages.seeOther("/join/" + courses.byCode(code).joinCode()),
                        () -> asking,
                        Map.of("code", code));
    }

    /** The link for the class. It takes a member straight to the course. */
    @GetMapping("/join/{code}")
    ModelAndView invitation(@AuthenticationPrincipal @Nullable Account me, @PathVariable String code) {
        Course course = courses.byCode(code);
        boolean member = me != null
                && courses.of(me).stream()
                        .anyMatch(membership -> membership.course().equals(course));
        return member ? Pages.seeOther(course.path()) : new ModelAndView("course/join", "course", course);
    }

    @PostMapping("/join/{code}")
    ModelAndView join(
            @AuthenticationPrincipal @Nullable Account me,
            @PathVariable String code,
            @RequestParam Map<String, String> form,
            HttpServletRequest request) {
        return Pages.attempt(
                () -> {
                    Membership membership =
                            members.join(code, me, form.get("username"), form.get("password"), form.get("name"));
                    SignInSessions.signIn(membership.account(), request);
                    return Pages.seeOther(membership.course().path());
                },
                () -> invitation(me, code),
                form);
    }
}
