package org.unitutor.engine.notation.text;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns pasted LaTeX into the characters that it would print. Quoted atoms are left alone. */
public final class Latex {
    private static final Map<String, String> SYMBOLS = Spellings.pairs("""
            equiv ≡  doteq ≐  approx ≈  sim ~  mapsto ↦  longmapsto ↦  to →  rightarrow →  longrightarrow →
            leftarrow ←  gets ←  coloneqq :=  circ ∘  bullet •  cdot ⋅  times *  ast *  oplus ⊕  wedge ∧  land ∧
            emptyset ∅  varnothing ∅  bot ⊥  mid |  vert |  colon :  prime '  langle (  rangle )  neq ≠  ne ≠
            lbrace {  rbrace }  lbrack [  rbrack ]  { {  } }  _ _  & &  | |  neg ¬  lnot ¬
            cup ∪  varepsilon ε  varphi φ  vartheta θ  implies =>  Rightarrow =>  Longrightarrow =>  longleftarrow ←
            leftrightarrow ↔  = ≠  lparen (  rparen )  ldots …  dots …  top ⊤  therefore ∴  because ∵  checkmark ✓""");
    private static final Pattern SPACING = Pattern.compile(
            "[ ,;:!()\\[\\]\n]|q?quad|left|right|middle|[bB]igg?[lrm]?|displaystyle|textstyle|rm|tt|it|bf|sf|nonumber");
    /** Other commands round a group only choose a font. Without these, two different terms would be read as one. */
    private static final Pattern MEANINGFUL = Pattern.compile(
            "(?:wide)?(?:bar|hat|tilde|check)|vec|d*dot|acute|grave|breve|mathring|over[a-z]+|sqrt|[dt]?frac");

    private static final Pattern MACRO = Pattern.compile("\\\\([a-zA-Z]++|(?s:.))");
    private static final Pattern ARGUMENT = Pattern.compile(" *+\\{");
    private static final Pattern BRACED_NAME =
            Pattern.compile("\\{ *+(?:\\\\(?:rm|tt|it|bf|sf) ++)?\\\\?[\\p{L}\\p{N}_'?]++ *+}");
    private static final String SIGN = "=|[≡≐↦→]|\\\\(?:equiv|doteq|mapsto|to|stackrel|overset)";
    /** Whole phrases, which are tried before single macros. */
    private static final List<Map.Entry<Pattern, String>> PHRASES = List.of(
            phrase("\\\\(?:stackrel|overset) *+\\{[?.]} *+(?:\\{=}|=)", "="),
            phrase("(?<==)\\^\\{\\?}", ""),
            phrase("\\^(?:\\\\prime|\\{\\\\prime})", "'"),
            phrase("\\\\(?:begin\\{array}\\{[a-z|]*+}|(?:begin|end|hspace)\\{[^{}]{0,40}})", " "),
            phrase("\\\\\\\\(?:\\[[0-9.]++(?:pt|ex|em|mm)])?(?: *+&)?", "\n"),
            phrase("\\$", " "),
            phrase("(?<=\\S)\\\\/(?=\\S)", "/"),
            phrase("/\\\\(?![a-zA-Z{])", "∧"),
            phrase("(?<=})~(?=\\\\)", " "),
            phrase("\\\\math(?:sf|it|rm|tt|bf) ++(?!\\{)", " "),
            phrase("(?<=[,;] {0,4})~++", " "),
            phrase("[~&](?= *+(?:" + SIGN + "|\\\\}))", " "),
            phrase("(?<=(?:" + SIGN + "|\\\\\\{) {0,4})[~&]", " "));

    /** What stands round the names of a binder, once it is known to be one. */
    public static final char BINDER_START = '\uE000';

    public static final char BINDER_END = '\uE001';

    private static final Pattern BINDER = Pattern.compile(
            "(?:λ|\\\\lambda(?![a-zA-Z])|\\\\(?=(?<first>[\\p{L}_][a-zA-Z]*+)))(?<names>(?: |\\\\[,; ]){0,4}[\\p{L}_][\\p{L}\\p{N}\\p{M}_' ,]{0,400}+)(?<end>\\.|->|→|:(?!=))(?=\\s*+[^\\s})\\]$])");

    private final Source source;
    private final String text;
    private final Source.Replacements rewrite;
    /** For each open brace, whether it only groups and so prints nothing. */
    private final Deque<Boolean> invisible = new ArrayDeque<>();

    private int binderEnd;

    private Latex(Source source) {
        this.source = source;
        text = source.text();
        rewrite = source.rewrite();
    }

    static Source of(Source source, Quotes quotes) {
        Latex latex = new Latex(source);
        String text = source.text();
        int i = 0;
        while (i < text.length()) {
            i = switch (text.charAt(i)) {
                case '\'', '"' -> Math.max(i + 1, quotes.atomEnd(text, i));
                case '\\' -> latex.binder(i) ? latex.binderEnd : latex.command(i);
                case 'λ' -> latex.binder(i) ? latex.binderEnd : i + 1;
                case '$', '~', '&', '^', '/' -> latex.command(i);
                case '{' -> latex.open(i, i + 1, latex.match(BRACED_NAME, i).lookingAt());
                case '}' -> latex.close(i);
                default -> i + 1;
            };
        }
        return latex.rewrite.done();
    }

    /** Marks {@code \x y.} or {@code λx y.} if that is what stands here, and no macro or name that starts like it. */
    private boolean binder(int at) {
        Matcher found = match(BINDER, at);
        if (!found.lookingAt() || (text.charAt(at) == 'λ' && at > 0 && Names.part(text.charAt(at - 1)))) {
            return false;
        }
        String first = found.group("first");
        boolean macro = first != null
                && (SYMBOLS.containsKey(first)
                        || Spellings.greek(first) != null
                        || SPACING.matcher(first).matches());
        if (macro || (first == null && !found.group("end").equals("."))) {
            return false;
        }
        if (found.group("end").equals(":")) {
            throw source.fault(found.start("end"), "binder-type");
        }
        binderEnd = replace(
                at,
                found.end(),
                BINDER_START + found.group("names").replaceAll("[\\\\,;]", " ").strip() + BINDER_END);
        return true;
    }

    private int command(int at) {
        for (Map.Entry<Pattern, String> phrase : PHRASES) {
            Matcher found = match(phrase.getKey(), at);
            if (found.lookingAt()) {
                return replace(at, found.end(), phrase.getValue());
            }
        }
        Matcher macro = match(MACRO, at);
        if (!macro.lookingAt()) {
            return at + 1;
        }
        String name = macro.group(1);
        String symbol = SYMBOLS.getOrDefault(name, Spellings.greek(name));
        if (symbol != null || SPACING.matcher(name).matches()) {
            return replace(at, macro.end(), requireNonNullElse(symbol, " "));
        }
        Matcher argument = match(ARGUMENT, macro.end());
        if (!argument.lookingAt() || MEANINGFUL.matcher(name).matches()) {
            throw source.fault(at, "macro", macro.group());
        }
        return open(at, argument.end(), true);
    }

    private int open(int start, int end, boolean groups) {
        invisible.push(groups);
        return groups ? replace(start, end, gap(start - 1)) : end;
    }

    private int close(int at) {
        return !invisible.isEmpty() && invisible.pop() ? replace(at, at + 1, gap(at + 1)) : at + 1;
    }

    /** A brace that goes must not join two names, though it may join a name to its subscript. */
    private String gap(int neighbour) {
        boolean inside = neighbour >= 0 && neighbour < text.length();
        return inside && (Character.isLetterOrDigit(text.charAt(neighbour)) || text.charAt(neighbour) == '{')
                ? " "
                : "";
    }

    private int replace(int start, int end, String replacement) {
        rewrite.replace(start, end, replacement);
        return end;
    }

    private Matcher match(Pattern pattern, int at) {
        return pattern.matcher(text).region(at, text.length()).useTransparentBounds(true);
    }

    private static Map.Entry<Pattern, String> phrase(String pattern, String printed) {
        return Map.entry(Pattern.compile(pattern), printed);
    }
}
