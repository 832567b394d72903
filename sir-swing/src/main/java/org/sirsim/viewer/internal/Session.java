package org.sirsim.viewer.internal;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.sirsim.InputException;
import org.sirsim.machine.internal.Heap;
import org.sirsim.scenario.internal.Draft;
import org.sirsim.scenario.internal.Model;
import org.sirsim.scenario.internal.Setup;

/**
 * The scenario that is being worked on, its file, and the edits that can be undone. It is used from the event thread,
 * but checks each edit on another, since that can mean reading a large file.
 */
final class Session {
    private static final int MOST_UNDOS = 30;
    private static final int BYTES_FOR_A_ROW = 200;

    /** What kind of edit led to a scenario, which decides how much of the run on screen still holds. */
    enum Change {
        OPENED,
        KEYS,
        PAINT,
        INTERVENTIONS,
        BRANCH
    }

    interface Listener {
        void changed(Setup before, Setup after, Change change);
    }

    private record Undo(Setup setup, Change change, String subject) {}

    private final Executor editor;
    private final Executor ui;
    private final Listener listener;
    private final Deque<Undo> undos = new ArrayDeque<>();
    private final Map<String, Object> newestEdits = new ConcurrentHashMap<>();

    /** The result of all the edits so far, which only the editor's thread touches. */
    private Setup latest;

    private Setup setup;
    private Setup saved;
    private Optional<Path> file = Optional.empty();
    private String title = "Untitled";

    Session(Setup first, Executor editor, Executor ui, Listener listener) {
        this.editor = editor;
        this.ui = ui;
        this.listener = listener;
        latest = first;
        setup = first;
        saved = first;
    }

    Setup setup() {
        return setup;
    }

    Optional<Path> file() {
        return file;
    }

    String title() {
        return title;
    }

    boolean hasUnsavedEdits() {
        return !setup.equals(saved);
    }

    boolean canUndo() {
        return !undos.isEmpty();
    }

    /**
     * Applies an edit, or reports why not and leaves everything as it is. Edits in a row with the same {@code subject},
     * as from a slider, are undone together, and one that is already outdated is skipped.
     */
    void edit(Change change, String subject, Consumer<Draft> edit, Consumer<InputException> onRefusal) {
        replace(
                change,
                subject,
                current -> {
                    Draft draft = current.toBuilder();
                    edit.accept(draft);
                    return draft.buildWithoutUnused();
                },
                () -> {},
                onRefusal);
    }

    void switchTo(Model model, Consumer<InputException> onRefusal) {
        replace(Change.KEYS, "", current -> Starters.carryOver(current, model), () -> {}, onRefusal);
    }

    /** Replaces the scenario with one from a file or an example. */
    void open(Supplier<Setup> reader, String name, Optional<Path> source, Consumer<InputException> onRefusal) {
        replace(
                Change.OPENED,
                "",
                current -> reader.get(),
                () -> {
                    undos.clear();
                    markSaved(setup, name, source);
                },
                onRefusal);
    }

    void markSaved(Setup written, String name, Optional<Path> where) {
        saved = written;
        title = name;
        file = where;
    }

    void undo() {
        Undo undo = undos.pollLast();
        if (undo != null) {
            editor.execute(() -> {
                latest = undo.setup();
                ui.execute(() -> show(
                        undo.setup(),
                        undo.change() == Change.PAINT || undo.change() == Change.KEYS
                                ? Change.KEYS
                                : Change.INTERVENTIONS,
                        () -> {}));
            });
        }
    }

    /** Runs something on the event thread once the edits so far have taken effect. */
    void afterEdits(Runnable action) {
        editor.execute(() -> ui.execute(action));
    }

    private void replace(
            Change change,
            String subject,
            UnaryOperator<Setup> maker,
            Runnable onSuccess,
            Consumer<InputException> onRefusal) {
        Object ticket = new Object();
        newestEdits.put(subject, ticket);
        editor.execute(() -> {
            if (!subject.isEmpty() && !ticket.equals(newestEdits.get(subject))) {
                return;
            }
            try {
                Setup made = Failures.worded(() -> maker.apply(latest));
                // A second run of it may go on beside the first, for the curves ahead or a faint old future.
                Heap.require(
                        2 * made.plan().bytes() + (double) made.rows() * BYTES_FOR_A_ROW,
                        "Viewing this " + made.model());
                latest = made;
                ui.execute(() -> {
                    remember(change, subject);
                    show(made, change, onSuccess);
                });
            } catch (InputException refusal) {
                ui.execute(() -> onRefusal.accept(refusal));
            }
        });
    }

    private void remember(Change change, String subject) {
        if (subject.isEmpty() || undos.isEmpty() || !undos.getLast().subject().equals(subject)) {
            undos.addLast(new Undo(setup, change, subject));
        }
        if (undos.size() > MOST_UNDOS) {
            undos.removeFirst();
        }
    }

    private void show(Setup next, Change change, Runnable first) {
        Setup before = setup;
        setup = next;
        first.run();
        listener.changed(before, next, change);
    }
}
