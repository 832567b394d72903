package org.sirsim.equations.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sirsim.disease.Compartment;
import org.sirsim.disease.Disease;
import org.sirsim.disease.internal.CheckedDisease;
import org.sirsim.disease.internal.Compartments;
import org.sirsim.disease.internal.DiseaseReader;
import org.sirsim.disease.internal.InitialState;
import org.sirsim.disease.internal.Pace;
import org.sirsim.equations.Equations;
import org.sirsim.equations.Equations.Method;
import org.sirsim.equations.Equations.Transmission;
import org.sirsim.intervention.Intervention;
import org.sirsim.intervention.internal.InterventionBuilder;
import org.sirsim.model.internal.Model;
import org.sirsim.model.internal.Plan;
import org.sirsim.model.internal.PlanInput;
import org.sirsim.model.internal.Units;
import org.sirsim.parameter.Parameter;
import org.sirsim.parameter.internal.KeyReader;
import org.sirsim.parameter.internal.ParameterKey;
import org.sirsim.text.internal.Numbers;

/** Reads and checks the keys of the equations. */
public final class EquationsModel implements Model {
    private static final double MOST_FOR_GILLESPIE = 1e8;
    private static final String USE_REALS = ". For fractions, use the method euler, rk4 or adaptive";

    private static final ParameterKey<Units> UNITS = ParameterKey.choice(
                    "units",
                    Units.values(),
                    "How numbers are shown; by default people, or exact if a starting value is not whole.")
            .rare();
    private static final ParameterKey<Boolean> ERROR = ParameterKey.toggle(
                    "error", false, "Also report the distance from the adaptive method.")
            .only("to the methods euler and rk4");
    private static final List<ParameterKey<?>> KEYS = DiseaseReader.keysWith(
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
            SEED);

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
        Optional<Double> first = custom
                ? Optional.of(keys.find(Disease.COMPARTMENTS).orElse(List.of()).stream()
                        .mapToDouble(Compartment::people)
                        .findFirst()
                        .orElse(0))
                : keys.find(Equations.SUSCEPTIBLE);
        Parameter<?> size =
                custom ? Disease.COMPARTMENTS : first.isPresent() ? Equations.SUSCEPTIBLE : Disease.POPULATION;
        InitialState start =
                new InitialState(keys, first.isPresent() ? ParameterKey.MOST_PEOPLE : keys.get(Disease.POPULATION));
        double population = first.isPresent() ? tidy(first.get() + start.total()) : keys.get(Disease.POPULATION);

        boolean density = isDensity(keys, custom);
        CheckedDisease disease = disease(input, method, density, population, start);
        checkPopulation(keys, size, population, method);
        double[] counts = first.isPresent() ? start.after(first.get(), disease) : start.filling(population, disease);
        boolean whole = true;
        for (double count : counts) {
            whole &= Numbers.isWhole(count);
        }
        if (!whole && !EquationsPlan.isRealValued(method)) {
            start.requireWhole(USE_REALS);
            throw keys.refuse(size, "people come in whole numbers here" + USE_REALS);
        }
        Units units = keys.get(UNITS, whole ? Units.PEOPLE : Units.EXACT);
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
                                Compartments.sum(disease.compartments().infected(), counts) * 1e-4));
        Problem problem = new Problem(disease, counts, population, density);
        return new EquationsPlan(
                problem,
                settings(input, method),
                units,
                negligible,
                !input.hasInterventions() && !keys.has(Disease.OMEGA));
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
        if (keys.get(Equations.TRANSMISSION, Transmission.DENSITY) != Transmission.DENSITY) {
            throw keys.refuse(Equations.TRANSMISSION, "contact_probability is a form of density transmission");
        }
        return true;
    }

    private static CheckedDisease disease(
            PlanInput input, Method method, boolean density, double population, InitialState start) {
        KeyReader keys = input.keys();
        Pace pace = method == Method.DISCRETE ? Pace.DAILY : Pace.RATES;
        if (!density || DiseaseReader.isCustom(keys) || keys.has(Disease.BETA)) {
            return input.disease(pace, start.hasVaccinated());
        }
        Optional<Double> contact = keys.find(Equations.CONTACT_PROBABILITY);
        if (contact.isPresent() && population < 2) {
            throw keys.refuse(Equations.CONTACT_PROBABILITY, "it needs a population of 2 or more");
        }
        double beta = contact.isPresent()
                ? 2 * contact.get() / (population - 1)
                : keys.get(Disease.BETA, keys.defaultOf(Disease.BETA) / Math.max(1, population));
        return input.complete(new DiseaseReader(keys, pace).builtIn(beta), pace, start.hasVaccinated());
    }

    private static void checkPopulation(KeyReader keys, Parameter<?> size, double population, Method method) {
        if (!DiseaseReader.isCustom(keys)
                && keys.has(Disease.POPULATION)
                && Math.abs(keys.get(Disease.POPULATION) - population) > 1e-14 * population) {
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
