package org.sirsim.viewer.internal.session;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.sirsim.InputException;
import org.sirsim.internal.computer.Heap;
import org.sirsim.internal.model.Model;
import org.sirsim.scenario.Scenario;
import org.sirsim.scenario.internal.CheckedScenario;
import org.sirsim.scenario.internal.ScenarioBuilder;

/**
 * The scenario that is being worked on, its file, and the edits that can be undone. It is used from the event thread,
 * but checks each edit on another, since that can mean reading a large file.
 */
public final class Session {

    private static final int BYTES_FOR_A_ROW = 200;

    /** What kind of edit led to a scenario, which decides how much of the run on screen still holds. */
    public enum Edit {
        OPENED,
        KEYS,
        PAINT,
        INTERVENTIONS,
        /** A "what if", which acts from the day after the one on screen. */
        BRANCH
    }

    public interface Listener {
        void changed(CheckedScenario before, CheckedScenario after, Edit change);
    }

    private final Executor editor;
    private final Executor ui;
    private final Listener listener;
    private final Consumer<String> onError;
    private final UndoHistory history;
    private final Map<String, Object> newestEdits = new ConcurrentHashMap<>();

    private UndoHistory.Outcome shown;
    private int subjects;
    private CheckedScenario saved;
    private Optional<Path> file = Optional.empty();
    private String title = "Untitled";

    /** Takes what tells the user of a refusal that has no place of its own to be shown in. */
    public Session(CheckedScenario first, Executor editor, Executor ui, Listener listener, Consumer<String> onError) {
        this.onError = onError;
        this.editor = editor;
        this.ui = ui;
        this.listener = listener;
        history = new UndoHistory(first);
        shown = new UndoHistory.Outcome(new UndoHistory.Version(first, first), Edit.OPENED, false, false);
        saved = first;
    }

    public CheckedScenario scenario() {
        return shown.version().scenario();
    }

    /** Returns the scenario without its "what ifs", if it has any. */
    public Optional<CheckedScenario> baseline() {
        return Optional.of(shown.version())
                .filter(UndoHistory.Version::hasWhatIfs)
                .map(UndoHistory.Version::baseline);
    }

    /** Returns a subject that no edit has had, for those of one drag. */
    public String newSubject() {
        return "drag " + ++subjects;
    }

    public Optional<Path> file() {
        return file;
    }

    public String title() {
        return title;
    }

    public boolean hasUnsavedEdits() {
        return !scenario().equals(saved);
    }

    public boolean canRedo() {
        return shown.canRedo();
    }

    public boolean canUndo() {
        return shown.canUndo();
    }

    /**
     * Applies an edit, or reports why not and leaves everything as it is. Edits in a row with the same {@code subject},
     * as from a slider, are undone together, and one that is already outdated is skipped.
     */
    public void edit(Edit change, String subject, Consumer<ScenarioBuilder> edit, Consumer<InputException> onRefusal) {
        replace(
                change,
                subject,
                current -> {
                    ScenarioBuilder builder = current.toBuilder();
                    edit.accept(builder);
                    return builder.buildWithoutUnused();
                },
                () -> {},
                onRefusal);
    }

    /** Does the same, and reports a refusal in the usual way. */
    public void edit(Edit change, String subject, Consumer<ScenarioBuilder> edit) {
        edit(change, subject, edit, this::report);
    }

    public void report(InputException refusal) {
        onError.accept(String.valueOf(refusal.getMessage()));
    }

    /** Takes over a scenario that was made from this one, as by a fit. */
    public void adopt(Scenario result) {
        replace(Edit.KEYS, "", current -> CheckedScenario.of(result), () -> {}, this::report);
    }

    public void switchTo(Model model, Consumer<InputException> onRefusal) {
        replace(Edit.KEYS, "", current -> DefaultScenarios.carryOver(current, model), () -> {}, onRefusal);
    }

    /** Replaces the scenario with one from a file or an example. */
    public void open(Supplier<CheckedScenario> reader, String name, Optional<Path> source) {
        replace(Edit.OPENED, "", current -> reader.get(), () -> markSaved(scenario(), name, source), this::report);
    }

    public void markSaved(CheckedScenario written, String name, Optional<Path> where) {
        saved = written;
        title = name;
        file = where;
    }

    public void undo() {
        travel(history::undo);
    }

    public void redo() {
        travel(history::redo);
    }

    private void travel(Supplier<Optional<UndoHistory.Outcome>> step) {
        editor.execute(() -> step.get().ifPresent(outcome -> ui.execute(() -> show(outcome, () -> {}))));
    }

    /** Runs something on the event thread once the edits so far have taken effect. */
    public void afterEdits(Runnable action) {
        editor.execute(() -> ui.execute(action));
    }

    private void replace(
            Edit change,
            String subject,
            UnaryOperator<CheckedScenario> maker,
            Runnable onSuccess,
            Consumer<InputException> onRefusal) {
        Object ticket = new Object();
        newestEdits.put(subject, ticket);
        editor.execute(() -> {
            if (!newestEdits.remove(subject, ticket) && !subject.isEmpty()) {
                return;
            }
            try {
                CheckedScenario made = Failures.worded(() -> maker.apply(history.scenario()));
                // A second run of it may go on beside the first, for the curves ahead or the faint baseline.
                Heap.require(
                        2 * made.plan().bytes() + (double) made.rows() * BYTES_FOR_A_ROW,
                        "Viewing this run of the " + made.model() + " model");
                UndoHistory.Outcome outcome = history.add(made, change, subject);
                ui.execute(() -> show(outcome, onSuccess));
            } catch (InputException refusal) {
                ui.execute(() -> onRefusal.accept(refusal));
            }
        });
    }

    private void show(UndoHistory.Outcome next, Runnable first) {
        CheckedScenario before = scenario();
        shown = next;
        first.run();
        listener.changed(before, scenario(), next.change());
    }
}
