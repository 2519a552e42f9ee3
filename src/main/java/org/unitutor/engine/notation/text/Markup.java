package org.unitutor.engine.notation.text;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Takes off what Markdown and HTML put round a formula, and spells out angle brackets. Quoted atoms are left alone. */
public final class Markup {
    private static final Pattern BOLD =
            Pattern.compile("(?<![^\\s(\\[{,:=$])\\*\\*(?=[^\\s*])[^\n]{1,2000}?(?<=[^\\s*])\\*\\*(?![\\p{L}\\p{N}])");
    private static final Pattern SUBSCRIPT = Pattern.compile("<sub>(\\w{1,9})</sub>");
    private static final Pattern ANGLES =
            Pattern.compile("<(?=[\\p{L}'?(\\[_])(?:[\\p{L}\\p{N}'?_, ()\\[\\]<]|->|>){1,400}+");

    private final String text;
    private final Source.Replacements rewrite;
    /** What the marks that have been opened end in, by its place. */
    private final Map<Integer, String> closing = new HashMap<>();

    private Markup(Source source) {
        text = source.text();
        rewrite = source.rewrite();
    }

    /** The text with neither markup nor LaTeX in it. */
    public static Source expand(Source tidy, Quotes quotes) {
        Markup markup = new Markup(tidy);
        int i = 0;
        while (i < markup.text.length()) {
            i = switch (markup.text.charAt(i)) {
                case '\'', '"' -> Math.max(i + 1, quotes.atomEnd(markup.text, i));
                case '、' -> markup.replace(i, 1, ",");
                case '。' -> markup.replace(i, 1, ". ");
                case '*' -> markup.bold(i);
                case '<' -> markup.angle(i);
                case '>' ->
                    markup.closing.containsKey(i) ? markup.replace(i, 1, markup.closing.getOrDefault(i, "")) : i + 1;
                default -> i + 1;
            };
        }
        return Latex.of(markup.rewrite.done(), quotes);
    }

    private int bold(int at) {
        if (closing.containsKey(at)) {
            return replace(at, 2, "");
        }
        Matcher bold = text.startsWith("**", at) ? match(BOLD, at) : null;
        if (bold == null || !bold.lookingAt()) {
            return at + 1;
        }
        closing.put(bold.end() - 2, "");
        return replace(at, 2, "");
    }

    /** {@code List<int>} becomes {@code List[int]}, and the pair {@code <s, t>} becomes {@code (s, t)}. */
    private int angle(int at) {
        Matcher found = match(SUBSCRIPT, at);
        if (found.lookingAt()) {
            return replace(at, found.end() - at, "_" + found.group(1));
        }
        int end = found.usePattern(ANGLES).lookingAt() ? found.end() : at;
        int depth = 0;
        for (int i = at; i < end; i++) {
            depth += text.charAt(i) == '<' ? 1 : text.charAt(i) == '>' && text.charAt(i - 1) != '-' ? -1 : 0;
            if (depth == 0) {
                boolean applied = at > 0 && Names.part(text.charAt(at - 1));
                closing.put(i, applied ? "]" : ")");
                return replace(at, 1, applied ? "[" : "(");
            }
        }
        return at + 1;
    }

    private Matcher match(Pattern pattern, int at) {
        return pattern.matcher(text).region(at, text.length()).useTransparentBounds(true);
    }

    private int replace(int at, int length, String replacement) {
        rewrite.replace(at, at + length, replacement);
        return at + length;
    }
}
