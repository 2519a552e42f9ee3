package org.unitutor.export;

import static java.util.Objects.requireNonNullElse;

import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.unitutor.engine.report.Ids;
import org.unitutor.render.StyledText;

/** Spells any text in the ASCII that pdflatex sets with its basic fonts. What they lack is given by its code point. */
final class LatexEscaper {

    private static final int LONGEST_WORD = 12;

    private static final Map<Integer, String> MATH = table("""
            { \\{  } \\}  < <  > >  | |  \\ \\backslash  ~ \\sim  * \\ast  + +  ^ {}^\\wedge  ≡ \\equiv  ≐ \\doteq  ↦ \\mapsto
            → \\to  ← \\leftarrow  ∪ \\cup  ∅ \\emptyset  ′ {}'  • \\bullet  ∘ \\circ  ⟨ \\langle  ⟩ \\rangle  ⋅ \\cdot  · \\cdot  ⊕ \\oplus
            ∧ \\wedge  ∨ \\vee  ¬ \\neg  ⊥ \\bot  ≠ \\neq  ≤ \\leq  ≥ \\geq  ∈ \\in  ∉ \\notin  ⊆ \\subseteq  × \\times  − -  ∀ \\forall  ∃ \\exists
            ⇒ \\Rightarrow  ⟹ \\Longrightarrow  ≈ \\approx  ∞ \\infty  α \\alpha  β \\beta  γ \\gamma  δ \\delta  ε \\varepsilon  ζ \\zeta  η \\eta
            θ \\theta  ι \\iota  κ \\kappa  λ \\lambda  μ \\mu  ν \\nu  ξ \\xi  ο o  π \\pi  ρ \\rho  ς \\varsigma  σ \\sigma  τ \\tau  υ \\upsilon  φ \\varphi
            χ \\chi  ψ \\psi  ω \\omega  Γ \\Gamma  Δ \\Delta  Θ \\Theta  Λ \\Lambda  Ξ \\Xi  Π \\Pi  Σ \\Sigma  Υ \\Upsilon  Φ \\Phi  Ψ \\Psi  Ω \\Omega""");

    private static final Map<Integer, String> TEXT = table("""
            # \\#  % \\%  & \\&  _ \\_  $ \\texttt{\\symbol{36}}  " \\texttt{"}  ' \\texttt{\\symbol{13}}  ` \\texttt{\\symbol{18}}  [ {[}  ] {]}  - -{}
            … \\dots{}  – --{}  — ---{}  ‘ {`}  ’ {'}  “ {``}  ” {''}  ß \\ss{}  æ \\ae{}  Æ \\AE{}  œ \\oe{}  Œ \\OE{}  ø \\o{}  Ø \\O{}  ł \\l{}  Ł \\L{}  ı \\i{}""");

    private static final Map<Integer, String> ACCENTS = table(
            "\u0300 `  \u0301 '  \u0302 ^  \u0303 ~  \u0304 =  \u0306 u  \u0307 .  \u0308 \"  \u030A r  \u030B H  \u030C v  \u0327 c");

    private LatexEscaper() {}

    static String of(List<StyledText> pieces) {
        return pieces.stream().map(LatexEscaper::piece).collect(Collectors.joining());
    }

    private static String piece(StyledText piece) {
        String text = switch (piece.kind()) {
            case TEXT -> of(piece.text()).replace(" $\\mapsto$ ", "~$\\mapsto$\\brk{} ");
            case VARIABLE -> "\\textit{" + of(piece.text()) + "}";
            case TAG -> "$_{" + piece.text() + "}$";
            case LINE_BREAK -> "\\newline ";
        };
        return piece.mark() == null ? text : "\\" + Ids.of(piece.mark()) + "{" + text + "}";
    }

    /** A long word may be broken anywhere. */
    static String of(String text) {
        StringBuilder out = new StringBuilder();
        int word = 0;
        for (int c :
                Normalizer.normalize(text, Normalizer.Form.NFC).codePoints().toArray()) {
            String spelled = character(c);
            word = spelled.equals(" ") ? 0 : word + (spelled.startsWith("\\missing") ? LONGEST_WORD : 1);
            out.append(word > LONGEST_WORD || (c == '(' && word > 1) ? "\\brk{}" : "")
                    .append(spelled);
        }
        return out.toString();
    }

    private static String character(int c) {
        if (MATH.containsKey(c) || TEXT.containsKey(c)) {
            return MATH.containsKey(c) ? "$" + MATH.get(c) + "$" : TEXT.getOrDefault(c, "");
        }
        if (Character.isWhitespace(c) || Character.isSpaceChar(c)) {
            return " ";
        }
        if (c > ' ' && c <= '~') {
            return Character.toString(c);
        }
        String parts = Normalizer.normalize(Character.toString(c), Normalizer.Form.NFKD);
        String name = requireNonNullElse(Character.getName(c), "");
        if (parts.matches("[-+0-9a-z]") && name.matches(".*(SUB|SUPER)SCRIPT.*")) {
            return (name.contains("SUBSCRIPT") ? "$_{" : "$^{") + parts + "}$";
        }
        if (parts.matches("[A-Za-z].") && ACCENTS.containsKey(parts.codePointAt(1))) {
            return "\\" + ACCENTS.get(parts.codePointAt(1)) + "{"
                    + parts.substring(0, 1).replace("i", "\\i") + "}";
        }
        return "\\missing{%04X}".formatted(c);
    }

    private static Map<Integer, String> table(String pairs) {
        String[] cells = pairs.split("\\s+", -1);
        return IntStream.range(0, cells.length / 2)
                .boxed()
                .collect(Collectors.toUnmodifiableMap(i -> cells[2 * i].codePointAt(0), i -> cells[2 * i + 1]));
    }
}
