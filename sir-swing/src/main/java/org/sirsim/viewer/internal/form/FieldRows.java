package org.sirsim.viewer.internal.form;

import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.sirsim.InputException;
import org.sirsim.internal.text.Numbers;
import org.sirsim.intervention.Intervention;
import org.sirsim.parameter.internal.Origin;
import org.sirsim.parameter.internal.Setting;
import org.sirsim.parameter.internal.Settings;
import org.sirsim.parameter.internal.TextType;
import org.sirsim.scenario.internal.Address;
import org.sirsim.scenario.internal.CheckedScenario;
import org.sirsim.viewer.internal.session.RunActions;
import org.sirsim.viewer.internal.session.Session;
import org.sirsim.viewer.internal.session.Snapshot;

/** The rows of some of a scenario's values. It shows the values in force on the day on screen, and makes the edits. */
final class FieldRows {
    private final Session session;
    private final RunActions actions;
    private final Map<Field, FieldRow> rows = new LinkedHashMap<>();
    private double r0 = Double.NaN;
    private double day;

    /** What the values depend on besides the scenario, as it was when they were last shown. */
    private List<Object> shownUnder = List.of();

    /** Names the drag that is under way, all of which is undone together. */
    private String drag = "";

    /** Whether that drag began in mid-run. An outbreak can end or go on under it, and still it keeps to one kind of edit. */
    private boolean dragsMidRun;

    FieldRows(Session session, RunActions actions) {
        this.session = session;
        this.actions = actions;
    }

    /** Makes new rows, whose sliders will suit the first values that they are shown. */
    void make(List<Field> fields, BiFunction<Field, BiConsumer<String, FieldRow.By>, FieldRow> maker) {
        rows.clear();
        shownUnder = List.of();
        r0 = Double.NaN;
        for (Field field : fields) {
            FieldRow row = maker.apply(field, (text, by) -> edit(field, field.toKey(text), by));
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

    Map<Field, FieldRow> all() {
        return rows;
    }

    void commitTyping() {
        rows.values().forEach(FieldRow::commitTyping);
    }

    void show(CheckedScenario scenario) {
        rows.forEach((field, row) -> showValue(field, row, scenario));
    }

    /** Follows the run, which gives R₀, and in which changes come and go. */
    void follow(Snapshot snapshot) {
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
            show(scenario);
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
        return field.isRate(scenario)
                ? RunActions.changeOf(field.address().key().name(), scenario, day)
                : Optional.empty();
    }

    /** In mid-run a rate's slider changes it from the next day, as typing does once it has been changed. Any other edit holds from the start. */
    private void edit(Field field, String text, FieldRow.By by) {
        CheckedScenario scenario = session.scenario();
        Address address = field.address();
        Consumer<InputException> refused = refusal -> Optional.ofNullable(rows.get(field))
                .ifPresent(row -> row.showError(String.valueOf(refusal.getMessage())));
        if (by != FieldRow.By.DRAGGING_ON) {
            drag = session.newSubject();
            dragsMidRun = actions.isMidRun();
        }
        boolean hasValue = address.valueIn(scenario).isPresent() || Double.isFinite(field.derived(scenario, r0));
        if (dragsMidRun
                && field.isRate(scenario)
                && hasValue
                && !text.isEmpty()
                && (by != FieldRow.By.TYPING || changeOf(field, scenario).isPresent())) {
            actions.change(address.key().name(), text, drag, refused);
        } else {
            session.edit(
                    Session.Edit.KEYS, drag, builder -> address.setOrClear(builder, text, Origin.NOWHERE), refused);
        }
    }
}
