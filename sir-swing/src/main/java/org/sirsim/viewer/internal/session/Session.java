package org.sirsim.viewer.internal.session;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;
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
    private static final int MOST_UNDOS = 30;
    private static final int BYTES_FOR_A_ROW = 200;

    /** What kind of edit led to a scenario, which decides how much of the run on screen still holds. */
    public enum Edit {
        OPENED,
        KEYS,
        PAINT,
        INTERVENTIONS,
        BRANCH
    }

    public interface Listener {
        void changed(CheckedScenario before, CheckedScenario after, Edit change);
    }

    private record Undo(CheckedScenario before, CheckedScenario after, Edit change, String subject) {}

    private final Executor editor;
    private final Executor ui;
    private final Listener listener;
    private final Consumer<String> onError;
    private final Deque<Undo> undos = new ArrayDeque<>();
    private final Deque<Undo> redos = new ArrayDeque<>();
    private final Map<String, Object> newestEdits = new ConcurrentHashMap<>();

    /** The result of all the edits so far, which only the editor's thread touches. */
    private CheckedScenario latest;

    private CheckedScenario scenario;
    private CheckedScenario saved;
    private Optional<Path> file = Optional.empty();
    private String title = "Untitled";

    /** Takes what tells the user of a refusal that has no place of its own to be shown in. */
    public Session(CheckedScenario first, Executor editor, Executor ui, Listener listener, Consumer<String> onError) {
        this.onError = onError;
        this.editor = editor;
        this.ui = ui;
        this.listener = listener;
        latest = first;
        scenario = first;
        saved = first;
    }

    public CheckedScenario scenario() {
        return scenario;
    }

    public Optional<Path> file() {
        return file;
    }

    public String title() {
        return title;
    }

    public boolean hasUnsavedEdits() {
        return !scenario.equals(saved);
    }

    public boolean canRedo() {
        return !redos.isEmpty();
    }

    public boolean canUndo() {
        return !undos.isEmpty();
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
        replace(
                Edit.OPENED,
                "",
                current -> reader.get(),
                () -> {
                    undos.clear();
                    redos.clear();
                    markSaved(scenario, name, source);
                },
                this::report);
    }

    public void markSaved(CheckedScenario written, String name, Optional<Path> where) {
        saved = written;
        title = name;
        file = where;
    }

    public void undo() {
        travel(undos, redos, Undo::before);
    }

    public void redo() {
        travel(redos, undos, Undo::after);
    }

    private void travel(Deque<Undo> from, Deque<Undo> to, Function<Undo, CheckedScenario> end) {
        Undo undo = from.pollLast();
        if (undo != null) {
            to.addLast(new Undo(undo.before(), undo.after(), undo.change(), ""));
            editor.execute(() -> {
                latest = end.apply(undo);
                ui.execute(() -> show(
                        end.apply(undo),
                        undo.change() == Edit.PAINT || undo.change() == Edit.KEYS ? Edit.KEYS : Edit.INTERVENTIONS,
                        () -> {}));
            });
        }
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
            if (!subject.isEmpty() && !ticket.equals(newestEdits.get(subject))) {
                return;
            }
            try {
                CheckedScenario made = Failures.worded(() -> maker.apply(latest));
                // A second run of it may go on beside the first, for the curves ahead or the faint baseline.
                Heap.require(
                        2 * made.plan().bytes() + (double) made.rows() * BYTES_FOR_A_ROW,
                        "Viewing this run of the " + made.model() + " model");
                latest = made;
                ui.execute(() -> {
                    remember(made, change, subject);
                    show(made, change, onSuccess);
                });
            } catch (InputException refusal) {
                ui.execute(() -> onRefusal.accept(refusal));
            }
        });
    }

    private void remember(CheckedScenario made, Edit change, String subject) {
        boolean continues = !subject.isEmpty()
                && !undos.isEmpty()
                && undos.getLast().subject().equals(subject);
        undos.addLast(new Undo(continues ? undos.removeLast().before() : scenario, made, change, subject));
        redos.clear();
        if (undos.size() > MOST_UNDOS) {
            undos.removeFirst();
        }
    }

    private void show(CheckedScenario next, Edit change, Runnable first) {
        CheckedScenario before = scenario;
        scenario = next;
        first.run();
        listener.changed(before, next, change);
    }
}
