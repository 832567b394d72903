package org.sirsim.viewer.internal.session;

import java.util.Map;
import java.util.Optional;
import org.sirsim.InputException;
import org.sirsim.disease.Disease;
import org.sirsim.equations.Equations;
import org.sirsim.groups.Groups;
import org.sirsim.internal.computer.Workers;
import org.sirsim.internal.simulation.EngineSimulation;
import org.sirsim.internal.simulation.MovedPeople;
import org.sirsim.internal.simulation.PooledEstimates;
import org.sirsim.internal.simulation.SimulationRow;
import org.sirsim.intervention.Intervention;
import org.sirsim.scenario.internal.CheckedScenario;

/** Steps a run, and takes its readings. */
final class Observer {
    private final EngineSimulation run;
    private final Map<String, Double> atStart;
    private final Optional<PooledEstimates> pooled;
    private SimulationRow peak;

    Observer(CheckedScenario scenario) {
        run = scenario.start(Workers.spareCores());
        run.followRt();
        atStart = scenario.disease().isPresent() ? run.summary().figures() : Map.of();
        // Only the built-in equations for one crowd have a β and a γ for the estimates to be estimates of.
        pooled = scenario.get(Equations.METHOD)
                .filter(method -> scenario.disease()
                                .filter(disease -> !disease.custom() && !disease.varies())
                                .isPresent()
                        && scenario.get(Groups.KEY).isEmpty())
                .map(method -> new PooledEstimates(
                        scenario.plan(),
                        method != Equations.Method.DISCRETE
                                && (scenario.get(Equations.STEP).orElse(0.0) < 1 || method == Equations.Method.RK4),
                        scenario.get(Equations.TRANSMISSION).equals(Optional.of(Equations.Transmission.DENSITY))));
        peak = run.row();
        pooled.ifPresent(estimates -> estimates.add(run.row()));
    }

    EngineSimulation run() {
        return run;
    }

    void step() {
        SimulationRow row = run.step();
        peak = row.cases() > peak.cases() ? row : peak;
        pooled.ifPresent(estimates -> estimates.add(row));
    }

    Readings read() {
        return new Readings(
                atStart.getOrDefault(Disease.R0.name(), Double.NaN),
                atStart.getOrDefault("herd_immunity_threshold", Double.NaN),
                rt(),
                peak,
                pooled.filter(any -> !hasChanged()).flatMap(PooledEstimates::estimates),
                MovedPeople.of(run));
    }

    /** Once an intervention has changed a rate, there is no one value to estimate. */
    private boolean hasChanged() {
        return run.activeDays().stream()
                .anyMatch(days -> days.type() != Intervention.Type.VACCINATION
                        && !days.periods().isEmpty());
    }

    /** Rt looks at the next day, and a fault there is for the next step to report. */
    private double rt() {
        try {
            return run.rt();
        } catch (InputException tomorrow) {
            return Double.NaN;
        }
    }
}
