package org.sirsim.viewer.internal.form;

import java.util.List;
import javax.swing.JPanel;
import net.miginfocom.swing.MigLayout;
import org.sirsim.scenario.internal.CheckedScenario;
import org.sirsim.viewer.internal.session.RunActions;
import org.sirsim.viewer.internal.session.Session;
import org.sirsim.viewer.internal.session.Snapshot;

/** The few sliders of the simple view, side by side and in plain words: those that the scenario's controls name. */
public final class SliderStrip extends JPanel {
    private static final int MOST_IN_A_ROW = 4;

    private final FieldRows rows;
    private List<Object> layout = List.of();

    public SliderStrip(Session session, RunActions actions) {
        rows = new FieldRows(session, actions);
    }

    /** Shows a scenario. One that is new gets new sliders, which suit its values. */
    public void show(CheckedScenario scenario, boolean fresh) {
        List<Field> fields = Field.controls(scenario);
        List<Object> wanted =
                List.of(scenario.model(), fields.stream().map(Field::name).toList());
        if (fresh || !wanted.equals(layout)) {
            layout = wanted;
            rows.make(
                    fields,
                    (field, onEdit) ->
                            FieldRow.ofSlider(field.keyForSlider(scenario), field.name(), field.plainLabel(), onEdit));
            removeAll();
            setLayout(new MigLayout(
                    "insets 2 12 0 12, gap 16 0, wrap " + Math.max(1, Math.min(MOST_IN_A_ROW, fields.size())),
                    "[0:300:420, grow, fill, sizegroup]",
                    "[top]"));
            rows.all().values().forEach(row -> add(row.component(), "wmin 0"));
            revalidate();
            repaint();
        }
        rows.show(scenario);
    }

    /** Gives the first slider the keyboard, and tells whether there is one on show. */
    public boolean focusFirst() {
        return isShowing() && rows.all().values().stream().anyMatch(FieldRow::focusSlider);
    }

    public void follow(Snapshot snapshot) {
        rows.follow(snapshot);
    }

    public void commitTyping() {
        rows.commitTyping();
    }
}
