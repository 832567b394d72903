package org.sirsim.viewer.internal.experiments;

import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.swing.JButton;
import javax.swing.JComboBox;
import org.sirsim.InputException;
import org.sirsim.internal.io.InputFile;
import org.sirsim.internal.model.FitSetup;
import org.sirsim.parameter.internal.Assignment;
import org.sirsim.series.Series;
import org.sirsim.viewer.internal.session.ScenarioCounts;
import org.sirsim.viewer.internal.session.Session;
import org.sirsim.viewer.internal.widgets.Widgets;

/** The controls that a fit and a forecast share: which counts the scenario has, and what they count. */
final class CountsControls {
    private final Session session;
    private final ExperimentDialog dialog;
    private final JButton file;
    private final JComboBox<String> quantity;
    private FitSetup table = FitSetup.EMPTY;
    private List<Assignment> observed = List.of();

    CountsControls(Host host, ExperimentDialog dialog) {
        this.dialog = dialog;
        session = host.session();
        file = Widgets.button(WindowWording.COUNTS, "Choose a case file, and a column of it.", () -> {
            host.chooseCounts().run();
            session.afterEdits(this::follow);
        });
        file.putClientProperty("html.disable", true);
        quantity = Widgets.list(
                WindowWording.QUANTITY,
                "The quantity in the model that the counts measure.",
                ScenarioCounts.quantities(session.scenario()));
        quantity.setEditable(true);
        quantity.setSelectedItem("");
        dialog.addRow(file);
        dialog.addRow(quantity);
        dialog.addWindowListener(new WindowAdapter() {
            @Override
            public void windowActivated(WindowEvent event) {
                follow();
            }
        });
        follow();
    }

    /** Shows the scenario's counts, which the main window can change too. */
    private void follow() {
        List<Assignment> before = observed;
        try {
            FitSetup stated = ScenarioCounts.tableOf(session.scenario().toBuilder());
            observed = stated.has(FitSetup.DATA) ? stated.observed() : List.of();
            table = stated;
        } catch (InputException badTable) {
            dialog.failed(String.valueOf(badTable.getMessage()));
        }
        file.setText(observed.isEmpty() ? "Choose…" : nameOf(observed.get(0)));
        quantity.setEnabled(!observed.isEmpty());
        if (!observed.isEmpty() && !observed.equals(before)) {
            quantity.setSelectedItem(observed.get(0).name());
        }
    }

    /** A line list has no column of counts. */
    private String nameOf(Assignment counts) {
        return counts.value().isEmpty()
                ? InputFile.titleOf(table.find(FitSetup.DATA).orElseThrow())
                : counts.value();
    }

    /** Returns the scenario's [fit] table, or an empty one in place of a faulty one. */
    FitSetup table() {
        return table;
    }

    /** Returns what the table observes, with the first counts matched to the quantity that is chosen here. */
    List<String> observed() {
        follow();
        return IntStream.range(0, observed.size())
                .mapToObj(i ->
                        (i == 0 ? Widgets.textOf(quantity) : observed.get(i).name()) + "="
                                + observed.get(i).value())
                .toList();
    }

    /** Reads the counts of a set-up, or refuses one that has none. */
    static List<Map.Entry<String, Series>> read(FitSetup setup) {
        List<Map.Entry<String, Series>> counts = setup.read();
        if (counts.isEmpty()) {
            throw new InputException("There are no counts yet. Choose a case file, beside `data`.");
        }
        return counts;
    }
}
