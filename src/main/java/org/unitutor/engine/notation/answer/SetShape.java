package org.unitutor.engine.notation.answer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.unitutor.engine.notation.text.Spellings;
import org.unitutor.engine.notation.token.Span;
import org.unitutor.engine.notation.token.Tokens;

/** Finds the ways in which a text can be cut into the members of a set, before any binding is parsed. */
final class SetShape {
    private static final Set<String> OR = Spellings.words("or OR Or oder ou oppure lub albo или 或 ∨");
    private static final Set<String> LABELS = Spellings.words("= := :");

    /** What may part two members, besides "or", and a comma or a line break between substitutions in brackets. */
    private enum Parting {
        NOTHING,
        SEMICOLON,
        BLANK_LINE,
        LINE,
        BRACKETS
    }

    private final Tokens tokens;

    SetShape(Tokens tokens) {
        this.tokens = tokens;
    }

    /** The likeliest first. */
    List<List<Span>> cuts(Span whole) {
        Span body = withoutBraces(whole);
        // A Prolog that is asked for more answers ends with "; false".
        boolean exhausted = tokens.isIn(body.to() - 1, AnswerShape.NO_MORE) && tokens.is(body.to() - 2, ";");
        Span members = exhausted ? new Span(body.from(), body.to() - 2) : body;
        return Arrays.stream(Parting.values())
                .map(parting -> cut(members, parting))
                .distinct()
                .toList();
    }

    /** Whether the span is one pair of brackets round several substitutions, perhaps after a label. */
    boolean enclosed(Span span) {
        return !withoutBraces(span).equals(span);
    }

    private Span withoutBraces(Span all) {
        Span set = labelled(all.from()) ? all.skip(2) : all;
        int first = set.from() + 1;
        return tokens.isGroup(set) && (bracketed(first) || (hasSign(first) && !labelled(first))) ? set.inside() : all;
    }

    private List<Span> cut(Span body, Parting parting) {
        List<Span> members = new ArrayList<>();
        int start = body.from();
        for (int i = start; i < body.to(); i = tokens.after(i)) {
            boolean sign = parts(start, i, parting);
            if (sign || (i > start && starts(start, i, parting))) {
                members.add(new Span(start, i));
                start = sign ? i + 1 : i;
            }
        }
        members.add(new Span(start, body.to()));
        List<Span> filled = members.stream().filter(member -> !member.isEmpty()).toList();
        return filled.isEmpty() ? List.of(body) : filled;
    }

    /** Whether this token stands between two members. */
    private boolean parts(int start, int i, Parting parting) {
        boolean joiner =
                tokens.is(i, ",") || (tokens.isIn(i, Spellings.AND) && tokens.is(i - 1, Tokens.TokenKind.CLOSE));
        return tokens.isIn(i, OR)
                || (parting == Parting.SEMICOLON && tokens.is(i, ";"))
                || (joiner
                        && ((bracketed(start) && bracketed(i + 1))
                                || (parting == Parting.BRACKETS && hasSign(start) && hasSign(i + 1))));
    }

    /** Whether a member starts with this token. */
    private boolean starts(int start, int i, Parting parting) {
        if (!tokens.startsTerm(i) || SetReader.isWhere(tokens, i)) {
            return false;
        }
        boolean composed = tokens.isIn(i - 1, AnswerShape.LEFT_FIRST) || tokens.isIn(i - 1, AnswerShape.RIGHT_FIRST);
        return (tokens.startsLine(i) && (parting == Parting.LINE || (bracketed(start) && bracketed(i) && !composed)))
                || (parting == Parting.BLANK_LINE && tokens.afterBlankLine(i))
                || (parting == Parting.BRACKETS
                        && tokens.spaced(i)
                        && tokens.after(start) == i
                        && hasSign(start)
                        && hasSign(i));
    }

    /** Whether a substitution in square brackets or braces starts here, perhaps after a label. A list has no sign inside. */
    private boolean bracketed(int start) {
        int i = labelled(start) && !tokens.is(start + 3, "]") ? start + 2 : start;
        boolean empty = tokens.is(i + 1, "]")
                && !tokens.isIn(i + 2, Spellings.BINDS)
                && !tokens.isIn(i + 2, Spellings.MAY_BIND);
        return tokens.is(i, "{") || (tokens.is(i, "[") && (empty || hasSign(i)));
    }

    private boolean labelled(int i) {
        return tokens.is(i, Tokens.TokenKind.NAME) && tokens.isIn(i + 1, LABELS);
    }

    /** Whether brackets open here that have the sign of a binding in them. */
    private boolean hasSign(int open) {
        return tokens.is(open, Tokens.TokenKind.OPEN)
                && tokens.places(new Span(open, tokens.after(open)))
                        .anyMatch(at -> tokens.isIn(at, Spellings.BINDS) || tokens.isIn(at, Spellings.MAY_BIND));
    }
}
