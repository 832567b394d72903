package org.sirsim.internal.simulation;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sirsim.disease.internal.Compartments;
import org.sirsim.disease.internal.Role;
import org.sirsim.internal.model.Plan;
import org.sirsim.internal.model.Units;
import org.sirsim.intervention.ActiveDays;
import org.sirsim.scenario.Summary;

/** The summary of a run. */
public final class SimulationSummary implements Summary {
    static final String MAX_ERROR = "max_error";
    /** The name of a model's figure that is a number of people, and so follows the units. */
    public static final String PREDICTED_PEAK = "predicted_peak";

    private final Course course;
    private final Plan plan;
    private final Map<String, Object> closing;

    private final SimulationRow first;
    private final SimulationRow peak;
    private final SimulationRow last;
    private final Map<String, Object> own;
    private final List<ActiveDays> interventions;

    SimulationSummary(
            Course course,
            SimulationRow first,
            SimulationRow peak,
            SimulationRow last,
            Map<String, Object> own,
            Map<String, Object> closing,
            List<ActiveDays> interventions) {
        this.course = course;
        plan = course.plan();
        this.closing = closing;
        this.first = first;
        this.peak = peak;
        this.last = last;
        this.own = own;
        this.interventions = List.copyOf(interventions);
    }

    @Override
    public double population() {
        return first.isOfAGroup() ? first.population() : plan.population();
    }

    @Override
    public SimulationSummary group(String name) {
        return group(course.outputs().requireGroup(name));
    }

    public SimulationSummary group(int index) {
        return new SimulationSummary(
                course,
                first.groups().get(index),
                peak.groups().get(index),
                last.groups().get(index),
                Map.of(),
                Map.of(),
                interventions);
    }

    @Override
    public double peakDay() {
        return peak.day();
    }

    @Override
    public double peakInfected() {
        return peak.cases();
    }

    @Override
    public double totalInfections() {
        return last.totalInfections();
    }

    @Override
    public double attackRate() {
        double susceptible = first.sum(
                plan.compartments().susceptible() & ~plan.compartments().otherHosts());
        return susceptible > 0 ? last.totalOfPeople() / susceptible : 0;
    }

    @Override
    public List<ActiveDays> interventions() {
        return interventions;
    }

    @Override
    public Map<String, Double> figures() {
        Map<String, Double> numbers = new LinkedHashMap<>();
        in(Units.EXACT, false).forEach((name, value) -> {
            if (value instanceof Number number) {
                numbers.put(name, number.doubleValue());
            }
        });
        return Collections.unmodifiableMap(numbers);
    }

    /** Returns the figures as tables show them, in the scenario's units. */
    public Map<String, Object> shown() {
        return in(plan.units(), false);
    }

    /** Returns the same with the days of the interventions, if there are any. */
    public Map<String, Object> shownWithInterventions() {
        return in(plan.units(), !interventions.isEmpty());
    }

    private Map<String, Object> in(Units units, boolean withInterventions) {
        Map<String, Object> figures = new LinkedHashMap<>();
        figures.put("population", population());
        figures.put("peak_day", peakDay());
        figures.put("peak_infected", Compartments.sum(plan.compartments().cases(), peak.shown(units)));
        figures.put("total_infections", units.show(totalInfections(), population()));
        if (course.hasAttackRate()) {
            figures.put("attack_rate", attackRate());
        }
        long dead = plan.compartments().setOf(Role.DEAD);
        if (dead != 0) {
            figures.put("deaths", Compartments.sum(dead, last.shown(units)));
        }
        figures.putAll(own);

        if (own.get(MAX_ERROR) instanceof Double people && units == Units.FRACTIONS) {
            figures.put(MAX_ERROR, units.show(people, population()));
        }
        if (withInterventions) {
            figures.put("interventions", interventions);
        }
        if (course.outputs().formulas().isOpen() || (last.isOfAGroup() && course.movesBetweenGroups())) {
            figures.put("final_population", units.show(last.population(), population()));
        }
        figures.putAll(closing);
        if (figures.get(PREDICTED_PEAK) instanceof Double people) {
            figures.put(PREDICTED_PEAK, units.show(people, population()));
        }
        return figures;
    }

    @Override
    public String toString() {
        return figures().toString();
    }

    /** Returns one group's figures as tables show them. */
    public Map<String, Object> shownFor(String group) {
        return group(group).shown();
    }

    /** Returns the people in D on the last row, or NaN if there is no D. */
    public double deaths() {
        return plan.compartments().has(Role.DEAD) ? last.sum(plan.compartments().setOf(Role.DEAD)) : Double.NaN;
    }
}
