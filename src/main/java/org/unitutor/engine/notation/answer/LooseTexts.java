package org.unitutor.engine.notation.answer;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unitutor.engine.notation.Context;
import org.unitutor.engine.notation.Keyword;
import org.unitutor.engine.notation.Notation;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.notation.Slash;
import org.unitutor.engine.notation.TextLimits;
import org.unitutor.engine.notation.parse.ContextReader;
import org.unitutor.engine.notation.parse.TypeSyntax;
import org.unitutor.engine.notation.shape.Style;
import org.unitutor.engine.notation.text.Markup;
import org.unitutor.engine.notation.text.Quotes;
import org.unitutor.engine.notation.text.SExpressions;
import org.unitutor.engine.notation.text.Source;
import org.unitutor.engine.notation.text.Spellings;
import org.unitutor.engine.notation.text.TextNormaliser;
import org.unitutor.engine.notation.token.Lexer;
import org.unitutor.engine.notation.token.Span;
import org.unitutor.engine.notation.token.Tokens;
import org.unitutor.engine.notation.variables.Declarations;
import org.unitutor.engine.notation.variables.Dialect;
import org.unitutor.engine.notation.variables.NotationGuesser;
import org.unitutor.engine.notation.variables.Vocabulary;
import org.unitutor.engine.term.Var;

/** Terms and substitutions that belong together without being a problem. They are read in one notation. */
public final class LooseTexts {
    private final List<Source> terms = new ArrayList<>();
    private final List<Source> substitutions = new ArrayList<>();

    private boolean slashes;
    private int leaning;
    private Set<Keyword> more = Set.of();
    private Context laws = Context.NONE;

    public LooseTexts term(String field, String text) {
        terms.add(TextNormaliser.of(new Source(field, text)));
        return this;
    }

    public LooseTexts substitution(String field, String text) {
        substitutions.add(TextNormaliser.of(new Source(field, text)));
        return this;
    }

    /** The context may declare theories. */
    public LooseTexts moduloTheories() {
        more = Set.of(Keyword.THEORY);
        return this;
    }

    /** A problem with no equations, which has these texts' notation and variables. */
    public Problem setting(@Nullable Notation notation, String context, TextLimits limits) {
        Declarations declarations = Declarations.read(context, more, limits);
        Map<String, Boolean> declared = declarations.names();
        NotationGuesser guesser = new NotationGuesser(new LinkedHashSet<>(), new HashSet<>());
        List<Tokens> all = new ArrayList<>();
        boolean types = notation == Notation.TYPES;
        for (Source source :
                Stream.concat(terms.stream(), substitutions.stream()).toList()) {
            Tokens tokens = Quotes.read(
                    source,
                    quotes -> notation == Notation.LISP
                            ? Lexer.cut(SExpressions.translate(Markup.expand(source, quotes)), quotes, limits)
                            : Lexer.read(source, quotes, limits));
            boolean term = terms.contains(source);
            all.add(tokens);
            guesser.add(tokens, term ? tokens.all() : bindings(tokens));
            types |= notation == null && TypeSyntax.appearsIn(tokens) && (term || arrowIsNoSign(tokens));
        }
        Style style = Style.of(
                all.get(0),
                notation == Notation.LISP ? Style.Grammar.LISP : types ? Style.Grammar.TYPES : Style.Grammar.TERMS);
        Vocabulary vocabulary =
                notation == null ? guesser.guess(style, declared) : new Vocabulary(notation, false, declared);
        Set<String> names = new HashSet<>(guesser.bare());
        names.addAll(guesser.applied());
        List<Var> variables = guesser.bare().stream()
                .filter(vocabulary::isVariable)
                .map(Var::new)
                .toList();
        for (Tokens tokens : all.subList(terms.size(), all.size())) {
            tokens.places("/").forEach(i -> {
                slashes = true;
                leaning += (isVariable(tokens, i - 1, vocabulary) ? 1 : 0)
                        - (isVariable(tokens, i + 1, vocabulary) ? 1 : 0);
            });
        }
        Dialect dialect = new Dialect(vocabulary, style, limits);
        all.forEach(tokens -> tokens.places(tokens.all())
                .filter(i -> tokens.isOperator(i) || tokens.is(i, Spellings.NOT))
                .forEach(i -> names.add(tokens.text(i))));
        laws = ContextReader.read(declarations, false, dialect, names);
        return new Problem(List.of(), false, new LinkedHashSet<>(variables), Set.of(), names, dialect, List.of());
    }

    /** What the context declares. It is known once {@link #setting} has run. */
    public Context context() {
        return laws;
    }

    /** The direction that the substitutions' slashes take together. It is known once {@link #setting} has run. */
    public Optional<Slash> slash() {
        return slashes ? Optional.of(leaning < 0 ? Slash.TERM_VAR : Slash.VAR_TERM) : Optional.empty();
    }

    private static boolean isVariable(Tokens tokens, int i, Vocabulary vocabulary) {
        return tokens.is(i, Tokens.TokenKind.NAME) && !tokens.is(i + 1, "(") && vocabulary.isVariable(tokens.text(i));
    }

    /** Leaves out a label and ε, which would otherwise count as Greek variables. */
    private static Span bindings(Tokens tokens) {
        Span all = tokens.all();
        Span rest = all.skip(2);
        boolean label = tokens.is(1, "=")
                && (tokens.is(2, "{")
                        || (tokens.is(2, "[") && Notation.loneGreek(tokens.text(0)) && !tokens.is(4, "]")));
        Span body = label || (rest.size() == 1 && tokens.isIn(2, Spellings.NOTHING)) ? rest : all;
        return body.size() == 1 ? body.skip(1) : body;
    }

    private static boolean arrowIsNoSign(Tokens tokens) {
        Span span = bindings(tokens);
        boolean typeVariables = tokens.places(span)
                .anyMatch(i ->
                        tokens.is(i, Tokens.TokenKind.NAME) && tokens.text(i).startsWith("'"));
        return typeVariables || tokens.places(span).anyMatch(i -> tokens.isIn(i, Spellings.BINDS));
    }
}
