package org.sirsim.viewer.internal.form;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import javax.swing.JSlider;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sirsim.disease.Disease;
import org.sirsim.file.ScenarioFile;
import org.sirsim.file.internal.Examples;
import org.sirsim.internal.model.Model;
import org.sirsim.intervention.Intervention;
import org.sirsim.parameter.internal.ParameterKey;
import org.sirsim.scenario.Scenario;
import org.sirsim.scenario.internal.CheckedScenario;
import org.sirsim.viewer.internal.session.DefaultScenarios;

class SlidersTest {
    private static CheckedScenario toml(String text) {
        return CheckedScenario.of(ScenarioFile.parse(text.replace(';', '\n').replace('\'', '"')));
    }

    private static void atDesk(CheckedScenario scenario, Consumer<Desk> work) throws Exception {
        SwingUtilities.invokeAndWait(() -> work.accept(new Desk(scenario)));
    }

    private static List<String> sliders(Desk desk) {
        return Desk.all(desk.strip)
                .filter(part -> part instanceof JSlider)
                .map(part -> part.getAccessibleContext().getAccessibleName())
                .toList();
    }

    private static List<String> changes(Desk desk) {
        return desk.session.scenario().checkedInterventions().stream()
                .map(each -> each.resolved().find(Intervention.KEY).orElseThrow() + " from "
                        + each.timing().from())
                .toList();
    }

    @Test
    void eachDragActsFromItsOwnDayAndOverridesARival() throws Exception {
        atDesk(Examples.scenario("boarding-school"), desk -> {
            desk.playback.pauseAt(3);
            desk.drag("r0", 5, 5);
            desk.playback.pauseAt(6);
            desk.drag("beta", -300);
            assertThat(changes(desk)).containsExactly("r0 from 4", "beta from 7");
            double beta = desk.session
                    .scenario()
                    .checkedInterventions()
                    .get(1)
                    .resolved()
                    .find(Intervention.VALUE)
                    .orElseThrow();
            assertThat(desk.snapshot().readings().rt())
                    .isCloseTo(beta / 0.447 * desk.snapshot().row().get("S") / 763, within(1e-9));
            desk.playback.pauseAt(0);
            desk.drag("r0", -5);
            assertThat(changes(desk)).hasSize(2);
            assertThat(desk.session.scenario().get(Disease.R0)).isPresent();
        });
    }

    @Test
    void aValueThatComesBackLateDoesNotPullTheKnobBack() throws Exception {
        SwingUtilities.invokeAndWait(() -> {
            KeySlider slider = new KeySlider(ParameterKey.of(Disease.R0), (text, by) -> {});
            slider.show("3");
            slider.setValue(290);
            slider.setValue(280);
            slider.show("2.9");
            slider.show("2.8");
            assertThat(slider.getValue()).isEqualTo(280);
            slider.show("2.9");
            assertThat(slider.getValue()).as("after an undo").isEqualTo(290);
        });
    }

    @Test
    void takingHoldOfASliderChangesNothing() throws Exception {
        atDesk(Examples.scenario("boarding-school"), desk -> {
            desk.playback.pauseAt(3);
            desk.drag("r0");
            assertThat(desk.session.canUndo()).isFalse();
        });
    }

    @Test
    void aLockdownThatIsLiftedAfterAnEditIsStillComparedWithNone() throws Exception {
        atDesk(Examples.scenario("boarding-school"), desk -> {
            desk.playback.pauseAt(2);
            desk.actions.branch(Intervention.Type.LOCKDOWN);
            desk.type("r0", "5");
            desk.playback.pauseAt(5);
            desk.actions.branch(Intervention.Type.LOCKDOWN);
            assertThat(desk.session.baseline().orElseThrow().interventions()).isEmpty();
            assertThat(desk.session.baseline().orElseThrow().get(Disease.R0)).contains(5.0);
            assertThat(desk.overlays.difference(desk.snapshot())).contains("fewer infections");
        });
    }

    @Test
    void theSimpleViewHasTheScenariosControlsOrElseTheUsualOnes() throws Exception {
        atDesk(
                DefaultScenarios.first(),
                desk -> assertThat(sliders(desk))
                        .containsExactly("How contagious", "Days ill", "How much people move"));
        atDesk(toml("beta=0.3"), desk -> assertThat(sliders(desk)).containsExactly("How contagious (R₀)", "Days ill"));
        atDesk(toml("controls=[]"), desk -> assertThat(sliders(desk)).isEmpty());
        atDesk(
                toml(
                        "controls=['sigma','lockdown.reduction','k'];sigma=0.5;beta='k';[parameters];k=0.4;[[intervention]];type='lockdown';to=3;reduction=0.5"),
                desk -> {
                    desk.playback.pauseAt(10);
                    desk.actions.branch(Intervention.Type.LOCKDOWN);
                    assertThat(sliders(desk)).containsExactly("Days until ill", "Lockdown strength", "k");
                    ((JSlider) Desk.find(desk.strip, "lockdown.reduction slider")
                                    .orElseThrow())
                            .setValue(900);
                    assertThat(desk.session.baseline().orElseThrow().interventions())
                            .containsExactly(Intervention.lockdown(0.9).to(3));
                });
    }

    @Test
    void aControlWhoseValueHasGoneIsLeftOutOfASavedFile(@TempDir Path folder) {
        Scenario without =
                toml("controls=['r0','lockdown.reduction'];[[intervention]];type='lockdown';reduction=0.5").toBuilder()
                        .withoutInterventions()
                        .build();
        ScenarioFile.write(without, folder.resolve("a.toml"));
        assertThat(ScenarioFile.read(folder.resolve("a.toml")).get(Model.CONTROLS))
                .contains(List.of("r0"));
    }

    @Test
    void aControlThatIsNoNumberOfTheScenarioIsRefused() {
        assertThatThrownBy(() -> toml("controls=['betta']")).hasMessageContaining("Did you mean beta?");
        assertThatThrownBy(() -> toml("controls=['method']")).hasMessageContaining("not a number");
        assertThatThrownBy(() -> toml("controls='beta'")).hasMessageContaining("a list of up to 8 names");
    }
}
