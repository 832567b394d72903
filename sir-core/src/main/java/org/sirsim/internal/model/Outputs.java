package org.sirsim.internal.model;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sirsim.disease.Disease;
import org.sirsim.disease.internal.Compartments;
import org.sirsim.disease.internal.DiseaseFormulas;
import org.sirsim.disease.internal.NamedValues;
import org.sirsim.formula.internal.Program;
import org.sirsim.formula.internal.Scope;
import org.sirsim.formula.internal.Stated;
import org.sirsim.groups.Groups;
import org.sirsim.internal.text.Words;
import org.sirsim.parameter.internal.KeyReader;

/**
 * What a run reports beyond its counts.
 *
 * @param derived the cell of each derived column, in order
 * @param rt whether a last column is Rt
 * @param capacities those that the scenario states
 * @param groups the groups that get rows of their own, which is all or none
 */
public record Outputs(
        DiseaseFormulas formulas,
        Map<String, Integer> derived,
        boolean rt,
        Optional<LocalDate> startDate,
        List<Plan.Capacity> capacities,
        List<String> groups,
        Optional<Reporting> reporting) {
    public static final String DATE = "date";
    public static final String GROUP = "group";

    static Outputs read(PlanInput input, DiseaseFormulas formulas, Plan plan, Optional<LocalDate> startDate) {
        KeyReader keys = input.keys();
        NamedValues values = input.values();
        Compartments compartments = plan.compartments();
        boolean reports = keys.isSet(Disease.REPORTING_DELAY);
        reports |= keys.isSet(Disease.REPORTING);
        if (reports && (plan.stride() > 1 || compartments.indexOf(Reporting.COLUMN) >= 0)) {
            throw keys.refuse(
                    keys.has(Disease.REPORTING) ? Disease.REPORTING : Disease.REPORTING_DELAY,
                    "the column reported needs a step of 1 day or less, and no compartment may be named reported");
        }
        boolean rt = keys.find(Model.RT).orElse(false);
        List<String> taken = new ArrayList<>(compartments.names());
        for (String name : compartments.names()) {
            if ((rt && name.equalsIgnoreCase(Model.RT.name()))
                    || (startDate.isPresent() && name.equalsIgnoreCase(DATE))) {
                throw keys.refuse(
                        name.equalsIgnoreCase(DATE) ? Model.START_DATE : Model.RT,
                        "its column would have the name of the compartment " + name);
            }
        }
        taken.add(reports ? Reporting.COLUMN : "day");
        taken.add(rt ? Model.RT.name() : "day");
        taken.add(startDate.isPresent() ? DATE : "day");
        Map<String, Integer> derived = new LinkedHashMap<>();
        for (Map.Entry<String, Stated> column : values.derived().entrySet()) {
            if (Words.indexOf(column.getKey(), taken) >= 0) {
                throw column.getValue().refuse("another column has that name. Letter case does not tell names apart");
            }
            derived.put(column.getKey(), cellOf(column.getValue(), formulas.scope()));
        }
        List<Plan.Capacity> capacities = new ArrayList<>();
        for (Map.Entry<String, Stated> limit :
                keys.entries(Model.CAPACITY, "capacity").entrySet()) {
            int compartment = compartments.indexOf(limit.getKey());
            if (compartment < 0) {
                throw limit.getValue()
                        .refuse("there is no such compartment." + Words.suggest(limit.getKey(), compartments.names()));
            }
            String name = compartments.names().get(compartment);
            capacities.add(new Plan.Capacity(
                    "places in " + name,
                    name,
                    values.constant(limit.getValue(), Disease.INFECTED, "a capacity cannot change with time")));
        }
        return new Outputs(
                formulas,
                derived,
                rt,
                startDate,
                List.copyOf(capacities),
                values.groups().isPresent() && keys.find(Groups.BY_GROUP).orElse(false)
                        ? values.groups().get().names()
                        : List.of(),
                reports ? Optional.of(new Reporting(keys, input.cache(), formulas)) : Optional.empty());
    }

    public Outputs of(DiseaseFormulas other) {
        return new Outputs(other, derived, rt, startDate, capacities, groups, reporting);
    }

    /** A column that differs by group is added up over the groups. */
    private static int cellOf(Stated column, Scope scope) {
        int cell = scope.compile(column);
        return scope.program().depends(cell, Program.GROUPS) ? scope.summedForEverybody(cell) : cell;
    }

    /** Returns the names of the columns that it adds after the counts. */
    public List<String> columns() {
        List<String> columns = new ArrayList<>(derived.keySet());
        if (reporting.isPresent()) {
            columns.add(Reporting.COLUMN);
        }
        if (rt) {
            columns.add(Model.RT.name());
        }
        return columns;
    }

    public int[] derivedCells() {
        return derived.isEmpty()
                ? new int[0]
                : derived.values().stream().mapToInt(Integer::intValue).toArray();
    }

    /** Returns the date of a row, for a run that has a start date. */
    public LocalDate dateOf(double day) {
        return startDate.orElseThrow().plusDays((long) Math.ceil(day));
    }

    /** Finds a group that a program named. */
    public int requireGroup(String name) {
        int index = Words.indexOf(name, groups);
        if (index < 0) {
            throw new IllegalArgumentException(
                    groups.isEmpty()
                            ? "Results by group need a scenario with groups and with by_group = true"
                            : "There is no group " + name + " among " + groups);
        }
        return index;
    }
}
