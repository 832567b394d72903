package org.sirsim.viewer.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.sirsim.file.internal.Examples;
import org.sirsim.file.internal.ScenarioReader;
import org.sirsim.file.internal.ScenarioWriter;
import org.sirsim.scenario.internal.Setup;
import org.sirsim.text.internal.OutputFile;
import org.sirsim.text.internal.TextFile;

/** Opening, saving and exporting. Nothing is dropped or overwritten without asking, and a failure leaves the work as it is. */
final class FileActions {
    /** Writes an export in the background, and can report the share that is done. */
    interface Export {
        void writeTo(OutputFile file, DoubleConsumer progress);
    }

    private final Session session;
    private final Dialogs dialogs;
    private final Jobs jobs;
    private final Consumer<String> onWritten;
    /** The file that was last saved here, which holds nothing of the user's that saving again would lose. */
    private Optional<Path> ownFile = Optional.empty();

    FileActions(Session session, Dialogs dialogs, Jobs jobs, Consumer<String> onWritten) {
        this.session = session;
        this.dialogs = dialogs;
        this.jobs = jobs;
        this.onWritten = onWritten;
    }

    void startAfresh() {
        mayLeave(() -> load(Starters::first, "Untitled", Optional.empty()));
    }

    void chooseAndOpen() {
        mayLeave(() -> dialogs.chooseToOpen("Open a scenario", "toml").ifPresent(this::load));
    }

    void open(Path file) {
        mayLeave(() -> load(file));
    }

    void openExample(String name) {
        mayLeave(() -> load(() -> ScenarioReader.read(Examples.path(name)).build(), name, Optional.empty()));
    }

    private void load(Path file) {
        load(() -> ScenarioReader.read(file).build(), TextFile.titleOf(file), Optional.of(file));
    }

    private void load(Supplier<Setup> reader, String title, Optional<Path> file) {
        ownFile = Optional.empty();
        session.open(reader, title, file, refusal -> dialogs.error(String.valueOf(refusal.getMessage())));
    }

    /** Goes on if there are no unsaved edits, or once the user has saved them or given them up. */
    void mayLeave(Runnable then) {
        session.afterEdits(() -> {
            Dialogs.Unsaved answer =
                    session.hasUnsavedEdits() ? dialogs.askAboutUnsaved(session.title()) : Dialogs.Unsaved.DISCARD;
            if (answer == Dialogs.Unsaved.SAVE) {
                save(false, then);
            } else if (answer == Dialogs.Unsaved.DISCARD) {
                then.run();
            }
        });
    }

    void save(boolean underNewName, Runnable then) {
        session.afterEdits(() -> {
            Setup setup = session.setup();
            Optional<Path> chosen = session.file()
                    .filter(file -> !underNewName)
                    .or(() -> dialogs.chooseToSave("Save the scenario", session.title() + ".toml"));
            chosen.filter(file -> chosen.equals(ownFile) || mayWrite(file))
                    .ifPresent(file -> jobs.start(
                            "",
                            "Saving",
                            progress -> {
                                ScenarioWriter.write(setup, file);
                                return file;
                            },
                            written -> {
                                ownFile = chosen;
                                session.markSaved(setup, TextFile.titleOf(written), chosen);
                                onWritten.accept("Saved " + written);
                                then.run();
                            },
                            () -> {}));
        });
    }

    /** Asks where to write, and writes there. */
    void export(String what, String extension, Export export) {
        List<Path> inputs = Stream.concat(session.setup().inputs().stream(), session.file().stream())
                .toList();
        dialogs.chooseToSave("Export the " + what, session.title() + "-" + what + "." + extension)
                .filter(this::mayWrite)
                .ifPresent(path -> jobs.start(
                        "",
                        "Exporting the " + what,
                        progress -> {
                            OutputFile.requireApart(path, inputs);
                            try (OutputFile file = new OutputFile(path)) {
                                export.writeTo(file, progress);
                            }
                            return "Exported " + path;
                        },
                        onWritten,
                        () -> {}));
    }

    private boolean mayWrite(Path file) {
        return !Files.exists(file) || dialogs.confirmOverwrite(file);
    }
}
