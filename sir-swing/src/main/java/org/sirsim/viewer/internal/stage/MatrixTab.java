package org.sirsim.viewer.internal.stage;

import static java.util.Objects.requireNonNull;

import java.awt.AWTEvent;
import java.awt.Color;
import java.awt.Component;
import java.awt.event.AWTEventListener;
import java.awt.event.MouseEvent;
import java.util.EventObject;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.DefaultCellEditor;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import javax.swing.table.AbstractTableModel;
import javax.swing.table.DefaultTableCellRenderer;
import net.miginfocom.swing.MigLayout;
import org.jspecify.annotations.Nullable;
import org.sirsim.groups.internal.CheckedGroups;
import org.sirsim.groups.internal.Matrix;
import org.sirsim.internal.text.Numbers;
import org.sirsim.picture.internal.colour.Palette;
import org.sirsim.picture.internal.colour.Theme;
import org.sirsim.scenario.internal.CheckedScenario;
import org.sirsim.viewer.internal.session.MatrixEdit;
import org.sirsim.viewer.internal.session.Session;
import org.sirsim.viewer.internal.session.Snapshot;
import org.sirsim.viewer.internal.widgets.ErrorLabel;
import org.sirsim.viewer.internal.widgets.Widgets;

/** Who meets whom, as a table to edit, with the large entries shaded. */
final class MatrixTab extends JPanel {
    /** A larger matrix belongs in a file. */
    private static final int MOST_TO_EDIT = 100;

    private final Session session;
    private final Entries entries = new Entries();
    private final JTable table = Widgets.name(new JTable(entries), "Matrix", "");
    private final JComboBox<String> layers = Widgets.list("Layer", "The contacts to show.", List.of());
    private final JTextArea caption = Widgets.text("Matrix caption");
    private final ErrorLabel error = new ErrorLabel("matrix error", 280);
    private final JLabel r0 = Widgets.name(
            Widgets.style(Widgets.label(""), "font: bold"),
            "R₀ of the matrix",
            "An edit keeps the risk of one contact, β, as it is. So R₀ follows the contacts.");

    /** Buttons take no focus, so a press on one would not end the typing by itself. */
    private final AWTEventListener pressElsewhere = event -> {
        if (event.getID() == MouseEvent.MOUSE_PRESSED
                && table.isEditing()
                && event.getSource() instanceof Component pressed
                && !SwingUtilities.isDescendingFrom(pressed, table)) {
            table.getCellEditor().stopCellEditing();
        }
    };

    private @Nullable CheckedScenario scenario;
    private String title = "";

    /** R₀ before the latest run of edits to the matrix. */
    private double r0Before;

    private @Nullable CheckedGroups groups;
    private double largest;

    MatrixTab(Session session) {
        super(new MigLayout("insets 4, fill, wrap 1, hidemode 3", "[fill]"));
        this.session = session;
        table.getTableHeader().setReorderingAllowed(false);
        table.setCellSelectionEnabled(true);
        table.putClientProperty("terminateEditOnFocusLost", true);
        table.setDefaultEditor(Object.class, new Replacing());
        table.setDefaultRenderer(Object.class, new DefaultTableCellRenderer() {
            @Override
            public Component getTableCellRendererComponent(
                    JTable owner, Object value, boolean selected, boolean focused, int row, int column) {
                putClientProperty("html.disable", true);
                setHorizontalAlignment(column == 0 ? LEFT : RIGHT);
                setBackground(
                        column == 0
                                ? owner.getBackground()
                                : Theme.translucent(
                                        new Color(Palette.series(0)),
                                        0.6 * Math.sqrt(matrix().get(row, column - 1) / largest)));
                return super.getTableCellRendererComponent(owner, value, selected, focused, row, column);
            }
        });
        layers.addActionListener(event -> refresh());
        add(layers, "split 2, growx, wmin 0");
        add(r0, "growx 0, gapx 4 4");
        add(caption, "wmin 0");
        add(new JScrollPane(table), "growy, pushy, wmin 0, hmin 0");
        add(error, "wmin 0");
    }

    @Override
    public void addNotify() {
        super.addNotify();
        getToolkit().addAWTEventListener(pressElsewhere, AWTEvent.MOUSE_EVENT_MASK);
    }

    @Override
    public void removeNotify() {
        getToolkit().removeAWTEventListener(pressElsewhere);
        super.removeNotify();
    }

    /** Shows a run that has groups. */
    void show(Snapshot snapshot) {
        CheckedGroups now = snapshot.scenario().groups().orElseThrow();
        boolean alike = groups != null
                && groups.names().equals(now.names())
                && groups.layers().size() == now.layers().size();
        if (!snapshot.scenario().equals(scenario)) {
            boolean edited = alike && !now.equals(groups) && session.title().equals(title);
            r0Before = edited ? r0Before : snapshot.readings().r0();
            scenario = snapshot.scenario();
            title = session.title();
            showR0(snapshot.readings().r0());
        }
        if (!now.equals(groups)) {
            int chosen = alike ? layers.getSelectedIndex() : 0;
            groups = now;
            Widgets.offer(layers, now.layers().stream().map(CheckedGroups.Layer::name));
            layers.setVisible(now.layers().size() > 1);
            layers.setSelectedIndex(Math.min(chosen, now.layers().size() - 1));
            caption.setText(
                    now.travel().isPresent()
                            ? "The share of the time that a resident of each row spends in each column. The rest is spent at home."
                            : "The contacts a day that one person of each row has with each column.");
            table.setAutoResizeMode(now.count() > 6 ? JTable.AUTO_RESIZE_OFF : JTable.AUTO_RESIZE_ALL_COLUMNS);
            if (!alike) {
                entries.fireTableStructureChanged();
            }
            refresh();
        }
    }

    private void showR0(double now) {
        String before = Numbers.significant(r0Before, 3);
        String after = Numbers.significant(now, 3);
        r0.setText("R₀ " + (before.equals(after) || Double.isNaN(r0Before) ? "" : before + " → ") + after);
        r0.setVisible(!Double.isNaN(now));
    }

    private void refresh() {
        largest = Double.MIN_NORMAL;
        matrix().forEach((row, column, value) -> largest = Math.max(largest, value));
        error.setVisible(false);
        table.repaint();
    }

    private Matrix matrix() {
        return MatrixEdit.matrixOf(requireNonNull(groups), Math.max(0, layers.getSelectedIndex()));
    }

    /** Starts with the whole value selected, so that typing replaces it. */
    private static final class Replacing extends DefaultCellEditor {
        Replacing() {
            super(new JTextField());
            ((JTextField) editorComponent).setHorizontalAlignment(JTextField.RIGHT);
            editorComponent.setBorder(BorderFactory.createEmptyBorder(0, 2, 0, 2));
        }

        @Override
        public Component getTableCellEditorComponent(
                JTable table, Object value, boolean selected, int row, int column) {
            JTextField field = (JTextField) super.getTableCellEditorComponent(table, value, selected, row, column);
            field.selectAll();
            return field;
        }

        /** The table calls this after it has passed a double click on to the field, which moved the caret. */
        @Override
        public boolean shouldSelectCell(EventObject click) {
            ((JTextField) editorComponent).selectAll();
            return true;
        }
    }

    private final class Entries extends AbstractTableModel {
        private List<String> names() {
            return groups == null ? List.of() : groups.names();
        }

        @Override
        public int getRowCount() {
            return names().size();
        }

        @Override
        public int getColumnCount() {
            return 1 + names().size();
        }

        @Override
        public String getColumnName(int column) {
            return column == 0 ? " " : " " + names().get(column - 1);
        }

        @Override
        public Object getValueAt(int row, int column) {
            return column == 0 ? names().get(row) : Numbers.brief(matrix().get(row, column - 1));
        }

        @Override
        public boolean isCellEditable(int row, int column) {
            return column > 0
                    && names().size() <= MOST_TO_EDIT
                    && (requireNonNull(groups).travel().isEmpty() || row != column - 1);
        }

        @Override
        public void setValueAt(Object value, int row, int column) {
            if (!value.equals(getValueAt(row, column))) {
                session.edit(
                        Session.Edit.KEYS,
                        "",
                        MatrixEdit.of(Math.max(0, layers.getSelectedIndex()), row, column - 1, value.toString()),
                        refusal -> error.say(String.valueOf(refusal.getMessage())));
            }
        }
    }
}
