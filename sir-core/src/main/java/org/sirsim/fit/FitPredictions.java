package org.sirsim.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.random.RandomDataGenerator;
import org.sirsim.InputException;
import org.sirsim.experiment.Spread;
import org.sirsim.internal.computer.Heap;
import org.sirsim.internal.computer.Workers;
import org.sirsim.internal.math.random.Hash;
import org.sirsim.internal.model.FitSetup;

/** The counts that a fit expects, over its data and beyond: runs from many points, each with its counts' own scatter. */
final class FitPredictions {
    static final int POINTS = 1000;

    private static final int COUNTS_FOR_A_POINT = 4;

    /** A point on the free scale, and how counts scatter there. */
    @SuppressWarnings("ArrayRecordComponent")
    record Source(double[] point, LikelihoodFunction likelihood) {}

    /** The counts that are expected at one point, and how they scatter. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Run(double[] means, LikelihoodFunction likelihood) {}

    private FitPredictions() {}

    static List<FitResult.Prediction> of(FitProblem problem, List<Source> sources, int threads) {
        Observations ahead = new Observations(
                problem.observations, problem.setup.find(FitSetup.FORECAST).orElseThrow());
        double[] observed = ahead.values();
        boolean signed = Arrays.stream(observed).anyMatch(value -> value < 0);
        Heap.require(8.0 * observed.length * sources.size() * (COUNTS_FOR_A_POINT + 1), "This forecast");
        List<Run> runs = new ArrayList<>();
        Workers.inOrder(
                threads,
                sources.size(),
                item -> run(problem.model, sources.get((int) item), ahead),
                found -> found.ifPresent(runs::add));
        if (runs.size() < sources.size() / 2) {
            throw new InputException(
                    "The model cannot run at most of the values that the fit allows, so there is no forecast. Use `samples`.");
        }
        if (runs.size() < 0.95 * sources.size()) {
            problem.warnings.add("The forecast leaves out " + (sources.size() - runs.size()) + " of " + sources.size()
                    + " runs, at whose values the model cannot run.");
        }
        RandomDataGenerator random = new RandomDataGenerator(Hash.key(problem.setup.seed(), 0, "counts"));
        List<FitResult.Prediction> predictions = new ArrayList<>();
        for (FitResult.Match match : ahead.beside(observed)) {
            int index = predictions.size();
            Spread counts = Spread.of(IntStream.range(0, COUNTS_FOR_A_POINT * runs.size())
                    .mapToObj(i -> runs.get(i % runs.size()))
                    .mapToDouble(run -> run.likelihood().draw(run.means()[index], random))
                    .map(count -> signed ? count : Math.max(0, count))
                    .toArray());
            predictions.add(new FitResult.Prediction(match.quantity(), match.row(), match.observed(), counts));
        }
        return List.copyOf(predictions);
    }

    private static Optional<Run> run(FittedModel model, Source source, Observations ahead) {
        try {
            return Optional.of(new Run(model.predict(source.point(), ahead), source.likelihood()));
        } catch (InputException cannotRun) {
            return Optional.empty();
        }
    }
}
