package org.sirsim.viewer.internal.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sirsim.experiment.Effort;
import org.sirsim.experiment.Ensemble;
import org.sirsim.internal.computer.Workers;
import org.sirsim.internal.model.Model;
import org.sirsim.internal.model.Plan;
import org.sirsim.internal.simulation.SimulationRow;
import org.sirsim.internal.text.Numbers;
import org.sirsim.picture.internal.chart.ChartOverlays;
import org.sirsim.picture.internal.chart.History;
import org.sirsim.picture.internal.chart.ObservedCounts;
import org.sirsim.picture.internal.chart.PinnedRun;
import org.sirsim.scenario.internal.CheckedScenario;

/** Keeps what a run is compared with: the baseline, pinned runs, a band of many runs, and real data. */
public final class Overlays {
    public static final int BAND_RUNS = 100;
    private static final int MOST_PINS = 5;

    private final Jobs jobs;
    private final Runnable onChange;
    private final List<PinnedRun> pinned = new ArrayList<>();
    private Optional<History> baseline = Optional.empty();
    private Optional<Ensemble> band = Optional.empty();
    private Optional<ObservedCounts> data = Optional.empty();
    private boolean bandWanted;
    private Optional<CheckedScenario> withoutWhatIfs = Optional.empty();
    private int pins;

    public Overlays(Jobs jobs, Runnable onChange) {
        this.jobs = jobs;
        this.onChange = onChange;
    }

    public ChartOverlays chartOverlays() {
        return new ChartOverlays(baseline, List.copyOf(pinned), band, data);
    }

    public boolean isBandWanted() {
        return bandWanted;
    }

    /** Follows an edit, given the scenario without its "what ifs", if it has any. */
    void follow(CheckedScenario before, CheckedScenario after, Optional<CheckedScenario> without, Session.Edit change) {
        if (change == Session.Edit.OPENED || !ScenarioCounts.areAlike(before, after)) {
            showCounts(after);
        }
        if (!without.equals(withoutWhatIfs)) {
            runBaseline(without);
        }
        showBand(bandWanted, after);
    }

    private void runBaseline(Optional<CheckedScenario> without) {
        jobs.cancel("baseline");
        withoutWhatIfs = without;
        baseline = Optional.empty();
        without.ifPresent(scenario -> jobs.start(
                "baseline",
                "Running it without the what-ifs",
                progress -> History.of(scenario),
                run -> update(() -> baseline = Optional.of(run)),
                () -> withoutWhatIfs = Optional.empty()));
    }

    public void pin(CheckedScenario scenario) {
        jobs.start(
                "pin",
                "Pinning",
                progress -> History.of(scenario),
                run -> update(() -> {
                    pinned.add(new PinnedRun(++pins, run));
                    if (pinned.size() > MOST_PINS) {
                        pinned.remove(0);
                    }
                }),
                () -> {});
    }

    public void showBand(boolean wanted, CheckedScenario scenario) {
        jobs.cancel("band");
        bandWanted = wanted;
        update(() -> band = Optional.empty());
        if (wanted && scenario.seed().isPresent()) {

            Effort effort = Effort.runs(BAND_RUNS).threads(Workers.spareCores());
            jobs.start(
                    "band",
                    "Running the band",
                    progress -> Ensemble.run(
                            scenario, effort.onProgress(done -> progress.accept((double) done / BAND_RUNS))),
                    ensemble -> update(() -> band = Optional.of(ensemble)),
                    () -> update(() -> bandWanted = false));
        }
    }

    /** Lays the scenario's counts over the chart, if it has any. */
    public void showCounts(CheckedScenario scenario) {
        jobs.cancel("data");
        data = Optional.empty();
        if (scenario.get(Model.FIT).isPresent()) {
            jobs.start(
                    "data",
                    "Reading the data",
                    progress -> ScenarioCounts.read(scenario),
                    found -> update(() -> data = found),
                    () -> {});
        }
    }

    /** Takes the pinned runs and the data off the chart. */
    public void clear() {
        jobs.cancel("pin");
        update(() -> {
            pinned.clear();
            pins = 0;
            data = Optional.empty();
        });
    }

    /** Says how the run differs from the baseline: so far, or in all once it has ended. */
    public String difference(Snapshot snapshot) {
        if (baseline.isEmpty()) {
            return "";
        }
        List<SimulationRow> old = baseline.get().rows();
        List<SimulationRow> known = snapshot.history().rows();
        SimulationRow latest = known.get(known.size() - 1);
        Plan plan = snapshot.scenario().plan();
        boolean ended = known.size() == snapshot.scenario().rows()
                || snapshot.scenario().course().isOverForGood(latest);
        // A long baseline keeps only some of its rows, so both runs are read on the last of those.
        SimulationRow then = ended
                ? old.get(old.size() - 1)
                : old.stream()
                        .filter(row -> row.day() <= snapshot.row().day())
                        .reduce((a, b) -> b)
                        .orElseThrow();
        SimulationRow now =
                ended ? latest : known.get((int) Math.min(snapshot.index(), Math.round(then.day() / plan.stride())));
        double averted = then.totalInfections() - now.totalInfections();
        boolean shares = plan.countsShares();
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
