package org.sirsim.fit;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sirsim.InputException;
import org.sirsim.internal.model.FitSetup;
import org.sirsim.internal.text.Words;
import org.sirsim.scenario.internal.CheckedScenario;
import org.sirsim.series.Series;

/** A fit that has been checked: the model, its unknowns, their priors and the counts. It gathers the fit's warnings. */
final class FitProblem {
    final Set<String> warnings = new LinkedHashSet<>();
    final CheckedScenario scenario;
    final FitSetup setup;
    final Fit.Likelihood kind;
    /** The priors that were stated, by the names' standard spelling. */
    final Map<String, Prior> priors;

    final FittedModel model;
    final Observations observations;

    FitProblem(CheckedScenario scenario, List<Map.Entry<String, Series>> observed, FitSetup setup) {
        this.scenario = scenario;
        this.setup = setup;
        kind = Fit.Likelihood.valueOf(setup.likelihood().name());
        priors = Prior.byName(setup);
        if (observed.isEmpty() || setup.estimated().isEmpty()) {
            throw new InputException(
                    "A fit needs something to observe and something to estimate. A [fit] table gives those as `data`, `observe` and `estimate`.");
        }
        if (!setup.has(FitSetup.SAMPLES) && !priors.isEmpty()) {
            throw new InputException("`prior` would have no effect without `samples`.");
        }
        boolean byGroup = observed.stream().anyMatch(entry -> entry.getKey().contains("."));
        CheckedScenario base = FittedModel.smooth(byGroup ? scenario.byGroup() : scenario, setup.estimated(), warnings);
        List<EstimatedParameter> unknowns = new ArrayList<>();
        for (String name : setup.estimated()) {
            if (kind != Fit.Likelihood.NEGATIVE_BINOMIAL || !Words.fold(name).equals(PosteriorDensity.OVERDISPERSION)) {
                Prior prior = priors.remove(Words.fold(name));
                unknowns.add(EstimatedParameter.find(
                        name, base, prior != null && prior.allowsNegatives(), EstimatedParameter.ESTIMATED));
                if (prior != null) {
                    priors.put(unknowns.get(unknowns.size() - 1).name(), prior);
                }
            }
        }
        model = new FittedModel(base, unknowns);
        if (unknowns.isEmpty()) {
            throw new InputException("`estimate` needs a value of the scenario too.");
        }
        if (unknowns.stream().map(EstimatedParameter::name).distinct().count() < unknowns.size()) {
            throw new InputException("`estimate` names a value twice.");
        }
        CheckedScenario guessed = model.at(model.guess(), base.days());
        observations = new Observations(
                observed, guessed, scenario.plan().units(), kind != Fit.Likelihood.LEAST_SQUARES, warnings);
        if (observations.size() <= unknowns.size()) {
            throw new InputException("There are " + observations.size() + " counts to fit, but estimating "
                    + unknowns.size() + " values needs at least " + (unknowns.size() + 1) + ".");
        }
    }
}
