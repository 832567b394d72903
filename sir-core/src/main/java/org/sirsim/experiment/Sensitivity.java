package org.sirsim.experiment;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.random.SobolSequenceGenerator;
import org.sirsim.InputException;
import org.sirsim.internal.computer.Heap;
import org.sirsim.internal.math.random.Dice;
import org.sirsim.internal.math.random.Hash;
import org.sirsim.internal.simulation.EngineSimulation;
import org.sirsim.internal.text.Numbers;
import org.sirsim.internal.text.Words;
import org.sirsim.parameter.internal.Origin;
import org.sirsim.scenario.Scenario;
import org.sirsim.scenario.internal.Address;
import org.sirsim.scenario.internal.CheckedScenario;
import org.sirsim.scenario.internal.ScenarioBuilder;

/** Which of some uncertain values a figure depends on: Sobol indices, and partial rank correlations. */
public final class Sensitivity {
    private static final int RESAMPLES = 200;
    private static final int FEWEST = 16;
    private static final int MOST_KEYS = 100;
    private static final Origin VARIED = Origin.at("`vary`");

    /**
     * A value that is equally likely anywhere in a range.
     *
     * @param key its name, as a sweep takes it
     * @param low the least value
     * @param high the greatest
     */
    public record Range(String key, double low, double high) {}

    /**
     * What one value does to the figure. Each interval is a bootstrap's middle 95%.
     *
     * @param key its name
     * @param first the share of the variance that it causes alone
     * @param total the share in which it has any part
     * @param prcc its rank correlation with the figure, once the others' are taken out
     */
    public record Index(String key, Interval first, Interval total, Interval prcc) {}

    private final CheckedScenario scenario;
    private final List<Range> ranges;
    private final List<Address> addresses;
    private final String figure;
    private final int samples;
    private final List<Index> indices = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final SobolDesign design;

    private Sensitivity(CheckedScenario scenario, List<Range> ranges, String figure, Effort effort) {
        this.scenario = scenario;
        this.ranges = ranges;
        this.figure = figure;
        samples = effort.runsOfEach();
        int keys = ranges.size();
        addresses = ranges.stream().map(this::addressOf).toList();
        if (keys < 1
                || keys > MOST_KEYS
                || samples < FEWEST + keys
                || addresses.stream().map(Address::name).distinct().count() < keys
                || effort.draws().isPresent()) {
            throw new InputException("A sensitivity analysis needs 1 to " + MOST_KEYS
                    + " different values to `vary`, at least " + (FEWEST + keys) + " `samples`, and no draws.");
        }
        int blocks = keys + (scenario.seed().isPresent() ? 3 : 2);
        effort.check(blocks, true);
        double kept = 8.0 * samples * (blocks + 6 * keys + 12);
        Heap.require(kept, "This analysis");
        SobolSequenceGenerator sequence = new SobolSequenceGenerator(2 * keys);
        sequence.skipTo(0);
        double[][] points = Stream.generate(sequence::nextVector).limit(samples).toArray(double[][]::new);
        double[][] results = new double[blocks][samples];
        long[] done = {0};
        effort.perform(
                (long) samples * blocks,
                scenario.plan().bytes(),
                kept,
                (item, threads) -> run(points[(int) (item / blocks)], item / blocks, (int) (item % blocks), threads),
                run -> {
                    results[(int) (done[0] % blocks)][(int) (done[0]++ / blocks)] = run.getKey();
                    warnings.addAll(run.getValue());
                });
        design = new SobolDesign(points, results);
        if (!(design.sd() > 1e-12 * Math.abs(design.mean()))) {
            throw new InputException(figure + " is " + Numbers.brief(design.mean())
                    + " in every run, so nothing that is varied affects it.");
        }
        summarise();
    }

    /** Runs the analysis, with the effort's runs as its samples. Each sample takes two runs, one more for each range, and one more if the model is random. */
    public static Sensitivity run(Scenario scenario, List<Range> ranges, String figure, Effort effort) {
        return new Sensitivity(CheckedScenario.of(scenario), List.copyOf(ranges), figure, effort);
    }

    private Address addressOf(Range range) {
        Address address = Address.find(range.key(), scenario.toBuilder(), VARIED);
        if (!(range.low() < range.high()) || !Double.isFinite(range.high() - range.low())) {
            throw new InputException(
                    VARIED.say("the range of " + address.name() + " must rise from one number to another."));
        }
        for (double end : new double[] {range.low(), range.high()}) {
            address.set(scenario.toBuilder(), end, VARIED);
        }
        return address;
    }

    /** Block 0 has a point's first half and block 1 its second. Each later one is block 0 with one value, or at last the seed, from block 1. */
    private Map.Entry<Double, List<String>> run(double[] point, long sample, int block, int threads) {
        ScenarioBuilder builder = scenario.toBuilder();
        int keys = ranges.size();
        List<String> values = new ArrayList<>();
        for (int key = 0; key < keys; key++) {
            double value = valueOf(key, point[block == 1 || block == 2 + key ? keys + key : key]);
            addresses.get(key).set(builder, value, VARIED);
            values.add(addresses.get(key).name() + " " + Numbers.brief(value));
        }
        EngineSimulation run = builder.build()
                .start(
                        Hash.seedOfRun(
                                scenario.seed().orElse(0), 2 * sample + (block == 1 || block == 2 + keys ? 2 : 1)),
                        threads)
                .finish();
        Map<String, Double> figures = run.summary().figures();
        List<String> known = List.copyOf(figures.keySet());
        int index = Words.indexOf(figure, known);
        if (index < 0) {
            throw new InputException("`figure` is " + Words.quote(figure) + ", which the summary does not have."
                    + Words.suggest(figure, known));
        }
        double value = requireNonNull(figures.get(known.get(index)));
        if (!Double.isFinite(value)) {
            throw new InputException(figure + " is undefined at " + String.join(", ", values)
                    + ". Narrow the ranges, or choose another figure.");
        }
        return Map.entry(value, run.warnings());
    }

    private double valueOf(int key, double share) {
        Range range = ranges.get(key);
        return scenario.plan().takesWholeNumbers(addresses.get(key).key())
                ? Math.floor(range.low() + share * (range.high() - range.low() + 1))
                : range.low() + share * (range.high() - range.low());
    }

    private void summarise() {
        double[][] found = design.indices(IntStream.range(0, samples).toArray());
        Dice dice = new Dice(0, 0, "bootstrap");
        List<double[][]> again = Stream.generate(() -> design.indices(IntStream.generate(() -> dice.below(samples))
                        .limit(samples)
                        .toArray()))
                .limit(RESAMPLES)
                .toList();
        for (int i = 0; i < ranges.size(); i++) {
            int key = i;
            List<Interval> three = IntStream.range(0, 3)
                    .mapToObj(kind -> {
                        Interval middle = Interval.ofMiddle(again.stream()
                                .mapToDouble(each -> each[key][kind])
                                .toArray());
                        return new Interval(found[key][kind], middle.low(), middle.high());
                    })
                    .toList();
            indices.add(new Index(addresses.get(key).name(), three.get(0), three.get(1), three.get(2)));
        }
    }

    /** Returns an index for each range, in order. */
    public List<Index> indices() {
        return List.copyOf(indices);
    }

    /** Returns the figure's mean over the ranges. */
    public double mean() {
        return design.mean();
    }

    /** Returns its standard deviation. */
    public double sd() {
        return design.sd();
    }

    /** Returns the share of the variance that would be left if every value were known, for a random model. */
    public OptionalDouble chance() {
        return scenario.seed().isPresent() ? OptionalDouble.of(design.chance()) : OptionalDouble.empty();
    }

    /** Returns the runs' warnings, each once. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }
}
