package org.sirsim.internal.simulation;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sirsim.disease.internal.Compartments;
import org.sirsim.disease.internal.Ledger;
import org.sirsim.internal.model.Outputs;
import org.sirsim.internal.model.Units;
import org.sirsim.internal.text.Numbers;
import org.sirsim.internal.text.Words;
import org.sirsim.scenario.Row;

/** A row. A simulation keeps one that it writes over each day, and hands out copies only when they are asked for. */
public final class SimulationRow implements Row {
    private final Compartments compartments;
    private final long cases;
    private final Outputs outputs;

    /** The values of the columns that the outputs add. */
    private final double[] added;

    /** The groups' own rows, or null if this is one of them. */
    private final @Nullable List<SimulationRow> groups;

    private final double[] counts;
    private final Ledger moved;
    private final @Nullable SimulationRow reference;
    private double day;
    private double totalInfections;
    private double totalOfPeople;

    /** Makes a row to be written over, which shows the entries of a ledger and is measured against a reference. */
    static SimulationRow blank(Course course, Ledger moved, @Nullable SimulationRow reference) {
        List<SimulationRow> groups = new ArrayList<>();
        for (int g = 0; g < course.groupsFollowed(); g++) {
            groups.add(new SimulationRow(
                    course,
                    moved.group(g),
                    reference == null ? null : reference.groups().get(g),
                    null));
        }
        return new SimulationRow(course, moved, reference, groups);
    }

    private SimulationRow(
            Course course, Ledger moved, @Nullable SimulationRow reference, @Nullable List<SimulationRow> groups) {
        compartments = course.plan().compartments();
        cases = compartments.cases();
        outputs = course.outputs();
        added = new double[outputs.columns().size()];
        counts = new double[compartments.size()];
        this.moved = moved;
        this.reference = reference;
        this.groups = groups;
    }

    /** Copies a row, for keeping. */
    SimulationRow(SimulationRow row) {
        compartments = row.compartments;
        cases = row.cases;
        outputs = row.outputs;
        added = row.added.length == 0 ? row.added : row.added.clone();
        counts = row.counts.clone();
        moved = row.moved.totals();
        reference = row.reference == null ? null : new SimulationRow(row.reference);
        groups = row.groups == null
                ? null
                : outputs.groups().isEmpty()
                        ? List.of()
                        : row.groups.stream().map(SimulationRow::new).toList();
        day = row.day;
        totalInfections = row.totalInfections;
        totalOfPeople = row.totalOfPeople;
    }

    /** Writes another day over it. Its ledger has that day's entries. */
    void update(double newDay, double[] newCounts) {
        day = newDay;
        System.arraycopy(newCounts, 0, counts, 0, counts.length);
        totalInfections += moved.infections();
        totalOfPeople += moved.infectionsOfPeople();
    }

    /** Takes another row's day and counts, if that has more cases. So does each group, for itself. */
    void keepHigher(SimulationRow row) {
        if (row.day == 0 || row.cases() > cases()) {
            update(row.day, row.counts);
        }
        for (int g = 0; g < groups().size(); g++) {
            groups().get(g).keepHigher(row.groups().get(g));
        }
    }

    /** Takes all that another run's row holds, its ledger and its groups' rows included. */
    void takeStateOf(SimulationRow other) {
        day = other.day;
        totalInfections = other.totalInfections;
        totalOfPeople = other.totalOfPeople;
        System.arraycopy(other.counts, 0, counts, 0, counts.length);
        System.arraycopy(other.added, 0, added, 0, added.length);
        moved.takeStateOf(other.moved);
        for (int g = 0; g < groups().size(); g++) {
            groups().get(g).takeStateOf(other.groups().get(g));
        }
    }

    void setAdded(int column, double value) {
        added[column] = value;
    }

    /** Returns its own array of counts. */
    double[] people() {
        return counts;
    }

    Ledger moved() {
        return moved;
    }

    public double count(int compartment) {
        return counts[compartment];
    }

    public double[] counts() {
        return counts.clone();
    }

    /** Returns one of the {@linkplain Outputs#columns added columns}. */
    public double added(int column) {
        return added[column];
    }

    @Override
    public double population() {
        return groups == null
                ? outputs.formulas().sizeOf(counts)
                : outputs.formulas().population(counts);
    }

    /** Returns each group's row, if the run reports by group. */
    public List<SimulationRow> groups() {
        return groups == null ? List.of() : groups;
    }

    /** Returns this row for 0, and after that each group's. */
    SimulationRow part(int part) {
        return part == 0 ? this : groups().get(part - 1);
    }

    @Override
    public SimulationRow group(String name) {
        return groups().get(outputs.requireGroup(name));
    }

    @Override
    public Optional<LocalDate> date() {
        return outputs.startDate().isEmpty() ? Optional.empty() : Optional.of(outputs.dateOf(day));
    }

    /** Returns its counts in some units. What is not people is shown as it is. */
    public double[] shown(Units units) {
        double[] shown = units.show(compartments.peopleAmong(counts), population());
        for (int c = 0; c < shown.length; c++) {
            shown[c] = compartments.holdsPeople(c) ? shown[c] : counts[c];
        }
        return shown;
    }

    /** Adds up a set of compartments. */
    public double sum(long set) {
        return Compartments.sum(set, counts);
    }

    /** Returns the people whose peak the summary reports. */
    public double cases() {
        return sum(cases);
    }

    /** Returns those who left I by recovery or death since the previous row. */
    public double removals() {
        return moved.removals();
    }

    /** Returns those who entered a compartment since the previous row. */
    public double arrivals(int compartment) {
        return moved.arrivals(compartment);
    }

    /** Returns the same day in the reference run, if there is one. */
    public Optional<SimulationRow> reference() {
        return Optional.ofNullable(reference);
    }

    /** Returns the largest distance of a compartment from the reference, in people. */
    public double error() {
        double error = 0;
        for (int c = 0; reference != null && c < counts.length; c++) {
            if (compartments.holdsPeople(c)) {
                error = Math.max(error, Math.abs(counts[c] - reference.counts[c]));
            }
        }
        return error;
    }

    @Override
    public double day() {
        return day;
    }

    @Override
    public double get(String compartment) {
        int column = compartments.indexOf(compartment) >= 0 ? -1 : Words.indexOf(compartment, outputs.columns());
        return column >= 0 ? added[column] : counts[compartments.require(compartment)];
    }

    @Override
    public double newInfections() {
        return moved.infections();
    }

    @Override
    public double totalInfections() {
        return totalInfections;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SimulationRow row
                && day == row.day
                && Arrays.equals(counts, row.counts)
                && compartments.names().equals(row.compartments.names())
                && newInfections() == row.newInfections();
    }

    @Override
    public int hashCode() {
        return 31 * Double.hashCode(day) + Arrays.hashCode(counts);
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder("day " + Numbers.full(day) + ":");
        for (int c = 0; c < counts.length; c++) {
            text.append(' ').append(compartments.names().get(c)).append('=').append(Numbers.brief(counts[c]));
        }
        return text.toString();
    }

    /** Returns the infections since row 0, without those of other hosts. */
    double totalOfPeople() {
        return totalOfPeople;
    }

    boolean isOfAGroup() {
        return groups == null;
    }

    /** Returns those whom an infection can take. */
    public double susceptible() {
        return sum(compartments.susceptible());
    }
}
