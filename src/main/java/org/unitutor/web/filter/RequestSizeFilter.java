package org.unitutor.web.filter;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;
import org.unitutor.engine.display.Message;
import org.unitutor.web.Settings;
import org.unitutor.web.error.ErrorResponder;
import org.unitutor.web.error.RefusalException;

/**
 * Refuses a body that is past the size limit. Large bodies within it take turns, because their terms need about a hundred
 * times their size in memory. Small ones never wait.
 */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE + 3)
class RequestSizeFilter extends OncePerRequestFilter {
    private static final int SMALL = 32 * 1024;
    private static final int MEMORY_PER_BYTE = 120;
    private static final int LONGEST_WAIT_SECONDS = 30;

    private final int limit;
    private final Semaphore bytes;

    RequestSizeFilter(Settings settings) {
        limit = Math.toIntExact(settings.limits().requestSize().toBytes());
        long affordable = Math.min(Integer.MAX_VALUE, Runtime.getRuntime().maxMemory() / MEMORY_PER_BYTE);
        bytes = new Semaphore(Math.max(limit, (int) affordable), true);
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        HttpServletRequest measured = request;
        if (request.getHeader(HttpHeaders.TRANSFER_ENCODING) != null && !isForm(request)) {
            measured = new BufferedRequest(request, request.getInputStream().readNBytes(limit + 1));
        }
        long size = measured.getContentLengthLong();
        if (size > limit) {
            Message reason = limit % (1 << 20) == 0
                    ? Message.of("limit.size-in-mb", limit >> 20)
                    : Message.of("limit.size-in-bytes", limit);
            ErrorResponder.send(RefusalException.of(HttpStatus.CONTENT_TOO_LARGE, reason), request, response);
            return;
        }
        int weight = size < 0 && isForm(request) ? limit : (int) size;
        if (weight <= SMALL) {
            chain.doFilter(measured, response);
        } else if (admit(weight)) {
            try {
                chain.doFilter(measured, response);
            } finally {
                bytes.release(weight);
            }
        } else {
            response.setHeader(HttpHeaders.RETRY_AFTER, "10");
            ErrorResponder.send(
                    RefusalException.of(HttpStatus.TOO_MANY_REQUESTS, Message.of("limit.large-requests")),
                    request,
                    response);
        }
    }

    /** The container reads a form itself, under the same limit. */
    private static boolean isForm(HttpServletRequest request) {
        String type = String.valueOf(request.getContentType());
        return !request.getServletPath().startsWith("/api/")
                && (type.startsWith(MediaType.APPLICATION_FORM_URLENCODED_VALUE)
                        || type.startsWith(MediaType.MULTIPART_FORM_DATA_VALUE));
    }

    private boolean admit(int weight) {
        try {
            return bytes.tryAcquire(weight, LONGEST_WAIT_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
