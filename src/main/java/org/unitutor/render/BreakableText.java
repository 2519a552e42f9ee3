package org.unitutor.render;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.unitutor.engine.display.Mark;
import org.unitutor.render.Gap.GapKind;
import org.unitutor.render.StyledText.TextStyle;

/**
 * A formula with the places at which its lines may break. A text that does not fit is split at its outermost gaps, and a part
 * is split again only if it does not fit on a line of its own. So {@code f(a, g(b, c))} breaks after {@code f(a,} first.
 */
public final class BreakableText {
    /** A text of at most this many ems is never split. */
    private static final double SHORT = 11;

    /** In ems, as in the style sheet. */
    static final double INDENT = 0.8;

    /** A text that is nested in this many others is split at all its gaps, so that the indents leave space for it. */
    private static final int MOST_LEVELS = 6;

    /** Text that is all set in one way, or a gap. {@code marks} has the outermost first. */
    record Run(
            String text,
            TextStyle style,
            List<Mark> marks,
            @Nullable Gap gap) {
        double ems() {
            return TextWidth.ems(text) * (style == TextStyle.TAG ? 0.7 : 1);
        }

        boolean endsLine() {
            return gap != null && gap.kind().endsLine();
        }

        StyledText styled() {
            return new StyledText(text, style, marks.isEmpty() ? null : marks.get(marks.size() - 1));
        }
    }

    /** A text cut at its outermost gaps, which are one fewer than the parts. */
    record Split(GapKind kind, List<BreakableText> parts, List<Run> gaps) {}

    private final List<Run> runs;
    private final double ems;
    private final Optional<Split> split;

    BreakableText(List<Run> runs) {
        this(runs, 0);
    }

    private BreakableText(List<Run> runs, int level) {
        this.runs = runs;
        double width = 0;
        boolean lines = false;
        Gap outermost = null;
        for (Run run : runs) {
            width += run.ems();
            lines |= run.endsLine();
            if (run.gap != null && (outermost == null || run.gap.compareTo(outermost) < 0)) {
                outermost = run.gap;
            }
        }
        ems = width;
        split = outermost != null && (lines || width > SHORT)
                ? Optional.of(splitAt(runs, outermost, level))
                : Optional.empty();
    }

    private static Split splitAt(List<Run> runs, Gap outermost, int level) {
        List<BreakableText> parts = new ArrayList<>();
        List<Run> between = new ArrayList<>();
        int from = 0;
        for (int i = 0; i < runs.size(); i++) {
            Gap gap = runs.get(i).gap();
            if (gap != null && (level == MOST_LEVELS || gap.equals(outermost))) {
                parts.add(new BreakableText(runs.subList(from, i), level + 1));
                between.add(runs.get(i));
                from = i + 1;
            }
        }
        parts.add(new BreakableText(runs.subList(from, runs.size()), level + 1));
        return new Split(outermost.kind(), parts, between);
    }

    List<Run> runs() {
        return runs;
    }

    /** Empty if the text has no gap, or is short and stays on one line. */
    Optional<Split> split() {
        return split;
    }

    boolean isShort() {
        return ems <= SHORT;
    }

    /** The width on one line. */
    public double ems() {
        return ems;
    }

    public String plain() {
        return runs.stream().map(Run::text).collect(Collectors.joining());
    }

    /** The width in ems if lines break at every gap that they can. */
    public double leastEms() {
        return split.map(cut -> widest(cut, BreakableText::leastEms) + (cut.kind.indents() ? INDENT : 0))
                .orElse(Math.min(ems, SHORT));
    }

    /** The widest line, if lines break between terms and words wherever they can, and never inside a term. */
    public BreakableText widestTerm() {
        return split.filter(cut -> !cut.kind.insideTerm())
                .flatMap(cut -> cut.parts.stream()
                        .map(BreakableText::widestTerm)
                        .max(Comparator.comparingDouble(BreakableText::ems)))
                .orElse(this);
    }

    /** The width in ems at which every equation and binding is on one line. Sentences break between their words. */
    public double widestLine() {
        return split.filter(cut -> !cut.kind.indents())
                .map(cut -> widest(cut, BreakableText::widestLine))
                .orElse(ems);
    }

    private static double widest(Split split, ToDoubleFunction<BreakableText> ems) {
        return split.parts.stream().mapToDouble(ems).max().orElseThrow();
    }
}
