package org.sirsim.viewer.internal.window;

import java.awt.Component;
import java.awt.Dimension;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JFrame;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JSeparator;
import javax.swing.ScrollPaneConstants;
import javax.swing.SwingConstants;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import javax.swing.WindowConstants;
import net.miginfocom.swing.MigLayout;
import org.sirsim.InputException;
import org.sirsim.machine.internal.Workers;
import org.sirsim.picture.internal.Theme;
import org.sirsim.scenario.internal.CheckedScenario;
import org.sirsim.scenario.internal.ScenarioBuilder;
import org.sirsim.viewer.internal.files.DataDialog;
import org.sirsim.viewer.internal.files.FileActions;
import org.sirsim.viewer.internal.files.FileDrop;
import org.sirsim.viewer.internal.form.InterventionList;
import org.sirsim.viewer.internal.form.ParameterForm;
import org.sirsim.viewer.internal.session.Jobs;
import org.sirsim.viewer.internal.session.Moment;
import org.sirsim.viewer.internal.session.Overlays;
import org.sirsim.viewer.internal.session.Playback;
import org.sirsim.viewer.internal.session.RunActions;
import org.sirsim.viewer.internal.session.Session;
import org.sirsim.viewer.internal.session.Starters;
import org.sirsim.viewer.internal.stage.Controls;
import org.sirsim.viewer.internal.stage.Stage;
import org.sirsim.viewer.internal.widgets.Appearance;
import org.sirsim.viewer.internal.widgets.Dialogs;
import org.sirsim.viewer.internal.widgets.StatusBar;
import org.sirsim.viewer.internal.widgets.Widgets;

/** Builds the window, and wires its widgets to the session and the playback. One Swing timer drives the run. */
final class ViewerWindow implements Playback.Listener, Jobs.Listener {
    private static final Dimension USUAL_SIZE = new Dimension(1280, 720);

    private final JFrame frame = new JFrame();
    private final ExecutorService editor = Executors.newSingleThreadExecutor(Workers::daemon);
    private final ExecutorService simulator = Executors.newSingleThreadExecutor(Workers::daemon);
    private final ExecutorService background = Executors.newCachedThreadPool(Workers::daemon);
    private final Appearance appearance;
    private final Runnable onClosed;
    private final Dialogs dialogs;
    private final Session session;
    private final Playback playback;
    private final Timer timer;
    private final Jobs jobs;
    private final Overlays overlays;
    private final RunActions actions;
    private final FileActions files;
    private final ParameterForm form;
    private final InterventionList interventions;
    private final Stage stage;
    private final Controls controls;
    private final StatusBar status;
    private final Menus menus;

    ViewerWindow(Appearance appearance, Function<Component, Dialogs> dialogsFor, Runnable onClosed) {
        this.appearance = appearance;
        this.onClosed = onClosed;
        Executor ui = SwingUtilities::invokeLater;
        dialogs = dialogsFor.apply(frame);
        session = new Session(Starters.first(), editor, ui, this::changed);
        playback = new Playback(session.scenario(), simulator, ui, Playback.MEMORY, this);
        timer = new Timer(0, event -> playback().tick());
        jobs = new Jobs(background, ui, this);
        overlays = new Overlays(jobs, this::redraw);
        actions = new RunActions(session, playback, overlays, this::commitTyping, this::refused);
        files = new FileActions(session, dialogs, jobs, this::written);
        form = new ParameterForm(session, dialogs);
        interventions = new InterventionList(session);
        stage = new Stage(appearance, overlays::extras, session::undo, this::painted);
        controls = new Controls(actions, playback, timer);
        status = new StatusBar(jobs::cancelNewest);
        menus = new Menus(this);
        layOut();
        changed(session.scenario(), session.scenario(), Session.Edit.OPENED);
        status.say("Press Space to play. Before the start, click or drag on the grid to infect people.");
    }

    private void layOut() {
        JScrollPane side = new JScrollPane(
                form, ScrollPaneConstants.VERTICAL_SCROLLBAR_AS_NEEDED, ScrollPaneConstants.HORIZONTAL_SCROLLBAR_NEVER);
        side.setBorder(BorderFactory.createEmptyBorder());
        JPanel content = new JPanel(
                new MigLayout("insets 0, fill, gap 0, hidemode 3", "[286!, fill][][grow, fill]", "[grow, fill][][]"));
        content.add(side, "cell 0 0 1 3, flowy, growy, pushy, hmin 0");
        content.add(interventions, "cell 0 0 1 3, growy 0");
        content.add(new JSeparator(SwingConstants.VERTICAL), "cell 1 0 1 3, growy");
        content.add(stage, "cell 2 0, wmin 0, hmin 0");
        content.add(controls, "cell 2 1, wmin 0");
        content.add(status, "cell 2 2, wmin 0");
        frame.setContentPane(content);
        frame.setJMenuBar(menus);
        frame.setIconImage(Widgets.logo());
        frame.setTransferHandler(new FileDrop(files::open));
        frame.setDefaultCloseOperation(WindowConstants.DO_NOTHING_ON_CLOSE);
        frame.addWindowListener(new WindowAdapter() {
            @Override
            public void windowOpened(WindowEvent event) {
                stage.picture().requestFocusInWindow();
            }

            @Override
            public void windowClosing(WindowEvent event) {
                quit();
            }
        });
        Rectangle screen = GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds();
        Dimension size = com.formdev.flatlaf.util.UIScale.scale(USUAL_SIZE);
        frame.setSize(Math.min(size.width, screen.width), Math.min(size.height, screen.height));
        frame.setMinimumSize(new Dimension(Math.min(900, screen.width), Math.min(540, screen.height)));
        frame.setLocationRelativeTo(null);
    }

    private void changed(CheckedScenario before, CheckedScenario after, Session.Edit change) {
        if (change != Session.Edit.PAINT) {
            stage.picture().dropPainting();
        }
        if (change == Session.Edit.OPENED || !before.model().equals(after.model())) {
            stage.resetZoom();
        }
        status.clear();
        List<String> lost = change == Session.Edit.OPENED || before.model().equals(after.model())
                ? List.of()
                : after.toBuilder().lostFrom(before.toBuilder());
        if (!lost.isEmpty()) {
            status.say("Changed or dropped for " + after.model() + ": " + String.join(", ", lost)
                    + ". Undo brings them back.");
        }
        if (change == Session.Edit.PAINT) {
            status.say("The painted cells are now the start. Edit \u2192 Back to a random start drops them.");
        }
        actions.follow(before, after, change);
        form.show(after);
        interventions.show(after);
        showTitle();
    }

    private void painted(Consumer<ScenarioBuilder> stroke) {
        session.edit(Session.Edit.PAINT, "", stroke, refusal -> {
            stage.picture().dropPainting();
            refused(refusal);
        });
    }

    @Override
    public void show(Moment moment) {
        // What is compared with the run belongs to the current scenario, so an overtaken one is not drawn with it.
        if (moment.scenario().equals(session.scenario())
                || overlays.extras().band().isEmpty()) {
            stage.show(moment);
            controls.show(moment, overlays.difference(moment));
            status.warn(moment.warnings());
        }
    }

    private void redraw() {
        playback.moment().ifPresent(this::show);
        menus.refresh();
    }

    @Override
    public void playingChanged(boolean playing) {
        controls.showPlaying(playing);
        if (playing) {
            status.clear();
            timer.start();
        } else {
            timer.stop();
        }
    }

    @Override
    public void working(String label, double share) {
        status.working(label, share);
    }

    @Override
    public void failed(String message) {
        dialogs.error(message);
    }

    private void refused(InputException refusal) {
        failed(String.valueOf(refusal.getMessage()));
    }

    private void written(String message) {
        status.say(message);
        showTitle();
    }

    private void showTitle() {
        frame.setTitle(session.title() + (session.hasUnsavedEdits() ? " *" : "") + " \u2013 sir");
    }

    void commitTyping() {
        form.commitTyping();
    }

    void useTheme(Theme theme) {
        appearance.choose(theme);
        stage.restyle();
    }

    void chooseData() {
        dialogs.chooseToOpen("Overlay a case file", "")
                .ifPresent(file -> new DataDialog(frame, file, jobs, series -> {
                            overlays.overlay(series);
                            status.say(Stream.concat(series.warnings().stream(), series.notes().stream())
                                    .map(DataDialog::reworded)
                                    .collect(Collectors.joining(" ")));
                        })
                        .setVisible(true));
    }

    void quit() {
        commitTyping();
        files.mayLeave(this::close);
    }

    void close() {
        timer.stop();
        background.shutdownNow();
        frame.dispose();
        onClosed.run();
    }

    int millisForADay() {
        return timer.getDelay();
    }

    JFrame frame() {
        return frame;
    }

    Appearance appearance() {
        return appearance;
    }

    Session session() {
        return session;
    }

    Playback playback() {
        return playback;
    }

    Overlays overlays() {
        return overlays;
    }

    RunActions actions() {
        return actions;
    }

    FileActions files() {
        return files;
    }

    Stage stage() {
        return stage;
    }

    Controls controls() {
        return controls;
    }
}
