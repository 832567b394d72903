package org.sirsim.experiment;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sirsim.machine.internal.Heap;
import org.sirsim.machine.internal.Workers;
import org.sirsim.random.internal.Hash;
import org.sirsim.scenario.Scenario;
import org.sirsim.scenario.internal.CheckedScenario;
import org.sirsim.simulation.internal.EngineSimulation;
import org.sirsim.simulation.internal.SimulationSummary;
import org.sirsim.text.internal.Numbers;
import org.sirsim.text.internal.Words;

/** Many runs of one random scenario, each with its own seed. */
public final class Ensemble {
    /** A run died out early if it is over and infected less than this share of the susceptible. */
    private static final double MINOR_OUTBREAK = 0.1;

    /** What is kept of one run. Its rows are laid end to end. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Member(double[] rows, double[] figures, double overOn, List<String> warnings) {}

    private final CheckedScenario scenario;
    private final List<String> columns;
    private final List<Spread> cells;
    private final List<Spread> figures;
    private final Set<String> warnings = new LinkedHashSet<>();
    private int runs;
    private int minor;
    private double overOn;

    private Ensemble(CheckedScenario scenario, Effort effort, int rows) {
        this.scenario = scenario;
        effort.check(1, scenario.seed().isPresent());
        columns = Stream.concat(scenario.compartments().stream(), scenario.course().outputs().columns().stream())
                .toList();
        int size = rows * columns.size();
        double kept = (size + 4) * (8.0 * effort.runsOfEach() + 100) + 8.0 * effort.runsOfEach();
        double forOne = scenario.plan().bytes() + 40.0 * size;
        Heap.require(
                kept + forOne,
                "Keeping " + Numbers.grouped(effort.runsOfEach()) + " runs"
                        + (rows > 0 ? " for the daily quantiles" : ""));
        double[][] values = new double[size][effort.runsOfEach()];
        double[][] outcomes = new double[4][effort.runsOfEach()];
        effort.perform(
                effort.runsOfEach(),
                forOne,
                kept,
                (item, threads) -> member(scenario, item + 1, threads, size),
                member -> {
                    for (int i = 0; i < size; i++) {
                        values[i][runs] = member.rows()[i];
                    }
                    for (int i = 0; i < outcomes.length; i++) {
                        outcomes[i][runs] = member.figures()[i];
                    }
                    minor += Double.isFinite(member.overOn()) && member.figures()[3] < MINOR_OUTBREAK ? 1 : 0;
                    overOn = Math.max(overOn, member.overOn());
                    warnings.addAll(member.warnings());
                    runs++;
                });
        cells = Arrays.stream(values).map(Ensemble::spreadOfDefined).toList();
        figures = Arrays.stream(outcomes).map(Spread::of).toList();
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

    private static Member member(CheckedScenario scenario, long number, int threads, int size) {
        EngineSimulation run = scenario.start(Hash.seedOfRun(scenario.seed().orElse(0), number), threads);
        double[] rows = new double[size];
        int compartments = scenario.compartments().size();
        int added = scenario.course().outputs().columns().size();
        double overOn = Double.POSITIVE_INFINITY;
        for (int filled = 0; ; run.step()) {
            Workers.checkCancelled();
            for (int c = 0; c < compartments + added && filled < size; c++) {
                rows[filled++] =
                        c < compartments ? run.row().count(c) : run.row().added(c - compartments);
            }
            overOn = run.isOverForGood() ? Math.min(overOn, run.row().day()) : Double.POSITIVE_INFINITY;
            if (!run.hasNext()) {
                break;
            }
        }
        SimulationSummary summary = run.summary();
        return new Member(
                rows,
                new double[] {summary.peakDay(), summary.peakInfected(), summary.totalInfections(), summary.attackRate()
                },
                overOn,
                run.warnings());
    }

    /** Returns the number of runs. */
    public int runs() {
        return runs;
    }

    /** Returns the day of each row. */
    public List<Double> days() {
        return IntStream.range(0, cells.size() / columns.size())
                .mapToObj(scenario::dayOfRow)
                .toList();
    }

    /** Returns the spread of a compartment on each row, in people, or that of a derived column or of "rt". */
    public List<Spread> spread(String compartment) {
        int found = Words.indexOf(compartment, columns);
        int column = found >= 0 ? found : scenario.plan().compartments().require(compartment);
        int width = columns.size();
        return IntStream.range(0, cells.size() / width)
                .mapToObj(row -> cells.get(row * width + column))
                .toList();
    }

    /** Returns the spread of the day of the peak. */
    public Spread peakDay() {
        return figures.get(0);
    }

    /** Returns the spread of the height of the peak. */
    public Spread peakInfected() {
        return figures.get(1);
    }

    /** Returns the spread of the infections since row 0. */
    public Spread totalInfections() {
        return figures.get(2);
    }

    /** Returns the spread of the attack rate. */
    public Spread attackRate() {
        return figures.get(3);
    }

    /** Returns the share of runs that ended with nobody infected and an attack rate below 10%. */
    public double diedOutEarly() {
        return (double) minor / runs;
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
