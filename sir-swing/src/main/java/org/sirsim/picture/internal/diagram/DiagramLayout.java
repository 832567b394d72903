package org.sirsim.picture.internal.diagram;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sirsim.disease.internal.CheckedFlow;
import org.sirsim.disease.internal.Compartments;

/** Where the boxes and arrows of a disease lie in a box of some size. The disease runs from left to right. */
public final class DiagramLayout {
    private static final int SAMPLES = 40;
    private static final double[] BENDS = {0, -1, 1, -1.7, 1.7, -2.4, 2.4};

    private final double width;
    private final double height;
    private final List<Rectangle2D> labels = new ArrayList<>();
    private final List<Rectangle2D> boxes = new ArrayList<>();
    private final List<List<Point2D>> arrows = new ArrayList<>();

    DiagramLayout(int size, List<CheckedFlow> flows, double width, double height) {
        this.width = width;
        this.height = height;
        int[] depths = depths(size, flows);
        int layers = 1 + Arrays.stream(depths).max().orElse(0);
        long tallest = IntStream.range(0, layers)
                .mapToLong(layer ->
                        Arrays.stream(depths).filter(depth -> depth == layer).count())
                .max()
                .orElse(1);
        double across = Math.min(190, (width - 8) / (layers - 0.4));
        double down = Math.min(130, (height - 30) / (double) tallest);
        double boxWidth = Math.min(96, 0.6 * across);
        double boxHeight = Math.min(56, 0.62 * down);
        for (int c = 0; c < size; c++) {
            int own = depths[c];
            long before =
                    Arrays.stream(depths, 0, c).filter(depth -> depth == own).count();
            long all = Arrays.stream(depths).filter(depth -> depth == own).count();
            boxes.add(new Rectangle2D.Double(
                    width / 2 + (own - (layers - 1) / 2.0) * across - boxWidth / 2,
                    height / 2 + (before - (all - 1) / 2.0) * down - boxHeight / 2,
                    boxWidth,
                    boxHeight));
        }
        flows.forEach(flow ->
                arrows.add(flow.isOpen() ? open(flow) : between(flow, Math.min(boxHeight * 0.8, height / 6))));
    }

    /** Returns the longest way to each compartment, leaving out the flows that close a circle. */
    private static int[] depths(int size, List<CheckedFlow> flows) {
        int[] depths = new int[size];
        long[] reaches = new long[size];
        List<CheckedFlow> onward = new ArrayList<>();
        for (CheckedFlow flow : flows) {
            if (!flow.isOpen() && !Compartments.contains(reaches[flow.to()], flow.from())) {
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

    /** Arrivals come from above, and departures leave below. */
    private List<Point2D> open(CheckedFlow flow) {
        Rectangle2D box = boxes.get(Math.max(flow.from(), flow.to()));
        double start = flow.from() < 0 ? box.getMinY() - 30 : box.getMaxY() + 2;
        return IntStream.rangeClosed(0, 14)
                .<Point2D>mapToObj(i -> new Point2D.Double(box.getX() + 0.3 * box.getWidth(), start + 2 * i))
                .toList();
    }

    /** Bends an arrow as little as keeps it clear of the other boxes and arrows. */
    private List<Point2D> between(CheckedFlow flow, double unit) {
        Rectangle2D from = boxes.get(flow.from());
        Rectangle2D to = boxes.get(flow.to());
        List<Point2D> points = List.of();
        for (double bend : BENDS) {
            points = IntStream.rangeClosed(0, 4 * SAMPLES)
                    .<Point2D>mapToObj(i -> {
                        double t = i / (4.0 * SAMPLES);
                        return new Point2D.Double(
                                from.getCenterX() + t * (to.getCenterX() - from.getCenterX()),
                                from.getCenterY()
                                        + t * (to.getCenterY() - from.getCenterY())
                                        + 4 * t * (1 - t) * bend * unit);
                    })
                    .filter(point -> !isNear(from, point, 2) && !isNear(to, point, 2))
                    .toList();
            if (points.size() > 1 && isClear(points, from, to)) {
                break;
            }
        }
        return points.size() > 1
                ? points
                : List.of(
                        new Point2D.Double(from.getMaxX(), from.getCenterY()),
                        new Point2D.Double(to.getMinX(), to.getCenterY()));
    }

    private boolean isClear(List<Point2D> points, Rectangle2D from, Rectangle2D to) {
        Point2D middle = points.get(points.size() / 2);
        return arrows.stream().noneMatch(other -> other.get(other.size() / 2).distance(middle) < 20)
                && boxes.stream()
                        .filter(box -> !box.equals(from) && !box.equals(to))
                        .noneMatch(box -> points.stream().anyMatch(point -> isNear(box, point, 7)));
    }

    private static boolean isNear(Rectangle2D box, Point2D point, double margin) {
        return box.intersects(point.getX() - margin, point.getY() - margin, 2 * margin, 2 * margin);
    }

    /** Finds a place for an arrow's label: the nearest to its middle that covers nothing else, as far as there is one. */
    Rectangle2D label(int arrow, double wide, double high) {
        List<Point2D> points = arrows.get(arrow);
        Point2D middle = points.get(points.size() / 2);
        Rectangle2D best = IntStream.rangeClosed(-7, 7)
                .boxed()
                .flatMap(down -> IntStream.rangeClosed(-2, 2)
                        .<Rectangle2D>mapToObj(across -> new Rectangle2D.Double(
                                Math.max(2, Math.min(width - wide, middle.getX() - wide / 2 + across * (wide / 4 + 4))),
                                Math.max(0, Math.min(height - high, middle.getY() - high / 2 + down * 7)),
                                wide,
                                high)))
                .min(Comparator.comparingDouble(place -> middle.distance(place.getCenterX(), place.getCenterY() + 1)
                        + 100
                                * Stream.concat(boxes.stream(), labels.stream())
                                        .filter(place::intersects)
                                        .count()
                        + 30
                                * arrows.stream()
                                        .filter(other -> other.stream().anyMatch(point -> isNear(place, point, 4)))
                                        .count()))
                .orElseThrow();
        labels.add(best);
        return best;
    }

    public List<Rectangle2D> boxes() {
        return boxes;
    }

    /** Returns the points along each flow's arrow. */
    public List<List<Point2D>> arrows() {
        return arrows;
    }
}
