package org.unitutor.lti.launch;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;
import org.unitutor.account.SignInSessions;
import org.unitutor.engine.display.Message;
import org.unitutor.storage.RandomKeys;
import org.unitutor.web.error.ErrorResponder;
import org.unitutor.web.error.RefusalException;

/**
 * Serves a course inside a platform's frame, where the sign-in cookie is not sent. The pages are the usual ones under a
 * longer context path, which holds a ticket. That opens one course to one browser: the address is useless to anyone
 * else, and no other site can guess it to forge a request.
 */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE + 5)
class FrameFilter extends OncePerRequestFilter {
    static final String PREFIX = "/lti/in/";

    private static final Pattern ADDRESS = Pattern.compile("(" + PREFIX + "([a-z0-9]+))(/.*)");
    private static final Pattern STATIC = Pattern.compile("/(assets|webjars)/.*");
    private static final Pattern SHARED = Pattern.compile("/(lessons|derive|export|lti/leave)(/.*)?");

    private final LaunchTickets tickets;

    FrameFilter(LaunchTickets tickets) {
        this.tickets = tickets;
    }

    @Override
    protected boolean shouldNotFilter(HttpServletRequest request) {
        return !request.getServletPath().startsWith(PREFIX);
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        Matcher address = ADDRESS.matcher(request.getServletPath());
        if (!address.matches()
                || !request.getRequestURI().startsWith(request.getContextPath() + address.group(1) + "/")) {
            ErrorResponder.send(RefusalException.notFound(Message.of("not-found.page")), request, response);
            return;
        }
        String path = address.group(3);
        if (!STATIC.matcher(path).matches()) {
            LaunchTickets.FrameTicket frame = tickets.find(LaunchTickets.FrameTicket.class, address.group(2))
                    .filter(found -> BrowserIdentity.secret(request)
                            .map(RandomKeys::hash)
                            .equals(Optional.of(found.browser())))
                    .orElse(null);
            if (frame == null) {
                ErrorResponder.send(
                        RefusalException.of(HttpStatus.UNAUTHORIZED, Message.of("launch.frame-ended")),
                        request,
                        response);
                return;
            }
            String course = "/courses/" + frame.course();

            if (!(path + "/").startsWith(course + "/") && !SHARED.matcher(path).matches()) {
                ErrorResponder.send(RefusalException.forbidden(Message.of("launch.other-course")), request, response);
                return;
            }
            SignInSessions.vouchFor(frame.account(), request);
        }
        chain.doFilter(under(address.group(1), path, request), response);
    }

    private static HttpServletRequest under(String prefix, String path, HttpServletRequest request) {
        return new HttpServletRequestWrapper(request) {
            @Override
            public String getContextPath() {
                return super.getContextPath() + prefix;
            }

            @Override
            public String getServletPath() {
                return path;
            }
        };
    }
}
