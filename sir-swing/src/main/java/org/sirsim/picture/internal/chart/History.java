package org.sirsim.picture.internal.chart;

import java.util.List;
import java.util.stream.IntStream;
import org.sirsim.internal.simulation.EngineSimulation;
import org.sirsim.internal.simulation.SimulationRow;
import org.sirsim.internal.simulation.Trace;
import org.sirsim.intervention.ActiveDays;
import org.sirsim.scenario.internal.CheckedScenario;

/** A run as a chart shows it. */
public record History(CheckedScenario scenario, List<SimulationRow> rows, List<ActiveDays> interventions) {
    /** Runs a scenario to its end. */
    public static History of(CheckedScenario scenario) {
        EngineSimulation run = scenario.start();
        List<SimulationRow> rows = Trace.of(run);
        return new History(scenario, rows, run.activeDays());
    }

    /** Returns the same days with each group's rows, by running them again if those were not kept. */
    public History byGroup() {
        return rows.get(0).groups().isEmpty()
                ? of(scenario.toBuilder()
                        .days((int) Math.ceil(rows.get(rows.size() - 1).day()))
                        .build()
                        .byGroup())
                : this;
    }

    /** Returns the days of the interventions that are known before a run. The others have none. */
    static List<ActiveDays> planned(CheckedScenario scenario) {
        return scenario.checkedInterventions().stream()
                .map(each -> new ActiveDays(
                        each.type(), each.isTimed() ? each.timing().windows(scenario.days()) : List.of()))
                .toList();
    }

    /** Returns few enough rows to draw, and with the interventions that are still to come. */
    History toDraw() {
        List<ActiveDays> planned = planned(scenario);
        return new History(
                scenario,
                rows.size() <= Trace.MOST ? rows : thinned(),
                IntStream.range(0, interventions.size())
                        .mapToObj(i ->
                                (scenario.checkedInterventions().get(i).isTimed() ? planned : interventions).get(i))
                        .toList());
    }

    private List<SimulationRow> thinned() {
        Trace trace = new Trace();
        rows.forEach(trace::add);
        return trace.rows();
    }
}
