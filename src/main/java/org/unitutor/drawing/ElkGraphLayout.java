package org.unitutor.drawing;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.FixedAlignment;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.LayeringStrategy;
import org.eclipse.elk.alg.layered.options.OrderingStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.options.CoreOptions;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.options.PortConstraints;
import org.eclipse.elk.core.options.PortSide;
import org.eclipse.elk.core.util.BasicProgressMonitor;
import org.eclipse.elk.core.util.ElkUtil;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkPort;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.unitutor.engine.display.Picture;

/** Lays graphs out in layers, with ELK. Each argument leaves its node at a port of its own, from left to right. */
final class ElkGraphLayout {

    /** All the rows of a trace show the same graph. */
    private static final Cache<PictureLayout.LayoutInput, PictureLayout> PLACED =
            Caffeine.newBuilder().maximumSize(200).build();

    static {
        var unused = LayoutMetaDataService.getInstance();
    }

    private ElkGraphLayout() {}

    static PictureLayout place(PictureLayout.LayoutInput skeleton) {
        return PLACED.get(skeleton, ElkGraphLayout::layOut);
    }

    private static synchronized PictureLayout layOut(PictureLayout.LayoutInput skeleton) {
        ElkNode graph = ElkGraphUtil.createGraph();
        graph.setProperty(CoreOptions.DIRECTION, Direction.DOWN)
                .setProperty(CoreOptions.EDGE_ROUTING, EdgeRouting.POLYLINE)
                .setProperty(CoreOptions.PADDING, new ElkPadding(0))
                .setProperty(CoreOptions.SPACING_NODE_NODE, 26.0)
                .setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 26.0)
                .setProperty(LayeredOptions.NODE_PLACEMENT_BK_FIXED_ALIGNMENT, FixedAlignment.BALANCED)
                .setProperty(LayeredOptions.LAYERING_STRATEGY, LayeringStrategy.LONGEST_PATH_SOURCE)
                .setProperty(LayeredOptions.CONSIDER_MODEL_ORDER_STRATEGY, OrderingStrategy.NODES_AND_EDGES);
        List<ElkNode> nodes = new ArrayList<>();
        List<ElkPort> tops = new ArrayList<>();
        for (double width : skeleton.widths()) {
            ElkNode node = ElkGraphUtil.createNode(graph);
            node.setDimensions(width, PictureLayout.NODE_HEIGHT);
            node.setProperty(CoreOptions.PORT_CONSTRAINTS, PortConstraints.FIXED_POS);
            nodes.add(node);
            tops.add(port(node, PortSide.NORTH, 0.5));
        }
        List<ElkEdge> edges = new ArrayList<>();
        for (Picture.Edge edge : skeleton.edges()) {
            ElkNode from = nodes.get(edge.from());
            long arity = skeleton.edges().stream()
                    .filter(other -> other.from() == edge.from())
                    .count();
            ElkPort port = port(
                    from,
                    PortSide.SOUTH,
                    0.5 + ((from.getPorts().size() - 0.5) / arity - 0.5) / PictureLayout.PORT_SQUEEZE);
            edges.add(ElkGraphUtil.createSimpleEdge(port, tops.get(edge.to())));
        }
        new LayeredLayoutProvider().layout(graph, new BasicProgressMonitor());
        return new PictureLayout(
                graph.getWidth(),
                graph.getHeight(),
                nodes.stream()
                        .map(node -> new PictureLayout.Point(
                                node.getX() + node.getWidth() / 2, node.getY() + node.getHeight() / 2))
                        .toList(),
                edges.stream().map(ElkGraphLayout::route).toList());
    }

    private static ElkPort port(ElkNode node, PortSide side, double across) {
        ElkPort port = ElkGraphUtil.createPort(node);
        port.setProperty(CoreOptions.PORT_SIDE, side);
        port.setLocation(across * node.getWidth(), side == PortSide.NORTH ? 0 : node.getHeight());
        return port;
    }

    private static List<PictureLayout.Point> route(ElkEdge edge) {
        return ElkUtil.createVectorChain(edge.getSections().get(0)).stream()
                .map(point -> new PictureLayout.Point(point.x, point.y))
                .toList();
    }
}
