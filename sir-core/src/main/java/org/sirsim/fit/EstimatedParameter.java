package org.sirsim.fit;

import java.util.List;
import org.sirsim.InputException;
import org.sirsim.disease.Disease;
import org.sirsim.equations.Equations;
import org.sirsim.formula.internal.Formula;
import org.sirsim.internal.text.Numbers;
import org.sirsim.internal.text.Words;
import org.sirsim.intervention.Intervention;
import org.sirsim.intervention.internal.Timing;
import org.sirsim.parameter.internal.NumberType;
import org.sirsim.parameter.internal.Origin;
import org.sirsim.parameter.internal.ParameterKey;
import org.sirsim.parameter.internal.Plain;
import org.sirsim.scenario.internal.Address;
import org.sirsim.scenario.internal.CheckedScenario;
import org.sirsim.scenario.internal.TableEntry;

/**
 * A value to estimate. The search works on its logarithm, or on the log-odds of a share, so that it cannot leave its
 * range. A value that can be negative is searched as it is.
 *
 * @param most the largest value that it can take
 * @param unit the size of a step of 1 on the free scale if that is linear, and otherwise 0
 * @param isDay whether it gives an intervention's day, which a scenario takes only as a whole number
 */
record EstimatedParameter(Address address, double guess, double most, double unit, boolean isDay) {
    static final Origin ESTIMATED = Origin.at("`estimate`");
    /** How far the search may go on the free scale, beyond which a value is as good as on its bound. */
    static final double FARTHEST = 40;

    EstimatedParameter(Address address, double guess, double most, double unit) {
        this(address, guess, most, unit, isDay(address));
    }

    /** {@code mayBeNegative} says that a prior reaches below 0. */
    static EstimatedParameter find(String name, CheckedScenario scenario, boolean mayBeNegative, Origin origin) {
        Address address = Address.find(name, scenario.toBuilder(), origin);
        ParameterKey<?> key = address.key();
        if (isDay(address)) {
            Timing timing = scenario.checkedInterventions()
                    .get(((Address.OfIntervention) address).index())
                    .timing();
            return new EstimatedParameter(
                    address,
                    key.equals(Intervention.FROM) ? timing.from() : Math.min(timing.to(), scenario.days()),
                    ParameterKey.MOST_DAYS,
                    4);
        }
        boolean continuous = (key.type() instanceof NumberType<?> number && !number.isWhole())
                || key.name().equals(Disease.INFECTIOUS_DAYS.name());
        if (!continuous || address.name().equals(Equations.STEP.name())) {
            throw new InputException(
                    origin.say(
                            address.name()
                                    + " cannot be estimated. Choose a rate, a share, a starting count, or an intervention's strength or day."));
        }
        boolean vaccinationRate =
                address.name().startsWith("vaccination.") && key.name().equals(Intervention.RATE.name());
        double most = vaccinationRate
                ? 1
                : key.type() instanceof NumberType<?> number ? number.most() : ParameterKey.MOST_DAYS;
        Object written = address.valueIn(scenario).orElse(0.0);
        if (written instanceof Formula || written instanceof List<?>) {
            throw new InputException(
                    origin.say(address.name() + " is " + Words.quote(Plain.text(written)) + ". Estimate "
                            + (written instanceof Formula
                                    ? "the parameters in it"
                                    : "one group's value, as " + address.name() + ".GROUP")
                            + ", or give it a number as a first guess."));
        }
        double stated = written instanceof Double value ? value : 0;
        if (address instanceof TableEntry && Numbers.isWhole(stated) && givesADay(key.name(), scenario)) {
            return new EstimatedParameter(address, stated, ParameterKey.MOST_DAYS, 4, true);
        }
        boolean named = key.type() instanceof NumberType<?> number && number.least() < 0;
        if (key.name().equals(Disease.SEASON_PEAK.name())) {
            return new EstimatedParameter(address, stated, most, 365 / (2 * Math.PI));
        }
        if (stated < 0 || (named && mayBeNegative)) {
            return new EstimatedParameter(address, stated, most, stated == 0 ? 1 : Math.abs(stated));
        }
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

    private static boolean isDay(Address address) {
        return address.key().equals(Intervention.FROM) || address.key().equals(Intervention.TO);
    }

    /** Tells whether a parameter stands in a formula for an intervention's days, as in from = "start + 14". */
    private static boolean givesADay(String parameter, CheckedScenario scenario) {
        return scenario.checkedInterventions().stream()
                .flatMap(intervention -> intervention.resolved().all().stream())
                .anyMatch(setting -> setting.known().orElse(null) instanceof Integer
                        && setting.plain() instanceof Formula formula
                        && formula.uses(parameter));
    }

    String name() {
        return address.name();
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

    double least() {
        return isDay() ? 0.5 : unit > 0 ? -most : 0;
    }
}
