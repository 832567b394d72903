package org.sirsim.picture.internal.chart;

import org.sirsim.disease.internal.Compartments;

/**
 * How a run is to be charted. It loads no AWT.
 *
 * @param shown the set of compartments to draw
 */
public record ChartOptions(Style style, boolean logarithmic, long shown) {
    /** The kinds of chart. */
    public enum Style {
        LINES,
        PANELS,
        NEW_CASES,
        STACKED,
        PHASE,
        GROUPS,
        ATTACK,
        MATRIX,
        RUNS;

        public boolean needsGroups() {
            return this == GROUPS || this == ATTACK || this == MATRIX;
        }

        public boolean canBeLogarithmic() {
            return this == LINES || this == NEW_CASES || this == PHASE || this == GROUPS || this == RUNS;
        }

        /** Tells whether it draws any set of compartments. */
        public boolean drawsCompartments() {
            return this == LINES || this == PANELS || this == STACKED;
        }
    }

    boolean shows(int compartment) {
        return Compartments.contains(shown, compartment);
    }
}
