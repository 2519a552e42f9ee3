package org.unitutor.exercise.spec;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.Locale;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.unitutor.engine.display.Message;

/** A moment as an instructor writes it: in the course's time zone, unless it has an offset of its own. */
public final class DateTimeText {
    private static final Pattern FORM = Pattern.compile(
            "(?i)([0-9]{4})[-/.]([0-9]{1,2})[-/.]([0-9]{1,2})(?:[T ]++([0-9]{1,2}):([0-9]{2})(?::([0-9]{2})(?:\\.[0-9]++)?)? ?([ap]m)? ?(Z|UTC|[+-][0-9]{2}:?[0-9]{2})?)?");

    private DateTimeText() {}

    /**
     * The moment in ISO 8601. A day without a time is its start, or its last minute if it is a {@code deadline}.
     *
     * @throws InvalidValueException if the text is no such moment
     */
    public static String parse(String text, boolean deadline) {
        Matcher parts = FORM.matcher(text.strip());
        if (!parts.matches()) {
            throw new InvalidValueException(
                    text.matches("[0-9]{1,2}[-/.][0-9]{1,2}[-/.].*")
                            ? Message.of("value.ambiguous-date", text)
                            : Message.of(parts.lookingAt() ? "value.more-than-a-date" : "value.not-a-date"));
        }
        IntUnaryOperator part = group -> parts.group(group) == null ? 0 : Integer.parseInt(parts.group(group));
        int hour = parts.group(7) == null
                ? part.applyAsInt(4)
                : part.applyAsInt(4) % 12 + (parts.group(7).equalsIgnoreCase("pm") ? 12 : 0);
        try {
            LocalDateTime moment = LocalDate.of(part.applyAsInt(1), part.applyAsInt(2), part.applyAsInt(3))
                    .atTime(
                            parts.group(4) == null && deadline
                                    ? LocalTime.of(23, 59)
                                    : LocalTime.of(hour, part.applyAsInt(5), part.applyAsInt(6)));
            String offset = parts.group(8);
            return offset == null
                    ? moment.toString()
                    : moment.atZone(ZoneId.of(offset.toUpperCase(Locale.ROOT)))
                            .toOffsetDateTime()
                            .toString();
        } catch (DateTimeException impossible) {
            throw new InvalidValueException(Message.of("value.impossible-date"));
        }
    }

    /** The instant that a parsed moment stands for. */
    public static Instant in(ZoneId zone, String moment) {
        return hasOffset(moment)
                ? OffsetDateTime.parse(moment).toInstant()
                : LocalDateTime.parse(moment).atZone(zone).toInstant();
    }

    public static boolean hasOffset(String moment) {
        return moment.matches(".*T.*[Z+-].*");
    }
}
