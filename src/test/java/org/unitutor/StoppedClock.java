package org.unitutor;

import java.time.Clock;
import java.time.Instant;
import java.time.InstantSource;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;

/** A clock that stands still until a test sets it. Its times are those of a classroom in Chicago, on one day. */
public final class StoppedClock {
    private static final LocalDate DAY = LocalDate.parse("2027-03-04");

    private volatile Instant now;
    public final Clock clock = ((InstantSource) () -> now).withZone(ZoneOffset.UTC);

    public StoppedClock() {
        set("09:00");
    }

    /** The time as {@code 10:00}, or as {@code 10:00:00.001}. */
    public void set(String time) {
        now = DAY.atTime(LocalTime.parse(time))
                .atZone(ZoneId.of("America/Chicago"))
                .toInstant();
    }

    /** This time of its day, as a problem set writes it. */
    public static String at(String time) {
        return DAY + " " + time;
    }
}
