package org.sirsim.simulation.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.sirsim.InputException;
import org.sirsim.model.internal.Plan;
import org.sirsim.text.internal.Words;

/** A number that each row has, by the name that a user gives it. */
public record Quantity(String name, Kind kind, ToDoubleFunction<SimulationRow> reader) {
    /** How it relates to time, which decides how it is matched to data. */
    public enum Kind {
        /** How many there are on the row's day. */
        LEVEL,
        /** How many there have been since the row before. These add up over an interval. */
        EVENTS,
        /** How many there have been since row 0. */
        RUNNING_TOTAL
    }

    /** Lists all that a plan's rows have. */
    public static List<Quantity> all(Plan plan) {
        List<Quantity> all = new ArrayList<>();
        List<String> names = plan.compartments().names();
        IntStream.range(0, names.size())
                .forEach(c -> all.add(new Quantity(names.get(c), Kind.LEVEL, row -> row.count(c))));
        all.add(new Quantity("new_infections", Kind.EVENTS, SimulationRow::newInfections));
        all.add(new Quantity("total_infections", Kind.RUNNING_TOTAL, SimulationRow::totalInfections));
        IntStream.range(0, names.size())
                .forEach(c -> all.add(new Quantity("new_" + names.get(c), Kind.EVENTS, row -> row.arrivals(c))));
        return all;
    }

    /** Finds one, or refuses the name that an option was given. */
    public static Quantity find(String name, Plan plan, String option) {
        List<Quantity> all = all(plan);
        List<String> known = all.stream().map(Quantity::name).toList();
        int index = Words.indexOf(name, known);
        if (index < 0) {
            throw new InputException("`" + option + "` names " + Words.quote(name) + ", which the model does not have."
                    + Words.suggest(name, known));
        }
        return all.get(index);
    }
}
