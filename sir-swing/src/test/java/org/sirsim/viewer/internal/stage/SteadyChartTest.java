package org.sirsim.viewer.internal.stage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sirsim.Scenarios.toml;

import java.util.List;
import java.util.Optional;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.junit.jupiter.api.Test;
import org.sirsim.intervention.Intervention;
import org.sirsim.picture.internal.chart.ChartOptions;
import org.sirsim.picture.internal.chart.ChartOverlays;
import org.sirsim.picture.internal.chart.History;
import org.sirsim.picture.internal.chart.RunChart;
import org.sirsim.picture.internal.colour.Theme;

class SteadyChartTest {
    private static final String FEW_INFECTED = "population=1e6;infected=100;days=700;beta=0.13";

    private final PanelChoice choice = new PanelChoice();

    private static RunChart chartOf(History run) {
        return new RunChart(
                run, new ChartOptions(ChartOptions.Style.LINES, false, -1), ChartOverlays.NONE, Theme.LIGHT);
    }

    private int panels(History run) {
        RunChart chart = chartOf(run);
        return ((CombinedDomainXYPlot) chart.draw("", Optional.of(run.rows().get(0)), choice.infectedApart(chart))
                        .getPlot())
                .getSubplots()
                .size();
    }

    @Test
    void thePanelsStayAsTheyAreUntilADragEnds() {
        History high = History.of(toml("beta=0.5"));
        History low = History.of(toml(FEW_INFECTED));
        assertThat(panels(high)).isEqualTo(1);
        choice.setDragging(true);
        assertThat(panels(low)).isEqualTo(1);
        choice.setDragging(false);
        assertThat(panels(low)).isEqualTo(2);
        choice.setDragging(true);
        assertThat(panels(high)).isEqualTo(2);
    }

    @Test
    void aRandomRunIsPlayedOnOnePlot() {
        assertThat(panels(History.of(toml(FEW_INFECTED)))).isEqualTo(2);
        History whole = History.of(toml("method='binomial';seed=1;population=400;infected=3;beta=0.3;days=60"));
        for (int known = 1; known <= whole.rows().size(); known++) {
            assertThat(panels(new History(whole.scenario(), whole.rows().subList(0, known), List.of())))
                    .isEqualTo(1);
        }
    }

    @Test
    void edgesOnTheSameDayAreToldApartByTheirBars() {
        History run = History.of(
                toml("intervention=[{type='lockdown',from=21,to=40},{type='vaccination',from=21,rate=0.01}]"));
        RunChart chart = chartOf(run);
        chart.draw("", Optional.of(run.rows().get(0)));
        assertThat(chart.barAt(-30)).isEmpty();
        for (int bar = 0; bar < 2; bar++) {
            EdgeDrag.Edge edge = EdgeDrag.near(
                            run.scenario(), chart.barAt(11 + 17 * bar), time -> 10 * Math.abs(time - 20))
                    .orElseThrow();
            assertThat(edge.index()).isEqualTo(bar);
            assertThat(edge.key()).isEqualTo(Intervention.FROM);
        }
    }
}
