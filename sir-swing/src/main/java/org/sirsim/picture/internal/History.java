package org.sirsim.picture.internal;

import java.util.List;
import org.sirsim.intervention.ActiveDays;
import org.sirsim.scenario.internal.CheckedScenario;
import org.sirsim.simulation.internal.EngineSimulation;
import org.sirsim.simulation.internal.SimulationRow;
import org.sirsim.simulation.internal.Trace;

/** A run as a chart shows it. */
public record History(CheckedScenario scenario, List<SimulationRow> rows, List<ActiveDays> interventions) {
    /** Runs a scenario to its end. */
    public static History of(CheckedScenario scenario) {
        EngineSimulation run = scenario.start();
        List<SimulationRow> rows = Trace.of(run);
        return new History(scenario, rows, run.activeDays());
    }

    /** Returns the same days with each group's rows, by running them again if those were not kept. */
    History byGroup() {
        return scenario.course().outputs().groups().isEmpty()
                ? of(scenario.toBuilder()
                        .days((int) Math.ceil(rows.get(rows.size() - 1).day()))
                        .build()
                        .byGroup())
                : this;
    }
}
