package org.sirsim.viewer.internal.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.contains;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;
import static org.sirsim.Scenarios.lockdown;
import static org.sirsim.Scenarios.toml;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sirsim.InputException;
import org.sirsim.disease.Disease;
import org.sirsim.disease.InfectiousDays;
import org.sirsim.file.ScenarioFile;
import org.sirsim.scenario.internal.CheckedScenario;
import org.sirsim.scenario.internal.Models;
import org.sirsim.viewer.internal.session.DefaultScenarios;
import org.sirsim.viewer.internal.session.Jobs;
import org.sirsim.viewer.internal.session.Session;
import org.sirsim.viewer.internal.widgets.Dialogs;

class FileActionsTest {
    @TempDir
    Path folder;

    private final List<InputException> refusals = new ArrayList<>();
    private final Dialogs dialogs = mock(Dialogs.class);
    private final Jobs.Listener jobListener = mock(Jobs.Listener.class);
    private final Session session = new Session(
            toml("model='grid';seed=4;days=20"),
            Runnable::run,
            Runnable::run,
            mock(Session.Listener.class),
            dialogs::error);
    private final FileActions files =
            new FileActions(session, dialogs, new Jobs(Runnable::run, Runnable::run, jobListener), message -> {});

    private void setBeta(double beta) {
        session.edit(Session.Edit.KEYS, "beta", builder -> builder.set(Disease.BETA, beta), refusals::add);
    }

    @Test
    void unsavedEditsAreDroppedOnlyWithConsent() {
        setBeta(0.5);
        when(dialogs.askAboutUnsaved(any()))
                .thenReturn(Dialogs.Unsaved.CANCEL, Dialogs.Unsaved.SAVE, Dialogs.Unsaved.DISCARD);
        files.openExample("density");
        // The second answer is to save, but then no file is chosen.
        files.openExample("density");
        assertThat(session.scenario().get(Disease.BETA)).contains(0.5);
        files.openExample("density");
        assertThat(session.scenario().model()).isEqualTo("equations");
        assertThat(session.hasUnsavedEdits()).isFalse();
    }

    @Test
    void aBadFileGetsADialogAndTheWorkStays() throws IOException {
        CheckedScenario before = session.scenario();
        files.open(Files.writeString(folder.resolve("bad.toml"), "beta = 7"));
        verify(dialogs).error(contains("bad.toml:1: beta is 7"));
        assertThat(session.scenario()).isSameAs(before);
    }

    @Test
    void aLessonIsStartedOnlyOnceUnsavedWorkIsSettled() throws IOException {
        List<String> started = new ArrayList<>();
        files.startLessonsWith(lesson -> started.add(lesson.title()));
        String lesson = "title='Mine'\n[[step]]\ntitle='T'\ntext='X'\n";
        setBeta(0.5);
        when(dialogs.askAboutUnsaved(any())).thenReturn(Dialogs.Unsaved.CANCEL, Dialogs.Unsaved.DISCARD);
        files.openBundledLesson();
        files.open(Files.writeString(folder.resolve("bad.toml"), lesson));
        verify(jobListener).failed(contains("bad.toml:2: step 1 has no scenario"));
        files.open(Files.writeString(folder.resolve("mine.toml"), lesson + "scenario='density'"));
        files.open(Path.of("lesson"));
        assertThat(started).containsExactly("Mine", "How an epidemic works");
    }

    @Test
    void anExistingFileIsReplacedOnlyWithConsent() throws IOException {
        Path file = Files.writeString(folder.resolve("mine.toml"), "# my notes");
        when(dialogs.chooseToSave(any(), any())).thenReturn(Optional.of(file));
        when(dialogs.confirmOverwrite(file)).thenReturn(false, true);
        files.save(false, () -> {});
        assertThat(file).hasContent("# my notes");
        files.save(false, () -> {});
        assertThat(ScenarioFile.read(file).run().rows())
                .isEqualTo(session.scenario().run().rows());
    }

    @Test
    void anExampleIsSavedWithItsData() {
        files.openExample("barrier");
        when(dialogs.chooseToSave(any(), any())).thenReturn(Optional.of(folder.resolve("b.toml")));
        files.save(false, () -> {});
        assertThat(ScenarioFile.read(folder.resolve("b.toml")).run().rows())
                .isEqualTo(session.scenario().run().rows());
    }

    @Test
    void aDragIsUndoneAsOneAndARefusedEditChangesNothing() {
        DoubleStream.of(0.2, 0.3, 0.4, 1.5).forEach(this::setBeta);
        assertThat(refusals).singleElement().asString().contains("daily probability");
        assertThat(session.scenario().get(Disease.BETA)).contains(0.4);
        session.undo();
        assertThat(session.hasUnsavedEdits()).isFalse();
    }

    @Test
    void aDiseaseCarriesOverToEveryModelThatCanRunIt() {
        CheckedScenario grid =
                toml("model='grid';beta=0.2;infectious_days='14..20';mobility=0.1;density=0.5" + lockdown("from=9"));
        CheckedScenario equations =
                DefaultScenarios.carryOver(grid, Models.find("equations").orElseThrow());
        assertThat(equations.run().summary().figures().get("r0"))
                .isCloseTo(grid.run().summary().figures().get("r0"), within(1e-5));
        assertThat(equations.get(Disease.INFECTIOUS_DAYS)).contains(InfectiousDays.averaging(17));
        assertThat(equations.interventions()).isEqualTo(grid.interventions());
        assertThat(Models.all())
                .allMatch(
                        model -> DefaultScenarios.carryOver(grid, model).model().equals(model.name()));
    }

    @Test
    void exportsAreWrittenWhole() throws IOException {
        when(dialogs.chooseToSave(any(), any()))
                .thenReturn(Optional.of(folder.resolve("t.csv")))
                .thenReturn(Optional.of(folder.resolve("a.gif")))
                .thenReturn(Optional.of(folder.resolve("none/a.gif")));
        files.export("table", "csv", Exports.table(session.scenario()));
        assertThat(Files.readAllLines(folder.resolve("t.csv")))
                .hasSize(22)
                .startsWith("day,S,I,R,new_infections", "0,4086,10,0,0");
        files.export("animation", "gif", Exports.animation(session.scenario(), 30));
        try (ImageInputStream in =
                ImageIO.createImageInputStream(folder.resolve("a.gif").toFile())) {
            ImageReader gif = ImageIO.getImageReaders(in).next();
            gif.setInput(in);
            assertThat(gif.getNumImages(true)).isEqualTo(21);
        }
        files.export("animation", "gif", Exports.animation(session.scenario(), 30));
        verify(jobListener).failed(contains("no such file or folder"));
    }
}
