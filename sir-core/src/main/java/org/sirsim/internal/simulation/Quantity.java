package org.sirsim.internal.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.sirsim.InputException;
import org.sirsim.disease.internal.DiseaseFormulas;
import org.sirsim.formula.internal.Program;
import org.sirsim.internal.model.Plan;
import org.sirsim.internal.model.Reporting;
import org.sirsim.internal.model.Units;
import org.sirsim.internal.text.Words;

/**
 * A number that each row has, by the name that a user gives it.
 *
 * @param ofPeople whether it counts people, and so follows the units. Added columns and what is not people do not
 * @param part picks the row that it is read from: everybody's, or one group's
 */
public record Quantity(
        String name,
        Kind kind,
        ToDoubleFunction<SimulationRow> reader,
        boolean ofPeople,
        UnaryOperator<SimulationRow> part) {
    /** How it relates to time, which decides how it is matched to data. */
    public enum Kind {
        /** How many there are on the row's day. */
        LEVEL,
        /** How many there have been since the row before. These add up over an interval. */
        EVENTS,
        /** How many there have been since row 0. */
        RUNNING_TOTAL
    }

    private Quantity(String name, Kind kind, ToDoubleFunction<SimulationRow> reader, boolean ofPeople) {
        this(name, kind, reader, ofPeople, UnaryOperator.identity());
    }

    /** Tells whether these units show it as a fraction of N. */
    public boolean isFractionIn(Units units) {
        return ofPeople && units == Units.FRACTIONS;
    }

    /** Returns its value as a table in these units has it, but never rounded. */
    public double valueIn(Units units, SimulationRow row) {
        double value = reader.applyAsDouble(row);
        return isFractionIn(units) ? units.show(value, part.apply(row).population()) : value;
    }

    /** Lists all that a run's rows have. */
    public static List<Quantity> all(Course course) {
        Plan plan = course.plan();
        List<Quantity> all = new ArrayList<>();
        List<String> names = plan.compartments().names();
        IntStream.range(0, names.size())
                .forEach(c -> all.add(new Quantity(
                        names.get(c),
                        Kind.LEVEL,
                        row -> row.count(c),
                        plan.compartments().holdsPeople(c))));
        all.add(new Quantity("new_infections", Kind.EVENTS, SimulationRow::newInfections, true));
        all.add(new Quantity("total_infections", Kind.RUNNING_TOTAL, SimulationRow::totalInfections, true));
        IntStream.range(0, names.size())
                .forEach(c -> all.add(new Quantity(
                        "new_" + names.get(c),
                        Kind.EVENTS,
                        row -> row.arrivals(c),
                        plan.compartments().holdsPeople(c))));
        List<String> added = course.outputs().columns();
        for (int i = 0; i < added.size(); i++) {
            int column = i;
            Integer cell = course.outputs().derived().get(added.get(i));
            all.add(new Quantity(
                    added.get(i),
                    cell == null
                            ? (added.get(i).equals(Reporting.COLUMN) ? Kind.EVENTS : Kind.LEVEL)
                            : kindOf(cell, course.outputs().formulas()),
                    row -> row.added(column),
                    false));
        }
        return all;
    }

    /** A derived column that is made of arrivals alone, such as 0.4*new_I, adds up over an interval as they do. */
    private static Kind kindOf(int cell, DiseaseFormulas formulas) {
        Program program = formulas.program();
        return program.depends(cell, Program.EVENTS) && !program.depends(cell, Program.PEOPLE | Program.TOTALS)
                ? Kind.EVENTS
                : Kind.LEVEL;
    }

    /** Finds one, which may be a group's as in I.children, or refuses the name that an option was given. */
    public static Quantity find(String name, Course course, String option) {
        int dot = name.indexOf('.');
        if (dot > 0 && !course.outputs().groups().isEmpty()) {
            Quantity whole = find(name.substring(0, dot), course, option);
            List<String> groups = course.outputs().groups();
            int group = Words.indexOf(name.substring(dot + 1), groups);
            if (group < 0) {
                throw new InputException("`" + option + "` names " + Words.quote(name) + ", but there is no such group."
                        + Words.suggest(name.substring(dot + 1), groups));
            }
            return new Quantity(
                    whole.name() + "." + groups.get(group),
                    whole.kind(),
                    row -> whole.reader().applyAsDouble(row.groups().get(group)),
                    whole.ofPeople(),
                    row -> row.groups().get(group));
        }
        List<Quantity> all = all(course);
        List<String> known = all.stream().map(Quantity::name).toList();
        int index = Words.indexOf(name, known);
        if (index < 0) {
            throw new InputException("`" + option + "` names " + Words.quote(name) + ", which the model does not have."
                    + Words.suggest(name, known));
        }
        return all.get(index);
    }
}
