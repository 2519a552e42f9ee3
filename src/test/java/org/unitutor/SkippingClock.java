package org.unitutor;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneOffset;
import java.util.concurrent.atomic.AtomicLong;

/** The time of every {@link InProcessServer}. It runs as usual, and a test can put it forward instead of waiting. */
public final class SkippingClock {
    private static final AtomicLong SKIPPED_MILLIS = new AtomicLong();
    private static final InstantSource SOURCE = () -> Instant.now().plusMillis(SKIPPED_MILLIS.get());

    public static final Clock CLOCK = SOURCE.withZone(ZoneOffset.UTC);

    private SkippingClock() {}

    public static void skip(Duration time) {
        SKIPPED_MILLIS.addAndGet(time.toMillis());
    }
}
