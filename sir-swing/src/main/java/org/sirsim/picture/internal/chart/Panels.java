package org.sirsim.picture.internal.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.text.DecimalFormat;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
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
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.sirsim.disease.internal.Compartments;
import org.sirsim.disease.internal.Role;
import org.sirsim.internal.text.Words;
import org.sirsim.intervention.ActiveDays;
import org.sirsim.picture.internal.colour.Palette;
import org.sirsim.picture.internal.colour.Theme;

/** One or more plots above one another, with one axis across and one legend. */
final class Panels {
    /** Infected curves that stay below this share of the others' height get a panel of their own. */
    private static final double READABLE = 0.25;

    private final Theme theme;
    private final CombinedDomainXYPlot all;
    private final Map<Curves, XYPlot> panels = new LinkedHashMap<>();
    private final List<InterventionBand> shades = new ArrayList<>();
    private final Map<String, LegendItem> bandLegend = new LinkedHashMap<>();

    Panels(NumberAxis across, Theme theme) {
        this.theme = theme;
        all = Charts.style(new CombinedDomainXYPlot(across), theme);
        all.setGap(18);
    }

    /** Adds a panel, which is logarithmic if its floor is above 0. */
    Curves add(String label, double floor) {
        return add(floor > 0 ? logAxis(label) : Charts.axis(label, theme), floor, 2);
    }

    /** Adds a panel of half the height for a ratio such as Rt, whose axis need not start at 0. */
    Curves addRatio(String label) {
        NumberAxis up = Charts.axis(label, theme);
        up.setAutoRangeIncludesZero(false);
        up.setTickLabelInsets(new RectangleInsets(6, 4, 6, 4));
        return add(up, Curves.LINEAR, 1);
    }

    private Curves add(ValueAxis up, double floor, int height) {

        XYPlot panel = Charts.plot(null, up, theme);
        panel.setDomainPannable(true);
        Curves curves = new Curves(floor);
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

    /**
     * Adds one panel, or two where the infected would hug the axis, and returns the one for each compartment. What is not
     * people gets a panel of its own above them, since it has another scale.
     */
    IntFunction<Curves> addFor(
            Compartments compartments, long shown, IntToDoubleFunction highest, String label, double floor) {
        long small = compartments.infected() | compartments.setOf(Role.DEAD);
        double[] heights = {-1, -1};
        long others = 0;
        for (int c = 0; c < compartments.size(); c++) {
            int side = Compartments.contains(small, c) ? 1 : 0;
            if (Compartments.contains(shown, c) && compartments.holdsPeople(c)) {
                heights[side] = Math.max(heights[side], highest.applyAsDouble(c));
            } else if (Compartments.contains(shown, c)) {
                others |= Compartments.only(c);
            }
        }
        Optional<Curves> apart = others == 0
                ? Optional.empty()
                : Optional.of(add(String.join(", ", compartments.namesOf(others)), floor));
        if (apart.isPresent() && heights[0] < 0 && heights[1] < 0) {
            return c -> apart.get();
        }
        Curves upper = add(label, floor);
        Curves lower = floor <= 0 && heights[1] > 0 && heights[1] < READABLE * heights[0] ? add(label, floor) : upper;
        return c ->
                !compartments.holdsPeople(c) ? apart.orElse(upper) : Compartments.contains(small, c) ? lower : upper;
    }

    /** Returns the lowest panel, where the infected are. */
    Curves last() {
        return List.copyOf(panels.keySet()).get(panels.size() - 1);
    }

    void forEach(Consumer<Curves> action) {
        panels.keySet().forEach(action);
    }

    /** Shades the days of interventions, each kind in its own colour. */
    void shade(List<ActiveDays> interventions) {
        interventions.forEach(days -> shade(days, theme.mark(Palette.of(days.type())), ""));
    }

    void shade(ActiveDays days, Color colour, String whose) {
        if (!days.periods().isEmpty()) {
            InterventionBand shade = new InterventionBand(days, colour);
            shades.add(shade);
            bandLegend.computeIfAbsent(Words.of(days.type()) + whose, shade::explain);
        }
    }

    /** Draws a line down through a day. */
    void mark(double day, Color colour) {
        panels.values().forEach(panel -> panel.addDomainMarker(new ValueMarker(day, colour, new BasicStroke(1.2f))));
    }

    /** Finishes the chart. One with no title gets no subtitle either. */
    JFreeChart chart(String title, String subtitle) {
        Map<String, LegendItem> items = new LinkedHashMap<>();
        panels.forEach((curves, panel) -> {
            curves.drawOn(panel);
            shades.forEach(shade -> panel.getRenderer(1).addAnnotation(shade, Layer.BACKGROUND));
            for (int i = 0; i < curves.legend().getItemCount(); i++) {
                items.putIfAbsent(
                        curves.legend().get(i).getLabel(), curves.legend().get(i));
            }
        });
        items.putAll(bandLegend);
        LegendItemCollection legend = new LegendItemCollection();
        items.values().forEach(legend::add);
        all.setFixedLegendItems(legend);
        JFreeChart chart = Charts.chart(title, all, theme);
        if (!title.isEmpty()) {
            Charts.subtitle(chart, subtitle, theme);
        }
        return chart;
    }
}
