package org.sirsim.picture.internal.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.sirsim.Scenarios.rows;
import static org.sirsim.Scenarios.toml;

import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYDataset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sirsim.picture.internal.colour.Theme;
import org.sirsim.scenario.Row;
import org.sirsim.series.Series;

class RunChartTest {
    private static List<XYPlot> panels(String keys, ChartOptions.Style style, ChartOverlays chartOverlays) {
        return ((CombinedDomainXYPlot) new RunChart(
                                History.of(toml(keys)), new ChartOptions(style, false, -1), chartOverlays, Theme.LIGHT)
                        .draw("", Optional.empty())
                        .getPlot())
                .getSubplots();
    }

    @Test
    void fewInfectedGetAPanelOfTheirOwn() {
        assertThat(panels("beta=0.5", ChartOptions.Style.LINES, ChartOverlays.NONE))
                .hasSize(1);
        List<XYPlot> split = panels("beta=0.13;population=1e6;days=700", ChartOptions.Style.LINES, ChartOverlays.NONE);
        assertThat(split).hasSize(2);
        assertThat(split.get(1).getRangeAxis().getUpperBound()).isLessThan(40_000);
        assertThat(split.get(1).getWeight()).isEqualTo(3 * split.get(0).getWeight());
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.2, 4, 8, 20, 60})
    void noCurveLeavesTheRangeOfTheRowsOnEitherSide(double r0) {
        String keys = "method='adaptive';population=763;infected=3;days=13;gamma=0.447;r0=" + r0;
        for (ChartOptions.Style style : List.of(
                ChartOptions.Style.LINES,
                ChartOptions.Style.NEW_CASES,
                ChartOptions.Style.STACKED,
                ChartOptions.Style.PHASE)) {
            for (XYPlot panel : panels(keys, style, ChartOverlays.NONE)) {
                for (XYDataset drawn : List.of(panel.getDataset(0), panel.getDataset(1))) {
                    for (int curve = 0; curve < drawn.getSeriesCount(); curve++) {
                        assertStaysBetweenRows(drawn, curve, 13);
                    }
                }
            }
        }
        List<Row> rows = rows(keys);
        XYDataset susceptible = panels(keys, ChartOptions.Style.LINES, ChartOverlays.NONE)
                .get(0)
                .getDataset(1);
        int parts = (susceptible.getItemCount(0) - 1) / 13;
        assertThat(parts).isGreaterThan(10);
        for (int day = 0; day <= 13; day++) {
            assertThat(susceptible.getYValue(0, day * parts))
                    .isEqualTo(rows.get(day).get("S"));
        }
    }

    private static void assertStaysBetweenRows(XYDataset drawn, int curve, int days) {
        int parts = (drawn.getItemCount(curve) - 1) / days;
        for (int i = 0; i < parts * days; i++) {
            double before = drawn.getYValue(curve, i / parts * parts);
            double after = drawn.getYValue(curve, (i / parts + 1) * parts);
            // There are no new cases on day 0.
            if (!Double.isNaN(before)) {
                assertThat(drawn.getYValue(curve, i)).isBetween(Math.min(before, after), Math.max(before, after));
            }
        }
    }

    @Test
    void namedCurvesNeedNoLegendAndHaveNoMarks() {
        JFreeChart chart = new RunChart(
                        History.of(toml("beta=0.5")),
                        new ChartOptions(ChartOptions.Style.LINES, false, -1),
                        ChartOverlays.NONE,
                        Theme.LIGHT)
                .draw("", Optional.empty());
        assertThat(chart.getLegend()).isNull();
        XYPlot plot = ((CombinedDomainXYPlot) chart.getPlot()).getSubplots().get(0);
        XYLineAndShapeRenderer lines = (XYLineAndShapeRenderer) plot.getRenderer(1);
        assertThat(IntStream.range(0, plot.getDataset(1).getItemCount(1)))
                .noneMatch(i -> lines.getItemShapeVisible(1, i));
    }

    @Test
    void namesAreMovedApartWithinThePlot() {
        assertThat(CurveNames.spreadOut(new double[] {0, 50, 52, 200, 200}, 10, 190, 15))
                .containsExactly(10, 50, 65, 175, 190);
    }

    @ParameterizedTest
    @ValueSource(doubles = {200, 0.25})
    void dataArePeopleOrSharesOnAChartOfFractions(double value) {
        ChartOverlays data = new ChartOverlays(
                Optional.empty(),
                List.of(),
                Optional.empty(),
                Optional.of(new ObservedCounts(List.of(Map.entry("I", Series.of("ill", 0, value))))));
        XYDataset drawn = panels("units='fractions';population=800;beta=0.5", ChartOptions.Style.LINES, data)
                .get(0)
                .getDataset(1);
        assertThat(drawn.getYValue(drawn.getSeriesCount() - 1, 1)).isEqualTo(0.25);
    }

    @Test
    void aContinuousRunIsDrawnThroughItsValuesBetweenTheRows() {
        String keys = "method='adaptive';population=763;infected=3;";
        XYDataset drawn = panels(keys + "days=14;beta=1.7;gamma=0.447", ChartOptions.Style.LINES, ChartOverlays.NONE)
                .get(0)
                .getDataset(1);
        List<Row> finer = rows(keys + "days=280;beta=0.085;gamma=0.02235");
        assertThat(drawn.getItemCount(1)).isEqualTo(281);
        for (int i = 0; i <= 280; i++) {
            assertThat(drawn.getYValue(1, i)).isCloseTo(finer.get(i).get("I"), withinPercentage(2));
        }
        assertThat(panels("days=14", ChartOptions.Style.LINES, ChartOverlays.NONE)
                        .get(0)
                        .getDataset(1)
                        .getItemCount(0))
                .isEqualTo(15);
    }

    @Test
    void theOtherStylesDrawWhatTheyName() {
        Row day = rows("beta=0.5").get(12);
        assertThat(panels("beta=0.5", ChartOptions.Style.NEW_CASES, ChartOverlays.NONE)
                        .get(0)
                        .getDataset(1)
                        .getYValue(0, 12))
                .isEqualTo(day.newInfections());
        assertThat(panels("beta=0.5", ChartOptions.Style.STACKED, ChartOverlays.NONE)
                        .get(0)
                        .getDataset(1)
                        .getYValue(1, 12))
                .isEqualTo(day.get("I") + day.get("S"));
        assertThat(panels("beta=0.5", ChartOptions.Style.PHASE, ChartOverlays.NONE)
                        .get(0)
                        .getDataset(1)
                        .getXValue(0, 12))
                .isEqualTo(day.get("S"));
    }

    @Test
    void curvesAndPinsDifferByMoreThanColour() {
        assertThat(IntStream.range(0, 5).mapToObj(i -> LineStyle.ofPin(i + 1).stroke()))
                .doesNotHaveDuplicates();
        assertThat(IntStream.range(0, 6).mapToObj(i -> LineStyle.numbered(i).stroke()))
                .doesNotHaveDuplicates();
    }

    @Test
    @Timeout(value = 30, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void everyStyleDrawsARunInWhichNothingHappens() {
        History idle =
                History.of(toml("method='adaptive';days=9;infected=0;groups={population=[5,5],contacts=[[1,1],[1,1]]}")
                        .byGroup());
        for (ChartOptions.Style style : ChartOptions.Style.values()) {
            BufferedImage image = new RunChart(
                            idle,
                            new ChartOptions(style, style.canBeLogarithmic() && style != ChartOptions.Style.LINES, -1),
                            ChartOverlays.NONE,
                            Theme.LIGHT)
                    .draw("", Optional.empty())
                    .createBufferedImage(300, 300);
            assertThat(Arrays.stream(image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                            .distinct())
                    .hasSizeGreaterThan(5);
        }
    }

    @Test
    void whatIsNotPeopleIsDrawnApartAndAsItIs() {
        String keys =
                "days=5;units='fractions';not_people=['W'];compartments={S=90,I=10,W=5000};flow=[{from='S',to='I',by='I',rate=0.1}]";
        List<XYPlot> lines = panels(keys, ChartOptions.Style.LINES, ChartOverlays.NONE);
        assertThat(lines.get(0).getRangeAxis().getLabel()).isEqualTo("W");
        assertThat(lines.get(0).getDataset(1).getYValue(0, 0)).isEqualTo(5000);
        assertThat(lines.get(1).getDataset(1).getYValue(0, 0)).isEqualTo(0.9);
        assertThat(panels(keys, ChartOptions.Style.STACKED, ChartOverlays.NONE)
                        .get(0)
                        .getRangeAxis()
                        .getUpperBound())
                .isBetween(1.0, 1.1);
    }
}
