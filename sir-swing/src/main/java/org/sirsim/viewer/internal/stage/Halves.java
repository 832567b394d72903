package org.sirsim.viewer.internal.stage;

import java.awt.Component;
import java.awt.Dimension;
import java.awt.Window;
import java.util.List;
import javax.swing.JComponent;
import javax.swing.JSplitPane;
import javax.swing.SwingUtilities;

/** Shares the stage between the picture and the chart, so that the chart has at least a third of the window. */
final class Halves extends JSplitPane {
    private static final double SHARE_OF_THE_CHART = 1 / 3.0;

    /** A picture with less than this share of the stage's width is too narrow, and then the chart does without its third. */
    private static final double NARROWEST_PICTURE = 0.28;

    private static final double PICTURE_IN_A_SMALL_WINDOW = 0.36;

    /** A diagram is about so many times as wide as it is high. */
    private static final double SHAPE_OF_A_DIAGRAM = 2.2;

    private final JComponent chart;
    private boolean wide;

    /** What the divider was last placed for. Until that changes, it stays wherever the user drags it. */
    private List<Object> placedFor = List.of();

    /** Takes the two halves, and the chart within the second, which may have tabs above it. */
    Halves(JComponent pictures, JComponent charts, JComponent chart) {
        super(HORIZONTAL_SPLIT, pictures, charts);
        this.chart = chart;
        pictures.setMinimumSize(new Dimension(100, 60));
        charts.setMinimumSize(new Dimension(200, 120));
    }

    /** Says whether the picture is a wide one, such as a diagram. That may go above the chart, and not beside it. */
    void suit(boolean widePicture) {
        if (wide != widePicture) {
            wide = widePicture;
            revalidate();
        }
    }

    @Override
    public void doLayout() {
        Component charts = getRightComponent();
        // The tabs are measured where they now stand, since their height does not depend on the divider.
        super.doLayout();
        charts.doLayout();
        int tabs = Math.max(0, chart.getY());
        Window window = SwingUtilities.getWindowAncestor(this);
        List<Object> now = List.of(getSize(), wide, tabs);
        if (window != null && !now.equals(placedFor) && getHeight() > tabs) {
            placedFor = now;
            place(SHARE_OF_THE_CHART * window.getWidth() * window.getHeight(), tabs);
            super.doLayout();
        }
    }

    private void place(double areaOfTheChart, int tabs) {
        int width = getWidth() - getDividerSize();
        int height = getHeight() - getDividerSize();
        double beside =
                Math.min(width - areaOfTheChart / (getHeight() - tabs) - 1, Math.max(getHeight(), 0.42 * width));
        beside = beside < NARROWEST_PICTURE * width ? PICTURE_IN_A_SMALL_WINDOW * width : Math.min(beside, 0.5 * width);
        double above = Math.min(height - tabs - areaOfTheChart / getWidth() - 1, 0.4 * height);
        boolean stacked = wide && above - tabs > beside / SHAPE_OF_A_DIAGRAM;
        setOrientation(stacked ? VERTICAL_SPLIT : HORIZONTAL_SPLIT);
        setDividerLocation((int) (stacked ? above : beside));
    }
}
