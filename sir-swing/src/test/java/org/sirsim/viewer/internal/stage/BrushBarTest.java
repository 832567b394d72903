package org.sirsim.viewer.internal.stage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sirsim.Scenarios.toml;

import javax.swing.JComboBox;
import javax.swing.JSpinner;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.Test;

class BrushBarTest {
    @Test
    void untilItIsWantedItTakesNoRoomAndAClickInfectsOneCell() throws Exception {
        SwingUtilities.invokeAndWait(() -> {
            BrushBar bar = new BrushBar();
            bar.show(toml("model='grid';seed=1"), true, true);
            bar.setWanted(true);
            ((JComboBox<?>) bar.getComponent(1)).setSelectedItem("vaccinated");
            ((JSpinner) bar.getComponent(2)).setValue(5);
            assertThat(bar.getPreferredSize().height).isPositive();
            assertThat(bar.ink()).isEqualTo(Painting.Ink.VACCINATED);
            assertThat(bar.brushSize()).isEqualTo(5);

            bar.setWanted(false);
            assertThat(bar.getPreferredSize().height).isZero();
            assertThat(bar.ink()).isEqualTo(Painting.Ink.INFECTED);
            assertThat(bar.brushSize()).isEqualTo(1);
        });
    }
}
