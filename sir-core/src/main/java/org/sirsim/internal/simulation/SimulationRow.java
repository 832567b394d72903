package org.sirsim.internal.simulation;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sirsim.disease.internal.Compartments;
import org.sirsim.internal.model.Engine;
import org.sirsim.internal.model.Outputs;
import org.sirsim.internal.model.Units;
import org.sirsim.internal.text.Numbers;
import org.sirsim.internal.text.Words;
import org.sirsim.scenario.Row;

/** A row. */
public final class SimulationRow implements Row {
    private final Compartments compartments;
    private final Outputs outputs;

    /** The values of the columns that the outputs add. */
    private final double[] added;

    /** The groups' own rows, or null if this is one of them. */
    private final @Nullable List<SimulationRow> groups;

    private final double day;
    private final double[] counts;
    private final Engine.Events events;
    private final double totalInfections;
    private final @Nullable SimulationRow reference;

    SimulationRow(
            Course course,
            double day,
            double[] counts,
            Engine.Events events,
            double totalInfections,
            double[] added,
            @Nullable SimulationRow reference,
            @Nullable List<SimulationRow> groups) {
        this.groups = groups;
        compartments = course.plan().compartments();
        outputs = course.outputs();
        this.added = added;
        this.day = day;
        this.counts = counts;
        this.events = events;
        this.totalInfections = totalInfections;
        this.reference = reference;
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

    @Override
    public SimulationRow group(String name) {
        return groups().get(outputs.requireGroup(name));
    }

    @Override
    public Optional<LocalDate> date() {
        return outputs.startDate().isEmpty() ? Optional.empty() : Optional.of(outputs.dateOf(day));
    }

    /** Returns its counts in some units. */
    public double[] shown(Units units) {
        return units.show(counts, population());
    }

    /** Adds up a set of compartments. */
    public double sum(long set) {
        return Compartments.sum(set, counts);
    }

    /** Returns the people whose peak the summary reports. */
    public double cases() {
        return sum(compartments.cases());
    }

    /** Returns those who left I by recovery or death since the previous row. */
    public double removals() {
        return events.removals();
    }

    /** Returns those who entered a compartment since the previous row. */
    public double arrivals(int compartment) {
        return events.arrivals(compartment);
    }

    /** Returns the same day in the reference run, if there is one. */
    public Optional<SimulationRow> reference() {
        return Optional.ofNullable(reference);
    }

    /** Returns the largest distance of a compartment from the reference, in people. */
    public double error() {
        double error = 0;
        for (int c = 0; reference != null && c < counts.length; c++) {
            error = Math.max(error, Math.abs(counts[c] - reference.counts[c]));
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
        return events.infections();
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

    boolean isOfAGroup() {
        return groups == null;
    }

    /** Returns those whom an infection can take. */
    public double susceptible() {
        return sum(compartments.susceptible());
    }
}
