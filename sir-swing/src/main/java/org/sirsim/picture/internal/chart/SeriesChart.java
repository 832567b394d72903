package org.sirsim.picture.internal.chart;

import java.awt.Color;
import java.util.IntSummaryStatistics;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.data.xy.XYIntervalSeries;
import org.jfree.data.xy.XYIntervalSeriesCollection;
import org.jspecify.annotations.Nullable;
import org.sirsim.internal.text.Numbers;
import org.sirsim.picture.internal.colour.Palette;
import org.sirsim.picture.internal.colour.Theme;
import org.sirsim.series.Series;
import org.sirsim.series.internal.SeriesOptions;

/** A case series, as a bar over each interval. */
public final class SeriesChart {
    private static final Theme THEME = Theme.LIGHT;

    private SeriesChart() {}

    public static JFreeChart of(String title, Series series) {
        JFreeChart chart = Charts.chart(title, bars(series, "count", daysAxis(series)), THEME);
        chart.removeLegend();
        IntSummaryStatistics days = IntStream.range(0, series.points().size())
                .map(i -> series.days(i).orElse(1))
                .summaryStatistics();
        Charts.subtitle(
                chart,
                Numbers.grouped(days.getCount()) + " counts, each for "
                        + (days.getMax() == 1
                                ? "a day"
                                : (days.getMin() == days.getMax() ? "" : days.getMin() + " to ") + days.getMax()
                                        + " days"),
                THEME);
        return chart;
    }

    /** Makes an axis of rows, which are labelled with their dates if the series has any. */
    static NumberAxis daysAxis(Series series) {
        NumberAxis axis = Charts.dayAxis(THEME);
        series.firstDate()
                .ifPresent(date -> Charts.labelWithDates(axis, date.minusDays(SeriesOptions.firstRow(series))));
        return axis;
    }

    static XYPlot bars(Series series, String unit, @Nullable NumberAxis across) {
        XYIntervalSeries bars = new XYIntervalSeries(series.name());
        for (int i = 0; i < series.points().size(); i++) {
            Series.Point point = series.points().get(i);
            int row = point.day() + SeriesOptions.firstRow(series);
            bars.add(row, row - series.days(i).orElse(1), row, point.value(), 0, point.value());
        }
        XYIntervalSeriesCollection data = new XYIntervalSeriesCollection();
        data.addSeries(bars);
        XYPlot plot =
                Charts.plot(across, Charts.axis(KeyLabels.column(series.name()) + " (" + unit + ")", THEME), THEME);
        plot.setDataset(data);
        plot.setRenderer(Charts.bars(series.points().size(), new Color(Palette.series(1))));
        return plot;
    }
}
