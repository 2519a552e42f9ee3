package org.unitutor.engine.notation;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/**
 * What a context says about names.
 *
 * @param names for each declared name, whether it is a variable
 * @param sorted some declaration also gave a sort
 */
record Declarations(Map<String, Boolean> names, boolean sorted) {
    private static final Set<String> KEYWORDS = Spellings.words("var vars const consts op ops");
    private static final Set<String> OTHER_METHODS = Spellings.words("sort theory rule term");

    static Declarations read(String context, TextLimits limits) {
        if (context.isEmpty()) {
            return new Declarations(Map.of(), false);
        }
        Tokens tokens = Lexer.read(Tidy.of(new Source("context", context)), Quotes.WARY, limits);
        Map<String, Boolean> names = new HashMap<>();
        boolean variables = false;
        boolean inSort = false;
        boolean sorted = false;
        for (int i = 0; i < tokens.all().to(); i = tokens.after(i)) {
            if (tokens.is(i, ";") || tokens.is(i, ",") || tokens.is(i, Tokens.Kind.FULL_STOP)) {
                continue;
            }
            if (i == 0 || tokens.startsLine(i) || tokens.is(i - 1, ";")) {
                variables = keyword(tokens, i).startsWith("var");
                inSort = false;
            } else if (tokens.is(i, ":") && tokens.isIn(i - 1, KEYWORDS)) {
                inSort = false;
            } else if (inSort || tokens.is(i, ":")) {
                inSort = true;
                sorted = true;
            } else if (!(tokens.is(i, Tokens.Kind.NAME) || (!variables && isSymbol(tokens, i)))) {
                throw tokens.fault(i, "declared-name", tokens.quote(new Span(i, i + 1)));
            } else if (Boolean.valueOf(!variables).equals(names.put(tokens.text(i), variables))) {
                throw tokens.fault(i, "declared-twice", tokens.text(i));
            }
        }
        return new Declarations(names, sorted);
    }

    private static boolean isSymbol(Tokens tokens, int i) {
        return tokens.isWord(i) || tokens.isOperator(i) || tokens.is(i, Tokens.Kind.NUMBER);
    }

    private static String keyword(Tokens tokens, int i) {
        if (!tokens.isIn(i, KEYWORDS)) {
            throw tokens.fault(i, tokens.isIn(i, OTHER_METHODS) ? "declaration-unused" : "declaration", tokens.text(i));
        }
        if (i + 1 == tokens.all().to() || tokens.startsLine(i + 1)) {
            throw tokens.fault(i, "declares-nothing", tokens.text(i));
        }
        return tokens.text(i);
    }
}
