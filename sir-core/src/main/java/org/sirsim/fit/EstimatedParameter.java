package org.sirsim.fit;

import org.sirsim.InputException;
import org.sirsim.disease.Disease;
import org.sirsim.equations.Equations;
import org.sirsim.formula.internal.Formula;
import org.sirsim.intervention.Intervention;
import org.sirsim.parameter.internal.NumberType;
import org.sirsim.parameter.internal.Origin;
import org.sirsim.parameter.internal.ParameterKey;
import org.sirsim.scenario.internal.Address;
import org.sirsim.scenario.internal.CheckedScenario;
import org.sirsim.scenario.internal.ScenarioBuilder;
import org.sirsim.text.internal.Words;

/**
 * A value to estimate. The search works on its logarithm, or on the log-odds of a share, so that it cannot leave its
 * range. A value that can be negative is searched as it is.
 *
 * @param most the largest value that it can take
 * @param unit the size of a step of 1 on the free scale if that is linear, and otherwise 0
 */
record EstimatedParameter(Address address, double guess, double most, double unit) {
    private static final Origin ESTIMATED = Origin.at("`estimate`");
    /** How far the search may go on the free scale, beyond which a value is as good as on its bound. */
    private static final double FARTHEST = 40;

    static EstimatedParameter find(String name, CheckedScenario scenario) {
        Address address = Address.find(name, scenario.toBuilder(), ESTIMATED);
        ParameterKey<?> key = address.key();
        boolean continuous = (key.type() instanceof NumberType<?> number && !number.isWhole())
                || key.name().equals(Disease.INFECTIOUS_DAYS.name());
        if (!continuous || address.name().equals(Equations.STEP.name())) {
            throw new InputException(ESTIMATED.say(address.name()
                    + " cannot be estimated. Choose a rate, a share, a starting count or an intervention's strength."));
        }
        boolean vaccinationRate =
                address.name().startsWith("vaccination.") && key.name().equals(Intervention.RATE.name());
        double most = vaccinationRate
                ? 1
                : key.type() instanceof NumberType<?> number ? number.most() : ParameterKey.MOST_DAYS;
        Object written = address.valueIn(scenario).orElse(0.0);
        if (written instanceof Formula) {
            throw new InputException(ESTIMATED.say(address.name() + " is the formula " + Words.quote(written.toString())
                    + ". Estimate the parameters in it, or give it a number as a first guess."));
        }
        double stated = written instanceof Double value ? value : 0;
        if (stated < 0 || key.name().equals(Disease.SEASON_PEAK.name())) {
            return new EstimatedParameter(
                    address,
                    stated,
                    most,
                    key.name().equals(Disease.SEASON_PEAK.name()) ? 365 / (2 * Math.PI) : -stated);
        }
        boolean named = key.type() instanceof NumberType<?> number && number.least() < 0;
        double usual = key.name().equals(Equations.SUSCEPTIBLE.name())
                ? scenario.start(1).row().count(0)
                : key.unit().equals("days")
                        ? 7
                        : key.name().equals(Disease.R0.name()) ? 2 : most > 1e6 && !named ? 1 : 0.1;
        return new EstimatedParameter(
                address,
                most == 1 && stated == 1 ? 0.9 : stated > 0 ? stated : usual,
                named ? Math.max(1e6, 1e6 * stated) : most,
                0);
    }

    String name() {
        return address.name();
    }

    void set(ScenarioBuilder builder, double value) {
        address.set(builder, value, ESTIMATED);
    }

    double toFree(double value) {
        return unit > 0 ? value / unit : StrictMath.log(most == 1 ? value / (1 - value) : value);
    }

    double fromFree(double free) {
        if (unit > 0) {
            return free * unit;
        }
        double grown = StrictMath.exp(Math.max(-FARTHEST, Math.min(FARTHEST, free)));
        return most == 1 ? grown / (1 + grown) : Math.min(most, grown);
    }

    /** Returns how fast the value changes on the free scale. */
    double slope(double value) {
        return unit > 0 ? unit : most == 1 ? value * (1 - value) : value;
    }

double least() { return unit > 0 ? -most : 0; }
}
