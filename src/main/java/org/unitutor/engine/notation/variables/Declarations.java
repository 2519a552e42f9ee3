package org.unitutor.engine.notation.variables;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.unitutor.engine.notation.Keyword;
import org.unitutor.engine.notation.TextLimits;
import org.unitutor.engine.notation.text.Quotes;
import org.unitutor.engine.notation.text.Source;
import org.unitutor.engine.notation.text.TextNormaliser;
import org.unitutor.engine.notation.token.Lexer;
import org.unitutor.engine.notation.token.Span;
import org.unitutor.engine.notation.token.Tokens;

/** The lines of a context, and what they say about names. That must be known before any term can be read. */
public final class Declarations {
    /**
     * One declaration, without its keyword.
     *
     * @param names the places of the names that it starts with
     * @param rest what follows the colon after them, or the whole of a line that starts with no names
     */
    public record ContextLine(Keyword keyword, List<Integer> names, Span rest) {}

    private static final Set<Keyword> NAMING = EnumSet.of(Keyword.VAR, Keyword.OP, Keyword.THEORY);

    private final Tokens tokens;
    private final List<ContextLine> lines = new ArrayList<>();
    private final Map<String, Boolean> names = new HashMap<>();

    private Declarations(Tokens tokens) {
        this.tokens = tokens;
    }

    /** {@code more} are the keywords that the method takes besides {@code var} and {@code const}. */
    public static Declarations read(String context, Set<Keyword> more, TextLimits limits) {
        Source tidy = TextNormaliser.of(new Source("context", context));
        Tokens tokens = Quotes.read(tidy, quotes -> Lexer.read(tidy, quotes, limits));
        Declarations declarations = new Declarations(tokens);
        int end = tokens.all().to();
        int start = 0;
        for (int i = 0; i <= end; i = i < end ? tokens.after(i) : i + 1) {
            if (i == end || tokens.is(i, ";") || tokens.startsLine(i)) {
                declarations.line(new Span(start, i), more);
                start = tokens.is(i, ";") ? i + 1 : i;
            }
        }
        return declarations;
    }

    private void line(Span written, Set<Keyword> more) {
        int first = written.from();
        int end = written.to();
        while (end > first && (tokens.is(end - 1, Tokens.TokenKind.FULL_STOP) || tokens.is(end - 1, ","))) {
            end--;
        }
        if (end <= first) {
            return;
        }
        Keyword keyword =
                Keyword.at(tokens, first).orElseThrow(() -> tokens.fault(first, "declaration", tokens.text(first)));
        if (keyword != Keyword.VAR && keyword != Keyword.OP && !more.contains(keyword)) {
            throw tokens.fault(first, keyword.unused());
        }
        Span body = new Span(first + (tokens.is(first + 1, ":") && !tokens.is(first + 2, ":") ? 2 : 1), end);
        if (body.isEmpty()) {
            throw tokens.fault(first, "declares-nothing", tokens.text(first));
        }
        for (Span part : keyword == Keyword.VAR ? typings(body) : List.of(body)) {
            lines.add(NAMING.contains(keyword) ? naming(keyword, part) : new ContextLine(keyword, List.of(), part));
        }
    }

    /** The parts of {@code x : dog, y z : cat}. */
    private List<Span> typings(Span body) {
        return body.cut(tokens.find(
                body,
                i -> tokens.is(i, ",")
                        && i > body.from() + 2
                        && (tokens.is(sortStart(i) - 1, ":") || tokens.is(i - 2, "->"))));
    }

    private int sortStart(int end) {
        return tokens.is(end - 1, ")") ? tokens.partner(end - 1) - 1 : end - 1;
    }

    private ContextLine naming(Keyword keyword, Span body) {
        boolean variables = keyword == Keyword.VAR;
        List<Integer> places = new ArrayList<>();
        int i = body.from();
        for (; i < body.to() && (i == body.from() || !tokens.is(i, ":")); i = tokens.after(i)) {
            // An operator may be written with its places, as in _+_.
            if (tokens.is(i, ",") || (!variables && tokens.is(i, "_"))) {
                continue;
            }
            if (!(tokens.is(i, Tokens.TokenKind.NAME) || (!variables && isSymbol(tokens, i)))) {
                throw tokens.fault(i, "declared-name", tokens.quote(new Span(i, i + 1)));
            }
            declare(i, variables);
            places.add(i);
        }
        Span rest = new Span(Math.min(i + 1, body.to()), body.to());
        if (keyword == Keyword.THEORY) {
            tokens.places(rest)
                    .filter(at -> tokens.is(at, Tokens.TokenKind.NAME) && tokens.is(at - 1, "("))
                    .forEach(at -> declare(at, false));
        }
        return new ContextLine(keyword, places, rest);
    }

    private void declare(int place, boolean variable) {
        if (Boolean.valueOf(!variable).equals(names.put(tokens.text(place), variable))) {
            throw tokens.fault(place, "declared-twice", tokens.text(place));
        }
    }

    public static boolean isSymbol(Tokens tokens, int i) {
        return tokens.isWord(i)
                || tokens.isOperator(i)
                || tokens.is(i, Tokens.TokenKind.NUMBER)
                || tokens.is(i, Tokens.TokenKind.FULL_STOP)
                || (tokens.is(i, "[") && tokens.is(i + 1, "]"));
    }

    public Tokens tokens() {
        return tokens;
    }

    public List<ContextLine> lines() {
        return lines;
    }

    /** For each declared name, whether it is a variable. */
    public Map<String, Boolean> names() {
        return names;
    }

    /** The names whose declarations say more than whether they are variables. */
    public Set<String> described() {
        return lines.stream()
                .filter(line -> !line.rest.isEmpty())
                .flatMap(line -> line.names.stream())
                .map(tokens::text)
                .collect(Collectors.toSet());
    }

    /** Whether some name is given a sort. */
    public boolean sorted() {
        return lines.stream()
                .anyMatch(line -> line.keyword != Keyword.THEORY && !line.names.isEmpty() && !line.rest.isEmpty());
    }
}
