package org.unitutor.lti.platform;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.JWK;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.KeyUse;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import io.swagger.v3.oas.annotations.media.Schema;
import java.text.ParseException;
import java.time.Duration;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import java.util.Map;
import org.springframework.stereotype.Service;
import org.unitutor.storage.Database;
import org.unitutor.storage.RandomKeys;

/** The keys that the tool signs with. They are in the database, so all servers have the same. The first is made when it is needed. */
@Service
public final class ToolKeys {
    private static final Duration VALIDITY = Duration.ofMinutes(5);

    /** A published key. The newest {@code signs}. */
    @Schema(name = "ToolKey")
    record PublishedKey(String id, Instant created, boolean signs) {}

    private record StoredKey(int generation, String jwk, long createdAt) {
        RSAKey key() {
            try {
                return RSAKey.parse(jwk);
            } catch (ParseException damaged) {
                throw new IllegalStateException("A stored key cannot be read", damaged);
            }
        }
    }

    private final Database db;

    ToolKeys(Database db) {
        this.db = db;
    }

    /** The newest first. */
    private List<StoredKey> stored() {
        List<StoredKey> all =
                db.list(StoredKey.class, "SELECT generation, jwk, created_at FROM lti_key ORDER BY generation DESC");
        if (all.isEmpty()) {
            make(1);
            return stored();
        }
        return all;
    }

    List<PublishedKey> list() {
        List<StoredKey> all = stored();
        return all.stream()
                .map(one -> new PublishedKey(
                        one.key().getKeyID(), Instant.ofEpochMilli(one.createdAt), one.equals(all.get(0))))
                .toList();
    }

    Map<String, Object> published() {
        return new JWKSet(stored().stream().<JWK>map(StoredKey::key).toList()).toJSONObject(true);
    }

    /** A new key signs from now on. The older ones stay published, for what they have signed. */
    void rotate() {
        make(stored().get(0).generation + 1);
    }

    void retireOlder() {
        db.update("DELETE FROM lti_key WHERE generation < ?", stored().get(0).generation);
    }

    private void make(int generation) {
        try {
            RSAKey key = new RSAKeyGenerator(2048)
                    .keyID(RandomKeys.id())
                    .keyUse(KeyUse.SIGNATURE)
                    .algorithm(JWSAlgorithm.RS256)
                    .generate();
            db.update(
                    "INSERT INTO lti_key (generation, jwk, created_at) VALUES (?, ?, ?) ON CONFLICT DO NOTHING",
                    generation,
                    key.toJSONString(),
                    System.currentTimeMillis());
        } catch (JOSEException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    /** A token from the tool to a platform, with these claims besides the usual ones. */
    public String sign(Platform platform, String audience, Map<String, ?> claims) {
        Instant now = Instant.now();
        JWTClaimsSet.Builder all = new JWTClaimsSet.Builder()
                .issuer(platform.clientId())
                .audience(audience)
                .issueTime(Date.from(now))
                .expirationTime(Date.from(now.plus(VALIDITY)))
                .jwtID(RandomKeys.secret());
        claims.forEach(all::claim);
        RSAKey key = stored().get(0).key();
        SignedJWT token = new SignedJWT(
                new JWSHeader.Builder(JWSAlgorithm.RS256)
                        .type(JOSEObjectType.JWT)
                        .keyID(key.getKeyID())
                        .build(),
                all.build());
        try {
            token.sign(new RSASSASigner(key));
        } catch (JOSEException impossible) {
            throw new IllegalStateException(impossible);
        }
        return token.serialize();
    }
}
