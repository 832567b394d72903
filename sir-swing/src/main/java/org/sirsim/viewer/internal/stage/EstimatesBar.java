package org.sirsim.viewer.internal.stage;

import javax.swing.JLabel;
import javax.swing.JPanel;
import net.miginfocom.swing.MigLayout;
import org.sirsim.internal.text.Numbers;
import org.sirsim.viewer.internal.session.Snapshot;
import org.sirsim.viewer.internal.widgets.Widgets;

/** The estimates of the rates, at the foot of the window. */
public final class EstimatesBar extends JPanel {

    private final JLabel estimates =
            Widgets.name(Widgets.label(""), "Estimates", "Estimated from all the rows so far. ");

    public EstimatesBar() {
        super(new MigLayout("insets 0 0 2 12, gap 16", "", "[24!]"));

        add(estimates);
    }

    public void show(Snapshot snapshot) {

        estimates.setText(snapshot.readings()
                .estimates()
                .map(found -> "Estimated  β " + Numbers.significant(found.beta(), 3) + "  γ "
                        + Numbers.significant(found.gamma(), 3) + "  R₀ " + Numbers.significant(found.r0(), 3))
                .orElse(""));
    }
}
