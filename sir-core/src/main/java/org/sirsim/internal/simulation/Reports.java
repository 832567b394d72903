package org.sirsim.internal.simulation;

import java.util.Arrays;
import org.sirsim.formula.internal.Evaluator;
import org.sirsim.formula.internal.Program;
import org.sirsim.internal.model.Reporting;
import org.sirsim.intervention.internal.Schedule;
import org.sirsim.intervention.internal.Strength;

/** Turns one run's infections into its column of reports: everybody's, and then each group's. */
final class Reports {
    private final Reporting reporting;
    private final int column;

    /** For each part of a row, the infections of the last days, the latest first. */
    private final double[][] recent;

    Reports(Reporting reporting, int column, int groups) {
        this.reporting = reporting;
        this.column = column;
        recent = new double[1 + groups][reporting.delays().length];
    }

    void takeStateOf(Reports other) {
        Arrays.setAll(recent, part -> other.recent[part].clone());
    }

    /** Takes it that every earlier day had as many infections as this row. */
    void assumeSteady(SimulationRow row) {
        for (int part = 0; part < recent.length; part++) {
            Arrays.fill(recent[part], row.part(part).newInfections());
        }
    }

    double[] recentOfEverybody() {
        return recent[0];
    }

    /** Takes a new row's infections, and writes its reports into it. */
    void write(SimulationRow row, Schedule schedule) {
        for (int part = 0; part < recent.length; part++) {
            System.arraycopy(recent[part], 0, recent[part], 1, recent[part].length - 1);
            recent[part][0] = row.part(part).newInfections();
            row.part(part).setAdded(column, reporting.of(recent[part]));
        }
        if (reporting.formula().isPresent()) {
            scale(row, reporting.formula().get(), schedule);
        }
    }

    /** Multiplies the reports by a share that is a formula. Each group has its own, and everybody's reports are their sum. */
    private void scale(SimulationRow row, Strength share, Schedule schedule) {
        double day = row.day();
        Evaluator values = schedule.valuesOn(day, schedule.latest(), Program.EVERYBODY);
        double total = row.groups().isEmpty()
                ? row.added(column) * share.checked(values.get(share.cell()), (int) Math.ceil(day))
                : 0;
        for (int g = 0; g < row.groups().size(); g++) {
            SimulationRow group = row.groups().get(g);
            double own = schedule.valuesOn(day, schedule.latest(), g).get(share.cell());
            group.setAdded(column, group.added(column) * share.checked(own, (int) Math.ceil(day)));
            total += group.added(column);
        }
        row.setAdded(column, total);
    }
}
