package org.sirsim.viewer.internal.stage;

import java.util.List;
import javax.swing.JLabel;
import javax.swing.JPanel;
import net.miginfocom.swing.MigLayout;
import org.sirsim.disease.internal.Compartments;
import org.sirsim.disease.internal.Role;
import org.sirsim.internal.model.Plan;
import org.sirsim.internal.simulation.SimulationRow;
import org.sirsim.internal.tablewriter.Column;
import org.sirsim.internal.text.Numbers;
import org.sirsim.viewer.internal.session.Readings;
import org.sirsim.viewer.internal.session.Snapshot;
import org.sirsim.viewer.internal.widgets.Widgets;

/** The few figures that sum a run up. One that a model does not have is left out. */
final class KeyFigures extends JPanel {
    private final class Tile {
        private final JLabel caption = Widgets.label("");
        private final JLabel value;
        private final JPanel panel = new JPanel(new MigLayout("insets 0, gap 0 0, wrap 1"));

        Tile(String name, String tip, int width) {
            value = Widgets.name(Widgets.label(""), name, tip);
            caption.setText(name);
            Widgets.style(caption, "font: -2; [light]foreground: #666; [dark]foreground: #aaa");
            Widgets.style(value, "font: bold +3");
            panel.add(caption);
            panel.add(value);
            add(panel, "width pref:" + width + ":");
        }

        void show(boolean exists, String text) {
            panel.setVisible(exists);
            value.setText(text);
        }
    }

    private final Tile r0;
    private final Tile rt;
    private final Tile peak;
    private final Tile infected;
    private final Tile deaths;
    private final Tile herd;

    KeyFigures() {
        super(new MigLayout("insets 0, gap 12 0, hidemode 3"));
        r0 = new Tile("R₀", "The basic reproduction number: how many people a first case infects.", 56);
        rt = new Tile(
                "Rt now",
                "The effective reproduction number: how many people a case infects under today's conditions. On a grid, patches or a network it is measured over the last seven days.",
                56);
        peak = new Tile("Peak", "The most people who are infectious at once.", 150);
        infected = new Tile(
                "Infected",
                "The share who have caught it, first cases included. Those who were immune at the start are left out.",
                100);
        deaths = new Tile("Deaths", "The people in D.", 90);
        herd = new Tile("Herd threshold", "The share that must be immune for the disease to fade: 1 − 1/R₀.", 90);
    }

    /** Where the whole run is certain, the figures are the whole run's. */
    void show(Snapshot snapshot) {
        Readings readings = snapshot.readings();
        Plan plan = snapshot.scenario().plan();
        List<SimulationRow> rows = snapshot.history().rows();
        boolean whole = snapshot.knowsTheEnd();
        SimulationRow last = whole ? rows.get(rows.size() - 1) : snapshot.row();
        SimulationRow highest = whole ? snapshot.peak() : readings.peak();
        long dead = plan.compartments().setOf(Role.DEAD);
        double firstCases = rows.get(0)
                .sum(plan.compartments().infected() & plan.compartments().people());
        double share = (firstCases + last.totalInfections())
                / (firstCases + rows.get(0).susceptible());
        String when = whole ? " in all" : " so far";
        r0.show(Double.isFinite(readings.r0()), figure(readings.r0()));
        rt.show(snapshot.scenario().disease().isPresent(), figure(readings.rt()));
        peak.caption.setText((whole ? "Peak" : "Peak so far") + ", day " + Numbers.brief(highest.day()));
        peak.show(
                true,
                Column.amount(
                        Compartments.sum(plan.compartments().cases(), highest.shown(plan.units())),
                        plan.compartments().cases(),
                        plan));
        // With births or reinfection there can be more infections than people.
        boolean isShare = snapshot.scenario().course().hasAttackRate() && share <= 1;
        infected.caption.setText((isShare ? "Infected" : "Infections") + when);
        infected.show(
                true,
                isShare
                        ? percent(share)
                        : Column.amount(plan.units().show(last.totalInfections(), last.population()), plan));
        deaths.caption.setText("Deaths" + when);
        deaths.show(dead != 0, Column.amount(Compartments.sum(dead, last.shown(plan.units())), dead, plan));
        herd.show(Double.isFinite(readings.herd()), percent(readings.herd()));
    }

    private static String figure(double value) {
        return Double.isFinite(value) ? Numbers.fixed(value, 2) : "–";
    }

    private static String percent(double share) {
        return Double.isFinite(share) ? Numbers.fixed(100 * share, share < 0.1 || share > 0.99 ? 1 : 0) + "%" : "–";
    }
}
