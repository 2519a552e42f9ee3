package org.unitutor.web.error;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.Hidden;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Map;
import org.springframework.boot.webmvc.error.ErrorController;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.method.annotation.MethodArgumentTypeMismatchException;
import org.springframework.web.servlet.ModelAndView;
import org.unitutor.engine.display.Message;
import org.unitutor.render.Typesetter;

/** Gives every error one of two shapes: a page for a browser, and a problem document for a program. */
@Hidden
@Controller
@ControllerAdvice
public class ErrorResponder implements ErrorController {
    private static final String REFUSAL = ErrorResponder.class.getName();

    private final Typesetter typeset;

    ErrorResponder(Typesetter typeset) {
        this.typeset = typeset;
    }

    /** Ends the request, from a filter or a handler. */
    public static void send(RefusalException refusal, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        request.setAttribute(REFUSAL, refusal);
        refusal.headers().forEach(response::setHeader);
        response.sendError(refusal.status().value());
    }

    @ExceptionHandler
    void refused(RefusalException refusal, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        send(refusal, request, response);
    }

    @ExceptionHandler
    void badJson(HttpMessageNotReadableException fault, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        send(JsonRefusals.of(fault.getCause()), request, response);
    }

    @ExceptionHandler
    void badParameter(
            MethodArgumentTypeMismatchException fault, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        send(
                RefusalException.badField(fault.getName(), Message.of("request.wrong-kind", fault.getName())),
                request,
                response);
    }

    /** The last line of defence behind the size limits. The request's memory is free again by the time this runs. */
    @ExceptionHandler(OutOfMemoryError.class)
    void tooLarge(HttpServletRequest request, HttpServletResponse response) throws IOException {
        send(RefusalException.of(HttpStatus.CONTENT_TOO_LARGE, Message.of("limit.memory")), request, response);
    }

    @RequestMapping("/error")
    Object error(HttpServletRequest request) {
        RefusalException refusal =
                request.getAttribute(REFUSAL) instanceof RefusalException sent ? sent : standard(request);
        ErrorDocument document = refusal.document(typeset);
        boolean api = String.valueOf(request.getAttribute(RequestDispatcher.ERROR_REQUEST_URI))
                .contains("/api/");
        if (!api && String.valueOf(request.getHeader(HttpHeaders.ACCEPT)).contains(MediaType.TEXT_HTML_VALUE)) {
            return new ModelAndView("error", Map.of("error", document), HttpStatus.valueOf(document.status()))
                    .addObject("unsent", UnsentForm.of(request, document.status()));
        }
        return ResponseEntity.status(document.status())
                .contentType(MediaType.APPLICATION_PROBLEM_JSON)
                .body(document);
    }

    private static RefusalException standard(HttpServletRequest request) {
        HttpStatus status = request.getAttribute(RequestDispatcher.ERROR_STATUS_CODE) instanceof Integer code
                ? requireNonNullElse(HttpStatus.resolve(code), HttpStatus.BAD_REQUEST)
                : HttpStatus.NOT_FOUND;
        return RefusalException.of(
                status,
                switch (status) {
                    case NOT_FOUND -> Message.of("not-found.address");
                    case METHOD_NOT_ALLOWED -> Message.of("request.http-method");
                    case UNSUPPORTED_MEDIA_TYPE -> Message.of("request.content-type");
                    case NOT_ACCEPTABLE -> Message.of("request.accept");
                    case CONTENT_TOO_LARGE -> Message.of("limit.size");
                    default ->
                        status.is5xxServerError()
                                ? Message.of("request.server-fault")
                                : Message.of("request.malformed");
                });
    }
}
