package org.unitutor.web.error;

import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;

/** A form that was not carried out, for the error page to show and to send again. */
public record UnsentForm(List<Map.Entry<String, String>> fields) {
    /** Fields that the page fills in, and not its reader. */
    private static final Set<String> HIDDEN_FIELDS = Set.of("_csrf", "version", "do", "typed", "editor");

    /**
     * Null unless sending the same again could help. The form keeps its own CSRF token, so a forged one gains nothing, and
     * a password is never written back.
     */
    static @Nullable UnsentForm of(HttpServletRequest request, int status) {
        if (!(status == 401 || status == 429 || status >= 500)
                || !"POST".equals(request.getAttribute(RequestDispatcher.ERROR_METHOD))
                || !String.valueOf(request.getContentType()).startsWith(MediaType.APPLICATION_FORM_URLENCODED_VALUE)) {
            return null;
        }
        Map<String, String[]> posted = request.getParameterMap();
        if (posted.isEmpty()
                || posted.keySet().stream()
                        .anyMatch(name -> name.toLowerCase(Locale.ROOT).matches(".*(password|token).*"))) {
            return null;
        }
        return new UnsentForm(posted.entrySet().stream()
                .flatMap(field -> Arrays.stream(field.getValue()).map(value -> Map.entry(field.getKey(), value)))
                .toList());
    }

    public String typed() {
        return fields.stream()
                .filter(field -> !HIDDEN_FIELDS.contains(field.getKey())
                        && !field.getValue().isBlank())
                .map(Map.Entry::getValue)
                .collect(Collectors.joining("\n"));
    }
}
