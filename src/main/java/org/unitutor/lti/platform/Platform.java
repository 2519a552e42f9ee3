package org.unitutor.lti.platform;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.unitutor.web.Pages;

/**
 * A learning platform's registration.
 *
 * @param deployments their ids, one a line
 * @param audience of a request for a token, or empty for the token URL
 */
public record Platform(
        String id,
        String title,
        String issuer,
        String clientId,
        String deployments,
        String authUrl,
        String tokenUrl,
        String keysUrl,
        String audience) {
    /** Canvas refuses a request that has none. */
    public static final String USER_AGENT = "UnificationTutor/1";

    public static final String SCORE_SCOPE = "https://purl.imsglobal.org/spec/lti-ags/scope/score";

    public boolean deployed(@Nullable String deployment) {
        return deployments.lines().anyMatch(line -> line.equals(deployment));
    }

    /** Whether a text is a whole web address that tokens may be sent to: by HTTPS, or on this machine. */
    public static boolean isSafeAddress(String text) {
        try {
            URI address = new URI(text);
            return address.getHost() != null
                    && ("https".equals(address.getScheme())
                            || ("http".equals(address.getScheme())
                                    && address.getHost().matches("(.+\\.)?localhost|127(\\.[0-9]+){3}|\\[::1]")));
        } catch (URISyntaxException malformed) {
            return false;
        }
    }

    /** Fields, encoded for a query or a form. */
    public static String encoded(Map<String, String> fields) {
        return fields.entrySet().stream()
                .map(field ->
                        field.getKey() + "=" + Pages.encode(field.getValue()).replace("+", "%20"))
                .collect(Collectors.joining("&"));
    }
}
