package org.sirsim.viewer.internal.stage;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.Color;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JToggleButton;
import javax.swing.SwingConstants;
import net.miginfocom.swing.MigLayout;
import org.sirsim.disease.internal.Compartments;
import org.sirsim.model.internal.Plan;
import org.sirsim.model.internal.Units;
import org.sirsim.picture.internal.Palette;
import org.sirsim.picture.internal.Theme;
import org.sirsim.simulation.internal.RowEstimates;
import org.sirsim.table.internal.Column;
import org.sirsim.text.internal.Numbers;
import org.sirsim.text.internal.Words;
import org.sirsim.viewer.internal.session.Moment;
import org.sirsim.viewer.internal.widgets.Widgets;

/** The live figures: the day, each compartment, the estimates and the active interventions. A click on a compartment hides its curve. */
final class FigureStrip extends JPanel {
    private final JLabel day = Widgets.name(new JLabel("Day 0"), "Day", "");
    private final JLabel estimates = Widgets.name(
            Widgets.label(" "),
            "Estimates",
            "Beta, gamma and R0 as the SIR equations would have them, worked back from the last day.");
    private final JLabel active = Widgets.name(Widgets.label(" "), "Active interventions", "");
    private final JPanel chips = new JPanel(new MigLayout("insets 0, gap 4 0, wrap 8"));
    private final List<JToggleButton> counts = new ArrayList<>();
    private final Set<String> hidden = new HashSet<>();
    private final Runnable onToggle;
    private List<Object> layout = List.of();

    FigureStrip(Runnable onToggle) {
        super(new MigLayout("insets 6 12 2 12, gap 12 0", "[130!][grow][]"));
        this.onToggle = onToggle;
        day.putClientProperty(FlatClientProperties.STYLE, "font: bold +11");
        active.putClientProperty(FlatClientProperties.STYLE, "font: bold");
        add(day, "spany 2");
        add(chips, "spanx 2, wmin 0, wrap");
        add(estimates, "gapleft 8, wmin 0");
        add(active, "wmin 0");
    }

    /** Writes an amount that is already in the plan's units. */
    static String amount(double amount, Plan plan) {
        return plan.units() == Units.PEOPLE
                ? Numbers.grouped((long) amount)
                : Column.people("", plan, plan.units()).show(amount);
    }

    /** Returns the set of compartments whose curves are wanted. */
    long shown(Compartments compartments) {
        return ~hidden.stream().mapToLong(compartments::setOf).reduce(0, (a, b) -> a | b);
    }

    void show(Moment moment, Theme theme) {
        Plan plan = moment.scenario().plan();
        List<Object> wanted = List.of(plan.compartments().names(), theme, plan.population(), plan.units());
        if (!wanted.equals(layout)) {
            layout = wanted;
            makeChips(plan, theme);
        }
        day.setText("Day " + Numbers.brief(moment.row().day()));
        double[] amounts = moment.row().shown(plan.units());
        for (int c = 0; c < amounts.length; c++) {
            counts.get(c).setText(plan.compartments().names().get(c) + "  " + amount(amounts[c], plan));
        }
        chips.repaint();
        RowEstimates found = moment.estimates();
        estimates.setText("Estimated  \u03b2 " + figure(found.beta(), 3) + "    \u03b3 " + figure(found.gamma(), 3)
                + "    R\u2080 " + figure(found.r0(), 2));
        String acting = moment.history().interventions().stream()
                .filter(days -> days.includes((int) Math.ceil(moment.row().day())))
                .map(days -> Words.of(days.type()))
                .distinct()
                .collect(Collectors.joining(", "));
        active.setText(acting.isEmpty() ? " " : "Active: " + acting);
    }

    private static String figure(double value, int places) {
        return Double.isFinite(value) ? Numbers.fixed(value, places) : "\u2013";
    }

    private void makeChips(Plan plan, Theme theme) {
        chips.removeAll();
        counts.clear();
        Palette palette = new Palette(plan.compartments());
        for (int c = 0; c < palette.size(); c++) {
            String name = plan.compartments().names().get(c);
            Color colour = theme.mark(palette.of(c));
            JToggleButton chip = new JToggleButton(
                    name + "  " + amount(plan.units().show(plan.population(), plan.population()), plan),
                    Widgets.dot(colour),
                    hidden.contains(name));
            Widgets.name(chip, palette.label(c) + " count", palette.label(c) + ". Click to hide or show its curve.");
            chip.setSelectedIcon(Widgets.dot(Theme.translucent(colour, 0.2)));
            chip.setHorizontalAlignment(SwingConstants.LEFT);
            chip.putClientProperty(FlatClientProperties.BUTTON_TYPE, FlatClientProperties.BUTTON_TYPE_TOOLBAR_BUTTON);
            chip.putClientProperty(FlatClientProperties.STYLE, palette.size() > 6 ? "font: +0" : "font: +3");
            chip.addActionListener(event -> {
                if (!hidden.remove(name)) {
                    hidden.add(name);
                }
                onToggle.run();
            });
            counts.add(chip);
            // As wide as its largest count, so that the figures do not jump about.
            chips.add(chip, "width " + (chip.getPreferredSize().width + 6) + "px");
        }
        revalidate();
    }
}
