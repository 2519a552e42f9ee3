package org.unitutor.engine.notation.text;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Undoes what word processors and PDF viewers do to text. */
public final class TextNormaliser {
    private static final Map<Integer, String> PLAIN = table(
            "",
            "\uFEFF\u200B\u200C\u200D\u200E\u200F\u2060\u2061\u2062\u2063\u00AD\uFE0E\uFE0F",
            "\n",
            "\r\u000B\f\u0085\u2028\u2029",
            "'",
            "‘’‚‛′ʼ´",
            " ",
            "`",
            "''",
            "″",
            "\"",
            "“”„‟",
            "-",
            "−‐‑‒–",
            "*",
            "∗×",
            "⋅",
            "·",
            "•",
            "∙",
            "∘",
            "◦○",
            "/",
            "∕⁄",
            "|",
            "∣",
            "~",
            "∼",
            "(",
            "⟨〈",
            ")",
            "⟩〉",
            "↦",
            "⟼",
            "→",
            "⟶",
            "←",
            "⟵",
            ":=",
            "≔",
            "∅",
            "⌀");

    /** The start of a block of code in Markdown, with its language. */
    private static final Pattern FENCE = Pattern.compile(
            "(?i)```(?:prolog|pl|lisp|scheme|racket|python|haskell|ocaml|text|plaintext|math|latex)(?=\\s*?\n)");

    private TextNormaliser() {}

    public static Source of(Source source) {
        return of(source, false);
    }

    /** In a program, a backtick means something. */
    public static Source ofCode(Source source) {
        return of(source, true);
    }

    private static Source of(Source source, boolean code) {
        String text = source.text();
        Source.Replacements rewrite = source.rewrite();
        Matcher fence = FENCE.matcher(text);
        int i = 0;
        while (i < text.length()) {
            int character = text.codePointAt(i);
            int end = i + Character.charCount(character);
            if (text.startsWith("```", i)
                    && !code
                    && fence.region(i, text.length()).lookingAt()) {
                end = fence.end();
                rewrite.replace(i, end, " ");
            } else if (!code && text.startsWith(" 7→ ", i) && i > 0 && Names.part(text.charAt(i - 1))) {
                // In TeX's fonts the bar of ↦ has the code of a 7.
                end += 2;
                rewrite.replace(i, end, " ↦");
            } else if (character < ' ' || character > '~' || (character == '`' && !code)) {
                // A PDF draws ↦ as a bar followed by an arrow, and both are copied.
                if (text.startsWith("↦→", i) || text.startsWith("\r\n", i)) {
                    rewrite.replace(i, ++end, character == '\r' ? "\n" : "↦");
                } else if (PLAIN.containsKey(character)) {
                    rewrite.replace(i, end, PLAIN.getOrDefault(character, ""));
                } else if (Character.isSpaceChar(character)) {
                    rewrite.replace(i, end, " ");
                } else if (styled(character)) {
                    rewrite.replace(i, end, Normalizer.normalize(text.substring(i, end), Normalizer.Form.NFKC));
                }
            }
            i = end;
        }
        return rewrite.done();
    }

    /** Mathematical italic or bold, full-width, a ligature, or a Greek letter's second shape. */
    private static boolean styled(int character) {
        return (character >= 0x1D400 && character <= 0x1D7FF)
                || (character >= 0xFF01 && character <= 0xFF5E)
                || (character >= 0xFB00 && character <= 0xFB06)
                || "ℎµϵϕϑ".indexOf(character) >= 0;
    }

    private static Map<Integer, String> table(String... rows) {
        Map<Integer, String> table = new HashMap<>();
        for (int i = 0; i < rows.length; i += 2) {
            String plain = rows[i];
            rows[i + 1].codePoints().forEach(character -> table.put(character, plain));
        }
        return Map.copyOf(table);
    }
}
