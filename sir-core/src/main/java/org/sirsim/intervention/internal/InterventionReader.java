package org.sirsim.intervention.internal;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.sirsim.InputException;
import org.sirsim.disease.internal.CheckedDisease;
import org.sirsim.disease.internal.CheckedFlow;
import org.sirsim.disease.internal.NamedValues;
import org.sirsim.disease.internal.Space;
import org.sirsim.formula.internal.Stated;
import org.sirsim.groups.internal.CheckedGroups;
import org.sirsim.internal.text.InvalidValue;
import org.sirsim.internal.text.Numbers;
import org.sirsim.internal.text.Words;
import org.sirsim.intervention.Intervention;
import org.sirsim.parameter.Parameter;
import org.sirsim.parameter.internal.KeyReader;
import org.sirsim.parameter.internal.ParameterKey;

/** Checks one intervention against the disease that it will act on. */
public final class InterventionReader {
    /**
     * What an intervention can refer to.
     *
     * @param mobility the model's key of that name, if it has one
     */
    public record Context(
            CheckedDisease disease,
            Space space,
            NamedValues values,
            Optional<LocalDate> startDate,
            Optional<ParameterKey<?>> mobility) {}

    private final InterventionBuilder builder;
    private final Context context;
    private final KeyReader keys;
    private final CheckedDisease disease;
    private final double population;
    private final Aim aim;
    private final List<Strength> strengths = new ArrayList<>();

    public InterventionReader(InterventionBuilder builder, Context context) {
        this.builder = builder;
        this.context = context;
        disease = context.disease();
        keys = new KeyReader(InterventionBuilder.keysOf(builder.type()), builder.settings());
        Optional<CheckedGroups> groups = context.values().groups();
        aim = groups.isPresent() ? Aim.read(keys, groups.get()) : Aim.EVERYBODY;
        population = context.space().population();
    }

    /** Reads the intervention that is at this place in the scenario's list. */
    public CheckedIntervention read(int index) {
        Function<Strength.Reader, Action> recipe = switch (builder.type()) {
            case LOCKDOWN -> {
                Strength reduction = strength(Intervention.REDUCTION);
                yield today -> new Action.Lockdown(today.of(reduction));
            }
            case QUARANTINE -> {
                Strength rate = strength(Intervention.RATE);
                yield today -> new Action.Quarantine(today.of(rate));
            }
            case VACCINATION -> vaccination();
            case CHANGE -> change();
            case TRANSFER -> transfer(index);
        };
        Timing timing = Timing.read(keys, disease, context.startDate());
        keys.refuseUnused();
        return new CheckedIntervention(
                builder.type(),
                timing,
                List.copyOf(strengths),
                aim.isEverybody() || builder.type() == Intervention.Type.TRANSFER
                        ? recipe
                        : recipe.andThen(action -> new Action.Aimed(action, aim)),
                aim,
                recipe.apply(strength -> isConstant(strength) ? start(strength) : 0),
                keys.resolved());
    }

    private Strength strength(Parameter<Double> key) {
        return strength(key, key);
    }

    private Strength strength(Parameter<Double> key, Parameter<Double> range) {
        Stated stated = keys.formula(key);
        Strength strength =
                new Strength(stated, disease.formulas().scope().compileForTotals(stated), ParameterKey.of(range));
        if (isConstant(strength)) {
            NamedValues.inRange(stated, start(strength), range);
        }
        strengths.add(strength);
        return strength;
    }

    private boolean isConstant(Strength strength) {
        return disease.formulas().program().isConstant(strength.cell());
    }

    private double start(Strength strength) {
        return disease.formulas().program().start(strength.cell());
    }

    private void require(String what, Parameter<?>... all) {
        for (Parameter<?> key : all) {
            if (!keys.has(key)) {
                throw new InputException(
                        builder.origin().say("a " + Words.of(builder.type()) + " needs " + what + "."), key.name());
            }
        }
    }

    private Function<Strength.Reader, Action> vaccination() {
        keys.refuseBoth(Intervention.DOSES, Intervention.RATE);
        keys.refuseBoth(Intervention.DOSES, Intervention.SPEED);
        keys.refuseBoth(Intervention.RATE, Intervention.SPEED);
        Strength efficacy = strength(Intervention.EFFICACY);
        if (keys.has(Intervention.SPEED)) {
            return campaign(efficacy);
        }
        if (!keys.has(Intervention.RATE)) {
            require("doses, rate or speed", Intervention.DOSES);
            Strength doses = people(Intervention.DOSES, Intervention.RATE);
            return today -> new Action.Doses(today.of(doses), today.of(efficacy));
        }
        if (keys.peek(Intervention.RATE).orElseThrow().plain() instanceof Double stated && stated > 1) {
            throw keys.refuse(Intervention.RATE, "a share of S a day must be from 0 to 1");
        }
        Strength rate = strength(Intervention.RATE, Intervention.SHARE);
        return today -> new Action.Share(today.of(rate), today.of(efficacy));
    }

    private Strength people(Parameter<Double> key, Parameter<Double> instead) {
        Strength people = strength(key);
        if (population == 1 && isConstant(people) && start(people) > 1) {
            throw keys.refuse(
                    key,
                    "this population is counted in shares of 1. Give " + key.name() + " as a share too, or use "
                            + instead.name());
        }
        return people;
    }

    private Function<Strength.Reader, Action> campaign(Strength efficacy) {
        double reach = aim.groups().isEmpty()
                ? population
                : aim.groups().stream()
                        .sorted()
                        .mapToDouble(context.values().groups().orElseThrow().sizes()::get)
                        .sum();
        Strength unvaccinable = strength(Intervention.UNVACCINABLE);
        if (isConstant(unvaccinable) && start(unvaccinable) >= reach) {
            throw keys.refuse(Intervention.UNVACCINABLE, "it must be less than the population, " + Numbers.full(reach));
        }
        if (isConstant(efficacy) && start(efficacy) == 0) {
            throw keys.refuse(Intervention.EFFICACY, "a logistic campaign needs it above 0");
        }
        Strength speed = strength(Intervention.SPEED);
        return today -> {
            double ceiling = today.of(efficacy) * (reach - today.of(unvaccinable));
            return ceiling > 0
                    ? new Action.Campaign(today.of(speed) / today.of(efficacy), ceiling)
                    : new Action.Campaign(0, population);
        };
    }

    private Function<Strength.Reader, Action> transfer(int index) {
        require("source and target", Intervention.SOURCE, Intervention.TARGET);
        keys.refuseBoth(Intervention.SHARE, Intervention.PEOPLE);
        CheckedFlow flow = disease.byIntervention(
                -1, compartment(Intervention.SOURCE), compartment(Intervention.TARGET), "transfer " + index);
        if (flow.from() == flow.to()) {
            throw keys.refuse(Intervention.TARGET, "that is the source too");
        }
        if (keys.has(Intervention.SHARE)) {
            Strength share = strength(Intervention.SHARE);
            return today -> new Action.Transfer(flow, today.of(share), 0, aim);
        }
        require("share or people", Intervention.PEOPLE);
        Strength people = people(Intervention.PEOPLE, Intervention.SHARE);
        return today -> new Action.Transfer(flow, 0, today.of(people), aim);
    }

    private int compartment(Parameter<String> key) {
        String name = keys.get(key);
        int index = disease.compartments().indexOf(name);
        if (index < 0) {
            throw keys.refuse(
                    key,
                    "there is no such compartment."
                            + Words.suggest(name, disease.compartments().names()));
        }
        return index;
    }

    private Function<Strength.Reader, Action> change() {
        require("key and value", Intervention.KEY, Intervention.VALUE);
        try {
            Changeable target = Changeable.find(keys.get(Intervention.KEY), context);
            Strength value = strength(Intervention.VALUE, target.range());
            return today -> {
                try {
                    return target.action().apply(today.of(value));
                } catch (InvalidValue invalid) {
                    throw value.stated().refuse(invalid.reason());
                }
            };
        } catch (InvalidValue invalid) {
            throw keys.refuse(Intervention.KEY, invalid);
        }
    }
}
