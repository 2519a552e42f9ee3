package org.unitutor.engine.notation.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.unitutor.engine.notation.Context;
import org.unitutor.engine.notation.Keyword;
import org.unitutor.engine.notation.Place;
import org.unitutor.engine.notation.text.Spellings;
import org.unitutor.engine.notation.token.Span;
import org.unitutor.engine.notation.token.Tokens;
import org.unitutor.engine.notation.variables.Declarations;
import org.unitutor.engine.notation.variables.Dialect;
import org.unitutor.engine.notation.variables.Scope;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Symbol;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Terms;
import org.unitutor.engine.term.Var;

/** Reads the sorts, theories and rules of a context, as its problem was read. */
public final class ContextReader {
    private static final Set<String> BELOW = Spellings.words("< ≤ ⊂ ⊆ ⊑");
    private static final Set<String> BETWEEN_SORTS = Spellings.words("-> , * × ⋅ x");
    private static final Set<String> REWRITES = Spellings.words("-> => = ↦");

    private final Tokens tokens;
    private final Scope scope;
    private final TermParser terms;
    private final SortParser sorts;
    private final Context context = new Context(
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>());

    private ContextReader(Tokens tokens, Dialect dialect, Set<String> known) {
        this.tokens = tokens;
        scope = new Scope(dialect.vocabulary(), known, tokens);
        terms = new TermParser(tokens, scope, dialect.style());
        sorts = new SortParser(tokens);
    }

    /** {@code known} are the problem's names. The sorts of names are read only if {@code sorted}. */
    public static Context read(Declarations declared, boolean sorted, Dialect dialect, Set<String> known) {
        ContextReader reader = new ContextReader(declared.tokens(), dialect, known);
        for (Declarations.ContextLine line : declared.lines()) {
            switch (line.keyword()) {
                case VAR, OP -> {
                    if (dialect.style().lambdas() && !line.rest().isEmpty()) {
                        reader.type(line);
                    } else if (sorted && !line.rest().isEmpty()) {
                        reader.typing(line);
                    }
                }
                case SORT -> reader.subsorts(line.rest());
                case TERM -> reader.term(line.rest());
                case THEORY -> reader.theory(line);
                case RULE -> reader.rule(line.rest());
            }
        }
        return reader.context;
    }

    private void typing(Declarations.ContextLine line) {
        for (int name : line.names()) {
            if (line.keyword() == Keyword.VAR) {
                context.variables()
                        .add(new Context.Typing(new Var(tokens.text(name)), sorts.one(line.rest()), place(name)));
            } else {
                // A constant may be written "c : -> s".
                List<App> row = sorts.all(line.rest().skip(tokens.is(line.rest().from(), "->") ? 1 : 0), BETWEEN_SORTS);
                int last = row.size() - 1;
                context.operations()
                        .add(new Context.Operation(symbol(name), row.subList(0, last), row.get(last), place(name)));
            }
        }
    }

    private void type(Declarations.ContextLine line) {
        for (int name : line.names()) {
            Term head = line.keyword() == Keyword.VAR ? new Var(tokens.text(name)) : App.of(symbol(name));
            context.variables().add(new Context.Typing(head, sorts.type(line.rest(), 0), place(name)));
        }
    }

    private void subsorts(Span line) {
        List<Integer> signs = tokens.find(line, i -> tokens.isIn(i, BELOW));
        for (int comma : tokens.find(line, i -> tokens.is(i, ","))) {
            if (signs.size() > 1 && comma > signs.get(0) && comma < signs.get(signs.size() - 1)) {
                throw tokens.fault(comma, "sort-comma");
            }
        }
        List<List<App>> groups = line.cut(signs).stream()
                .map(group -> group.skip(tokens.is(group.from(), "=") || tokens.is(group.from(), ":") ? 1 : 0))
                .map(group -> sorts.all(group, Set.of(",")))
                .toList();
        context.sorts().add(new Context.SortLine(groups, place(line.from())));
    }

    private void term(Span line) {
        List<Integer> colons = tokens.find(line, i -> tokens.is(i, ":"));
        List<Span> parts = line.cut(colons.isEmpty() ? colons : List.of(colons.get(colons.size() - 1)));
        if (parts.size() < 2 || !(terms.term(parts.get(0)) instanceof App term)) {
            throw tokens.fault(line.from(), "term-line");
        }
        context.terms().add(new Context.Typing(term, sorts.one(parts.get(1)), place(line.from())));
    }

    private void theory(Declarations.ContextLine line) {
        Span rest = tokens.isGroup(line.rest()) ? line.rest().inside() : line.rest();
        List<Context.Attribute> attributes = new ArrayList<>();
        int i = rest.from();
        while (i < rest.to()) {
            int start = i;
            StringBuilder name = new StringBuilder(tokens.text(i++));
            for (; tokens.is(i, "-") && i + 1 < rest.to(); i += 2) {
                name.append('-').append(tokens.text(i + 1));
            }
            boolean applied = i < rest.to() && tokens.is(i, "(");
            List<Symbol> arguments = applied ? symbols(new Span(i, tokens.after(i)).inside()) : List.of();
            attributes.add(new Context.Attribute(name.toString().toLowerCase(Locale.ROOT), arguments, place(start)));
            i = applied ? tokens.after(i) : i;
            i += tokens.is(i, ",") ? 1 : 0;
        }
        if (attributes.isEmpty() || line.names().isEmpty()) {
            throw tokens.fault(rest.from() - 1, "theory-line");
        }
        line.names()
                .forEach(name -> context.theories().add(new Context.TheoryLine(symbol(name), attributes, place(name))));
    }

    private List<Symbol> symbols(Span span) {
        List<Symbol> symbols = new ArrayList<>();
        for (Span part : span.cut(tokens.find(span, i -> tokens.is(i, ",")))) {
            if (part.isEmpty()
                    || tokens.after(part.from()) != part.to()
                    || !Declarations.isSymbol(tokens, part.from())) {
                throw tokens.fault(part.from(), "law-argument", tokens.quote(part));
            }
            symbols.add(symbol(part.from()));
        }
        return symbols;
    }

    private void rule(Span line) {
        List<Integer> arrows = tokens.find(line, i -> tokens.isIn(i, REWRITES));
        if (arrows.size() != 1) {
            throw tokens.fault(arrows.isEmpty() ? line.from() : arrows.get(1), "rule-line");
        }
        List<Span> sides = line.cut(arrows);
        if (!(terms.term(sides.get(0)) instanceof App left)) {
            throw tokens.fault(line.from(), "rule-variable", tokens.quote(sides.get(0)));
        }
        Term right = terms.term(sides.get(1));
        Set<Var> extra = Terms.variables(List.of(right));
        extra.removeAll(Terms.variables(List.of(left)));
        if (!extra.isEmpty()) {
            throw tokens.fault(
                    sides.get(1).from(), "rule-extra", extra.iterator().next().name());
        }
        context.rules().add(new Context.Rewrite(context.rules().size() + 1, left, right, place(line.from())));
    }

    private Symbol symbol(int i) {
        if (tokens.is(i, Tokens.TokenKind.NUMBER)) {
            return Symbol.number(tokens.text(i));
        }
        return tokens.is(i, "[") ? Symbol.NIL : scope.symbol(tokens.text(i));
    }

    private Place place(int index) {
        return new Place(tokens, index);
    }
}
