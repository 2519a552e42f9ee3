package org.unitutor.engine.notation.parse;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.unitutor.engine.goal.Normaliser;
import org.unitutor.engine.lambda.Lambdas;
import org.unitutor.engine.notation.Notation;
import org.unitutor.engine.notation.Unreadable;
import org.unitutor.engine.notation.shape.ProblemShape;
import org.unitutor.engine.notation.shape.Style;
import org.unitutor.engine.notation.text.Spellings;
import org.unitutor.engine.notation.token.Span;
import org.unitutor.engine.notation.token.Tokens;
import org.unitutor.engine.notation.variables.Scope;
import org.unitutor.engine.notation.variables.Vocabulary;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Symbol;
import org.unitutor.engine.term.Term;

/**
 * Parses terms. Bracketed groups are parsed in the order in which they close, so each finds its inner groups done, and
 * nothing recurses however deep the term.
 */
public final class TermParser {
    private final Tokens tokens;
    private final Scope scope;
    private final Style style;
    /** The members of each group that is parsed and not yet used, by its opening bracket. */
    private final Map<Integer, List<Term>> groups = new HashMap<>();

    private int at;
    private int end;
    private int binders;

    public TermParser(Tokens tokens, Scope scope, Style style) {
        this.tokens = tokens;
        this.scope = scope;
        this.style = style;
    }

    /** The rows of a problem, as {@link ProblemShape} finds them. */
    public static List<List<Span>> rows(Tokens tokens, boolean types) {
        return ProblemShape.rows(tokens, types, term -> {
            Vocabulary any = new Vocabulary(types ? Notation.TYPES : Notation.PROLOG, false, Map.of());
            new TermParser(
                            tokens,
                            new Scope(any, Set.of(), tokens),
                            Style.of(tokens, types ? Style.Grammar.TYPES : Style.Grammar.LAMBDAS))
                    .term(term);
        });
    }

    /** The equations between neighbours in each row. */
    public List<Equation> equations(List<List<Span>> rows) {
        List<Equation> equations = new ArrayList<>();
        for (List<Span> row : rows) {
            Term left = term(row.get(0));
            for (Span next : row.subList(1, row.size())) {
                Term right = term(next);
                equations.add(new Equation(left, right));
                left = right;
            }
        }
        return equations;
    }

    public Term term(Span span) {
        for (int i = span.from(); i < span.to(); i++) {
            if (tokens.is(i, Tokens.TokenKind.CLOSE)) {
                groups.put(tokens.partner(i), group(tokens.partner(i), i, tokens.partner(i) > span.from()));
            }
        }
        at = span.from();
        end = span.to();
        Term term = expression();
        if (at < end) {
            throw unexpected();
        }
        if (style.lambdas() && !Normaliser.fits(term)) {
            throw tokens.fault(span.from(), "too-large-to-search");
        }
        return style.lambdas() ? Binders.resolve(term, new ArrayList<>()) : term;
    }

    /** The members between round brackets or the arguments after a name, or else the one list between square brackets. */
    private List<Term> group(int open, int close, boolean mayFollowName) {
        boolean arguments = mayFollowName && tokens.opensArguments(open);
        boolean square = tokens.is(open, "[") && !arguments;
        if (tokens.is(open, "{")) {
            throw tokens.fault(open, "braces");
        }
        at = open + 1;
        end = close;
        List<Term> members = new ArrayList<>();
        if (at < end) {
            do {
                members.add(expression());
            } while (take(",") || ((arguments || square) && take(";")));
        }
        Term list = square && !style.types() && take("|") ? expression() : App.of(Symbol.NIL);
        if (at < end) {
            throw unexpected();
        }
        if (square && style.types() && !members.isEmpty()) {
            if (members.size() > 1) {
                throw tokens.fault(open, "list-type");
            }
            return List.of(new App(TypeSyntax.LIST, members));
        }
        for (int i = members.size() - 1; square && i >= 0; i--) {
            list = App.of(Symbol.CONS, members.get(i), list);
        }
        return square ? List.of(list) : members;
    }

    private Term expression() {
        Term first = operand();
        if (at == end || !tokens.isOperator(at)) {
            return first;
        }
        InfixBuilder infix = new InfixBuilder(first, scope, style.types());
        while (at < end && tokens.isOperator(at)) {
            infix.add(tokens.text(at++), operand());
        }
        return infix.term();
    }

    private Term operand() {
        if (at < end && tokens.is(at, Tokens.TokenKind.BINDER)) {
            return abstraction();
        }
        int negations = 0;
        while (take(Spellings.NOT)) {
            negations++;
        }
        if (negations > 0) {
            Term literal = operand();
            for (int i = 0; i < negations; i++) {
                literal = App.of(scope.symbol(Spellings.NOT), literal);
            }
            return literal;
        }
        boolean negated = !negativeNumber() && !tokens.is(at + 1, "(") && take("-");
        Term term = style.types() ? juxtaposition() : applications(primary());
        return negated ? App.of(scope.symbol("-"), term) : term;
    }

    /** The body reaches as far to the right as it can. */
    private Term abstraction() {
        if (!style.lambdas() || ++binders > Normaliser.DEEPEST / 4) {
            throw tokens.fault(at, style.lambdas() ? "too-large-to-search" : "lambda-here");
        }
        List<String> names = List.of(tokens.text(at++).split(" ", -1));
        Term body = expression();
        binders--;
        return new Lambdas.Prefix(names, body).around(body);
    }

    /** {@code F(a)(b)} and {@code (\x. x)(a)}. */
    private Term applications(Term function) {
        Term term = function;
        for (; style.lambdas() && at < end && tokens.is(at, "(") && !tokens.startsLine(at); at = tokens.after(at)) {
            term = Lambdas.apply(term, requireNonNull(groups.remove(at)));
        }
        return term;
    }

    private Term juxtaposition() {
        int start = at;
        List<Term> parts = new ArrayList<>();
        List<Integer> places = new ArrayList<>();
        do {
            places.add(at);
            boolean bare = tokens.is(at, Tokens.TokenKind.NAME) && TypeSyntax.standsAlone(tokens, at, start, style);
            parts.add(bare ? scope.leaf(tokens.text(at++)) : primary());
        } while (at < end && tokens.startsTerm(at) && (tokens.spaced(at) || tokens.is(at - 1, Tokens.TokenKind.CLOSE)));
        return TypeSyntax.apply(tokens, scope, parts, places);
    }

    private Term primary() {
        if (at >= end) {
            throw missing();
        }
        if (negativeNumber()) {
            at += 2;
            return scope.number("-" + tokens.text(at - 1));
        }
        if (at + 1 < end
                && (tokens.opensArguments(at + 1)
                        || (tokens.is(at + 1, "(") && (tokens.isWord(at) || tokens.isOperator(at))))) {
            return call();
        }
        if (tokens.is(at, Tokens.TokenKind.BINDER)) {
            throw tokens.fault(at, "lambda-here");
        }
        if (!tokens.startsTerm(at) || tokens.is(at, Spellings.NOT)) {
            throw tokens.isOperator(at) || tokens.is(at, ",") ? missing() : unexpected();
        }
        int place = at;
        at = tokens.after(at);
        if (tokens.is(place, Tokens.TokenKind.OPEN)) {
            return tuple(place);
        }
        if (tokens.is(place, Tokens.TokenKind.NAME)) {
            return scope.leaf(tokens.text(place));
        }
        return tokens.isWord(place) ? App.of(scope.symbol(tokens.text(place))) : scope.number(tokens.text(place));
    }

    private Term call() {
        String name = tokens.text(at);
        if (style.lambdas()
                && tokens.is(at, Tokens.TokenKind.NAME)
                && tokens.is(at + 1, "(")
                && scope.isVariable(name)) {
            return scope.leaf(tokens.text(at++));
        }
        if (tokens.is(at, Tokens.TokenKind.NAME) && scope.neverSymbol(name)) {
            throw tokens.fault(at, "applied-variable", name);
        }
        List<Term> args = requireNonNull(groups.remove(at + 1));
        boolean product = style.types() && tokens.is(at, "*") && args.size() > 1;
        at = tokens.after(at + 1);
        return new App(product ? Symbol.TUPLE : scope.symbol(name), args);
    }

    private Term tuple(int open) {
        List<Term> members = requireNonNull(groups.remove(open));
        if (style.types() && members.size() != 1) {
            return new App(Symbol.TUPLE, members);
        }
        if (members.isEmpty()) {
            throw tokens.fault(open + 1, "missing-after", "(");
        }
        Term tuple = members.get(members.size() - 1);
        for (int i = members.size() - 2; i >= 0; i--) {
            tuple = App.of(Symbol.TUPLE, members.get(i), tuple);
        }
        return tuple;
    }

    private boolean negativeNumber() {
        return at + 1 < end
                && tokens.is(at, "-")
                && tokens.is(at + 1, Tokens.TokenKind.NUMBER)
                && !tokens.spaced(at + 1);
    }

    private boolean take(String sign) {
        boolean found = at < end && tokens.is(at, sign);
        at += found ? 1 : 0;
        return found;
    }

    private Unreadable missing() {
        boolean follows =
                at > 0 && (tokens.is(at - 1, Tokens.TokenKind.SIGN) || tokens.is(at - 1, Tokens.TokenKind.OPEN));
        return follows
                ? tokens.fault(at, "missing-after", tokens.text(at - 1))
                : tokens.fault(at, "missing-before", tokens.quote(new Span(at, at + 1)));
    }

    private Unreadable unexpected() {
        String found = tokens.quote(new Span(at, at + 1));
        if (tokens.startsTerm(at)) {
            return tokens.fault(at, "missing-comma", found);
        }
        if (tokens.is(at, Tokens.TokenKind.FULL_STOP)) {
            return tokens.fault(at, "full-stop");
        }
        boolean sign = tokens.isIn(at, Spellings.BINDS);
        boolean visible = found.codePoints().noneMatch(Character::isISOControl) && !found.isEmpty();
        return tokens.fault(
                at,
                sign ? "stray-sign" : "unexpected",
                visible ? found : "U+%04X".formatted(tokens.text(at).codePointAt(0)));
    }
}
