package org.unitutor.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Lines;
import org.unitutor.engine.display.Picture;
import org.unitutor.engine.report.Trace;
import org.unitutor.render.Typesetter;

/** Pictures as markup for a page. */
public record TraceFigures(Typesetter typeset) {

    /** A trace's pictures all come with its page, so those of a long trace stop after this many nodes. */
    private static final int MOST_NODES = 4_000;

    /** A picture that is wider or taller than this many pixels may have to scroll. */
    private static final double WIDE = 240;

    private static final double TALL = 560;

    /** The pixels of a picture in one rem of a page. */
    private static final double REM = 14;

    /**
     * A picture as markup, with its size in pixels.
     *
     * @param equation the name of the equation that it shows one side of, or the empty string
     * @param omitted markup that gives as text what the picture cuts short, or the empty string
     */
    public record Figure(String svg, String caption, double width, double height, String equation, String omitted) {
        public boolean mayScroll() {
            return width > WIDE || height > TALL;
        }
    }

    /** The figures of {@link #ofRows}. The two sides of an equation are a group, and any other figure is a group by itself. */
    public record RowFigures(List<List<List<Figure>>> rows) {
        /** The width of the widest group, in rems. */
        public long rems() {
            return Math.round(rows.stream()
                    .flatMap(List::stream)
                    .mapToDouble(group -> group.stream()
                            .mapToDouble(figure -> figure.width() / REM + 2)
                            .sum())
                    .max()
                    .orElse(0));
        }
    }

    /** The figures for the whole table, and then those for each row. Empty if there are none at all. */
    public List<List<Figure>> ofRows(Trace trace) {
        List<List<Figure>> rows = new ArrayList<>();
        int nodes = 0;
        for (int row = 0; row <= trace.rows().size() && nodes < MOST_NODES; row++) {
            List<Picture> pictures = trace.aids().pictures().apply(row);
            nodes += Math.max(
                    Picture.MOST_NODES / 4,
                    pictures.stream()
                            .mapToInt(picture -> picture.nodes().size())
                            .sum());
            rows.add(of(pictures));
        }
        return rows.stream().allMatch(List::isEmpty) ? List.of() : rows;
    }

    public RowFigures inGroups(Trace trace) {
        return new RowFigures(ofRows(trace).stream().map(TraceFigures::grouped).toList());
    }

    private static List<List<Figure>> grouped(List<Figure> figures) {
        List<List<Figure>> groups = new ArrayList<>();
        String previous = "";
        for (Figure figure : figures) {
            if (figure.equation().isEmpty() || !figure.equation().equals(previous)) {
                groups.add(new ArrayList<>());
            }
            groups.get(groups.size() - 1).add(figure);
            previous = figure.equation();
        }
        return groups;
    }

    public List<Figure> gallery(Trace trace) {
        return of(trace.aids().gallery().get());
    }

    public List<Figure> of(List<Picture> pictures) {
        return pictures.stream().map(this::figure).toList();
    }

    private Figure figure(Picture picture) {
        SvgDrawing drawing = new SvgDrawing(picture);
        Stream<Formula> whole =
                picture.nodes().stream().anyMatch(node -> node.label().equals(Picture.OMITTED))
                        ? Stream.of(picture.description())
                        : Stream.empty();
        Lines omitted =
                Lines.of(Stream.concat(whole, drawing.cutNames().stream().map(Formula::text)));
        return new Figure(
                drawing.svg(typeset.unicode(picture.description())).toString(),
                typeset.html(picture.caption()),
                drawing.width(),
                drawing.height(),
                picture.equation() == null ? "" : typeset.text(picture.equation()),
                omitted.members().isEmpty() ? "" : typeset.wrapped(omitted));
    }
}
