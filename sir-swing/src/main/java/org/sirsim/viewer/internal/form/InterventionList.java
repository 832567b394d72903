package org.sirsim.viewer.internal.form;

import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.stream.Collectors;
import javax.swing.DefaultListModel;
import javax.swing.JButton;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.ListSelectionModel;
import javax.swing.SwingUtilities;
import net.miginfocom.swing.MigLayout;
import org.sirsim.internal.text.Words;
import org.sirsim.scenario.internal.CheckedScenario;
import org.sirsim.viewer.internal.session.Session;
import org.sirsim.viewer.internal.widgets.Widgets;

/** The scenario's interventions, to add to, edit and remove. */
public final class InterventionList extends JPanel {
    private final Session session;
    private final DefaultListModel<String> lines = new DefaultListModel<>();
    private final JList<String> list = Widgets.name(new JList<>(lines), "Interventions", "");
    private final JScrollPane scroller = new JScrollPane(list);
    private final JButton edit =
            Widgets.button("Edit", "Change the selected intervention.", () -> open(list.getSelectedIndex()));
    private final JButton remove = Widgets.button("Remove", "Remove the selected intervention.", this::removeSelected);

    public InterventionList(Session session) {
        super(new MigLayout("insets 6 12 4 12, fillx, wrap 1, gap 4 4, hidemode 3", "[fill]"));
        this.session = session;

        list.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        list.setVisibleRowCount(3);
        list.addListSelectionListener(event -> enableButtons());
        list.addMouseListener(new MouseAdapter() {
            @Override
            public void mouseClicked(MouseEvent event) {
                if (event.getClickCount() == 2 && list.getSelectedIndex() >= 0) {
                    open(list.getSelectedIndex());
                }
            }
        });
        add(Widgets.style(Widgets.label("Interventions"), "font: bold"));
        add(scroller, "wmin 0, height 40:72:72");
        add(
                Widgets.button(
                        "Add", "Add a lockdown, a quarantine, a vaccination, a change or a transfer.", () -> open(-1)),
                "split 3");
        add(edit);
        add(remove);
    }

    public void show(CheckedScenario scenario) {
        int selected = scenario.checkedInterventions().size() == lines.size() ? list.getSelectedIndex() : -1;
        lines.clear();
        scenario.toBuilder()
                .interventions()
                .forEach(intervention -> lines.addElement(Widgets.html(
                        Words.capitalised(Words.of(intervention.type())) + ": "
                                + intervention.settings().all().stream()
                                        .map(setting -> setting.key().name() + " " + setting.text())
                                        .collect(Collectors.joining(", ")),
                        205)));
        list.setSelectedIndex(Math.min(selected < 0 ? lines.size() : selected, lines.size() - 1));
        list.ensureIndexIsVisible(list.getSelectedIndex());
        setVisible(scenario.toBuilder().model().takesInterventions());
        scroller.setVisible(!lines.isEmpty());
        enableButtons();
        revalidate();
    }

    private void enableButtons() {
        edit.setEnabled(list.getSelectedIndex() >= 0);
        remove.setEnabled(list.getSelectedIndex() >= 0);
    }

    private void open(int index) {
        new InterventionDialog(SwingUtilities.getWindowAncestor(this), session, index).setVisible(true);
    }

    private void removeSelected() {
        int index = list.getSelectedIndex();
        session.edit(
                Session.Edit.INTERVENTIONS,
                "",
                builder -> builder.interventions().remove(index),
                refusal -> getToolkit().beep());
    }
}
