package org.sirsim.intervention.internal;

import java.util.Optional;
import org.sirsim.InputException;
import org.sirsim.disease.internal.Compartments;
import org.sirsim.intervention.Intervention;
import org.sirsim.parameter.Parameter;
import org.sirsim.parameter.internal.KeyReader;
import org.sirsim.parameter.internal.Origin;
import org.sirsim.parameter.internal.ParameterKey;
import org.sirsim.parameter.internal.Settings;
import org.sirsim.text.internal.InvalidValue;
import org.sirsim.text.internal.Numbers;

/**
 * A checked intervention.
 *
 * @param resolved its keys in force, defaults included
 */
public record CheckedIntervention(
        Intervention.Type type,
        Action action,
        int from,
        int to,
        Optional<Condition> when,
        Optional<Condition> until,
        Settings resolved) {
    /** Checks an intervention against the population that it will act on. */
    public static CheckedIntervention read(InterventionBuilder builder, Compartments compartments, double population) {
        KeyReader keys = new KeyReader(InterventionBuilder.keysOf(builder.type()), builder.settings());
        Action action = switch (builder.type()) {
            case LOCKDOWN -> new Action.Lockdown(keys.get(Intervention.REDUCTION));
            case QUARANTINE -> new Action.Quarantine(keys.get(Intervention.RATE));
            case VACCINATION -> vaccination(keys, builder.origin(), population);
        };
        int from = keys.get(Intervention.FROM);
        int to = keys.find(Intervention.TO).orElse(ParameterKey.MOST_DAYS);
        if (to < Math.max(1, from)) {
            throw keys.refuse(
                    Intervention.TO, "the first active day is " + Math.max(1, from) + ", so it must be that or later");
        }
        Optional<Condition> when = condition(keys, Intervention.WHEN, compartments, population);
        Optional<Condition> until = condition(keys, Intervention.UNTIL, compartments, population);
        keys.refuseUnused();
        return new CheckedIntervention(builder.type(), action, Math.max(1, from), to, when, until, keys.resolved());
    }

    private static Action vaccination(KeyReader keys, Origin origin, double population) {
        keys.refuseBoth(Intervention.DOSES, Intervention.RATE);
        keys.refuseBoth(Intervention.DOSES, Intervention.SPEED);
        keys.refuseBoth(Intervention.RATE, Intervention.SPEED);
        double efficacy = keys.get(Intervention.EFFICACY);
        if (keys.has(Intervention.SPEED)) {
            double unvaccinable = keys.get(Intervention.UNVACCINABLE);
            if (unvaccinable >= population) {
                throw keys.refuse(
                        Intervention.UNVACCINABLE, "it must be less than the population, " + Numbers.full(population));
            }
            if (efficacy == 0) {
                throw keys.refuse(Intervention.EFFICACY, "a logistic campaign needs it above 0");
            }
            return new Action.Campaign(keys.get(Intervention.SPEED) / efficacy, efficacy * (population - unvaccinable));
        }
        if (keys.has(Intervention.DOSES)) {
            double doses = keys.get(Intervention.DOSES);
            if (population == 1 && doses > 1) {
                throw keys.refuse(
                        Intervention.DOSES,
                        "this population is counted in shares of 1. Give doses as a share too, or use rate");
            }
            return new Action.Doses(doses, efficacy);
        }
        if (!keys.has(Intervention.RATE)) {
            throw new InputException(
                    origin.say("a vaccination needs doses, rate or speed."), Intervention.DOSES.name());
        }
        double rate = keys.get(Intervention.RATE);
        if (rate > 1) {
            throw keys.refuse(Intervention.RATE, "a share of S a day must be from 0 to 1");
        }
        return new Action.Share(rate, efficacy);
    }

    private static Optional<Condition> condition(
            KeyReader keys, Parameter<String> key, Compartments compartments, double population) {
        try {
            return keys.find(key).map(text -> Condition.parse(text, compartments, population));
        } catch (InvalidValue invalid) {
            throw keys.refuse(key, invalid);
        }
    }

    /** Tells whether a day lies between {@code from} and {@code to}. */
    public boolean covers(int day) {
        return day >= from && day <= to;
    }
}
