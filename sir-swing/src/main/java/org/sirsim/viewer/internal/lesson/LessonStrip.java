package org.sirsim.viewer.internal.lesson;

import java.util.ArrayList;
import java.util.List;
import javax.swing.AbstractButton;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.JToggleButton;
import net.miginfocom.swing.MigLayout;
import org.sirsim.file.internal.Lesson;
import org.sirsim.file.internal.LessonReader;
import org.sirsim.viewer.internal.widgets.Widgets;
import org.sirsim.viewer.internal.widgets.WrappingRow;

/** The strip across the top of the window: a step of a lesson, or one line that offers the bundled lesson. */
public final class LessonStrip extends JPanel {
    private final LessonPlayer player;
    private final Runnable releaseFocus;

    private final JLabel offer = Widgets.label("New here? A short lesson shows how an epidemic works.");
    private final JButton start = new JButton("Start the lesson");
    private final JLabel place = Widgets.name(Widgets.label(""), "Lesson step", "");
    private final JLabel title = Widgets.name(Widgets.label(""), "Lesson title", "");
    private final JButton back = new JButton("Back");
    private final JButton next = new JButton("Next");
    private final JTextArea text = Widgets.text("Lesson text");
    private final WrappingRow guessing = new WrappingRow(6);
    private final JLabel question = Widgets.name(Widgets.label(""), "Question", "");
    private final List<JToggleButton> choices = new ArrayList<>();
    private final JTextArea verdict = Widgets.text("Answer");

    /** @param releaseFocus puts the keyboard's focus where Space plays, and does not press the same button again */
    public LessonStrip(LessonPlayer player, Runnable startBundled, Runnable releaseFocus) {
        super(new MigLayout("insets 4 12 4 8, fillx, gap 6 1, hidemode 3, wrap 1", "[fill]"));
        this.player = player;
        this.releaseFocus = releaseFocus;
        Widgets.style(this, "[light]background: #e6effa; [dark]background: #2c394a");
        JButton close = new JButton("×");
        wire(start, "Start the lesson", "", startBundled);
        wire(back, "Previous step", "Go back a step (Alt+Left).", player::back);
        wire(next, "Next step", "Go on (Alt+Right).", player::next);
        wire(close, "Close the lesson", "Close this. The Lesson menu starts it again.", player::close);
        Widgets.flatten(close);
        Widgets.style(title, "font: bold +2");
        Widgets.style(next, "font: bold");

        guessing.setOpaque(false);
        guessing.add(question);
        for (int i = 0; i < LessonReader.MOST_CHOICES; i++) {
            int choice = i;
            JToggleButton button = new JToggleButton();
            button.putClientProperty("html.disable", true);
            wire(button, "Choice " + (i + 1), "Guess this (Alt+" + (i + 1) + ").", () -> player.guess(choice));
            choices.add(button);
            guessing.add(button);
        }
        for (JTextArea area : List.of(text, verdict)) {
            area.setBorder(BorderFactory.createEmptyBorder());
            Widgets.revalidateOnResize(this, area);
        }

        JPanel heading = new JPanel(new MigLayout("insets 0, gap 8 0, hidemode 3"));
        heading.setOpaque(false);
        heading.add(offer, "wmin 0");
        heading.add(start, "pushx");
        heading.add(place);
        heading.add(title, "wmin 0, pushx");
        heading.add(back);
        heading.add(next);
        add(heading, "split 2, growx, wmin 0");
        add(close, "growx 0");
        add(text, "wmin 0");
        // The row's own gap would set the question in from the text.
        add(guessing, "wmin 0, pad 0 -6 0 0");
        add(verdict, "wmin 0");
        present(false);
        refresh();
    }

    /** In a presentation the type grows a little less than the window's, or it would leave a projector no room for the town. */
    public void present(boolean wanted) {
        String font = wanted ? "font: 85%" : "font: 100%";
        Widgets.style(text, font);
        Widgets.style(verdict, font);
        Widgets.style(question, font + " bold");
        choices.forEach(button ->
                Widgets.style(button, font + "; selectedBackground: $Component.accentColor; selectedForeground: #fff"));
    }

    private void wire(AbstractButton button, String name, String tip, Runnable action) {
        Widgets.name(button, name, tip).addActionListener(event -> {
            releaseFocus.run();
            action.run();
        });
    }

    /** Brings the strip into line with the player. */
    public void refresh() {
        boolean teaching = player.page().isPresent();
        setVisible(teaching || player.isOffering());
        List.of(offer, start).forEach(part -> part.setVisible(!teaching));
        List.of(place, title, back, next, text, guessing, verdict).forEach(part -> part.setVisible(teaching));
        player.page().ifPresent(this::show);
        revalidate();
    }

    private void show(LessonPlayer.Page page) {
        Lesson.Step step = page.step();
        place.setText(page.index() + 1 + " of " + page.lesson().steps().size());
        Widgets.name(place, place.getName(), page.lesson().title());
        title.setText(step.title());
        back.setEnabled(page.index() > 0);
        next.setText(page.isLast() ? "Finish" : "Next");
        Widgets.setText(text, step.text());
        guessing.setVisible(step.question().isPresent());
        // The empty answer keeps its line, so that a guess does not move the pictures.
        verdict.setVisible(step.question().isPresent());
        Widgets.setText(verdict, page.verdict());
        step.question().ifPresent(asked -> {
            question.setText(asked.text());
            for (int i = 0; i < choices.size(); i++) {
                JToggleButton button = choices.get(i);
                button.setVisible(i < page.choices());
                button.setText(i < page.choices() ? asked.choices().get(i) : "");
                button.getAccessibleContext().setAccessibleName(button.getText());
                button.setSelected(page.guess().orElse(-1) == i);
            }
        });
    }
}
