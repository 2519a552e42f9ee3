package org.unitutor.engine.notation.working;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.notation.Unreadable;
import org.unitutor.engine.notation.text.Quotes;
import org.unitutor.engine.notation.text.Source;
import org.unitutor.engine.notation.text.Spellings;
import org.unitutor.engine.notation.text.TextNormaliser;
import org.unitutor.engine.notation.variables.Dialect;

/** Cuts a pasted derivation into lines, and takes off their markup. A line goes on while a bracket is open, or after a comma. */
final class WorkingLines {

    private static final int LONGEST_LINE = 10_000;

    private static final String BRACED = "\\{((?:[^{}]|\\{[^{}]{0,80}}){0,80})}";
    private static final String LATEX_ARROW = "\\\\(?:[Ll]ong[Rr]ightarrow|[Rr]ightarrow|implies|to)(?![a-zA-Z])";

    /** The ways to write a rule's name on an arrow. The last group that takes part is the name. */
    private static final List<Pattern> NAMED_ARROWS = Stream.of(
                    "\\\\x(?:[Rr]ightarrow|[Ll]ongrightarrow) *+" + BRACED,
                    "\\\\(?:stackrel|overset|underset) *+" + BRACED + " *+\\{? *+" + LATEX_ARROW + " *+}?",
                    "(?:=>|[⇒⟹→⇝]|" + LATEX_ARROW + ")[_^](?:" + BRACED + "|(\\p{L}[\\p{L}-]{0,30}+))",
                    "(?<![^\\s}])(?:==?|--?)(?:\\[([^\\[\\]]{2,60})]|\\((\\p{L}[\\p{L} -]{1,30})\\)|(\\p{L}{3,30}))(?:==?|--?)>(?= *+[{∅⊥(]| *+fail)")
            .map(Pattern::compile)
            .toList();

    private static final Pattern OTHER_ARROWS =
            Pattern.compile("\\\\(?:leadsto|rightsquigarrow|vdash|iff|(?:Left|Longleft)rightarrow)(?![a-zA-Z])");

    private static final Pattern LAYOUT = Pattern.compile(
            "\\\\(?:begin\\{tabular}\\{[a-z|]*+}|(?:hline|item|hfill|toprule|midrule|bottomrule|notag)(?![a-zA-Z])|label\\{[^{}]{0,40}})");

    /** Other ways to write a brace, a comma between equations, and a table's column. */
    private static final List<Map.Entry<Pattern, String>> SIGNS = List.of(
            Map.entry(Pattern.compile("\\\\begin\\{cases}"), "\\{"),
            Map.entry(Pattern.compile("\\\\end\\{cases}|\\\\right\\."), "\\}"),
            Map.entry(Pattern.compile("<br ?/?>"), ", "),
            Map.entry(Pattern.compile("[│┃]"), "|"),
            Map.entry(Pattern.compile("[─-╿]"), " "),
            Map.entry(Pattern.compile("⊎|\\\\uplus"), "∪"));

    /** No line that goes on from the last starts like this. */
    private static final Pattern NEW_STATE = Pattern.compile("\\s*+(?:&? *+(?:==?>|[⇒⟹⇝])|\\(?[0-9]++[.)] )");

    private static final Pattern OPEN_END = Pattern.compile("[,=≡≐]\\s*+\\z");

    private final List<String> typed;
    private final Problem problem;
    private int next;

    WorkingLines(String working, Problem problem) {
        typed = working.lines().toList();
        this.problem = problem;
    }

    boolean hasNext() {
        while (next < typed.size() && typed.get(next).isBlank()) {
            next++;
        }
        return next < typed.size();
    }

    /**
     * The next line, with any that go on from it.
     *
     * @throws Unreadable if its markup cannot be read
     */
    Passage next() {
        int first = next;
        next = end(first);
        String text = String.join("\n", typed.subList(first, next));
        Source raw = new Source(Passage.FIELD, text);
        Passage whole = new Passage(raw, first + 1, 0, text.length());
        if (text.length() > LONGEST_LINE) {
            throw whole.fault("working-line-too-long");
        }
        try {
            Source tidy = plainSigns(TextNormaliser.of(raw));
            Source expanded =
                    Quotes.read(tidy, quotes -> Dialect.expand(tidy, quotes, problem.mentions(Spellings.NOT)));
            return new Passage(expanded, first + 1, 0, expanded.text().length());
        } catch (Unreadable unreadable) {
            throw new Unreadable(whole.locate(unreadable.fault()));
        }
    }

    /** A bracket that no later line closes is a slip in its own line, which then stands alone. */
    private int end(int first) {
        int depth = 0;
        int length = 0;
        for (int i = first; i < typed.size() && length <= LONGEST_LINE; i++) {
            String line = typed.get(i);
            if (i > first && (line.isBlank() || NEW_STATE.matcher(line).lookingAt())) {
                break;
            }
            length += line.length();
            depth += line.replaceFirst("^\\s*+\\w{1,3}\\)", "")
                    .replace("\\begin{cases}", "{")
                    .replace("\\end{cases}", "}")
                    .replace("\\right.", "}")
                    .chars()
                    .map(c -> "([{⟨".indexOf(c) >= 0 ? 1 : ")]}⟩".indexOf(c) >= 0 ? -1 : 0)
                    .sum();
            boolean goesOn = i + 1 < typed.size()
                    && OPEN_END.matcher(line).find()
                    && !(line.contains("}") && typed.get(i + 1).strip().matches("\\\\?\\{.*[=≡≐].*"));
            if (depth <= 0 && !goesOn) {
                return i + 1;
            }
        }
        return first + 1;
    }

    private static Source plainSigns(Source source) {
        Source plain = source.replace(LAYOUT, any -> " ");
        for (Map.Entry<Pattern, String> sign : SIGNS) {
            plain = plain.replace(sign.getKey(), any -> sign.getValue());
        }
        for (Pattern arrow : NAMED_ARROWS) {
            plain = plain.replace(
                    arrow,
                    found -> IntStream.rangeClosed(1, found.groupCount())
                            .mapToObj(found::group)
                            .filter(Objects::nonNull)
                            .collect(Collectors.joining("", " => (", ") ")));
        }
        return plain.replace(OTHER_ARROWS, any -> " => ");
    }
}
