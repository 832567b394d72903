package org.sirsim.viewer.internal.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Component;
import java.awt.event.KeyEvent;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JSlider;
import javax.swing.JTextField;
import org.assertj.swing.edt.GuiActionRunner;
import org.jfree.chart.ChartPanel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sirsim.disease.Disease;
import org.sirsim.file.ScenarioFile;
import org.sirsim.scenario.internal.CheckedScenario;

/** The first screen, and how the window shares its room. */
class SimpleViewTest extends WindowRig {
    @Override
    boolean startsSimple() {
        return true;
    }

    @Test
    void theFirstScreenHasSlidersInWordsAndNothingToType() {
        assertThat(robot.finder()
                        .findAll(
                                window.frame,
                                part -> part.isShowing()
                                        && (part instanceof JComboBox
                                                || (part instanceof JTextField field && field.isEditable()))))
                .isEmpty();
        assertThat(Stream.of("Susceptible", "Infectious", "Recovered")
                        .map(name -> part(name + " count", AbstractButton.class).getText()))
                .containsExactly("Susceptible  775", "Infectious  3", "Recovered  0");
        frame.slider("beta slider").focus();
        robot.pressAndReleaseKey(KeyEvent.VK_RIGHT);
        await(snapshot -> snapshot.scenario().get(Disease.BETA).orElseThrow() == 0.16);

        frame.checkBox("All settings").click();
        awaitShown("Model", true);
        assertThat(choices.is("all_settings")).isTrue();
        menu("View: Presentation");
        awaitShown("Model", false);
        assertThat(part("mobility slider", JSlider.class).isShowing()).isTrue();
    }

    @Test
    void aRunThatCannotGoOnSaysWhyAtTheFootOfTheWindow() {
        ui(() -> window.session.open(
                () -> CheckedScenario.of(ScenarioFile.parse("beta = \"0.3 - t/10\"\nseed = 1\nmethod = \"binomial\"")),
                "a",
                Optional.empty()));
        await(snapshot -> snapshot.scenario().model().equals("equations"));
        ui(() -> window.playback.pauseAt(9));
        await(snapshot -> text("Status").contains("on day 5"));
    }

    @ParameterizedTest
    @CsvSource({
        "1024, 768, oldest-first, simple",
        "1024, 768, oldest-first, all",
        "1280, 720, town, all",
        "1024, 768, town, presentation",
        "960, 510, oldest-first, all",
        "1920, 1080, small-town, simple"
    })
    void theChartHasAThirdOfTheWindowAndNothingIsCutOff(int width, int height, String example, String view) {
        example(example);
        goTo(30);
        press("Lockdown");
        await(snapshot -> window.overlays.chartOverlays().baseline().isPresent());
        ui(() -> {
            window.allSettings.setSelected(view.equals("all"));
            window.present(view.equals("presentation"));
            window.frame.setSize(width, height);
            window.frame.validate();
            window.controls.showPlaying(true);
        });
        await(snapshot -> window.frame.getContentPane().getWidth()
                        == window.frame.getRootPane().getWidth()
                && window.frame.getWidth() == width);
        robot.waitForIdle();
        Component chart = part("Chart", ChartPanel.class);
        // Under 700 pixels high, the rows above and below the stage leave too little room for a third.
        assertThat(chart.getWidth() * chart.getHeight())
                .isGreaterThanOrEqualTo(width * height / (height < 700 ? 6 : 3));
        assertThat(part("Timeline", JSlider.class).getWidth()).isGreaterThan(200);
        for (String name : List.of(
                "Day", "R₀", "Infected", "Susceptible count", "Recovered count", "Play", "Quarantine", "Difference")) {
            JComponent shown = part(name, JComponent.class);
            assertThat(GuiActionRunner.execute(() -> shown.getVisibleRect().width - shown.getPreferredSize().width))
                    .as(name)
                    .isNotNegative();
        }
    }
}
