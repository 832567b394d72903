package org.sirsim.viewer.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sirsim.experiment.Effort;
import org.sirsim.experiment.Ensemble;
import org.sirsim.machine.internal.Workers;
import org.sirsim.picture.internal.Extras;
import org.sirsim.picture.internal.History;
import org.sirsim.scenario.internal.Census;
import org.sirsim.scenario.internal.Plan;
import org.sirsim.scenario.internal.Setup;
import org.sirsim.series.Series;
import org.sirsim.text.internal.Numbers;

/** Keeps what a run is compared with: the old future, pinned runs, a band of many runs, and real data. */
final class Comparisons {
    static final int BAND_RUNS = 100;
    private static final int MOST_PINS = 5;

    private final Jobs jobs;
    private final Runnable onChange;
    private final List<History> pinned = new ArrayList<>();
    private Optional<History> ghost = Optional.empty();
    private Optional<Ensemble> band = Optional.empty();
    private Optional<Series> data = Optional.empty();
    private boolean bandWanted;

    Comparisons(Jobs jobs, Runnable onChange) {
        this.jobs = jobs;
        this.onChange = onChange;
    }

    Extras extras() {
        return new Extras(ghost, List.copyOf(pinned), band, data);
    }

    boolean isBandWanted() {
        return bandWanted;
    }

    /** Follows an edit. The old future outlives changes to the interventions, since the past before them is the same. */
    void follow(Setup before, Setup after, Session.Change change) {
        if (change != Session.Change.INTERVENTIONS) {
            jobs.cancel("ghost");
            ghost = Optional.empty();
        }
        data = change == Session.Change.OPENED ? Optional.empty() : data;
        if (change == Session.Change.BRANCH) {
            jobs.start(
                    "ghost",
                    "Running the old future",
                    progress -> History.of(before),
                    run -> update(() -> ghost = Optional.of(run)),
                    () -> {});
        }
        showBand(bandWanted, after);
    }

    void pin(Setup setup) {
        jobs.start(
                "",
                "Pinning",
                progress -> History.of(setup),
                run -> update(() -> {
                    pinned.add(run);
                    if (pinned.size() > MOST_PINS) {
                        pinned.remove(0);
                    }
                }),
                () -> {});
    }

    void showBand(boolean wanted, Setup setup) {
        jobs.cancel("band");
        bandWanted = wanted;
        update(() -> band = Optional.empty());
        if (wanted && setup.seed().isPresent()) {

            Effort effort = Effort.runs(BAND_RUNS).threads(Workers.spareCores());
            jobs.start(
                    "band",
                    "Running the band",
                    progress ->
                            Ensemble.run(setup, effort.onProgress(done -> progress.accept((double) done / BAND_RUNS))),
                    ensemble -> update(() -> band = Optional.of(ensemble)),
                    () -> update(() -> bandWanted = false));
        }
    }

    void overlay(Series series) {
        update(() -> data = Optional.of(series));
    }

    /** Takes the pinned runs, the old future and the data off the chart. */
    void clear() {
        update(() -> {
            pinned.clear();
            ghost = Optional.empty();
            data = Optional.empty();
        });
    }

    /** Says how the run differs from the old future: so far, or in all once it has ended. */
    String difference(Moment moment) {
        if (ghost.isEmpty()) {
            return "";
        }
        List<Census> old = ghost.get().rows();
        List<Census> known = moment.history().rows();
        Census latest = known.get(known.size() - 1);
        Plan plan = moment.setup().plan();
        boolean ended = known.size() == moment.setup().rows() || plan.isOver(latest);
        // A long old future keeps only some of its rows, so both runs are read on the last of those.
        Census then = ended
                ? old.get(old.size() - 1)
                : old.stream()
                        .filter(row -> row.day() <= moment.row().day())
                        .reduce((a, b) -> b)
                        .orElseThrow();
        Census now = ended ? latest : known.get((int) Math.min(moment.index(), Math.round(then.day() / plan.stride())));
        double averted = then.totalInfections() - now.totalInfections();
        boolean shares = plan.population() <= 1;
        String amount = shares
                ? Numbers.fixed(100 * Math.abs(averted), 1) + "% of the population"
                : Numbers.grouped(Math.round(Math.abs(averted)));
        String change = Math.abs(averted) < (shares ? 5e-4 : 0.5)
                ? "No difference in infections"
                : shares
                        ? "Infections " + (averted > 0 ? "down" : "up") + " by " + amount
                        : amount + (averted > 0 ? " fewer" : " more") + " infections";
        return change + (ended ? " in all" : " so far");
    }

    private void update(Runnable change) {
        change.run();
        onChange.run();
    }
}
