package org.unitutor.engine.notation.token;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.notation.Stretch;
import org.unitutor.engine.notation.TextLimits;
import org.unitutor.engine.notation.Unreadable;
import org.unitutor.engine.notation.text.Source;
import org.unitutor.engine.notation.text.TextNormaliser;

/** A text in a programming language, cut into tokens, and a parser's position among them. */
public final class ProgramTokens {
    public enum ProgramTokenKind {
        /** Space or a comment. */
        SKIPPED,
        /** The start of a quotation or a comment that has no end. */
        UNENDED,
        /** A name that starts with a capital. */
        CAPITAL,
        NAME,
        NUMBER,
        QUOTED,
        STRING,
        SIGN,
        PUNCTUATION,
        END
    }

    /** What the tokens of one kind look like. */
    public record Shape(ProgramTokenKind kind, Pattern pattern) {
        public static Shape of(ProgramTokenKind kind, String pattern) {
            return new Shape(kind, Pattern.compile(pattern));
        }
    }

    /** {@code indent} is its column from 0, with a tab stop every eight. */
    public record Token(ProgramTokenKind kind, String text, int from, int indent, boolean startsLine) {
        public int to() {
            return from + text.length();
        }
    }

    /** These parsers recurse, with many frames a level, so they go less deep than the reader of terms. */
    private static final int SHARE_OF_NESTING = 5;

    private static final int TAB = 8;
    private static final int MOST_TOKENS = 200_000;

    private final Source source;
    private final TextLimits limits;
    private final List<Token> tokens = new ArrayList<>();
    private int position;
    private int nesting;

    /**
     * At each place, the first shape that fits makes the token.
     *
     * @throws Unreadable where none does
     */
    public ProgramTokens(String field, String typed, List<Shape> shapes, TextLimits limits) {
        this.limits = limits;
        source = TextNormaliser.ofCode(new Source(field, typed));
        String text = source.text();
        List<Matcher> matchers =
                shapes.stream().map(shape -> shape.pattern.matcher(text)).toList();
        int column = 0;
        boolean startsLine = true;
        for (int at = 0; at < text.length(); ) {
            int fitting = 0;
            while (fitting < shapes.size()
                    && !matchers.get(fitting).region(at, text.length()).lookingAt()) {
                fitting++;
            }
            if (fitting == shapes.size()) {
                throw source.fault(at, "code-character", Character.toString(text.codePointAt(at)));
            }
            Token token =
                    new Token(shapes.get(fitting).kind, matchers.get(fitting).group(), at, column, startsLine);
            if (token.kind != ProgramTokenKind.SKIPPED) {
                add(token);
            }
            startsLine = token.kind == ProgramTokenKind.SKIPPED && (startsLine || token.text.contains("\n"));
            for (; at < token.to(); at++) {
                column = switch (text.charAt(at)) {
                    case '\n' -> 0;
                    case '\t' -> (column / TAB + 1) * TAB;
                    default -> column + 1;
                };
            }
        }
        tokens.add(new Token(
                ProgramTokenKind.END,
                "",
                tokens.isEmpty() ? 0 : tokens.get(tokens.size() - 1).to(),
                0,
                false));
    }

    private void add(Token token) {
        if (token.kind == ProgramTokenKind.UNENDED) {
            throw fault(token, "code-unended", token.text);
        }
        if (tokens.size() == MOST_TOKENS) {
            throw fault(token, "code-length", String.format(Locale.ROOT, "%,d", MOST_TOKENS));
        }
        tokens.add(token);
    }

    /** The text that tokens' positions refer to. */
    public String text() {
        return source.text();
    }

    public List<Token> tokens() {
        return tokens;
    }

    public Token peek() {
        return peek(0);
    }

    /** The token this far from the next. */
    public Token peek(int offset) {
        return tokens.get(Math.max(0, Math.min(position + offset, tokens.size() - 1)));
    }

    public Token next() {
        position++;
        return peek(-1);
    }

    public boolean at(ProgramTokenKind kind) {
        return peek().kind == kind;
    }

    public boolean at(String... texts) {
        return Arrays.asList(texts).contains(peek().text);
    }

    /** Cuts the next token in two, after this many characters. */
    public void split(int length) {
        Token whole = peek();
        tokens.set(
                position,
                new Token(whole.kind, whole.text.substring(0, length), whole.from, whole.indent, whole.startsLine));
        tokens.add(
                position + 1,
                new Token(whole.kind, whole.text.substring(length), whole.from + length, whole.indent + length, false));
    }

    /** Takes the next token if it is one of these. */
    public boolean take(String... texts) {
        boolean there = at(texts);
        position += there ? 1 : 0;
        return there;
    }

    /** Takes the next token, which must be one of these. A fault names the first. */
    public void expect(String... texts) {
        if (!take(texts)) {
            throw expected(Formula.text("“" + texts[0] + "”"));
        }
    }

    /** The fault at the next token, in whose place this should stand. */
    public Unreadable expected(Formula what) {
        return source.fault(
                peek().from,
                at(ProgramTokenKind.END) ? "code-ends" : "code-expected",
                List.of(what, Formula.text(Source.abridge(peek().text))));
    }

    /** Reads something that stands inside something else. */
    public <T> T nested(Supplier<T> reader) {
        if (++nesting > limits.nesting() / SHARE_OF_NESTING) {
            throw fault(peek(), "code-nesting", String.format(Locale.ROOT, "%,d", limits.nesting() / SHARE_OF_NESTING));
        }
        T read = reader.get();
        nesting--;
        return read;
    }

    /** One or more items, with commas between them. */
    public <T> List<T> commas(Supplier<T> item) {
        List<T> items = new ArrayList<>();
        do {
            items.add(nested(item));
        } while (take(","));
        return items;
    }

    public Unreadable fault(Token token, String key, String... args) {
        return source.fault(token.from, key, args);
    }

    /** The stretch between two positions of the text. */
    public Stretch stretch(int from, int to) {
        return new Stretch(source, from, to);
    }
}
