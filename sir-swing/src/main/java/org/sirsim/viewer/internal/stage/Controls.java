package org.sirsim.viewer.internal.stage;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Dimension;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import javax.swing.ButtonModel;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSlider;
import javax.swing.JToggleButton;
import net.miginfocom.swing.MigLayout;
import org.sirsim.equations.Equations;
import org.sirsim.internal.text.Numbers;
import org.sirsim.internal.text.Words;
import org.sirsim.intervention.Intervention;
import org.sirsim.viewer.internal.session.DayTimer;
import org.sirsim.viewer.internal.session.Playback;
import org.sirsim.viewer.internal.session.RunActions;
import org.sirsim.viewer.internal.session.Snapshot;
import org.sirsim.viewer.internal.widgets.Widgets;

/** The bar below the pictures: the timeline, the playback buttons, the speed, and the "what if" buttons. */
public final class Controls extends JPanel {
    /** The milliseconds for a day, from the slowest speed to the fastest. */
    private static final List<Integer> SPEEDS = List.of(1000, 500, 250, 120, 60, 30, 15, 5);

    private static final int USUAL_SPEED = 30;

    /** A short outbreak is slowed down to last up to this many milliseconds. */
    private static final int WATCHABLE = 7500;

    /** Where there are so few people that each can be followed, it may last this long. */
    private static final int FEW_PEOPLE = 2500;

    private static final int WATCHING_PEOPLE = 31_000;

    private final JButton play;
    private final JButton reseed;
    private final List<JCheckBox> ticks;
    private final JSlider timeline = Widgets.name(new JSlider(0, 1, 0), "Timeline", "Drag to any day.");
    private final JSlider speed =
            Widgets.name(new JSlider(0, SPEEDS.size() - 1, SPEEDS.indexOf(USUAL_SPEED)), "Speed", "The speed of play.");

    private final JLabel difference = Widgets.name(
            Widgets.label(" "),
            "Difference",
            "The difference from the run without any what-if, which is the faint line.");
    private final Map<Intervention.Type, JToggleButton> whatIf = new EnumMap<>(Intervention.Type.class);

    /** Whether the speed is still to be suited to the length of the run, which the user's own choice ends. */
    private boolean suitsSpeed = true;

    private boolean updating;

    /** Takes the choices of showing the notes and all the settings, which the menus share. */
    public Controls(RunActions actions, Playback playback, DayTimer timer, ButtonModel notes, ButtonModel allSettings) {
        super(new MigLayout("insets 4 12 0 12, fillx, gap 6 4, hidemode 3"));
        play = new JButton("Play") {
            /** It is as wide as "Pause" is in any size of type, so that nothing is cut off and nothing moves. */
            @Override
            public Dimension getPreferredSize() {
                Dimension size = super.getPreferredSize();
                int needed = getFontMetrics(getFont()).stringWidth("Pause")
                        + getInsets().left
                        + getInsets().right
                        + UIScale.scale(8);
                return new Dimension(Math.max(needed, size.width), size.height);
            }

            @Override
            public Dimension getMinimumSize() {
                return getPreferredSize();
            }
        };
        Widgets.name(play, "Play", "Play or pause (Space).").addActionListener(event -> actions.toggle());
        Widgets.style(
                play,
                "font: bold; background: $Component.accentColor; foreground: #fff; hoverBackground: darken($Component.accentColor, 5%);"
                        + " pressedBackground: darken($Component.accentColor, 10%); focusedBackground: $Component.accentColor");
        reseed = Widgets.button("New seed", "Run again with different random numbers.", actions::reseed);
        timeline.addChangeListener(event -> {
            if (!updating) {
                playback.pauseAt(timeline.getValue());
            }
        });
        speed.addChangeListener(event -> {
            suitsSpeed &= updating;
            setPace(timer);
        });
        speed.setSnapToTicks(true);
        setPace(timer);
        Widgets.style(difference, "font: bold +1");

        add(play, "split 6");
        add(Widgets.button("Reset", "Go back to day 0.", () -> playback.pauseAt(0)));
        add(reseed);
        add(timeline, "growx, pushx");
        add(Widgets.label("Speed"), "gapleft 8");
        add(speed, "width 90!, wrap");
        add(Widgets.label("What if"), "split 7");
        for (Intervention.Type type : RunActions.WHAT_IFS) {
            JToggleButton button = Widgets.name(
                    new JToggleButton(RunActions.verb(type)),
                    RunActions.verb(type),
                    "Start a " + Words.of(type) + " on the next day, or lift it. The past stays the same.");
            Widgets.style(button, "selectedBackground: $Component.accentColor; selectedForeground: #fff");
            button.addActionListener(event -> {
                button.setSelected(!button.isSelected());
                actions.branch(type);
            });
            whatIf.put(type, button);
            add(button);
        }

        add(difference, "gapleft 8, growx, pushx, wmin 0");
        ticks = List.of(
                tick("Show the notes", "Notes", "What the scenario's author says of it.", notes),
                tick(
                        "All settings",
                        "All settings",
                        "Every setting, the interventions, the table and the other pictures.",
                        allSettings));
        ticks.forEach(this::add);
    }

    /** A presentation leaves the two choices to the menus, since its large type needs their room. */
    public void present(boolean wanted) {
        ticks.forEach(tick -> tick.setVisible(!wanted));
    }

    private static JCheckBox tick(String name, String text, String tip, ButtonModel choice) {
        JCheckBox box = Widgets.name(new JCheckBox(text), name, tip);
        box.setModel(choice);
        return box;
    }

    private void setPace(DayTimer timer) {
        int millis = SPEEDS.get(speed.getValue());
        timer.setMillisForADay(millis);
        speed.setToolTipText("A day takes " + Numbers.brief(millis / 1000.0) + " seconds.");
    }

    /** Has the speed suited to a scenario that was just opened. */
    public void suitSpeed() {
        suitsSpeed = true;
    }

    public void changeSpeed(int notches) {
        speed.setValue(speed.getValue() + notches);
    }

    public void showPlaying(boolean playing) {
        play.setText(playing ? "Pause" : "Play");
        play.getAccessibleContext().setAccessibleName(play.getText());
    }

    public void show(Snapshot snapshot, String differenceText) {
        if (!timeline.getValueIsAdjusting()) {
            updating = true;
            timeline.getModel()
                    .setRangeProperties(
                            snapshot.index(), 0, 0, snapshot.scenario().rows() - 1, false);
            updating = false;
        }
        reseed.setEnabled(snapshot.scenario().seed().isPresent());
        whatIf.forEach((type, button) -> {
            button.setEnabled(RunActions.canBranch(snapshot));
            button.setSelected(RunActions.isOn(type, snapshot));
        });
        if (suitsSpeed && snapshot.index() == 0) {
            int rows = snapshot.length();
            int watchable = snapshot.scenario().plan().population() <= FEW_PEOPLE
                            && snapshot.scenario().get(Equations.METHOD).isEmpty()
                    ? WATCHING_PEOPLE
                    : WATCHABLE;
            updating = true;
            speed.setValue(SPEEDS.indexOf(SPEEDS.stream()
                    .filter(millis -> millis == USUAL_SPEED || (long) millis * rows <= watchable)
                    .findFirst()
                    .orElseThrow()));
            updating = false;
        }
        difference.setText(differenceText.isEmpty() ? " " : differenceText);
    }
}
