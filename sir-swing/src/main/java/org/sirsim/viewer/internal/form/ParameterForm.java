package org.sirsim.viewer.internal.form;

import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.Scrollable;
import net.miginfocom.swing.MigLayout;
import org.sirsim.InputException;
import org.sirsim.internal.model.Model;
import org.sirsim.internal.text.Numbers;
import org.sirsim.intervention.Intervention;
import org.sirsim.parameter.internal.Origin;
import org.sirsim.parameter.internal.Setting;
import org.sirsim.parameter.internal.Settings;
import org.sirsim.parameter.internal.TextType;
import org.sirsim.scenario.internal.Address;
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
    private final Session session;
    private final RunActions actions;
    private final Dialogs dialogs;
    private final List<Model> models = Models.all();
    private final JComboBox<String> modelList = Widgets.name(
            new JComboBox<>(models.stream().map(Model::name).toArray(String[]::new)),
            "Model",
            "The space that the disease runs in.");
    private final JPanel usual = column();
    private final JPanel rare = column();
    private final JCheckBox more =
            Widgets.name(new JCheckBox("More settings"), "More settings", "Show the rarely used settings.");
    private final Map<Field, FieldRow> rows = new LinkedHashMap<>();
    private List<String> layout = List.of();
    private boolean updating;
    private double r0 = Double.NaN;
    private double day;

    /** What the values depend on besides the scenario, as it was when they were last shown. */
    private List<Object> shownUnder = List.of();

    /** The day on which the slider that is being dragged was taken hold of, if that was in mid-run. */
    private OptionalDouble grabbed = OptionalDouble.empty();

    public ParameterForm(Session session, RunActions actions, Dialogs dialogs) {
        super(new MigLayout("insets 8 12 8 12, fillx, wrap 1, hidemode 3", "[fill]"));
        this.session = session;
        this.actions = actions;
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
        rows.values().forEach(FieldRow::commitTyping);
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
            r0 = Double.NaN;
            makeRows(fields);
        }
        int leading = 0;
        for (Map.Entry<Field, FieldRow> row : rows.entrySet()) {
            JComponent panel = row.getValue().component();
            panel.setVisible(row.getKey().applies(scenario, builder.model()));
            JPanel home = row.getKey().isRare(builder.settings()) ? rare : usual;
            if (panel.getParent() == null
                    || (home.equals(usual) && !usual.equals(panel.getParent()) && !more.isSelected())) {
                home.add(panel, "wmin 0", home.equals(usual) ? leading : -1);
            }
            leading += usual.equals(panel.getParent()) ? 1 : 0;
            showValue(row.getKey(), row.getValue(), scenario);
        }
        revalidate();
    }

    /** Follows the run, which gives R₀, and in which changes come and go. */
    public void follow(Snapshot snapshot) {
        CheckedScenario scenario = snapshot.scenario();
        r0 = snapshot.readings().r0();
        day = snapshot.row().day();
        List<Object> under = List.of(
                r0,
                scenario.checkedInterventions().stream()
                        .map(each -> each.type() == Intervention.Type.CHANGE
                                && each.timing().covers((int) Math.ceil(day) + 1))
                        .toList());
        if (scenario.equals(session.scenario()) && !under.equals(shownUnder)) {
            shownUnder = under;
            rows.forEach((field, row) -> showValue(field, row, scenario));
        }
    }

    private void showValue(Field field, FieldRow row, CheckedScenario scenario) {
        Optional<Settings> change = changeOf(field, scenario);
        Optional<Object> stated = change.flatMap(settings -> settings.named(Intervention.VALUE.name()))
                .map(Setting::plain)
                .or(() -> field.address().valueIn(scenario));
        double derived = stated.isPresent() ? Double.NaN : field.derived(scenario, r0);
        row.show(stated.map(field::fromKey).orElse(Double.isFinite(derived) ? Numbers.significant(derived, 4) : ""));
        row.annotate(
                Double.isFinite(derived),
                change.map(settings -> "Changed from day "
                                + settings.named(Intervention.FROM.name())
                                        .orElseThrow()
                                        .text())
                        .orElse(""));
    }

    private Optional<Settings> changeOf(Field field, CheckedScenario scenario) {
        return field.isRate() ? RunActions.changeOf(field.address().key().name(), scenario, day) : Optional.empty();
    }

    private void makeRows(List<Field> fields) {
        rows.clear();
        usual.removeAll();
        rare.removeAll();
        shownUnder = List.of();
        for (Field field : fields) {
            FieldRow row = new FieldRow(
                    field.key(),
                    field.name(),
                    field.label(),
                    () -> dialogs.chooseToOpen("Choose the " + field.name() + " file", ""),
                    (text, by) -> edit(field, field.toKey(text), by));
            // Space plays and pauses, also from a field.
            row.editor().addKeyListener(new KeyAdapter() {
                @Override
                public void keyTyped(KeyEvent event) {
                    if (event.getKeyChar() == ' ' && !(field.key().type() instanceof TextType)) {
                        event.consume();
                    }
                }
            });
            rows.put(field, row);
        }
    }

    /** In mid-run a rate's slider changes it from that day, as typing does once it has been changed. Any other edit holds from the start. */
    private void edit(Field field, String text, FieldRow.By by) {
        CheckedScenario scenario = session.scenario();
        Address address = field.address();
        Consumer<InputException> refused = refusal -> Optional.ofNullable(rows.get(field))
                .ifPresent(row -> row.showError(String.valueOf(refusal.getMessage())));
        grabbed = by == FieldRow.By.DRAGGING_ON ? grabbed : actions.midRun();
        boolean hasValue = address.valueIn(scenario).isPresent() || Double.isFinite(field.derived(scenario, r0));
        if (grabbed.isPresent()
                && field.isRate()
                && hasValue
                && !text.isEmpty()
                && (by != FieldRow.By.TYPING || changeOf(field, scenario).isPresent())) {
            actions.change(address.key().name(), text, grabbed.getAsDouble(), refused);
        } else {
            session.edit(
                    Session.Edit.KEYS,
                    address.name(),
                    builder -> address.setOrClear(builder, text, Origin.NOWHERE),
                    refused);
        }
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
