package org.sirsim.picture.internal.diagram;

import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.sirsim.disease.internal.CheckedFlow;
import org.sirsim.picture.internal.diagram.Placement.Style;

/**
 * Where the boxes, arrows and labels of a disease lie in a picture of some size. It tries the disease running to the
 * right and downward, with long and with short lines of text, and takes what can be drawn largest.
 */
public final class DiagramLayout {
    private static final double MARGIN = 6;
    private static final double LARGEST_SCALE = 1.2;

    /** Below these scales the boxes give up their words for letters, and the arrows their labels, if that helps. */
    private static final double SMALLEST_WITH_WORDS = 0.72;

    private static final double SMALLEST_WITH_LABELS = 0.45;

    private static final double LETTER_BOX = 54;
    private static final double[] LINE_WIDTHS = {190, 120, 80, 55};

    /**
     * One arrow.
     *
     * @param flows the places of its flows in the diagram's list. Only births or deaths of one box share an arrow
     * @param points its corners, from its tail to its tip
     * @param lines its label, which has none in a diagram that is too crowded
     * @param label where those stand
     */
    public record Arrow(List<Integer> flows, List<Point2D> points, List<String> lines, Rectangle2D label) {}

    private final double width;
    private final double height;
    private final Layers layers;
    private final double scale;
    private final boolean words;
    private final List<Rectangle2D> boxes;
    private final List<Arrow> arrows = new ArrayList<>();

    /**
     * Lays a disease out.
     *
     * @param wordBox the width of a box that spells its compartment out
     * @param laws the text of each flow
     */
    DiagramLayout(
            int compartments, double wordBox, List<CheckedFlow> flows, List<String> laws, double width, double height) {
        this.width = Math.max(1, width - 2 * MARGIN);
        this.height = Math.max(1, height - 2 * MARGIN);
        List<List<Integer>> bundles = bundles(flows);
        layers = new Layers(
                compartments,
                bundles.stream().map(each -> flows.get(each.get(0))).toList());
        List<String> texts = bundles.stream()
                .map(each -> String.join(" + ", each.stream().map(laws::get).toList()))
                .toList();
        Placement placement = spreadOut(choose(wordBox, texts));
        scale = scaleOf(placement);
        words = placement.style().boxWidth() == wordBox;
        AffineTransform fit = AffineTransform.getTranslateInstance(width / 2, height / 2);
        fit.scale(scale, scale);
        fit.translate(-placement.bounds().getCenterX(), -placement.bounds().getCenterY());
        boxes = IntStream.range(0, compartments)
                .mapToObj(c -> fit.createTransformedShape(placement.box(c)).getBounds2D())
                .toList();
        for (int j = 0; j < bundles.size(); j++) {
            arrows.add(new Arrow(
                    bundles.get(j),
                    placement.arrow(j).stream()
                            .map(point -> fit.transform(point, null))
                            .toList(),
                    placement.style().labels().get(j).lines(),
                    fit.createTransformedShape(placement.label(j)).getBounds2D()));
        }
    }

    /** Returns the flows of each arrow. */
    private static List<List<Integer>> bundles(List<CheckedFlow> flows) {
        return IntStream.range(0, flows.size())
                .mapToObj(j -> !flows.get(j).isOpen()
                        ? List.of(j)
                        : IntStream.range(0, flows.size())
                                .filter(k -> flows.get(k).from() == flows.get(j).from()
                                        && flows.get(k).to() == flows.get(j).to())
                                .boxed()
                                .toList())
                .distinct()
                .toList();
    }

    private Placement choose(double wordBox, List<String> texts) {
        List<List<Label>> wrappings = new ArrayList<>();
        for (double widest : LINE_WIDTHS) {
            wrappings.add(texts.stream().map(text -> Label.of(text, widest)).toList());
        }
        Placement best = largest(wordBox, wrappings);
        if (scaleOf(best) < SMALLEST_WITH_WORDS) {
            best = better(best, largest(LETTER_BOX, wrappings));
        }
        return scaleOf(best) >= SMALLEST_WITH_LABELS
                ? best
                : largest(
                        LETTER_BOX,
                        List.of(texts.stream().map(text -> Label.NONE).toList()));
    }

    private Placement largest(double boxWidth, List<List<Label>> wrappings) {
        List<Placement> tried = new ArrayList<>();
        for (List<Label> labels : wrappings.stream().distinct().toList()) {
            for (boolean downward : new boolean[] {height > width, height <= width}) {
                tried.add(new Placement(layers, new Style(downward, boxWidth, labels, 8, 0)));
            }
        }
        return tried.stream().reduce(this::better).orElseThrow();
    }

    /** The plainer one stays, unless it must be shrunk and the other is clearly larger. */
    private Placement better(Placement plainer, Placement other) {
        return Math.min(1, scaleOf(other)) > 1.06 * scaleOf(plainer) ? other : plainer;
    }

    /** Uses the room that is left over, within the layers and then between them. */
    private Placement spreadOut(Placement tight) {
        Style style = tight.style();
        double least = Math.min(1, scaleOf(tight)) * 0.99;
        Placement wide = tight;
        for (double space = 16; space <= 40; space += 12) {
            Placement wider =
                    new Placement(layers, new Style(style.downward(), style.boxWidth(), style.labels(), space, 0));
            wide = scaleOf(wider) >= least ? wider : wide;
        }
        double spare = style.downward()
                ? height / scaleOf(wide) - wide.bounds().getHeight()
                : width / scaleOf(wide) - wide.bounds().getWidth();
        double slack = Math.max(0, Math.min(18, spare / layers.layers.size()));
        return new Placement(
                layers,
                new Style(
                        style.downward(),
                        style.boxWidth(),
                        style.labels(),
                        wide.style().space(),
                        slack));
    }

    private double scaleOf(Placement placement) {
        Rectangle2D bounds = placement.bounds();
        return Math.min(LARGEST_SCALE, Math.min(width / bounds.getWidth(), height / bounds.getHeight()));
    }

    /** Returns the size of its text and lines, where 1 is the usual. */
    public double scale() {
        return scale;
    }

    /** Tells whether the boxes have room for Susceptible, and not only for S. */
    public boolean hasWords() {
        return words;
    }

    public List<Rectangle2D> boxes() {
        return boxes;
    }

    public List<Arrow> arrows() {
        return arrows;
    }
}
