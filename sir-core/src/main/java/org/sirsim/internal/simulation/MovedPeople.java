package org.sirsim.internal.simulation;

import java.util.ArrayList;
import java.util.List;
import org.sirsim.disease.internal.CheckedDisease;
import org.sirsim.disease.internal.CheckedFlow;
import org.sirsim.intervention.Intervention;
import org.sirsim.intervention.internal.Action;
import org.sirsim.intervention.internal.CheckedIntervention;

/** The people a day who took one flow since the row before, for a diagram. */
public record MovedPeople(CheckedFlow flow, double people) {
    /** Returns those of each flow, of vaccination and of the transfers between compartments, that led to a run's current row. */
    public static List<MovedPeople> of(EngineSimulation run) {
        List<CheckedFlow> flows = new ArrayList<>(
                run.course().disease().map(CheckedDisease::flows).orElse(List.of()));
        if (run.course().interventions().stream().anyMatch(each -> each.type() == Intervention.Type.VACCINATION)) {
            flows.add(run.course().disease().orElseThrow().vaccination());
        }
        for (CheckedIntervention each : run.course().interventions()) {
            if (each.usual() instanceof Action.Transfer transfer) {
                transfer.flows().stream()
                        .filter(flow -> flow.from() != flow.to())
                        .forEach(flows::add);
            }
        }
        return flows.stream()
                .map(flow ->
                        new MovedPeople(flow, run.movedAlong(flow) / run.plan().stride()))
                .toList();
    }
}
