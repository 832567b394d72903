package org.sirsim.viewer.internal.session;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.sirsim.groups.internal.CheckedGroups;
import org.sirsim.internal.computer.Workers;
import org.sirsim.internal.simulation.EngineSimulation;
import org.sirsim.internal.simulation.SimulationRow;
import org.sirsim.intervention.ActiveDays;
import org.sirsim.picture.internal.chart.History;
import org.sirsim.picture.internal.scene.LatticeScene;
import org.sirsim.picture.internal.scene.Scene;
import org.sirsim.picture.internal.scene.SceneFactory;
import org.sirsim.scenario.internal.CheckedScenario;

/**
 * A run that can be looked at on any day. It keeps as many pictures as its memory allows. One that it no longer has is
 * made again by running from the start, which gives the same cells because every draw follows from the seed.
 */
final class Recording {
    /** How long one turn of looking ahead may keep a picture waiting. */
    private static final long LOOK_AHEAD_NANOS = 60_000_000;

    /** Up to so many rows of groups are kept for their charts. */
    private static final int MOST_GROUP_ROWS = 200_000;

    private record Frame(Scene scene, Readings readings) {
        long bytes() {
            return scene.bytes() + 100 + 40L * readings.moved().size();
        }
    }

    private final CheckedScenario scenario;
    private final long memory;
    private final boolean chartsGroups;
    private final NavigableMap<Integer, Frame> scenes = new TreeMap<>();
    private long bytes;

    private SimulationRow[] rows = {};
    private int known;
    private List<ActiveDays> interventions = List.of();
    private List<String> warnings = List.of();

    private @Nullable SimulationRow peak;
    private double busiest;
    private @Nullable Observer run;
    private int position;
    private @Nullable EngineSimulation ahead;
    private int aheadPosition;

    Recording(CheckedScenario scenario, long memory) {
        this.scenario = scenario;
        this.memory = memory;
        int groups = scenario.groups().map(CheckedGroups::count).orElse(0);
        chartsGroups = groups > 0 && (long) groups * scenario.rows() <= MOST_GROUP_ROWS;
    }

    CheckedScenario scenario() {
        return scenario;
    }

    long bytes() {
        return bytes;
    }

    /** Returns a row's snapshot, unless it stops being wanted on the way. */
    Optional<Snapshot> snapshot(int index, BooleanSupplier wanted) {
        Frame frame = scenes.get(index);
        if (frame == null) {
            if (run == null || position > index) {
                run = null;
                run = new Observer(played());
                position = 0;
                note(run.run(), 0);
            }
            while (position < index - 1) {
                if (!wanted.getAsBoolean()) {
                    return Optional.empty();
                }
                step(run);
            }
            Observer observer = run;
            SceneFactory factory = new SceneFactory(run.run());
            Scene scene = position < index ? factory.takeAfter(() -> step(observer)) : factory.take();
            scene = index == 0 && scene instanceof LatticeScene grid ? grid.withCasesRinged() : scene;
            frame = new Frame(scene, run.read());
            keep(index, frame);
        }
        lookAhead();
        return Optional.of(new Snapshot(
                new History(scenario, Arrays.asList(rows).subList(0, known), interventions),
                index,
                frame.scene(),
                warnings,
                frame.readings(),
                requireNonNull(peak),
                busiest));
    }

    private void step(Observer observer) {
        observer.step();
        note(observer.run(), ++position);
    }

    private CheckedScenario played() {
        return chartsGroups ? scenario.byGroup() : scenario;
    }

    /** Tells whether the future is certain, and some of it is still to be worked out. */
    boolean hasMoreAhead() {
        return scenario.seed().isEmpty() && known < scenario.rows();
    }

    private void lookAhead() {
        for (long start = System.nanoTime(); hasMoreAhead() && System.nanoTime() - start < LOOK_AHEAD_NANOS; ) {
            ahead = ahead == null ? played().start(Workers.spareCores()) : ahead;
            ahead.step();
            note(ahead, ++aheadPosition);
        }
        if (!hasMoreAhead()) {
            ahead = null;
        }
    }

    /** Rows are only ever added, so the snapshots that were handed out can share the array. */
    private void note(EngineSimulation source, int index) {
        if (index == known) {
            rows = known < rows.length ? rows : Arrays.copyOf(rows, 16 + 2 * known);
            rows[known++] = source.row();
            interventions = source.activeDays();
            warnings = source.warnings();
            SimulationRow row = source.row();
            peak = peak == null || row.cases() > peak.cases() ? row : peak;
            for (int c = 0; c < scenario.compartments().size(); c++) {
                busiest = Math.max(busiest, row.arrivals(c) / scenario.plan().stride());
            }
        }
    }

    private void keep(int index, Frame frame) {
        scenes.put(index, frame);
        bytes += frame.bytes();
        while (bytes > memory && scenes.size() > 1) {
            boolean firstIsFarther = index - scenes.firstKey() > scenes.lastKey() - index;
            bytes -= requireNonNull(firstIsFarther ? scenes.pollFirstEntry() : scenes.pollLastEntry())
                    .getValue()
                    .bytes();
        }
    }
}
