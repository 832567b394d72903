package org.sirsim.viewer.internal.form;

import static org.mockito.Mockito.mock;

import java.awt.Component;
import java.awt.Container;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JSlider;
import javax.swing.JTextField;
import org.sirsim.scenario.internal.CheckedScenario;
import org.sirsim.viewer.internal.session.Jobs;
import org.sirsim.viewer.internal.session.Overlays;
import org.sirsim.viewer.internal.session.Playback;
import org.sirsim.viewer.internal.session.RunActions;
import org.sirsim.viewer.internal.session.Session;
import org.sirsim.viewer.internal.session.Snapshot;
import org.sirsim.viewer.internal.widgets.Dialogs;

/** The window's form, session and playback, wired as the window wires them, but with no window and on one thread. */
final class Desk implements Playback.Listener, Jobs.Listener {
    final List<String> errors = new ArrayList<>();
    final Session session;
    final Playback playback;
    final Overlays overlays = new Overlays(new Jobs(Runnable::run, Runnable::run, this), () -> {});
    final RunActions actions;
    final ParameterForm form;
    final SliderStrip strip;

    Desk(CheckedScenario first) {
        session = new Session(first, Runnable::run, Runnable::run, this::changed, errors::add);
        playback = new Playback(first, Runnable::run, Runnable::run, Playback.MEMORY, this);
        actions = new RunActions(session, playback, overlays, () -> {});
        form = new ParameterForm(session, actions, mock(Dialogs.class));
        strip = new SliderStrip(session, actions);
        changed(first, first, Session.Edit.OPENED);
    }

    private void changed(CheckedScenario before, CheckedScenario after, Session.Edit change) {
        form.show(after, change == Session.Edit.OPENED);
        strip.show(after, change == Session.Edit.OPENED);
        actions.follow(before, after, change);
    }

    Snapshot snapshot() {
        return playback.snapshot().orElseThrow();
    }

    void type(String name, String text) {
        JTextField field = (JTextField) find(form, name).orElseThrow();
        field.setText(text);
        field.postActionEvent();
    }

    /** Takes hold of one of the form's sliders, moves it by each of so many steps in turn, and lets go. */
    void drag(String name, int... steps) {
        JSlider slider = (JSlider) find(form, name + " slider").orElseThrow();
        slider.setValueIsAdjusting(true);
        for (int step : steps) {
            slider.setValue(slider.getValue() + step);
        }
        slider.setValueIsAdjusting(false);
    }

    static Optional<Component> find(Component root, String name) {
        return all(root).filter(part -> name.equals(part.getName())).findFirst();
    }

    static Stream<Component> all(Component root) {
        return Stream.concat(
                Stream.of(root),
                root instanceof Container parent
                        ? Stream.of(parent.getComponents()).flatMap(Desk::all)
                        : Stream.empty());
    }

    @Override
    public void show(Snapshot snapshot) {
        form.follow(snapshot);
        strip.follow(snapshot);
    }

    @Override
    public void playingChanged(boolean playing) {}

    @Override
    public void working(String label, double share) {}

    @Override
    public void failed(String message) {
        errors.add(message);
    }
}
