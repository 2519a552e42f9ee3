package org.unitutor.course;

import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** A course. Its dates are in its time zone. */
public record Course(String id, String title, String timeZone, String joinCode) {
    static final String COLUMNS = "course.id, course.title, course.time_zone, course.join_code";

    private static final DateTimeFormatter MOMENT = DateTimeFormatter.ofPattern("EEE d MMM uuuu, HH:mm zzz", Locale.US);

    public ZoneId zone() {
        return ZoneId.of(timeZone);
    }

    public String path() {
        return "/courses/" + id;
    }

    /** The time of day, for a moment whose day and zone are known to the reader. */
    public String time(Instant moment) {
        return DateTimeFormatter.ofPattern("HH:mm", Locale.US).format(moment.atZone(zone()));
    }

    /** A moment in words, always with its zone. */
    public String show(Instant moment) {
        String shown = MOMENT.format(moment.atZone(zone()));
        return shown.endsWith(timeZone) ? shown : shown + " (" + timeZone + ")";
    }
}
