package org.sirsim.viewer.internal.stage;

import com.formdev.flatlaf.ui.FlatTabbedPaneUI;
import java.awt.Dimension;
import javax.swing.JTabbedPane;
import org.sirsim.viewer.internal.widgets.Widgets;

/** One half of the stage, whose row of tabs the simple view leaves out. */
final class TabbedHalf extends JTabbedPane {
    private boolean showsTabs = true;

    TabbedHalf() {
        setPreferredSize(new Dimension(200, 150));
        Widgets.style(this, "tabHeight: 28; tabInsets: 2,9,2,9");
    }

    void showTabs(boolean wanted) {
        showsTabs = wanted;
        setFocusable(wanted);
        revalidate();
        repaint();
    }

    @Override
    public void updateUI() {
        setUI(new FlatTabbedPaneUI() {
            @Override
            protected boolean hideTabArea() {
                return !showsTabs;
            }
        });
    }

    /** A click leaves the focus where it is, so that Space still plays and pauses. */
    @Override
    public boolean isRequestFocusEnabled() {
        return false;
    }
}
