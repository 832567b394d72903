package org.sirsim.viewer.internal.stage;

import java.text.ParseException;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSpinner;
import javax.swing.SpinnerNumberModel;
import net.miginfocom.swing.MigLayout;
import org.sirsim.grid.Grid;
import org.sirsim.internal.text.Words;
import org.sirsim.scenario.internal.CheckedScenario;
import org.sirsim.viewer.internal.widgets.Widgets;

/** The choice of what to paint, and with how wide a brush. Until it is wanted it takes no room, and a click infects one cell. */
final class BrushBar extends JPanel {
    private final JComboBox<String> inks =
            Widgets.name(new JComboBox<>(), "Paint", "What a click or a drag puts in the cells.");
    private final SpinnerNumberModel size = new SpinnerNumberModel(1, 1, 200, 1);
    private final JSpinner spinner =
            Widgets.name(new JSpinner(size), "Brush size", "The width of the brush, in cells.");
    private final JLabel hint = Widgets.label("");
    private final List<JComponent> tools = List.of(Widgets.label("Paint"), inks, spinner);
    private List<Painting.Ink> offered = List.of();
    private boolean wanted;
    private boolean isGrid;
    private boolean canPaint;

    BrushBar() {
        super(new MigLayout("insets 0, hidemode 3"));
        tools.forEach(tool -> add(tool, (tool.equals(spinner) ? "width 40:60:60" : "wmin 20") + ", gap 4 0 2 2"));
        hint.setEnabled(false);
        // It is as high as the tools, so that the picture stays where it is when the run begins.
        add(hint, "wmin 0, gapleft 4, height " + (inks.getPreferredSize().height + 4) + "px!");
        setWanted(false);
    }

    void setWanted(boolean now) {
        wanted = now;
        tools.forEach(tool -> tool.setVisible(wanted && isGrid && canPaint));
        hint.setVisible(wanted && isGrid && !canPaint);
    }

    void show(CheckedScenario scenario, boolean paintable, boolean atStart) {
        isGrid = paintable || scenario.consults(Grid.CELLS.name()) || scenario.consults(Grid.MAP.name());
        canPaint = paintable && atStart;
        setWanted(wanted);
        hint.setText(paintable ? "Reset to paint." : "Too large to paint on.");
        List<Painting.Ink> now = Stream.of(Painting.Ink.values())
                .filter(ink -> Painting.offers(ink, scenario))
                .toList();
        if (!now.equals(offered)) {
            offered = now;
            Widgets.offer(inks, now.stream().map(Words::of));
        }
    }

    Painting.Ink ink() {
        return wanted ? offered.get(inks.getSelectedIndex()) : Painting.Ink.INFECTED;
    }

    /** Returns the size, also if it has been typed but not entered. */
    int brushSize() {
        if (!wanted) {
            return 1;
        }
        try {
            spinner.commitEdit();
        } catch (ParseException notASize) {
            ((JSpinner.DefaultEditor) spinner.getEditor()).getTextField().setValue(size.getValue());
        }
        return size.getNumber().intValue();
    }
}
