package org.sirsim.viewer.internal.form;

import java.awt.Dimension;
import java.awt.Rectangle;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.Scrollable;
import net.miginfocom.swing.MigLayout;
import org.sirsim.internal.model.Model;
import org.sirsim.scenario.internal.CheckedScenario;
import org.sirsim.scenario.internal.Models;
import org.sirsim.scenario.internal.ScenarioBuilder;
import org.sirsim.viewer.internal.session.RunActions;
import org.sirsim.viewer.internal.session.Session;
import org.sirsim.viewer.internal.session.Snapshot;
import org.sirsim.viewer.internal.widgets.Dialogs;
import org.sirsim.viewer.internal.widgets.Widgets;

/** The form of a scenario, made from its model's keys. A key shows only where it would have an effect. */
public final class ParameterForm extends JPanel implements Scrollable {

    private final Dialogs dialogs;
    private final List<Model> models = Models.all();
    private final JComboBox<String> modelList = Widgets.name(
            new JComboBox<>(models.stream().map(Model::name).toArray(String[]::new)),
            "Model",
            "How people meet: all mixed together, on a grid, on patches or on a network.");
    private final JPanel usual = column();
    private final JPanel rare = column();
    private final JCheckBox more =
            Widgets.name(new JCheckBox("More settings"), "More settings", "Show the rarely used settings.");
    private final FieldRows rows;
    private List<String> layout = List.of();
    private boolean updating;

    public ParameterForm(Session session, RunActions actions, Dialogs dialogs) {
        super(new MigLayout("insets 8 12 8 12, fillx, wrap 1, hidemode 3", "[fill]"));

        rows = new FieldRows(session, actions);
        this.dialogs = dialogs;
        modelList.addActionListener(event -> {
            Model chosen = models.get(modelList.getSelectedIndex());
            if (!updating && !chosen.name().equals(session.scenario().model())) {
                session.switchTo(chosen, refusal -> {
                    show(session.scenario(), false);
                    session.report(refusal);
                });
            }
        });
        more.addActionListener(event -> rare.setVisible(more.isSelected()));
        rare.setVisible(false);
        add(modelList);
        add(usual, "wmin 0");
        add(more);
        add(rare, "wmin 0");
    }

    private static JPanel column() {
        return new JPanel(new MigLayout("insets 0, fillx, wrap 1, gap 0 3, hidemode 3", "[fill]"));
    }

    public void commitTyping() {
        rows.commitTyping();
    }

    /** Shows a scenario. One that is new gets new rows, whose sliders suit its values. */
    public void show(CheckedScenario scenario, boolean fresh) {
        ScenarioBuilder builder = scenario.toBuilder();
        updating = true;
        modelList.setSelectedItem(scenario.model());
        updating = false;
        List<Field> fields = Field.all(builder);
        List<String> wanted = Stream.concat(
                        Stream.of(scenario.model()), fields.stream().map(Field::name))
                .toList();
        if (fresh || !wanted.equals(layout)) {
            layout = wanted;
            usual.removeAll();
            rare.removeAll();
            rows.make(
                    fields,
                    (field, onEdit) -> new FieldRow(
                            field.key(),
                            field.name(),
                            field.label(),
                            () -> dialogs.chooseToOpen("Choose the " + field.name() + " file", ""),
                            onEdit));
        }
        int leading = 0;
        for (Map.Entry<Field, FieldRow> row : rows.all().entrySet()) {
            JComponent panel = row.getValue().component();
            panel.setVisible(row.getKey().applies(scenario, builder.model()));
            JPanel home = row.getKey().isRare(builder.settings()) ? rare : usual;
            if (panel.getParent() == null
                    || (home.equals(usual) && !usual.equals(panel.getParent()) && !more.isSelected())) {
                home.add(panel, "wmin 0", home.equals(usual) ? leading : -1);
            }
            leading += usual.equals(panel.getParent()) ? 1 : 0;
        }
        rows.show(scenario);
        revalidate();
    }

    public void follow(Snapshot snapshot) {
        rows.follow(snapshot);
    }

    @Override
    public Dimension getPreferredScrollableViewportSize() {
        return getPreferredSize();
    }

    @Override
    public int getScrollableUnitIncrement(Rectangle visible, int orientation, int direction) {
        return 16;
    }

    @Override
    public int getScrollableBlockIncrement(Rectangle visible, int orientation, int direction) {
        return visible.height;
    }

    @Override
    public boolean getScrollableTracksViewportWidth() {
        return true;
    }

    @Override
    public boolean getScrollableTracksViewportHeight() {
        return false;
    }
}
