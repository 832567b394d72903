package org.sirsim.viewer.internal.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Component;
import java.awt.Point;
import java.awt.event.KeyEvent;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.ImageIcon;
import javax.swing.JEditorPane;
import javax.swing.JSlider;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import javax.swing.event.HyperlinkEvent;
import org.assertj.swing.core.MouseButton;
import org.assertj.swing.edt.GuiActionRunner;
import org.jfree.chart.ChartPanel;
import org.jfree.chart.ui.RectangleEdge;
import org.junit.jupiter.api.Test;
import org.sirsim.internal.model.Model;
import org.sirsim.internal.simulation.SimulationRow;
import org.sirsim.intervention.Intervention;
import org.sirsim.viewer.internal.files.Manual;
import org.sirsim.viewer.internal.session.RunActions;
import org.sirsim.viewer.internal.session.Snapshot;

class TeachingTest extends WindowRig {
    @Test
    void theFiguresAndTheFormAgreeWithTheScenario() {
        example("boarding-school");
        goTo(5);
        assertThat(Stream.of("R₀", "Rt now", "Peak", "Infected", "Herd threshold", "r0", "infectious_days")
                        .map(this::text))
                .containsExactly("3.80", "1.25", "290", "97%", "74%", "3.803", "2.237");
        assertThat(text("Estimates")).matches("Estimated  β 1.7\\d?  γ 0.44\\d  R₀ 3.8\\d?");
        assertThat(window.millisForADay()).isEqualTo(500);
        robot.pressAndReleaseKey(KeyEvent.VK_SPACE);
        await(snapshot -> window.playback.isPlaying());
        goTo(0);
        int scale = part("beta slider", JSlider.class).getMaximum();
        type("beta", "1.2");
        await(snapshot -> snapshot.readings().r0() < 3);
        assertThat(part("beta slider", JSlider.class).getMaximum()).isEqualTo(scale);
        assertThat(text("r0")).isEqualTo("2.685");
        fill("Model", "grid");
        Snapshot grid = await(snapshot -> snapshot.scenario().model().equals("grid"));
        assertThat(grid.readings().r0()).isCloseTo(1.2 / 0.447, within(1e-5));
        assertThat(text("infectious_days")).isEqualTo("2.237");
        goTo(12);
        assertThat(await().readings().estimates()).isEmpty();
    }

    @Test
    void anExampleOpensFromTheGalleryWithItsNotesAndDataAndKeepsThemOnSaving() {
        menu("Examples: Gallery…");
        awaitShown("boarding-school", true);
        AbstractButton card = part("boarding-school", AbstractButton.class);
        await(snapshot -> ((ImageIcon) card.getIcon()).getImage() instanceof java.awt.image.MultiResolutionImage);
        press("boarding-school");
        await(snapshot -> window.overlays.chartOverlays().data().isPresent());
        assertThat(window.overlays
                        .chartOverlays()
                        .data()
                        .orElseThrow()
                        .first()
                        .points()
                        .get(5)
                        .value())
                .isEqualTo(298);
        press("Show the notes");
        assertThat(text("Notes")).contains("Of 763 boys");
        menu("Edit: Title and notes…");
        awaitShown("Title", true);
        String notes = "<html><b>It's \"mine\"\n'''two'''";
        ui(() -> robot.finder()
                .findByName(SwingUtilities.getWindowAncestor(part("Title", Component.class)), "Notes", JTextArea.class)
                .setText(notes));
        press("OK");
        awaitShown("Title", false);
        assertThat(text("Notes")).endsWith(notes);
        assertThat(saved("n.toml").get(Model.NOTES)).contains(notes);
    }

    @Test
    void helpOpensEveryPage() {
        menu("Help: The viewer");
        awaitShown("Page", true);
        JEditorPane page = part("Page", JEditorPane.class);
        assertThat(Manual.pages()).hasSizeGreaterThan(9);
        assertThat(text("Page")).contains("Shortcuts");
        ui(() -> page.fireHyperlinkUpdate(
                new HyperlinkEvent(page, HyperlinkEvent.EventType.ACTIVATED, null, "files.md#case-series")));
        assertThat(text("Contents")).isEqualTo("Data files");
        assertThat(text("Page")).contains("name=\"case-series\"");
    }

    @Test
    void aSecondPressLiftsAMeasureAndTheDifferenceIsAgainstNone() {
        double without = example("density").scenario().run().summary().totalInfections();
        goTo(2);
        press("Lockdown");
        await(snapshot -> RunActions.isOn(Intervention.Type.LOCKDOWN, snapshot));
        assertThat(part("Lockdown", AbstractButton.class).isSelected()).isTrue();
        goTo(20);
        press("Lockdown");
        Snapshot lifted = await(snapshot -> !RunActions.isOn(Intervention.Type.LOCKDOWN, snapshot)
                && window.overlays.chartOverlays().baseline().isPresent());
        assertThat(lifted.scenario().interventions())
                .containsExactly(Intervention.lockdown(0.8).from(3).to(20));
        assertThat(text("Difference"))
                .isEqualTo(
                        Math.round(without - lifted.scenario().run().summary().totalInfections())
                                + " fewer infections in all");

        ChartPanel chart = part("Chart", ChartPanel.class);
        robot.waitForIdle();
        IntFunction<Point> at = day -> GuiActionRunner.execute(() -> new Point(
                (int) chart.getChart()
                        .getXYPlot()
                        .getDomainAxis()
                        .valueToJava2D(day, chart.getScreenDataArea(), RectangleEdge.BOTTOM),
                60));
        robot.pressMouse(chart, at.apply(20));
        robot.moveMouse(chart, at.apply(30));
        robot.moveMouse(chart, at.apply(35));
        robot.releaseMouse(MouseButton.LEFT_BUTTON);
        await(snapshot -> snapshot.scenario()
                .interventions()
                .equals(List.of(Intervention.lockdown(0.8).from(3).to(35))));
    }

    @Test
    void aSliderInMidRunChangesItsRateFromThatDay() {
        List<SimulationRow> before = example("boarding-school").history().rows();
        goTo(4);
        JSlider gamma = part("gamma slider", JSlider.class);
        ui(() -> {
            gamma.setValueIsAdjusting(true);
            gamma.setValue(600);
            gamma.setValue(900);
            gamma.setValueIsAdjusting(false);
        });
        Snapshot after = await(snapshot -> snapshot.scenario().toString().contains("value=0.9"));
        assertThat(after.scenario().interventions()).hasSize(1);
        assertThat(after.history().rows().subList(0, 5)).isEqualTo(before.subList(0, 5));
        assertThat(after.history().rows().get(5).get("R"))
                .isGreaterThan(before.get(5).get("R") + 50);
        assertThat(List.of(text("gamma"), text("gamma note"))).containsExactly("0.9", "Changed from day 5");
        goTo(2);
        assertThat(text("gamma")).isEqualTo("0.447");
    }
}
