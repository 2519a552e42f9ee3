package org.unitutor.engine.notation.token;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.unitutor.engine.notation.TextLimits;
import org.unitutor.engine.notation.Unreadable;
import org.unitutor.engine.notation.text.Latex;
import org.unitutor.engine.notation.text.Markup;
import org.unitutor.engine.notation.text.Names;
import org.unitutor.engine.notation.text.Quotes;
import org.unitutor.engine.notation.text.Source;
import org.unitutor.engine.notation.text.Spellings;

/** Cuts tidy text into tokens, and pairs its brackets. */
public final class Lexer {
    private static final String OPENING = "([{";
    private static final String CLOSING = ")]}";
    private static final List<String> ASCII =
            IntStream.range(0, 128).mapToObj(Character::toString).toList();
    /** {@code 1.}, {@code 1)}, {@code (1)}, {@code a)} or {@code (a)}, in front of a term. */
    private static final Pattern LINE_NUMBER = Pattern.compile(
            "(?:[0-9]{1,5}\\.[ \t]|\\(?(?:[0-9]{1,5}|[a-z]|[ivx]{2,4})\\))[ \t]*+(?!and |list\\b)(?=[\\p{L}\\p{N}_'\"?(\\[{]|-[0-9])");

    /** Bullets and numbers that could also be part of a term, so they count only if the first two lines have them. */
    private static final Pattern LIST_START =
            Pattern.compile("\\s*+(?:([-*•]) [^\n]*+\\s++\\1 |1([.:])[^\n]*+\\s++2\\2|a\\. [^\n]*=)");

    private static final Pattern LIST_MARK = Pattern.compile("[-*•] |[0-9]{1,5}[.:](?![0-9])|[a-z]\\. ");
    private static final Pattern QUESTION_VARIABLE = Pattern.compile("(?<!=)\\?\\p{L}");

    private static final Pattern JOINER = Pattern.compile("[與与和及と](?=\\p{IsLatin})");

    private final Source source;
    private final String text;
    private final Quotes quotes;
    private final TextLimits limits;
    private final Tokens tokens;
    private final boolean listed;
    /** Where {@code ?x} is a variable, {@code ?x=?y} does not hold the sign {@code =?}. */
    private final boolean questionVariables;

    private final Deque<Integer> open = new ArrayDeque<>();
    private int at;
    private int anonymous;
    private boolean afterSpace;
    private boolean afterBreak = true;

    private Lexer(Source source, Quotes quotes, TextLimits limits) {
        this.source = source;
        this.quotes = quotes;
        this.limits = limits;
        text = source.text();
        tokens = new Tokens(source);
        listed = LIST_START.matcher(text).lookingAt();
        questionVariables =
                text.contains("=?") && QUESTION_VARIABLE.matcher(text).find();
    }

    public static Tokens read(Source tidy, Quotes quotes, TextLimits limits) {
        return cut(Markup.expand(tidy, quotes), quotes, limits);
    }

    /** The same for a text whose markup has been expanded. */
    public static Tokens cut(Source expanded, Quotes quotes, TextLimits limits) {
        Lexer lexer = new Lexer(expanded, quotes, limits);
        while (lexer.at < lexer.text.length()) {
            lexer.next();
        }
        if (!lexer.open.isEmpty()) {
            throw lexer.unclosed();
        }
        return lexer.tokens;
    }

    private void next() {
        char first = text.charAt(at);
        if (Character.isWhitespace(first)) {
            afterSpace = true;
            afterBreak |= first == '\n';
            at++;
        } else if (first == '%' && (afterBreak || tokens.is(tokens.size() - 1, Tokens.TokenKind.FULL_STOP))) {
            int end = text.indexOf('\n', at);
            at = end < 0 ? text.length() : end;
        } else if (afterBreak && skipLineNumber()) {
            afterSpace = true;
        } else if (first == ',') {
            add(Tokens.TokenKind.SIGN, ",", at + 1);
        } else if (first == Latex.BINDER_START && text.indexOf(Latex.BINDER_END, at) > at + 1) {
            int end = text.indexOf(Latex.BINDER_END, at);
            add(
                    Tokens.TokenKind.BINDER,
                    Arrays.stream(text.substring(at + 1, end).split(" +", -1))
                            .map(Names::canonical)
                            .collect(Collectors.joining(" ")),
                    end + 1);
        } else if (Names.startsAt(text, at)) {
            name(joinerEnd().orElse(Names.primedEnd(text, at)));
        } else if (digit(at)) {
            number();
        } else if (first == '\'' || first == '"') {
            quoted();
        } else if (first == '?' && Names.startsAt(text, at + 1)) {
            name(Names.primedEnd(text, at + 1));
        } else if (OPENING.indexOf(first) >= 0) {
            if (open.size() == limits.nesting()) {
                throw source.fault(at, "nesting", String.format(Locale.ROOT, "%,d", limits.nesting()));
            }
            open.push(add(Tokens.TokenKind.OPEN, ASCII.get(first), at + 1));
        } else if (CLOSING.indexOf(first) >= 0) {
            close(first);
        } else if (first == '.' && (at + 1 == text.length() || " \t\n}".indexOf(text.charAt(at + 1)) >= 0)) {
            add(Tokens.TokenKind.FULL_STOP, ".", at + 1);
        } else {
            sign();
        }
    }

    private boolean skipLineNumber() {
        boolean outsideTerms = open.isEmpty() || tokens.is(open.element(), "{");
        Matcher number = LINE_NUMBER.matcher(text).region(at, text.length());
        if (outsideTerms
                && (number.lookingAt()
                        || (listed && number.usePattern(LIST_MARK).lookingAt()))) {
            at = number.end();
            return true;
        }
        return false;
    }

    /** Chinese and Japanese leave no spaces round the word between two terms, as in {@code P(x)與P(a)}. */
    private OptionalInt joinerEnd() {
        if (text.charAt(at) <= '~' || !tokens.endsTerm(tokens.size() - 1) || afterBreak) {
            return OptionalInt.empty();
        }
        Matcher joiner = JOINER.matcher(text).region(at, text.length());
        return joiner.lookingAt() && (open.isEmpty() || tokens.is(open.element(), "{"))
                ? OptionalInt.of(joiner.end())
                : OptionalInt.empty();
    }

    private void name(int end) {
        add(Tokens.TokenKind.NAME, Names.canonical(text.substring(at, end)), end);
    }

    private void number() {
        int end = digitsEnd(at);
        if (text.startsWith(".", end) && digit(end + 1)) {
            end = digitsEnd(end + 1);
        }
        add(Tokens.TokenKind.NUMBER, Names.number(text.substring(at, end)), end);
    }

    private void quoted() {
        int end = quotes.atomEnd(text, at);
        if (end > 0) {
            String name = Quotes.unquote(text, at, end);
            add(Tokens.TokenKind.ATOM, Names.plain(name) ? Names.canonical(name) : name, end);
        } else if (text.charAt(at) == '\'' && Names.startsAt(text, at + 1)) {
            name(Names.end(text, at + 1));
        } else {
            throw source.fault(at, "quote", text.substring(at, at + 1));
        }
    }

    private void close(char bracket) {
        if (open.isEmpty()) {
            throw source.fault(at, "unopened", String.valueOf(bracket));
        }
        if (!closerOfInnermost().equals(ASCII.get(bracket))) {
            throw source.fault(
                    at, "mismatched", String.valueOf(bracket), tokens.text(open.element()), closerOfInnermost());
        }
        tokens.pair(open.pop(), add(Tokens.TokenKind.CLOSE, ASCII.get(bracket), at + 1));
    }

    private Unreadable unclosed() {
        return tokens.fault(open.element(), "unclosed", tokens.text(open.element()), closerOfInnermost());
    }

    private String closerOfInnermost() {
        return ASCII.get(CLOSING.charAt(OPENING.indexOf(tokens.text(open.element()))));
    }

    private void sign() {
        String sign = Character.toString(text.codePointAt(at));
        if (!(questionVariables && text.startsWith("=?", at) && Names.startsAt(text, at + 2))) {
            for (String longer : Spellings.LONG_SIGNS) {
                if (text.startsWith(longer, at)) {
                    sign = longer;
                    break;
                }
            }
        }
        add(Tokens.TokenKind.SIGN, Spellings.SAME_SIGN.getOrDefault(sign, sign), at + sign.length());
    }

    private int add(Tokens.TokenKind kind, String spelling, int end) {
        int index = tokens.add(kind, spelling, at, afterSpace, afterBreak);
        anonymous += spelling.equals("_") ? 1 : 0;
        if (tokens.spellings().size() + anonymous > limits.names()) {
            throw source.fault(at, "names", String.format(Locale.ROOT, "%,d", limits.names()));
        }
        afterSpace = false;
        afterBreak = false;
        at = end;
        return index;
    }

    private boolean digit(int index) {
        return index < text.length() && text.charAt(index) >= '0' && text.charAt(index) <= '9';
    }

    private int digitsEnd(int start) {
        int end = start;
        while (digit(end)) {
            end++;
        }
        return end;
    }
}
