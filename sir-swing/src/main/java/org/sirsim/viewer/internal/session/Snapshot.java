package org.sirsim.viewer.internal.session;

import java.util.List;
import java.util.stream.IntStream;
import org.sirsim.internal.simulation.SimulationRow;
import org.sirsim.picture.internal.chart.History;
import org.sirsim.picture.internal.diagram.Diagram;
import org.sirsim.picture.internal.scene.Scene;
import org.sirsim.scenario.internal.CheckedScenario;

/**
 * One row of a run, with all that the window shows of it. It is immutable.
 *
 * @param history every row that is known so far, which after a rewind runs past this one
 * @param peak the one of those with the most cases
 * @param busiest the most people a day who arrive in a compartment on any of them
 */
public record Snapshot(
        History history,
        int index,
        Scene scene,
        List<String> warnings,
        Readings readings,
        SimulationRow peak,
        double busiest) {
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

    /** Tells whether the rows to come are certain, and known. */
    public boolean knowsTheEnd() {
        return scenario().seed().isEmpty()
                && history.rows().size() == scenario().rows();
    }

    /** Returns the rows until nobody is infected, as far as that can be foreseen. */
    public int length() {
        return !knowsTheEnd()
                ? scenario().rows()
                : IntStream.range(1, scenario().rows())
                        .filter(row ->
                                scenario().course().isOverForGood(history.rows().get(row)))
                        .findFirst()
                        .orElse(scenario().rows());
    }

    /** Returns its disease as boxes and arrows, for a model that has one. */
    public Diagram diagram() {
        return new Diagram(scenario(), row(), readings.moved(), busiest);
    }
}
