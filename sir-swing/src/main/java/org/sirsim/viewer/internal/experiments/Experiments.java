package org.sirsim.viewer.internal.experiments;

import java.awt.Dialog;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import javax.swing.JDialog;
import javax.swing.JLabel;
import net.miginfocom.swing.MigLayout;
import org.sirsim.internal.text.Words;
import org.sirsim.scenario.internal.Models;
import org.sirsim.viewer.internal.session.Session;
import org.sirsim.viewer.internal.widgets.Widgets;

/** Opens the experiments' dialogs. A closed one is kept with its result, and comes back unless the scenario has changed. */
public final class Experiments {
    private static final String EQUATIONS = "equations";

    private final Host host;
    private final Map<String, ExperimentDialog> dialogs = new HashMap<>();

    public Experiments(Host host) {
        this.host = host;
    }

    public void fit() {
        withEquations("fit", () -> open("fit", () -> new FitDialog(host).dialog()));
    }

    public void forecast() {
        withEquations("forecast", () -> open("forecast", () -> new ForecastDialog(host).dialog()));
    }

    public void sweep() {
        host.session().afterEdits(() -> open("sweep", () -> new SweepDialog(host).dialog()));
    }

    private void open(String kind, Supplier<ExperimentDialog> maker) {
        ExperimentDialog dialog = dialogs.get(kind);
        if (dialog == null || !dialog.isUpToDate()) {
            if (dialog != null) {
                dialog.dispose();
            }
            dialog = maker.get();
            dialogs.put(kind, dialog);
        }
        dialog.setVisible(true);
    }

    /** Goes on at once if the model is the equations, and otherwise once the user has agreed to change to them. */
    private void withEquations(String kind, Runnable then) {
        Session session = host.session();
        session.afterEdits(() -> {
            if (session.scenario().model().equals(EQUATIONS)) {
                then.run();
            } else {
                offerEquations(kind, then);
            }
        });
    }

    private void offerEquations(String kind, Runnable then) {
        Session session = host.session();
        JDialog question = new JDialog(host.window(), Words.capitalised(kind), Dialog.ModalityType.DOCUMENT_MODAL);
        question.setLayout(new MigLayout("insets 14, wrap 1"));
        String text =
                "A " + kind + " needs the equations, in which everybody can meet everybody. This scenario uses the "
                        + session.scenario().model() + " model. Change it to the equations? Undo changes it back.";
        question.add(Widgets.name(new JLabel(Widgets.html(text, 380)), "Question", ""));
        question.add(
                Widgets.okAndCancel(question, () -> {
                    question.dispose();
                    session.switchTo(Models.find(EQUATIONS).orElseThrow(), session::report);
                    session.afterEdits(() -> {
                        if (session.scenario().model().equals(EQUATIONS)) {
                            then.run();
                        }
                    });
                }),
                "growx");
        question.pack();
        question.setLocationRelativeTo(host.window());
        question.getRootPane().getDefaultButton().requestFocusInWindow();
        question.setVisible(true);
    }
}
