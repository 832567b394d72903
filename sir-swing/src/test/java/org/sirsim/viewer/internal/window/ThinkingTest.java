package org.sirsim.viewer.internal.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.when;
import static org.sirsim.Scenarios.rows;

import java.awt.Component;
import java.awt.Point;
import java.awt.geom.Point2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javax.swing.AbstractButton;
import javax.swing.JTable;
import org.jfree.chart.ChartPanel;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.chart.plot.XYPlot;
import org.junit.jupiter.api.Test;
import org.sirsim.disease.Disease;
import org.sirsim.file.ScenarioFile;
import org.sirsim.fit.Fit;
import org.sirsim.scenario.Row;
import org.sirsim.viewer.internal.session.Session;
import org.sirsim.viewer.internal.session.Snapshot;

class ThinkingTest extends WindowRig {
    private void edit(String button, String... pairs) {
        press(button);
        awaitShown("OK", true);
        fill(pairs);
        press("OK");
        awaitShown("OK", false);
        await();
    }

    @Test
    void seirsWithAHospitalIsBuiltFromSirAndSaved() {
        example("boarding-school");
        awaitShown("Diagram", true);
        edit("Add compartment", "Name", "L");
        edit("Add compartment", "Name", "H", "Capacity", "20");
        fill("Part", "S → I by I");
        edit("Edit part", "To", "L");
        press("Add flow");
        awaitShown("OK", true);
        fill("From", "L", "To", "I", "Formula", "sigma");
        press("OK");
        awaitShown("edit error", true);
        assertThat(text("edit error")).contains("sigma", "known");
        fill("New parameters", "sigma = 0.5");
        press("OK");
        awaitShown("OK", false);
        await();
        edit("Add flow", "From", "I", "To", "H", "Formula", "0.05");
        edit("Add flow", "From", "H", "To", "R", "Formula", "1/stay", "New parameters", "stay = 5");
        edit("Add flow", "From", "R", "To", "S", "Formula", "0.01 * R / N");
        fill("Part", "L");
        edit("Edit part", "Name", "E");
        press("Show the equations");
        awaitShown("Equations", true);
        assertThat(text("Equations")).contains("dE/dt = β·S·I/N - σ·E");
        fill("Part", "H");
        press("Remove part");
        await(snapshot -> !snapshot.scenario().compartments().contains("H"));
        menu("Edit: Undo");
        Snapshot built = await(snapshot -> snapshot.scenario().compartments().contains("H"));
        List<Row> expected = rows(
                "method='adaptive';days=13;compartments={S=760,I=3,R=0,E=0,H=0};flow=[{from='S',to='E',by='I',rate=1.7},{from='I',to='R',rate=0.447},{from='E',to='I',rate=0.5},{from='I',to='H',rate=0.05},{from='H',to='R',rate=0.2},{from='R',to='S',rate='0.01*R/N'}]");
        assertThat(saved("seirs.toml").run().rows())
                .isEqualTo(expected)
                .isEqualTo(built.history().rows());
    }

    @Test
    void arrowsFollowTheFlowsAndAClickChoosesAPart() {
        example("boarding-school");
        Snapshot early = goTo(3);
        Snapshot late = goTo(9);
        assertThat(early.readings().moved().get(0).people())
                .isCloseTo(early.row().newInfections(), within(1e-9));
        assertThat(early.diagram().widthOf(early.readings().moved().get(0).people()))
                .isGreaterThan(2
                        * late.diagram().widthOf(late.readings().moved().get(0).people()));
        Component drawing = part("Diagram", Component.class);
        Point2D middle = late.diagram()
                .layOut(drawing.getWidth(), drawing.getHeight())
                .arrows()
                .get(1)
                .points()
                .get(13);
        robot.click(drawing, new Point((int) middle.getX(), (int) middle.getY()));
        assertThat(text("Part")).isEqualTo("I → R");
    }

    @Test
    void groupsHaveChartsAndAMatrixToEdit() {
        example("three-cities");
        goTo(100);
        ChartPanel chart = part("Chart", ChartPanel.class);
        assertThat(chart.getChart().getPlot().getLegendItems().get(1).getLabel())
                .isEqualTo("port");
        fill("Chart style", "Attack rates");
        XYPlot bars = ((CombinedDomainXYPlot) chart.getChart().getPlot())
                .getSubplots()
                .get(0);
        assertThat(bars.getDataset(0).getYValue(0, 2))
                .isCloseTo(await().row().group("town").totalInfections() / 49_990, within(1e-12));
        frame.tabbedPane("Pictures").selectTab("Matrix");
        JTable matrix = part("Matrix", JTable.class);
        ui(() -> matrix.setValueAt("-1", 2, 2));
        awaitShown("matrix error", true);
        ui(() -> matrix.setValueAt("0.1", 2, 2));
        await(snapshot -> matrix.getValueAt(2, 3).equals("0.898"));
        assertThat(saved("m.toml").toString()).contains("[0.002, 0.1, 0.898]");
    }

    @Test
    void theBoardingSchoolIsFittedAdoptedAndSaved() {
        example("boarding-school");
        type("beta", "1");
        await(snapshot -> snapshot.readings().r0() < 3
                && window.overlays.chartOverlays().data().isPresent());
        menu("Run: Fit to data…");
        awaitShown("Run", true);
        press("Run");
        AbstractButton adopt = part("Adopt", AbstractButton.class);
        await(snapshot -> adopt.isEnabled());
        assertThat(part("Result chart", ChartPanel.class)
                        .getChart()
                        .getXYPlot()
                        .getDomainAxis()
                        .getUpperBound())
                .isGreaterThanOrEqualTo(20);
        press("Adopt");
        Snapshot fitted = await(snapshot -> snapshot.readings().r0() > 3);
        assertThat(fitted.scenario().get(Disease.BETA).orElseThrow()).isCloseTo(1.7, within(0.005));
        assertThat(saved("fit.toml").run().rows()).isEqualTo(fitted.history().rows());
    }

    @Test
    void theWindowAndTheLibraryGiveOneFitFromATable() throws IOException {
        Files.writeString(
                folder.resolve("beds.csv"),
                "day,ill,well\n0,3,0\n1,8,2\n2,26,9\n3,76,30\n4,225,90\n5,298,220\n6,9,9\n");
        Path file = Files.writeString(folder.resolve("school.toml"), """
                method='adaptive'
                days=13
                population=763
                infected=3
                beta=1.0
                gamma=0.5
                [fit]
                data='beds.csv'
                end=5
                observe={I='ill',R='well'}
                estimate=['gamma','beta']
                likelihood='poisson'
                samples=100
                seed=3
                prior={beta='normal(2,1)'}
                """);
        ui(() -> window.files.open(file));
        await(snapshot -> window.overlays.chartOverlays().data().isPresent());
        menu("Run: Fit to data…");
        awaitShown("Run", true);
        press("Run");
        AbstractButton adopt = part("Adopt", AbstractButton.class);
        await(snapshot -> adopt.isEnabled());
        press("Adopt");
        assertThat(await(snapshot -> snapshot.readings().r0() > 2.5).scenario().get(Disease.BETA))
                .isEqualTo(Fit.of(ScenarioFile.read(file)).run().scenario().get(Disease.BETA));
    }

    @Test
    void aFitOutlivesItsDialogUntilTheScenarioChanges() throws IOException {
        example("boarding-school");
        menu("Run: Fit to data…");
        awaitShown("Run", true);
        press("Run");
        AbstractButton adopt = part("Adopt", AbstractButton.class);
        await(snapshot -> adopt.isEnabled());
        String report = text("Result");
        press("Close");
        awaitShown("Run", false);
        menu("Run: Fit to data…");
        awaitShown("Run", true);
        assertThat(text("Result")).isEqualTo(report).contains("β = 1.7");

        Path file = folder.resolve("ahead.csv");
        when(dialogs.chooseToSave(any(), any())).thenReturn(Optional.of(file));
        press("Export");
        press("Table as CSV…");
        await(snapshot -> Files.exists(file));
        assertThat(Files.readAllLines(file))
                .hasSize(1 + 14 + 7)
                .last()
                .asString()
                .startsWith("20,I,,");

        ui(() -> window.session.edit(Session.Edit.KEYS, "", builder -> builder.set(Disease.INFECTED, 5)));
        await(snapshot -> snapshot.history().rows().get(0).get("I") == 5);
        press("Adopt");
        assertThat(text("experiment error")).contains("has changed");
        press("Close");
        menu("Run: Fit to data…");
        awaitShown("Run", true);
        assertThat(text("Result")).contains("press Run");
    }

    @Test
    void aForecastOffersTheEquationsAndAsksForCounts() {
        example("small-world");
        menu("Run: Forecast…");
        awaitShown("Question", true);
        assertThat(text("Question")).contains("network");
        press("OK");
        awaitShown("Run", true);
        assertThat(await().scenario().model()).isEqualTo("equations");
        press("Run");
        awaitShown("experiment error", true);
        assertThat(text("experiment error")).contains("no counts", "Counts").doesNotContain("`");
    }

    @Test
    void aSweepCanBeCancelledAndAPointAdopted() {
        menu("Run: Sweep…");
        awaitShown("Run", true);
        fill("Runs of each", "10000");
        press("Run");
        awaitShown("Cancel work", true);
        press("Cancel work");
        awaitShown("Cancel work", false);
        AbstractButton adopt = part("Adopt", AbstractButton.class);
        assertThat(adopt.isEnabled()).isFalse();
        fill("Runs of each", "1", "From", "0.01", "To", "0.05", "By", "0.02");
        press("Run");
        await(snapshot -> adopt.isEnabled());
        assertThat(text("Result")).contains("with beta at 0.01");
        fill("To adopt", "0.03");
        press("Adopt");
        await(snapshot -> snapshot.scenario().get(Disease.BETA).equals(Optional.of(0.03)));
    }

    @Test
    void pinsAreLabelledAndTheChartIsExportedAsSvg() throws IOException {
        example("boarding-school");
        menu("Run: Pin");
        await(snapshot -> !window.overlays.chartOverlays().pinned().isEmpty());
        type("population", "2000");
        await(snapshot -> snapshot.row().population() == 2000);
        Path file = folder.resolve("c.svg");
        when(dialogs.chooseToSave(any(), any())).thenReturn(Optional.of(file));
        menu("File: Export chart as SVG…");
        await(snapshot -> Files.exists(file));
        assertThat(Files.readString(file))
                .contains(">Pin 1: population 763<", ">Share of the population<")
                .doesNotContain(">People<");
    }
}
