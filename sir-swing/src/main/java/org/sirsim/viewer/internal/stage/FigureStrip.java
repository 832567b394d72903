package org.sirsim.viewer.internal.stage;

import java.awt.Color;
import java.awt.Dimension;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JToggleButton;
import javax.swing.SwingConstants;
import net.miginfocom.swing.MigLayout;
import org.sirsim.disease.internal.Compartments;
import org.sirsim.internal.model.Plan;
import org.sirsim.internal.tablewriter.Column;
import org.sirsim.internal.text.Numbers;
import org.sirsim.picture.internal.colour.Palette;
import org.sirsim.picture.internal.colour.Theme;
import org.sirsim.viewer.internal.session.Snapshot;
import org.sirsim.viewer.internal.widgets.Appearance;
import org.sirsim.viewer.internal.widgets.Widgets;
import org.sirsim.viewer.internal.widgets.WrappingRow;

/** The live figures: the day, the key figures and each compartment. A click on a compartment hides its curve. */
final class FigureStrip extends JPanel {
    private final JLabel day = Widgets.name(new JLabel("Day 0"), "Day", "");
    private final KeyFigures keyFigures = new KeyFigures();
    private final JPanel chips = new WrappingRow(2);
    private final List<JToggleButton> counts = new ArrayList<>();
    private final Set<String> hidden = new HashSet<>();
    private final Runnable onToggle;
    private List<Object> layout = List.of();

    FigureStrip(Runnable onToggle) {
        super(new MigLayout("insets 4 12 0 12, gap 8 0", "[::][grow, fill]"));
        this.onToggle = onToggle;
        Widgets.style(day, "font: bold +9");
        add(day);
        add(keyFigures, "wmin 0, wrap");
        add(chips, "spanx 2, growx, wmin 0");
    }

    /** Returns the set of compartments whose curves are wanted. */
    long shown(Compartments compartments) {
        return ~hidden.stream().mapToLong(compartments::setOf).reduce(0, (a, b) -> a | b);
    }

    void show(Snapshot snapshot, Theme theme) {
        Plan plan = snapshot.scenario().plan();
        List<Object> wanted = List.of(
                plan.compartments().names(),
                plan.compartments().people(),
                theme,
                plan.population(),
                plan.units(),
                snapshot.scenario().days(),
                Appearance.zoom());
        if (!wanted.equals(layout)) {
            layout = wanted;
            makeChips(plan, theme);
            day.setPreferredSize(null);
            day.setText("Day "
                    + "8"
                            .repeat(Numbers.brief(snapshot.scenario().days() + plan.stride() % 1)
                                    .length()) + " ");
            day.setPreferredSize(day.getPreferredSize());
            day.setMinimumSize(day.getPreferredSize());
        }
        day.setText("Day " + Numbers.brief(snapshot.row().day()));
        Palette palette = new Palette(plan.compartments());
        double[] amounts = snapshot.row().shown(plan.units());
        for (int c = 0; c < amounts.length; c++) {
            counts.get(c).setText(palette.label(c) + "  " + Column.amount(amounts[c], Compartments.only(c), plan));
        }
        chips.repaint();
        keyFigures.show(snapshot);
    }

    private void makeChips(Plan plan, Theme theme) {
        chips.removeAll();
        counts.clear();
        Palette palette = new Palette(plan.compartments());
        for (int c = 0; c < palette.size(); c++) {
            String name = plan.compartments().names().get(c);
            Color colour = theme.mark(palette.of(c));
            String widest = plan.compartments().holdsPeople(c)
                    ? Column.amount(plan.units().show(plan.population(), plan.population()), plan)
                    : "8".repeat(Column.compartment(c, plan).width());
            JToggleButton chip = new JToggleButton(
                    palette.label(c) + "  " + widest,
                    PersonIcon.of(plan.compartments(), c, colour),
                    hidden.contains(name));
            Widgets.name(chip, palette.label(c) + " count", palette.label(c) + ". Click to hide or show its curve.");
            chip.setSelectedIcon(PersonIcon.of(plan.compartments(), c, Theme.translucent(colour, 0.2)));
            chip.setHorizontalAlignment(SwingConstants.LEFT);
            Widgets.flatten(chip);
            Widgets.style(chip, "font: +1");
            chip.addActionListener(event -> {
                if (!hidden.remove(name)) {
                    hidden.add(name);
                }
                onToggle.run();
            });
            counts.add(chip);
            // As wide as its largest count, so that the figures do not jump about.
            chip.setPreferredSize(new Dimension(chip.getPreferredSize().width + 6, chip.getPreferredSize().height));
            chips.add(chip);
        }
        revalidate();
    }
}
