package org.unitutor.drawing;

import java.util.ArrayList;
import java.util.List;
import org.unitutor.render.BreakableText;
import org.unitutor.render.LineFiller;
import org.unitutor.render.LineFiller.TextLine;
import org.unitutor.render.StyledText;
import org.unitutor.render.TextWidth;

/** Formulas set as a few lines of SVG text, one below the other. What does not fit is replaced by "…". */
final class TextBlock {
    static final double FONT_SIZE = 14;

    private static final double LINE_HEIGHT = 19;
    private static final double LINE_EMS = 14;

    /** A line with no place to break at is cut after this many ems. */
    private static final double MOST_EMS = 26;

    private static final int MOST_LINES = 6;
    private static final StyledText MORE = new StyledText("…", StyledText.TextStyle.TEXT, null);

    private final List<TextLine> lines = new ArrayList<>();
    private boolean cut;

    TextBlock(List<BreakableText> texts) {
        for (BreakableText text : texts) {
            List<TextLine> all = LineFiller.lines(text, LINE_EMS);
            int kept = all.size() > MOST_LINES ? MOST_LINES - 1 : all.size();
            all.subList(0, kept).forEach(line -> lines.add(line.ems() > MOST_EMS ? beginning(line) : line));
            if (kept < all.size()) {
                lines.add(new TextLine(0, List.of(MORE), 1));
                cut = true;
            }
        }
    }

    private TextLine beginning(TextLine line) {
        List<StyledText> pieces = new ArrayList<>();
        double ems = line.indent() + TextWidth.ems(MORE.text());
        for (StyledText piece : line.pieces()) {
            int end = 0;
            while (end < piece.text().length() && ems < MOST_EMS) {
                int next = piece.text().offsetByCodePoints(end, 1);
                ems += TextWidth.ems(piece.text().substring(end, next));
                end = next;
            }
            if (end > 0) {
                pieces.add(piece.with(piece.text().substring(0, end)));
            }
        }
        pieces.add(MORE);
        cut = true;
        return new TextLine(line.indent(), pieces, ems);
    }

    boolean isCut() {
        return cut;
    }

    double width() {
        return FONT_SIZE * lines.stream().mapToDouble(TextLine::ems).max().orElse(0);
    }

    double height() {
        return LINE_HEIGHT * lines.size();
    }

    /** The lines are centred, unless some are indented. */
    void write(SvgBuilder svg, double centre, double top) {
        boolean indented = lines.stream().anyMatch(line -> line.indent() > 0);
        for (int i = 0; i < lines.size(); i++) {
            TextLine line = lines.get(i);
            boolean centred = !indented || (i == 0 && line.pieces().stream().allMatch(TextBlock::isPlain));
            svg.open(
                    "text",
                    "x",
                    centred ? centre : centre - width() / 2 + FONT_SIZE * line.indent(),
                    "y",
                    top + (i + 0.75) * LINE_HEIGHT,
                    "text-anchor",
                    centred ? "middle" : "");
            line.pieces().forEach(piece -> piece(svg, piece));
            svg.close("text");
        }
    }

    private static boolean isPlain(StyledText piece) {
        return piece.kind() != StyledText.TextStyle.VARIABLE;
    }

    private static void piece(SvgBuilder svg, StyledText piece) {
        if (isPlain(piece)) {
            svg.text(piece.text());
        } else {
            svg.open("tspan", "class", "variable").text(piece.text()).close("tspan");
        }
    }
}
