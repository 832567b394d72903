package org.sirsim.internal.simulation;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sirsim.disease.internal.CheckedDisease;
import org.sirsim.disease.internal.Compartments;
import org.sirsim.disease.internal.DiseaseFormulas;
import org.sirsim.disease.internal.Role;
import org.sirsim.formula.internal.Stated;
import org.sirsim.internal.model.Outputs;
import org.sirsim.internal.model.Plan;
import org.sirsim.intervention.internal.Action;
import org.sirsim.intervention.internal.CheckedIntervention;

/** All that a run follows: a model's plan, the interventions, and what is to be reported. */
public record Course(
        Plan plan, Optional<CheckedDisease> disease, List<CheckedIntervention> interventions, Outputs outputs) {
    /** Returns the same under another plan, and with no columns added but the reports, which a rate may follow. */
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
                        outputs.reporting()));
    }

    /** Returns the same with other numbers for some of the disease's keys, unless more than its rates would change. */
    public Optional<Course> withRates(Map<String, Stated> numbers) {
        return disease.filter(any -> interventions.isEmpty())
                .flatMap(old -> old.with(numbers))
                .flatMap(bound -> plan.withRates(bound)
                        .map(other ->
                                new Course(other, Optional.of(bound), interventions, outputs.of(bound.formulas()))));
    }

    /** Returns how many groups the run keeps counts and events for: all of them if the rows or a formula need any. */
    int groupsFollowed() {
        DiseaseFormulas formulas = outputs.formulas();
        return formulas.groups().isPresent()
                        && (!outputs.groups().isEmpty() || disease.orElseThrow().needsGroups())
                ? formulas.groups().get().count()
                : 0;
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
        long infected = plan.compartments().infected();
        for (CheckedIntervention intervention : interventions) {
            if (intervention.usual() instanceof Action.Transfer transfer
                    && transfer.flows().stream()
                            .anyMatch(flow -> Compartments.contains(infected, flow.to())
                                    && !Compartments.contains(infected, flow.from()))
                    && row.day() < intervention.timing().lastDay()) {
                return false;
            }
        }
        return true;
    }

    /** Tells whether people can change their group, so that the groups' sizes change. */
    public boolean movesBetweenGroups() {
        return outputs.formulas().groups().filter(groups -> groups.hasMoves()).isPresent()
                || interventions.stream().anyMatch(each -> each.aim().toGroup() >= 0);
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
            seeded |= intervention.usual() instanceof Action.Round
                    || intervention.usual() instanceof Action.SharedDoses
                    || intervention.usual() instanceof Action.Transfer;
        }
        return campaign
                && !seeded
                && !outputs.formulas().isOpen()
                && first.sum(plan.compartments().setOf(Role.VACCINATED)) == 0;
    }
}
