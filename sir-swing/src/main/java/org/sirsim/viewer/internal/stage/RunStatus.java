package org.sirsim.viewer.internal.stage;

import java.util.stream.Collectors;
import javax.swing.JLabel;
import javax.swing.JPanel;
import net.miginfocom.swing.MigLayout;
import org.sirsim.internal.text.Numbers;
import org.sirsim.internal.text.Words;
import org.sirsim.viewer.internal.session.Snapshot;
import org.sirsim.viewer.internal.widgets.Widgets;

/** What is said of the run at the foot of the window: the interventions that are active, and the estimates. */
public final class RunStatus extends JPanel {
    private final JLabel active = Widgets.name(Widgets.label(""), "Active interventions", "");
    private final JLabel estimates =
            Widgets.name(Widgets.label(""), "Estimates", "Worked back from all the rows so far. ");

    public RunStatus() {
        super(new MigLayout("insets 0 0 2 12, gap 16", "", "[24!]"));
        Widgets.style(active, "font: bold");
        add(active);
        add(estimates);
    }

    public void show(Snapshot snapshot) {
        String acting = snapshot.history().interventions().stream()
                .filter(days -> days.includes((int) Math.ceil(snapshot.row().day())))
                .map(days -> Words.of(days.type()))
                .distinct()
                .collect(Collectors.joining(", "));
        active.setText(acting.isEmpty() ? "" : "Active: " + acting);
        estimates.setText(snapshot.readings()
                .estimates()
                .map(found -> "Estimated  β " + Numbers.significant(found.beta(), 3) + "  γ "
                        + Numbers.significant(found.gamma(), 3) + "  R₀ " + Numbers.significant(found.r0(), 3))
                .orElse(""));
    }
}
