package org.sirsim.picture.internal;

import java.util.List;
import org.sirsim.intervention.ActiveDays;
import org.sirsim.scenario.internal.Census;
import org.sirsim.scenario.internal.Run;
import org.sirsim.scenario.internal.Setup;
import org.sirsim.scenario.internal.Trace;

/** A run as a chart shows it. */
public record History(Setup setup, List<Census> rows, List<ActiveDays> interventions) {
    /** Runs a scenario to its end. */
    public static History of(Setup setup) {
        Run run = setup.start();
        List<Census> rows = Trace.of(run);
        return new History(setup, rows, run.activeDays());
    }
}
