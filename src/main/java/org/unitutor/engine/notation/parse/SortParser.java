package org.unitutor.engine.notation.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.unitutor.engine.lambda.SimpleTypes;
import org.unitutor.engine.notation.token.Span;
import org.unitutor.engine.notation.token.Tokens;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Symbol;

/** Parses sorts, such as {@code dog} and {@code list(int)}. */
public record SortParser(Tokens tokens) {
    private static final int DEEPEST = 20;

    public App one(Span span) {
        List<App> sorts = all(span, Set.of());
        if (sorts.size() != 1) {
            throw tokens.fault(span.from(), "one-sort", tokens.quote(span));
        }
        return sorts.get(0);
    }

    /** The sorts in a row, with spaces or any of these signs between them. There is at least one. */
    public List<App> all(Span span, Set<String> between) {
        return all(span, between, 0);
    }

    private List<App> all(Span span, Set<String> between, int depth) {
        List<App> sorts = new ArrayList<>();
        int i = span.from();
        while (i < span.to()) {
            if (tokens.isIn(i, between) && !sorts.isEmpty() && i + 1 < span.to()) {
                i++;
            }
            if (tokens.is(i, "(") && depth == 0 && between.contains("->")) {
                sorts.addAll(all(new Span(i, tokens.after(i)).inside(), Set.of(",", "*", "x"), 1));
                i = tokens.after(i);
                continue;
            }
            if (!(tokens.isWord(i) || tokens.is(i, "⊥")) || depth > DEEPEST) {
                throw tokens.fault(i, "sort-name", tokens.quote(new Span(i, i + 1)));
            }
            Symbol name = Symbol.named(tokens.text(i++));
            boolean applied = i < span.to() && tokens.is(i, "(");
            sorts.add(new App(
                    name, applied ? all(new Span(i, tokens.after(i)).inside(), Set.of(","), depth + 1) : List.of()));
            i = applied ? tokens.after(i) : i;
        }
        if (sorts.isEmpty()) {
            throw tokens.fault(span.from() - 1, "no-sort");
        }
        return sorts;
    }

    /** A simple type. Arguments that are joined by "*" or a comma are taken one at a time. */
    App type(Span span, int depth) {
        List<Span> parts = span.cut(tokens.find(span, i -> tokens.is(i, "->")));
        if (span.isEmpty()
                || depth > DEEPEST
                || parts.size() > DEEPEST
                || (parts.size() == 1 && !tokens.isGroup(span) && !(span.size() == 1 && tokens.isWord(span.from())))) {
            throw tokens.fault(span.from(), "type", span.isEmpty() ? "" : tokens.quote(span));
        }
        if (parts.size() == 1) {
            return tokens.isGroup(span)
                    ? type(span.inside(), depth + 1)
                    : App.of(Symbol.named(tokens.text(span.from())));
        }
        List<App> domains = new ArrayList<>();
        for (Span part : parts.subList(0, parts.size() - 1)) {
            Span listed = tokens.isGroup(part)
                            && tokens.find(part.inside(), i -> tokens.is(i, "->"))
                                    .isEmpty()
                    ? part.inside()
                    : part;
            listed.cut(tokens.find(listed, i -> tokens.is(i, "*") || tokens.is(i, ",")))
                    .forEach(domain -> domains.add(type(domain, depth + 1)));
        }
        if (domains.size() > DEEPEST) {
            throw tokens.fault(span.from(), "type", tokens.quote(span));
        }
        return SimpleTypes.arrows(domains, type(parts.get(parts.size() - 1), depth + 1));
    }
}
