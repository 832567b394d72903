package org.sirsim.internal.simulation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sirsim.internal.computer.Workers;

/** The rows of a run for a chart. It keeps a bounded number, evenly spaced, with the peak and the last. */
public final class Trace {
    /** The most rows that are kept. */
    public static final int MOST = 4096;

    /** With groups, the most of their rows that are kept. */
    private static final int MOST_OF_GROUPS = 200_000;

    private final List<SimulationRow> kept = new ArrayList<>();
    private @Nullable SimulationRow peak;
    private @Nullable SimulationRow last;
    private long seen;
    private long spacing = 1;

    public void add(SimulationRow row) {
        if (seen++ % spacing == 0) {
            kept.add(row);
        }
        int most = Math.min(MOST, MOST_OF_GROUPS / (1 + row.groups().size()) / 2 * 2);
        if (kept.size() > most) {
            for (int i = 0; 2 * i <= most; i++) {
                kept.set(i, kept.get(2 * i));
            }
            kept.subList(most / 2 + 1, kept.size()).clear();
            spacing *= 2;
        }
        peak = peak == null || row.cases() > peak.cases() ? row : peak;
        last = row;
    }

    /** Runs a simulation to its end and returns its rows. */
    public static List<SimulationRow> of(EngineSimulation run) {
        Trace trace = new Trace();
        trace.add(run.row());
        while (run.hasNext()) {
            Workers.checkCancelled();
            trace.add(run.step());
        }
        return trace.rows();
    }

    public List<SimulationRow> rows() {
        return Stream.concat(kept.stream(), Stream.of(peak, last).filter(Objects::nonNull))
                .distinct()
                .sorted(Comparator.comparingDouble(SimulationRow::day))
                .toList();
    }
}
