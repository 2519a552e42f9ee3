package org.unitutor.exercise.file;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.unitutor.engine.display.Message;
import org.unitutor.exercise.spec.InvalidValueException;

/** Parsers for the values in a file. What they throw completes a sentence that starts with the key. */
final class ValueParsers {
    private static final Pattern NUMBER = Pattern.compile("[0-9]{1,4}([.,][0-9]{1,2})?|[.,][0-9]{1,2}");

    private ValueParsers() {}

    static boolean flag(String text) {
        String word = text.toLowerCase(Locale.ROOT);
        if (!List.of("true", "yes", "on", "false", "no", "off").contains(word)) {
            throw new InvalidValueException(Message.of("value.flag"));
        }
        return List.of("true", "yes", "on").contains(word);
    }

    static int whole(String text, int least, int most) {
        double value = NUMBER.matcher(text).matches() ? number(text) : -1;
        if (value != Math.rint(value) || value < least || value > most) {
            throw new InvalidValueException(
                    least == most ? Message.of("value.exactly", least) : Message.of("value.whole", least, most));
        }
        return (int) value;
    }

    /** 0 for no limit. */
    static int attempts(String text) {
        try {
            return text.equalsIgnoreCase("unlimited") ? 0 : whole(text, 1, 1_000);
        } catch (InvalidValueException wrong) {
            throw new InvalidValueException(Message.of("value.attempts"));
        }
    }

    /** A percentage, or a share below 1. A bare 1 is refused, since it could mean a point, 1% or everything. */
    static double penalty(String text) {
        String written = text.replace(',', '.');
        if (written.matches("0|0?\\.[0-9]{1,4}")) {
            return Double.parseDouble(written);
        }
        if (!written.matches("(?:100(?:\\.00?)?|[0-9]{1,2}|[0-9]{0,2}\\.[0-9]{1,2})\\h*%")) {
            throw new InvalidValueException(Message.of("value.penalty"));
        }
        return new BigDecimal(written.replaceAll("[\\h%]", "")).movePointLeft(2).doubleValue();
    }

    static String line(String text) {
        if (text.length() > 200 || text.contains("\n")) {
            throw new InvalidValueException(Message.of("value.title"));
        }
        return text;
    }

    static double number(String text) {
        if (!NUMBER.matcher(text).matches()) {
            throw new InvalidValueException(Message.of("value.number"));
        }
        return Double.parseDouble(text.replace(',', '.'));
    }

    /** From 0 to 1, or a percentage. */
    static double share(String text) {
        String digits = text.replace("%", "").strip();
        double share = NUMBER.matcher(digits).matches() ? number(digits) / (text.endsWith("%") ? 100 : 1) : 2;
        if (share > 1) {
            throw new InvalidValueException(Message.of("value.share"));
        }
        return share;
    }

    static String oneOf(String text, List<String> choices) {
        return choices.stream()
                .filter(choice -> CsvTable.key(choice).equals(CsvTable.key(text)))
                .findFirst()
                .orElseThrow(() -> new InvalidValueException(Message.of("value.one-of", String.join(", ", choices))));
    }

    static String id(String text) {
        if (!text.matches("[A-Za-z0-9][\\w.-]{0,59}")) {
            throw new InvalidValueException(Message.of("value.id"));
        }
        return text;
    }
}
