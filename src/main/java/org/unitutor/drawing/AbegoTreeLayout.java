package org.unitutor.drawing;

import static java.util.Objects.requireNonNull;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.abego.treelayout.Configuration;
import org.abego.treelayout.NodeExtentProvider;
import org.abego.treelayout.TreeLayout;
import org.abego.treelayout.util.DefaultConfiguration;
import org.abego.treelayout.util.DefaultTreeForTreeLayout;
import org.unitutor.engine.display.Picture;

/** Lays trees out with abego's algorithm. */
final class AbegoTreeLayout {

    private static final double BETWEEN_LEVELS = 20;
    private static final double BETWEEN_NODES = 9;

    /** The size of a node, and the index of its parent. */
    record Extent(int parent, double width, double height) {}

    private AbegoTreeLayout() {}

    /** A term's tree. A back edge takes the place of a leaf, so that arguments keep their order. */
    static PictureLayout place(PictureLayout.LayoutInput skeleton) {
        List<Double> widths = skeleton.widths();
        List<Extent> extents = new ArrayList<>(List.of(new Extent(-1, widths.get(0), PictureLayout.NODE_HEIGHT)));
        int[] indices = new int[widths.size()];
        for (Picture.Edge edge : skeleton.edges()) {
            boolean back = edge.line() == Picture.Line.BACK;
            if (!back) {
                indices[edge.to()] = extents.size();
            }
            double width = back ? PictureLayout.NODE_HEIGHT : widths.get(edge.to());
            extents.add(new Extent(indices[edge.from()], width, PictureLayout.NODE_HEIGHT));
        }
        List<Rectangle2D.Double> boxes = boxes(extents, BETWEEN_LEVELS, BETWEEN_NODES);
        List<PictureLayout.Point> centres = boxes.stream()
                .map(box -> new PictureLayout.Point(box.getCenterX(), box.getCenterY()))
                .toList();
        return new PictureLayout(
                boxes.stream().mapToDouble(Rectangle2D::getMaxX).max().orElseThrow(),
                boxes.stream().mapToDouble(Rectangle2D::getMaxY).max().orElseThrow(),
                IntStream.of(indices).mapToObj(centres::get).toList(),
                centres.stream().skip(1).map(List::of).toList());
    }

    /** Where each node stands. The first is the root, each comes after its parent, and the tops of a level are in line. */
    static List<Rectangle2D.Double> boxes(List<Extent> nodes, double betweenLevels, double betweenNodes) {
        // The library compares nodes by identity, so each index is boxed once.
        List<Integer> ids = IntStream.range(0, nodes.size()).boxed().toList();
        DefaultTreeForTreeLayout<Integer> tree = new DefaultTreeForTreeLayout<>(ids.get(0));
        ids.stream().skip(1).forEach(id -> tree.addChild(ids.get(nodes.get(id).parent()), id));
        NodeExtentProvider<Integer> extents = new NodeExtentProvider<>() {
            @Override
            public double getWidth(Integer node) {
                return nodes.get(node).width();
            }

            @Override
            public double getHeight(Integer node) {
                return nodes.get(node).height();
            }
        };
        Configuration<Integer> spacing = new DefaultConfiguration<>(
                betweenLevels, betweenNodes, Configuration.Location.Top, Configuration.AlignmentInLevel.TowardsRoot);
        Map<Integer, Rectangle2D.Double> bounds = new TreeLayout<>(tree, extents, spacing).getNodeBounds();
        return ids.stream().map(id -> requireNonNull(bounds.get(id))).toList();
    }
}
