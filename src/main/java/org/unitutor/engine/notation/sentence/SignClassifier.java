package org.unitutor.engine.notation.sentence;

import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.unitutor.engine.notation.text.Names;
import org.unitutor.engine.notation.text.Spellings;

/** Tells what a sign does in an answer. The dash is punctuation in "fail - clash", and mathematics in {@code X - 1}. */
record SignClassifier(Lookahead ahead, AnswerSubject subject) {
    private static final Set<String> UNEQUAL = Spellings.words("≠ ≢ != !== \\= \\== /= =/= <>");
    private static final Set<String> ARROWS = Spellings.words("-> --> => ==> → ⇒ ⟹");
    private static final Set<String> OPERATORS = Spellings.words("+ - * / ^ ⋅ ⊕ | . : ∘ • ¬");
    private static final Map<String, PhraseRole> MARKS = Map.of(
            ",",
            PhraseRole.PAUSE,
            ".",
            PhraseRole.PAUSE,
            "!",
            PhraseRole.PAUSE,
            "\n",
            PhraseRole.PAUSE,
            ";",
            PhraseRole.SEMICOLON,
            ":",
            PhraseRole.COLON,
            "-",
            PhraseRole.COLON,
            "—",
            PhraseRole.COLON,
            "?",
            PhraseRole.QUESTION_MARK,
            "&",
            PhraseRole.AND);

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
    Set<PhraseRole> inMathematics(String spelled, int end, Word before) {
        boolean binding = subject.kind() == AnswerSubject.AnswerKind.EXPRESSION
                ? binds(spelled) && !ARROWS.contains(spelled)
                : binds(spelled)
                        || ("/:|".contains(spelled)
                                && (before.is(PhraseRole.VARIABLE)
                                        || subject.variable().test(ahead.nextName(end))));
        return binding ? Set.of(PhraseRole.BINDING) : UNEQUAL.contains(spelled) ? Set.of(PhraseRole.DIFFER) : Set.of();
    }

    /** What it does between words, or null where it belongs to mathematics. */
    @Nullable PhraseRole asPunctuation(String spelled, int end, Word before, boolean afterSign) {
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
                    ? PhraseRole.COLON
                    : label && wordsNext ? PhraseRole.LABEL : null;
        }
        if (ARROWS.contains(spelled)) {
            boolean concludes = wordBefore
                    || (wordNext
                            && (!before.is(PhraseRole.MATH)
                                    || (before.is(PhraseRole.BINDING)
                                            && !Set.of("->", "→").contains(spelled))
                                    || before.is(PhraseRole.DIFFER))
                            && !before.unknown());
            return concludes
                            && subject.kind() != AnswerSubject.AnswerKind.EXPRESSION
                            && !subject.variable().test(next)
                    ? PhraseRole.SO
                    : null;
        }
        if (spelled.equals("|") && wordBefore && ahead.text.startsWith(" ", end)) {
            return PhraseRole.PAUSE;
        }
        if (spelled.equals("/")) {
            return wordBefore && wordNext ? PhraseRole.OR : null;
        }
        boolean spaced = end == ahead.text.length() || Character.isWhitespace(ahead.text.charAt(end));
        boolean inTerm = switch (spelled) {
            case "-" -> afterSign || !(before.unknown() || wordNext || (spaced && !before.is(PhraseRole.MATH)));
            case "." -> !spaced && before.is(PhraseRole.MATH);
            case ":" -> before.is(PhraseRole.VARIABLE);
            default -> false;
        };
        return inTerm ? null : spelled.startsWith("..") || spelled.equals("…") ? PhraseRole.PAUSE : MARKS.get(spelled);
    }
}
