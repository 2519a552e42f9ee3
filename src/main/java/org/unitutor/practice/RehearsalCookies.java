package org.unitutor.practice;

import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Duration;
import java.util.Optional;
import java.util.regex.Pattern;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ResponseCookie;
import org.springframework.web.util.WebUtils;

/**
 * Keeps rehearsals in the student's browser, with or without JavaScript. Each rehearsal's answers are a cookie that is
 * sent only to that rehearsal's pages. A second cookie holds the page that the student saw last.
 */
record RehearsalCookies(HttpServletRequest request, HttpServletResponse response) {
    private static final String ANSWERS = "rehearsal-answers";
    private static final String LAST_PAGE = "rehearsal-page";
    private static final Pattern PAGE = Pattern.compile(Rehearsal.START + "/\\d/-?\\d+/\\w+");
    private static final Duration KEPT = Duration.ofDays(14);

    /** The answers to the rehearsal that the request is for. */
    RehearsalAnswers answers() {
        return read(ANSWERS).map(RehearsalAnswers::decode).orElse(RehearsalAnswers.NONE);
    }

    void keep(Rehearsal rehearsal, RehearsalAnswers answers) {
        write(ANSWERS, answers.encoded(), rehearsal.path());
    }

    Optional<String> lastPage() {
        return read(LAST_PAGE).filter(PAGE.asMatchPredicate());
    }

    void keepPage(String path) {
        write(LAST_PAGE, path, "/practice");
    }

    private Optional<String> read(String name) {
        // Back must fetch the page again, or it would offer a question that has been answered since.
        response.setHeader(HttpHeaders.CACHE_CONTROL, "no-store");
        return Optional.ofNullable(WebUtils.getCookie(request, name)).map(Cookie::getValue);
    }

    private void write(String name, String value, String path) {
        response.addHeader(
                HttpHeaders.SET_COOKIE,
                ResponseCookie.from(name, value)
                        .path(request.getContextPath() + path)
                        .maxAge(KEPT)
                        .httpOnly(true)
                        .secure(request.isSecure())
                        .sameSite("Lax")
                        .build()
                        .toString());
    }
}
