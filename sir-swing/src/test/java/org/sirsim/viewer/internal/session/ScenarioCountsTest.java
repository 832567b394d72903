package org.sirsim.viewer.internal.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sirsim.Scenarios.toml;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.chart.plot.XYPlot;
import org.jfree.data.xy.XYDataset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sirsim.file.internal.Examples;
import org.sirsim.file.internal.ScenarioReader;
import org.sirsim.file.internal.ScenarioWriter;
import org.sirsim.fit.Fit;
import org.sirsim.fit.FitResult;
import org.sirsim.internal.model.FitSetup;
import org.sirsim.internal.model.Model;
import org.sirsim.picture.internal.chart.ChartOptions;
import org.sirsim.picture.internal.chart.ChartOverlays;
import org.sirsim.picture.internal.chart.History;
import org.sirsim.picture.internal.chart.ObservedCounts;
import org.sirsim.picture.internal.chart.RunChart;
import org.sirsim.picture.internal.colour.Theme;
import org.sirsim.scenario.internal.CheckedScenario;
import org.sirsim.scenario.internal.ScenarioBuilder;
import org.sirsim.series.Series;
import org.sirsim.series.internal.SeriesOptions;

class ScenarioCountsTest {
    @TempDir
    Path folder;

    private static ObservedCounts countsOf(CheckedScenario scenario) {
        return ScenarioCounts.read(scenario).orElseThrow();
    }

    private CheckedScenario savedAndOpened(CheckedScenario scenario) throws IOException {
        Path file = Files.createDirectories(folder.resolve("saved")).resolve("s.toml");
        ScenarioWriter.write(scenario, file);
        return ScenarioReader.read(file).build();
    }

    @Test
    void everyExampleWithACaseFileHasItsCountsAlsoOnceSaved() throws IOException {
        List<String> withCounts = Examples.names().stream()
                .filter(name -> Files.exists(Examples.path(name).resolveSibling(name + ".csv")))
                .toList();
        assertThat(withCounts).contains("boarding-school", "seasonal-flu", "valley-flu");
        for (String name : withCounts) {
            CheckedScenario example = Examples.scenario(name);
            assertThat(countsOf(savedAndOpened(example)).first().points())
                    .isEqualTo(countsOf(example).first().points())
                    .isNotEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"equations", "grid", "network", "patches"})
    void overlaidCountsAreSavedWithTheirOptionsInPlaceOfEarlierOnes(String model) throws IOException {
        Path file =
                Files.writeString(folder.resolve("c.csv"), "day,place,n\n0,a,1\n0,b,5\n1,a,2\n1,b,7\n2,a,4\n2,b,9\n");
        ScenarioBuilder builder =
                toml("model='" + model + "';fit={data='old.csv',observe={R='x'},end=1,estimate=['beta']}").toBuilder();
        ScenarioCounts.replace(
                builder,
                FitSetup.EMPTY
                        .with(FitSetup.DATA, file)
                        .with(FitSetup.OBSERVE, List.of("I=n"))
                        .with(SeriesOptions.WHERE, List.of("place=b")));
        CheckedScenario opened = savedAndOpened(builder.buildWithoutUnused());
        assertThat(countsOf(opened).first().points())
                .extracting(Series.Point::value)
                .containsExactly(5.0, 7.0, 9.0);
        assertThat(ScenarioCounts.tableOf(opened.toBuilder()).estimated()).containsExactly("beta");
    }

    /** The fit's matches are the oracle: each count on its row, and the run's curve through the value that it is matched to. */
    @ParameterizedTest
    @CsvSource({
        "valley-flu, reported=children+adults+elderly, GROUPS",
        "valley-flu, reported=children+adults+elderly, LINES",
        "valley-flu, reported.children=children, GROUPS",
        "boarding-school, I=in_bed, LINES",
        "boarding-school, I=in_bed, NEW_CASES",
        "boarding-school, new_infections=in_bed, LINES",
        "boarding-school, new_infections=in_bed, NEW_CASES"
    })
    void countsAreDrawnWhereAFitMatchesThem(String example, String observe, ChartOptions.Style style) {
        ScenarioBuilder builder = Examples.scenario(example).toBuilder().days(60);
        FitSetup table = ScenarioCounts.tableOf(builder)
                .with(FitSetup.OBSERVE, List.of(observe))
                .with(FitSetup.ESTIMATE, List.of("infected"));
        FitResult fit = Fit.of(builder.set(Model.FIT, table.table()).build()).run();
        CheckedScenario fitted = CheckedScenario.of(fit.scenario()).byGroup();
        ChartOverlays overlays =
                new ChartOverlays(Optional.empty(), List.of(), Optional.empty(), ScenarioCounts.read(fitted));
        XYPlot all = new RunChart(History.of(fitted), new ChartOptions(style, false, -1), overlays, Theme.LIGHT)
                .draw("", Optional.empty())
                .getXYPlot();
        List<XYPlot> panels = ((CombinedDomainXYPlot) all).getSubplots();
        List<Map<Double, Double>> curves = curvesOf(panels.get(panels.size() - 1));
        assertThat(curves)
                .anyMatch(dots -> fit.matches().stream()
                        .allMatch(match -> dots.getOrDefault((double) match.row(), -1.0) == match.observed()));
        assertThat(curves)
                .anyMatch(line -> fit.matches().stream()
                        .allMatch(match ->
                                Math.abs(line.getOrDefault((double) match.row(), -1.0) - match.fitted()) < 1e-3));
    }

    private static List<Map<Double, Double>> curvesOf(XYPlot panel) {
        List<Map<Double, Double>> curves = new ArrayList<>();
        for (XYDataset data : panel.getDatasets().values()) {
            for (int series = 0; data != null && series < data.getSeriesCount(); series++) {
                Map<Double, Double> points = new HashMap<>();
                for (int i = 0; i < data.getItemCount(series); i++) {
                    points.put(data.getXValue(series, i), data.getYValue(series, i));
                }
                curves.add(points);
            }
        }
        return curves;
    }
}
