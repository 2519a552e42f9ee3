package org.unitutor.engine.notation.working;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.unitutor.engine.notation.text.Names;
import org.unitutor.engine.notation.text.Quotes;
import org.unitutor.engine.notation.text.Spellings;

/**
 * A word, a sign, or a pair of brackets with all that is inside. A line's layout shows in these alone.
 *
 * @param gap the spaces before it. A tab counts as two
 */
record LinePart(PartKind shape, String text, int from, int to, int gap) {

    enum PartKind {
        WORD,
        SIGN,
        BRACKETS
    }

    private static final List<String> LONG_SIGNS = Stream.concat(
                    Stream.of("==>", "~~>", "~>"),
                    Stream.concat(Spellings.LONG_SIGNS.stream(), Stream.of("|-", "--", "//")))
            .toList();

    private static final Set<String> BINDING_SIGNS = Spellings.words("↦ |-> := <- ← -> → / => ⇒ -->");
    private static final Set<String> NOTHING = Spellings.words("∅ ø Ø");
    private static final Set<String> IDENTITY = Spellings.words("ε id identity");

    /** The parts of a text between two indices. A bracket that is never closed takes the rest. */
    static List<LinePart> of(String text, int from, int to) {
        List<LinePart> parts = new ArrayList<>();
        int gap = 1;
        int i = from;
        while (i < to) {
            char first = text.charAt(i);
            if (first == ' ' || first == '\t') {
                gap += first == ' ' ? 1 : 2;
                i++;
                continue;
            }
            int quoted = atomEnd(text, i);
            int word = Names.primedEnd(text, i);
            PartKind shape = "([{".indexOf(first) >= 0
                    ? PartKind.BRACKETS
                    : quoted > 0 || word > i ? PartKind.WORD : PartKind.SIGN;
            int end = Math.min(
                    to,
                    switch (shape) {
                        case BRACKETS -> closing(text, i, to);
                        case WORD -> quoted > 0 ? quoted : word;
                        case SIGN -> signEnd(text, i);
                    });
            parts.add(new LinePart(shape, text.substring(i, end), i, end, gap));
            gap = 0;
            i = end;
        }
        return parts;
    }

    private static int atomEnd(String text, int at) {
        return text.charAt(at) == '\'' || text.charAt(at) == '"' ? Quotes.WARY.atomEnd(text, at) : -1;
    }

    private static int closing(String text, int open, int limit) {
        int depth = 0;
        int i = open;
        while (i < limit) {
            char here = text.charAt(i);
            depth += "([{".indexOf(here) >= 0 ? 1 : ")]}".indexOf(here) >= 0 ? -1 : 0;
            i = Math.max(i + 1, atomEnd(text, i));
            if (depth == 0) {
                break;
            }
        }
        return i;
    }

    private static int signEnd(String text, int at) {
        return at
                + LONG_SIGNS.stream()
                        .filter(sign -> text.startsWith(sign, at))
                        .findFirst()
                        .map(String::length)
                        .orElse(Character.charCount(text.codePointAt(at)));
    }

    boolean is(String some) {
        return text.equalsIgnoreCase(some);
    }

    boolean isIn(Set<String> some) {
        return some.contains(text.toLowerCase(Locale.ROOT));
    }

    boolean opens(char bracket) {
        return shape == PartKind.BRACKETS && text.charAt(0) == bracket;
    }

    /** The parts between its brackets, in the text that it is a part of. */
    List<LinePart> inside(String whole) {
        return shape == PartKind.BRACKETS ? of(whole, from + 1, Math.max(from + 1, to - 1)) : List.of();
    }

    /** Whether it is an equals sign, or has one just inside its brackets. */
    boolean equates() {
        return has(part -> part.isIn(Spellings.EQUALS));
    }

    /** Whether it is a sign such as ↦, or has one just inside its brackets. */
    boolean binds() {
        return has(part -> part.isIn(BINDING_SIGNS));
    }

    private boolean has(Predicate<LinePart> sign) {
        return shape == PartKind.BRACKETS
                ? of(text, 1, text.length()).stream().anyMatch(sign)
                : shape == PartKind.SIGN && sign.test(this);
    }

    /** Whether it is an empty set, list or substitution. */
    boolean nothing() {
        return NOTHING.contains(text) || IDENTITY.contains(text) || text.matches("[{\\[]\\s*+[}\\]]");
    }

    /** Whether it is certainly a set of equations or a substitution, and no term. */
    boolean set() {
        return opens('{') || NOTHING.contains(text) || (opens('[') && (equates() || binds()));
    }
}
