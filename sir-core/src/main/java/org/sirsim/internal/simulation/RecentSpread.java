package org.sirsim.internal.simulation;

import java.util.Arrays;
import org.sirsim.disease.internal.CheckedDisease;
import org.sirsim.disease.internal.CheckedFlow;
import org.sirsim.disease.internal.Compartments;
import org.sirsim.internal.model.Engine;
import org.sirsim.internal.model.Rates;

/** Measures Rt from the rows: the last seven days' infections, over the ends of infectious time to be expected on them. */
final class RecentSpread {
    private static final int DAYS = 7;

    private final CheckedDisease disease;
    private final Rates rates;
    private final double[] infections = new double[DAYS];
    private final double[] endings = new double[DAYS];

    RecentSpread(CheckedDisease disease) {
        this.disease = disease;
        rates = new Rates(disease);
    }

    /** Notes a day, given the counts before it. */
    void add(Engine.Span day, double[] before, double infected) {
        rates.atStartOf(day, before);
        long infectious = disease.compartments().infectious();
        double ending = 0;
        for (CheckedFlow flow : disease.flows()) {
            if (!flow.isContact()
                    && Compartments.contains(infectious, flow.from())
                    && !Compartments.contains(infectious, flow.to())) {
                ending += rates.of(flow) * before[flow.from()];
            }
        }
        infections[day.day() % DAYS] = infected;
        endings[day.day() % DAYS] = ending;
    }

    /** Returns NaN if nobody was infectious. */
    double rt() {
        double ratio = Arrays.stream(infections).sum() / Arrays.stream(endings).sum();
        return Double.isFinite(ratio) ? ratio : Double.NaN;
    }
}
