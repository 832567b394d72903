package org.sirsim.experiment;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sirsim.internal.computer.Heap;
import org.sirsim.internal.computer.Workers;
import org.sirsim.internal.math.random.Hash;
import org.sirsim.internal.simulation.EngineSimulation;
import org.sirsim.internal.simulation.SimulationRow;
import org.sirsim.internal.simulation.SimulationSummary;
import org.sirsim.internal.text.Numbers;
import org.sirsim.internal.text.Words;
import org.sirsim.scenario.Scenario;
import org.sirsim.scenario.internal.CheckedScenario;

/** Many runs of one random scenario, each with its own seed. */
public final class Ensemble {
    /** A run died out early if it is over and infected less than this share of the susceptible. */
    private static final double MINOR_OUTBREAK = 0.1;

    private static final int FIGURES = 5;
    private static final int SAMPLE = 100;

    /** What is kept of one run: for everybody and then for each group, the figures and then the rows, end to end. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Member(double[] values, double overOn, List<String> warnings) {}

    private final CheckedScenario scenario;
    private final List<String> columns;
    private final int rows;

    /** The spread of each of a member's values, from those of this ensemble's own people on. */
    private final List<Spread> spreads;

    /** The same values in the first few runs, and the infections of every run, for everybody and then for each group. */
    private final List<double[]> samples;

    private final List<double[]> sizes;

    private final Set<String> warnings = new LinkedHashSet<>();
    private int runs;
    private final int[] minor;
    private double overOn;

    private Ensemble(CheckedScenario scenario, Effort effort, int rows) {
        this.scenario = scenario;
        this.rows = rows;
        effort.check(1, scenario.seed().isPresent());
        columns = Stream.concat(scenario.compartments().stream(), scenario.course().outputs().columns().stream())
                .toList();
        minor = new int[1 + scenario.course().outputs().groups().size()];
        double size = (double) minor.length * (FIGURES + (double) rows * columns.size());
        double kept = size * (8.0 * effort.runsOfEach() + 100 + (effort.runsOfEach() > SAMPLE ? 8 * SAMPLE : 0))
                + 8.0 * effort.runsOfEach();
        double forOne = scenario.plan().bytes() + 40.0 * size;
        Heap.require(
                kept + forOne,
                "Keeping " + Numbers.grouped(effort.runsOfEach()) + " runs"
                        + (rows > 0 ? " for the daily quantiles" : ""));
        effort.draws().ifPresent(draws -> warnings.addAll(draws.check(List.of(scenario))));
        double[][] values = new double[(int) size][effort.runsOfEach()];
        effort.perform(
                effort.runsOfEach(),
                forOne,
                kept,
                (item, threads) -> member(effort.forRun(scenario, item), item + 1, threads),
                member -> {
                    for (int i = 0; i < values.length; i++) {
                        values[i][runs] = member.values()[i];
                    }
                    for (int part = 0; part < minor.length; part++) {
                        minor[part] +=
                                Double.isFinite(member.overOn()) && member.values()[part * width() + 3] < MINOR_OUTBREAK
                                        ? 1
                                        : 0;
                    }
                    overOn = Math.max(overOn, member.overOn());
                    warnings.addAll(member.warnings());
                    runs++;
                });
        spreads = Arrays.stream(values).map(Ensemble::spreadOfDefined).toList();
        samples = Arrays.stream(values)
                .map(all -> all.length <= SAMPLE ? all : Arrays.copyOf(all, SAMPLE))
                .toList();
        sizes = IntStream.range(0, minor.length)
                .mapToObj(part -> values[part * width() + 2])
                .toList();
    }

    private Ensemble(Ensemble all, int part) {
        scenario = all.scenario;
        columns = all.columns;
        rows = all.rows;
        spreads = all.spreads.subList(part * all.width(), (part + 1) * all.width());
        samples = all.samples.subList(part * all.width(), (part + 1) * all.width());
        sizes = List.of(all.sizes.get(part));
        warnings.addAll(all.warnings);
        runs = all.runs;
        minor = new int[] {all.minor[part]};
        overOn = all.overOn;
    }

    /** A column such as rt has no value in a run that is over. */
    private static Spread spreadOfDefined(double[] values) {
        double[] defined = Arrays.stream(values).filter(Double::isFinite).toArray();
        return Spread.of(defined.length > 0 ? defined : new double[] {Double.NaN});
    }

    /** Runs an ensemble. Its daily quantiles take 8 bytes for each run, row and compartment. */
    public static Ensemble run(Scenario scenario, Effort effort) {
        return new Ensemble(
                CheckedScenario.of(scenario),
                effort,
                CheckedScenario.of(scenario).rows());
    }

    /** Runs an ensemble without keeping its rows, in far less memory. {@link #days()} is then empty. */
    public static Ensemble summarize(Scenario scenario, Effort effort) {
        return new Ensemble(CheckedScenario.of(scenario), effort, 0);
    }

    private int width() {
        return FIGURES + rows * columns.size();
    }

    private Member member(CheckedScenario drawn, long number, int threads) {
        EngineSimulation run = drawn.start(Hash.seedOfRun(scenario.seed().orElse(0), number), threads);
        double[] values = new double[minor.length * width()];
        double over = Double.POSITIVE_INFINITY;
        int compartments = scenario.compartments().size();
        for (int index = 0; ; index++, run.advance()) {
            Workers.checkCancelled();
            for (int part = 0; part < minor.length && index < rows; part++) {
                SimulationRow row = part == 0 ? run.peek() : run.peek().groups().get(part - 1);
                for (int c = 0; c < columns.size(); c++) {
                    values[part * width() + FIGURES + index * columns.size() + c] =
                            c < compartments ? row.count(c) : row.added(c - compartments);
                }
            }
            over = run.isOverForGood() ? Math.min(over, run.peek().day()) : Double.POSITIVE_INFINITY;
            if (!run.hasNext()) {
                break;
            }
        }
        SimulationSummary all = run.outcome();
        for (int part = 0; part < minor.length; part++) {
            SimulationSummary summary = part == 0 ? all : all.group(part - 1);
            double[] figures = {
                summary.peakDay(),
                summary.peakInfected(),
                summary.totalInfections(),
                summary.attackRate(),
                summary.deaths()
            };
            System.arraycopy(figures, 0, values, part * width(), FIGURES);
        }
        return new Member(values, over, run.warnings());
    }

    /** Returns the same runs as one group had them, if the scenario has {@code Groups.BY_GROUP}. */
    public Ensemble group(String name) {
        return new Ensemble(this, 1 + scenario.course().outputs().requireGroup(name));
    }

    /** Returns the number of runs. */
    public int runs() {
        return runs;
    }

    /** Returns the day of each row. */
    public List<Double> days() {
        return IntStream.range(0, rows).mapToObj(scenario::dayOfRow).toList();
    }

    /** Returns the spread of a compartment on each row, in people, or that of a derived column or of "rt". */
    public List<Spread> spread(String compartment) {
        int column = columnOf(compartment);
        return IntStream.range(0, rows)
                .mapToObj(row -> spreads.get(FIGURES + row * columns.size() + column))
                .toList();
    }

    /** Returns the same on each row of single runs: the first hundred, or all if there are fewer. */
    public List<List<Double>> firstRuns(String compartment) {
        int column = columnOf(compartment);
        return IntStream.range(0, Math.min(runs, SAMPLE))
                .mapToObj(run -> IntStream.range(0, rows)
                        .mapToObj(row -> samples.get(FIGURES + row * columns.size() + column)[run])
                        .toList())
                .toList();
    }

    private int columnOf(String name) {
        int found = Words.indexOf(name, columns);
        return found >= 0 ? found : scenario.plan().compartments().require(name);
    }

    /** Returns each run's infections since row 0, in the order of the runs. */
    public List<Double> infectionsByRun() {
        return Arrays.stream(sizes.get(0)).boxed().toList();
    }

    /** Returns the spread of the day of the peak. */
    public Spread peakDay() {
        return spreads.get(0);
    }

    /** Returns the spread of the height of the peak. */
    public Spread peakInfected() {
        return spreads.get(1);
    }

    /** Returns the spread of the infections since row 0. */
    public Spread totalInfections() {
        return spreads.get(2);
    }

    /** Returns the spread of the attack rate. */
    public Spread attackRate() {
        return spreads.get(3);
    }

    /** Returns the spread of the people in D at the end, which is NaN throughout if there is no D. */
    public Spread deaths() {
        return spreads.get(4);
    }

    /** Returns the share of runs that ended with nobody infected and an attack rate below 10%. */
    public double diedOutEarly() {
        return (double) minor[0] / runs;
    }

    /** Returns the first day from which nobody is infected in any run, if there is one. */
    public OptionalDouble overOn() {
        return Double.isFinite(overOn) ? OptionalDouble.of(overOn) : OptionalDouble.empty();
    }

    /** Returns the runs' warnings, each once. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }
}
