package org.sirsim.equations.internal.flows;

import java.util.List;
import org.sirsim.disease.internal.Compartments;
import org.sirsim.disease.internal.Role;
import org.sirsim.intervention.internal.Action;
import org.sirsim.intervention.internal.Aim;
import org.sirsim.intervention.internal.Effect;

/** The flows of today's logistic campaigns. Each grows with the V of its groups, and is shared in proportion to their S. */
public final class Campaigns {
    /** A campaign takes at most this many times S a day, which lets S run out smoothly instead of with a jump. */
    private static final double FASTEST = 100;

    @SuppressWarnings("ArrayRecordComponent")
    private record Active(Action.Campaign campaign, int[] susceptible, int[] vaccinated) {}

    private final StateLayout layout;
    private Active[] active = {};

    Campaigns(StateLayout layout) {
        this.layout = layout;
    }

    void use(Effect effect) {
        List<Action.Aimed> aimed = effect.aimed(Action.Campaign.class);
        active = new Active[aimed.size()];
        for (int i = 0; i < active.length; i++) {
            Compartments compartments = layout.compartments();
            Aim aim = aimed.get(i).aim();
            active[i] = new Active(
                    (Action.Campaign) aimed.get(i).action(),
                    layout.placesOf(1L << compartments.unvaccinated(), aim),
                    layout.placesOf(compartments.setOf(Role.VACCINATED), aim));
        }
    }

    /** Adds their flows to the amounts. */
    public void add(double[] people, double[] amounts) {
        for (Active each : active) {
            double susceptible = StateLayout.sum(each.susceptible(), people);
            double flow = each.campaign().flow(StateLayout.sum(each.vaccinated(), people));
            for (int place : each.susceptible()) {
                amounts[flowFrom(place)] +=
                        people[place] > 0 && susceptible > 0 ? flow * Math.min(1, people[place] / susceptible) : 0;
            }
        }
    }

    /** Slows them where S is running out, for a method that cannot follow a jump. */
    public void smooth(double[] people, double[] amounts) {
        for (Active each : active) {
            for (int place : each.susceptible()) {
                amounts[flowFrom(place)] = Math.min(amounts[flowFrom(place)], FASTEST * people[place]);
            }
        }
    }

    private int flowFrom(int place) {
        return (place / layout.width() + 1) * layout.stageFlows().size() - 1;
    }

    public boolean areActive() {
        return active.length > 0;
    }
}
