package org.sirsim.internal.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.hipparchus.distribution.continuous.GammaDistribution;
import org.sirsim.disease.Disease;
import org.sirsim.disease.internal.DiseaseFormulas;
import org.sirsim.disease.internal.NamedValues;
import org.sirsim.formula.internal.Program;
import org.sirsim.formula.internal.Stated;
import org.sirsim.intervention.internal.Strength;
import org.sirsim.parameter.internal.KeyReader;
import org.sirsim.parameter.internal.ParameterKey;

/** How infections become reports: a share of them, each after a delay. */
public final class Reporting {
    public static final String COLUMN = "reported";

    private static final double LEFT_OUT = 1e-13;

    /** The share that is reported, or 1 if that is a formula. */
    private final double share;

    private final double[] delays;

    private final Optional<Strength> formula;

    Reporting(KeyReader keys, Cache cache, DiseaseFormulas formulas) {
        Stated stated = keys.formula(Disease.REPORTING);
        formula = stated.formula().isNumber() ? Optional.empty() : Optional.of(compile(stated, formulas));
        share = formula.isEmpty() ? stated.formula().number() : 1;
        double mean = keys.find(Disease.REPORTING_DELAY).orElse(0.0);
        double sd = keys.has(Disease.REPORTING_DELAY)
                ? keys.find(Disease.REPORTING_DELAY_SD).orElse(mean / 2)
                : 0;
        delays = mean < 1e-6
                ? new double[] {1}
                : cache.get("delays", List.of(mean, sd), double[].class, () -> gammaDelays(mean, sd));
    }

    private static Strength compile(Stated share, DiseaseFormulas formulas) {
        Program program = formulas.program();
        int cell = formulas.scope().compile(share);
        if (program.depends(cell, Program.EVENTS | Program.RT)) {
            throw share.refuse(
                    "the share reported cannot depend on rt or on the day's events, such as new_infections. It may use t, a table or the compartments");
        }
        if (program.isConstant(cell)) {
            NamedValues.inRange(share, program.start(cell), Disease.REPORTING);
        }
        if (formulas.groups().isPresent()) {
            program.weighEventsByGroup();
        }
        return new Strength(
                share,
                cell,
                ParameterKey.of(Disease.REPORTING),
                formulas.groups().isPresent());
    }

    /** Returns the share if it is a formula or a list, which is then worked out on the day of each report. */
    public Optional<Strength> formula() {
        return formula;
    }

    /** Returns the share, or 1 if it is a {@link #formula}. */
    public double share() {
        return share;
    }

    /** Returns the chance of a delay of 0, 1, 2… days. The array is shared, and is only to be read. */
    public double[] delays() {
        return delays;
    }

    private static double[] gammaDelays(double mean, double sd) {
        GammaDistribution delay = new GammaDistribution(mean * mean / (sd * sd), sd * sd / mean);
        DoubleStream.Builder days = DoubleStream.builder();
        double before = 0;
        for (int k = 0; before < 1 - LEFT_OUT && k <= ParameterKey.MOST_DAYS; k++) {
            double by = delay.cumulativeProbability(k + 0.5);
            days.add(by - before);
            before = by;
        }
        return days.build().toArray();
    }

    /** Returns a day's reports before any {@link #formula}, given the infections of that day and of those before it. */
    public double of(double[] recent) {
        double reported = 0;
        for (int k = 0; k < delays.length; k++) {
            reported += share * delays[k] * recent[k];
        }
        return reported;
    }
}
