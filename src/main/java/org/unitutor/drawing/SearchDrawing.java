package org.unitutor.drawing;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.unitutor.drawing.PictureLayout.Point;
import org.unitutor.engine.report.Result;
import org.unitutor.render.Typesetter;

/** A search tree or an SLD tree as SVG for a page, whose style sheet colours it. Its leaves are links. */
public final class SearchDrawing {
    private static final double BETWEEN_LEVELS = 34;
    private static final double BETWEEN_NODES = 12;
    private static final double PADDING_X = 9;
    private static final double PADDING_Y = 5;
    private static final double STEM = 6;
    private static final double MARGIN = 10;

    /** A node with the label of its edge above it. */
    private record SizedNode(SearchNode node, int parent, int level, TextBlock edge, TextBlock label) {
        double boxWidth() {
            return label.width() + 2 * PADDING_X;
        }

        double boxTop() {
            return edge.height() > 0 ? edge.height() + STEM : 0;
        }

        AbegoTreeLayout.Extent extent() {
            return new AbegoTreeLayout.Extent(
                    parent, Math.max(edge.width(), boxWidth()), boxTop() + label.height() + 2 * PADDING_Y);
        }
    }

    private final Typesetter typeset;
    private final boolean sld;
    private final int leaf;
    private final List<Integer> path;
    private final List<SizedNode> nodes = new ArrayList<>();
    private final List<Rectangle2D.Double> places;
    private final Map<Integer, Double> levelBottoms = new HashMap<>();

    /** {@code leaf} is the last row of the path that stands out. */
    public SearchDrawing(Result result, SearchShape shape, int leaf, Typesetter typeset) {
        this.typeset = typeset;
        this.leaf = leaf;
        sld = shape.isSld();
        path = shape.path(leaf);
        add(new SearchSketcher(result, shape, leaf).sketch(), -1, 0);
        places = AbegoTreeLayout.boxes(nodes.stream().map(SizedNode::extent).toList(), BETWEEN_LEVELS, BETWEEN_NODES);
        for (int i = 0; i < nodes.size(); i++) {
            levelBottoms.merge(nodes.get(i).level, places.get(i).getMaxY(), Math::max);
        }
    }

    private void add(SearchNode node, int parent, int level) {
        int index = nodes.size();
        TextBlock edge = new TextBlock(
                node.edge().stream().map(line -> typeset.breakable(line, false)).toList());
        TextBlock label = new TextBlock(
                node.label().stream().map(line -> typeset.breakable(line, true)).toList());
        nodes.add(new SizedNode(node, parent, level, edge, label));
        node.children().forEach(child -> add(child, index, level + 1));
    }

    public boolean isSld() {
        return sld;
    }

    /** About how many rems of a page it needs. */
    public long rems() {
        return Math.round(width() / TextBlock.FONT_SIZE);
    }

    private double width() {
        return Math.ceil(places.stream().mapToDouble(Rectangle2D::getMaxX).max().orElseThrow() + 2 * MARGIN);
    }

    public boolean cutsLabels() {
        return nodes.stream().anyMatch(node -> node.edge.isCut() || node.label.isCut());
    }

    public boolean folds() {
        return nodes.stream().anyMatch(node -> node.node.kind().equals(SearchNode.FOLDED));
    }

    /**
     * The drawing, with the picked path marked.
     *
     * @param address the address of the page that shows the path to a row
     * @param currentId the id to give the node that the path ends in, or the empty string
     */
    public String svg(IntFunction<String> address, String currentId) {
        double width = width();
        double height = Math.ceil(
                places.stream().mapToDouble(Rectangle2D::getMaxY).max().orElseThrow() + 2 * MARGIN);
        SvgBuilder svg = new SvgBuilder()
                .open(
                        "svg",
                        "class",
                        "search-picture",
                        "width",
                        width,
                        "height",
                        height,
                        "font-size",
                        TextBlock.FONT_SIZE,
                        "viewBox",
                        new Point(-MARGIN, -MARGIN) + " " + new Point(width, height));
        for (int i = 0; i < nodes.size(); i++) {
            node(svg, nodes.get(i), places.get(i), address, currentId);
        }
        return svg.close("svg").toString();
    }

    private void node(
            SvgBuilder svg, SizedNode sized, Rectangle2D place, IntFunction<String> address, String currentId) {
        SearchNode node = sized.node;
        boolean onPath = node.to() == 0 || path.stream().anyMatch(row -> node.from() <= row && row <= node.to());
        boolean current = node.from() <= leaf && leaf <= node.to();
        svg.open(
                "g",
                "class",
                "step is-" + node.kind() + (onPath ? " on-path" : "") + (current ? " current" : ""),
                "data-from",
                node.from(),
                "data-to",
                node.to());
        if (sized.parent >= 0) {
            edge(svg, sized, place);
        }
        boolean link = node.pick() > 0;
        String element = link ? "a" : "g";
        svg.open(
                element,
                "class",
                "body",
                "id",
                current ? currentId : "",
                "href",
                link ? address.apply(node.pick()) : "",
                "data-leaf",
                link ? node.pick() : "",
                "aria-current",
                node.pick() == leaf ? "true" : "");
        if (link) {
            rectangle(svg, "target", place, 0);
        }
        svg.open("g", "class", "edge-label");
        sized.edge.write(svg, place.getCenterX(), place.getY());
        svg.close("g").open("g", "class", "node-label");
        Rectangle2D box = new Rectangle2D.Double(
                place.getCenterX() - sized.boxWidth() / 2,
                place.getY() + sized.boxTop(),
                sized.boxWidth(),
                place.getHeight() - sized.boxTop());
        rectangle(svg, "", box, link ? 14 : 3);
        sized.label.write(svg, box.getCenterX(), box.getY() + PADDING_Y);
        svg.close("g").close(element).close("g");
    }

    /** Straight down past the parent's taller neighbours, and then across to the label, below which it goes on to the node. */
    private void edge(SvgBuilder svg, SizedNode sized, Rectangle2D place) {
        Rectangle2D parent = places.get(sized.parent);
        Point bend = new Point(parent.getCenterX(), levelBottoms.getOrDefault(sized.level - 1, 0.0));
        Point end = new Point(place.getCenterX(), place.getY());
        double reach = 0.7 * (end.y() - bend.y());
        String stem = sized.boxTop() > 0 ? "M" + end.plus(0, sized.edge.height()) + "v" + (int) STEM : "";
        svg.shape(
                "path",
                "d",
                "M" + new Point(parent.getCenterX(), parent.getMaxY()) + "L" + bend + "C" + bend.plus(0, reach) + " "
                        + end.plus(0, -reach) + " " + end + stem);
    }

    private static void rectangle(SvgBuilder svg, String classes, Rectangle2D box, int radius) {
        svg.shape(
                "rect",
                "class",
                classes,
                "x",
                box.getX(),
                "y",
                box.getY(),
                "width",
                box.getWidth(),
                "height",
                box.getHeight(),
                "rx",
                radius);
    }
}
