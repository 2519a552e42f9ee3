package org.unitutor.drawing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.abego.treelayout.NodeExtentProvider;
import org.abego.treelayout.TreeLayout;
import org.abego.treelayout.util.DefaultConfiguration;
import org.abego.treelayout.util.DefaultTreeForTreeLayout;
import org.unitutor.engine.display.Picture;

/** Lays trees out with abego's algorithm. A back edge takes the place of a leaf, so that arguments keep their order. */
final class AbegoTreeLayout {

    private static final double BETWEEN_LEVELS = 20;
    private static final double BETWEEN_NODES = 9;

    private AbegoTreeLayout() {}

    static PictureLayout place(PictureLayout.LayoutInput skeleton) {
        int size = skeleton.widths().size();
        DefaultTreeForTreeLayout<Integer> tree = new DefaultTreeForTreeLayout<>(0);
        List<Integer> ends = new ArrayList<>();
        for (Picture.Edge edge : skeleton.edges()) {
            ends.add(edge.line() == Picture.Line.BACK ? size + ends.size() : edge.to());
            tree.addChild(edge.from(), ends.get(ends.size() - 1));
        }
        NodeExtentProvider<Integer> extents = new NodeExtentProvider<>() {
            @Override
            public double getWidth(Integer node) {
                return node < size ? skeleton.widths().get(node) : PictureLayout.NODE_HEIGHT;
            }

            @Override
            public double getHeight(Integer node) {
                return PictureLayout.NODE_HEIGHT;
            }
        };
        TreeLayout<Integer> layout =
                new TreeLayout<>(tree, extents, new DefaultConfiguration<>(BETWEEN_LEVELS, BETWEEN_NODES));
        Map<Integer, PictureLayout.Point> centres = new HashMap<>();
        layout.getNodeBounds()
                .forEach((node, box) -> centres.put(node, new PictureLayout.Point(box.getCenterX(), box.getCenterY())));
        return new PictureLayout(
                layout.getBounds().getWidth(),
                layout.getBounds().getHeight(),
                IntStream.range(0, size)
                        .mapToObj(node -> requireNonNull(centres.get(node)))
                        .toList(),
                ends.stream()
                        .map(end -> List.of(requireNonNull(centres.get(end))))
                        .toList());
    }
}
