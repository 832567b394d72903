package org.sirsim.fit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.sirsim.InputException;
import org.sirsim.disease.Disease;
import org.sirsim.equations.Equations;
import org.sirsim.equations.internal.EquationsModel;
import org.sirsim.equations.internal.EquationsPlan;
import org.sirsim.internal.model.Model;
import org.sirsim.internal.simulation.EngineSimulation;
import org.sirsim.internal.text.Words;
import org.sirsim.parameter.internal.Plain;
import org.sirsim.scenario.internal.Address;
import org.sirsim.scenario.internal.CheckedScenario;
import org.sirsim.scenario.internal.ScenarioBuilder;

/** The scenario as a function of the estimated values, each on its free scale. {@code byDays} keeps it for each length of run. */
record FittedModel(CheckedScenario base, List<EstimatedParameter> unknowns, Map<Integer, CheckedScenario> byDays) {
    FittedModel(CheckedScenario base, List<EstimatedParameter> unknowns) {
        this(base, unknowns, new ConcurrentHashMap<>());
    }

    double[] guess() {
        return unknowns.stream()
                .mapToDouble(unknown -> unknown.toFree(unknown.guess()))
                .toArray();
    }

    /** Throws InputException where the model cannot run. A point may have more coordinates than there are unknowns. */
    CheckedScenario at(double[] point, int days) {
        List<Address> addresses = new ArrayList<>();
        List<Double> values = new ArrayList<>();
        for (int j = 0; j < unknowns.size(); j++) {
            double value = unknowns.get(j).fromFree(point[j]);
            addresses.add(unknowns.get(j).address());
            boolean whole = unknowns.get(j).isDay()
                    || base.plan().takesWholeNumbers(unknowns.get(j).address().key());
            values.add(whole ? Math.rint(value) : value);
        }
        return byDays.computeIfAbsent(
                        days,
                        any -> days == base.days()
                                ? base
                                : base.toBuilder().days(days).build())
                .with(addresses, values, EstimatedParameter.ESTIMATED);
    }

    double[] predict(double[] point, Observations observations) {
        return observations.predict(at(point, observations.lastRow()).start(1));
    }

    /** Does the same, but goes in a straight line from one whole day to the next, so that a day has a slope too. */
    double[] predictSmoothly(double[] point, Observations observations) {
        double[] whole = withWholeDays(point);
        double[] nearest = predict(whole, observations);
        double[] predicted = nearest.clone();
        for (int j = 0; j < unknowns.size(); j++) {
            double days = (point[j] - whole[j]) * unknowns.get(j).unit();
            if (days != 0) {
                double[] other = whole.clone();
                other[j] += Math.signum(days) / unknowns.get(j).unit();
                double[] next = predict(other, observations);
                Arrays.setAll(predicted, i -> predicted[i] + Math.abs(days) * (next[i] - nearest[i]));
            }
        }
        return predicted;
    }

    double[] withWholeDays(double[] point) {
        double[] whole = point.clone();
        for (int j = 0; j < unknowns.size(); j++) {
            EstimatedParameter unknown = unknowns.get(j);
            whole[j] = unknown.isDay() ? unknown.toFree(Math.rint(unknown.fromFree(point[j]))) : point[j];
        }
        return whole;
    }

    static double r0(EngineSimulation run) {
        return run.summary().figures().getOrDefault(Disease.R0.name(), Double.NaN);
    }

    /** Returns the scenario under a method whose rows change smoothly with the parameters. */
    static CheckedScenario smooth(CheckedScenario scenario, List<String> estimated, Set<String> warnings) {
        ScenarioBuilder builder = scenario.toBuilder();
        if (!scenario.outputs().formulas().noises().isEmpty()) {
            // A formula is kept, times 0, so that its parameters are still in use.
            if (scenario.formula(Disease.DRIFT)
                    .or(() -> scenario.formula(Disease.DRIFT_MEMORY))
                    .isPresent()) {
                builder.setFormula(
                        Disease.DRIFT, "0*(" + scenario.formula(Disease.DRIFT).orElse("1") + ")");
            } else {
                builder.unset(Disease.DRIFT).unset(Disease.DRIFT_MEMORY);
            }
            scenario.get(Model.NOISE)
                    .orElse(Map.of())
                    .forEach((noise, keys) -> builder.setText(
                            Model.NOISE.name() + "." + noise + ".sd",
                            "0*(" + Plain.text(requireNonNull(keys.get("sd"))) + ")"));
            warnings.add("This fit holds every noise and the drift at 0. To fit the random model, give `particles`.");
        }
        return prepared(scenario, builder, !EquationsPlan.isRealValued(methodOf(scenario)), estimated, warnings);
    }

    /** Returns the scenario as particles run it, which keeps its noises and a random method. */
    static CheckedScenario forParticles(CheckedScenario scenario, List<String> estimated, Set<String> warnings) {
        return prepared(
                scenario, scenario.toBuilder(), methodOf(scenario) == Equations.Method.DISCRETE, estimated, warnings);
    }

    private static Equations.Method methodOf(CheckedScenario scenario) {
        return scenario.get(Equations.METHOD)
                .orElseThrow(() ->
                        new InputException("Only the equations can be fitted to counts, but the scenario's model is "
                                + scenario.model() + ". Run the same disease with model = \"equations\"."));
    }

    private static CheckedScenario prepared(
            CheckedScenario scenario,
            ScenarioBuilder builder,
            boolean inRealNumbers,
            List<String> estimated,
            Set<String> warnings) {
        if (inRealNumbers) {
            Equations.Method method = methodOf(scenario);
            boolean chosen = builder.settings().has(Equations.METHOD.name());
            Equations.Method smooth =
                    chosen && method == Equations.Method.DISCRETE ? Equations.Method.EULER : Equations.Method.ADAPTIVE;
            builder.set(Equations.METHOD, smooth);
            if (chosen) {
                warnings.add("The method " + Words.of(method) + " moves whole people, so the fit uses "
                        + Words.of(smooth) + ", its counterpart in real numbers.");
            }
        }
        // An estimate of the first cases comes out of S, so that the population stays as it is.
        if (builder.settings().find(Equations.SUSCEPTIBLE).isPresent()
                && Words.indexOf(Equations.SUSCEPTIBLE.name(), estimated) < 0) {
            builder.unset(Equations.SUSCEPTIBLE)
                    .set(Disease.POPULATION, Double.valueOf(scenario.plan().population()));
        }
        // The search may try a population that is not whole. FitReport puts the units back.
        builder.unset(EquationsModel.UNITS);
        builder.settings().remove("error");
        CheckedScenario smoothed = builder.buildWithoutUnused();
        if (smoothed.plan().stride() > 1) {
            throw new InputException(
                    "A fit needs a row for each day, so step must be 1 or less.", Equations.STEP.name());
        }
        return smoothed;
    }
}
