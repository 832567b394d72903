package org.sirsim.experiment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.IntStream;
import org.sirsim.InputException;
import org.sirsim.disease.internal.Compartments;
import org.sirsim.disease.internal.Role;
import org.sirsim.internal.computer.Heap;
import org.sirsim.internal.computer.Workers;
import org.sirsim.internal.math.random.Hash;
import org.sirsim.internal.simulation.EngineSimulation;
import org.sirsim.internal.simulation.SimulationRow;
import org.sirsim.internal.simulation.SimulationSummary;
import org.sirsim.scenario.Scenario;
import org.sirsim.scenario.internal.CheckedScenario;

/**
 * Scenarios run on the same seeds and measured against the first. Pairing the seeds takes out much of the chance that
 * would hide a difference. Where the models or the populations differ, or are not in people, amounts are shares of each one's population.
 */
public final class Comparison {
    /** How one scenario fared, as means over its runs. Only sir implements this interface, and may add to it. */
    public interface Entry {
        /** Returns the day of the peak. */
        double peakDay();

        /** Returns the height of the peak. */
        double peakInfected();

        /** Returns the infections since row 0. */
        double totalInfections();

        /** Returns the attack rate. */
        double attackRate();

        /** Returns the first scenario's infections less this one's. */
        Interval infectionsAverted();

        /** Returns this one's peak less the first scenario's. */
        Interval peakChange();

        /** Returns the mean of I on each row. */
        List<Double> curve();

        /** Returns the people in D at the end, or NaN if there is no D. */
        double deaths();
    }

    private record Means(
            double peakDay,
            double peakInfected,
            double totalInfections,
            double attackRate,
            Interval infectionsAverted,
            Interval peakChange,
            List<Double> curve,
            double deaths)
            implements Entry {}

    @SuppressWarnings("ArrayRecordComponent")
    private record Member(int which, int run, SimulationSummary summary, double[][] curves, List<String> warnings) {}

    private final List<CheckedScenario> checked;
    private final OptionalLong seed;
    private final boolean inShares;
    private final Effort effort;
    private final List<String> groups;

    /** The entries for everybody, and then for each group. */
    private final List<List<Entry>> entries = new ArrayList<>();

    private final Set<String> warnings = new LinkedHashSet<>();

    private Comparison(List<CheckedScenario> checked, Effort effort) {
        this.checked = checked;
        this.effort = effort;
        effort.draws().ifPresent(draws -> warnings.addAll(draws.check(checked)));
        groups = checked.get(0).course().outputs().groups();
        if (checked.stream()
                .anyMatch(scenario -> !scenario.course().outputs().groups().equals(groups))) {
            throw new InputException(
                    "A comparison by group needs the same groups in every scenario, and `by_group` in all of them.");
        }
        seed = checked.stream()
                .sorted(Comparator.comparing(CheckedScenario::drewSeed))
                .flatMapToLong(scenario -> scenario.seed().stream())
                .findFirst();
        inShares = checked.stream()
                                .map(scenario ->
                                        scenario.model() + " " + scenario.plan().population())
                                .distinct()
                                .count()
                        > 1
                || checked.get(0).plan().countsShares();
        effort.check(checked.size(), seed.isPresent());
        if (checked.stream().map(CheckedScenario::days).distinct().count() > 1) {
            warnings.add("The scenarios run for different numbers of days, which alone can change their totals.");
        }
        if (checked.stream()
                .anyMatch(scenario -> !scenario.drewSeed()
                        && scenario.seed().isPresent()
                        && !scenario.seed().equals(seed))) {
            warnings.add(
                    "The scenarios state different seeds. To pair their runs, all use " + seed.orElseThrow() + ".");
        }
        measure();
    }

    /** Runs two or more scenarios, with the first stated seed among them. A deterministic one is run only once. */
    public static Comparison run(List<? extends Scenario> scenarios, Effort effort) {
        if (scenarios.size() < 2) {
            throw new InputException("A comparison needs two or more scenarios.");
        }
        return new Comparison(scenarios.stream().map(CheckedScenario::of).toList(), effort);
    }

    private void measure() {
        int runs = effort.runsOfEach();
        int count = checked.size();
        int parts = 1 + groups.size();
        double kept = parts
                * (40.0 * runs * (count + 1)
                        + checked.stream()
                                .mapToDouble(scenario -> 40.0 * scenario.rows())
                                .sum());
        double forOne = checked.stream()
                .mapToDouble(scenario -> scenario.plan().bytes() + 40.0 * parts * scenario.rows())
                .max()
                .orElse(0);
        Heap.require(kept + forOne, "This comparison");
        // For each part and scenario: the peak's day, its height, the infections, the attack rate and the deaths of
        // each run.
        double[][][][] figures = new double[parts][count][5][runs];
        double[][][] curves = checked.stream()
                .map(scenario -> new double[parts][scenario.rows()])
                .toArray(double[][][]::new);
        effort.<Optional<Member>>perform(
                (long) count * runs,
                forOne,
                kept,
                (item, threads) -> member((int) (item % count), (int) (item / count), threads),
                found -> found.ifPresent(member -> IntStream.range(0, parts)
                        .forEach(part ->
                                take(member, part, figures[part][member.which()], curves[member.which()][part]))));
        IntStream.range(0, parts)
                .forEach(part -> entries.add(IntStream.range(0, count)
                        .mapToObj(s -> entry(
                                figures[part][s],
                                figures[part][0],
                                curves[s][part],
                                s > 0 && (isRandom(0) || isRandom(s))))
                        .toList()));
    }

    /** With draws the doubt is in the differences themselves, and not only in their mean. */
    private Interval interval(double[] differences, boolean random) {
        return effort.draws().isPresent() ? Interval.ofMiddle(differences) : Interval.ofMean(differences, random);
    }

    private Entry entry(double[][] own, double[][] first, double[] curve, boolean random) {
        return new Means(
                mean(own[0]),
                mean(own[1]),
                mean(own[2]),
                mean(own[3]),
                interval(minus(first[2], own[2]), random),
                interval(minus(own[1], first[1]), random),
                Arrays.stream(curve).boxed().toList(),
                mean(own[4]));
    }

    private Optional<Member> member(int which, int number, int threads) {
        if (number > 0 && !isRandom(which)) {
            return Optional.empty();
        }
        EngineSimulation run =
                effort.forRun(checked.get(which), number).start(Hash.seedOfRun(seed.orElse(0), number + 1), threads);
        double[][] curves = new double[1 + groups.size()][checked.get(which).rows()];
        for (int index = 0; index < curves[0].length; index++) {
            Workers.checkCancelled();
            if (index > 0) {
                run.advance();
            }
            SimulationRow row = run.peek();
            for (int part = 0; part < curves.length; part++) {
                curves[part][index] = (part == 0 ? row : row.groups().get(part - 1)).cases();
            }
        }
        SimulationSummary summary = run.outcome();
        return Optional.of(new Member(which, number, summary, curves, run.warnings()));
    }

    private void take(Member member, int part, double[][] figures, double[] curve) {
        SimulationSummary summary =
                part == 0 ? member.summary() : member.summary().group(part - 1);
        double unit = inShares ? summary.population() : 1;
        Compartments compartments = checked.get(member.which()).plan().compartments();
        int standsFor = isRandom(member.which()) ? 1 : figures[0].length;
        double[] values = {
            summary.peakDay(),
            summary.peakInfected() / unit,
            summary.totalInfections() / unit,
            summary.attackRate(),
            summary.deaths() / (compartments.anyHoldsPeople(compartments.setOf(Role.DEAD)) ? unit : 1)
        };
        for (int f = 0; f < values.length; f++) {
            Arrays.fill(figures[f], member.run(), member.run() + standsFor, values[f]);
        }
        for (int row = 0; row < curve.length; row++) {
            curve[row] += member.curves()[part][row] / unit * standsFor / figures[0].length;
        }
        warnings.addAll(member.warnings());
    }

    private boolean isRandom(int which) {
        return checked.get(which).seed().isPresent() || effort.draws().isPresent();
    }

    private static double mean(double[] values) {
        return Arrays.stream(values).sum() / values.length;
    }

    private static double[] minus(double[] left, double[] right) {
        return IntStream.range(0, left.length)
                .mapToDouble(run -> left[run] - right[run])
                .toArray();
    }

    /** Returns an entry for each scenario, in order. */
    public List<Entry> entries() {
        return entries.get(0);
    }

    /** Returns the same for one group, if the scenarios have {@code Groups.BY_GROUP}. */
    public List<Entry> entries(String group) {
        return entries.get(1 + checked.get(0).course().outputs().requireGroup(group));
    }

    /** Tells whether amounts are shares of the population rather than people. */
    public boolean inShares() {
        return inShares;
    }

    /** Returns the seed of the first run, unless every scenario is deterministic. */
    public OptionalLong seed() {
        return seed;
    }

    /** Returns what a user should know about the comparison and its runs. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }
}
