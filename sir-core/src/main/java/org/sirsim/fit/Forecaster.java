package org.sirsim.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.sirsim.experiment.Spread;
import org.sirsim.internal.computer.Heap;
import org.sirsim.internal.math.random.Dice;
import org.sirsim.internal.math.random.Hash;
import org.sirsim.internal.math.statistics.Quantiles;
import org.sirsim.internal.particles.Particles;

/** Takes a particle filter through the counts. At each one it forecasts ahead, and so builds up its own record. */
final class Forecaster {
    /** Rt is slow to work out, so it is taken from so many particles. */
    private static final int PARTICLES_FOR_RT = 200;

    /** Weights that are worth fewer particles than this cannot describe what is uncertain. */
    private static final double FEWEST_ALIVE = 10;

    /** One count may not leave weights that are worth less than this share of the particles, since it may be a slip. */
    private static final double LEAST_SHARE_ALIVE = 0.1;

    /** Once a week, one particle in so many becomes a new outbreak. Together those have this chance of being right. */
    private static final int ONE_NEW_IN = 10;

    private static final double CHANCE_OF_A_NEW_OUTBREAK = 0.01;
    private static final int WEEK = 7;

    private static final Spread NONE = Spread.of(Double.NaN);

    private final ForecastProblem problem;
    private final Observations observations;
    private final int longestInterval;
    private final ParticleFilter filter;
    private final Scorecard scorecard = new Scorecard();
    private final List<Blend> blends = new ArrayList<>();
    private final List<FitResult.Prediction> predictions = new ArrayList<>();
    private final Map<FitResult.Prediction, DoubleUnaryOperator> beyondTheData = new HashMap<>();
    private final List<ForecastResult.RtOnRow> rt = new ArrayList<>();
    private final List<Integer> rowsWithFewAlive = new ArrayList<>();

    private Forecaster(ForecastProblem problem, Particles runs) {
        this.problem = problem;
        observations = problem.observations;
        longestInterval = observations.longestInterval();
        filter = new ParticleFilter(
                new ObservedParticles(
                        runs, problem.particles, i -> problem.scatter.ofParticle(i, problem.seed), observations),
                observations,
                problem.seed);
        observations.quantities().forEach(each -> blends.add(new Blend()));
    }

    static ForecastResult forecast(ForecastProblem problem, int threads, DoubleConsumer progress) {
        long unknown = problem.observations.data().stream()
                .filter(datum -> !datum.isKnown())
                .count();
        Heap.require((double) Double.BYTES * unknown * problem.particles, "Keeping this forecast's counts");
        return Particles.use(
                problem.observations.source(problem::start, problem.particles, threads),
                problem.particles,
                runs -> new Forecaster(problem, runs).run(progress));
    }

    private ForecastResult run(DoubleConsumer progress) {
        NavigableMap<Integer, List<Observations.Datum>> counts = observations.countsByRow();
        for (Observations.Datum first : observations.between(-1, counts.firstKey())) {
            predictions.add(predictionOf(
                    first, problem.firstCount.isPresent() ? NONE : Spread.of(drawCounts(copies(-1), first, -1))));
        }
        int done = 0;
        int nextRenewal = 0;
        for (Map.Entry<Integer, List<Observations.Datum>> onRow : counts.entrySet()) {
            int row = onRow.getKey();
            if (filter.weigh(onRow.getValue(), LEAST_SHARE_ALIVE * problem.particles) < FEWEST_ALIVE) {
                rowsWithFewAlive.add(row);
            }
            onRow.getValue().forEach(count -> blends.get(count.series()).add(count));
            noteRt(filter.particles());
            forecastFrom(row, Optional.ofNullable(counts.higherKey(row)));
            for (Observations.Datum count : onRow.getValue()) {
                if (row >= nextRenewal
                        && row < counts.lastKey()
                        && problem.firstCount
                                .filter(first -> first.series() == count.series())
                                .isPresent()) {
                    addNewOutbreaks(count);
                    nextRenewal = row + WEEK;
                }
            }
            progress.accept((double) ++done / counts.size());
        }
        return new ForecastReport(
                List.copyOf(predictions),
                beyondTheData,
                List.copyOf(rt),
                scorecard.trackRecord(),
                filter.logLikelihood(),
                observations.firstDate(),
                List.copyOf(problem.notes),
                warnings());
    }

    /** Lets the filter follow what no particle could, such as a second wave after the susceptible have run short. */
    private void addNewOutbreaks(Observations.Datum count) {
        Dice dice = new Dice(problem.seed, count.row(), "replaced");
        for (int origin = 0; origin < problem.particles / ONE_NEW_IN; origin++) {
            int particle = origin * ONE_NEW_IN + dice.below(ONE_NEW_IN);
            filter.particles()
                    .replace(
                            particle,
                            problem.newOutbreak(origin, count),
                            origin,
                            problem.scatter.ofParticle(origin, problem.seed));
            filter.setWeight(particle, (ONE_NEW_IN - 1) * CHANCE_OF_A_NEW_OUTBREAK / (1 - CHANCE_OF_A_NEW_OUTBREAK));
        }
    }

    /** Runs copies ahead, which know no count after this row. Those up to the next count give the rows' predictions. */
    private void forecastFrom(int row, Optional<Integer> nextCount) {
        ObservedParticles ahead = copies(row);
        int horizon = row + problem.daysAhead;
        int lastShown = nextCount.orElse(observations.lastRow());
        for (Observations.Datum target : observations.between(row, Math.max(lastShown, horizon + longestInterval))) {
            boolean scored = target.isKnown() && target.firstRow() <= horizon;
            if (!scored && target.row() > lastShown) {
                continue;
            }
            DoubleUnaryOperator quantiles = blended(target, new Quantiles(drawCounts(ahead, target, row))::at, scored);
            if (target.row() <= lastShown) {
                FitResult.Prediction prediction = predictionOf(target, spreadOf(quantiles));
                predictions.add(prediction);
                if (!target.isKnown()) {
                    beyondTheData.put(prediction, quantiles);
                }
            }
            if (nextCount.isEmpty()) {
                noteRt(ahead);
            }
        }
    }

    /** Returns the forecast's quantile function, and enters it in the record if it is to be scored. */
    private DoubleUnaryOperator blended(Observations.Datum target, DoubleUnaryOperator ofParticles, boolean scored) {
        Blend blend = blends.get(target.series());
        Optional<DoubleUnaryOperator> flat = blend.flat().of(target);
        if (flat.isEmpty()) {
            return ofParticles;
        }
        DoubleUnaryOperator both = blend.of(ofParticles, flat.get());
        if (scored) {
            blend.noteScores(target, ofParticles, flat.get());
            scorecard.add(target.value(), both, flat.get());
        }
        return both;
    }

    /** The mean is that of the quantiles at evenly spaced levels. */
    private Spread spreadOf(DoubleUnaryOperator quantiles) {
        double mean = IntStream.range(0, problem.particles)
                        .mapToDouble(i -> quantiles.applyAsDouble(i / (problem.particles - 1.0)))
                        .sum()
                / problem.particles;
        return new Spread(
                mean,
                quantiles.applyAsDouble(0.05),
                quantiles.applyAsDouble(0.25),
                quantiles.applyAsDouble(0.5),
                quantiles.applyAsDouble(0.75),
                quantiles.applyAsDouble(0.95));
    }

    private ObservedParticles copies(int row) {
        return filter.particles()
                .copies(IntStream.range(0, problem.particles).toArray(), Hash.key(problem.seed, row, "ahead"));
    }

    private double[] drawCounts(ObservedParticles ahead, Observations.Datum target, int from) {
        long key = Hash.at(Hash.at(Hash.key(problem.seed, from, "counts"), target.row()), target.series());
        double[] counts = ahead.drawCounts(target, key);
        if (blends.get(target.series()).flat().isNeverNegative()) {
            Arrays.setAll(counts, i -> Math.max(0, counts[i]));
        }
        return counts;
    }

    private FitResult.Prediction predictionOf(Observations.Datum target, Spread count) {
        return new FitResult.Prediction(observations.nameOf(target), target.row(), target.value(), count);
    }

    private void noteRt(ObservedParticles particles) {
        int row = particles.runs().row();
        if (!rt.isEmpty() && rt.get(rt.size() - 1).row() == row) {
            return;
        }
        int taken = Math.min(PARTICLES_FOR_RT, particles.size());
        double[] values = IntStream.range(0, taken)
                .mapToDouble(i -> particles.runs().rt((int) ((i + 0.5) * particles.size() / taken)))
                .toArray();
        if (Arrays.stream(values).allMatch(Double::isFinite)) {
            rt.add(new ForecastResult.RtOnRow(row, Spread.of(values)));
        }
    }

    private List<String> warnings() {
        Set<String> warnings = new LinkedHashSet<>(problem.warnings);
        warnings.addAll(filter.particles().runs().warnings());
        if (!rowsWithFewAlive.isEmpty()) {
            int last = rowsWithFewAlive.get(rowsWithFewAlive.size() - 1);
            warnings.add(
                    "Too few particles (random runs) matched a count, so the forecast may be far too sure. That happened "
                            + (rowsWithFewAlive.size() == 1 ? "" : rowsWithFewAlive.size() + " times, last ") + "on "
                            + observations.nameOfRow(last) + ", where hardly any run came near the count."
                            + " Check that count, the population and `reporting`, or give a larger `drift` or more `particles`."
                            + (problem.firstCount.isPresent()
                                    ? ""
                                    : " Or state no first cases, so that the runs start from the first count."));
        }
        for (Blend blend : blends) {
            if (blend.weightOfFlat() > 0.5) {
                warnings.add(
                        "The model has followed the counts so badly that this is mostly a forecast of no change. In the mix of the two, no change has "
                                + Math.round(100 * blend.weightOfFlat()) + "% of the weight, and Rt means little.");
            }
        }
        warnings.addAll(scorecard.warnings());
        return List.copyOf(warnings);
    }
}
