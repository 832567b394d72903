package org.sirsim.viewer.internal.stage;

import java.util.stream.Collectors;
import javax.swing.ButtonModel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.JToggleButton;
import net.miginfocom.swing.MigLayout;
import org.sirsim.internal.model.Model;
import org.sirsim.internal.text.Words;
import org.sirsim.scenario.internal.CheckedScenario;
import org.sirsim.viewer.internal.widgets.Widgets;

/** The scenario's notes, as plain text below the pictures. */
public final class NotesBar extends JPanel {
    private final JTextArea text = Widgets.text("Notes");
    private final ButtonModel wanted = new JToggleButton.ToggleButtonModel();

    NotesBar() {
        super(new MigLayout("insets 4 6 0 6, fill", "[grow, fill]", "[top]"));
        Widgets.style(text, "font: -1");
        Widgets.revalidateOnResize(this, text);
        wanted.setSelected(true);
        wanted.addItemListener(event -> update());
        add(Widgets.scrolling(text), "growy, wmin 0, hmin 0");
    }

    /** Returns the choice of showing them, for a menu and a button to share. */
    public ButtonModel wanted() {
        return wanted;
    }

    public void show(CheckedScenario scenario) {
        String title = scenario.titleOr("");
        String notes = scenario.get(Model.NOTES)
                .orElse("")
                .strip()
                .lines()
                .map(Words::printable)
                .collect(Collectors.joining("\n"));
        Widgets.setText(text, title.isEmpty() || notes.isEmpty() ? notes : Words.ended(title) + " " + notes);
        update();
    }

    private void update() {
        wanted.setEnabled(!text.getText().isEmpty());
        setVisible(wanted.isSelected() && !text.getText().isEmpty());
        revalidate();
    }
}
