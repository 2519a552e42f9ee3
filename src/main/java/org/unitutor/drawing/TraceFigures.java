package org.unitutor.drawing;

import java.util.ArrayList;
import java.util.List;
import org.unitutor.engine.display.Picture;
import org.unitutor.engine.report.Trace;
import org.unitutor.render.Typesetter;

/** Pictures as markup for a page. */
public record TraceFigures(Typesetter typeset) {

    /** A trace's pictures all come with its page, so those of a long trace stop after this many nodes. */
    private static final int MOST_NODES = 4_000;

    public record Figure(String svg, String caption) {}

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

    public List<Figure> gallery(Trace trace) {
        return of(trace.aids().gallery().get());
    }

    public List<Figure> of(List<Picture> pictures) {
        return pictures.stream()
                .map(picture -> new Figure(
                        new SvgDrawing(picture)
                                .svg(typeset.text(picture.description()))
                                .toString(),
                        typeset.html(picture.caption())))
                .toList();
    }
}
