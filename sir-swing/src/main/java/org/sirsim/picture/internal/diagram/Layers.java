package org.sirsim.picture.internal.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.sirsim.disease.internal.CheckedFlow;
import org.sirsim.disease.internal.Compartments;

/**
 * A disease sorted into layers, in the order in which people pass through it, as in Sugiyama's way of drawing a graph.
 * The boxes are in the even layers. An arrow has a lane of its own in each layer between its ends, so it can run through
 * nothing, and its label stands beside one of those lanes.
 */
final class Layers {
    private static final int SWEEPS = 8;

    /** A box, or an arrow's lane. */
    static final class Node {
        final int layer;

        /** The compartment of a box, and -1 for a lane. */
        final int compartment;

        /** The arrow of a lane, and -1 for a box. */
        final int arrow;

        /** Its place in the list of all nodes. */
        final int index;

        /** Those that it is joined to in the layer before and in the layer after, in their order there. */
        final List<Node> before = new ArrayList<>();

        final List<Node> after = new ArrayList<>();

        /** Its place in its layer. */
        private double rank;

        private Node(int layer, int compartment, int arrow, int index) {
            this.layer = layer;
            this.compartment = compartment;
            this.arrow = arrow;
            this.index = index;
        }

        boolean isBox() {
            return compartment >= 0;
        }
    }

    private static final Comparator<Node> BY_RANK = Comparator.comparingDouble(node -> node.rank);

    /** The boxes come first, in the compartments' order. */
    final List<Node> nodes = new ArrayList<>();

    final List<List<Node>> layers = new ArrayList<>();

    /** The nodes of each arrow from tail to head. One that comes from outside, or leaves, has only its box. */
    final List<List<Node>> paths = new ArrayList<>();

    final List<CheckedFlow> flows;

    Layers(int compartments, List<CheckedFlow> flows) {
        this.flows = flows;
        int[] depths = depths(compartments, flows);
        IntStream.rangeClosed(0, 2 * Arrays.stream(depths).max().orElse(0))
                .forEach(layer -> layers.add(new ArrayList<>()));
        for (int c = 0; c < compartments; c++) {
            add(2 * depths[c], c, -1);
        }
        flows.forEach(flow ->
                paths.add(flow.isOpen() ? List.of(nodes.get(Math.max(flow.from(), flow.to()))) : join(flow)));
        untangle();
    }

    /** Returns the longest way to each compartment, leaving out the flows that close a circle. */
    private static int[] depths(int size, List<CheckedFlow> flows) {
        int[] depths = new int[size];
        long[] reaches = new long[size];
        List<CheckedFlow> onward = new ArrayList<>();
        for (CheckedFlow flow : asReached(flows)) {
            if (!Compartments.contains(reaches[flow.to()], flow.from())) {
                onward.add(flow);
                for (int c = 0; c < size; c++) {
                    reaches[c] |= c == flow.from() || Compartments.contains(reaches[c], flow.from())
                            ? reaches[flow.to()] | 1L << flow.to()
                            : 0;
                }
            }
        }
        for (int round = 0; round < size; round++) {
            onward.forEach(flow -> depths[flow.to()] = Math.max(depths[flow.to()], depths[flow.from()] + 1));
        }
        return depths;
    }

    /** Puts the flows between compartments in the order in which people from the first one come to them. */
    private static List<CheckedFlow> asReached(List<CheckedFlow> flows) {
        List<CheckedFlow> waiting =
                new ArrayList<>(flows.stream().filter(flow -> !flow.isOpen()).toList());
        List<CheckedFlow> ordered = new ArrayList<>();
        Set<Integer> reached = new HashSet<>(Set.of(0));
        while (!waiting.isEmpty()) {
            CheckedFlow next = waiting.remove(IntStream.range(0, waiting.size())
                    .filter(i -> reached.contains(waiting.get(i).from()))
                    .findFirst()
                    .orElse(0));
            ordered.add(next);
            reached.addAll(List.of(next.from(), next.to()));
        }
        return ordered;
    }

    private Node add(int layer, int compartment, int arrow) {
        Node node = new Node(layer, compartment, arrow, nodes.size());
        node.rank = layers.get(layer).size();
        nodes.add(node);
        layers.get(layer).add(node);
        return node;
    }

    private List<Node> join(CheckedFlow flow) {
        Node head = nodes.get(flow.to());
        List<Node> path = new ArrayList<>(List.of(nodes.get(flow.from())));
        int step = Integer.signum(head.layer - path.get(0).layer);
        for (Node last = path.get(0); !last.equals(head); last = path.get(path.size() - 1)) {
            Node next = last.layer + step == head.layer ? head : add(last.layer + step, -1, paths.size());
            (step > 0 ? last.after : last.before).add(next);
            (step > 0 ? next.before : next.after).add(last);
            path.add(next);
        }
        return path;
    }

    /** Sorts each layer by the mean place of its neighbours, there and back, and keeps the order with the fewest crossings. */
    private void untangle() {
        long fewest = Long.MAX_VALUE;
        double[] best = {};
        for (int sweep = 0; sweep < SWEEPS && fewest > 0; sweep++) {
            boolean onward = sweep % 2 == 0;
            for (int i = 0; i < layers.size(); i++) {
                List<Node> layer = layers.get(onward ? i : layers.size() - 1 - i);
                layer.forEach(node -> node.rank = (onward ? node.before : node.after)
                        .stream().mapToDouble(other -> other.rank).average().orElse(node.rank));
                layer.sort(BY_RANK);
                IntStream.range(0, layer.size()).forEach(rank -> layer.get(rank).rank = rank);
            }
            long crossings = layers.stream().mapToLong(Layers::crossingsAfter).sum();
            if (crossings < fewest) {
                fewest = crossings;
                best = nodes.stream().mapToDouble(node -> node.rank).toArray();
            }
        }
        for (Node node : nodes) {
            node.rank = best[node.index];
        }
        layers.forEach(layer -> layer.sort(BY_RANK));
        for (Node node : nodes) {
            node.before.sort(BY_RANK);
            node.after.sort(BY_RANK);
        }
    }

    private static long crossingsAfter(List<Node> layer) {
        double[] ends = layer.stream()
                .flatMapToDouble(
                        node -> node.after.stream().mapToDouble(end -> end.rank).sorted())
                .toArray();
        long crossings = 0;
        for (int i = 0; i < ends.length; i++) {
            for (int j = 0; j < i; j++) {
                crossings += ends[j] > ends[i] ? 1 : 0;
            }
        }
        return crossings;
    }
}
