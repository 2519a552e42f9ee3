package org.unitutor.render;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.unitutor.render.BreakableText.Run;
import org.unitutor.render.BreakableText.Split;

/** Breaks a text into lines by its estimated width, for pictures, where no browser does so. */
public final class LineFiller {
    /** The indent and the width, which includes it, are in ems. */
    public record TextLine(double indent, List<StyledText> pieces, double ems) {}

    private final double width;
    private final List<TextLine> lines = new ArrayList<>();
    private List<StyledText> pieces = new ArrayList<>();
    private double indent;
    private double used;

    private LineFiller(double width) {
        this.width = width;
    }

    /** A line is wider than {@code ems} only where it has no gap to break at. */
    public static List<TextLine> lines(BreakableText text, double ems) {
        LineFiller filler = new LineFiller(ems);
        filler.fill(text, 0);
        filler.newLine(0);
        return filler.lines;
    }

    private void fill(BreakableText text, int level) {
        Optional<Split> split = text.split();
        if (split.isEmpty() || level == BreakableText.MOST_LEVELS) {
            split.ifPresentOrElse(any -> fillFlat(text), () -> text.runs().forEach(this::add));
            return;
        }
        double hanging = indent + (split.get().kind().indents() ? BreakableText.INDENT : 0);
        List<BreakableText> parts = split.get().parts();
        boolean broken = false;
        for (int i = 0; i < parts.size(); i++) {
            if (i > 0 && (broken || split.get().kind().endsLine() || used + parts.get(i).ems() > width)) {
                newLine(hanging);
            } else if (i > 0) {
                add(split.get().gaps().get(i - 1));
            }
            int before = lines.size();
            fill(parts.get(i), level + 1);
            broken = lines.size() > before;
        }
    }

    private void fillFlat(BreakableText text) {
        for (Run run : text.runs()) {
            if (run.gap() != null && used > width) {
                newLine(indent);
            } else {
                add(run);
            }
        }
    }

    private void add(Run run) {
        pieces.add(run.styled());
        used += run.ems();
    }

    private void newLine(double next) {
        if (!pieces.isEmpty()) {
            lines.add(new TextLine(indent, pieces, used));
        }
        pieces = new ArrayList<>();
        indent = next;
        used = next;
    }
}
