package org.unitutor.engine.notation.text;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.notation.Fault;
import org.unitutor.engine.notation.Position;
import org.unitutor.engine.notation.Unreadable;

/** A text being rewritten, in which every character remembers where it stood in what the user typed. */
public final class Source {
    private static final int LONGEST_QUOTE = 40;

    private final String field;
    private final String typed;
    private final String text;
    private final IntUnaryOperator origin;
    /** The text is a translation that its writer would not recognise. */
    private final boolean translated;

    public Source(String field, String typed) {
        this(field, typed, typed, index -> index, false);
    }

    private Source(String field, String typed, String text, IntUnaryOperator origin, boolean translated) {
        this.translated = translated;
        this.field = field;
        this.typed = typed;
        this.text = text;
        this.origin = origin;
    }

    public String text() {
        return text;
    }

    /** The fault {@code read.<key>} at an index of the text. Its mend is {@code read.<key>.mend}. */
    public Unreadable fault(int index, String key, String... args) {
        return fault(
                index,
                key,
                Arrays.stream(args).map(Source::abridge).map(Formula::text).toList());
    }

    public Unreadable fault(int index, String key, List<Formula> args) {
        Position at = position(index);
        return new Unreadable(new Fault(
                field,
                at.line(),
                at.column(),
                new Message("read." + key, args),
                new Message("read." + key + ".mend", args)));
    }

    /** Where an index of the text stands in what was typed. */
    public Position position(int index) {
        int at = origin.applyAsInt(index);
        int line = 1;
        int lineStart = typed.startsWith("\uFEFF") && at > 0 ? 1 : 0;
        for (int i = 0; i < at; i++) {
            if (typed.charAt(i) == '\n' || (typed.charAt(i) == '\r' && !typed.startsWith("\r\n", i))) {
                line++;
                lineStart = i + 1;
            }
        }
        return new Position(line, typed.codePointCount(lineStart, at) + 1);
    }

    /** What was typed between two indices of the text. */
    public String typed(int from, int to) {
        return typed.substring(origin.applyAsInt(from), origin.applyAsInt(to));
    }

    /** A part of the text, for a message or for reading again. */
    public String quote(int from, int to) {
        return (translated ? typed(from, to) : text.substring(from, to))
                .strip()
                .replace(Latex.BINDER_START, 'λ')
                .replace(Latex.BINDER_END, '.');
    }

    /** This text, which is to be quoted as it was typed. */
    Source translated() {
        return new Source(field, typed, text, origin, true);
    }

    /** The text with each match replaced. */
    public Source replace(Pattern pattern, Function<MatchResult, String> replacement) {
        Replacements rewrite = rewrite();
        pattern.matcher(text)
                .results()
                .forEach(found -> rewrite.replace(found.start(), found.end(), replacement.apply(found)));
        return rewrite.done();
    }

    public static String abridge(String quote) {
        return quote.codePointCount(0, quote.length()) <= LONGEST_QUOTE
                ? quote
                : quote.substring(0, quote.offsetByCodePoints(0, LONGEST_QUOTE)) + "…";
    }

    public Replacements rewrite() {
        return new Replacements();
    }

    /** Replacements, made from left to right. */
    public final class Replacements {
        private final StringBuilder result = new StringBuilder();
        private int[] from = new int[0];
        private int copied;

        public void replace(int start, int end, String replacement) {
            int needed = result.length() + (text.length() - copied) + replacement.length() + 1;
            if (from.length < needed) {
                from = Arrays.copyOf(from, needed + needed / 8);
            }
            for (; copied < start; copied++) {
                from[result.length()] = origin.applyAsInt(copied);
                result.append(text.charAt(copied));
            }
            int at = result.length();
            Arrays.fill(from, at, at + replacement.length() + 1, origin.applyAsInt(start));
            result.append(replacement);
            copied = end;
        }

        public Source done() {
            if (from.length == 0) {
                return Source.this;
            }
            replace(text.length(), text.length(), "");
            int[] origins = from;
            return new Source(field, typed, result.toString(), index -> origins[index], translated);
        }
    }
}
