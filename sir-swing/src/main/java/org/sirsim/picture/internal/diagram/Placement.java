package org.sirsim.picture.internal.diagram;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.sirsim.disease.internal.CheckedFlow;
import org.sirsim.picture.internal.diagram.Layers.Node;

/**
 * Gives the layers' boxes, arrows and labels their places, at full size. "Along" is the way that the disease runs, to
 * the right or downward, and "across" is within a layer. Arrows bend only in the gaps between layers, which hold nothing else.
 */
final class Placement {
    /** The length of an arrow's head. */
    static final double HEAD = 11;

    private static final double BOX_HEIGHT = 42;

    /** From the middle of an arrow to its label, and the least from that label to any other arrow. */
    private static final double BESIDE = 7;

    private static final double APART = 9;

    /** The room for each arrow at the side of a box. */
    private static final double PORT = 14;

    private static final int POINTS_IN_A_BEND = 12;
    private static final int MOST_SWEEPS = 160;

    /**
     * How a diagram is set out.
     *
     * @param space what is left between neighbours in a layer
     * @param slack what is added to each gap between layers
     */
    record Style(boolean downward, double boxWidth, List<Label> labels, double space, double slack) {}

    private final Layers graph;
    private final Style style;

    /** For each node: its middle across, and how far it reaches to either side of that. */
    private final double[] middle;

    private final double[] reachBack;
    private final double[] reachOn;

    /** For each layer: where it starts and ends along, and where the arrows in the gap after it start and stop bending. */
    private final double[] start;

    private final double[] end;
    private final double[] bendStart;
    private final double[] bendEnd;

    Placement(Layers graph, Style style) {
        this.graph = graph;
        this.style = style;
        middle = new double[graph.nodes.size()];
        reachBack = new double[middle.length];
        reachOn = new double[middle.length];
        start = new double[graph.layers.size()];
        end = new double[start.length];
        bendStart = new double[start.length];
        bendEnd = new double[start.length];
        double[] lengths = makeRoom();
        straighten();
        placeLayers(lengths);
    }

    /** Sets each node's reach across, and returns each layer's length along. */
    private double[] makeRoom() {
        double[] lengths = new double[start.length];
        for (Node node : graph.nodes) {
            reachBack[node.index] = node.isBox() ? boxAcross(node) / 2 : 4;
            reachOn[node.index] = reachBack[node.index];
            lengths[node.layer] = node.layer % 2 == 0 ? boxAlong() : 0;
        }
        for (int arrow = 0; arrow < graph.paths.size(); arrow++) {
            Node node = labelled(arrow);
            Label label = style.labels().get(arrow);
            double length = along(label) + 2 * APART;
            if (node.isBox()) {
                (graph.flows.get(arrow).from() < 0 ? reachBack : reachOn)[node.index] += openLength(label);
                length = 2 * (openOffset() + APART + along(label) + APART + 2);
            } else {
                (style.downward() ? reachOn : reachBack)[node.index] = BESIDE + across(label) + 4;
            }
            lengths[node.layer] = Math.max(lengths[node.layer], length);
        }
        return lengths;
    }

    /** Returns the node that an arrow's label stands by: its first lane, or the box of an arrow to or from outside. */
    private Node labelled(int arrow) {
        List<Node> path = graph.paths.get(arrow);
        return path.get(Math.min(1, path.size() - 1));
    }

    /**
     * Moves each layer's nodes towards their neighbours, again and again. The pull of a neighbour that is nearly in line
     * grows as the sweeps go on, so that most arrows end up straight and a few take all the bend.
     */
    private void straighten() {
        int sweeps = Math.max(4, Math.min(MOST_SWEEPS, 40_000 / middle.length));
        for (int sweep = 0; sweep < sweeps; sweep++) {
            double inLine = 40 * StrictMath.pow(0.002, sweep / (sweeps - 1.0));
            for (int i = 0; i < start.length; i++) {
                settle(graph.layers.get(sweep % 2 == 0 ? i : start.length - 1 - i), inLine);
            }
        }
    }

    /** Some nodes in a row that touch, and so move as one. Their weighted mean wish is {@code pull / weight}. */
    private record Block(int first, double pull, double weight) {
        double place() {
            return pull / weight;
        }
    }

    /** Puts a layer's nodes as near to where they are pulled as their order and sizes allow, by pooling those that collide. */
    private void settle(List<Node> layer, double inLine) {
        double[] packed = new double[layer.size()];
        List<Block> blocks = new ArrayList<>();
        for (int i = 0; i < packed.length; i++) {
            Node node = layer.get(i);
            packed[i] = i == 0
                    ? 0
                    : packed[i - 1] + reachOn[layer.get(i - 1).index] + style.space() + reachBack[node.index];
            // A faint pull to the centre keeps parts that no arrow joins together.
            double weight = 1e-4;
            double pull = 0;
            for (List<Node> side : List.of(node.before, node.after)) {
                for (Node other : side) {
                    double off = port(other, node) - port(node, other);
                    double strength = stiffness(node, other) / Math.max(inLine, Math.abs(off));
                    weight += strength;
                    pull += strength * (middle[node.index] + off);
                }
            }
            Block block = new Block(i, pull - weight * packed[i], weight);
            while (!blocks.isEmpty() && blocks.get(blocks.size() - 1).place() > block.place()) {
                Block last = blocks.remove(blocks.size() - 1);
                block = new Block(last.first(), last.pull() + block.pull(), last.weight() + block.weight());
            }
            blocks.add(block);
        }
        for (int i = packed.length - 1, b = blocks.size() - 1; i >= 0; i--) {
            b -= i < blocks.get(b).first() ? 1 : 0;
            middle[layer.get(i).index] = blocks.get(b).place() + packed[i];
        }
    }

    /** An arrow would rather bend at its tail than at its head, and there than in between. */
    private double stiffness(Node one, Node other) {
        if (!one.isBox() && !other.isBox()) {
            return 3;
        }
        CheckedFlow flow = graph.flows.get(Math.max(one.arrow, other.arrow));
        return (flow.to() == Math.max(one.compartment, other.compartment) ? 1.5 : 1) * (flow.isInfection() ? 2 : 1);
    }

    /** Returns where, across, the arrow to a neighbour meets a node. A box spreads its arrows along its side. */
    private double port(Node node, Node neighbour) {
        if (!node.isBox()) {
            return middle[node.index];
        }
        List<Node> side = neighbour.layer < node.layer ? node.before : node.after;
        return middle[node.index] + ((side.indexOf(neighbour) + 0.5) / side.size() - 0.5) * boxAcross(node);
    }

    /** A gap has room for its widest bend, and next to the boxes for the heads of arrows. */
    private void placeLayers(double[] lengths) {
        for (int layer = 0; layer < start.length; layer++) {
            end[layer] = start[layer] + lengths[layer];
            double widest = 0;
            boolean heads = false;
            for (Node node : graph.layers.get(layer)) {
                for (Node next : node.after) {
                    widest = Math.max(widest, Math.abs(port(node, next) - port(next, node)));
                    heads |= graph.flows.get(Math.max(node.arrow, next.arrow)).to()
                            == Math.max(node.compartment, next.compartment);
                }
            }
            double straight = heads ? HEAD + 1 : 2;
            bendStart[layer] = end[layer] + (layer % 2 == 0 ? straight : 0);
            bendEnd[layer] = bendStart[layer] + style.slack() + Math.min(60, 2.6 * Math.sqrt(widest));
            if (layer + 1 < start.length) {
                start[layer + 1] = bendEnd[layer] + (layer % 2 == 0 ? 0 : straight);
            }
        }
    }

    /** Returns the room that it all takes. */
    Rectangle2D bounds() {
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < middle.length; i++) {
            least = Math.min(least, middle[i] - reachBack[i]);
            most = Math.max(most, middle[i] + reachOn[i]);
        }
        return rectangle(0, least, end[end.length - 1], most - least);
    }

    Style style() {
        return style;
    }

    Rectangle2D box(int compartment) {
        Node node = graph.nodes.get(compartment);
        return rectangle(
                centre(node) - boxAlong() / 2, middle[node.index] - boxAcross(node) / 2, boxAlong(), boxAcross(node));
    }

    /** Returns the corners of an arrow, from its tail to its tip. */
    List<Point2D> arrow(int arrow) {
        List<Node> path = new ArrayList<>(graph.paths.get(arrow));
        Node first = path.get(0);
        if (path.size() == 1) {
            // Arrivals come in at one side of the box, and departures leave by the other.
            double length = openLength(style.labels().get(arrow));
            double tail = openTail(arrow);
            double along = centre(first) + openOffset();
            return List.of(point(along, tail), point(along, tail + length - 2));
        }
        boolean backward = path.get(1).layer < first.layer;
        if (backward) {
            Collections.reverse(path);
        }
        Node last = path.get(path.size() - 1);
        List<Point2D> points = new ArrayList<>();
        points.add(point(centre(path.get(0)) + boxAlong() / 2 + 1, port(path.get(0), path.get(1))));
        for (int i = 0; i + 1 < path.size(); i++) {
            points.addAll(bend(path.get(i), path.get(i + 1)));
        }
        points.add(point(centre(last) - boxAlong() / 2 - 1, port(last, path.get(path.size() - 2))));
        if (backward) {
            Collections.reverse(points);
        }
        return points;
    }

    /** Returns a cubic Bézier curve over the gap between two nodes, which leaves and arrives straight. */
    private List<Point2D> bend(Node from, Node to) {
        double length = bendEnd[from.layer] - bendStart[from.layer];
        double rise = port(to, from) - port(from, to);
        return IntStream.rangeClosed(0, POINTS_IN_A_BEND)
                .mapToDouble(i -> (double) i / POINTS_IN_A_BEND)
                .mapToObj(t -> point(
                        bendStart[from.layer] + length * (1.5 * t * (1 - t) + t * t * t),
                        port(from, to) + rise * t * t * (3 - 2 * t)))
                .toList();
    }

    Rectangle2D label(int arrow) {
        Node node = labelled(arrow);
        Label label = style.labels().get(arrow);
        if (node.isBox()) {
            double side = openTail(arrow) + (openLength(label) - 2 - across(label)) / 2;
            return rectangle(centre(node) + openOffset() + APART, side, along(label), across(label));
        }
        double side = middle[node.index] + (style.downward() ? BESIDE : -BESIDE - across(label));
        return rectangle(centre(node) - along(label) / 2, side, along(label), across(label));
    }

    /** Returns where, across, an arrow to or from outside starts. */
    private double openTail(int arrow) {
        Node node = labelled(arrow);
        return 1
                + middle[node.index]
                + (graph.flows.get(arrow).from() < 0 ? -reachBack[node.index] : boxAcross(node) / 2);
    }

    /** Returns how far along such an arrow is from the centre of its box. */
    private double openOffset() {
        return 12 - boxAlong() / 2;
    }

    private double openLength(Label label) {
        return Math.max(30, across(label) + 14);
    }

    private double centre(Node node) {
        return (start[node.layer] + end[node.layer]) / 2;
    }

    private double boxAlong() {
        return style.downward() ? BOX_HEIGHT : style.boxWidth();
    }

    private double boxAcross(Node box) {
        return Math.max(
                style.downward() ? style.boxWidth() : BOX_HEIGHT, PORT * Math.max(box.before.size(), box.after.size()));
    }

    private double along(Label label) {
        return style.downward() ? label.height() : label.width();
    }

    private double across(Label label) {
        return style.downward() ? label.width() : label.height();
    }

    private Point2D point(double along, double across) {
        return style.downward() ? new Point2D.Double(across, along) : new Point2D.Double(along, across);
    }

    private Rectangle2D rectangle(double along, double across, double length, double breadth) {
        Rectangle2D rectangle = new Rectangle2D.Double();
        rectangle.setFrameFromDiagonal(point(along, across), point(along + length, across + breadth));
        return rectangle;
    }
}
