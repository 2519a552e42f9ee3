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

/** Gives every error one of two shapes: a page for a browser, and a problem document for a program. */
@Hidden
@Controller
@ControllerAdvice
public class ErrorResponder implements ErrorController {
    private static final String DOCUMENT = ErrorResponder.class.getName();

    /** Ends the request, from a filter or a handler. */
    public static void send(RefusalException refusal, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        request.setAttribute(DOCUMENT, refusal.document());
        refusal.headers().forEach(response::setHeader);
        response.sendError(refusal.document().status());
    }

    @ExceptionHandler
    void refused(RefusalException refusal, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        send(refusal, request, response);
    }

    @ExceptionHandler
    void badJson(HttpMessageNotReadableException fault, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        send(RefusalException.badJson(fault.getCause()), request, response);
    }

    @ExceptionHandler
    void badParameter(
            MethodArgumentTypeMismatchException fault, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        send(
                RefusalException.badField(fault.getName(), "“" + fault.getName() + "” has a value of the wrong kind."),
                request,
                response);
    }

    /** The last line of defence behind the size limits. The request's memory is free again by the time this runs. */
    @ExceptionHandler(OutOfMemoryError.class)
    void tooLarge(HttpServletRequest request, HttpServletResponse response) throws IOException {
        send(
                RefusalException.of(
                        HttpStatus.CONTENT_TOO_LARGE, "This request needs more memory than the server has."),
                request,
                response);
    }

    @RequestMapping("/error")
    Object error(HttpServletRequest request) {
        ErrorDocument document =
                request.getAttribute(DOCUMENT) instanceof ErrorDocument sent ? sent : standard(request);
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

    private static ErrorDocument standard(HttpServletRequest request) {
        HttpStatus status = request.getAttribute(RequestDispatcher.ERROR_STATUS_CODE) instanceof Integer code
                ? requireNonNullElse(HttpStatus.resolve(code), HttpStatus.BAD_REQUEST)
                : HttpStatus.NOT_FOUND;
        return ErrorDocument.of(
                status,
                switch (status) {
                    case NOT_FOUND -> "There is nothing at this address.";
                    case METHOD_NOT_ALLOWED ->
                        "This address does not take that HTTP method. The Allow header lists those it takes.";
                    case UNSUPPORTED_MEDIA_TYPE ->
                        "Send the body as JSON, with the header Content-Type: application/json.";
                    case NOT_ACCEPTABLE -> "This route answers in JSON. Send Accept: application/json.";
                    case CONTENT_TOO_LARGE -> "The request is larger than the size limit.";
                    default ->
                        status.is5xxServerError()
                                ? "The server could not finish this request. The fault is not yours."
                                : "The request could not be understood. Check that its address and body are whole, and encoded as UTF-8.";
                });
    }
}
