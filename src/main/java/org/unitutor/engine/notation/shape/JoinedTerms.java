package org.unitutor.engine.notation.shape;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.unitutor.engine.notation.text.Names;
import org.unitutor.engine.notation.text.Spellings;
import org.unitutor.engine.notation.token.Span;
import org.unitutor.engine.notation.token.Tokens;

/** Finds the lone word or sign that stands between two terms, in whatever language: "P(x) mit P(a)", "f(X) / f(a)". */
record JoinedTerms(Tokens tokens, boolean types) {
    /** Operators, and words that ask for something other than unification. */
    private static final Set<String> NOT_JOINING = Spellings.words(
            "is mod rem div xor in or OR oder ou или not nicht non não no ne nie не unless except list option array ref");

    /** Signs that have a meaning of their own. Those of arithmetic join two terms into one. */
    private static final Pattern OWN_MEANING = Pattern.compile(".*[≠≢!<>≤≥\\\\=#@¬+*^⋅⊕∨].*|:-|,|;");

    /** The replacements that put an "and" in each such place. */
    Map<Span, String> joiners(Span body) {
        if (tokens.places(body).anyMatch(i -> tokens.isIn(i, Spellings.EQUALS))) {
            return Map.of();
        }
        List<Span> calls = calls(body);
        if (calls.size() > 1) {
            return calls.stream()
                    .collect(Collectors.toMap(call -> new Span(call.from(), call.from() + 1), call -> "="));
        }
        Span terms = tokens.isGroup(body) && tokens.is(body.from(), "{") ? body.inside() : body;
        List<Span> words = types ? knownWords(terms) : words(terms);
        List<Span> found = words.isEmpty() ? signs(terms) : words;
        boolean usual = found.stream()
                .allMatch(joiner -> joiner.size() == 1
                        && tokens.isIn(joiner.from(), Spellings.AND)
                        && tokens.text(joiner.from()).length() > 1);
        boolean alike = found.stream().map(tokens::quote).distinct().count() == 1;
        return usual || !alike
                ? Map.of()
                : found.stream().collect(Collectors.toMap(joiner -> joiner, joiner -> " and "));
    }

    /** The clauses of "unify(a, X), unify(b, Y)", if that is all there is. */
    private List<Span> calls(Span body) {
        List<Span> clauses = new Clauses(tokens, Set.of(), types).of(body);
        return clauses.stream()
                        .allMatch(clause -> tokens.isIn(clause.from(), Spellings.UNIFY)
                                && !tokens.halves(clause.skip(1)).isEmpty())
                ? clauses
                : List.of();
    }

    /** Types stand side by side, so between them only a word that is known to join does. */
    private List<Span> knownWords(Span body) {
        return tokens
                .find(body, i -> isKnown(i) && !isLetter(i) && tokens.endsTerm(i - 1) && tokens.startsTerm(i + 1))
                .stream()
                .map(i -> new Span(i, i + 1))
                .toList();
    }

    private boolean isLetter(int i) {
        return tokens.text(i).length() == 1 && tokens.text(i).charAt(0) <= '~';
    }

    private List<Span> words(Span body) {
        if (body.isEmpty()) {
            return List.of();
        }
        List<Span> joiners = new ArrayList<>();
        int first = body.from()
                + (Spellings.UNIFY.contains(tokens.text(body.from()).toLowerCase(Locale.ROOT))
                                && body.size() > 1
                                && tokens.isWord(body.from() + 1)
                        ? 1
                        : 0);
        int i = tokens.after(first);
        while (i < body.to()) {
            int end = i;
            while (end + 1 < body.to()
                    && isWord(end)
                    && (end == i || tokens.text(end).length() > 1)) {
                end++;
            }
            Span run = new Span(i, end);
            boolean afterTerm = tokens.endsTerm(i - 1) || (tokens.is(i - 1, ",") && isKnown(i));
            if (!run.isEmpty() && afterTerm && joins(run, new Span(first, body.to()))) {
                joiners.add(run);
            }
            i = tokens.after(end);
        }
        return joiners;
    }

    private boolean isWord(int i) {
        String word = tokens.text(i);
        return tokens.is(i, Tokens.TokenKind.NAME)
                && !tokens.opensArguments(i + 1)
                && tokens.startsTerm(i + 1)
                && !tokens.isIn(i, NOT_JOINING)
                && word.codePoints().allMatch(Character::isLetter)
                && (!Names.capital(word) || tokens.isIn(i, Spellings.AND) || tokens.isIn(i, Spellings.WITH));
    }

    private boolean isKnown(int i) {
        return tokens.isIn(i, Spellings.AND) || tokens.isIn(i, Spellings.WITH);
    }

    /** A word on a line of its own, or a letter next to a name, is more likely a third term. */
    private boolean joins(Span run, Span body) {
        int last = run.to() - 1;
        boolean before = tokens.is(run.from() - 1, Tokens.TokenKind.CLOSE) || tokens.is(run.from() - 1, ",");
        boolean after = tokens.opensArguments(run.to() + 1)
                || tokens.is(run.to(), Tokens.TokenKind.OPEN)
                || tokens.is(run.to(), Spellings.NOT);
        boolean ownLine = tokens.startsLine(run.from()) && tokens.startsLine(run.to());
        if (tokens.is(last, "a") || tokens.is(last, "z")) {
            return run.size() == 1 && before && after && !ownLine;
        }
        if (isKnown(last)) {
            return (run.size() == 1 || (before && run.size() <= 3))
                    && (!isLetter(last) || before || after || isCapital(run.to()));
        }
        // A word that no list has must be all that stands between just two terms.
        return run.size() == 1
                && !isLetter(last)
                && !ownLine
                && !tokens.is(run.to(), "(")
                && (before || after || isCapital(run.to()) || isCapital(last - 1))
                && tokens.places(tokens.text(last)).count() == 1
                && isOneTerm(new Span(body.from(), last))
                && isOneTerm(new Span(run.to(), body.to()));
    }

    private boolean isCapital(int i) {
        return tokens.is(i, Tokens.TokenKind.NAME) && Names.capital(tokens.text(i));
    }

    private boolean isOneTerm(Span span) {
        return new Clauses(tokens, Set.of(), types).of(span).size() == 1;
    }

    /** One sign with a space on each side. An operator counts only between two calls of the same function. */
    private List<Span> signs(Span body) {
        List<Integer> places =
                tokens.find(body, i -> tokens.is(i, Tokens.TokenKind.SIGN) && !tokens.is(i, Spellings.NOT));
        if (places.isEmpty() || places.get(places.size() - 1) - places.get(0) != places.size() - 1) {
            return List.of();
        }
        Span sign = new Span(places.get(0), places.get(0) + places.size());
        boolean alone = sign.from() > body.from()
                && sign.to() < body.to()
                && tokens.spaced(sign.from())
                && tokens.spaced(sign.to());
        if (!alone || !isOneTerm(body)) {
            return List.of();
        }
        String written = tokens.quote(sign);
        boolean sameCall = tokens.opensArguments(body.from() + 1)
                && tokens.text(body.from()).equals(tokens.text(sign.to()));
        boolean operator = tokens.isOperator(sign.from()) && !written.equals("/");
        return !OWN_MEANING.matcher(written).matches() && (sameCall || !operator) ? List.of(sign) : List.of();
    }
}
