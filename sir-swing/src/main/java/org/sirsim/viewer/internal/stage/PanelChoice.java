package org.sirsim.viewer.internal.stage;

import org.sirsim.picture.internal.chart.RunChart;

/** Chooses whether the infected have a panel of their own, and keeps to that during a drag and while a run is played. */
final class PanelChoice {
    private boolean apart;
    private boolean dragging;

    void setDragging(boolean now) {
        dragging = now;
    }

    /** Only a whole run shows how high the curves go. Until then the choice stands, but a new run starts on one plot. */
    boolean infectedApart(RunChart chart) {
        if (!dragging
                && (chart.infectedPanel().isWhole() || chart.infectedPanel().isAtStart())) {
            apart = chart.infectedPanel().isWanted();
        }
        return apart;
    }
}
