package org.sirsim.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.sirsim.InputException;
import org.sirsim.internal.math.random.Hash;
import org.sirsim.internal.model.Model;
import org.sirsim.internal.simulation.EngineSimulation;
import org.sirsim.parameter.internal.Origin;
import org.sirsim.scenario.Scenario;
import org.sirsim.scenario.Summary;
import org.sirsim.scenario.internal.Address;
import org.sirsim.scenario.internal.CheckedScenario;

/** Runs a scenario at every combination of some keys' values. The last axis varies fastest, and every point gets the same seeds. */
public final class Sweep {
    /** Up to so many points are all checked before the first run; of a larger sweep, the ends of each axis are. */
    private static final int CHECKED_AHEAD = 10_000;

    private static final Origin VARIED = Origin.at("`vary`");

    /**
     * One run of a sweep.
     *
     * @param values the point's value on each axis
     * @param run the run's number at its point, from 1
     * @param seed the seed that repeats this run, unless it is deterministic
     * @param summary its figures
     * @param warnings what a user should know about it
     */
    public record Entry(List<String> values, int run, OptionalLong seed, Summary summary, List<String> warnings) {}

    private final CheckedScenario base;
    private final List<Axis> axes;
    private final List<Address> addresses = new ArrayList<>();
    private final long points;
    private double bytes;
    private boolean random;
    private boolean unseeded;
    private int part = 1;
    private int parts = 1;
    private long skipped;

    private Sweep(CheckedScenario base, List<Axis> axes) {
        this.base = base;
        this.axes = axes;
        double size = axes.stream().mapToDouble(axis -> axis.values().size()).reduce(1, (a, b) -> a * b);
        Effort.runs(1).check(size, true);
        points = (long) size;
        for (Axis axis : axes) {
            Address address = Address.find(axis.key(), base.toBuilder(), VARIED);
            if (keys().contains(address.name())) {
                throw new InputException(VARIED.say(address.name() + " is varied twice."));
            }
            addresses.add(address);
        }
        pointsToCheck().forEach(point -> {
            CheckedScenario scenario = CheckedScenario.of(scenarioAt(point));
            bytes = Math.max(bytes, scenario.plan().bytes());
            random |= scenario.seed().isPresent();
            unseeded |= scenario.drewSeed();
        });
    }

    private Sweep(Sweep other, int part, int parts, long skipped) {
        base = other.base;
        axes = other.axes;
        addresses.addAll(other.addresses);
        points = other.points;
        bytes = other.bytes;
        random = other.random;
        unseeded = other.unseeded;
        this.part = part;
        this.parts = parts;
        this.skipped = skipped;
    }

    /** Plans a sweep, and checks its values. */
    public static Sweep of(Scenario scenario, List<Axis> axes) {
        return new Sweep(CheckedScenario.of(scenario), List.copyOf(axes));
    }

    private LongStream pointsToCheck() {
        if (points <= CHECKED_AHEAD) {
            return LongStream.range(0, points);
        }
        LongStream.Builder ends = LongStream.builder().add(0).add(points - 1);
        long spacing = points;
        for (Axis axis : axes) {
            spacing /= axis.values().size();
            ends.add(spacing).add(spacing * (axis.values().size() - 1));
        }
        return ends.build().filter(point -> point < points);
    }

    /** Returns the varied keys, in their standard spelling. */
    public List<String> keys() {
        return addresses.stream().map(Address::name).toList();
    }

    /** Returns the number of points. */
    public long points() {
        return points;
    }

    /** Returns the scenario at a point, counted from 0. */
    public Scenario scenarioAt(long point) {
        return scenarioWith(valuesAt(Objects.checkIndex(point, points)));
    }

    /** Returns one share of the whole sweep, counted from 1. The shares' entries, in order, are exactly the whole sweep's. */
    public Sweep part(int number, int count) {
        if (number < 1 || number > count) {
            throw new InputException("part is " + number + "/" + count + ", but it must be K/N with K from 1 to N.");
        }
        if (unseeded) {
            throw new InputException(
                    "The parts of a sweep must share one seed, but none is stated. Set `seed`.", Model.SEED.name());
        }
        return new Sweep(this, number, count, 0);
    }

    /** Returns what is left of this sweep or share after so many entries, to go on with one that was interrupted. */
    public Sweep after(long entries) {
        if (entries < 0) {
            throw new IllegalArgumentException("entries is " + entries);
        }
        return new Sweep(this, part, parts, skipped + entries);
    }

    /** Returns the number of entries that {@link #run} will give. */
    public long size(Effort effort) {
        if (effort.draws().isPresent()) {
            throw new InputException("A sweep sets its own values, and takes no draws.");
        }
        effort.check((double) points, random);
        return Math.max(0, endOf(part, effort) - endOf(part - 1, effort) - skipped);
    }

    private long endOf(int share, Effort effort) {
        return points * effort.runsOfEach() * share / parts;
    }

    /** Runs the sweep, and hands over the entries in order as they finish, on the calling thread. */
    public void run(Effort effort, Consumer<Entry> taker) {
        long first = endOf(part - 1, effort) + skipped;
        effort.perform(
                size(effort),
                bytes,
                0,
                (item, threads) -> {
                    List<String> values = valuesAt((first + item) / effort.runsOfEach());
                    int number = (int) ((first + item) % effort.runsOfEach()) + 1;
                    CheckedScenario scenario = scenarioWith(values);
                    long seed = Hash.seedOfRun(scenario.seed().orElse(0), number);
                    EngineSimulation run = scenario.start(seed, threads).finish();
                    OptionalLong shown = scenario.seed().isPresent() ? OptionalLong.of(seed) : OptionalLong.empty();
                    return new Entry(values, number, shown, run.summary(), run.warnings());
                },
                taker);
    }

    private List<String> valuesAt(long point) {
        String[] values = new String[axes.size()];
        long rest = point;
        for (int i = axes.size() - 1; i >= 0; i--) {
            List<String> all = axes.get(i).values();
            values[i] = all.get((int) (rest % all.size()));
            rest /= all.size();
        }
        return List.of(values);
    }

    private CheckedScenario scenarioWith(List<String> values) {
        return base.with(addresses, values, VARIED);
    }
}
