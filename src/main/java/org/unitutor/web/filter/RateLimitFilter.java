package org.unitutor.web.filter;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.github.bucket4j.Bucket;
import io.github.bucket4j.ConsumptionProbe;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;
import org.unitutor.engine.display.Message;
import org.unitutor.web.Settings;
import org.unitutor.web.error.ErrorResponder;
import org.unitutor.web.error.RefusalException;

/** Limits how many requests one address makes in a minute. Health probes and static files are not counted. */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE + 2)
class RateLimitFilter extends OncePerRequestFilter {
    private static final Duration MINUTE = Duration.ofMinutes(1);
    private static final List<String> FREE = List.of("/actuator/health", "/assets/", "/webjars/");

    private final int perMinute;
    private final Cache<String, Bucket> clients =
            Caffeine.newBuilder().maximumSize(50_000).expireAfterAccess(MINUTE).build();

    RateLimitFilter(Settings settings) {
        perMinute = settings.rateLimit();
    }

    @Override
    protected boolean shouldNotFilter(HttpServletRequest request) {
        return perMinute <= 0 || FREE.stream().anyMatch(request.getServletPath()::startsWith);
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        ConsumptionProbe probe = clients.get(
                        request.getRemoteAddr(),
                        address -> Bucket.builder()
                                .addLimit(limit -> limit.capacity(perMinute).refillGreedy(perMinute, MINUTE))
                                .build())
                .tryConsumeAndReturnRemaining(1);
        if (probe.isConsumed()) {
            chain.doFilter(request, response);
            return;
        }
        long seconds = TimeUnit.NANOSECONDS.toSeconds(probe.getNanosToWaitForRefill()) + 1;
        response.setHeader(HttpHeaders.RETRY_AFTER, Long.toString(seconds));
        Message detail = Message.of("limit.rate", perMinute, seconds);
        ErrorResponder.send(RefusalException.of(HttpStatus.TOO_MANY_REQUESTS, detail), request, response);
    }
}
