package org.unitutor.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unitutor.engine.display.Picture;
import org.unitutor.engine.report.Ids;
import org.unitutor.render.TextWidth;

/** A picture as SVG. Its colours are attributes, for use on its own, and its classes let a page's style sheet replace them. */
public final class SvgDrawing {

    private static final double FONT_SIZE = 15;
    private static final double SMALL_SIZE = 12;
    private static final int LONGEST_LABEL = 32;
    private static final double LOOP_REACH = 40;
    private static final List<String> CLASS_FILLS =
            List.of("#cfe1fb", "#d9efd0", "#f6dcf0", "#fbe3c3", "#cdeeee", "#e2dcf7");

    private final Picture picture;
    private final List<Double> widths;
    private final List<Picture.Edge> placed;
    private final PictureLayout placement;
    private final double margin;

    public SvgDrawing(Picture picture) {
        this.picture = picture;
        widths = picture.nodes().stream().map(SvgDrawing::width).toList();
        placed = picture.edges().stream()
                .filter(edge -> edge.line() != Picture.Line.LINK)
                .toList();
        PictureLayout.LayoutInput skeleton = new PictureLayout.LayoutInput(
                widths,
                placed.stream()
                        .map(edge -> new Picture.Edge(edge.from(), edge.to(), edge.line(), false))
                        .toList());
        placement = picture.shared() ? ElkGraphLayout.place(skeleton) : AbegoTreeLayout.place(skeleton);
        margin = placed.stream().anyMatch(edge -> edge.line() == Picture.Line.BACK)
                ? LOOP_REACH
                : picture.shared() ? 16 : 4;
    }

    public double width() {
        return Math.ceil(placement.width() + 2 * margin);
    }

    public double height() {
        return Math.ceil(placement.height() + 2 * top());
    }

    /** The names that are too long for their nodes, which show only the beginning. */
    List<String> cutNames() {
        return picture.nodes().stream()
                .flatMap(node -> Stream.of(node.label(), node.tag()))
                .filter(name -> name.codePointCount(0, name.length()) > LONGEST_LABEL)
                .distinct()
                .toList();
    }

    private double top() {
        return Math.min(margin, 22);
    }

    /** {@code description} is read out in its place. */
    public SvgBuilder svg(String description) {
        SvgBuilder svg = new SvgBuilder()
                .open(
                        "svg",
                        "class",
                        "picture",
                        "role",
                        "img",
                        "aria-label",
                        description,
                        "width",
                        width(),
                        "height",
                        height(),
                        "viewBox",
                        new PictureLayout.Point(-margin, -top()) + " " + new PictureLayout.Point(width(), height()));
        svg.open("g", "class", "edges", "fill", "none", "stroke", SvgBuilder.SOFT, "stroke-width", "1.2");
        for (int i = 0; i < placed.size(); i++) {
            edge(svg, placed.get(i), placement.routes().get(i));
        }
        picture.edges().stream()
                .filter(edge -> edge.line() == Picture.Line.LINK)
                .forEach(link -> link(svg, link));
        svg.close("g").open("g", "font-family", SvgBuilder.FONT, "font-size", FONT_SIZE, "text-anchor", "middle");
        IntStream.range(0, widths.size()).forEach(node -> node(svg, node));
        return svg.close("g").close("svg");
    }

    private void edge(SvgBuilder svg, Picture.Edge edge, List<PictureLayout.Point> route) {
        PictureLayout.Point from = placement.centres().get(edge.from());
        if (edge.line() == Picture.Line.BACK) {
            back(svg, from, route.get(0), edge.to());
            return;
        }
        StringBuilder path = new StringBuilder("M" + from);
        if (picture.shared()) {
            // Each edge swings out to the side of its port, so that two edges to one node stay apart.
            double swing = (route.get(0).x() - from.x()) * PictureLayout.PORT_SQUEEZE;
            List<PictureLayout.Point> points = new ArrayList<>(route.subList(1, route.size() - 1));
            points.add(0, route.get(0).plus(3 * swing, 10));
            PictureLayout.Point end = placement.centres().get(edge.to());
            for (int i = 0; i < points.size(); i++) {
                PictureLayout.Point control = points.get(i);
                path.append('Q')
                        .append(control)
                        .append(' ')
                        .append(i + 1 < points.size() ? between(control, points.get(i + 1)) : end);
            }
        } else {
            path.append('L').append(route.get(0));
        }
        svg.shape(
                "path",
                "d",
                path,
                "class",
                edge.fault() ? "fault" : "",
                "stroke",
                edge.fault() ? SvgBuilder.BAD : "",
                "stroke-width",
                edge.fault() ? "2.5" : "");
    }

    /** Down to the argument's place, round the outside, and into the side of the ancestor. */
    private void back(SvgBuilder svg, PictureLayout.Point from, PictureLayout.Point place, int ancestor) {
        double side = place.x() < from.x() ? -1 : 1;
        PictureLayout.Point tip = placement.centres().get(ancestor).plus(side * (widths.get(ancestor) / 2 + 1), 0);
        double outside = side * (Math.max(side * place.x(), side * tip.x()) + LOOP_REACH);
        String curve = "M" + from + "L" + between(from, place) + "Q" + place + " " + place.plus(side * 14, 0) + "C"
                + new PictureLayout.Point(outside, place.y()) + " "
                + new PictureLayout.Point(outside + side * 10, tip.y())
                + " " + tip.plus(side * 8, 0);
        svg.open("g", "class", "back", "stroke", SvgBuilder.ACCENT, "stroke-width", "1.8")
                .shape("path", "d", curve)
                .shape(
                        "path",
                        "class",
                        "head",
                        "fill",
                        SvgBuilder.ACCENT,
                        "d",
                        "M" + tip + "L" + tip.plus(side * 8, -3.5) + "L" + tip.plus(side * 8, 3.5) + "Z")
                .close("g");
    }

    private void link(SvgBuilder svg, Picture.Edge link) {
        PictureLayout.Point from = placement.centres().get(link.from());
        PictureLayout.Point to = placement.centres().get(link.to());
        boolean level = Math.abs(from.y() - to.y()) < 1;
        PictureLayout.Point bow = level
                ? between(from, to).plus(0, Math.abs(from.x() - to.x()) > 70 ? 46 : 0)
                : between(from, to).plus(22, 8);
        svg.shape(
                "path",
                "class",
                "link",
                "stroke",
                SvgBuilder.ACCENT,
                "stroke-dasharray",
                "4 3",
                "d",
                "M" + from + "Q" + bow + " " + to);
    }

    private void node(SvgBuilder svg, int index) {
        Picture.Node node = picture.nodes().get(index);
        PictureLayout.Point centre = placement.centres().get(index);
        double width = widths.get(index);
        String mark = node.mark() == null ? "" : Ids.of(node.mark());
        int colour = (node.group() - 1) % CLASS_FILLS.size();
        List<String> paint = switch (mark) {
            case "chosen" -> List.of("#ffeeb0", "#9a7400");
            case "changed" -> List.of("#dcf2e3", SvgBuilder.GOOD);
            case "fault" -> List.of("#fde3de", SvgBuilder.BAD);
            default -> List.of("#ffffff", SvgBuilder.SOFT);
        };
        String classes = "node " + mark + (node.variable() ? " variable" : "")
                + (node.group() > 0 ? " class-" + colour : "") + (node.faded() ? " faded" : "");
        svg.open("g", "class", classes)
                .shape(
                        "rect",
                        "x",
                        centre.x() - width / 2,
                        "y",
                        centre.y() - PictureLayout.NODE_HEIGHT / 2,
                        "width",
                        width,
                        "height",
                        PictureLayout.NODE_HEIGHT,
                        "rx",
                        node.variable() ? 3 : PictureLayout.NODE_HEIGHT / 2,
                        "fill",
                        node.group() > 0 ? CLASS_FILLS.get(colour) : paint.get(0),
                        "stroke",
                        paint.get(1),
                        "stroke-width",
                        mark.isEmpty() ? "" : mark.equals("fault") ? "3" : "2",
                        "stroke-dasharray",
                        mark.equals("changed") ? "5 2" : node.faded() && mark.isEmpty() ? "1 3" : "")
                .open(
                        "text",
                        "x",
                        centre.x(),
                        "y",
                        centre.y() + 5,
                        "fill",
                        node.variable() ? SvgBuilder.ACCENT : SvgBuilder.INK,
                        "font-style",
                        node.variable() ? "italic" : "")
                .text(label(node.label()));
        if (!node.tag().isEmpty()) {
            svg.open("tspan", "dx", 1, "dy", 3, "font-size", SMALL_SIZE, "fill", SvgBuilder.SOFT)
                    .text(label(node.tag()))
                    .close("tspan");
        }
        svg.close("text");
        if (node.group() > 0) {
            svg.open(
                            "text",
                            "class",
                            "letter",
                            "x",
                            centre.x() + width / 2 + 6,
                            "y",
                            centre.y() - 8,
                            "font-size",
                            SMALL_SIZE,
                            "font-weight",
                            "bold",
                            "fill",
                            SvgBuilder.INK)
                    .text(Picture.letter(node.group()))
                    .close("text");
        }
        svg.close("g");
    }

    private static double width(Picture.Node node) {
        return Math.ceil(Math.max(
                PictureLayout.NODE_HEIGHT,
                FONT_SIZE * TextWidth.ems(label(node.label())) + SMALL_SIZE * TextWidth.ems(label(node.tag())) + 12));
    }

    private static String label(String name) {
        String shown = name.equals("*") ? "∗" : name;
        return shown.codePointCount(0, shown.length()) <= LONGEST_LABEL
                ? shown
                : shown.substring(0, shown.offsetByCodePoints(0, LONGEST_LABEL - 1)) + "…";
    }

    private static PictureLayout.Point between(PictureLayout.Point one, PictureLayout.Point other) {
        return new PictureLayout.Point((one.x() + other.x()) / 2, (one.y() + other.y()) / 2);
    }
}
