package org.sirsim.viewer.internal.session;

import java.util.ArrayList;
import java.util.List;
import org.sirsim.InputException;
import org.sirsim.intervention.Intervention;
import org.sirsim.intervention.internal.InterventionBuilder;
import org.sirsim.parameter.internal.Origin;
import org.sirsim.scenario.internal.CheckedScenario;
import org.sirsim.scenario.internal.ScenarioBuilder;

/**
 * Tells the "what ifs" from a scenario's own interventions. A what-if is whatever a button or a slider does to a run
 * from some day on. Its intervention is an ordinary one, whose origin marks it.
 */
public final class WhatIfs {
    private static final Origin MARK = Origin.at("What if");

    private WhatIfs() {}

    private static boolean isOne(InterventionBuilder intervention) {
        return intervention.origin().equals(MARK);
    }

    /** Returns the origin for an intervention that takes another's place: an edited what-if is still a what-if. */
    public static Origin originAfter(InterventionBuilder replaced) {
        return isOne(replaced) ? MARK : Origin.NOWHERE;
    }

    static InterventionBuilder marked(InterventionBuilder intervention) {
        InterventionBuilder marked = new InterventionBuilder(intervention.type(), MARK);
        intervention.settings().all().forEach(marked.settings()::put);
        return marked;
    }

    /** Tells whether a scenario's interventions are just those of its baseline. */
    static boolean areNone(CheckedScenario scenario, CheckedScenario baseline) {
        return scenario.interventions().equals(baseline.interventions());
    }

    /**
     * Returns the run with no what-if, after an edit that is not one. It has the edited scenario's keys and own
     * interventions, and as they first were those of its own that a what-if has ended early.
     */
    static CheckedScenario baselineOf(CheckedScenario edited, CheckedScenario before, CheckedScenario oldBaseline) {
        List<Intervention> untouched = new ArrayList<>(own(before.toBuilder()).stream()
                .map(InterventionBuilder::toIntervention)
                .toList());
        ScenarioBuilder builder = edited.toBuilder();
        List<InterventionBuilder> interventions = new ArrayList<>(own(builder));
        List<InterventionBuilder> old = oldBaseline.toBuilder().interventions();
        for (int i = 0; i < old.size(); i++) {
            if (!untouched.remove(old.get(i).toIntervention())) {
                interventions.add(Math.min(i, interventions.size()), old.get(i));
            }
        }
        try {
            builder.withoutInterventions();
            interventions.forEach(builder::add);
            return builder.buildWithoutUnused();
        } catch (InputException restsOnAWhatIf) {
            // A formula may name the V that a what-if added, for example. Then there is nothing to compare with.
            return edited;
        }
    }

    private static List<InterventionBuilder> own(ScenarioBuilder builder) {
        return builder.interventions().stream().filter(each -> !isOne(each)).toList();
    }

    /** Returns a scenario with its what-ifs made its own. */
    static CheckedScenario unmarked(CheckedScenario scenario) {
        ScenarioBuilder builder = scenario.toBuilder();
        if (builder.interventions().stream().noneMatch(WhatIfs::isOne)) {
            return scenario;
        }
        builder.interventions().replaceAll(each -> isOne(each) ? InterventionBuilder.of(each.toIntervention()) : each);
        return builder.buildWithoutUnused();
    }
}
