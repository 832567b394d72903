package org.sirsim.viewer.internal.window;

import java.awt.BorderLayout;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JSeparator;
import javax.swing.ScrollPaneConstants;
import javax.swing.SwingConstants;
import net.miginfocom.swing.MigLayout;
import org.sirsim.viewer.internal.widgets.Widgets;

/** Where the parts of the window lie. The simple view has a few sliders below the stage, and the full one the form beside it. */
final class WindowLayout extends JPanel {
    private final JPanel top = new JPanel(new BorderLayout());
    private final JPanel side = new JPanel(new MigLayout("insets 0, fill, gap 0, wrap 1, hidemode 3", "[fill]"));
    private final JPanel sliders;
    private final JPanel estimates;

    WindowLayout(
            JPanel form,
            JPanel interventions,
            JPanel stage,
            JPanel sliders,
            JPanel controls,
            JPanel status,
            JPanel estimates) {
        super(new MigLayout("insets 0, fill, gap 0, hidemode 3", "[grow, fill]", "[][grow, fill][][][][]"));
        this.sliders = sliders;
        this.estimates = estimates;
        JScrollPane settings = Widgets.scrolling(form);
        settings.setHorizontalScrollBarPolicy(ScrollPaneConstants.HORIZONTAL_SCROLLBAR_NEVER);
        side.add(settings, "growy, pushy, hmin 0, wmin 0");
        side.add(interventions, "wmin 0");
        side.add(new JSeparator(SwingConstants.VERTICAL), "dock east");

        add(top, "cell 0 0, wmin 0, hmin pref");
        add(side, "cell 0 1, width 264!, hmin 0");
        add(stage, "cell 0 1, growx, wmin 0, hmin 0, height 0:0:");
        add(sliders, "cell 0 2, wmin 0, gaptop 4");
        add(new JSeparator(), "cell 0 3, gaptop 2");
        add(controls, "cell 0 4, wmin 0");
        add(status, "cell 0 5, growx, wmin 0");
        add(estimates, "cell 0 5, growx 0");
    }

    /** Puts a strip across the top of the window. It takes no room while it is not visible. */
    void setTop(JComponent strip) {
        top.add(strip);
    }

    void simplify(boolean wanted) {
        side.setVisible(!wanted);
        estimates.setVisible(!wanted);
        sliders.setVisible(wanted);
    }
}
