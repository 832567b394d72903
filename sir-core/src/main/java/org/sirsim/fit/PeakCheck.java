package org.sirsim.fit;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sirsim.InputException;
import org.sirsim.disease.Disease;
import org.sirsim.equations.Equations;
import org.sirsim.groups.Groups;
import org.sirsim.internal.model.FitSetup;
import org.sirsim.internal.model.Units;
import org.sirsim.internal.text.Numbers;
import org.sirsim.scenario.internal.Address;
import org.sirsim.scenario.internal.CheckedScenario;
import org.sirsim.scenario.internal.ScenarioBuilder;
import org.sirsim.scenario.internal.TableEntry;

/**
 * Tells whether a forecast's peak rests on an assumption. An outbreak turns when the susceptible run short, and counts
 * that still grow say little about when that will be. So the model is fitted again with more people, and with fewer. To
 * the counts, twice the people is the same as twice the share reported, so this tries both.
 */
final class PeakCheck {
    /** The data reject a fit whose deviance is greater by this much: the 95% point of χ² with one degree of freedom. */
    private static final double REJECTED = 3.84;

    /** A peak matters if it moves by more than this factor. */
    private static final double MOVED = 1.25;

    /** One quantity's curve: its value at the last count, and its highest after that. */
    private record Outlook(double last, double highest) {
        boolean rises() {
            return highest > last;
        }
    }

    /** How badly a fit matches the counts, and each of its values over the data and beyond. */
    private record Refit(double deviance, List<FitResult.Match> curve) {
        Outlook outlookOf(String quantity) {
            double last = 0;
            double highest = 0;
            for (FitResult.Match match : curve) {
                if (match.quantity().equals(quantity)) {
                    boolean ahead = Double.isNaN(match.observed());
                    last = ahead ? last : match.fitted();
                    highest = ahead ? Math.max(highest, match.fitted()) : highest;
                }
            }
            return new Outlook(last, highest);
        }
    }

    private final FitProblem problem;
    private final LikelihoodFunction likelihood;
    private final Observations ahead;
    private final CheckedScenario fitted;

    /** The unknowns that are fitted again, and their first guess. Those that could undo the change are held. */
    private final List<EstimatedParameter> free;

    private final double[] start;

    /** Takes a fit that has a forecast, by its best point and how the counts scatter there. */
    PeakCheck(FitProblem problem, double[] point, LikelihoodFunction likelihood) {
        this.problem = problem;
        this.likelihood = likelihood;
        ahead = new Observations(
                problem.observations, problem.setup.find(FitSetup.FORECAST).orElseThrow());
        fitted = problem.model.at(point, problem.observations.lastRow());
        List<String> held = List.of(
                Disease.REPORTING.name(),
                Disease.POPULATION.name(),
                Equations.SUSCEPTIBLE.name(),
                firstCompartment(),
                Disease.COMPARTMENTS.name() + "." + firstCompartment());
        List<EstimatedParameter> unknowns = problem.model.unknowns();
        free = unknowns.stream().filter(each -> !held.contains(each.name())).toList();
        start = free.stream().mapToDouble(each -> point[unknowns.indexOf(each)]).toArray();
    }

    Optional<String> warning() {
        // Fractions of the population look the same whatever its size.
        if (problem.scenario.plan().units() == Units.FRACTIONS || fitted.plan().countsShares()) {
            return Optional.empty();
        }
        return refit(1).flatMap(own -> compare(own, 2, "twice").or(() -> compare(own, 0.5, "half")));
    }

    private Optional<String> compare(Refit own, double factor, String inWords) {
        Optional<Refit> other =
                refit(factor).filter(found -> found.deviance() - own.deviance() < REJECTED * scatterOf(own));
        if (other.isEmpty()) {
            return Optional.empty();
        }
        for (String quantity :
                own.curve().stream().map(FitResult.Match::quantity).distinct().toList()) {
            Outlook before = own.outlookOf(quantity);
            Outlook after = other.get().outlookOf(quantity);
            double ratio = after.highest() / before.highest();
            if ((before.rises() || after.rises()) && Double.isFinite(ratio) && Math.max(ratio, 1 / ratio) > MOVED) {
                return Optional.of(
                        "The forecast's peak rests on the population and the share of infections that is reported, which these counts cannot determine. With "
                                + inWords
                                + " the population or the share, the model fits them too, and the highest count of "
                                + quantity + " ahead is "
                                + Numbers.significant(ratio, 2)
                                + " times as high. For the next few weeks, try sir forecast, which lets transmission change and scores its own past forecasts.");
            }
        }
        return Optional.empty();
    }

    /** Returns the unit of deviance. Counts that scatter more than the likelihood allows tell less than it says. */
    private double scatterOf(Refit own) {
        double found = own.deviance()
                / (problem.observations.size() - problem.model.unknowns().size());
        return problem.kind == Fit.Likelihood.LEAST_SQUARES ? found : Math.max(1, found);
    }

    /** Fits the model with so many times the people, if it can run with them. */
    private Optional<Refit> refit(double factor) {
        try {
            FittedModel model = new FittedModel(withPeopleTimes(factor), free);
            double[] observed = problem.observations.values();
            double[] point = free.isEmpty()
                    ? start
                    : new Optimiser(
                                    at -> model.predictSmoothly(at, problem.observations),
                                    observed,
                                    problem.kind,
                                    problem.dispersion,
                                    start)
                            .point();
            double[] predicted = model.predictSmoothly(point, problem.observations);
            double deviance = IntStream.range(0, observed.length)
                    .mapToDouble(i -> likelihood.residual(observed[i], predicted[i]))
                    .map(residual -> residual * residual)
                    .sum();
            return Optional.of(new Refit(deviance, ahead.beside(model.predictSmoothly(point, ahead))));
        } catch (InputException cannotRun) {
            return Optional.empty();
        }
    }

    /** The people are stated by the groups' sizes, by the population, or else by the first compartment. */
    private CheckedScenario withPeopleTimes(double factor) {
        ScenarioBuilder builder = fitted.toBuilder();
        if (fitted.groups().isPresent()) {
            Map<String, Object> groups = TableEntry.entries(builder.settings(), Groups.KEY);
            groups.put("names", fitted.groups().orElseThrow().names());
            groups.put(
                    "population",
                    fitted.groups().orElseThrow().sizes().stream()
                            .map(size -> factor * size)
                            .toList());
            return with(Groups.KEY.name(), groups);
        }
        if (fitted.resolved().has(Disease.POPULATION.name())) {
            return with(Disease.POPULATION.name(), factor * fitted.plan().population());
        }
        return with(
                builder.settings().has(Disease.COMPARTMENTS.name())
                        ? Disease.COMPARTMENTS.name() + "." + firstCompartment()
                        : Equations.SUSCEPTIBLE.name(),
                factor * fitted.start(1).row().count(0));
    }

    private CheckedScenario with(String name, Object value) {
        ScenarioBuilder builder = fitted.toBuilder();
        Address.find(name, builder, EstimatedParameter.ESTIMATED).set(builder, value, EstimatedParameter.ESTIMATED);
        return builder.build();
    }

    private String firstCompartment() {
        return fitted.plan().compartments().names().get(0);
    }
}
