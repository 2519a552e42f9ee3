package org.unitutor.render;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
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

    /** Gaps that are nested in more parts than this are all alike, so that the indents leave space for the text. */
    static final int MOST_LEVELS = 6;

    /** Text that is all set in one way, or a gap. {@code marks} has the outermost first. */
    record Run(String text, TextStyle style, List<Mark> marks, @Nullable Gap gap) {
        double ems() {
            return TextWidth.ems(text) * (style == TextStyle.TAG ? 0.7 : 1);
        }

        StyledText styled() {
            return new StyledText(text, style, marks.isEmpty() ? null : marks.get(marks.size() - 1));
        }
    }

    /** A text cut at its outermost gaps, which are one fewer than the parts. */
    record Split(GapKind kind, List<BreakableText> parts, List<Run> gaps) {}

    private final List<Run> runs;

    BreakableText(List<Run> runs) {
        this.runs = runs;
    }

    List<Run> runs() {
        return runs;
    }

    /** The width on one line. */
    public double ems() {
        return runs.stream().mapToDouble(Run::ems).sum();
    }

    public String plain() {
        return runs.stream().map(Run::text).collect(Collectors.joining());
    }

    boolean isShort() {
        return ems() <= SHORT;
    }

    /** Empty if the text has no gap, or is short and may stay on one line. */
    Optional<Split> split() {
        List<Gap> gaps = runs.stream().map(Run::gap).filter(Objects::nonNull).toList();
        if (isShort() && gaps.stream().noneMatch(gap -> gap.kind().endsLine())) {
            return Optional.empty();
        }
        return gaps.stream().min(Comparator.naturalOrder()).map(this::splitAt);
    }

    private Split splitAt(Gap outermost) {
        List<BreakableText> parts = new ArrayList<>();
        List<Run> between = new ArrayList<>();
        int from = 0;
        for (int i = 0; i < runs.size(); i++) {
            if (outermost.equals(runs.get(i).gap())) {
                parts.add(new BreakableText(runs.subList(from, i)));
                between.add(runs.get(i));
                from = i + 1;
            }
        }
        parts.add(new BreakableText(runs.subList(from, runs.size())));
        return new Split(outermost.kind(), parts, between);
    }

    /** The text before its first line break. Members of a set that each get a line do not count as lines here. */
    public BreakableText firstLine() {
        return new BreakableText(runs.stream().takeWhile(run -> run.style() != TextStyle.LINE_BREAK).toList());
    }

    /** The width in ems if lines break at every gap that they can. */
    public double leastEms() {
        return leastEms(0);
    }

    private double leastEms(int level) {
        return split().filter(split -> level < MOST_LEVELS)
                .map(split -> split.parts().stream()
                        .mapToDouble(part -> part.leastEms(level + 1) + (split.kind().indents() ? INDENT : 0))
                        .max()
                        .orElseThrow())
                .orElseGet(() -> Math.min(ems(), SHORT));
    }

    /** The widest line, if lines break between terms and words wherever they can, and never inside a term. */
    public BreakableText widestTerm() {
        return split().filter(split -> !split.kind().insideTerm())
                .flatMap(split -> split.parts().stream()
                        .map(BreakableText::widestTerm)
                        .max(Comparator.comparingDouble(BreakableText::ems)))
                .orElse(this);
    }

    /** The width in ems at which only the lines break that must, and sentences between their words. */
    public double widestLine() {
        return split().filter(split -> split.kind().endsLine() || split.kind() == GapKind.WORD)
                .map(split -> split.parts().stream()
                        .mapToDouble(BreakableText::widestLine)
                        .max()
                        .orElseThrow())
                .orElseGet(this::ems);
    }
}
