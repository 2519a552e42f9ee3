package org.unitutor.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.unitutor.drawing.SvgBuilder;
import org.unitutor.drawing.SvgDrawing;
import org.unitutor.engine.display.Datum;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Mark;
import org.unitutor.engine.display.Picture;
import org.unitutor.render.StyledText;
import org.unitutor.render.TextWidth;
import org.unitutor.render.Typesetter;

/** Writes a trace as one SVG image: its sentences, its table and its pictures, one below the other. */
final class SvgWriter {

    private static final double WIDTH = 1100;
    private static final double MARGIN = 24;
    private static final double PADDING = 9;
    private static final double SIZE = 15;
    private static final double LINE = 22;
    private static final int LONGEST_PARAGRAPH = 10_000;

    /** A word with the spaces after it, or a part of a very long one. */
    private static final Pattern WORD = Pattern.compile("\\S{1,12} *| +");

    private final Typesetter typeset;
    private final SvgBuilder body = new SvgBuilder();
    private double y = MARGIN;

    SvgWriter(Typesetter typeset) {
        this.typeset = typeset;
    }

    String write(Document document) {
        paragraph(document.title(), true);
        document.blocks().forEach(this::block);
        double height = Math.ceil(y + MARGIN);
        return new SvgBuilder()
                        .open(
                                "svg",
                                "xmlns",
                                "http://www.w3.org/2000/svg",
                                "width",
                                WIDTH,
                                "height",
                                height,
                                "viewBox",
                                "0 0 %d %d".formatted((int) WIDTH, (int) height),
                                "font-family",
                                SvgBuilder.FONT,
                                "font-size",
                                SIZE,
                                "fill",
                                SvgBuilder.INK)
                        .open("title")
                        .text(typeset.text(document.title()))
                        .close("title")
                        .shape("rect", "width", "100%", "height", "100%", "fill", "#ffffff")
                        .include(body)
                        .close("svg")
                + "\n";
    }

    private void block(Document.DocumentBlock block) {
        if (block instanceof Document.HeadingBlock heading) {
            paragraph(heading.text(), true);
        } else if (block instanceof Document.ParagraphBlock paragraph) {
            paragraph(paragraph.text(), false);
        } else if (block instanceof Document.CodeBlock code) {
            for (int i = 0; i < code.lines().size(); i++) {
                text(typeset.pieces(Datum.of(i + 1), LONGEST_PARAGRAPH), MARGIN, WIDTH, false);
                y += text(
                        typeset.pieces(code.lines().get(i).text(), LONGEST_PARAGRAPH),
                        MARGIN + 30 + 24 * code.lines().get(i).indent(),
                        WIDTH,
                        false);
            }
            y += PADDING;
        } else if (block instanceof Document.TableBlock table) {
            table(TableLayout.of(table, typeset));
        } else if (block instanceof Document.PicturesBlock pictures) {
            pictures(pictures.pictures().get());
        }
    }

    private void paragraph(Formula formula, boolean bold) {
        y += text(typeset.pieces(formula, LONGEST_PARAGRAPH), MARGIN, WIDTH - 2 * MARGIN, bold) + PADDING;
    }

    private void table(TableLayout layout) {
        rule(SvgBuilder.INK, 2);
        for (int i = 0; i < layout.rows().size(); i++) {
            double x = MARGIN;
            double tallest = 0;
            y += PADDING / 2;
            for (int column = 0; column < layout.shares().size(); column++) {
                double width = layout.shares().get(column) * (WIDTH - 2 * MARGIN);
                tallest =
                        Math.max(tallest, text(layout.rows().get(i).get(column), x + PADDING, width - PADDING, i == 0));
                x += width;
            }
            y += tallest + PADDING / 2;
            boolean last = i + 1 == layout.rows().size();
            rule(i == 0 || last ? SvgBuilder.INK : "#d9d4c5", last ? 2 : 1);
        }
        y += PADDING;
    }

    private void rule(String colour, int thickness) {
        body.shape(
                "line",
                "x1",
                MARGIN,
                "x2",
                WIDTH - MARGIN,
                "y1",
                y,
                "y2",
                y,
                "stroke",
                colour,
                "stroke-width",
                thickness);
    }

    private void pictures(List<Picture> pictures) {
        double x = MARGIN;
        double tallest = 0;
        for (Picture picture : pictures) {
            SvgDrawing drawing = new SvgDrawing(picture);
            double scale = Math.min(1, (WIDTH - 2 * MARGIN) / drawing.width());
            double width = Math.max(scale * drawing.width(), pictures.size() == 1 ? WIDTH - 2 * MARGIN : 240);
            if (x + width > WIDTH - MARGIN) {
                y += tallest;
                x = MARGIN;
                tallest = 0;
            }
            double caption = text(typeset.pieces(picture.caption(), LONGEST_PARAGRAPH), x, width, false) + PADDING;
            body.open(
                            "g",
                            "transform",
                            String.format(Locale.ROOT, "translate(%.0f %.0f) scale(%.3f)", x, y + caption, scale))
                    .include(drawing.svg(typeset.unicode(picture.description())))
                    .close("g");
            tallest = Math.max(tallest, caption + scale * drawing.height() + LINE);
            x += width + MARGIN;
        }
        y += tallest;
    }

    /** Sets the pieces in lines from the current height down, and gives the height that they take. */
    private double text(List<StyledText> pieces, double x, double width, boolean bold) {
        List<List<StyledText>> lines = wrap(pieces, width / SIZE / (bold ? 1.1 : 1));
        for (int i = 0; i < lines.size(); i++) {
            body.open("text", "x", x, "y", y + (i + 0.75) * LINE, "font-weight", bold ? "bold" : "");
            lines.get(i).forEach(this::piece);
            body.close("text");
        }
        return lines.size() * LINE;
    }

    private void piece(StyledText piece) {
        boolean variable = piece.kind() == StyledText.TextStyle.VARIABLE;
        boolean tag = piece.kind() == StyledText.TextStyle.TAG;
        Mark mark = piece.mark();
        if (piece.kind() == StyledText.TextStyle.TEXT && mark == null) {
            body.text(piece.text());
            return;
        }
        body.open(
                        "tspan",
                        "font-style",
                        variable ? "italic" : "",
                        "font-size",
                        tag ? "70%" : "",
                        "baseline-shift",
                        tag ? "sub" : "",
                        "fill",
                        mark == Mark.FAULT
                                ? SvgBuilder.BAD
                                : mark == Mark.CHANGED ? SvgBuilder.GOOD : variable ? SvgBuilder.ACCENT : "",
                        "font-weight",
                        mark == Mark.CHOSEN || mark == Mark.FAULT ? "bold" : "",
                        "text-decoration",
                        mark == Mark.CHANGED ? "underline" : "")
                .text(piece.text())
                .close("tspan");
    }

    /** Breaks lines after spaces, and inside a word only if it would fill a line by itself. */
    private static List<List<StyledText>> wrap(List<StyledText> pieces, double ems) {
        List<List<StyledText>> lines = new ArrayList<>(List.of(new ArrayList<>()));
        double used = 0;
        for (StyledText piece : pieces) {
            if (piece.kind() == StyledText.TextStyle.LINE_BREAK) {
                lines.add(new ArrayList<>());
                used = 0;
                continue;
            }
            for (MatchResult word : WORD.matcher(piece.text()).results().toList()) {
                StyledText next = piece.with(word.group());
                List<StyledText> line = lines.get(lines.size() - 1);
                if (used + ems(piece.with(word.group().stripTrailing())) > ems
                        && !line.isEmpty()
                        && !word.group().isBlank()) {
                    line = carried(line);
                    lines.add(line);
                    used = line.stream().mapToDouble(SvgWriter::ems).sum();
                }
                line.add(next);
                used += ems(next);
            }
        }
        return lines;
    }

    /** Takes the unfinished word off the end of a line. */
    private static List<StyledText> carried(List<StyledText> line) {
        int start = line.size();
        while (start > 0 && !line.get(start - 1).text().endsWith(" ")) {
            start--;
        }
        List<StyledText> word = line.subList(start == 0 ? line.size() : start, line.size());
        List<StyledText> moved = new ArrayList<>(word);
        word.clear();
        return moved;
    }

    private static double ems(StyledText piece) {
        return TextWidth.ems(piece.text()) * (piece.mark() == null ? 1 : 1.1);
    }
}
