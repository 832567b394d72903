package org.sirsim.fit;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.sirsim.InputException;
import org.sirsim.disease.Disease;
import org.sirsim.internal.model.FitSetup;
import org.sirsim.internal.model.Model;
import org.sirsim.internal.text.Words;
import org.sirsim.scenario.internal.CheckedScenario;
import org.sirsim.scenario.internal.TableEntry;
import org.sirsim.series.Series;

/** A fit that has been checked: the model, its unknowns, their priors and the counts. It gathers the fit's warnings. */
final class FitProblem {
    final Set<String> warnings = new LinkedHashSet<>();
    final CheckedScenario scenario;
    final FitSetup setup;
    final Fit.Likelihood kind;
    /** The negative binomial's k, if it is fixed. */
    final Optional<Double> dispersion;
    /** The size of the particle filter, if the fit is of the random model. */
    final Optional<Integer> particles;
    /** The priors that were stated, by the names' standard spelling. */
    final Map<String, Prior> priors;

    final FittedModel model;
    final Observations observations;

    FitProblem(CheckedScenario scenario, List<Map.Entry<String, Series>> observed, FitSetup setup) {
        this.scenario = scenario;
        this.setup = setup;
        kind = Fit.Likelihood.valueOf(setup.likelihood().name());
        priors = Prior.byName(setup);
        dispersion = setup.find(FitSetup.DISPERSION);
        particles = setup.find(FitSetup.PARTICLES);
        boolean onlyLikelihood = particles.isPresent() && setup.estimated().isEmpty();
        if (observed.isEmpty() || (setup.estimated().isEmpty() && !onlyLikelihood)) {
            throw new InputException(
                    "A fit needs something to observe and something to estimate. A [fit] table gives those as `data`, `observe` and `estimate`.");
        }
        if (particles.isPresent()) {
            refuseWhatParticlesCannotDo(setup);
        }
        if (!setup.has(FitSetup.SAMPLES) && !priors.isEmpty() && !onlyLikelihood) {
            throw new InputException("`prior` would have no effect without `samples`.");
        }
        // A forecast's [fit] table has priors, and its scenario's likelihood can be asked for all the same.
        if (onlyLikelihood && priors.keySet().retainAll(Set.of(Scatter.OVERDISPERSION, Scatter.NOISE))) {
            warnings.add(
                    "This is the likelihood at the scenario's own values. To use their priors, give `estimate` and `samples`.");
        }
        boolean byGroup = observed.stream().anyMatch(entry -> entry.getKey().contains("."));
        CheckedScenario stated = byGroup ? scenario.byGroup() : scenario;
        CheckedScenario base = particles.isPresent()
                ? FittedModel.forParticles(stated, setup.estimated(), warnings)
                : FittedModel.smooth(stated, setup.estimated(), warnings);
        List<EstimatedParameter> unknowns = new ArrayList<>();
        for (String name : setup.estimated()) {
            if (kind != Fit.Likelihood.NEGATIVE_BINOMIAL || !Words.fold(name).equals(Scatter.OVERDISPERSION)) {
                Prior prior = priors.remove(Words.fold(name));
                unknowns.add(EstimatedParameter.find(
                        name, base, prior != null && prior.allowsNegatives(), EstimatedParameter.ESTIMATED));
                if (prior != null) {
                    priors.put(unknowns.get(unknowns.size() - 1).name(), prior);
                }
            } else if (dispersion.isPresent()) {
                throw new InputException(
                        "`dispersion` fixes k, so " + Scatter.OVERDISPERSION + ", which is 1/k, cannot be estimated.");
            }
        }
        model = new FittedModel(base, unknowns);
        Scatter.refuseIdle(
                kind, dispersion, hasPriorOfScatter(Scatter.OVERDISPERSION), hasPriorOfScatter(Scatter.NOISE));
        if (particles.isEmpty()) {
            unknowns.forEach(FitProblem::refuseNoise);
        }
        if (unknowns.isEmpty() && !onlyLikelihood) {
            throw new InputException("`estimate` needs a value of the scenario too, such as beta.");
        }
        if (unknowns.stream().map(EstimatedParameter::name).distinct().count() < unknowns.size()) {
            throw new InputException("`estimate` names a value twice.");
        }
        CheckedScenario guessed = model.at(model.guess(), base.days());
        if (particles.isPresent() && guessed.seed().isEmpty()) {
            throw new InputException(
                    "Nothing in the scenario is random, so `particles` would have no effect. Give it a random `method`, such as binomial, or a `drift`.");
        }
        observations = new Observations(
                observed, guessed, scenario.plan().units(), kind != Fit.Likelihood.LEAST_SQUARES, warnings);
        if (observations.size() == 0 && onlyLikelihood) {
            throw new InputException("There are no counts to fit.");
        }
        if (observations.size() <= unknowns.size()) {
            throw new InputException("There are " + observations.size() + " counts to fit, but estimating "
                    + unknowns.size() + " values needs at least " + (unknowns.size() + 1) + ".");
        }
    }

    private static void refuseWhatParticlesCannotDo(FitSetup setup) {
        if (setup.has(FitSetup.FORECAST)) {
            throw new InputException(
                    "A fit with `particles` makes no `forecast`. To forecast with a random model, use sir forecast.");
        }
        if (setup.estimated().isEmpty() && setup.has(FitSetup.SAMPLES)) {
            throw new InputException("`samples` would have no effect without `estimate`.");
        }
        if (!setup.estimated().isEmpty() && !setup.has(FitSetup.SAMPLES)) {
            throw new InputException(
                    "With `particles` the likelihood is itself random, so no search can find its maximum. Give `samples`, such as 1000, to draw the estimates from their posterior.");
        }
    }

    private static void refuseNoise(EstimatedParameter unknown) {
        boolean ofNoise = unknown.address() instanceof TableEntry entry
                ? entry.table().equals(Model.NOISE)
                : List.of(Disease.DRIFT, Disease.DRIFT_MEMORY)
                        .contains(unknown.address().key());
        if (ofNoise) {
            throw new InputException(
                    unknown.name()
                            + " can be estimated only with `particles` and `samples`, since any other fit holds every noise and the drift at 0.");
        }
    }

    /** A scenario may have a parameter of its own with the same name. */
    private boolean hasPriorOfScatter(String name) {
        return priors.containsKey(name)
                && model.unknowns().stream().noneMatch(unknown -> unknown.name().equals(name));
    }
}
