package org.sirsim.picture.internal.chart;

import java.awt.Color;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.sirsim.disease.internal.Compartments;
import org.sirsim.fit.FitResult.Prediction;
import org.sirsim.fit.ForecastResult;
import org.sirsim.fit.ForecastResult.RtOnRow;
import org.sirsim.internal.text.Numbers;
import org.sirsim.picture.internal.colour.Palette;
import org.sirsim.picture.internal.colour.Theme;

/**
 * The chart of a forecast: the counts with their fan of predictions, above the path of Rt.
 *
 * @param compartments those of the scenario, which name an observed compartment in words
 */
public record ForecastChart(Compartments compartments, boolean logarithmic, Theme theme) {
    /** What the marks mean, for a page whose small charts have no legends. */
    public static final String KEY = "Dots are counts. Up to the upright line each is predicted from those before it,"
            + " and beyond it lies the forecast. Bands hold the middle 50% and 90%.";

    /** Draws it with its record and a legend. */
    public JFreeChart draw(String title, ForecastResult forecast) {
        ForecastResult.TrackRecord past = forecast.trackRecord();
        return draw(
                title,
                past.forecasts() == 0
                        ? "There are too few counts to judge earlier forecasts"
                        : "Earlier forecasts: " + percent(past.coverage50()) + " of counts in the 50% band, "
                                + percent(past.coverage90()) + " in the 90% band"
                                + score(past, " of the flat forecast's (lower is better)"),
                forecast);
    }

    /** Draws it as one of several on a page. */
    public JFreeChart drawSmall(String title, ForecastResult forecast) {
        ForecastResult.TrackRecord past = forecast.trackRecord();
        JFreeChart chart = draw(
                title,
                past.forecasts() == 0
                        ? "No record yet"
                        : percent(past.coverage90()) + " in the 90% band" + score(past, " of the flat forecast's"),
                forecast);
        chart.removeLegend();
        return chart;
    }

    private static String percent(double share) {
        return Math.round(100 * share) + "%";
    }

    private static String score(ForecastResult.TrackRecord past, String ending) {
        return Double.isFinite(past.relativeScore())
                ? Charts.DOT + "score " + Numbers.fixed(past.relativeScore(), 2) + ending
                : "";
    }

    private JFreeChart draw(String title, String subtitle, ForecastResult forecast) {
        NumberAxis across = Charts.dayAxis(theme);
        forecast.firstDate().ifPresent(date -> Charts.labelWithDates(across, date));
        across.setLowerMargin(0.01);
        across.setUpperMargin(0.01);
        Panels panels = new Panels(across, theme);
        forecast.predictions().stream()
                .collect(Collectors.groupingBy(Prediction::quantity, LinkedHashMap::new, Collectors.toList()))
                .forEach((quantity, own) -> addCounts(panels.add(label(quantity, own), floor(own)), own));
        List<RtOnRow> rt = forecast.rt().stream()
                .filter(each -> Double.isFinite(each.rt().mean()))
                .toList();
        if (!rt.isEmpty()) {
            addRt(panels.addRatio("Rt"), rt, forecast.predictions());
        }
        panels.mark(lastCounted(forecast.predictions()), theme.faintInk());
        return panels.chart(title, subtitle);
    }

    /** A logarithmic axis goes down to one person, or further if the counts are shares. */
    private double floor(List<Prediction> predictions) {
        return logarithmic
                ? predictions.stream()
                        .mapToDouble(Prediction::observed)
                        .filter(count -> count > 0)
                        .reduce(1, Math::min)
                : Curves.LINEAR;
    }

    private static int lastCounted(List<Prediction> predictions) {
        return predictions.stream()
                .filter(each -> !Double.isNaN(each.observed()))
                .mapToInt(Prediction::row)
                .max()
                .orElse(0);
    }

    private String label(String quantity, List<Prediction> predictions) {
        int last = predictions.size() - 1;
        // The intervals ahead are as long as the last count's.
        int days = last == 0
                ? 0
                : predictions.get(last).row() - predictions.get(last - 1).row();
        // A count above 1 is no share.
        boolean people = predictions.stream().anyMatch(each -> each.observed() > 1);
        return KeyLabels.observed(quantity, compartments, days, people ? "people" : "");
    }

    private void addCounts(Curves curves, List<Prediction> predictions) {
        int now = lastCounted(predictions);
        List<Prediction> predicted = predictions.stream()
                .filter(each -> !Double.isNaN(each.count().q50()))
                .toList();
        Color past = theme.mark(Palette.series(0));
        curves.fan(
                predicted.stream().filter(each -> each.row() <= now).toList(),
                Prediction::row,
                Prediction::count,
                past);
        curves.explain("counts", theme.ink(), LineStyle.DOTS);
        curves.explain("each predicted from those before it", past, LineStyle.SOLID);
        if (predictions.get(predictions.size() - 1).row() > now) {
            // This fan starts on the last count's row, where the other ends.
            Color ahead = theme.mark(Palette.series(1));
            curves.fan(
                    predicted.stream().filter(each -> each.row() >= now).toList(),
                    Prediction::row,
                    Prediction::count,
                    ahead);
            curves.explain("forecast: the median, and the middle 50% and 90%", ahead, LineStyle.SOLID);
        }
        curves.add(predictions, Prediction::row, Prediction::observed, theme.ink(), LineStyle.DOTS);
    }

    private void addRt(Curves curves, List<RtOnRow> rt, List<Prediction> predictions) {
        Color colour = theme.mark(Palette.series(2));
        curves.fan(rt, RtOnRow::row, RtOnRow::rt, colour);
        curves.add(predictions, Prediction::row, each -> 1, theme.ink(), LineStyle.DASHED);
        curves.explain("Rt: cases grow while it is above 1", colour, LineStyle.SOLID);
    }
}
