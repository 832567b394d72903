package org.sirsim.intervention.internal;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.sirsim.InputException;
import org.sirsim.disease.internal.CheckedDisease;
import org.sirsim.disease.internal.CheckedFlow;
import org.sirsim.disease.internal.Compartments;
import org.sirsim.disease.internal.Hosts;
import org.sirsim.disease.internal.NamedValues;
import org.sirsim.disease.internal.Space;
import org.sirsim.formula.internal.Program;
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
    private Aim aim;
    private CheckedIntervention.Phase phase = CheckedIntervention.Phase.REST;
    private final List<Strength> strengths = new ArrayList<>();

    public InterventionReader(InterventionBuilder builder, Context context) {
        this.builder = builder;
        this.context = context;
        disease = context.disease();
        keys = new KeyReader(InterventionBuilder.keysOf(builder.type()), builder.settings());
        keys.useConstants(context.values().constants());
        Optional<CheckedGroups> groups = context.values().groups();
        aim = groups.isPresent() ? Aim.read(keys, groups.get()) : Aim.EVERYBODY;
        population = context.space().population();
    }

    /** Makes the action on one aim, from the strengths' values there. */
    private interface Recipe {
        Action make(ToDoubleFunction<Strength> today, Aim on, Strength.Reader reader);
    }

    /** Reads the intervention that is at this place in the scenario's list. */
    public CheckedIntervention read(int index) {
        Recipe recipe = switch (builder.type()) {
            case LOCKDOWN -> {
                Strength reduction = strength(Intervention.REDUCTION);
                yield (today, on, reader) -> new Action.Lockdown(valuesOf(reduction, reader));
            }
            case QUARANTINE -> {
                Strength rate = strength(Intervention.RATE);
                yield (today, on, reader) -> new Action.Quarantine(today.applyAsDouble(rate));
            }
            case VACCINATION -> vaccination();
            case CHANGE -> change();
            case TRANSFER -> transfer(index);
        };
        Timing timing = Timing.read(keys, disease, context.startDate());
        aim = strengths.stream().anyMatch(Strength::byGroup) ? aim.differingByGroup() : aim;
        // A lockdown acts between groups, and one number of doses is shared among them. The others act on each by
        // itself.
        boolean oneForEach = aim.byGroup() && builder.type() != Intervention.Type.LOCKDOWN && !sharesDoses();
        if (oneForEach && !aim.priority().isEmpty()) {
            throw keys.refuse(
                    Intervention.PRIORITY,
                    "each group has its own doses or rate here, so there is no common supply to give out in order");
        }
        keys.refuseUnused();
        List<Aim> aims = oneForEach ? groupsAimedAt().mapToObj(aim::at).toList() : List.of(aim);
        Strength.Reader atStart = new Strength.Reader() {
            @Override
            public double of(Strength strength, int group) {
                return isConstant(strength) ? start(strength) : 0;
            }

            @Override
            public CheckedDisease changedDisease() {
                return disease;
            }
        };
        return new CheckedIntervention(
                builder.type(),
                timing,
                List.copyOf(strengths),
                phase,
                reader -> aims.stream().map(on -> make(recipe, on, reader)).toList(),
                aim,
                Action.Aimed.of(make(recipe, aims.get(0), atStart)).action(),
                keys.resolved());
    }

    private Action make(Recipe recipe, Aim on, Strength.Reader reader) {
        int group = on.groups().size() == 1 ? on.groups().iterator().next() : 0;
        Action action = recipe.make(strength -> reader.of(strength, group), on, reader);
        return on.isEverybody() || action instanceof Action.Transfer ? action : new Action.Aimed(action, on);
    }

    private IntStream groupsAimedAt() {
        return IntStream.range(0, context.values().groups().orElseThrow().count())
                .filter(aim::includes);
    }

    /** Returns a strength's one value, or its value in each group. */
    private List<Double> valuesOf(Strength strength, Strength.Reader reader) {
        int count = strength.byGroup() ? context.values().groups().orElseThrow().count() : 1;
        return IntStream.range(0, count)
                .mapToObj(group -> reader.of(strength, group))
                .toList();
    }

    /** Tells whether there is one number of doses, and an efficacy for each group. */
    private boolean sharesDoses() {
        return keys.has(Intervention.DOSES)
                && strengths.get(0).byGroup()
                && !strengths.get(1).byGroup();
    }

    private Strength strength(Parameter<Double> key) {
        return strength(key, key);
    }

    private Strength strength(Parameter<Double> key, Parameter<Double> range) {
        Stated stated = keys.formula(key);
        int cell = disease.formulas().scope().compile(stated);
        Strength strength = new Strength(
                stated,
                cell,
                ParameterKey.of(range),
                disease.formulas().program().depends(cell, Program.GROUPS));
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

    private Recipe vaccination() {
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
            return sharesDoses()
                    ? (today, on, reader) ->
                            new Action.SharedDoses(today.applyAsDouble(doses), valuesOf(efficacy, reader))
                    : (today, on, reader) ->
                            new Action.Doses(today.applyAsDouble(doses), today.applyAsDouble(efficacy));
        }
        if (keys.peek(Intervention.RATE).orElseThrow().plain() instanceof Double stated && stated > 1) {
            throw keys.refuse(Intervention.RATE, "a share of S a day must be from 0 to 1");
        }
        Strength rate = strength(Intervention.RATE, Intervention.SHARE);
        return (today, on, reader) -> new Action.Share(today.applyAsDouble(rate), today.applyAsDouble(efficacy));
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

    private Recipe campaign(Strength efficacy) {
        double reach = sizeOf(aim);
        Strength unvaccinable = strength(Intervention.UNVACCINABLE);
        if (isConstant(unvaccinable) && start(unvaccinable) >= reach) {
            throw keys.refuse(Intervention.UNVACCINABLE, "it must be less than the population, " + Numbers.full(reach));
        }
        if (isConstant(efficacy) && start(efficacy) == 0) {
            throw keys.refuse(Intervention.EFFICACY, "a logistic campaign needs it above 0");
        }
        Strength speed = strength(Intervention.SPEED);
        return (today, on, reader) -> {
            // One number of the unvaccinable is shared among the groups by size.
            double unreached = today.applyAsDouble(unvaccinable) * (unvaccinable.byGroup() ? 1 : sizeOf(on) / reach);
            double ceiling = today.applyAsDouble(efficacy) * (sizeOf(on) - unreached);
            return ceiling > 0
                    ? new Action.Campaign(today.applyAsDouble(speed) / today.applyAsDouble(efficacy), ceiling)
                    : new Action.Campaign(0, population);
        };
    }

    private double sizeOf(Aim on) {
        return on.groups().isEmpty()
                ? population
                : on.groups().stream()
                        .sorted()
                        .mapToDouble(context.values().groups().orElseThrow().sizes()::get)
                        .sum();
    }

    private Recipe transfer(int index) {
        require("source and target", Intervention.SOURCE, Intervention.TARGET);
        keys.refuseBoth(Intervention.SHARE, Intervention.PEOPLE);
        List<CheckedFlow> flows = transferFlows("transfer " + index);
        if (keys.has(Intervention.SHARE)) {
            Strength share = strength(Intervention.SHARE);
            return (today, on, reader) -> new Action.Transfer(flows, today.applyAsDouble(share), 0, on);
        }
        require("share or people", Intervention.PEOPLE);
        Strength people = people(Intervention.PEOPLE, Intervention.SHARE);
        return (today, on, reader) -> new Action.Transfer(flows, 0, today.applyAsDouble(people), on);
    }

    /** Returns a flow for each compartment of the source, and aims the transfer at the groups that its ends name. */
    private List<CheckedFlow> transferFlows(String name) {
        TransferEnd source = TransferEnd.read(keys, Intervention.SOURCE, disease);
        TransferEnd target = TransferEnd.read(keys, Intervention.TARGET, disease);
        if (source.group() >= 0 && keys.has(Intervention.GROUPS)) {
            throw keys.refuse(Intervention.GROUPS, "source names a group too. Keep one of them");
        }
        aim = (source.group() < 0 ? aim : aim.at(source.group())).leadingTo(target.group());
        boolean changesGroup = target.group() >= 0 && !aim.groups().equals(Set.of(target.group()));
        Hosts hosts = disease.compartments().hosts();
        List<CheckedFlow> flows = IntStream.range(0, disease.size())
                .filter(c -> source.compartment() < 0
                        ? !Compartments.contains(hosts.dead() | hosts.notPeople(), c)
                        : c == source.compartment())
                .mapToObj(c -> disease.byIntervention(-1, c, target.compartment() < 0 ? c : target.compartment(), name))
                .filter(flow -> changesGroup || flow.from() != flow.to())
                .toList();
        if (flows.isEmpty()) {
            throw keys.refuse(Intervention.TARGET, "that is the source too");
        }
        return flows;
    }

    private Recipe change() {
        require("key and value", Intervention.KEY, Intervention.VALUE);
        try {
            Changeable target = Changeable.find(keys.get(Intervention.KEY), context);
            Strength value = strength(Intervention.VALUE, target.range());
            phase = target.isR0() ? CheckedIntervention.Phase.CHANGE_OF_R0 : CheckedIntervention.Phase.CHANGE;
            if (target.isR0() && value.byGroup()) {
                throw value.stated().refuse("R0 is one number for all the groups together. Change beta by group");
            }
            return (today, on, reader) -> {
                try {
                    return target.action().apply(today.applyAsDouble(value), reader::changedDisease);
                } catch (InvalidValue invalid) {
                    throw value.stated().refuse(invalid.reason());
                }
            };
        } catch (InvalidValue invalid) {
            throw keys.refuse(Intervention.KEY, invalid);
        }
    }
}
