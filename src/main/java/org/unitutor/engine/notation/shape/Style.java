package org.unitutor.engine.notation.shape;

import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.unitutor.engine.notation.text.Names;
import org.unitutor.engine.notation.token.Span;
import org.unitutor.engine.notation.token.Tokens;

/**
 * The habits of a problem's author, which printing follows.
 *
 * @param brackets lists are {@code [a|T]} and not {@code a.T}; list types are {@code [a]} and not {@code a list}
 * @param tails some list is written with its tail, as {@code [H|T]} is
 * @param stars tuple types are {@code a * b} and not {@code (a, b)}
 * @param called the type constructors that are written as {@code pair(a, b)}
 * @param quoted the constants that are written as {@code 'Tea'}
 */
public record Style(
        Grammar grammar, boolean brackets, boolean tails, boolean stars, Set<String> called, Set<String> quoted) {
    /** How terms are built. */
    public enum Grammar {
        TERMS,
        /** {@code Maybe a}, {@code int list}, and flat tuples. */
        TYPES,
        /** Lambda terms, in which a variable may be applied. */
        LAMBDAS,
        /** The terms of a Prolog program, with its operators. */
        PROGRAM,
        /** S-expressions. */
        LISP
    }

    /** The style of terms that nobody typed. */
    public static Style of(Grammar grammar) {
        return new Style(grammar, true, false, false, Set.of(), Set.of());
    }

    public static Style of(Tokens tokens, Grammar grammar) {
        Span all = tokens.all();
        boolean types = grammar == Grammar.TYPES;
        boolean squares = tokens.places("[")
                .anyMatch(i -> !tokens.is(i + 1, "]") && !(i == 0 && tokens.isGroup(all)) && !tokens.opensArguments(i));
        Set<String> called = types ? names(tokens, i -> tokens.opensArguments(i + 1)) : Set.of();
        Set<String> quoted = names(
                tokens,
                i -> tokens.is(i, Tokens.TokenKind.ATOM)
                        && Names.plain(tokens.text(i))
                        && Names.capital(tokens.text(i)));
        return new Style(
                grammar,
                squares || !tokens.has(types ? "list" : "."),
                tokens.has("|") || tokens.has("."),
                tokens.has("*"),
                called,
                quoted);
    }

    private static Set<String> names(Tokens tokens, IntPredicate test) {
        return tokens.places(tokens.all()).filter(test).mapToObj(tokens::text).collect(Collectors.toSet());
    }

    /** Where a problem has no list of its own, lists are printed as its context writes them. */
    public Style besides(Tokens problem, Tokens context) {
        boolean dotted = !types() && context.size() > 0 && !of(context, Grammar.TERMS).brackets;
        return dotted && problem.places("[").allMatch(i -> problem.is(i + 1, "]"))
                ? new Style(grammar, false, tails, stars, called, quoted)
                : this;
    }

    public boolean types() {
        return grammar == Grammar.TYPES;
    }

    public boolean lambdas() {
        return grammar == Grammar.LAMBDAS;
    }

    public boolean program() {
        return grammar == Grammar.PROGRAM;
    }

    public boolean lisp() {
        return grammar == Grammar.LISP;
    }
}
