package org.sirsim.viewer.internal.form;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.Window;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JComboBox;
import javax.swing.JDialog;
import javax.swing.JPanel;
import javax.swing.JTextField;
import net.miginfocom.swing.MigLayout;
import org.sirsim.InputException;
import org.sirsim.groups.Groups;
import org.sirsim.internal.text.Words;
import org.sirsim.intervention.Intervention;
import org.sirsim.intervention.internal.InterventionBuilder;
import org.sirsim.parameter.internal.Origin;
import org.sirsim.parameter.internal.ParameterKey;
import org.sirsim.scenario.internal.CheckedScenario;
import org.sirsim.viewer.internal.session.Session;
import org.sirsim.viewer.internal.session.WhatIfs;
import org.sirsim.viewer.internal.widgets.ErrorLabel;
import org.sirsim.viewer.internal.widgets.Widgets;

/** Adds or edits one intervention. It stays open, with the cause in place, until the scenario accepts it. */
final class InterventionDialog extends JDialog {
    private final Session session;
    private final int index;
    private final JComboBox<String> types = Widgets.list(
            "type", "", Stream.of(Intervention.Type.values()).map(Words::of).toList());
    private final JPanel fields = new JPanel(new MigLayout("insets 0, fillx, wrap 1, gap 0 4", "[270!, fill]"));
    private final ErrorLabel error = new ErrorLabel("intervention error", 260);
    private final Map<String, String> texts = new LinkedHashMap<>();
    private final List<FieldRow> rows = new ArrayList<>();

    /** Edits the intervention at an index, or with -1 adds one. */
    InterventionDialog(Window owner, Session session, int index) {
        super(owner, index < 0 ? "Add an intervention" : "Edit the intervention", ModalityType.DOCUMENT_MODAL);
        this.session = session;
        this.index = index;
        if (index >= 0) {
            InterventionBuilder intervention =
                    session.scenario().toBuilder().interventions().get(index);
            types.setSelectedItem(Words.of(intervention.type()));
            intervention
                    .settings()
                    .all()
                    .forEach(setting -> texts.put(setting.key().name(), setting.text()));
        }
        types.addActionListener(event -> makeRows());
        setLayout(new MigLayout("insets 14, wrap 1, hidemode 3", "[fill]"));
        add(types);
        add(fields);
        add(error);
        add(Widgets.okAndCancel(this, this::accept));
        makeRows();
        setLocationRelativeTo(owner);
    }

    private Intervention.Type type() {
        return InterventionBuilder.TYPE.type().parse(String.valueOf(types.getSelectedItem()));
    }

    private void makeRows() {
        rows.clear();
        fields.removeAll();
        for (ParameterKey<?> key : InterventionBuilder.keysOf(type())) {
            if (key.condition().contains("groups")
                    && session.scenario().get(Groups.KEY).isEmpty()) {
                continue;
            }
            FieldRow row = new FieldRow(
                    key,
                    key.name(),
                    Words.capitalised(key.name().replace('_', ' ')),
                    Optional::empty,
                    (text, by) -> texts.put(key.name(), text));
            row.editor()
                    .putClientProperty(
                            FlatClientProperties.PLACEHOLDER_TEXT,
                            key.help().contains("such as")
                                    ? "e.g. " + key.help().replaceAll(".*such as |\\.$", "")
                                    : key.defaultText());
            row.show(texts.getOrDefault(key.name(), ""));
            ((JTextField) row.editor()).addActionListener(event -> accept());
            rows.add(row);
            fields.add(row.component());
        }
        pack();
    }

    private void accept() {
        rows.forEach(FieldRow::commitTyping);
        Intervention.Type type = type();
        Map<String, String> entered = new LinkedHashMap<>();
        rows.forEach(row ->
                entered.put(row.key().name(), texts.getOrDefault(row.key().name(), "")));
        entered.values().removeIf(String::isEmpty);
        CheckedScenario before = session.scenario();
        session.edit(
                Session.Edit.INTERVENTIONS,
                "",
                builder -> {
                    InterventionBuilder intervention = new InterventionBuilder(
                            type,
                            index < 0
                                    ? Origin.NOWHERE
                                    : WhatIfs.originAfter(
                                            builder.interventions().get(index)));
                    entered.forEach((name, text) -> intervention.set(name, text, Origin.NOWHERE));
                    if (index < 0) {
                        builder.add(intervention);
                    } else {
                        builder.interventions().set(index, intervention);
                    }
                },
                this::showRefusal);
        session.afterEdits(() -> {
            if (!session.scenario().equals(before)) {
                dispose();
            }
        });
    }

    private void showRefusal(InputException refusal) {
        String message = String.valueOf(refusal.getMessage());
        String key = refusal.key().orElse("");
        rows.forEach(row -> row.showError(row.key().name().equals(key) ? message : ""));
        error.say(message);
        error.setVisible(rows.stream().noneMatch(row -> row.key().name().equals(key)));
        pack();
    }
}
