package org.sirsim.viewer.internal.form;

import static java.util.Objects.requireNonNull;

import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JPanel;
import javax.swing.Scrollable;
import net.miginfocom.swing.MigLayout;
import org.sirsim.disease.Disease;
import org.sirsim.model.internal.Model;
import org.sirsim.parameter.Parameter;
import org.sirsim.parameter.internal.Origin;
import org.sirsim.parameter.internal.Plain;
import org.sirsim.parameter.internal.TextType;
import org.sirsim.scenario.internal.Address;
import org.sirsim.scenario.internal.CheckedScenario;
import org.sirsim.scenario.internal.Models;
import org.sirsim.scenario.internal.ScenarioBuilder;
import org.sirsim.scenario.internal.TableEntry;
import org.sirsim.viewer.internal.session.Session;
import org.sirsim.viewer.internal.widgets.Dialogs;
import org.sirsim.viewer.internal.widgets.Widgets;

/** The form of a scenario, made from its model's keys. A key shows only where it would have an effect. */
public final class ParameterForm extends JPanel implements Scrollable {
    private final Session session;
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
    private final Map<String, FieldRow> rows = new LinkedHashMap<>();
    private List<String> layout = List.of();
    private boolean updating;

    public ParameterForm(Session session, Dialogs dialogs) {
        super(new MigLayout("insets 8 12 8 12, fillx, wrap 1, hidemode 3", "[fill]"));
        this.session = session;
        this.dialogs = dialogs;
        modelList.addActionListener(event -> {
            Model chosen = models.get(modelList.getSelectedIndex());
            if (!updating && !chosen.name().equals(session.scenario().model())) {
                session.switchTo(chosen, refusal -> {
                    show(session.scenario());
                    dialogs.error(String.valueOf(refusal.getMessage()));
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

    public void show(CheckedScenario scenario) {
        ScenarioBuilder builder = scenario.toBuilder();
        updating = true;
        modelList.setSelectedItem(scenario.model());
        updating = false;
        List<Address> addresses = addresses(builder);
        List<String> wanted = Stream.concat(
                        Stream.of(scenario.model()), addresses.stream().map(Address::name))
                .toList();
        if (!wanted.equals(layout)) {
            layout = wanted;
            makeRows(addresses);
        }
        for (Address address : addresses) {
            FieldRow row = requireNonNull(rows.get(address.name()));
            row.component()
                    .setVisible(!(address instanceof Address.OfModel)
                            || builder.model().keys().stream()
                                    .anyMatch(key -> key.isRivalOf(address.key()) && scenario.consults(key.name())));
            row.show(address.valueIn(scenario).map(Plain::text).orElse(""));
            // A rare key that was given a value is no longer rare.
            JPanel home = address.key().isRare()
                            && !(builder.settings().has(address.name())
                                    && !address.key().equals(Model.SEED))
                    ? rare
                    : usual;
            if (row.component().getParent() == null || (home.equals(usual) && !more.isSelected())) {
                place(row, home);
            }
        }
        revalidate();
    }

    private static void place(FieldRow row, JPanel home) {
        if (!home.equals(row.component().getParent())) {
            home.add(row.component(), "wmin 0");
        }
    }

    /** Lists a custom disease's numbers, and then the keys that fit a field. */
    private static List<Address> addresses(ScenarioBuilder builder) {
        List<Address> addresses = new ArrayList<>();
        for (Parameter<?> table : List.of(Disease.PARAMETERS, Disease.COMPARTMENTS)) {
            TableEntry.entries(builder.settings(), table)
                    .keySet()
                    .forEach(entry -> addresses.add(Address.find(table.name() + "." + entry, builder, Origin.NOWHERE)));
        }
        builder.model().keys().stream()
                .filter(key ->
                        !key.type().isStructured() && !(key.type() instanceof TextType text && text.hasManyLines()))
                .forEach(key -> addresses.add(new Address.OfModel(key)));
        return addresses;
    }

    private void makeRows(List<Address> addresses) {
        rows.clear();
        usual.removeAll();
        rare.removeAll();
        for (Address address : addresses) {
            FieldRow row = new FieldRow(
                    address.key(),
                    address.name(),
                    () -> dialogs.chooseToOpen("Choose the " + address.name() + " file", ""),
                    text -> edit(address, text));
            // Space plays and pauses, also from a field.
            row.editor().addKeyListener(new KeyAdapter() {
                @Override
                public void keyTyped(KeyEvent event) {
                    if (event.getKeyChar() == ' ' && !(address.key().type() instanceof TextType)) {
                        event.consume();
                    }
                }
            });
            rows.put(address.name(), row);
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

    private void edit(Address address, String text) {
        session.edit(
                Session.Edit.KEYS,
                address.name(),
                builder -> address.setOrClear(builder, text, Origin.NOWHERE),
                refusal -> Optional.ofNullable(rows.get(address.name()))
                        .ifPresent(row -> row.showError(String.valueOf(refusal.getMessage()))));
    }
}
