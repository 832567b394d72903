package org.sirsim.internal.simulation;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sirsim.disease.internal.CheckedDisease;
import org.sirsim.disease.internal.Compartments;
import org.sirsim.disease.internal.Role;
import org.sirsim.formula.internal.Stated;
import org.sirsim.internal.model.Outputs;
import org.sirsim.internal.model.Plan;
import org.sirsim.intervention.internal.Action;
import org.sirsim.intervention.internal.CheckedIntervention;

/** All that a run follows: a model's plan, the interventions, and what is to be reported. */
public record Course(
        Plan plan, Optional<CheckedDisease> disease, List<CheckedIntervention> interventions, Outputs outputs) {
    /** Returns the same under another plan, and with no columns added. */
    Course under(Plan other) {
        return new Course(
                other,
                disease,
                interventions,
                new Outputs(
                        outputs.formulas(),
                        Map.of(),
                        false,
                        Optional.empty(),
                        List.of(),
                        outputs.groups(),
                        Optional.empty()));
    }

    /** Returns the same with other numbers for some of the disease's keys, unless more than its rates would change. */
    public Optional<Course> withRates(Map<String, Stated> numbers) {
        return disease.filter(any -> interventions.isEmpty())
                .flatMap(old -> old.with(numbers))
                .flatMap(bound -> plan.withRates(bound)
                        .map(other ->
                                new Course(other, Optional.of(bound), interventions, outputs.of(bound.formulas()))));
    }

    /** Returns the limits for charts to draw. */
    public List<Plan.Capacity> capacities() {
        return plan.capacity().map(List::of).orElse(outputs.capacities());
    }

    /** Tells whether nobody is infected on a row, and nothing can bring the disease back later. */
    public boolean isOverForGood(SimulationRow row) {
        if (!plan.isOver(row.people()) || (disease.isPresent() && disease.get().importsCases())) {
            return false;
        }
        for (CheckedIntervention intervention : interventions) {
            if (intervention.usual() instanceof Action.Transfer transfer
                    && Compartments.contains(
                            plan.compartments().infected(), transfer.flow().to())
                    && !Compartments.contains(
                            plan.compartments().infected(), transfer.flow().from())
                    && row.day() < intervention.timing().lastDay()) {
                return false;
            }
        }
        return true;
    }

    /** Tells whether the infections can be set against the susceptible of row 0, which with births they cannot. */
    public boolean hasAttackRate() {
        return disease.isEmpty() || !disease.get().hasBirths();
    }

    /** Returns the bytes that one row takes. */
    public double rowBytes() {
        return (1 + outputs.groups().size())
                * (160.0
                        + 16 * plan.compartments().size()
                        + 8 * outputs.columns().size());
    }

    /** Tells whether there is a logistic campaign, and nothing for it ever to grow from. */
    boolean hasIdleCampaign(SimulationRow first) {
        boolean campaign = false;
        boolean seeded = false;
        for (CheckedIntervention intervention : interventions) {
            campaign |= intervention.usual() instanceof Action.Campaign;
            seeded |= intervention.usual() instanceof Action.Round || intervention.usual() instanceof Action.Transfer;
        }
        return campaign
                && !seeded
                && !outputs.formulas().isOpen()
                && first.sum(plan.compartments().setOf(Role.VACCINATED)) == 0;
    }
}
