package org.unitutor.exercise;

import java.text.Normalizer;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Takes out of a written answer the differences that cannot matter. In doubt, two answers stay different. */
final class WrittenText {
    private static final String NAME = "[\\p{L}\\p{N}_]";
    private static final String SIGN = "[\\p{Sm}\\-/\\\\*^&:!]";
    private static final Pattern IDLE_SPACE =
            Pattern.compile("(?<=%1$s) (?!%1$s)|(?<=%2$s) (?!%2$s)|(?<!%1$s|%2$s) ".formatted(NAME, SIGN));
    private static final Pattern WORD = Pattern.compile(NAME + "++(?:['’]\\p{L}++)?");

    /** A single letter, a name with a digit, or the plural of a letter, such as {@code Xs}. */
    private static final Pattern LIKE_A_NAME = Pattern.compile("(?i)\\p{L}(?:['’]s)?|.*[\\p{N}_].*|[^aiu]s");

    private static final Pattern SIGN_BEFORE = Pattern.compile("[\\p{Sm}/\\\\*^] ?$");
    private static final Pattern SIGN_AFTER = Pattern.compile("\\(| ?(?:[\\p{Sm}/\\\\*^]|->|:=)");

    private WrittenText() {}

    /** With a space only between two names or two signs. */
    static String spaced(String text) {
        return IDLE_SPACE.matcher(collapsed(text)).replaceAll("");
    }

    /** Also with its words in small letters, but for those that it or the model answer uses in a formula. */
    static String folded(String text, String model) {
        String line = collapsed(text);
        Set<String> names = names(line);
        names.addAll(names(collapsed(model)));
        return spaced(WORD.matcher(line).replaceAll(word -> {
            String small = word.group().toLowerCase(Locale.ROOT);
            return names.contains(small) ? word.group() : small;
        }));
    }

    private static String collapsed(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC)
                .replaceAll("(?U)\\s+", " ")
                .strip();
    }

    /** The words that look like names, stand next to a sign, or are inside backticks or a term's brackets, in small letters. */
    private static Set<String> names(String line) {
        Set<String> names = new HashSet<>();
        Matcher word = WORD.matcher(line);
        int depth = 0;
        boolean quoted = false;
        for (int done = 0; word.find(); done = word.end()) {
            String gap = line.substring(done, word.start());
            for (int i = 0; i < gap.length(); i++) {
                char c = gap.charAt(i);
                quoted ^= c == '`' || c == '$';
                if (c == '[' || c == '{' || (c == '(' && (depth > 0 || (i == 0 && done > 0)))) {
                    depth++;
                } else if (depth > 0 && ")]}".indexOf(c) >= 0) {
                    depth--;
                }
            }
            if (quoted
                    || depth > 0
                    || LIKE_A_NAME.matcher(word.group()).matches()
                    || SIGN_BEFORE.matcher(gap).find()
                    || SIGN_AFTER
                            .matcher(line)
                            .region(word.end(), line.length())
                            .lookingAt()) {
                names.add(word.group().toLowerCase(Locale.ROOT));
            }
        }
        return names;
    }
}
