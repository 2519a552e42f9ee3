package org.unitutor.render;

import java.util.ArrayList;
import java.util.List;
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
        filler.fill(text);
        filler.newLine(0);
        return filler.lines;
    }

    private void fill(BreakableText text) {
        text.split().ifPresentOrElse(this::fill, () -> text.runs().forEach(this::add));
    }

    private void fill(Split split) {
        double hanging = indent + (split.kind().indents() ? BreakableText.INDENT : 0);
        boolean broken = false;
        for (int i = 0; i < split.parts().size(); i++) {
            BreakableText part = split.parts().get(i);
            if (i > 0 && (broken || split.gaps().get(i - 1).endsLine() || used + part.ems() > width)) {
                newLine(hanging);
            } else if (i > 0) {
                add(split.gaps().get(i - 1));
            }
            int before = lines.size();
            fill(part);
            broken = lines.size() > before;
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
