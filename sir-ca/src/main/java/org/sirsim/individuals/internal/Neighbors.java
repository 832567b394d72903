package org.sirsim.individuals.internal;

import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.sirsim.disease.InfectiousDays;
import org.sirsim.disease.internal.CheckedDisease;
import org.sirsim.disease.internal.Pace;
import org.sirsim.disease.internal.Space;

/**
 * A grid or a network, as a space for a disease.
 *
 * @param contacts adds a function of a contact's weight up over one person's contacts, on average
 */
public record Neighbors(double population, ToDoubleFunction<DoubleUnaryOperator> contacts) implements Space {
    /** Returns the space in which people have so many contacts of weight 1, on average. */
    public static Neighbors of(double population, double each) {
        return new Neighbors(population, ofWeight -> each * ofWeight.applyAsDouble(1));
    }

    @Override
    public Pace pace() {
        return Pace.INDIVIDUAL;
    }

    /** Returns how many a first case would infect if nobody else did. */
    @Override
    public double r0(CheckedDisease disease, double beta) {
        return contacts.applyAsDouble(weight -> transmissibility(disease, beta, weight));
    }

    /** Returns T, the chance that a case infects one contact of some weight in the course of the illness. */
    public static double transmissibility(CheckedDisease disease, double beta, double weight) {
        return disease.staysLatent() ? 0 : passedOn(disease, DailyChances.fromContacts(beta, weight));
    }

    /** Returns the chance of infecting one contact in the course of the illness, from the chance on each day. */
    private static double passedOn(CheckedDisease disease, double daily) {
        if (daily == 0 || daily == 1) {
            return daily;
        }
        if (disease.clock().isEmpty()) {
            return daily / (daily + disease.gamma() - daily * disease.gamma());
        }
        InfectiousDays range = disease.clock().get();
        double sum = 0;
        for (int days = range.shortest(); days <= range.longest(); days++) {
            sum += DailyChances.fromContacts(daily, days);
        }
        return sum / (range.longest() - range.shortest() + 1);
    }
}
