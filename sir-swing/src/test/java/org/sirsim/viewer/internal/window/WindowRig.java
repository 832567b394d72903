package org.sirsim.viewer.internal.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import java.awt.Component;
import java.awt.GraphicsEnvironment;
import java.awt.event.KeyEvent;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import javax.swing.AbstractButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import org.assertj.swing.core.BasicRobot;
import org.assertj.swing.core.Robot;
import org.assertj.swing.edt.FailOnThreadViolationRepaintManager;
import org.assertj.swing.edt.GuiActionRunner;
import org.assertj.swing.fixture.FrameFixture;
import org.assertj.swing.timing.Pause;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.sirsim.file.ScenarioFile;
import org.sirsim.scenario.Scenario;
import org.sirsim.viewer.internal.session.Snapshot;
import org.sirsim.viewer.internal.widgets.Appearance;
import org.sirsim.viewer.internal.widgets.Choices;
import org.sirsim.viewer.internal.widgets.Dialogs;
import org.sirsim.viewer.internal.widgets.Widgets;

/** Drives the real window with the mouse and the keyboard. */
abstract class WindowRig {
    static final String NO_DISPLAY =
            "The window tests are skipped, because there is no display. To give them one, use xvfb-run.";

    @TempDir
    Path folder;

    final Dialogs dialogs = mock(Dialogs.class);
    final Choices choices = Choices.inMemory();
    private final List<Throwable> uncaught = new CopyOnWriteArrayList<>();
    Robot robot;
    ViewerWindow window;
    FrameFixture frame;

    /** Says why on the console too, where Maven would only count the skipped tests. */
    static boolean lacksDisplay() {
        if (GraphicsEnvironment.isHeadless()) {
            System.out.println(NO_DISPLAY);
        }
        return GraphicsEnvironment.isHeadless();
    }

    @BeforeAll
    static void refuseSwingCallsFromOtherThreads() {
        org.junit.jupiter.api.Assumptions.assumeFalse(lacksDisplay(), NO_DISPLAY);
        FailOnThreadViolationRepaintManager.install();
    }

    @AfterAll
    static void allowThemAgain() {
        FailOnThreadViolationRepaintManager.uninstall();
    }

    /** Most tests need the form, so they tick All settings. */
    boolean startsSimple() {
        return false;
    }

    @BeforeEach
    void open() {
        if (!startsSimple()) {
            choices.set("all_settings", true);
        }
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> uncaught.add(failure));
        robot = BasicRobot.robotWithNewAwtHierarchy();
        robot.settings().delayBetweenEvents(10);
        window = GuiActionRunner.execute(() -> {
            Appearance appearance = new Appearance(choices);
            appearance.install();
            ViewerWindow made = new ViewerWindow(appearance, owner -> dialogs, () -> {});
            made.frame.setVisible(true);
            return made;
        });
        frame = new FrameFixture(robot, window.frame);
        await(snapshot -> true);
    }

    @AfterEach
    void close() {
        GuiActionRunner.execute(window::close);
        robot.cleanUp();
        Thread.setDefaultUncaughtExceptionHandler(null);
        assertThat(uncaught).as("failures on the window's own threads").isEmpty();
    }

    /** Waits until the window shows the current scenario, in a state that passes a test. */
    Snapshot await(Predicate<Snapshot> test) {
        for (int waited = 0; waited < 750; waited++) {
            Optional<Snapshot> found = GuiActionRunner.execute(() -> window.playback
                    .snapshot()
                    .filter(snapshot -> snapshot.scenario().equals(window.session.scenario()) && test.test(snapshot)));
            if (found.isPresent()) {
                return found.get();
            }
            Pause.pause(20);
        }
        throw new AssertionError("The window never got there");
    }

    void type(String field, String text) {
        frame.textBox(field).click().selectAll().enterText(text).pressAndReleaseKeys(KeyEvent.VK_ENTER);
    }

    Snapshot await() {
        return await(snapshot -> true);
    }

    void ui(Runnable action) {
        GuiActionRunner.execute(action::run);
    }

    /** Opens an example, whatever is unsaved. */
    Snapshot example(String name) {
        when(dialogs.askAboutUnsaved(any())).thenReturn(Dialogs.Unsaved.DISCARD);
        ui(() -> window.files.openExample(name));
        return await(snapshot -> window.session.title().equals(name)
                && (snapshot.knowsTheEnd() || snapshot.scenario().seed().isPresent()));
    }

    Snapshot goTo(int row) {
        ui(() -> window.playback.pauseAt(row));
        return await(snapshot -> snapshot.index() == row);
    }

    /** Chooses a menu item without the mouse, which is far quicker. */
    void menu(String name) {
        javax.swing.JMenuItem item = robot.finder().findByName(window.frame, name, javax.swing.JMenuItem.class, false);
        javax.swing.SwingUtilities.invokeLater(() -> item.doClick(0));
        robot.waitForIdle();
    }

    <T extends Component> T part(String name, Class<T> kind) {
        return robot.finder().findByName(name, kind, true);
    }

    void press(String name) {
        AbstractButton button = part(name, AbstractButton.class);
        javax.swing.SwingUtilities.invokeLater(() -> button.doClick(0));
        robot.waitForIdle();
    }

    /** Fills in fields and lists, given as names and texts in turn. */
    void fill(String... pairs) {
        for (int i = 0; i < pairs.length; i += 2) {
            String text = pairs[i + 1];
            Component editor = part(pairs[i], Component.class);
            ui(() -> {
                if (editor instanceof JComboBox<?> list) {
                    list.setSelectedItem(text);
                } else {
                    ((javax.swing.text.JTextComponent) editor).setText(text);
                }
            });
        }
    }

    String text(String name) {
        Component shown = part(name, Component.class);
        return GuiActionRunner.execute(
                () -> shown instanceof JLabel label ? label.getText() : Widgets.textOf((JComponent) shown));
    }

    /** Waits until something of this name is on show, or no longer is. */
    void awaitShown(String name, boolean wanted) {
        await(snapshot -> robot.finder()
                        .findAll(part -> name.equals(part.getName()) && part.isShowing())
                        .isEmpty()
                != wanted);
    }

    /** Saves the scenario, and reads the file back. */
    Scenario saved(String name) {
        Path file = folder.resolve(name);
        when(dialogs.chooseToSave(any(), any())).thenReturn(Optional.of(file));
        menu("File: Save as…");
        await(snapshot -> window.session.file().equals(Optional.of(file)));
        return ScenarioFile.read(file);
    }
}
