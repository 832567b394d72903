package org.sirsim.viewer.internal.session;

import java.util.List;
import org.sirsim.picture.internal.History;
import org.sirsim.picture.internal.Scene;
import org.sirsim.scenario.internal.CheckedScenario;
import org.sirsim.simulation.internal.RowEstimates;
import org.sirsim.simulation.internal.SimulationRow;

/**
 * One row of a run, with all that the window shows of it. It is immutable.
 *
 * @param history every row that is known so far, which after a rewind runs past this one
 */
public record Moment(History history, int index, Scene scene, List<String> warnings) {
    public CheckedScenario scenario() {
        return history.scenario();
    }

    public SimulationRow row() {
        return history.rows().get(index);
    }

    boolean isLast() {
        return index == scenario().rows() - 1;
    }

    boolean isOver() {
        return scenario().course().isOverForGood(row());
    }

    public RowEstimates estimates() {
        return index == 0
                ? RowEstimates.NONE
                : RowEstimates.between(
                        history.rows().get(index - 1), row(), scenario().plan());
    }
}
