package org.unitutor.lti.scores;

import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.springframework.http.HttpHeaders;
import org.unitutor.engine.display.Message;

/** Why a score did not arrive. */
final class DeliveryException extends Exception {
    enum RetryPolicy {
        /** No score can reach this platform just now. */
        PLATFORM(Duration.ofSeconds(2), Duration.ofMinutes(10)),
        /** This one may well go through in a moment. */
        PASSING(Duration.ofSeconds(2), Duration.ofMinutes(10)),
        /** Someone must change something on the platform. */
        REFUSED(Duration.ofMinutes(1), Duration.ofHours(6));

        private final Duration first;
        private final Duration longest;

        RetryPolicy(Duration first, Duration longest) {
            this.first = first;
            this.longest = longest;
        }
    }

    private static final int LONGEST_QUOTE = 300;

    private final RetryPolicy kind;
    private final Message reason;
    private final Duration asked;

    DeliveryException(RetryPolicy kind, Message reason, Duration asked) {
        super(reason.key(), null, false, false);
        this.kind = kind;
        this.reason = reason;
        this.asked = asked;
    }

    /** A reply that is no success. Canvas throttles with 403 as well as 429, and Moodle answers 409 to a timestamp that is not new. */
    static DeliveryException of(HttpResponse<String> reply, boolean forToken) {
        int status = reply.statusCode();
        String said = reply.body().replaceAll("[\\s\\p{Cc}]+", " ").strip();
        boolean throttled =
                status == 429 || (status == 403 && said.toLowerCase(Locale.ROOT).contains("rate limit"));
        RetryPolicy kind = forToken || throttled || status > 501
                ? RetryPolicy.PLATFORM
                : status >= 500 || Set.of(401, 403, 408, 409).contains(status)
                        ? RetryPolicy.PASSING
                        : RetryPolicy.REFUSED;
        Message meaning = throttled
                ? Message.of("delivery.throttled")
                : status >= 500
                        ? Message.of("delivery.platform-fault")
                        : forToken
                                ? Message.of("delivery.no-token")
                                : switch (status) {
                                    case 401, 403 -> Message.of("delivery.forbidden");
                                    case 404 -> Message.of("delivery.assignment-gone");
                                    case 409 -> Message.of("delivery.newer-grade");
                                    case 422 -> Message.of("delivery.unpublished");
                                    default -> Message.of("delivery.refused");
                                };
        return new DeliveryException(
                kind,
                Message.of(
                        "delivery.answered",
                        meaning,
                        status,
                        said.substring(0, Math.min(said.length(), LONGEST_QUOTE))),
                reply.headers()
                        .firstValue(HttpHeaders.RETRY_AFTER)
                        .filter(seconds -> seconds.matches("[0-9]{1,5}"))
                        .map(seconds -> Duration.ofSeconds(Long.parseLong(seconds)))
                        .orElse(Duration.ZERO));
    }

    Message reason() {
        return reason;
    }

    boolean wholePlatform() {
        return kind == RetryPolicy.PLATFORM;
    }

    /** It doubles with each failure, and is never shorter than the platform has asked for. */
    Duration pause(int failuresBefore) {
        Duration doubled = kind.first.multipliedBy(1L << Math.min(failuresBefore, 20));
        return Collections.max(List.of(asked, Collections.min(List.of(doubled, kind.longest))));
    }
}
