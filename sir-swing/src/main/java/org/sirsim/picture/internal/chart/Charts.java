package org.sirsim.picture.internal.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.NumberTickUnitSource;
import org.jfree.chart.axis.TickUnits;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.block.BlockBorder;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.statistics.HistogramDataset;
import org.jspecify.annotations.Nullable;
import org.sirsim.internal.model.Plan;
import org.sirsim.internal.model.Units;
import org.sirsim.internal.text.Numbers;
import org.sirsim.internal.text.Words;
import org.sirsim.picture.internal.colour.Palette;
import org.sirsim.picture.internal.colour.Theme;
import org.sirsim.scenario.internal.CheckedScenario;

/** The look that all charts share. */
public final class Charts {
    /** What stands between the parts of a subtitle. */
    static final String DOT = "  \u00b7  ";

    private Charts() {}

    /** Makes an axis whose numbers are written the same in every locale. */
    static NumberAxis axis(String label, Theme theme) {
        return numbered(new VerticalAxis(), label, theme);
    }

    private static NumberAxis numbered(NumberAxis axis, String label, Theme theme) {
        axis.setStandardTickUnits(new NumberTickUnitSource(false, numberFormat()));
        return style(axis, label, theme);
    }

    /** Makes a horizontal axis. */
    static NumberAxis across(String label, Theme theme) {
        NumberAxis axis = numbered(new HorizontalAxis(), label, theme);
        axis.setTickLabelInsets(new RectangleInsets(3, 14, 2, 14));
        axis.setAutoRangeIncludesZero(false);
        return axis;
    }

    static NumberAxis dayAxis(Theme theme) {
        NumberAxis axis = across("Day", theme);
        axis.setStandardTickUnits(new NumberTickUnitSource(true, numberFormat()));
        axis.setLowerMargin(0);
        axis.setUpperMargin(0);
        return axis;
    }

    /** Makes the axis of a scenario's days, with their dates if it has any. */
    static NumberAxis dayAxis(CheckedScenario scenario, Theme theme) {
        NumberAxis axis = dayAxis(theme);
        scenario.outputs().startDate().ifPresent(date -> labelWithDates(axis, date));
        return axis;
    }

    /** Makes the axis of several scenarios' days, with dates only if they all start on the same one. */
    static NumberAxis dayAxis(List<CheckedScenario> scenarios, Theme theme) {
        long starts = scenarios.stream()
                .map(each -> each.outputs().startDate())
                .distinct()
                .count();
        return starts == 1 ? dayAxis(scenarios.get(0), theme) : dayAxis(theme);
    }

    /** Labels an axis of days with their dates. */
    static void labelWithDates(NumberAxis axis, LocalDate dayZero) {
        axis.setLabel("Date");
        TickUnits units = new TickUnits();
        for (int days : new int[] {1, 2, 7, 14, 28, 56, 91, 182, 364, 728, 1820, 3640, 9100, 36_400, 364_000}) {
            units.add(new NumberTickUnit(days) {
                @Override
                public String valueToString(double day) {
                    return dayZero.plusDays(Math.round(day)).toString();
                }
            });
        }
        axis.setStandardTickUnits(units);
    }

    /** Draws so many bars, with gaps between them if there is room. */
    static XYBarRenderer bars(int count, Color colour) {
        XYBarRenderer bars = new XYBarRenderer(count > 200 ? 0 : 0.2);
        bars.setBarPainter(new StandardXYBarPainter());
        bars.setShadowVisible(false);
        bars.setSeriesPaint(0, colour);
        return bars;
    }

    static DecimalFormat numberFormat() {
        return new DecimalFormat("#,##0.############", DecimalFormatSymbols.getInstance(Locale.ROOT));
    }

    static <T extends ValueAxis> T style(T axis, String label, Theme theme) {
        axis.setLabel(label);
        axis.setLabelFont(Theme.font(Font.PLAIN, 14));
        axis.setLabelPaint(theme.ink());
        axis.setTickLabelFont(Theme.font(Font.PLAIN, 12));
        axis.setTickLabelPaint(theme.faintInk());
        // An axis fits as many ticks as their labels allow, so tall margins thin them out.
        axis.setTickLabelInsets(new RectangleInsets(12, 4, 12, 4));
        axis.setAxisLinePaint(theme.faintInk());
        axis.setTickMarkPaint(theme.faintInk());
        return axis;
    }

    /** Names the vertical axis of a plan's counts. */
    static String amountLabel(Plan plan) {
        return plan.units() == Units.FRACTIONS || plan.countsShares() ? "Share of the population" : "People";
    }

    /** Returns the factor from people to what a chart of the plan shows. */
    static double scale(Plan plan) {
        return plan.units() == Units.FRACTIONS ? 1 / plan.population() : 1;
    }

    /** Returns the same for one compartment. What is not people is drawn as it is. */
    static double scale(Plan plan, int compartment) {
        return plan.compartments().holdsPeople(compartment) ? scale(plan) : 1;
    }

    static XYPlot plot(@Nullable ValueAxis x, ValueAxis y, Theme theme) {
        return style(new XYPlot(null, x, y, null), theme);
    }

    static <T extends XYPlot> T style(T plot, Theme theme) {
        plot.setBackgroundPaint(theme.paper());
        plot.setOutlineVisible(false);
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        plot.setDomainGridlinesVisible(false);
        plot.setRangeGridlinePaint(theme.rule());
        plot.setRangeGridlineStroke(new BasicStroke(1));
        plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
        plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
        return plot;
    }

    /** Frames a plot, with a legend below it and a title unless that is empty. */
    static JFreeChart chart(String title, XYPlot plot, Theme theme) {
        JFreeChart chart = new JFreeChart(title.isEmpty() ? null : title, Theme.font(Font.BOLD, 18), plot, true);
        chart.setBackgroundPaint(theme.paper());
        chart.setPadding(new RectangleInsets(8, 4, 4, 16));
        chart.setTextAntiAlias(true);
        if (!title.isEmpty()) {
            chart.getTitle().setPaint(theme.ink());
        }
        LegendTitle legend = chart.getLegend();
        legend.setFrame(BlockBorder.NONE);
        legend.setBackgroundPaint(theme.paper());
        legend.setItemPaint(theme.ink());
        legend.setItemFont(Theme.font(Font.PLAIN, 13));
        legend.setItemLabelPadding(new RectangleInsets(2, 4, 2, 12));
        return chart;
    }

    public static void subtitle(JFreeChart chart, String text, Theme theme) {
        TextTitle subtitle = new TextTitle(text, Theme.font(Font.PLAIN, 13));
        subtitle.setPaint(theme.faintInk());
        chart.addSubtitle(subtitle);
    }

    /** Says what a scenario is, in a line. */
    public static String describe(CheckedScenario scenario) {
        List<String> parts = new ArrayList<>(List.of(Words.capitalised(scenario.model())));
        for (String key : List.of(
                "method",
                "beta",
                "r0",
                "gamma",
                "infectious_days",
                "sigma",
                "omega",
                "fatality",
                "seasonality",
                "stages",
                "beds",
                "seed")) {
            scenario.resolved()
                    .named(key)
                    .ifPresent(setting -> parts.add(KeyLabels.of(key) + ": "
                            + (setting.plain() instanceof Double number
                                    ? Numbers.brief(number)
                                    : setting.text().length() > 40 ? "varies" : setting.text())));
        }
        return String.join(DOT, parts);
    }

    static XYPlot histogram(String across, String up, double[] values, Theme theme) {
        XYPlot plot = plot(across(across, theme), axis(up, theme), theme);
        DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
        double margin = range.getMax() > range.getMin() ? 0 : 0.5;
        HistogramDataset bins = new HistogramDataset();
        bins.addSeries(across, values, 30, range.getMin() - margin, range.getMax() + margin);
        plot.setDataset(bins);
        plot.setRenderer(bars(1, new Color(Palette.series(0))));
        return plot;
    }
}
