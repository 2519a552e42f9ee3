package org.unitutor.engine.notation.shape;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.unitutor.engine.notation.text.Spellings;
import org.unitutor.engine.notation.token.Span;
import org.unitutor.engine.notation.token.Tokens;

/** Splits a text into its clauses: the equations of a problem, or the bindings of an answer. */
public final class Clauses {
    private static final Set<String> SEPARATORS = Spellings.words(", ; ?- ∪");

    private final Tokens tokens;
    private final boolean types;
    private final BitSet signs = new BitSet();

    /** {@code table} has the signs that stand between the sides of a clause. */
    public Clauses(Tokens tokens, Collection<String> table, boolean types) {
        this.tokens = tokens;
        this.types = types;
        tokens.places(table).forEach(signs::set);
    }

    /** Whether there is a sign anywhere in the span, at any depth. */
    public boolean hasSign(Span span) {
        int next = signs.nextSetBit(span.from());
        return next >= 0 && next < span.to();
    }

    /** The places of the clause's own signs. */
    public List<Integer> signs(Span clause) {
        return tokens.find(clause, signs::get);
    }

    /** The clauses in order. Brackets round one clause, or round several, are taken off. */
    public List<Span> of(Span whole) {
        List<Span> clauses = new ArrayList<>();
        Deque<Iterator<Span>> levels = new ArrayDeque<>();
        levels.push(split(whole).iterator());
        while (!levels.isEmpty()) {
            if (!levels.element().hasNext()) {
                levels.pop();
                continue;
            }
            Span piece = levels.element().next();
            if (tokens.isGroup(piece) && hasSign(piece)) {
                levels.push(split(piece.inside()).iterator());
            } else {
                clauses.add(piece);
            }
        }
        return clauses;
    }

    private List<Span> split(Span span) {
        List<Span> pieces = new ArrayList<>();
        int start = span.from();
        for (int i = span.from(); i < span.to(); i = tokens.after(i)) {
            if (separator(i, start, span)) {
                splitConjunctions(new Span(start, i), pieces);
                start = i + 1;
            } else if (i > start && gap(i)) {
                splitConjunctions(new Span(start, i), pieces);
                start = i;
            }
        }
        splitConjunctions(new Span(start, span.to()), pieces);
        return pieces;
    }

    private boolean separator(int i, int start, Span span) {
        if (tokens.isIn(i, SEPARATORS) || tokens.is(i, Tokens.TokenKind.FULL_STOP)) {
            return true;
        }
        if (!tokens.isIn(i, Spellings.AND)) {
            return tokens.is(i, "|") && tokens.is(i + 1, "?-");
        }
        // "y" and "e" are also names, so they join only what could not be a list of terms.
        boolean word = tokens.text(i).length() > 1 || tokens.text(i).charAt(0) > '~' || hasSign(new Span(start, i));
        boolean afterTerm = i > start ? tokens.endsTerm(i - 1) : i > span.from();
        boolean beforeTerm = i + 1 < span.to() && tokens.spaced(i + 1) && (tokens.startsTerm(i + 1) || tight(i + 1));
        return word && afterTerm && beforeTerm && !(types && tokens.text(i).length() == 1);
    }

    /** Whether one term ends before this token and another starts with it. */
    private boolean gap(int i) {
        if (!tokens.endsTerm(i - 1)) {
            return false;
        }
        if (tokens.startsLine(i)) {
            return tokens.startsTerm(i) || (tight(i) && !signs.get(i));
        }
        if (tokens.is(i, Tokens.TokenKind.OPEN) && tokens.is(i - 1, Tokens.TokenKind.CLOSE) && hasSign(group(i))) {
            return hasSign(group(tokens.partner(i - 1)));
        }
        if (tokens.spaced(i) && tight(i) && tokens.is(i + 1, Tokens.TokenKind.NUMBER) && signs.get(i + 2)) {
            return i > 1 && signs.get(i - 2);
        }
        boolean arguments = tokens.isWord(i - 1) && tokens.is(i, "(");
        return !types && tokens.spaced(i) && tokens.startsTerm(i) && !arguments;
    }

    /** Whether this operator starts a term, as in {@code -1} and {@code +(1, 2)}. */
    private boolean tight(int i) {
        return tokens.isOperator(i) && !tokens.spaced(i + 1) && (tokens.is(i, "-") || tokens.is(i + 1, "("));
    }

    /** {@code &} separates when it is the only one between two signs. Elsewhere it is an operator. */
    private void splitConjunctions(Span span, List<Span> pieces) {
        if (span.isEmpty()) {
            return;
        }
        List<Integer> cuts = new ArrayList<>();
        List<Integer> candidates = new ArrayList<>();
        boolean signSeen = false;
        for (int i = span.from(); i < span.to(); i = tokens.after(i)) {
            if (signs.get(i) || (tokens.is(i, Tokens.TokenKind.OPEN) && !tokens.isWord(i - 1) && hasSign(group(i)))) {
                if (candidates.size() > 1) {
                    throw tokens.fault(candidates.get(1), "conjunction", tokens.text(candidates.get(1)));
                }
                cuts.addAll(candidates);
                candidates.clear();
                signSeen = true;
            } else if (signSeen && tokens.isIn(i, Spellings.CONJUNCTIONS)) {
                candidates.add(i);
            }
        }
        pieces.addAll(span.cut(cuts));
    }

    private Span group(int open) {
        return new Span(open, tokens.after(open));
    }
}
