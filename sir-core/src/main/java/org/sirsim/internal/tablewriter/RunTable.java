package org.sirsim.internal.tablewriter;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sirsim.internal.model.Outputs;
import org.sirsim.internal.model.Plan;
import org.sirsim.internal.model.Units;
import org.sirsim.internal.simulation.RowEstimates;
import org.sirsim.internal.simulation.SimulationRow;
import org.sirsim.internal.text.Numbers;
import org.sirsim.scenario.internal.CheckedScenario;

/** Turns the rows of one run into the cells of its table. */
public final class RunTable {
    public static final Column DATE = new Column(Outputs.DATE, 10, 0);

    private final Plan plan;
    private final int added;
    private final List<String> groups;
    private final boolean estimates;
    private final List<Column> columns = new ArrayList<>();

    public RunTable(CheckedScenario scenario, boolean estimates) {
        this.plan = scenario.plan();
        this.estimates = estimates;
        columns.add(dayColumn(scenario));
        Outputs outputs = scenario.course().outputs();
        added = outputs.columns().size();
        groups = outputs.groups();
        if (outputs.startDate().isPresent()) {
            columns.add(DATE);
        }
        if (!groups.isEmpty()) {
            columns.add(groupColumn(groups));
        }
        for (int c = 0; c < plan.compartments().size(); c++) {
            columns.add(Column.compartment(c, plan));
        }
        columns.add(Column.people("new_infections", plan, plan.units()));
        if (plan.reference().isPresent()) {
            columns.add(new Column("error", 12, Column.BRIEF));
        }
        if (estimates) {
            for (String name : List.of("beta_hat", "gamma_hat", "r0_hat")) {
                columns.add(new Column(name, 8, 4));
            }
        }
        for (String name : outputs.columns()) {
            columns.add(Column.brief(name));
        }
    }

    public static Column dayColumn(CheckedScenario scenario) {
        boolean whole = Numbers.isWhole(scenario.plan().stride());
        return new Column("day", Integer.toString(scenario.days()).length() + (whole ? 0 : 4), whole ? 0 : 3);
    }

    public List<Column> columns() {
        return Collections.unmodifiableList(columns);
    }

    public static Column groupColumn(List<String> groups) {
        return Column.fitting(Outputs.GROUP, groups);
    }

    /** Returns the table's lines for a row: one, or one for each group. */
    public List<List<Object>> lines(@Nullable SimulationRow previous, SimulationRow row) {
        List<List<Object>> lines = new ArrayList<>();
        for (int group = 0; group < groups.size(); group++) {
            List<Object> cells = cells(
                    previous == null ? null : previous.groups().get(group),
                    row.groups().get(group));
            cells.add(row.date().isPresent() ? 2 : 1, groups.get(group));
            lines.add(cells);
        }
        return groups.isEmpty() ? List.of(cells(previous, row)) : lines;
    }

    /** Returns the cells of a row, given the row before it, if any. */
    private List<Object> cells(@Nullable SimulationRow previous, SimulationRow row) {
        Units units = plan.units();
        double population = row.population();
        List<Object> cells = new ArrayList<>(columns.size());
        cells.add(row.day());
        if (row.date().isPresent()) {
            cells.add(row.date().get().toString());
        }
        for (double count : row.shown(units)) {
            cells.add(count);
        }
        // Whole people are rounded on the running total, so that the column adds up to the summary's figure.
        cells.add(
                units == Units.PEOPLE && previous != null
                        ? units.show(row.totalInfections(), population)
                                - units.show(previous.totalInfections(), population)
                        : units.show(row.newInfections(), population));
        if (plan.reference().isPresent()) {
            cells.add(units == Units.FRACTIONS ? row.error() / population : row.error());
        }
        if (estimates) {
            RowEstimates found = previous == null ? RowEstimates.NONE : RowEstimates.between(previous, row, plan);
            cells.addAll(List.of(found.beta(), found.gamma(), found.r0()));
        }
        for (int column = 0; column < added; column++) {
            cells.add(row.added(column));
        }
        return cells;
    }
}
