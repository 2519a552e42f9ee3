package org.unitutor.web.filter;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;
import org.springframework.web.cors.CorsUtils;
import org.springframework.web.filter.OncePerRequestFilter;

/** Sets the security headers, and opens the API to every origin. It runs first, so that refusals have them too. */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE + 1)
class SecurityHeadersFilter extends OncePerRequestFilter {
    private static final String COMMON = "default-src 'self'; object-src 'none'; base-uri 'none'";
    private static final String POLICY = COMMON + "; form-action 'self'; frame-ancestors 'none'";
    /** Swagger UI sets styles on its elements, and has its icons in its style sheet. */
    private static final String SWAGGER_POLICY = POLICY + "; style-src 'self' 'unsafe-inline'; img-src 'self' data:";

    private final List<FramedPages> framedPages;

    SecurityHeadersFilter(List<FramedPages> framedPages) {
        this.framedPages = framedPages;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        String path = request.getServletPath();
        Optional<FramedPages.Framing> framing = framedPages.stream()
                .flatMap(pages -> pages.framing(path).stream())
                .findFirst();
        response.setHeader(
                "Content-Security-Policy",
                framing.map(SecurityHeadersFilter::framedPolicy)
                        .orElse(path.startsWith("/swagger-ui/") ? SWAGGER_POLICY : POLICY));
        response.setHeader("X-Content-Type-Options", "nosniff");
        if (framing.isPresent()) {
            request.setAttribute("framed", framing.get().kind());
        } else {
            response.setHeader("X-Frame-Options", "DENY");
        }
        response.setHeader("Referrer-Policy", "same-origin");
        if (path.startsWith("/api/") || path.startsWith("/v3/api-docs")) {
            response.setHeader(HttpHeaders.ACCESS_CONTROL_ALLOW_ORIGIN, "*");
            response.setHeader(HttpHeaders.ACCESS_CONTROL_EXPOSE_HEADERS, HttpHeaders.RETRY_AFTER);
            if (CorsUtils.isPreFlightRequest(request)) {
                response.setHeader(HttpHeaders.ACCESS_CONTROL_ALLOW_METHODS, "GET, POST, PUT, DELETE");
                response.setHeader(HttpHeaders.ACCESS_CONTROL_ALLOW_HEADERS, "Authorization, Content-Type, *");
                response.setHeader(HttpHeaders.ACCESS_CONTROL_MAX_AGE, "86400");
                return;
            }
        }
        chain.doFilter(request, response);
    }

    private static String framedPolicy(FramedPages.Framing framing) {
        return framing.postsElsewhere() ? COMMON : COMMON + "; form-action 'self'";
    }
}
