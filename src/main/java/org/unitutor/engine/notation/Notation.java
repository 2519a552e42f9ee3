package org.unitutor.engine.notation;

import java.util.Locale;
import java.util.regex.Pattern;

/** A convention for telling variables from constants. */
public enum Notation {
    /** Variables start with a capital. */
    PROLOG,
    /** Variables are u to z, and lone Greek letters. */
    MATH,
    /** Variables start with a lower-case letter. */
    LOGIC,
    /** Variables are single letters, and terms are written as types are. */
    TYPES;

    private static final String INDEX = "(?:[0-9]*+|_[\\p{L}\\p{N}]++)'*+";
    private static final Pattern LONE_GREEK = Pattern.compile("\\p{IsGreek}" + INDEX);
    private static final Pattern LATE_LETTER = Pattern.compile("[u-z]" + INDEX);
    private static final Pattern ONE_LETTER = Pattern.compile("[\\p{Lu}\\p{Ll}]" + INDEX);

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    boolean isVariable(String name) {
        return Names.marked(name)
                || switch (this) {
                    case PROLOG -> Names.capital(name);
                    case MATH -> LATE_LETTER.matcher(name).matches() || loneGreek(name);
                    case LOGIC -> Character.isLowerCase(name.codePointAt(0));
                    case TYPES -> ONE_LETTER.matcher(name).matches() || Spellings.greek(Spellings.stem(name)) != null;
                };
    }

    static boolean loneGreek(String name) {
        return name.charAt(0) > '~' && LONE_GREEK.matcher(name).matches();
    }
}
