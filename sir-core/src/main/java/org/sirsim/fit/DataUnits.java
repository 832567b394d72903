package org.sirsim.fit;

import java.util.Optional;
import org.sirsim.InputException;
import org.sirsim.internal.model.Plan;
import org.sirsim.internal.model.Units;
import org.sirsim.internal.simulation.Quantity;
import org.sirsim.internal.text.Numbers;
import org.sirsim.scenario.internal.CheckedScenario;
import org.sirsim.series.Series;

/** Checks that a column of data is in the scenario's units, and that the likelihood suits those. */
final class DataUnits {
    private static final String ONLY_COUNTS = "the Poisson and negative-binomial likelihoods are for counts of people";

    private DataUnits() {}

    /** Returns a warning, if there is a doubt. {@code countsOnly} says that the likelihood is one for counts. */
    static Optional<String> check(
            Quantity quantity, Series series, CheckedScenario scenario, Units units, boolean countsOnly) {
        Plan plan = scenario.plan();
        double largest =
                series.points().stream().mapToDouble(Series.Point::value).max().orElse(0);
        if (quantity.isFractionIn(units)) {
            if (countsOnly) {
                throw new InputException("units is fractions, so " + series.name()
                        + " is read as fractions of the population, but " + ONLY_COUNTS
                        + ". Use `likelihood = least-squares`, or give counts and `units = people`.");
            }
            return largest > 1
                    ? Optional.of(
                            "Some values of " + series.name()
                                    + " are above 1, but units is fractions, so they are read as fractions of the population. If they count people, use `units = people`.")
                    : Optional.empty();
        }
        if (largest > plan.population()
                && (quantity.ofPeople() || scenario.outputs().columns().contains(quantity.name()))) {
            return Optional.of("Some counts are larger than the population, " + Numbers.full(plan.population())
                    + ". Set population in the scenario.");
        }
        boolean belowOne = largest > 0 && largest < 1;
        if (belowOne && quantity.ofPeople() && !plan.countsShares()) {
            return Optional.of(
                    "Every value of " + series.name()
                            + " is below 1, but they are read as numbers of people. If they are fractions of the population, use `units = fractions`.");
        }
        return belowOne && countsOnly
                ? Optional.of(series.name() + " looks like fractions, but " + ONLY_COUNTS
                        + ", so the intervals mean nothing. Use `likelihood = least-squares`.")
                : Optional.empty();
    }
}
