package org.sirsim.fit;

import org.sirsim.InputException;
import org.sirsim.disease.Disease;
import org.sirsim.equations.Equations;
import org.sirsim.intervention.Intervention;
import org.sirsim.parameter.internal.NumberType;
import org.sirsim.parameter.internal.Origin;
import org.sirsim.parameter.internal.ParameterKey;
import org.sirsim.scenario.internal.Address;
import org.sirsim.scenario.internal.CheckedScenario;
import org.sirsim.scenario.internal.ScenarioBuilder;

/**
 * A value to estimate. The search works on its logarithm, or on the log-odds of a share, so that it cannot leave its
 * range.
 *
 * @param most the largest value that it can take
 */
record EstimatedParameter(Address address, double guess, double most) {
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
        double stated = address.valueIn(scenario).orElse(0.0) instanceof Double value ? value : 0;
        double usual = key.name().equals(Equations.SUSCEPTIBLE.name())
                ? scenario.start(1).row().count(0)
                : key.unit().equals("days") ? 7 : most > 1e6 ? 1 : 0.1;
        return new EstimatedParameter(address, most == 1 && stated == 1 ? 0.9 : stated > 0 ? stated : usual, most);
    }

    String name() {
        return address.name();
    }

    void set(ScenarioBuilder builder, double value) {
        address.set(builder, value, ESTIMATED);
    }

    double toFree(double value) {
        return StrictMath.log(most == 1 ? value / (1 - value) : value);
    }

    double fromFree(double free) {
        double grown = StrictMath.exp(Math.max(-FARTHEST, Math.min(FARTHEST, free)));
        return most == 1 ? grown / (1 + grown) : Math.min(most, grown);
    }

    /** Returns how fast the value changes on the free scale. */
    double slope(double value) {
        return most == 1 ? value * (1 - value) : value;
    }
}
