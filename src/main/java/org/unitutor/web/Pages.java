package org.unitutor.web;

import jakarta.servlet.http.HttpServletRequest;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.function.Supplier;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.support.ServletUriComponentsBuilder;
import org.springframework.web.servlet.view.RedirectView;
import org.unitutor.engine.display.Message;
import org.unitutor.export.Document;
import org.unitutor.export.ExportFormat;
import org.unitutor.render.Typesetter;
import org.unitutor.web.error.RefusalException;

/** What the controllers of pages have in common. */
public final class Pages {
    /** A browser lays out a table far more slowly than a program reads JSON, so a page's traces are cut sooner. */
    public static final long LONGEST_TRACE = 400_000;
    /** Proxies commonly refuse a request line of more than 8 KB. */
    public static final int LONGEST_ADDRESS = 7_000;

    /** The longest address that the server takes in a request. The headers of a reply have space for one as long. */
    public static final int LONGEST_REDIRECT = 64 * 1024;

    private Pages() {}

    /** A 303 to an address on this site, which must be encoded already. */
    public static ModelAndView seeOther(String address) {
        RedirectView redirect = new RedirectView(address, true, false, false);
        // Braces in a query are a problem's own.
        redirect.setExpandUriTemplateVariables(false);
        return new ModelAndView(redirect);
    }

    public static String encode(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8);
    }

    /** The whole address of a path on this site, for sending to someone. */
    public static String link(String path) {
        HttpServletRequest request =
                ((ServletRequestAttributes) RequestContextHolder.currentRequestAttributes()).getRequest();
        // Inside a platform's frame, the request's own context path also holds a ticket.
        return ServletUriComponentsBuilder.fromContextPath(request)
                        .replacePath(request.getServletContext().getContextPath())
                        .toUriString()
                + path;
    }

    /** Carries out what a form asks for. If that is refused, its page comes back with the reason and with what was typed. */
    public static ModelAndView attempt(
            Supplier<ModelAndView> action, Supplier<ModelAndView> page, Map<String, String> typed) {
        try {
            return action.get();
        } catch (RefusalException refusal) {
            ModelAndView again =
                    page.get().addObject("refusal", refusal.reason()).addObject("typed", typed);
            again.setStatus(refusal.status());
            return again;
        }
    }

    public static ResponseEntity<byte[]> download(String name, String type, byte[] content) {
        return ResponseEntity.ok()
                .contentType(MediaType.parseMediaType(type))
                .header(
                        HttpHeaders.CONTENT_DISPOSITION,
                        ContentDisposition.attachment().filename(name).build().toString())
                .body(content);
    }

    public static ResponseEntity<byte[]> download(
            String name, Document document, ExportFormat format, Typesetter typeset) {
        return download(
                name + "." + format.extension(),
                format.mediaType() + ";charset=UTF-8",
                format.write(document, typeset).getBytes(StandardCharsets.UTF_8));
    }

    public static RefusalException noSuchAction() {
        return RefusalException.badField("do", Message.of("request.no-action"));
    }
}
