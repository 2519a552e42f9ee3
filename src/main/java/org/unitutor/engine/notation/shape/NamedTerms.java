package org.unitutor.engine.notation.shape;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.unitutor.engine.notation.text.Spellings;
import org.unitutor.engine.notation.token.Span;
import org.unitutor.engine.notation.token.Tokens;

/**
 * Terms that each follow a label, as in {@code s = Q(x, b), t = Q(a, y)} and {@code E1: k(X) E2: k(c)}.
 *
 * @param labels the places of the labels
 * @param certain they cannot be equations: the labels end in colons, or the text goes on to unify them
 */
public record NamedTerms(Tokens tokens, List<Integer> labels, List<Span> terms, boolean certain) {
    private static final Set<String> SIGNS = Spellings.words("= : := ≡");

    static Optional<NamedTerms> in(Tokens tokens, Span whole) {
        if (signAfter(tokens, whole.from()) < 0) {
            return Optional.empty();
        }
        int call = tokens.is(whole.to() - 1, ")") ? tokens.partner(whole.to() - 1) - 1 : -1;
        boolean unified = call > whole.from()
                && tokens.isWord(call)
                && Spellings.UNIFY.contains(tokens.text(call).toLowerCase(Locale.ROOT))
                && whole.to() - call == 6;
        Span body = unified ? new Span(whole.from(), call) : whole;
        List<Integer> labels = tokens.find(
                body,
                i -> signAfter(tokens, i) > 0
                        && (i == body.from() || tokens.endsTerm(i - 1) || isSeparator(tokens, i - 1)));
        List<Span> terms = new ArrayList<>();
        for (int i = 0; i < labels.size(); i++) {
            terms.add(trimmed(
                    tokens,
                    new Span(
                            signAfter(tokens, labels.get(i)) + 1,
                            i + 1 < labels.size() ? labels.get(i + 1) : body.to())));
        }
        boolean colons = labels.stream()
                .allMatch(i -> tokens.is(signAfter(tokens, i), ":") && tokens.spaced(signAfter(tokens, i) + 1));
        NamedTerms named = new NamedTerms(tokens, labels, terms, colons || unified);
        boolean equals = labels.stream().noneMatch(i -> tokens.is(signAfter(tokens, i), ":"));
        boolean ownLabels = !unified || named.names().equals(List.of(tokens.text(call + 2), tokens.text(call + 4)));
        return (colons || equals) && ownLabels && named.wellFormed() ? Optional.of(named) : Optional.empty();
    }

    /** The place of the sign that ends the label at this place, as in {@code s =} and {@code Term 1:}, or -1. */
    private static int signAfter(Tokens tokens, int label) {
        int sign = label + (tokens.is(label + 1, Tokens.TokenKind.NUMBER) && !tokens.startsLine(label + 1) ? 2 : 1);
        return tokens.is(label, Tokens.TokenKind.NAME) && tokens.isIn(sign, SIGNS) ? sign : -1;
    }

    private static boolean isSeparator(Tokens tokens, int i) {
        return tokens.is(i, ",") || tokens.is(i, ";") || tokens.is(i, Tokens.TokenKind.FULL_STOP);
    }

    /** Without the comma or the "and" before the next label. */
    private static Span trimmed(Tokens tokens, Span term) {
        int end = term.to();
        boolean word = tokens.isIn(end - 1, Spellings.AND) || tokens.isIn(end - 1, Spellings.WITH);
        end -= term.size() > 1
                        && word
                        && (tokens.is(end - 2, Tokens.TokenKind.CLOSE)
                                || isSeparator(tokens, end - 2)
                                || (tokens.endsTerm(end - 2)
                                        && tokens.text(end - 1).length() > 1))
                ? 1
                : 0;
        while (end > term.from() && isSeparator(tokens, end - 1)) {
            end--;
        }
        return new Span(term.from(), end);
    }

    /** The labels differ and stand in no term, and each term is one term. */
    private boolean wellFormed() {
        Set<String> own = new HashSet<>(names());
        return labels.size() > 1
                && own.size() == labels.size()
                && terms.stream().anyMatch(term -> term.size() > 1 || tokens.is(term.from(), Tokens.TokenKind.ATOM))
                && terms.stream()
                        .allMatch(term -> !term.isEmpty()
                                && tokens.find(term, i -> isSeparator(tokens, i) || tokens.is(i, "{"))
                                        .isEmpty()
                                && tokens.places(term)
                                        .noneMatch(i -> tokens.isIn(i, Spellings.EQUALS)
                                                || (tokens.isIn(i, own) && !tokens.opensArguments(i + 1))));
    }

    public List<String> names() {
        return labels.stream()
                .map(i -> tokens.text(i) + (tokens.is(i + 1, Tokens.TokenKind.NUMBER) ? tokens.text(i + 1) : ""))
                .toList();
    }

    /** Whether the labels were typed with subscripts, which no Prolog variable has. */
    public boolean subscripted() {
        return labels.stream()
                .allMatch(i -> tokens.typed(new Span(i, i + 1)).matches("(?s).*(?:[₀-₉]|_\\{?[0-9]|<sub>).*"));
    }

    /** Whether the terms all start with the same function. */
    public boolean sameHead() {
        return terms.stream()
                        .allMatch(term ->
                                tokens.opensArguments(term.from() + 1) || tokens.is(term.from(), Tokens.TokenKind.OPEN))
                && terms.stream()
                                .map(term -> tokens.text(term.from()))
                                .distinct()
                                .count()
                        == 1;
    }
}
