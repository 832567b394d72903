package org.sirsim.disease.internal;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sirsim.disease.Compartment;
import org.sirsim.disease.Disease;
import org.sirsim.disease.Flow;
import org.sirsim.disease.InfectiousDays;
import org.sirsim.parameter.Parameter;
import org.sirsim.parameter.internal.KeyReader;
import org.sirsim.parameter.internal.ParameterKey;
import org.sirsim.text.internal.InvalidValue;
import org.sirsim.text.internal.Numbers;
import org.sirsim.text.internal.Words;

/** Turns the disease's keys into its flows, and checks that its numbers suit the model. */
public final class DiseaseReader {
    /** The keys of the disease itself, which every model but the hospital declares. */
    public static final List<ParameterKey<?>> KEYS = List.copyOf(ParameterKey.listOf(
            Disease.BETA,
            Disease.GAMMA,
            Disease.INFECTIOUS_DAYS,
            Disease.SIGMA,
            Disease.OMEGA,
            Disease.FATALITY,
            Disease.COMPARTMENTS,
            Disease.PARAMETERS,
            Disease.FLOWS));

    /** How far a sum of probabilities may pass 1 through rounding alone. */
    public static final double ROUNDING = 1e-12;

    private static final String S = Role.SUSCEPTIBLE.letter();
    private static final String E = Role.EXPOSED.letter();
    private static final String I = Role.INFECTIOUS.letter();
    private static final String R = Role.RECOVERED.letter();
    private static final String D = Role.DEAD.letter();

    private static final String USE_RATES = "For a rate, use the equations with method = \"rk4\" or \"adaptive\"";

    private final KeyReader keys;
    private final Pace pace;

    public DiseaseReader(KeyReader keys, Pace pace) {
        this.keys = keys;
        this.pace = pace;
    }

    /** Lists a model's keys after the disease's. One with the name of a disease's key replaces it, to change its default. */
    public static List<ParameterKey<?>> keysWith(Parameter<?>... own) {
        Map<String, ParameterKey<?>> keys = new LinkedHashMap<>();
        for (List<ParameterKey<?>> part : List.of(KEYS, ParameterKey.listOf(own))) {
            for (ParameterKey<?> key : part) {
                keys.put(key.name(), key);
            }
        }
        return List.copyOf(keys.values());
    }

    public static boolean isCustom(KeyReader keys) {
        return keys.has(Disease.COMPARTMENTS) || keys.has(Disease.FLOWS);
    }

    /** Reads the disease. */
    public DiseaseBuilder read() {
        return isCustom(keys) ? custom() : builtIn(rate(Disease.BETA));
    }

    /** Reads the built-in disease, with a β that the model worked out. */
    public DiseaseBuilder builtIn(double beta) {
        DiseaseBuilder builder = new DiseaseBuilder(false);
        boolean latent = keys.find(Disease.SIGMA).isPresent();
        builder.infection(S, latent ? E : I, I, beta);
        if (latent) {
            builder.transition(E, I, rate(Disease.SIGMA));
        }
        double gamma = gamma(builder);
        Optional<Double> fatality = keys.find(Disease.FATALITY);
        builder.transition(I, R, gamma * (1 - fatality.orElse(0.0)));
        if (fatality.isPresent()) {
            builder.transition(I, D, gamma * fatality.get());
        }
        if (keys.find(Disease.OMEGA).isPresent()) {
            builder.transition(R, S, rate(Disease.OMEGA));
        }
        return builder;
    }

    private double gamma(DiseaseBuilder builder) {
        keys.refuseBoth(Disease.GAMMA, Disease.INFECTIOUS_DAYS);
        Optional<InfectiousDays> stated = keys.find(Disease.INFECTIOUS_DAYS);
        if (stated.isEmpty()) {
            return rate(Disease.GAMMA);
        }
        InfectiousDays days = stated.get();
        if (days.isRange()) {
            if (pace != Pace.INDIVIDUAL) {
                throw keys.refuse(
                        Disease.INFECTIOUS_DAYS,
                        "a range needs individual people, on a grid or a network. Here, use its mean, "
                                + Numbers.full(days.mean()));
            }
            builder.useClock(days);
        }
        if (pace != Pace.RATES && days.mean() < 1) {
            throw keys.refuse(
                    Disease.INFECTIOUS_DAYS, "with daily steps an illness lasts at least 1 day. " + USE_RATES);
        }
        return 1 / days.mean();
    }

    private double rate(Parameter<Double> key) {
        double rate = keys.get(key);
        if (pace != Pace.RATES && rate > 1) {
            throw keys.refuse(key, "a daily probability must be from 0 to 1. " + USE_RATES);
        }
        return rate;
    }

    private DiseaseBuilder custom() {
        List<String> names = keys.find(Disease.COMPARTMENTS).orElse(List.of()).stream()
                .map(Compartment::name)
                .toList();
        List<Flow> flows = keys.find(Disease.FLOWS).orElse(List.of());
        if (names.isEmpty() || flows.isEmpty()) {
            throw keys.refuse(
                    keys.has(Disease.FLOWS) ? Disease.FLOWS : Disease.COMPARTMENTS,
                    "a custom disease needs both a [compartments] table and at least one [[flow]]");
        }
        if (names.size() > Compartments.MOST) {
            throw keys.refuse(
                    Disease.COMPARTMENTS,
                    "it has " + names.size() + " and the limit is " + Compartments.MOST + " compartments");
        }
        DiseaseBuilder builder = new DiseaseBuilder(true);
        names.forEach(builder::add);
        Map<String, Double> parameters = keys.find(Disease.PARAMETERS).orElse(Map.of());
        double[] exits = new double[names.size()];
        for (int i = 0; i < flows.size(); i++) {
            try {
                addFlow(builder, flows.get(i), names, rateOf(flows.get(i), parameters), exits);
            } catch (InvalidValue invalid) {
                throw keys.refuse(Disease.FLOWS, new InvalidValue("flow " + (i + 1) + " " + invalid.reason(), i));
            }
        }
        refuseUnusedParameters(List.copyOf(parameters.keySet()), flows);
        return builder;
    }

    private void addFlow(DiseaseBuilder builder, Flow flow, List<String> names, double rate, double[] exits) {
        int from = compartment(flow.from(), names);
        if (from == compartment(flow.to(), names)) {
            throw new InvalidValue("goes from " + flow.from() + " to itself.");
        }
        if (pace != Pace.RATES && rate > 1) {
            throw new InvalidValue("has the rate " + Numbers.full(rate)
                    + ", but a daily probability must be from 0 to 1. " + USE_RATES + ".");
        }
        if (flow.by().isPresent()) {
            builder.infection(
                    flow.from(), flow.to(), names.get(compartment(flow.by().get(), names)), rate);
            return;
        }
        exits[from] += rate;
        if (pace != Pace.RATES && exits[from] > 1 + ROUNDING) {
            throw new InvalidValue("brings the daily probability of leaving " + flow.from() + " to "
                    + Numbers.brief(exits[from]) + ", but it must be at most 1. " + USE_RATES + ".");
        }
        builder.transition(flow.from(), flow.to(), rate);
    }

    private static int compartment(String name, List<String> names) {
        int index = Words.indexOf(name, names);
        if (index < 0) {
            throw new InvalidValue(
                    "names " + Words.quote(name) + ", which is not in [compartments]." + Words.suggest(name, names));
        }
        return index;
    }

    private static double rateOf(Flow flow, Map<String, Double> parameters) {
        if (flow.rate().isPresent()) {
            return flow.rate().getAsDouble();
        }
        String name = flow.rateName().orElseThrow();
        List<String> known = List.copyOf(parameters.keySet());
        int index = Words.indexOf(name, known);
        if (index < 0) {
            throw new InvalidValue("has the rate " + Words.quote(name)
                    + ", which is neither a number nor a name in [parameters]." + Words.didYouMean(name, known));
        }
        return requireNonNull(parameters.get(known.get(index)));
    }

    private void refuseUnusedParameters(List<String> parameters, List<Flow> flows) {
        List<String> used =
                flows.stream().flatMap(flow -> flow.rateName().stream()).toList();
        for (int i = 0; i < parameters.size(); i++) {
            if (Words.indexOf(parameters.get(i), used) < 0) {
                throw keys.refuse(
                        Disease.PARAMETERS,
                        new InvalidValue(
                                "parameter " + Words.quote(parameters.get(i))
                                        + " would have no effect: no flow has it as its rate.",
                                i));
            }
        }
    }
}
