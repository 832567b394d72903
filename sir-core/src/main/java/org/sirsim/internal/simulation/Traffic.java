package org.sirsim.internal.simulation;

import java.util.ArrayList;
import java.util.List;
import org.sirsim.disease.internal.CheckedDisease;
import org.sirsim.disease.internal.CheckedFlow;
import org.sirsim.internal.model.Rates;
import org.sirsim.intervention.Intervention;

/**
 * The people a day along one flow, for a diagram. The arrivals in a compartment are exact, and where several flows lead
 * there they are shared out by the rates on the row.
 *
 * @param origin the flow's place among the disease's, or -1 for vaccination
 */
public record Traffic(CheckedFlow flow, int origin, double people) {
    /** Returns the traffic that led to a run's current row. */
    public static List<Traffic> of(EngineSimulation run) {
        if (run.course().disease().isEmpty()) {
            return List.of();
        }
        CheckedDisease disease = run.course().disease().get();
        SimulationRow row = run.row();
        double[] counts = row.counts();
        Rates rates = new Rates(disease);
        rates.use(run.effect());
        rates.at(row.day(), counts, row.population());
        List<Traffic> expected = new ArrayList<>();
        double[] into = new double[counts.length];
        for (int j = 0; j < disease.flows().size(); j++) {
            CheckedFlow flow = disease.flows().get(j);
            double people = rates.of(j)
                    * (flow.law().isAmount() ? 1 : counts[flow.from()])
                    * (flow.isContact() ? counts[flow.by()] / row.population() : 1);
            // A flow whose source has just emptied still has its share.
            expected.add(new Traffic(flow, j, people > 0 ? people : Double.MIN_NORMAL));
        }
        if (run.course().interventions().stream().anyMatch(each -> each.type() == Intervention.Type.VACCINATION)) {
            expected.add(new Traffic(disease.vaccination(), -1, Double.MIN_NORMAL));
        }
        expected.stream().filter(each -> each.flow.to() >= 0).forEach(each -> into[each.flow.to()] += each.people);
        return expected.stream()
                .map(each -> each.flow.to() < 0
                        ? each
                        : new Traffic(
                                each.flow,
                                each.origin,
                                each.people
                                        / into[each.flow.to()]
                                        * row.arrivals(each.flow.to())
                                        / run.plan().stride()))
                .toList();
    }
}
