package org.unitutor.engine.notation.sentence;

import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.unitutor.engine.notation.text.Names;
import org.unitutor.engine.notation.text.Spellings;

/** Tells what a sign does in an answer. The dash is punctuation in "fail - clash", and mathematics in {@code X - 1}. */
record Signs(Lookahead ahead, Subject subject) {
    private static final Set<String> UNEQUAL = Spellings.words("≠ ≢ != !== \\= \\== /= =/= <>");
    private static final Set<String> ARROWS = Spellings.words("-> --> => ==> → ⇒ ⟹");
    private static final Set<String> OPERATORS = Spellings.words("+ - * / ^ ⋅ ⊕ | . : ∘ • ¬");
    private static final Map<String, Role> MARKS = Map.of(
            ",",
            Role.PAUSE,
            ".",
            Role.PAUSE,
            "!",
            Role.PAUSE,
            "\n",
            Role.PAUSE,
            ";",
            Role.SEMICOLON,
            ":",
            Role.COLON,
            "-",
            Role.COLON,
            "—",
            Role.COLON,
            "?",
            Role.QUESTION_MARK,
            "&",
            Role.AND);

    /** Whether the sign of a binding, an inequality or an operator comes next. */
    boolean follows(int index) {
        String next = ahead.signAt(ahead.skipSpace(index));
        return isSign(next) && !MARKS.containsKey(next);
    }

    static boolean isSign(String spelled) {
        return binds(spelled) || UNEQUAL.contains(spelled) || OPERATORS.contains(spelled);
    }

    private static boolean binds(String spelled) {
        return Spellings.BINDS.contains(spelled) || ARROWS.contains(spelled);
    }

    /** What a sign that ends at {@code end} says about the mathematics that it is in. */
    Set<Role> inMathematics(String spelled, int end, Word before) {
        boolean binding = subject.kind() == Subject.AnswerKind.EXPRESSION
                ? binds(spelled) && !ARROWS.contains(spelled)
                : binds(spelled)
                        || ("/:|".contains(spelled)
                                && (before.is(Role.VARIABLE)
                                        || subject.variable().test(ahead.nextName(end))));
        return binding ? Set.of(Role.BINDING) : UNEQUAL.contains(spelled) ? Set.of(Role.DIFFER) : Set.of();
    }

    /** What it does between words, or null where it belongs to mathematics. */
    @Nullable Role asPunctuation(String spelled, int end, Word before, boolean afterSign) {
        String next = ahead.nextName(end);
        boolean wordNext = (next.length() > 1 || next.matches("[⊥✗✘❌↯]|" + Lookahead.IDEOGRAPH))
                && !subject.owns(next)
                && !Spellings.PREFIX.contains(next)
                && !Names.marked(next)
                && next.chars().noneMatch(Character::isDigit)
                && !ahead.text.startsWith("(", ahead.skipSpace(end) + next.length());
        String last = before.text();
        boolean wordBefore = before.unknown() && (last.length() > 1 || last.matches(Lookahead.IDEOGRAPH));
        if (spelled.equals("=") || spelled.equals(":=")) {
            boolean label = Spellings.usualLabel(last) && !subject.owns(last);
            boolean wordsNext = wordNext
                    || (ahead.closer(ahead.skipSpace(end)) > 0
                            && ahead.isProse(ahead.skipSpace(end), ahead.closer(ahead.skipSpace(end))));
            return wordBefore && !subject.variable().test(next) && !(label && Spellings.greek(last) != null)
                    ? Role.COLON
                    : label && wordsNext ? Role.LABEL : null;
        }
        if (ARROWS.contains(spelled)) {
            boolean concludes = wordBefore
                    || (wordNext
                            && (!before.is(Role.MATH)
                                    || (before.is(Role.BINDING)
                                            && !Set.of("->", "→").contains(spelled))
                                    || before.is(Role.DIFFER))
                            && !before.unknown());
            return concludes
                            && subject.kind() != Subject.AnswerKind.EXPRESSION
                            && !subject.variable().test(next)
                    ? Role.SO
                    : null;
        }
        if (spelled.equals("|") && wordBefore && ahead.text.startsWith(" ", end)) {
            return Role.PAUSE;
        }
        if (spelled.equals("/")) {
            return wordBefore && wordNext ? Role.OR : null;
        }
        boolean spaced = end == ahead.text.length() || Character.isWhitespace(ahead.text.charAt(end));
        boolean inTerm = switch (spelled) {
            case "-" -> afterSign || !(before.unknown() || wordNext || (spaced && !before.is(Role.MATH)));
            case "." -> !spaced && before.is(Role.MATH);
            case ":" -> before.is(Role.VARIABLE);
            default -> false;
        };
        return inTerm ? null : spelled.startsWith("..") || spelled.equals("…") ? Role.PAUSE : MARKS.get(spelled);
    }
}
