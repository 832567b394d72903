package org.sirsim.internal.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sirsim.disease.Disease;
import org.sirsim.disease.internal.CheckedDisease;
import org.sirsim.disease.internal.CheckedFlow;
import org.sirsim.disease.internal.Compartments;
import org.sirsim.formula.internal.Formula;
import org.sirsim.intervention.internal.CheckedIntervention;
import org.sirsim.parameter.internal.NumberType;
import org.sirsim.parameter.internal.ParameterKey;

/** What a model makes of a scenario's keys: immutable, and able to start any number of runs. */
public interface Plan {
    Compartments compartments();

    double population();

    /** Starts an engine at row 0. */
    Engine start(Engine.Context context);

    /** Returns the bytes that one run takes. */
    default double bytes() {
        return 0;
    }

    /** Returns the days from one row to the next. */
    default double stride() {
        return 1;
    }

    /** Tells whether its counts are shares of a population rather than people. */
    default boolean countsShares() {
        return population() <= 1;
    }

    /** Tells whether its starting counts must be whole. */
    default boolean needsWholePeople() {
        return true;
    }

    /** Tells whether a key takes only whole numbers: always, or because it counts people and those must be whole. */
    default boolean takesWholeNumbers(ParameterKey<?> key) {
        return (key.type() instanceof NumberType<?> number && number.isWhole())
                || (key.unit().equals(Disease.INFECTED.unit()) && needsWholePeople());
    }

    /** Returns how tables show its numbers. */
    default Units units() {
        return Units.PEOPLE;
    }

    /** Returns the amount of infection below which nobody is infected. */
    default double negligible() {
        return 0.5;
    }

    /** Tells whether nobody is infected. */
    default boolean isOver(double[] counts) {
        return Compartments.sum(compartments().infected(), counts) < negligible();
    }

    /** Returns the day of a row, rounded so that ten steps of 1.1 end on day 11 and not just after it. */
    default double dayOfRow(int row, int days) {
        return stride() == 1 ? Math.min(days, row) : Math.min(days, Math.rint(row * stride() * 1e9) / 1e9);
    }

    /** Returns the same plan for its disease with other rates, if nothing else in it rests on those. */
    default Optional<Plan> withRates(CheckedDisease disease) {
        return Optional.empty();
    }

    /** Returns the plan, completed with what it needs to know of the interventions once they are checked. */
    default Plan under(List<CheckedIntervention> interventions) {
        return this;
    }

    /** Tells whether it follows people one by one, so that a flow has a chance for each of them and not an amount. */
    default boolean hasIndividuals() {
        return true;
    }

    /** Returns the people a day who take one of the disease's flows. For individuals it is the chance, for each contact if it has any. */
    default Formula lawOf(CheckedFlow flow) {
        return flow.rate().inForce().text();
    }

    /** Returns what the names that it brings into those laws stand for. */
    default Map<String, Formula> glossary() {
        return Map.of();
    }

    /** Returns a more accurate plan to run alongside and measure the error against. */
    default Optional<Plan> reference() {
        return Optional.empty();
    }

    /** Returns a limit for charts to draw, such as a hospital's beds. */
    default Optional<Capacity> capacity() {
        return Optional.empty();
    }

    /** A limit on the people in one compartment. */
    record Capacity(String name, String compartment, double people) {}
}
