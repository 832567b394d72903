package org.sirsim.internal.model;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.sirsim.InputException;
import org.sirsim.disease.internal.CheckedDisease;
import org.sirsim.disease.internal.CheckedFlow;
import org.sirsim.internal.text.Numbers;
import org.sirsim.internal.text.Words;
import org.sirsim.intervention.Intervention;
import org.sirsim.intervention.internal.Action;
import org.sirsim.intervention.internal.CheckedIntervention;
import org.sirsim.intervention.internal.Condition;
import org.sirsim.intervention.internal.Timing;
import org.sirsim.parameter.internal.Origin;

/** Looks for what would keep an intervention from doing what was meant, in the scenario as a whole. */
record InterventionChecks(CheckedIntervention intervention, Origin origin, CheckedDisease disease) {
    void against(List<CheckedIntervention> all, Plan plan, int days, Set<String> warnings) {
        Timing timing = intervention.timing();
        String subject = origin.say("the " + Words.of(intervention.type()));
        if (timing.from() > days) {
            warnings.add(subject + " never acts: it starts on day " + timing.from() + ", and the run ends on day "
                    + days + ".");
        }
        if (!disease.formulas().isOpen()
                && timing.when()
                        .filter(when -> when.countsPeople() && when.above() && when.threshold() > plan.population())
                        .isPresent()) {
            warnings.add(subject + " never acts: its threshold is above the population, "
                    + Numbers.full(plan.population()) + ". For a share, add %.");
        }
        if (!plan.countsShares() && (isUnderOnePerson(timing.when()) || isUnderOnePerson(timing.until()))) {
            warnings.add(subject
                    + " has a threshold of less than one person. For a share, write a percentage, as in \"I > 5%\".");
        }
        if (intervention.type() == Intervention.Type.LOCKDOWN
                && disease.flows().stream().noneMatch(CheckedFlow::isInfection)) {
            warnings.add(subject + " has no effect, since no flow counts as an infection.");
        }
        if (intervention.type() == Intervention.Type.QUARANTINE) {
            checkQuarantineFits(all);
        }
    }

    private static boolean isUnderOnePerson(Optional<Condition> condition) {
        return condition
                .filter(test -> test.countsPeople() && test.threshold() > 0 && test.threshold() < 1)
                .isPresent();
    }

    /** The ways out of I exclude one another, so their daily probabilities cannot add up to more than 1. */
    private void checkQuarantineFits(List<CheckedIntervention> all) {
        double exit = disease.clock().isPresent() || disease.varies()
                ? 0
                : disease.exitRate(
                        Long.numberOfTrailingZeros(disease.compartments().cases()));
        for (CheckedIntervention other : all) {
            if (other.usual() instanceof Action.Quarantine quarantine
                    && other.timing().covers(intervention.timing().from())) {
                exit += quarantine.rate();
            }
        }
        if (disease.formulas().pace().refuses(exit)) {
            throw new InputException(
                    origin.say("the quarantine's rate brings the daily probability of leaving I to "
                            + Numbers.brief(exit) + ", but it must be at most 1."),
                    Intervention.RATE.name());
        }
    }
}
