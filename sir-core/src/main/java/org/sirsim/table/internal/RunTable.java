package org.sirsim.table.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sirsim.scenario.internal.Census;
import org.sirsim.scenario.internal.Estimates;
import org.sirsim.scenario.internal.Plan;
import org.sirsim.scenario.internal.Setup;
import org.sirsim.scenario.internal.Units;
import org.sirsim.text.internal.Numbers;

/** Turns the rows of one run into the cells of its table. */
public final class RunTable {
    private final Plan plan;
    private final boolean estimates;
    private final List<Column> columns = new ArrayList<>();

    public RunTable(Setup setup, boolean estimates) {
        this.plan = setup.plan();
        this.estimates = estimates;
        columns.add(dayColumn(setup));
        for (String name : setup.compartments()) {
            columns.add(Column.people(name, plan, plan.units()));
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
    }

    public static Column dayColumn(Setup setup) {
        boolean whole = Numbers.isWhole(setup.plan().stride());
        return new Column("day", Integer.toString(setup.days()).length() + (whole ? 0 : 4), whole ? 0 : 3);
    }

    public List<Column> columns() {
        return Collections.unmodifiableList(columns);
    }

    /** Returns the cells of a row, given the row before it, if any. */
    public List<Object> cells(@Nullable Census previous, Census row) {
        Units units = plan.units();
        double population = plan.population();
        List<Object> cells = new ArrayList<>(columns.size());
        cells.add(row.day());
        for (double count : units.show(row.counts(), population)) {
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
            Estimates found = previous == null ? Estimates.NONE : Estimates.between(previous, row, plan);
            cells.addAll(List.of(found.beta(), found.gamma(), found.r0()));
        }
        return cells;
    }
}
