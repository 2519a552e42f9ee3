package org.unitutor.engine.notation.shape;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import org.unitutor.engine.notation.Unreadable;
import org.unitutor.engine.notation.text.Spellings;
import org.unitutor.engine.notation.token.Span;
import org.unitutor.engine.notation.token.Tokens;

/** Finds the terms of a problem and which are to be made equal, before any of them is parsed. */
public final class ProblemShape {
    private static final Set<String> LABELS = Spellings.words("= : := ≡");

    private final Tokens tokens;
    private final Clauses clauses;
    private final boolean types;
    private boolean arguments;

    private final Consumer<Span> parser;

    private ProblemShape(Tokens tokens, boolean types, Consumer<Span> parser) {
        this.parser = parser;
        this.tokens = tokens;
        this.types = types;
        clauses = new Clauses(tokens, Spellings.EQUALS, types);
    }

    /**
     * Rows of two or more terms. All the terms of a row are to be made equal.
     *
     * @param parser is given a term that stands alone, since a fault inside that term is often the cause
     */
    public static List<List<Span>> rows(Tokens tokens, boolean types, Consumer<Span> parser) {
        if (tokens.all().isEmpty()) {
            throw tokens.fault(0, "no-problem");
        }
        ProblemShape shape = new ProblemShape(tokens, types, parser);
        return shape.rows(shape.unwrap(tokens.all()));
    }

    /** Takes off a prompt, a label, {@code Unify(…)} and the outer brackets. */
    private Span unwrap(Span whole) {
        Span span = whole.skip(tokens.is(0, "?-") ? 1 : tokens.is(0, "|") && tokens.is(1, "?-") ? 2 : 0);
        if (span.isEmpty()) {
            throw tokens.fault(span.from(), "no-problem");
        }
        boolean named = tokens.is(span.from(), Tokens.TokenKind.NAME);
        Span labelled = span.skip(2);
        if (named && tokens.isIn(span.from() + 1, LABELS) && isSet(labelled) && !tokens.is(labelled.from(), "(")) {
            span = labelled;
        } else if (named && Spellings.UNIFY.contains(tokens.text(span.from()).toLowerCase(Locale.ROOT))) {
            span = afterVerb(span);
        }
        boolean listOfPairs = tokens.is(span.from(), "[") && tokens.is(span.from() + 1, "(");
        if (tokens.isGroup(span) && (isSet(span) || listOfPairs || (span.size() == 2 && tokens.is(span.from(), "[")))) {
            arguments = false;
            return span.inside();
        }
        return span.size() == 1 && tokens.is(span.from(), "∅") ? span.skip(1) : span;
    }

    /** What follows "unify" in {@code Unify(s, t)}, {@code unify: s, t} and {@code mgu of s and t}. */
    private Span afterVerb(Span span) {
        Span rest = span.skip(1);
        if (tokens.isGroup(rest)) {
            arguments = tokens.is(rest.from(), "(");
            return rest.inside();
        }
        if (rest.size() > 1 && (tokens.is(rest.from(), ":") || tokens.is(rest.from(), "of"))) {
            return rest.skip(1);
        }
        return tokens.startsTerm(rest.from()) && tokens.spaced(rest.from()) ? rest : span;
    }

    private boolean isSet(Span span) {
        return (span.size() == 1 && tokens.is(span.from(), "∅"))
                || (tokens.isGroup(span) && (tokens.is(span.from(), "{") || clauses.hasSign(span)));
    }

    private List<List<Span>> rows(Span body) {
        List<Span> pieces = clauses.of(body);
        if (pieces.isEmpty() && !body.isEmpty() && !tokens.isGroup(body)) {
            throw tokens.fault(body.from(), "no-problem");
        }
        arguments |= pieces.size() == 2
                && body.from() == 0
                && tokens.isIn(pieces.get(1).from() - 1, Spellings.AND);
        boolean terms = !clauses.hasSign(body)
                && pieces.stream()
                        .anyMatch(piece ->
                                !tokens.is(piece.from(), "{") && pair(piece).isEmpty());
        return terms
                ? List.of(atLeastTwo(pieces, body))
                : pieces.stream().map(this::row).toList();
    }

    private List<Span> row(Span piece) {
        // =(s, t) and unify_with_occurs_check(s, t).
        boolean called = tokens.isIn(piece.from(), Spellings.EQUALS) || tokens.isIn(piece.from(), Spellings.UNIFY);
        if (called && !tokens.halves(piece.skip(1)).isEmpty()) {
            return tokens.halves(piece.skip(1));
        }
        List<Integer> signs = clauses.signs(piece);
        if (types && signs.size() > 1) {
            throw tokens.fault(signs.get(1), "stray-sign", tokens.text(signs.get(1)));
        }
        if (!signs.isEmpty()) {
            return piece.cut(signs);
        }
        if (tokens.isGroup(piece) && tokens.is(piece.from(), "{")) {
            return atLeastTwo(clauses.of(piece.inside()), piece);
        }
        if (pair(piece).isEmpty()) {
            throw alone(piece, "lone-term");
        }
        return pair(piece);
    }

    private List<Span> pair(Span piece) {
        return arguments ? List.of() : tokens.halves(piece);
    }

    private List<Span> atLeastTwo(List<Span> terms, Span whole) {
        if (terms.size() < 2) {
            throw alone(terms.isEmpty() ? whole : terms.get(0), "one-term");
        }
        // Among three or more, a name set off by a mere space is more likely a stray word than a term.
        for (int i = 1; terms.size() > 2 && i < terms.size(); i++) {
            Span before = terms.get(i - 1);
            Span term = terms.get(i);
            boolean word = (before.size() == 1 && i > 1) || (term.size() == 1 && before.size() == 1);
            if (word && before.to() == term.from() && !tokens.startsLine(term.from())) {
                throw tokens.fault(term.from(), "missing-comma", tokens.quote(term));
            }
        }
        return terms;
    }

    private Unreadable alone(Span piece, String key) {
        parser.accept(piece);
        return tokens.fault(piece.from(), key, tokens.quote(piece));
    }
}
