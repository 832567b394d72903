package org.sirsim.picture.internal.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYDataset;
import org.junit.jupiter.api.Test;
import org.sirsim.rt.RtEstimate;
import org.sirsim.series.Series;

class InferenceChartsTest {
    private static XYPlot rtPanel(Series series, RtEstimate estimate) {
        return ((CombinedDomainXYPlot) InferenceCharts.rt("", series, estimate).getPlot())
                .getSubplots()
                .get(1);
    }

    @Test
    void aSingleWindowIsAMarkOnItsInterval() {
        Series series = Series.of("cases", 3, 5, 8, 12);
        RtEstimate estimate = RtEstimate.of(series, 2.6, 1.5, 3);
        assertThat(estimate.windows()).hasSize(1);
        RtEstimate.Window only = estimate.windows().get(0);
        XYPlot panel = rtPanel(series, estimate);
        XYDataset lines = panel.getDataset(1);
        assertThat(List.of(lines.getYValue(0, 0), lines.getYValue(1, 0), lines.getYValue(0, 1)))
                .containsExactly(only.q025(), only.mean(), only.q975());
        assertThat(((XYLineAndShapeRenderer) panel.getRenderer(1)).getItemShapeVisible(1, 0))
                .isTrue();
    }

    @Test
    void windowsWithNoEstimateAreLeftOut() {
        List<RtEstimate.Window> windows = IntStream.range(0, 7)
                .mapToObj(day -> {
                    double rt = Set.of(0, 3, 4, 6).contains(day) ? Double.NaN : 2;
                    return new RtEstimate.Window(day, rt, rt, rt, rt, rt);
                })
                .toList();
        assertThat(InferenceCharts.stretches(windows)).containsExactly(windows.subList(1, 3), windows.subList(5, 6));
    }
}
