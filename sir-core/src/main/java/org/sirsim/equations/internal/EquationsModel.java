package org.sirsim.equations.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sirsim.disease.Disease;
import org.sirsim.disease.internal.CheckedDisease;
import org.sirsim.disease.internal.Compartments;
import org.sirsim.disease.internal.DiseaseReader;
import org.sirsim.disease.internal.DiseaseWarnings;
import org.sirsim.disease.internal.InitialState;
import org.sirsim.disease.internal.Pace;
import org.sirsim.disease.internal.Role;
import org.sirsim.equations.Equations;
import org.sirsim.equations.Equations.Method;
import org.sirsim.equations.Equations.Transmission;
import org.sirsim.formula.internal.Formula;
import org.sirsim.formula.internal.Stated;
import org.sirsim.groups.Groups;
import org.sirsim.groups.internal.CheckedGroups;
import org.sirsim.internal.model.Model;
import org.sirsim.internal.model.Plan;
import org.sirsim.internal.model.PlanInput;
import org.sirsim.internal.model.Units;
import org.sirsim.internal.text.Numbers;
import org.sirsim.intervention.Intervention;
import org.sirsim.intervention.internal.InterventionBuilder;
import org.sirsim.parameter.Parameter;
import org.sirsim.parameter.internal.KeyReader;
import org.sirsim.parameter.internal.ParameterKey;

/** Reads and checks the keys of the equations. */
public final class EquationsModel implements Model {
    private static final double MOST_FOR_GILLESPIE = 1e8;
    private static final String USE_REALS = ". For fractions, use the method euler, rk4 or adaptive";

    public static final ParameterKey<Units> UNITS = ParameterKey.choice(
                    "units",
                    Units.values(),
                    "How numbers are shown; by default people, or exact if the people at the start are not whole.")
            .rare();
    private static final ParameterKey<Boolean> ERROR = ParameterKey.toggle(
                    "error", false, "Also report the solver's error, measured against the adaptive method.")
            .only("to the methods euler and rk4");
    private static final List<ParameterKey<?>> KEYS = Model.keysWith(
            Disease.BIRTH_RATE,
            Disease.DEATH_RATE,
            Disease.STAGES,
            Disease.LATENT_STAGES,
            Disease.NOT_PEOPLE,
            Groups.KEY,
            Groups.BY_GROUP,
            Disease.POPULATION,
            Equations.SUSCEPTIBLE,
            Disease.EXPOSED,
            Disease.INFECTED,
            Disease.RECOVERED,
            Disease.VACCINATED,
            DAYS,
            Equations.METHOD,
            Equations.STEP,
            ERROR,
            Equations.ROUNDING,
            Equations.TRANSMISSION,
            Equations.CONTACT_PROBABILITY,
            UNITS,
            SEED,
            FIT);

    @Override
    public String name() {
        return "equations";
    }

    @Override
    public String help() {
        return "Run the well-mixed equations, in which everybody meets everybody.";
    }

    @Override
    public List<ParameterKey<?>> keys() {
        return KEYS;
    }

    @Override
    public List<String> prompts(List<InterventionBuilder> interventions) {
        List<String> prompts =
                new ArrayList<>(List.of("beta", "gamma", "susceptible", "infected", "recovered", "days"));
        List<InterventionBuilder> vaccinations = interventions.stream()
                .filter(intervention -> intervention.type() == Intervention.Type.VACCINATION)
                .toList();
        for (int i = 0; i < vaccinations.size(); i++) {
            if (vaccinations.get(i).settings().has(Intervention.SPEED.name())) {
                String campaign = vaccinations.size() == 1 ? "vaccination." : "vaccination." + (i + 1) + ".";
                prompts.addAll(List.of(
                        "vaccinated", campaign + "unvaccinable", campaign + "speed", campaign + "efficacy", "method"));
                break;
            }
        }
        return prompts;
    }

    @Override
    public Plan plan(PlanInput input) {
        KeyReader keys = input.keys();

        Method method = keys.get(Equations.METHOD);
        boolean custom = DiseaseReader.isCustom(keys);
        Optional<CheckedGroups> groups = input.values().groups();
        boolean addsUp = groups.isEmpty() && (custom || keys.isSet(Equations.SUSCEPTIBLE));
        boolean inPeople = !EquationsPlan.isRealValued(method);
        Parameter<?> size = groups.isPresent()
                ? Groups.KEY
                : custom ? Disease.COMPARTMENTS : addsUp ? Equations.SUSCEPTIBLE : Disease.POPULATION;
        double room =
                addsUp ? Double.NaN : groups.isPresent() ? tidy(groups.get().population()) : input.population(inPeople);
        InitialState start = new InitialState(keys, input.values(), room, inPeople);
        double population = addsUp ? tidy(start.first() + start.total()) : room;
        WellMixed space = new WellMixed(
                method == Method.DISCRETE ? Pace.DAILY : Pace.RATES,
                population,
                isDensity(keys, custom),
                DiseaseReader.declares(keys, Role.INFECTIOUS)
                        ? keys.find(Disease.STAGES).orElse(1)
                        : 1,
                DiseaseReader.declares(keys, Role.EXPOSED)
                        ? keys.find(Disease.LATENT_STAGES).orElse(1)
                        : 1,
                start,
                input.cache());
        CheckedDisease disease = disease(input, space, start);
        checkPopulation(input, size, population, method);
        space.checkStages(keys, disease);

        double[] counts = addsUp ? start.after(start.first(), disease) : start.filling(population, disease);
        boolean whole = areWhole(counts);
        boolean wholePeople = areWhole(disease.compartments().peopleAmong(counts));
        if (groups.isPresent()) {
            space.checkMoves(keys, groups.get());
            counts = start.inGroups(groups.get(), disease, inPeople);
            warnOfGroups(input, groups.get(), space, custom ? start.first() + start.total() : population);
        }
        if (inPeople && !areWhole(counts)) {
            start.requireWhole(USE_REALS);
            String fraction = groups.flatMap(CheckedGroups::fractionOfAPerson).orElse("");
            throw keys.refuse(size, fraction + "people come in whole numbers here" + USE_REALS);
        }
        Units units = keys.get(UNITS, wholePeople ? Units.PEOPLE : Units.EXACT);
        if (units == Units.PEOPLE && !Numbers.isWhole(population)) {
            throw keys.refuse(
                    UNITS,
                    "whole people cannot add up to a population of " + Numbers.full(population)
                            + ". Use exact or fractions");
        }
        // From a fraction of a person, half a person is no longer next to nothing.
        double negligible = whole
                ? 0.5
                : Math.min(
                        0.5,
                        Math.max(
                                Double.MIN_VALUE,
                                Compartments.sum(
                                                disease.compartments().infected(),
                                                start.after(custom ? start.first() : 0, disease))
                                        * 1e-4));
        if (custom) {
            DiseaseWarnings.of(disease, input.values(), keys, input.hasLockdown())
                    .forEach(input::warn);
        }
        double[] first = counts;
        return new EquationsPlan(
                space.problem(disease, counts, List.of()),
                aimed -> space.problem(disease, first, aimed),
                settings(input, method),
                units,
                negligible,
                !input.hasInterventions(),
                groups.isPresent() && keys.find(Groups.BY_GROUP).orElse(false));
    }

    private static boolean areWhole(double[] counts) {
        boolean whole = true;
        for (double count : counts) {
            whole &= Numbers.isWhole(count);
        }
        return whole;
    }

    private static void warnOfGroups(PlanInput input, CheckedGroups groups, WellMixed space, double stated) {
        if (!space.density()) {
            groups.imbalance().ifPresent(input::warn);
        }
        if (stated > 1.000001 * space.population()) {
            input.warn(
                    "[compartments] adds up to more people than [groups] has. The count of the first compartment is ignored: it gets everybody who is in no other.");
        }
    }

    /** Takes the rounding noise out of a sum, so that 0.7 + 0.2 + 0.1 is 1. */
    private static double tidy(double sum) {
        return Math.abs(sum - Math.rint(sum)) <= 4 * Math.ulp(sum) ? Math.rint(sum) : sum;
    }

    private static boolean isDensity(KeyReader keys, boolean custom) {
        if (custom || keys.find(Equations.CONTACT_PROBABILITY).isEmpty()) {
            return keys.get(Equations.TRANSMISSION) == Transmission.DENSITY;
        }
        keys.refuseBoth(Disease.BETA, Equations.CONTACT_PROBABILITY);
        keys.refuseBoth(Disease.R0, Equations.CONTACT_PROBABILITY);
        if (keys.get(Equations.TRANSMISSION, Transmission.DENSITY) != Transmission.DENSITY) {
            throw keys.refuse(Equations.TRANSMISSION, "contact_probability is a form of density transmission");
        }
        return true;
    }

    private static CheckedDisease disease(PlanInput input, WellMixed space, InitialState start) {
        KeyReader keys = input.keys();
        double population = space.population();
        if (!space.density() || DiseaseReader.isCustom(keys) || keys.has(Disease.BETA) || keys.has(Disease.R0)) {
            return input.disease(space, start.hasVaccinated());
        }
        Optional<Double> contact = keys.find(Equations.CONTACT_PROBABILITY);
        if (contact.isPresent() && population < 2) {
            throw keys.refuse(Equations.CONTACT_PROBABILITY, "it needs a population of 2 or more");
        }
        double beta = contact.isPresent()
                ? 2 * contact.get() / (population - 1)
                : keys.get(Disease.BETA, keys.defaultOf(Disease.BETA) / Math.max(1, population));
        return input.withBeta(
                new Stated(Formula.of(beta), "beta is", Disease.BETA.name()), space, start.hasVaccinated());
    }

    private static void checkPopulation(PlanInput input, Parameter<?> size, double population, Method method) {
        KeyReader keys = input.keys();
        if (!DiseaseReader.isCustom(keys)
                && !keys.has(Groups.KEY)
                && keys.has(Disease.POPULATION)
                && Math.abs(input.population(!EquationsPlan.isRealValued(method)) - population) > 1e-14 * population) {
            throw keys.refuse(
                    Disease.POPULATION,
                    "the starting counts add up to " + Numbers.full(population)
                            + ". Give population or susceptible, not both");
        }
        if (population < 1e-9) {
            throw keys.refuse(size, "the population must not be empty");
        }
        if (population > ParameterKey.MOST_PEOPLE) {
            throw keys.refuse(
                    size, "the limit is " + Numbers.grouped((long) ParameterKey.MOST_PEOPLE) + " people in all");
        }
        if (method == Method.GILLESPIE && population > MOST_FOR_GILLESPIE) {
            throw keys.refuse(
                    Equations.METHOD,
                    "its limit is " + Numbers.grouped((long) MOST_FOR_GILLESPIE) + " people. For "
                            + Numbers.grouped((long) population) + ", use binomial");
        }
    }

    private static EquationsPlan.MethodSettings settings(PlanInput input, Method method) {
        KeyReader keys = input.keys();
        boolean fixed = method == Method.EULER || method == Method.RK4;
        if (method == Method.BINOMIAL || method == Method.GILLESPIE) {
            input.useSeed();
        }
        return new EquationsPlan.MethodSettings(
                method,
                fixed || method == Method.BINOMIAL ? keys.get(Equations.STEP) : 1,
                method == Method.DISCRETE ? keys.get(Equations.ROUNDING) : Equations.Rounding.CARRY,
                fixed && keys.get(ERROR));
    }
}
