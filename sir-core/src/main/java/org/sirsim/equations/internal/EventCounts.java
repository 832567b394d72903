package org.sirsim.equations.internal;

import java.util.ArrayList;
import java.util.List;
import org.sirsim.internal.model.Engine;

/** Turns the amounts along the flows into events, for everybody and, if that is wanted, for each group. */
final class EventCounts {
    private final StateLayout layout;
    /** For each step, whether it is an infection, whether it is a removal, and whether it leaves its column. */
    private final boolean[] infection;

    private final boolean[] removal;
    private final boolean[] crosses;

    /** Each group's infections, removals and arrivals since they were last taken. */
    private final double[] infections;

    private final double[] removals;
    private final double[][] arrivals;

    EventCounts(StateLayout layout, boolean byGroup) {
        this.layout = layout;
        removal = new boolean[layout.steps().size()];
        infection = new boolean[removal.length];
        crosses = new boolean[removal.length];
        int groups = byGroup ? layout.groups() : 0;
        for (int k = 0; k < removal.length; k++) {
            StateLayout.Step step = layout.steps().get(k);
            infection[k] = step.flow().isInfection();
            crosses[k] = layout.columnOf(step.from()) != layout.columnOf(step.to());
            removal[k] = layout.disease().isRemoval(step.flow())
                    && layout.columnOf(step.to()) == step.flow().to();
        }
        infections = new double[groups];
        removals = new double[groups];
        arrivals = new double[groups][layout.disease().size()];
    }

    /** Takes the amounts along so many of the first flows. */
    Engine.Events of(double[] amounts, int flows) {
        double infected = 0;
        double removed = 0;
        double[] arrived = new double[layout.disease().size()];
        for (int j = 0, k = 0; j < flows; j++, k = k + 1 < removal.length ? k + 1 : 0) {
            double caught = infection[k] ? amounts[j] : 0;
            double ending = removal[k] ? amounts[j] : 0;
            // A step that is far too long can make RK4 run a flow backwards.
            int end = amounts[j] < 0 ? layout.from(j) : layout.to(j);
            infected += caught;
            removed += ending;
            if (end >= 0 && crosses[k]) {
                arrive(end, Math.abs(amounts[j]), arrived);
            }
            if (infections.length > 0) {
                infections[j / removal.length] += caught;
                removals[j / removal.length] += ending;
            }
        }
        return new Engine.Events(Math.max(0, infected), Math.max(0, removed), arrived);
    }

    /** Notes arrivals at a place in the state, and adds them to the totals by column. */
    void arrive(int place, double people, double[] totals) {
        totals[layout.columnOf(place)] += people;
        if (arrivals.length > 0) {
            arrivals[place / layout.width()][layout.columnOf(place)] += people;
        }
    }

    List<Engine.Group> takeGroups(double[] people) {
        if (arrivals.length == 0) {
            return List.of();
        }
        List<Engine.Group> groups = new ArrayList<>();
        int columns = layout.disease().size();
        for (int group = 0; group < arrivals.length; group++) {
            groups.add(new Engine.Group(
                    layout.fold(people, group, new double[columns]),
                    new Engine.Events(Math.max(0, infections[group]), Math.max(0, removals[group]), arrivals[group])));
            infections[group] = 0;
            removals[group] = 0;
            arrivals[group] = new double[columns];
        }
        return groups;
    }
}
