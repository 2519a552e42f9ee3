package org.unitutor.engine.notation.token;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.unitutor.engine.notation.Unreadable;
import org.unitutor.engine.notation.text.Source;
import org.unitutor.engine.notation.text.Spellings;

/** A text's tokens, in parallel arrays because there may be millions. Brackets are balanced and know their partners. */
public final class Tokens {
    public enum TokenKind {
        NAME,
        ATOM,
        NUMBER,
        /** The start of a lambda term. Its text is the names that it binds. */
        BINDER,
        OPEN,
        CLOSE,
        SIGN,
        FULL_STOP
    }

    private final Source source;
    private final Map<String, String> spellings = new HashMap<>();
    private TokenKind[] kinds;
    private String[] texts;
    private int[] starts;
    private int[] partners;
    private final BitSet spaced = new BitSet();
    private final BitSet startsLine = new BitSet();
    private int size;

    Tokens(Source source) {
        this.source = source;
        int most = source.text().length() / 2 + 1;
        kinds = new TokenKind[most];
        texts = new String[most];
        starts = new int[most];
        partners = new int[most];
    }

    public int add(TokenKind kind, String text, int start, boolean afterSpace, boolean afterBreak) {
        if (size == kinds.length) {
            int most = source.text().length();
            kinds = Arrays.copyOf(kinds, most);
            texts = Arrays.copyOf(texts, most);
            starts = Arrays.copyOf(starts, most);
            partners = Arrays.copyOf(partners, most);
        }
        kinds[size] = kind;
        texts[size] = spellings.computeIfAbsent(text, same -> same);
        starts[size] = start;
        partners[size] = size;
        if (afterSpace) {
            spaced.set(size);
        }
        if (afterBreak) {
            startsLine.set(size);
        }
        return size++;
    }

    public int size() {
        return size;
    }

    /** The different texts of the tokens. */
    public Set<String> spellings() {
        return spellings.keySet();
    }

    void pair(int open, int close) {
        partners[open] = close;
        partners[close] = open;
    }

    /** Everything but the full stops at the end. */
    public Span all() {
        int end = size;
        while (is(end - 1, TokenKind.FULL_STOP)) {
            end--;
        }
        return new Span(0, end);
    }

    public boolean is(int index, TokenKind kind) {
        return index >= 0 && index < size && kinds[index] == kind;
    }

    /** Whether the token is this sign, bracket or word, and not a quoted atom that looks like it. */
    public boolean is(int index, String text) {
        return unquoted(index).equals(text);
    }

    public boolean isIn(int index, Collection<String> table) {
        return table.contains(unquoted(index));
    }

    private String unquoted(int index) {
        return index < 0
                        || index >= size
                        || kinds[index] == TokenKind.ATOM
                        || kinds[index] == TokenKind.FULL_STOP
                        || kinds[index] == TokenKind.BINDER
                ? ""
                : texts[index];
    }

    public String text(int index) {
        return texts[index];
    }

    /** The bracket that matches this one. Any other token is its own partner. */
    public int partner(int index) {
        return partners[index];
    }

    /** The index after this token, or after the whole group that it opens. */
    public int after(int index) {
        return partners[index] + 1;
    }

    public boolean spaced(int index) {
        return spaced.get(index);
    }

    public boolean startsLine(int index) {
        return startsLine.get(index);
    }

    public boolean afterBlankLine(int index) {
        return index > 0
                && startsLine(index)
                && source.text()
                                .substring(start(index - 1), start(index))
                                .chars()
                                .filter(c -> c == '\n')
                                .count()
                        > 1;
    }

    public boolean isWord(int index) {
        return is(index, TokenKind.NAME) || is(index, TokenKind.ATOM);
    }

    public boolean startsTerm(int index) {
        return isWord(index)
                || is(index, TokenKind.NUMBER)
                || is(index, TokenKind.OPEN)
                || is(index, TokenKind.BINDER)
                || is(index, Spellings.NOT);
    }

    public boolean endsTerm(int index) {
        return isWord(index) || is(index, TokenKind.NUMBER) || is(index, TokenKind.CLOSE);
    }

    /** Whether this bracket follows a name with no space between, as in {@code f(a)} and {@code List[a]}. */
    public boolean opensArguments(int index) {
        return (is(index, "(") || (is(index, "[") && !is(index + 1, "]"))) && isWord(index - 1) && !spaced(index);
    }

    public boolean isOperator(int index) {
        return is(index, TokenKind.SIGN) && Operator.exists(texts[index]);
    }

    /** Whether the span is one bracketed group. */
    public boolean isGroup(Span span) {
        return !span.isEmpty() && is(span.from(), TokenKind.OPEN) && after(span.from()) == span.to();
    }

    /** The places outside all brackets of the span where the test holds. */
    public List<Integer> find(Span span, IntPredicate test) {
        List<Integer> places = new ArrayList<>();
        for (int i = span.from(); i < span.to(); i = after(i)) {
            if (test.test(i)) {
                places.add(i);
            }
        }
        return places;
    }

    /** Every place in the span, at any depth. */
    public IntStream places(Span span) {
        return IntStream.range(span.from(), span.to());
    }

    /** Every place of these signs, brackets or words. A text that has none of them is not searched. */
    public IntStream places(Collection<String> table) {
        return table.stream().anyMatch(spellings::containsKey)
                ? places(all()).filter(i -> isIn(i, table))
                : IntStream.empty();
    }

    public IntStream places(String text) {
        return places(List.of(text));
    }

    public boolean has(String text) {
        return places(text).findAny().isPresent();
    }

    /** The two halves of {@code (s, t)}, or nothing if the span is no pair. */
    public List<Span> halves(Span span) {
        List<Span> parts = isGroup(span) && is(span.from(), "(")
                ? span.inside().cut(find(span.inside(), i -> is(i, ",")))
                : List.of();
        return parts.size() == 2 ? parts : List.of();
    }

    /** The span as it was written. */
    public String quote(Span span) {
        return source.quote(start(span.from()), start(span.to()));
    }

    /** The span as it was typed, before any markup was expanded. */
    public String typed(Span span) {
        return source.typed(start(span.from()), start(span.to()));
    }

    /** The text with each of these spans, which do not overlap, replaced. */
    public Source replace(Map<Span, String> replacements) {
        Source.Replacements rewrite = source.rewrite();
        replacements.entrySet().stream()
                .sorted(Comparator.comparingInt(
                                (Map.Entry<Span, String> edit) -> edit.getKey().from())
                        .thenComparingInt(edit -> edit.getKey().to()))
                .forEach(edit -> rewrite.replace(
                        start(edit.getKey().from()), start(edit.getKey().to()), edit.getValue()));
        return rewrite.done();
    }

    public Unreadable fault(int index, String key, String... args) {
        return source.fault(start(index), key, args);
    }

    private int start(int index) {
        return index < size ? starts[index] : source.text().stripTrailing().length();
    }
}
