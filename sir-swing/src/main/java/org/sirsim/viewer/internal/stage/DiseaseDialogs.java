package org.sirsim.viewer.internal.stage;

import java.awt.Component;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import org.sirsim.disease.Disease;
import org.sirsim.internal.model.Model;
import org.sirsim.parameter.Parameter;
import org.sirsim.parameter.internal.Plain;
import org.sirsim.scenario.internal.TableEntry;
import org.sirsim.viewer.internal.session.DiseaseEdits;
import org.sirsim.viewer.internal.session.Session;
import org.sirsim.viewer.internal.widgets.EditDialog;
import org.sirsim.viewer.internal.widgets.Widgets;

/** The dialogs for one compartment and for one flow. */
record DiseaseDialogs(Component owner, Session session) {
    private static final String EACH = "Rate for each person";
    private static final String AMOUNT = "People a day";

    void apply(Consumer<DiseaseEdits> edits) {
        session.edit(Session.Edit.KEYS, "", DiseaseEdits.of(edits));
    }

    /** Edits a compartment, or with "" adds one. */
    void compartment(String old) {
        Function<Parameter<?>, String> stated = table -> Plain.text(
                TableEntry.entries(session.scenario().resolved(), table).getOrDefault(old, ""));
        JTextField name = Widgets.field("Name", old, "such as E, H or D");
        JTextField people = Widgets.field(
                "People at the start", stated.apply(Disease.COMPARTMENTS), old.isEmpty() ? "0" : "as now");
        JTextField capacity = Widgets.field("Capacity", stated.apply(Model.CAPACITY), "none; for a hospital, its beds");
        open(
                old.isEmpty() ? "Add a compartment" : "Edit " + old,
                List.of(name, people, capacity),
                texts -> disease -> disease.setCompartment(old, texts.get(0), texts.get(1), texts.get(2)));
    }

    /** Edits a flow's table, or with -1 adds one. */
    void flow(int index) {
        Map<String, Object> old =
                index < 0 ? Map.of() : DiseaseEdits.flowsOf(session.scenario()).get(index);
        JComboBox<String> kind = Widgets.list("Given as", "", List.of(EACH, AMOUNT));
        kind.setSelectedItem(old.containsKey("amount") ? AMOUNT : EACH);
        JComboBox<String> infection = Widgets.list(
                "Is an infection",
                "Whether it counts among the new infections.",
                List.of("if by contact", "true", "false"));
        infection.setSelectedItem(String.valueOf(old.get("infection")));
        open(
                index < 0 ? "Add a flow" : "Edit the flow",
                List.of(
                        ends("From", "Empty for births. Several may be listed, with commas.", old.get("from")),
                        ends("To", "Empty for leaving the population.", old.get("to")),
                        ends(
                                "By contact with",
                                "Who passes it on, with commas if several do. Empty if it happens by itself.",
                                old.get("by")),
                        Widgets.field(
                                "Formula",
                                Plain.text(old.getOrDefault("rate", old.getOrDefault("amount", ""))),
                                "such as 0.2 or gamma * severe"),
                        Widgets.field("New parameters", "", "such as severe = 0.05; stay = 10"),
                        kind,
                        infection),
                texts -> disease -> {
                    Map<String, Object> table = new LinkedHashMap<>();
                    table.put("from", oneOrSeveral(texts.get(0)));
                    table.put("to", texts.get(1));
                    table.put("by", oneOrSeveral(texts.get(2)));
                    table.put(texts.get(5).equals(AMOUNT) ? "amount" : "rate", texts.get(3));
                    table.put("infection", texts.get(6).contains(" ") ? "" : texts.get(6));
                    table.values().removeIf(""::equals);
                    disease.setParameters(texts.get(4));
                    disease.setFlow(index, table);
                });
    }

    private JComboBox<String> ends(String name, String tip, @Nullable Object chosen) {
        JComboBox<String> list = Widgets.list(
                name,
                tip,
                Stream.concat(Stream.of(""), session.scenario().compartments().stream())
                        .toList());
        list.setEditable(true);
        list.setSelectedItem(Objects.toString(chosen, "").replaceAll("[\\[\\]]", ""));
        return list;
    }

    private void open(
            String title, List<? extends JComponent> editors, Function<List<String>, Consumer<DiseaseEdits>> edits) {
        new EditDialog(
                        SwingUtilities.getWindowAncestor(owner),
                        title,
                        session,
                        Session.Edit.KEYS,
                        editors,
                        () -> DiseaseEdits.of(edits.apply(
                                editors.stream().map(Widgets::textOf).toList())))
                .setVisible(true);
    }

    private static Object oneOrSeveral(String names) {
        return names.contains(",") ? List.of(names.split("\\s*,\\s*", 0)) : names;
    }
}
