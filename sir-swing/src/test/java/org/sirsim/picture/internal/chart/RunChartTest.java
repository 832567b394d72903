package org.sirsim.picture.internal.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.sirsim.Scenarios.rows;
import static org.sirsim.Scenarios.toml;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.chart.plot.XYPlot;
import org.jfree.data.xy.XYDataset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.sirsim.intervention.ActiveDays;
import org.sirsim.intervention.Intervention;
import org.sirsim.picture.internal.colour.Theme;
import org.sirsim.scenario.Row;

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
    void curvesPinsAndShadesDifferByMoreThanColour() {
        assertThat(IntStream.range(0, 5).mapToObj(i -> LineStyle.ofPin(i + 1).stroke()))
                .doesNotHaveDuplicates();
        assertThat(IntStream.range(0, 8)
                        .mapToObj(i -> pixels(LineStyle.numbered(i).shape(4))))
                .doesNotHaveDuplicates();
        assertThat(Stream.of(Intervention.Type.LOCKDOWN, Intervention.Type.QUARANTINE, Intervention.Type.VACCINATION)
                        .map(type -> pixels(new InterventionBand(new ActiveDays(type, List.of()), Color.BLACK)
                                .explain("")
                                .getShape())))
                .doesNotHaveDuplicates();
    }

    private static String pixels(Shape shape) {
        BufferedImage image = new BufferedImage(24, 24, BufferedImage.TYPE_INT_RGB);
        Graphics2D g = image.createGraphics();
        g.translate(12, 12);
        g.draw(shape);
        return Arrays.toString(image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()));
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
