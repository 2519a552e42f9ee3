package org.unitutor.storage;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;
import org.unitutor.engine.display.Message;
import org.unitutor.web.error.ErrorResponder;
import org.unitutor.web.error.RefusalException;

/** Answers an {@link DatabaseOutageException} with 503. It stands outside every filter that uses the database. */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE + 4)
class OutageFilter extends OncePerRequestFilter {
    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        try {
            chain.doFilter(request, response);
        } catch (ServletException | RuntimeException failure) {
            DatabaseOutageException outage =
                    DatabaseOutageException.behind(failure).orElse(null);
            if (outage == null || response.isCommitted()) {
                throw failure;
            }
            Message reason = Message.of(
                    request.getMethod().equals("GET") ? "database.try-again" : "database.send-again", outage.reason());
            ErrorResponder.send(
                    RefusalException.of(HttpStatus.SERVICE_UNAVAILABLE, reason).header(HttpHeaders.RETRY_AFTER, "5"),
                    request,
                    response);
        }
    }
}
