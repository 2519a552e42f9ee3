package org.unitutor.engine.notation.parse;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import org.unitutor.engine.notation.Notation;
import org.unitutor.engine.notation.shape.Style;
import org.unitutor.engine.notation.text.Names;
import org.unitutor.engine.notation.text.Spellings;
import org.unitutor.engine.notation.token.Span;
import org.unitutor.engine.notation.token.Tokens;
import org.unitutor.engine.notation.variables.Scope;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Symbol;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Var;

/** What types that stand side by side mean: {@code Maybe a} as in Haskell, {@code int list} as in ML. */
public final class TypeSyntax {
    public static final Symbol LIST = Symbol.named("list");

    private static final Set<String> GENERIC = Spellings.words(
            "list array set map dict tuple pair option optional maybe either tree seq vector vec function callable ref");

    private TypeSyntax() {}

    /**
     * Whether brackets after this name are a type of their own, and not its list of arguments. In {@code Maybe (a, b)}
     * they are one pair, unless the problem also writes {@code Maybe(…)}.
     */
    static boolean standsAlone(Tokens tokens, int name, int first, Style style) {
        String text = tokens.text(name);
        return tokens.is(name + 1, "(")
                && tokens.spaced(name + 1)
                && (name > first
                        || tokens.startsTerm(tokens.after(name + 1))
                        || (Names.capital(text) && !style.called().contains(text)));
    }

    /** The type made of these parts, which start at these places. */
    public static Term apply(Tokens tokens, Scope scope, List<Term> parts, List<Integer> places) {
        Term type = parts.get(0);
        int next = 1;
        if (parts.size() > 1 && prefix(tokens, scope, parts, places)) {
            while (next < parts.size() && !tokens.isIn(places.get(next), Spellings.POSTFIX)) {
                next++;
            }
            type = new App(scope.symbol(tokens.text(places.get(0))), parts.subList(1, next));
        }
        for (; next < parts.size(); next++) {
            int place = places.get(next);
            if (!postfix(tokens, parts.get(next), place)) {
                throw tokens.fault(place, "missing-comma", tokens.text(place));
            }
            // (k, v) table has two arguments, but (a, b) list is a list of pairs.
            boolean several = next == 1
                    && tokens.find(new Span(places.get(0), place).inside(), i -> tokens.is(i, ","))
                                    .size()
                            > 0
                    && tokens.is(places.get(0), "(")
                    && !tokens.isIn(place, Spellings.POSTFIX);
            type = new App(((App) parts.get(next)).symbol(), several ? ((App) type).args() : List.of(type));
        }
        return type;
    }

    private static boolean prefix(Tokens tokens, Scope scope, List<Term> parts, List<Integer> places) {
        int head = places.get(0);
        if (!tokens.is(head, Tokens.TokenKind.NAME)
                || places.get(1) > head + 1
                || tokens.isIn(head + 1, Spellings.POSTFIX)) {
            return false;
        }
        String name = tokens.text(head);
        boolean beforeConstructor = postfix(tokens, parts.get(1), head + 1);
        if (parts.get(0) instanceof Var) {
            return Names.capital(name) && !scope.neverSymbol(name) && !beforeConstructor;
        }
        return Names.capital(name) || Spellings.POSTFIX.contains(name) || !beforeConstructor;
    }

    private static boolean postfix(Tokens tokens, Term part, int place) {
        return tokens.is(place, Tokens.TokenKind.NAME)
                && part instanceof App app
                && app.arity() == 0
                && tokens.text(place).length() > 1
                && !Names.capital(tokens.text(place));
    }

    /** Whether to read a problem's terms as types: the answers to try, in order. */
    public static List<Boolean> likelihood(Tokens tokens) {
        if (appearsIn(tokens)) {
            return List.of(true);
        }
        if (tokens.places("[").anyMatch(i -> tokens.opensArguments(i) && isGeneric(tokens, i))) {
            return List.of(true, false);
        }
        if (anyName(tokens, name -> name.endsWith("'"))) {
            return List.of(false);
        }
        boolean ml = anyName(tokens, name -> name.startsWith("'"));
        boolean haskell = tokens.places(Spellings.PREFIX)
                .anyMatch(i -> tokens.is(i, Tokens.TokenKind.NAME) && tokens.spaced(i + 1) && tokens.isWord(i + 1));
        if (ml && tokens.places("(").noneMatch(i -> tokens.is(i - 1, Tokens.TokenKind.NAME))) {
            return List.of(true, false);
        }
        return ml || haskell || anyName(tokens, name -> !name.isEmpty() && Notation.loneGreek(name))
                ? List.of(false, true)
                : List.of(false);
    }

    /** {@code Box<T>} and {@code List[a]} are types, and {@code P[x, y]} is not. */
    private static boolean isGeneric(Tokens tokens, int open) {
        return tokens.typed(new Span(open, open + 1)).startsWith("<")
                || GENERIC.contains(tokens.text(open - 1).toLowerCase(Locale.ROOT));
    }

    private static boolean anyName(Tokens tokens, Predicate<String> test) {
        return tokens.spellings().stream().anyMatch(test)
                && tokens.places(tokens.all())
                        .anyMatch(i -> tokens.is(i, Tokens.TokenKind.NAME) && test.test(tokens.text(i)));
    }

    /** Whether the text has an arrow, or {@code list} after a term. */
    public static boolean appearsIn(Tokens tokens) {
        return tokens.has("->")
                || tokens.places("list")
                        .anyMatch(i -> tokens.endsTerm(i - 1)
                                && !tokens.isIn(i - 1, Spellings.AND)
                                && !tokens.startsLine(i)
                                && !tokens.is(i + 1, "("));
    }
}
