package org.unitutor.lti.launch;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.KeySourceException;
import com.nimbusds.jose.jwk.source.JWKSource;
import com.nimbusds.jose.jwk.source.JWKSourceBuilder;
import com.nimbusds.jose.proc.BadJOSEException;
import com.nimbusds.jose.proc.JWSVerificationKeySelector;
import com.nimbusds.jose.proc.SecurityContext;
import com.nimbusds.jose.util.DefaultResourceRetriever;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import com.nimbusds.jwt.proc.BadJWTException;
import com.nimbusds.jwt.proc.DefaultJWTClaimsVerifier;
import com.nimbusds.jwt.proc.DefaultJWTProcessor;
import java.net.MalformedURLException;
import java.net.URI;
import java.text.ParseException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Service;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Message;
import org.unitutor.lti.platform.Platform;
import org.unitutor.web.error.RefusalException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Checks a launch's token against the login that asked for it. */
@Service
class LaunchVerifier {
    private static final int TIMEOUT_MILLIS = 5_000;
    private static final int LARGEST_KEY_SET = 1 << 20;

    /** By their addresses. Each keeps its keys for some minutes, and fetches them again when a token names one that it lacks. */
    private final Map<String, JWKSource<SecurityContext>> keySets = new ConcurrentHashMap<>();

    private final JsonMapper json;

    LaunchVerifier(JsonMapper json) {
        this.json = json;
    }

    LaunchClaims verify(Platform platform, String token, String nonce) {
        LaunchClaims launch = new LaunchClaims(
                platform, json.valueToTree(claims(platform, token, nonce).toJSONObject()));
        JsonNode party = launch.claims().path("azp");
        if (party.isMissingNode()
                ? launch.claims().path("aud").size() > 1
                : !LaunchClaims.text(party).equals(platform.clientId())) {
            throw refused(Message.of("launch.other-tool"));
        }
        if (!LaunchClaims.text(launch.claims().path(LaunchClaims.LTI + "version"))
                .equals(LaunchClaims.VERSION)) {
            throw refused(Message.of("launch.version", LaunchClaims.VERSION));
        }
        if (!platform.deployed(launch.deployment())) {
            throw refused(Message.of("launch.deployment", launch.deployment()));
        }
        if (!launch.deepLinking() && !launch.type().equals("LtiResourceLinkRequest")) {
            throw refused(Message.of("launch.message-type"));
        }
        return launch;
    }

    private JWTClaimsSet claims(Platform platform, String token, String nonce) {
        DefaultJWTProcessor<SecurityContext> processor = new DefaultJWTProcessor<>();
        processor.setJWSKeySelector(new JWSVerificationKeySelector<>(
                JWSAlgorithm.RS256, keySets.computeIfAbsent(platform.keysUrl(), LaunchVerifier::keySet)));
        processor.setJWTClaimsSetVerifier(new DefaultJWTClaimsVerifier<>(
                platform.clientId(),
                new JWTClaimsSet.Builder()
                        .issuer(platform.issuer())
                        .claim("nonce", nonce)
                        .build(),
                Set.of("exp", "iat")));
        try {
            JWTClaimsSet claims = processor.process(SignedJWT.parse(token), null);
            if (claims.getExpirationTime() == null) {
                throw refused(Message.of("launch.no-expiry"));
            }
            return claims;
        } catch (KeySourceException unreachable) {
            throw RefusalException.of(
                    HttpStatus.FAILED_DEPENDENCY, Message.of("launch.keys-unreachable", platform.keysUrl()));
        } catch (BadJWTException wrong) {
            throw refused(Formula.text(wrong.getMessage() + "."));
        } catch (ParseException | BadJOSEException | JOSEException unsigned) {
            throw refused(Message.of("launch.signature"));
        }
    }

    private static JWKSource<SecurityContext> keySet(String address) {
        DefaultResourceRetriever fetcher =
                new DefaultResourceRetriever(TIMEOUT_MILLIS, TIMEOUT_MILLIS, LARGEST_KEY_SET);
        fetcher.setHeaders(Map.of(HttpHeaders.USER_AGENT, List.of(Platform.USER_AGENT)));
        try {
            return JWKSourceBuilder.<SecurityContext>create(URI.create(address).toURL(), fetcher)
                    .refreshAheadCache(false)
                    .rateLimited(false)
                    .build();
        } catch (MalformedURLException checkedWhenRegistered) {
            throw new IllegalStateException(checkedWhenRegistered);
        }
    }

    static RefusalException refused(Formula why) {
        return RefusalException.of(HttpStatus.UNAUTHORIZED, Message.of("launch.refused", why));
    }
}
