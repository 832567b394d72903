package org.sirsim.viewer.internal.window;

import java.awt.Component;
import java.awt.Dimension;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.ButtonModel;
import javax.swing.JFrame;
import javax.swing.JToggleButton;
import javax.swing.SwingUtilities;
import javax.swing.WindowConstants;
import org.sirsim.disease.Disease;
import org.sirsim.file.internal.Lesson;
import org.sirsim.internal.computer.Workers;
import org.sirsim.internal.text.Words;
import org.sirsim.picture.internal.colour.Theme;
import org.sirsim.scenario.internal.CheckedScenario;
import org.sirsim.viewer.internal.files.DataDialog;
import org.sirsim.viewer.internal.files.FileActions;
import org.sirsim.viewer.internal.files.FileDrop;
import org.sirsim.viewer.internal.form.InterventionList;
import org.sirsim.viewer.internal.form.ParameterForm;
import org.sirsim.viewer.internal.form.SliderStrip;
import org.sirsim.viewer.internal.lesson.LessonPlayer;
import org.sirsim.viewer.internal.lesson.LessonStrip;
import org.sirsim.viewer.internal.session.DayTimer;
import org.sirsim.viewer.internal.session.DefaultScenarios;
import org.sirsim.viewer.internal.session.Jobs;
import org.sirsim.viewer.internal.session.Overlays;
import org.sirsim.viewer.internal.session.Playback;
import org.sirsim.viewer.internal.session.RunActions;
import org.sirsim.viewer.internal.session.Session;
import org.sirsim.viewer.internal.session.Snapshot;
import org.sirsim.viewer.internal.stage.Controls;
import org.sirsim.viewer.internal.stage.EstimatesBar;
import org.sirsim.viewer.internal.stage.Stage;
import org.sirsim.viewer.internal.widgets.Appearance;
import org.sirsim.viewer.internal.widgets.Dialogs;
import org.sirsim.viewer.internal.widgets.StatusBar;
import org.sirsim.viewer.internal.widgets.Widgets;

/** Builds the window, and wires its widgets to the session and the playback. One Swing timer drives the run. */
final class ViewerWindow implements Playback.Listener {
    private static final String ALL_SETTINGS = "all_settings";

    // The parts that the menus act on.
    final JFrame frame = new JFrame();
    final Appearance appearance;
    final Session session;
    final Playback playback;
    final Jobs jobs;
    final Overlays overlays;
    final RunActions actions;
    final FileActions files;
    final Stage stage;
    final Controls controls;
    final LessonPlayer lessons;
    final ButtonModel allSettings = new JToggleButton.ToggleButtonModel();

    private final ExecutorService editor = Executors.newSingleThreadExecutor(Workers::daemon);
    private final ExecutorService simulator = Executors.newSingleThreadExecutor(Workers::daemon);
    private final ExecutorService background = Executors.newCachedThreadPool(Workers::daemon);
    private final Runnable onClosed;
    private final Dialogs dialogs;
    private final DayTimer timer;
    private final ParameterForm form;
    private final SliderStrip sliders;
    private final InterventionList interventions;
    private final StatusBar status;
    private final EstimatesBar estimates = new EstimatesBar();
    private final LessonStrip lessonStrip;
    private final WindowLayout layout;
    private final Menus menus;

    ViewerWindow(Appearance appearance, Function<Component, Dialogs> dialogsFor, Runnable onClosed) {
        this.appearance = appearance;
        this.onClosed = onClosed;
        Executor ui = SwingUtilities::invokeLater;
        dialogs = dialogsFor.apply(frame);
        session = new Session(DefaultScenarios.first(), editor, ui, this::changed, dialogs::error);
        playback = new Playback(session.scenario(), simulator, ui, Playback.MEMORY, this);
        jobs = new Jobs(background, ui, new JobWatcher());
        overlays = new Overlays(jobs, this::redraw);
        actions = new RunActions(session, playback, overlays, this::commitTyping);
        files = new FileActions(session, dialogs, jobs, this::written);
        form = new ParameterForm(session, actions, dialogs);
        sliders = new SliderStrip(session, actions);
        interventions = new InterventionList(session);
        stage = new Stage(appearance, session, actions, overlays::chartOverlays);
        timer = new DayTimer(playback, stage.picture()::showMoment);
        controls = new Controls(actions, playback, timer, stage.notes().wanted(), allSettings);
        status = new StatusBar(jobs::cancelNewest);
        layout = new WindowLayout(form, interventions, stage, sliders, controls, status, estimates);
        lessons = new LessonPlayer(session, overlays, appearance.choices(), new LessonWatcher());
        lessonStrip = new LessonStrip(lessons, files::openBundledLesson, this::focusOnTheStep);
        files.startLessonsWith(this::startLesson);
        layout.setTop(lessonStrip);
        menus = new Menus(this);
        layOut();
        allSettings.setSelected(appearance.choices().is(ALL_SETTINGS));
        allSettings.addItemListener(event -> {
            commitTyping();
            appearance.choices().set(ALL_SETTINGS, allSettings.isSelected());
            chooseView();
        });
        chooseView();
        changed(session.scenario(), session.scenario(), Session.Edit.OPENED);
    }

    private void layOut() {
        frame.setContentPane(layout);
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
        Widgets.fit(frame, 1280, 720);
        frame.setMinimumSize(new Dimension(Math.min(900, frame.getWidth()), Math.min(500, frame.getHeight())));
    }

    private void changed(CheckedScenario before, CheckedScenario after, Session.Edit change) {
        if (change != Session.Edit.PAINT) {
            stage.picture().dropPainting();
        }
        if (change == Session.Edit.OPENED || !before.model().equals(after.model())) {
            stage.resetZoom();
            stage.forgetPicture();
            controls.suitSpeed();
        }
        status.clear();
        List<String> lost = change == Session.Edit.OPENED || before.model().equals(after.model())
                ? List.of()
                : after.toBuilder().lostFrom(before.toBuilder()).stream()
                        .filter(key -> !key.equals(Disease.BETA.name())
                                || after.get(Disease.R0).isEmpty())
                        .toList();
        if (!lost.isEmpty()) {
            status.say("Changed or dropped for " + after.model() + ": " + String.join(", ", lost)
                    + ". Undo brings them back.");
        }
        if (change == Session.Edit.PAINT) {
            status.say("The painted cells are now the start. Edit \u2192 Back to a random start drops them.");
        }
        if (change == Session.Edit.KEYS && lost.isEmpty() && actions.isMidRun()) {
            status.say("That change applies from day 0, so the whole run has changed.");
        }
        lessons.follow(after, change);
        actions.follow(before, after, change);
        sliders.show(after, change == Session.Edit.OPENED);
        form.show(after, change == Session.Edit.OPENED);
        stage.notes().show(after);
        interventions.show(after);
        showTitle();
    }

    @Override
    public void show(Snapshot snapshot) {
        // What is compared with the run belongs to the current scenario, so an overtaken one is not drawn with it.
        if (snapshot.scenario().equals(session.scenario())
                || overlays.chartOverlays().band().isEmpty()) {
            stage.show(snapshot);
            form.follow(snapshot);
            sliders.follow(snapshot);
            estimates.show(snapshot);
            controls.show(snapshot, overlays.difference(snapshot));
            status.warn(snapshot.warnings());
        }
    }

    private void redraw() {
        playback.snapshot().ifPresent(this::show);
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

    /** A run can fail at each step of a drag, so that is said at the foot of the window, and not in a dialog. */
    @Override
    public void failed(String message) {
        status.alarm(Words.capitalised(message));
    }

    private final class JobWatcher implements Jobs.Listener {
        @Override
        public void working(String label, double share) {
            status.working(label, share);
        }

        @Override
        public void failed(String message) {
            dialogs.error(message);
        }
    }

    /** A lesson speaks of its sliders, which only the simple view has. */
    private void startLesson(Lesson lesson) {
        allSettings.setSelected(false);
        lessons.start(lesson);
    }

    /** Puts the focus where Space plays, and where the arrow keys move a lesson's slider if it has one. */
    private void focusOnTheStep() {
        if (!sliders.focusFirst()) {
            stage.requestFocusInWindow();
        }
    }

    private final class LessonWatcher implements LessonPlayer.Listener {
        @Override
        public void pageChanged() {
            lessonStrip.refresh();
            menus.refresh();
        }

        @Override
        public void opened(Lesson.Step step) {
            stage.showDiagram(step.picture() == Lesson.Picture.DIAGRAM);
            focusOnTheStep();
        }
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
        sliders.commitTyping();
    }

    void useTheme(Theme theme) {
        appearance.choose(theme);
        stage.redraw();
    }

    void present(boolean wanted) {
        appearance.present(wanted);
        lessonStrip.present(wanted);

        allSettings.setEnabled(!wanted);
        controls.present(wanted);
        chooseView();
    }

    /** A presentation is always of the simple view. It and the form both need the room of the notes, which start folded there. */
    private void chooseView() {
        boolean simple = appearance.isPresenting() || !allSettings.isSelected();
        Component focused = frame.getFocusOwner();
        stage.notes().wanted().setSelected(simple && !appearance.isPresenting());
        layout.simplify(simple);
        stage.simplify(simple);
        frame.validate();
        if (focused != null && !focused.isShowing()) {
            stage.requestFocusInWindow();
        }
    }

    void chooseData() {
        dialogs.chooseToOpen("Overlay a case file", "")
                .ifPresent(file -> new DataDialog(frame, file, session, jobs, series -> {
                            overlays.showCounts(session.scenario());
                            status.say(Stream.concat(series.warnings().stream(), series.notes().stream())
                                    .map(DataDialog::reworded)
                                    .collect(Collectors.joining(" ")));
                        })
                        .setVisible(true));
    }

    void quit() {
        commitTyping();
        // What was tried out in a lesson's step is not work to be saved.
        if (lessons.page().isPresent()) {
            close();
        } else {
            files.mayLeave(this::close);
        }
    }

    void close() {
        timer.stop();
        background.shutdownNow();
        frame.dispose();
        onClosed.run();
    }

    int millisForADay() {
        return timer.millisForADay();
    }
}
