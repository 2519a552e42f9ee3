package org.unitutor.lti;

import static org.unitutor.lti.StandIn.DEEP;
import static org.unitutor.lti.StandIn.LTI;
import static org.unitutor.lti.StandIn.PICK;
import static org.unitutor.lti.StandIn.SCOPE;

import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.unitutor.Server;

/** What the stand-in platform says about a user and an assignment in its ID token. */
final class LaunchClaims {
    private LaunchClaims() {}

    static Map<String, Object> of(StandIn platform, Profile profile, Map<String, String> request) {
        String user = request.get("login_hint");
        String hint = request.get("lti_message_hint");
        long now = Instant.now().getEpochSecond();
        Map<String, Object> claims = new HashMap<>(Map.of(
                "iss",
                platform.issuer,
                "aud",
                platform.client,
                "sub",
                user,
                "iat",
                now,
                "exp",
                now + 60,
                "nonce",
                request.get("nonce"),
                "name",
                "The " + user,
                "email",
                user + "@school.example"));
        claims.put(LTI + "version", "1.3.0");
        claims.put(LTI + "deployment_id", "1:a");
        claims.put(LTI + "context", Map.of("id", "7", "title", "Logic <i>101</i>"));
        claims.put(
                LTI + "roles",
                List.of(
                        "http://purl.imsglobal.org/vocab/lis/v2/institution/person#Instructor",
                        "http://purl.imsglobal.org/vocab/lis/v2/membership#"
                                + (user.startsWith("teacher") ? "Instructor" : "Learner")));
        claims.put(LTI + "message_type", hint.equals(PICK) ? "LtiDeepLinkingRequest" : "LtiResourceLinkRequest");
        if (hint.equals(PICK)) {
            claims.put(
                    DEEP + "deep_linking_settings",
                    Map.of(
                            "deep_link_return_url",
                            platform.url("/return"),
                            "accept_types",
                            List.of("ltiResourceLink"),
                            "data",
                            "to be echoed"));
        } else {
            claims.put(LTI + "resource_link", Map.of("id", hint, "title", "Assignment " + hint));
            claims.put(
                    LTI + "custom",
                    platform.items.containsKey(hint)
                            ? Server.JSON.treeToValue(platform.items.get(hint).path("custom"), Map.class)
                            : Map.of());
            claims.put(
                    "https://purl.imsglobal.org/spec/lti-ags/claim/endpoint",
                    Map.of("scope", List.of(SCOPE), "lineitem", platform.url(profile.lineItem.formatted(hint))));
        }
        return claims;
    }
}
