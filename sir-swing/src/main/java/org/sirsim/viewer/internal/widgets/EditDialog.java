package org.sirsim.viewer.internal.widgets;

import java.awt.Window;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.JComponent;
import javax.swing.JDialog;
import net.miginfocom.swing.MigLayout;
import org.sirsim.scenario.internal.ScenarioBuilder;
import org.sirsim.viewer.internal.session.Session;

/** Asks for a few values, and makes an edit of them. It stays open, with the cause in place, until the scenario accepts that. */
public final class EditDialog extends JDialog {
    private final ErrorLabel error = new ErrorLabel("edit error", 420);

    /** Takes what makes the edit from the editors as they then are. */
    public EditDialog(
            Window owner,
            String title,
            Session session,
            Session.Edit kind,
            List<? extends JComponent> editors,
            Supplier<Consumer<ScenarioBuilder>> edit) {
        super(owner, title, ModalityType.DOCUMENT_MODAL);
        setLayout(new MigLayout("insets 14, wrap 2, hidemode 3", "[][340!, fill]"));
        editors.forEach(editor -> Widgets.addRow(getContentPane(), editor));
        add(error, "span");
        add(
                Widgets.okAndCancel(this, () -> {
                    error.setVisible(false);
                    session.edit(kind, "", edit.get(), refusal -> {
                        error.say(String.valueOf(refusal.getMessage()));
                        pack();
                    });
                    session.afterEdits(() -> {
                        if (!error.isVisible()) {
                            dispose();
                        }
                    });
                }),
                "span, growx");
        pack();
        setLocationRelativeTo(owner);
    }
}
