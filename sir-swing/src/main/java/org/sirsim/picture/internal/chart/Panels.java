package org.sirsim.picture.internal.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.text.DecimalFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.TickType;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.axis.ValueTick;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.sirsim.disease.internal.Compartments;
import org.sirsim.disease.internal.Role;
import org.sirsim.internal.text.Words;
import org.sirsim.intervention.ActiveDays;
import org.sirsim.picture.internal.colour.Palette;
import org.sirsim.picture.internal.colour.Theme;

/** One or more plots above one another. They share the axis across, the bars of interventions and a legend. */
final class Panels {
    /** Infected curves that stay below this share of the others' height get a panel of their own. */
    static final double READABLE = 0.1;

    /** The heights of panels, relative to one another. */
    private static final int LOW = 1;

    private static final int USUAL = 2;
    private static final int TALL = 3;

    /** Names that are more than this for each unit of height, or wider in pixels, go into the legend. */
    private static final int MOST_NAMES = 4;

    private static final int WIDEST_NAME = 150;

    private final Theme theme;
    private final CombinedDomainXYPlot all;
    private final Map<Curves, XYPlot> panels = new LinkedHashMap<>();
    private final InterventionBars bars;

    /** A plot that also draws what lies outside its area: its curves' names, and on the top one the bars. */
    @SuppressWarnings("serial")
    private final class Panel extends XYPlot {
        private final Curves curves;

        Panel(ValueAxis up, Curves curves) {
            super(null, null, up, null);
            this.curves = curves;
        }

        @Override
        public void drawBackground(Graphics2D g, Rectangle2D area) {
            super.drawBackground(g, area);
            bars.drawEdges(g, area, xIn(area));
        }

        /** This is the last thing that a plot draws, and it is not clipped to the area. */
        @Override
        public void drawOutline(Graphics2D g, Rectangle2D area) {
            if (panels.keySet().iterator().next() == curves) {
                bars.drawAbove(g, area, xIn(area));
            }
            CurveNames.draw(g, curves.names(), this, area, theme);
        }

        private DoubleUnaryOperator xIn(Rectangle2D area) {
            return time -> getDomainAxis().valueToJava2D(time, area, RectangleEdge.BOTTOM);
        }
    }

    Panels(NumberAxis across, Theme theme) {
        this.theme = theme;
        bars = new InterventionBars(theme);
        all = Charts.style(new CombinedDomainXYPlot(across), theme);
        all.setGap(16);
    }

    /** Adds a panel, which is logarithmic if its floor is above 0. */
    Curves add(String label, double floor) {
        return add(label, floor, USUAL);
    }

    private Curves add(String label, double floor, int height) {
        return add(floor > 0 ? logAxis(label) : Charts.axis(label, theme), floor, height);
    }

    /** Adds a panel of half the height for a ratio such as Rt, whose axis need not start at 0. */
    Curves addRatio(String label) {
        NumberAxis up = Charts.axis(label, theme);
        up.setAutoRangeIncludesZero(false);
        return add(up, Curves.LINEAR, LOW);
    }

    private Curves add(ValueAxis up, double floor, int height) {
        if (height == LOW) {
            up.setTickLabelInsets(new RectangleInsets(4, 4, 4, 4));
        }
        Curves curves = new Curves(floor);
        XYPlot panel = Charts.style(new Panel(up, curves), theme);
        panel.setDomainPannable(true);
        panels.put(curves, panel);
        all.add(panel, height);
        return curves;
    }

    private ValueAxis logAxis(String label) {
        DecimalFormat format = Charts.numberFormat();
        LogAxis axis = Charts.style(
                new LogAxis() {
                    /** Its own labels are drawn as outlines, which an SVG would not keep as text. */
                    @Override
                    public List<NumberTick> refreshTicks(
                            Graphics2D g, AxisState state, Rectangle2D area, RectangleEdge edge) {
                        List<?> ticks = super.refreshTicks(g, state, area, edge);
                        return ticks.stream()
                                .map(ValueTick.class::cast)
                                .map(tick -> new NumberTick(
                                        tick.getTickType(),
                                        tick.getValue(),
                                        TickType.MAJOR.equals(tick.getTickType()) ? format.format(tick.getValue()) : "",
                                        tick.getTextAnchor(),
                                        tick.getRotationAnchor(),
                                        0))
                                .toList();
                    }
                },
                label,
                theme);
        axis.setNumberFormatOverride(format);
        axis.setTickUnit(new NumberTickUnit(1, Charts.numberFormat(), 9));
        axis.setLowerMargin(0);
        axis.setAutoRangeMinimumSize(0.5);
        return axis;
    }

    /** Returns the compartments that go into the lower of two panels: the infected, and the dead. */
    private static long lowerOf(Compartments compartments) {
        return compartments.people() & (compartments.infected() | compartments.setOf(Role.DEAD));
    }

    /** Tells whether the infected stay below a share of the others' height, given each compartment's highest value. */
    static boolean infectedStayBelow(double share, Compartments compartments, long shown, IntToDoubleFunction highest) {
        double[] heights = {0, 0};
        for (int c = 0; c < compartments.size(); c++) {
            if (Compartments.contains(shown & compartments.people(), c)) {
                int side = Compartments.contains(lowerOf(compartments), c) ? 1 : 0;
                heights[side] = Math.max(heights[side], highest.applyAsDouble(c));
            }
        }
        return heights[1] > 0 && heights[1] < share * heights[0];
    }

    /**
     * Adds the panels for a set of compartments, and returns the one for each. If the infected are to be apart, they get
     * the tall panel and the other people a low one. What is not people gets a low one too, since it has another scale.
     */
    IntFunction<Curves> addFor(Compartments compartments, long shown, boolean apart, String label, double floor) {
        long people = shown & compartments.people();
        long others = shown & compartments.all() & ~people;
        long lower = people & lowerOf(compartments);
        Optional<Curves> top = others == 0
                ? Optional.empty()
                : Optional.of(add(String.join(", ", compartments.namesOf(others)), floor, LOW));
        if (top.isPresent() && people == 0) {
            return c -> top.get();
        }
        Optional<Curves> upper = apart && floor <= 0 && lower != 0 && lower != people
                ? Optional.of(add(label.replace(" of the population", ""), floor, LOW))
                : Optional.empty();
        Curves main = add(label, floor, TALL);
        return c -> !compartments.holdsPeople(c)
                ? top.orElse(main)
                : Compartments.contains(lower, c) ? main : upper.orElse(main);
    }

    /** Returns the lowest panel, where the infected are. */
    Curves last() {
        return List.copyOf(panels.keySet()).get(panels.size() - 1);
    }

    void forEach(Consumer<Curves> action) {
        panels.keySet().forEach(action);
    }

    /** Adds a bar for each intervention that has any days, each kind in its own colour. */
    void addBars(List<ActiveDays> interventions) {
        interventions.stream().filter(days -> !days.periods().isEmpty()).forEach(this::addBar);
    }

    /** Adds a bar, or keeps its row free if it has no days yet. */
    void addBar(ActiveDays days) {
        addBar(days, theme.mark(Palette.of(days.type())), "");
    }

    void addBar(ActiveDays days, Color colour, String whose) {
        bars.add(Words.capitalised(Words.of(days.type())) + whose, days, colour);
    }

    InterventionBars bars() {
        return bars;
    }

    /** Draws a line down through a day. */
    void mark(double day, Color colour) {
        panels.values().forEach(panel -> panel.addDomainMarker(new ValueMarker(day, colour, new BasicStroke(1.2f))));
    }

    /** Finishes the chart. One with no title gets no subtitle either. */
    JFreeChart chart(String title, String subtitle) {
        makeRoomForNames();
        Map<String, LegendItem> items = new LinkedHashMap<>();
        panels.forEach((curves, panel) -> {
            curves.drawOn(panel);

            for (int i = 0; i < curves.legend().getItemCount(); i++) {
                items.putIfAbsent(
                        curves.legend().get(i).getLabel(), curves.legend().get(i));
            }
        });

        LegendItemCollection legend = new LegendItemCollection();
        items.values().forEach(legend::add);
        all.setFixedLegendItems(legend);
        JFreeChart chart = Charts.chart(title, all, theme);
        if (items.isEmpty()) {
            chart.removeLegend();
        }
        if (!title.isEmpty() && !subtitle.isEmpty()) {
            Charts.subtitle(chart, subtitle, theme);
        }
        return chart;
    }

    private void makeRoomForNames() {
        double widest = 0;
        for (Map.Entry<Curves, XYPlot> panel : panels.entrySet()) {
            List<CurveNames.Name> names = panel.getKey().names();
            double width = CurveNames.width(names);
            if (names.size() > MOST_NAMES * panel.getValue().getWeight() || width > WIDEST_NAME) {
                panel.getKey().explainNames();
            } else {
                widest = Math.max(widest, width);
            }
        }
        // The names may use most of the chart's own padding as well.
        all.setInsets(new RectangleInsets(bars.height(), 2, 2, Math.max(8, widest - 9)));
    }
}
