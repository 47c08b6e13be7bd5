package org.hcif.app.diagram.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.elk.alg.layered.options.FixedAlignment;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.OrderingStrategy;
import org.eclipse.elk.core.RecursiveGraphLayoutEngine;
import org.eclipse.elk.core.options.CoreOptions;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.options.NodeLabelPlacement;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkGraphElement;
import org.eclipse.elk.graph.ElkLabel;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.hcif.app.diagram.drawing.Routes;
import org.hcif.app.diagram.geometry.Rect;
import org.hcif.app.diagram.text.TextBlock;
import org.hcif.core.model.Point;

/** Places boxes with ELK's layered algorithm, keeping room for every label, self-loop and arrow. */
final class Elk {
    private Elk() {}

    /** Earlier locations in the order get earlier layers, whichever way their edges point. */
    static synchronized Plan plan(Graph graph, List<Integer> order, boolean downwards, double aspect) {
        ElkNode root = root(
                downwards, aspect, graph.boxes().size() <= 60 && graph.links().size() <= 400);
        ElkNode[] nodes = new ElkNode[order.size()];
        int[] ranks = ranks(order);
        for (int index : order) {
            nodes[index] = ElkGraphUtil.createNode(root);
            nodes[index].setDimensions(
                    graph.boxes().get(index).width(), graph.boxes().get(index).height());
        }
        reserveRoom(graph, nodes, downwards);
        Map<Graph.Link, ElkEdge> edges = new LinkedHashMap<>();
        for (Graph.Link link : graph.links()) {
            if (!link.isLoop()) {
                ElkEdge edge = ElkGraphUtil.createSimpleEdge(
                        nodes[order.get(Math.min(ranks[link.source()], ranks[link.target()]))],
                        nodes[order.get(Math.max(ranks[link.source()], ranks[link.target()]))]);
                label(
                        edge,
                        Math.max(16, link.label().width()),
                        Math.max(4, link.label().height()));
                edges.put(link, edge);
            }
        }
        new RecursiveGraphLayoutEngine().layout(root, new NullElkProgressMonitor());
        List<Rect> boxes = new ArrayList<>();
        for (int i = 0; i < nodes.length; i++) {
            Rect size = graph.boxes().get(i);
            boxes.add(new Rect(Math.rint(nodes[i].getX()), Math.rint(nodes[i].getY()), size.width(), size.height()));
        }
        Map<Integer, List<Point>> bends = new HashMap<>();
        edges.forEach((link, edge) -> {
            List<Point> points = new ArrayList<>();
            edge.getSections()
                    .forEach(section -> section.getBendPoints()
                            .forEach(bend -> points.add(new Point(bend.getX(), bend.getY()).rounded())));
            if (ranks[link.source()] > ranks[link.target()]) {
                Collections.reverse(points);
            }
            bends.put(link.edge(), points);
        });
        return new Plan(boxes, bends);
    }

    /** About how many boxes ELK has to place: an edge counts once for each layer that it crosses. */
    static long work(Graph graph, List<Integer> order) {
        int[] ranks = ranks(order);
        int[] layers = new int[order.size()];
        List<int[]> edges = new ArrayList<>();
        for (Graph.Link link : graph.links()) {
            int a = ranks[link.source()];
            int b = ranks[link.target()];
            if (a != b) {
                edges.add(new int[] {Math.min(a, b), Math.max(a, b)});
            }
        }
        edges.sort(Comparator.comparingInt(edge -> edge[0]));
        edges.forEach(edge -> layers[edge[1]] = Math.max(layers[edge[1]], layers[edge[0]] + 1));
        return order.size()
                + edges.stream()
                        .mapToLong(edge -> layers[edge[1]] - layers[edge[0]])
                        .sum();
    }

    private static int[] ranks(List<Integer> order) {
        int[] ranks = new int[order.size()];
        for (int rank = 0; rank < ranks.length; rank++) {
            ranks[order.get(rank)] = rank;
        }
        return ranks;
    }

    /** @param small whether there is time to keep the order of the file, which takes cubic time */
    private static ElkNode root(boolean downwards, double aspect, boolean small) {
        ElkNode root = ElkGraphUtil.createGraph();
        root.setProperty(CoreOptions.ALGORITHM, LayeredOptions.ALGORITHM_ID);
        root.setProperty(CoreOptions.DIRECTION, downwards ? Direction.DOWN : Direction.RIGHT);
        root.setProperty(CoreOptions.EDGE_ROUTING, EdgeRouting.POLYLINE);
        root.setProperty(CoreOptions.ASPECT_RATIO, aspect);
        root.setProperty(CoreOptions.SPACING_NODE_NODE, 44.0);
        root.setProperty(CoreOptions.SPACING_COMPONENT_COMPONENT, 60.0);
        root.setProperty(CoreOptions.SPACING_EDGE_NODE, 24.0);
        root.setProperty(CoreOptions.SPACING_EDGE_EDGE, 18.0);
        root.setProperty(CoreOptions.SPACING_EDGE_LABEL, 5.0);
        root.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, downwards ? 26.0 : 22.0);
        root.setProperty(LayeredOptions.NODE_PLACEMENT_BK_FIXED_ALIGNMENT, FixedAlignment.BALANCED);
        if (small) {
            root.setProperty(LayeredOptions.CONSIDER_MODEL_ORDER_STRATEGY, OrderingStrategy.NODES_AND_EDGES);
        } else {
            root.setProperty(LayeredOptions.THOROUGHNESS, 1);
        }
        return root;
    }

    /** Self-loops and arrows become blank labels on the two sides of a box that ELK's edges do not use. */
    private static void reserveRoom(Graph graph, ElkNode[] nodes, boolean downwards) {
        Map<Integer, List<TextBlock>> hanging = new LinkedHashMap<>();
        graph.links().stream()
                .filter(Graph.Link::isLoop)
                .forEach(link -> hanging.computeIfAbsent(link.source(), unused -> new ArrayList<>())
                        .add(link.label()));
        graph.stubs()
                .forEach(stub -> hanging.computeIfAbsent(stub.location(), unused -> new ArrayList<>())
                        .add(stub.label()));
        hanging.forEach((index, labels) -> {
            double width = labels.stream().mapToDouble(TextBlock::width).max().orElse(0);
            double height = labels.stream().mapToDouble(TextBlock::height).max().orElse(0);
            double rows = Math.ceil(labels.size() / 2.0);
            for (int side = 0; side < Math.min(2, labels.size()); side++) {
                ElkLabel room = downwards
                        ? label(nodes[index], width + Routes.LOOP_REACH, rows * (height + 12))
                        : label(nodes[index], Math.max(1, width), Routes.LOOP_REACH + rows * height);
                room.setProperty(CoreOptions.NODE_LABELS_PLACEMENT, EnumSet.copyOf(outside(downwards, side == 0)));
            }
        });
    }

    private static Set<NodeLabelPlacement> outside(boolean downwards, boolean first) {
        return downwards
                ? Set.of(
                        NodeLabelPlacement.OUTSIDE,
                        NodeLabelPlacement.V_CENTER,
                        first ? NodeLabelPlacement.H_LEFT : NodeLabelPlacement.H_RIGHT)
                : Set.of(
                        NodeLabelPlacement.OUTSIDE,
                        NodeLabelPlacement.H_CENTER,
                        first ? NodeLabelPlacement.V_TOP : NodeLabelPlacement.V_BOTTOM);
    }

    /** ELK ignores a label that has no text. */
    private static ElkLabel label(ElkGraphElement owner, double width, double height) {
        ElkLabel label = ElkGraphUtil.createLabel("x", owner);
        label.setDimensions(width, height);
        return label;
    }
}
