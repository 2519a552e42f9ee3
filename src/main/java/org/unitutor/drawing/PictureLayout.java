package org.unitutor.drawing;

import java.util.List;
import org.unitutor.engine.display.Picture;

/**
 * Where the nodes of a picture stand.
 *
 * @param routes for each argument and back edge, in order, the points that it passes after leaving its node
 */
record PictureLayout(double width, double height, List<Point> centres, List<List<Point>> routes) {

    static final double NODE_HEIGHT = 26;

    /** A node's ports stand this much closer together than its edges do, so that it is centred over its arguments. */
    static final double PORT_SQUEEZE = 20;

    record Point(double x, double y) {

        Point plus(double right, double down) {
            return new Point(x + right, y + down);
        }

        @Override
        public String toString() {
            return SvgBuilder.number(x) + " " + SvgBuilder.number(y);
        }
    }

    /** All that a layout depends on. */
    record LayoutInput(List<Double> widths, List<Picture.Edge> edges) {}
}
