package org.sirsim.viewer.internal.window;

import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JSeparator;
import javax.swing.ScrollPaneConstants;
import javax.swing.SwingConstants;
import net.miginfocom.swing.MigLayout;
import org.sirsim.viewer.internal.widgets.Widgets;

/** Where the parts of the window lie: the form beside the stage, and the controls below both. */
final class WindowLayout extends JPanel {
    private final JPanel side = new JPanel(new MigLayout("insets 0, fill, gap 0, wrap 1, hidemode 3", "[fill]"));

    WindowLayout(JPanel form, JPanel interventions, JPanel stage, JPanel controls, JPanel status, JPanel runStatus) {
        super(new MigLayout("insets 0, fill, gap 0, hidemode 3", "[grow, fill]", "[grow, fill][][][]"));
        JScrollPane settings = Widgets.scrolling(form);
        settings.setHorizontalScrollBarPolicy(ScrollPaneConstants.HORIZONTAL_SCROLLBAR_NEVER);
        side.add(settings, "growy, pushy, hmin 0, wmin 0");
        side.add(interventions, "wmin 0");
        side.add(new JSeparator(SwingConstants.VERTICAL), "dock east");

        add(side, "cell 0 0, width 264!, hmin 0");
        add(stage, "cell 0 0, growx, wmin 0, hmin 0");
        add(new JSeparator(), "cell 0 1, gaptop 2");
        add(controls, "cell 0 2, wmin 0");
        add(status, "cell 0 3, growx, wmin 0");
        add(runStatus, "cell 0 3, growx 0");
    }

    void showSide(boolean wanted) {
        side.setVisible(wanted);
    }
}
