package org.sirsim.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.hipparchus.random.RandomDataGenerator;
import org.sirsim.InputException;
import org.sirsim.experiment.Spread;
import org.sirsim.internal.computer.Heap;
import org.sirsim.internal.computer.Workers;
import org.sirsim.internal.math.random.Hash;

/** The counts that a fit expects, over its data and beyond: runs from many points, each with its counts' own scatter. */
final class Forecast {
    static final int POINTS = 1000;

    private static final int COUNTS_FOR_A_POINT = 4;

    /** A point on the free scale, and how counts scatter there. */
    @SuppressWarnings("ArrayRecordComponent")
    record Source(double[] point, LikelihoodFunction likelihood) {}

    private Forecast() {}

    static List<FitResult.Prediction> of(
            FittedModel model, Observations ahead, List<Source> sources, long seed, int threads, Set<String> warnings) {
        double[] observed = ahead.values();
        boolean signed = Arrays.stream(observed).anyMatch(value -> value < 0);
        Heap.require(8.0 * observed.length * sources.size() * (COUNTS_FOR_A_POINT + 1), "This forecast");
        List<double[]> means = new ArrayList<>();
        List<LikelihoodFunction> likelihoods = new ArrayList<>();
        Workers.inOrder(
                threads,
                sources.size(),
                item -> Map.entry(
                        sources.get((int) item),
                        predict(model, sources.get((int) item).point(), ahead)),
                found -> found.getValue().ifPresent(predicted -> {
                    means.add(predicted);
                    likelihoods.add(found.getKey().likelihood());
                }));
        if (means.size() < sources.size() / 2) {
            throw new InputException(
                    "The model cannot run at most of the values that the fit allows, so there is no forecast. Use `samples`.");
        }
        if (means.size() < 0.95 * sources.size()) {
            warnings.add("The forecast leaves out " + (sources.size() - means.size()) + " of " + sources.size()
                    + " runs, at whose values the model cannot run.");
        }
        RandomDataGenerator random = new RandomDataGenerator(Hash.key(seed, 0, "counts"));
        List<FitResult.Prediction> predictions = new ArrayList<>();
        for (FitResult.Match match : ahead.beside(observed)) {
            int index = predictions.size();
            Spread counts = Spread.of(IntStream.range(0, COUNTS_FOR_A_POINT * means.size())
                    .map(i -> i % means.size())
                    .mapToDouble(run -> likelihoods.get(run).draw(means.get(run)[index], random))
                    .map(count -> signed ? count : Math.max(0, count))
                    .toArray());
            predictions.add(new FitResult.Prediction(match.quantity(), match.row(), match.observed(), counts));
        }
        return List.copyOf(predictions);
    }

    private static Optional<double[]> predict(FittedModel model, double[] point, Observations ahead) {
        try {
            return Optional.of(model.predict(point, ahead));
        } catch (InputException cannotRun) {
            return Optional.empty();
        }
    }
}
