package org.sirsim.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import org.sirsim.InputException;
import org.sirsim.disease.Disease;
import org.sirsim.disease.internal.CheckedDisease;
import org.sirsim.disease.internal.Compartments;
import org.sirsim.disease.internal.Role;
import org.sirsim.internal.math.random.Dice;
import org.sirsim.internal.math.random.Hash;
import org.sirsim.internal.model.FitSetup;
import org.sirsim.internal.simulation.EngineSimulation;
import org.sirsim.internal.simulation.Quantity;
import org.sirsim.internal.text.Numbers;
import org.sirsim.internal.text.Words;
import org.sirsim.parameter.internal.ParameterKey;
import org.sirsim.parameter.internal.Settings;
import org.sirsim.scenario.internal.CheckedScenario;
import org.sirsim.series.Series;

/** A forecast that has been checked: the random model, the priors that its particles draw from, and the counts. */
final class ForecastProblem {
    private static final double USUAL_DRIFT = 0.1;
    private static final int MOST_DRAWS = 100;

    final Set<String> notes = new LinkedHashSet<>();
    final Set<String> warnings = new LinkedHashSet<>();
    final int particles;
    final int daysAhead;
    final long seed;

    /** The counts, and after them the intervals ahead. */
    final Observations observations;

    final Scatter scatter;

    private final FittedModel model;
    private final List<Prior> priors = new ArrayList<>();

    /** The count that the runs start from, unless the scenario states its first cases. */
    final Optional<Observations.Datum> firstCount;

    /** The scenarios that new outbreaks have used, by the particle that first drew them. */
    private final Map<Integer, CheckedScenario> drawn = new ConcurrentHashMap<>();

    ForecastProblem(CheckedScenario scenario, List<Map.Entry<String, Series>> observed, FitSetup setup) {
        if (observed.isEmpty()) {
            throw new InputException(
                    "A forecast needs counts to go on from. A [fit] table gives those as `data` and `observe`.");
        }
        particles = setup.find(FitSetup.PARTICLES).orElse(FitSetup.FORECAST_PARTICLES);
        daysAhead = setup.find(FitSetup.FORECAST).orElse(FitSetup.FORECAST_DAYS);
        seed = setup.seed();
        Map<String, Prior> stated = Prior.byName(setup);
        Prior ofOverdispersion = stated.remove(Scatter.OVERDISPERSION);
        Prior ofNoise = stated.remove(Scatter.NOISE);

        boolean byGroup = observed.stream().anyMatch(entry -> entry.getKey().contains("."));
        CheckedScenario base = withChance(
                FittedModel.forParticles(
                        byGroup ? scenario.byGroup() : scenario, List.copyOf(stated.keySet()), warnings),
                stated.containsKey(Disease.DRIFT.name()));
        List<EstimatedParameter> unknowns = unknowns(stated, base);
        noteWithoutPriors(setup.estimated(), stated.keySet());
        boolean fromTheCount = !statesFirstCases(scenario, unknowns);
        boolean builtIn = !base.disease().orElseThrow().custom();
        model = new FittedModel(
                fromTheCount && builtIn
                        ? base.toBuilder().set(Disease.INFECTED, 0).build()
                        : base,
                unknowns);

        Fit.Likelihood kind = Fit.Likelihood.valueOf(setup.find(FitSetup.LIKELIHOOD)
                .orElse(FitSetup.Likelihood.NEGATIVE_BINOMIAL)
                .name());
        Observations known = new Observations(
                observed,
                model.at(point(prior -> prior.quantile(0.5)), base.days()),
                scenario.plan().units(),
                kind != Fit.Likelihood.LEAST_SQUARES,
                warnings);
        refuseUnfit(known);
        known.leaveOutPartIntervals(notes);
        for (int series = 0; series < observed.size(); series++) {
            if (known.quantities().get(series).kind() == Quantity.Kind.EVENTS) {
                warnings.addAll(CountDoubts.of(observed.get(series).getValue()));
            }
        }
        observations = new Observations(known, daysAhead);
        if (observations.lastRow() > ParameterKey.MOST_DAYS) {
            throw new InputException("`forecast` reaches beyond the longest run, of "
                    + Numbers.grouped(ParameterKey.MOST_DAYS) + " days.");
        }
        scatter = new Scatter(kind, setup.find(FitSetup.DISPERSION), ofOverdispersion, ofNoise, known);
        firstCount =
                fromTheCount ? known.data().stream().min(Comparator.comparingInt(known::rowBefore)) : Optional.empty();
    }

    /** Without chance every particle would stay on its first course, whatever the counts did. */
    private CheckedScenario withChance(CheckedScenario scenario, boolean drawsDrift) {
        if (scenario.seed().isPresent()) {
            return scenario;
        }
        if (!drawsDrift) {
            notes.add("Nothing in the scenario is random, so it gets a drift of " + Numbers.full(USUAL_DRIFT)
                    + ", which lets infection wander by about 10% a week. To choose another, set `drift`.");
        }
        return scenario.toBuilder().set(Disease.DRIFT, USUAL_DRIFT).build();
    }

    private List<EstimatedParameter> unknowns(Map<String, Prior> stated, CheckedScenario base) {
        List<EstimatedParameter> unknowns = new ArrayList<>();
        stated.forEach((name, prior) -> {
            EstimatedParameter unknown = EstimatedParameter.find(name, base, prior.allowsNegatives(), Prior.STATED);
            unknowns.add(unknown);
            priors.add(prior.cutTo(unknown.name(), unknown.least(), unknown.most()));
        });
        return unknowns;
    }

    private void noteWithoutPriors(List<String> estimated, Set<String> withPriors) {
        List<String> fixed = estimated.stream()
                .filter(name -> !withPriors.contains(Words.fold(name))
                        && !Words.fold(name).equals(Scatter.OVERDISPERSION))
                .toList();
        if (!fixed.isEmpty()) {
            notes.add("A forecast varies only the values that have a `prior`, so " + String.join(", ", fixed)
                    + " will stay as in the scenario.");
        }
    }

    private static boolean statesFirstCases(CheckedScenario scenario, List<EstimatedParameter> unknowns) {
        CheckedDisease disease = scenario.disease().orElseThrow();
        Compartments compartments = disease.compartments();
        Settings stated = scenario.toBuilder().settings();
        boolean given = disease.custom()
                ? scenario.start(1).peek().sum(compartments.infected()) > 0
                : stated.has(Disease.INFECTED.name())
                        || scenario.start(1).peek().sum(compartments.setOf(Role.EXPOSED)) > 0;
        List<String> counts = new ArrayList<>(List.of(Disease.INFECTED.name(), Disease.EXPOSED.name()));
        counts.addAll(compartments.namesOf(compartments.infected()));
        return given
                || unknowns.stream()
                        .anyMatch(each -> counts.contains(each.address().key().name()));
    }

    private static void refuseUnfit(Observations known) {
        for (Quantity quantity : known.quantities()) {
            if (quantity.kind() == Quantity.Kind.RUNNING_TOTAL) {
                throw new InputException(
                        "A forecast needs new counts, but " + quantity.name()
                                + " is a running total. Observe new_infections, and give `cumulative` if the column is a total.");
            }
        }
        if (known.size() == 0) {
            throw new InputException("There are no counts to forecast from.");
        }
    }

    private double[] point(ToDoubleFunction<Prior> choice) {
        double[] point = new double[priors.size()];
        Arrays.setAll(point, j -> model.unknowns().get(j).toFree(choice.applyAsDouble(priors.get(j))));
        return point;
    }

    /** Makes a particle: it draws its values, and goes to the start of the counts. */
    EngineSimulation start(int particle) {
        EngineSimulation run = scenarioOf(particle).start(Hash.key(seed, particle, "particle"), 1);
        if (firstCount.isPresent()) {
            while (run.peek().day() < observations.rowBefore(firstCount.get())) {
                run.advance();
            }
            StartFromCount.start(run, firstCount.get(), observations, new Dice(seed, particle, "pace"));
        }
        return run;
    }

    /** Makes a new outbreak at the end of a count, with the values that one of the first particles drew. */
    EngineSimulation newOutbreak(int origin, Observations.Datum count) {
        long own = Hash.at(Hash.key(seed, count.row(), "new outbreak"), origin);
        EngineSimulation run = drawn.computeIfAbsent(origin, this::scenarioOf).start(own, 1);
        run.startOn(count.row());
        StartFromCount.start(run, count, observations, new Dice(own, 0, "pace"));
        return run;
    }

    /** Values at which the model cannot run are drawn again, which cuts the priors to those at which it can. */
    private CheckedScenario scenarioOf(int particle) {
        Dice dice = new Dice(seed, particle, "priors");
        for (int draws = 1; ; draws++) {
            try {
                return model.at(point(prior -> prior.draw(dice)), observations.lastRow());
            } catch (InputException cannotRun) {
                if (draws == MOST_DRAWS) {
                    throw cannotRun;
                }
            }
        }
    }
}
