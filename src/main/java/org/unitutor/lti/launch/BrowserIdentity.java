package org.unitutor.lti.launch;

import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ResponseCookie;
import org.springframework.web.util.WebUtils;
import org.unitutor.storage.RandomKeys;
import org.unitutor.web.Pages;

/** Tells one browser from another, by a secret that it is given at login. */
final class BrowserIdentity {
    /** Browsers that block other cookies in frames may still keep a partitioned one, apart for each site round the frame. */
    private static final String COOKIE = "lti_browser";

    /** That one must be secure, so a trial over plain HTTP needs another. */
    private static final String PLAIN_COOKIE = "lti_browser_plain";

    private BrowserIdentity() {}

    static Optional<String> secret(HttpServletRequest request) {
        return Stream.of(COOKIE, PLAIN_COOKIE)
                .map(name -> WebUtils.getCookie(request, name))
                .filter(Objects::nonNull)
                .map(Cookie::getValue)
                .filter(value -> value.matches("[a-z0-9]{40}"))
                .findFirst();
    }

    /** A browser keeps the secret that it has, so that launches in several tabs do not undo each other. */
    static String mark(HttpServletRequest request, HttpServletResponse response) {
        String secret = secret(request).orElseGet(RandomKeys::secret);
        String path = request.getContextPath() + "/lti";
        response.addHeader(
                HttpHeaders.SET_COOKIE,
                ResponseCookie.from(COOKIE, secret)
                        .path(path)
                        .httpOnly(true)
                        .secure(true)
                        .sameSite("None")
                        .partitioned(true)
                        .build()
                        .toString());
        if (!request.isSecure()) {
            response.addHeader(
                    HttpHeaders.SET_COOKIE,
                    ResponseCookie.from(PLAIN_COOKIE, secret)
                            .path(path)
                            .httpOnly(true)
                            .build()
                            .toString());
        }
        return secret;
    }

    static boolean inFrame(HttpServletRequest request) {
        return String.valueOf(request.getHeader("Sec-Fetch-Dest")).endsWith("frame");
    }

    /** Whether one of our own pages sent the request. No other site can make a browser say so. */
    static boolean fromOwnPage(HttpServletRequest request) {
        String site = request.getHeader("Sec-Fetch-Site");
        return site != null
                ? site.equals("same-origin")
                : (Pages.link("") + "/").startsWith(request.getHeader(HttpHeaders.ORIGIN) + "/");
    }
}
