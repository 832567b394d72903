package org.sirsim.picture.internal.chart;

import java.util.stream.Stream;
import org.sirsim.internal.model.Plan;
import org.sirsim.internal.simulation.SimulationRow;
import org.sirsim.scenario.internal.CheckedScenario;

/** Decides whether the infected are too few to be read beside the others, and so get a panel of their own. */
public final class InfectedPanel {
    /** A random run that was played on one plot is moved to two only if its infected are below this share. */
    private static final double BARELY_SEEN = 0.05;

    /** A random outbreak that peaks below so many people is a few cases, which need no panel. */
    private static final int FEW_CASES = 20;

    /** On a grid of so many people the infected are a thin front, so they have their own panel from the start. */
    private static final int LARGE_GRID = 10_000;

    private final History history;
    private final CheckedScenario scenario;
    private final Plan plan;
    private final ChartOptions options;
    private final ChartOverlays overlays;
    private final PeopleScale people;

    InfectedPanel(History history, ChartOptions options, ChartOverlays overlays, PeopleScale people) {
        this.history = history;
        this.options = options;
        this.overlays = overlays;
        this.people = people;
        scenario = history.scenario();
        plan = scenario.plan();
    }

    /** Tells whether all the rows that matter are known. */
    public boolean isWhole() {
        SimulationRow last = history.rows().get(history.rows().size() - 1);
        return last.day() >= scenario.days() || scenario.course().isOverForGood(last);
    }

    /** Tells whether only the first row is known. */
    public boolean isAtStart() {
        return history.rows().size() == 1;
    }

    /** Tells whether, in the window, the infected are known to need a panel of their own. */
    public boolean isWanted() {
        if (scenario.model().equals("grid") && plan.population() >= LARGE_GRID) {
            return true;
        }
        if (!isWhole()) {
            return false;
        }
        return scenario.seed().isEmpty()
                ? infectedStayBelow(Panels.READABLE)
                : infectedStayBelow(BARELY_SEEN) && history.rows().stream().anyMatch(row -> row.cases() >= FEW_CASES);
    }

    boolean isWantedInAFile() {
        return infectedStayBelow(Panels.READABLE);
    }

    private boolean infectedStayBelow(double share) {
        return Panels.infectedStayBelow(share, plan.compartments(), options.shown(), this::highest);
    }

    /** Returns the top of a compartment's curves: the run's, the baseline's and the pinned ones. */
    private double highest(int compartment) {
        String name = scenario.compartments().get(compartment);
        return Stream.of(
                        Stream.of(history),
                        overlays.baseline().stream(),
                        overlays.pinned().stream().map(PinnedRun::history))
                .flatMap(runs -> runs)
                .filter(run -> run.scenario().compartments().contains(name))
                .flatMap(run -> run.rows().stream())
                .mapToDouble(row -> people.shown(compartment, row.get(name), row))
                .max()
                .orElse(0);
    }
}
