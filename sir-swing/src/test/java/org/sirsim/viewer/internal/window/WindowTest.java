package org.sirsim.viewer.internal.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import java.awt.Component;
import java.awt.Point;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.Transferable;
import java.awt.event.KeyEvent;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javax.swing.AbstractButton;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JScrollBar;
import javax.swing.JSlider;
import javax.swing.JSpinner;
import javax.swing.JTabbedPane;
import javax.swing.JTextField;
import javax.swing.TransferHandler;
import org.assertj.swing.core.MouseButton;
import org.assertj.swing.edt.GuiActionRunner;
import org.assertj.swing.fixture.DialogFixture;
import org.junit.jupiter.api.Test;
import org.sirsim.disease.Disease;
import org.sirsim.file.ScenarioFile;
import org.sirsim.grid.Grid;
import org.sirsim.internal.simulation.SimulationRow;
import org.sirsim.intervention.Intervention;
import org.sirsim.picture.internal.colour.Theme;
import org.sirsim.picture.internal.scene.LatticeScene;
import org.sirsim.scenario.Row;
import org.sirsim.series.Series;
import org.sirsim.viewer.internal.session.Snapshot;
import org.sirsim.viewer.internal.widgets.Appearance;

/** Playing, painting, the form and files. */
class WindowTest extends WindowRig {
    private void shrinkTo(int side) {
        type("density", "1");
        type("width", "" + side);
        type("height", "" + side);
        type("infected", "0");
        await(snapshot -> snapshot.row().get("S") == side * side);
    }

    /** Clicks the middle of a cell of the whole grid. */
    private void click(int column, int row) {
        Component picture = frame.panel("Picture").target();
        LatticeScene scene = (LatticeScene) await(snapshot -> true).scene();
        Rectangle2D area = scene.area(picture.getWidth(), picture.getHeight());
        double cell = area.getWidth() / scene.width();
        robot.click(
                picture,
                new Point((int) (area.getX() + (column + 0.5) * cell), (int) (area.getY() + (row + 0.5) * cell)),
                MouseButton.LEFT_BUTTON,
                1);
    }

    @Test
    void paintAndPlay() {
        shrinkTo(20);
        click(3, 15);
        assertThat(((LatticeScene)
                                await(snapshot -> snapshot.row().get("I") == 1).scene())
                        .cells()[15 * 20 + 3])
                .isEqualTo((byte) 1);
        assertThat(text("Infected")).isEqualTo("0.3%");
        click(9, 2);
        await(snapshot -> snapshot.row().get("I") == 2);
        ui(window.session::undo);
        await(snapshot -> snapshot.row().get("I") == 1);
        robot.pressAndReleaseKey(KeyEvent.VK_SPACE);
        await(snapshot -> snapshot.index() > 5);
        robot.pressAndReleaseKey(KeyEvent.VK_SPACE);
        await(snapshot -> !window.playback.isPlaying());
        frame.button("Play").requireText("Play");
    }

    @Test
    void rewindAndBranch() {
        example("grid");
        frame.slider("Timeline").slideTo(120);
        List<SimulationRow> before =
                await(snapshot -> snapshot.index() >= 115).history().rows();
        frame.slider("Timeline").slideTo(40);
        int day = await(snapshot -> snapshot.index() < 45).index();
        frame.toggleButton("Lockdown").click();
        await(snapshot -> !snapshot.scenario().checkedInterventions().isEmpty()
                && window.overlays.chartOverlays().baseline().isPresent());
        frame.button("Play").click();
        Snapshot after = await(snapshot -> snapshot.index() > day + 25);
        assertThat(after.scenario().interventions())
                .containsExactly(Intervention.lockdown(0.8).from(day + 1));
        assertThat(after.history().rows().subList(0, day + 1)).isEqualTo(before.subList(0, day + 1));
        assertThat(after.history().rows().get(day + 25).totalInfections())
                .isLessThan(before.get(day + 25).totalInfections());
        assertThat(frame.label("Difference").text()).matches("[\\d,]+ fewer infections.*");
        frame.toggleButton("Lockdown").requireSelected();
    }

    @Test
    void saveAndReopen() {
        Path file = folder.resolve("painted.toml");
        when(dialogs.chooseToSave(any(), any())).thenReturn(Optional.of(file));
        when(dialogs.chooseToOpen(any(), any())).thenReturn(Optional.of(file));
        shrinkTo(12);
        click(1, 1);
        frame.comboBox("Paint").selectItem("vaccinated");
        click(2, 1);
        List<Row> painted = await(snapshot -> snapshot.scenario().compartments().contains("V"))
                .scenario()
                .run()
                .rows();
        frame.menuItem("File: Save").click();
        await(snapshot -> !window.session.hasUnsavedEdits());
        assertThat(ScenarioFile.read(file).run().rows()).isEqualTo(painted);
        frame.menuItem("File: New").click();
        await(snapshot -> snapshot.row().get("S") > 500);
        frame.menuItem("File: Open\u2026").click();
        assertThat(await(snapshot -> snapshot.row().get("S") == 142)
                        .scenario()
                        .run()
                        .rows())
                .isEqualTo(painted);
    }

    @Test
    void aBadValueIsExplainedInPlaceAndChangesNothing() {
        type("beta", "1.5");
        awaitShown("beta error", true);
        assertThat(frame.label("beta error").text()).contains("a daily probability must be from 0 to 1");
        assertThat(await(snapshot -> true).scenario().get(Disease.BETA)).contains(0.15);
        type("beta", "0,25");
        await(snapshot -> snapshot.scenario().get(Disease.BETA).orElseThrow() == 0.25);
        awaitShown("beta error", false);
    }

    @Test
    void theCurvesOfTheEquationsFollowASlider() {
        frame.comboBox("Model").selectItem("equations");
        await(snapshot -> snapshot.scenario().model().equals("equations"));
        ui(() -> frame.slider("beta slider").target().setValue(600));
        Snapshot snapshot = await(shown -> shown.scenario().get(Disease.BETA).orElse(0.0) > 0.5
                && shown.history().rows().size() == shown.scenario().rows());
        assertThat(snapshot.history().rows())
                .isEqualTo(snapshot.scenario().run().rows());
    }

    @Test
    void aDroppedFileIsOpened() throws Exception {
        Transferable drop = mock(Transferable.class);
        when(drop.getTransferData(DataFlavor.javaFileListFlavor))
                .thenReturn(List.of(Files.writeString(folder.resolve("d.toml"), "population = 77")
                        .toFile()));
        GuiActionRunner.execute(() ->
                window.frame.getTransferHandler().importData(new TransferHandler.TransferSupport(window.frame, drop)));
        assertThat(await(snapshot -> snapshot.scenario().model().equals("equations"))
                        .row()
                        .get("S"))
                .isEqualTo(67);
    }

    @Test
    void theThemeIsRememberedAndEveryControlHasAName() {
        frame.menuItem("View: Dark theme").click();
        assertThat(new Appearance(choices).theme()).isEqualTo(Theme.DARK);
        assertThat(robot.finder()
                        .findAll(
                                window.frame,
                                part -> part.isShowing()
                                        && !(part.getParent() instanceof JComboBox
                                                || part.getParent() instanceof JScrollBar
                                                || part.getParent() instanceof JSpinner
                                                || part.getParent() instanceof JSpinner.DefaultEditor
                                                || part.getParent() instanceof JTabbedPane)
                                        && (part instanceof AbstractButton
                                                || part instanceof JSlider
                                                || part instanceof JTextField
                                                || part instanceof JComboBox)))
                .hasSizeGreaterThan(25)
                .allSatisfy(part -> assertThat(part.getAccessibleContext().getAccessibleName())
                        .as(part.toString())
                        .isNotBlank());
    }

    @Test
    void weeklyCountsByPlaceAreOverlaid() throws IOException {
        when(dialogs.chooseToOpen(any(), any()))
                .thenReturn(Optional.of(Files.writeString(
                        folder.resolve("w.csv"), "week,place,n\n2021-W01,a,5\n2021-W01,b,6\n2021-W02,a,9\n")));
        frame.menuItem("File: Overlay data\u2026").click();
        DialogFixture dialog = frame.dialog();
        await(snapshot -> robot.finder()
                        .findByName(dialog.target(), "Column", JComboBox.class)
                        .getSelectedItem()
                != null);
        dialog.button("OK").click();
        await(snapshot -> robot.finder()
                .findByName(dialog.target(), "data error", JLabel.class, false)
                .isVisible());
        assertThat(dialog.label("data error").text())
                .contains("Only where: place=b", "Sum")
                .doesNotContain("--", "`");
        dialog.checkBox("Sum").check();
        dialog.button("OK").click();
        await(snapshot -> window.overlays.chartOverlays().data().isPresent());
        assertThat(GuiActionRunner.execute(() -> window.overlays
                        .chartOverlays()
                        .data()
                        .orElseThrow()
                        .first()
                        .points()))
                .containsExactly(new Series.Point(0, 11), new Series.Point(7, 9));
    }

    @Test
    void aRandomStartComesBackAsItWasAndRedoUndoesUndo() {
        type("density", "0.6");
        type("infected", "20");
        double people = await(snapshot -> snapshot.row().get("I") == 20).row().population();
        click(3, 15);
        await(snapshot -> snapshot.scenario().get(Grid.CELLS).isPresent());
        menu("Edit: Back to a random start");
        Snapshot back = await(snapshot -> snapshot.scenario().get(Grid.CELLS).isEmpty());
        assertThat(back.scenario().get(Grid.DENSITY)).contains(0.6);
        assertThat(back.row().get("I")).isEqualTo(20);
        assertThat(back.row().population()).isEqualTo(people);
        menu("Edit: Undo");
        await(snapshot -> snapshot.scenario().get(Grid.CELLS).isPresent());
        menu("Edit: Redo");
        assertThat(await(snapshot -> snapshot.scenario().get(Grid.CELLS).isEmpty())
                        .scenario())
                .isSameAs(back.scenario());
    }

    @Test
    void tabSelectsAFieldAndThePaintListTakesArrowKeys() {
        frame.textBox("gamma").focus();
        robot.pressAndReleaseKey(KeyEvent.VK_TAB);
        robot.enterText("20");
        robot.pressAndReleaseKey(KeyEvent.VK_ENTER);
        assertThat(await(snapshot -> snapshot.row().get("I") != 3).row().get("I"))
                .isEqualTo(20);
        frame.textBox("infectious_days").click();
        robot.enterText("7");
        robot.pressAndReleaseKeys(KeyEvent.VK_ENTER, KeyEvent.VK_UP);
        await(snapshot ->
                snapshot.scenario().get(Disease.INFECTIOUS_DAYS).orElseThrow().mean() == 8 && window.session.canUndo());
        robot.enterText("5");
        robot.pressAndReleaseKey(KeyEvent.VK_TAB);
        await(snapshot ->
                snapshot.scenario().get(Disease.INFECTIOUS_DAYS).orElseThrow().mean() == 5);
        robot.click(frame.comboBox("Paint").target());
        robot.pressAndReleaseKeys(KeyEvent.VK_DOWN, KeyEvent.VK_ENTER);
        assertThat(text("Paint")).isEqualTo("susceptible");
    }
}
