package org.sirsim.viewer.internal.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.sirsim.file.internal.Examples;
import org.sirsim.file.internal.Lesson;
import org.sirsim.file.internal.LessonReader;
import org.sirsim.file.internal.ScenarioReader;
import org.sirsim.file.internal.ScenarioWriter;
import org.sirsim.internal.io.InputFile;
import org.sirsim.internal.io.OutputFile;
import org.sirsim.scenario.internal.CheckedScenario;
import org.sirsim.viewer.internal.session.DefaultScenarios;
import org.sirsim.viewer.internal.session.Jobs;
import org.sirsim.viewer.internal.session.Session;
import org.sirsim.viewer.internal.widgets.Dialogs;

/** Opening, saving and exporting. Nothing is dropped or overwritten without asking, and a failure leaves the work as it is. */
public final class FileActions {
    /** Writes an export in the background, and can report the share that is done. */
    public interface Export {
        void writeTo(OutputFile file, DoubleConsumer progress);
    }

    private final Session session;
    private final Dialogs dialogs;
    private final Jobs jobs;
    private final Consumer<String> onWritten;

    /** The file that was last saved here, which holds nothing of the user's that saving again would lose. */
    private Optional<Path> ownFile = Optional.empty();

    private Consumer<Lesson> onLesson = lesson -> {};

    public FileActions(Session session, Dialogs dialogs, Jobs jobs, Consumer<String> onWritten) {
        this.session = session;
        this.dialogs = dialogs;
        this.jobs = jobs;
        this.onWritten = onWritten;
    }

    /** Says what starts a lesson that has been opened. */
    public void startLessonsWith(Consumer<Lesson> starter) {
        onLesson = starter;
    }

    public void openBundledLesson() {
        mayLeave(() -> jobs.start("Opening the lesson", progress -> LessonReader.bundled(), onLesson));
    }

    public void startAfresh() {
        mayLeave(() -> load(DefaultScenarios::first, "Untitled", Optional.empty()));
    }

    public void chooseAndOpen() {
        mayLeave(() ->
                dialogs.chooseToOpen("Open a scenario or a lesson", "toml").ifPresent(this::load));
    }

    public void open(Path file) {
        Examples.standingFor(file).ifPresentOrElse(this::openExample, () -> mayLeave(() -> load(file)));
    }

    public void openExample(String name) {
        if (Examples.isLesson(name)) {
            openBundledLesson();
        } else {
            mayLeave(() -> load(() -> Examples.scenario(name), name, Optional.empty()));
        }
    }

    private void load(Path file) {
        jobs.start(
                "Opening",
                progress -> LessonReader.find(file),
                lesson -> lesson.ifPresentOrElse(onLesson, () -> loadScenario(file)));
    }

    private void loadScenario(Path file) {
        load(() -> ScenarioReader.read(file).build(), InputFile.titleOf(file), Optional.of(file));
    }

    private void load(Supplier<CheckedScenario> reader, String title, Optional<Path> file) {
        ownFile = Optional.empty();
        session.open(reader, title, file);
    }

    /** Goes on if there are no unsaved edits, or once the user has saved them or given them up. */
    public void mayLeave(Runnable then) {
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

    public void save(boolean underNewName, Runnable then) {
        session.afterEdits(() -> {
            CheckedScenario scenario = session.scenario();
            Optional<Path> chosen = session.file()
                    .filter(file -> !underNewName)
                    .or(() -> dialogs.chooseToSave("Save the scenario", session.title() + ".toml"));
            chosen.filter(file -> chosen.equals(ownFile) || mayWrite(file))
                    .ifPresent(file -> jobs.start(
                            "Saving",
                            progress -> {
                                ScenarioWriter.write(scenario, file);
                                return file;
                            },
                            written -> {
                                ownFile = chosen;
                                session.markSaved(scenario, InputFile.titleOf(written), chosen);
                                onWritten.accept("Saved " + written);
                                then.run();
                            }));
        });
    }

    /** Asks where to write, and writes there. */
    public void export(String what, String extension, Export export) {
        export(what, extension, export, jobs, onWritten);
    }

    /** Does the same for a dialog, which shows the progress and the outcome itself. */
    public void export(String what, String extension, Export export, Jobs watched, Consumer<String> onExported) {
        List<Path> inputs = Stream.concat(session.scenario().inputs().stream(), session.file().stream())
                .toList();
        dialogs.chooseToSave("Export the " + what, session.title() + "-" + what + "." + extension)
                .filter(this::mayWrite)
                .ifPresent(path -> watched.start(
                        "Exporting the " + what,
                        progress -> {
                            OutputFile.requireApart(path, inputs);
                            try (OutputFile file = new OutputFile(path)) {
                                export.writeTo(file, progress);
                            }
                            return "Exported " + path;
                        },
                        onExported));
    }

    private boolean mayWrite(Path file) {
        return !Files.exists(file) || dialogs.confirmOverwrite(file);
    }
}
