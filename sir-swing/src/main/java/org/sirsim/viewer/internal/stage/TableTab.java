package org.sirsim.viewer.internal.stage;

import static java.util.Objects.requireNonNull;

import java.awt.datatransfer.StringSelection;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.SwingConstants;
import javax.swing.table.AbstractTableModel;
import javax.swing.table.DefaultTableCellRenderer;
import net.miginfocom.swing.MigLayout;
import org.jspecify.annotations.Nullable;
import org.sirsim.internal.simulation.SimulationRow;
import org.sirsim.internal.tablewriter.Column;
import org.sirsim.internal.tablewriter.RunTable;
import org.sirsim.viewer.internal.session.Snapshot;
import org.sirsim.viewer.internal.widgets.Widgets;

/** The rows so far as a table, which can be copied. */
final class TableTab extends JPanel {
    private final Rows rows = new Rows();
    private final JTable table = Widgets.name(new JTable(rows), "Table", "");

    TableTab() {
        super(new MigLayout("insets 0 0 4 0, fill", "", "[grow][]"));
        DefaultTableCellRenderer rightAligned = new DefaultTableCellRenderer();
        rightAligned.setHorizontalAlignment(SwingConstants.RIGHT);
        table.setDefaultRenderer(Object.class, rightAligned);
        table.getTableHeader().setReorderingAllowed(false);

        add(new JScrollPane(table), "grow, wmin 0, hmin 0, wrap");
        add(Widgets.button("Copy table", "Copy every row, ready to paste into a spreadsheet.", this::copy), "right");
    }

    void show(Snapshot snapshot) {
        List<Column> before = rows.columns;
        rows.history = snapshot.history().rows();
        rows.groups = snapshot.scenario().outputs().groups().size();
        rows.layout = new RunTable(snapshot.scenario(), false);
        rows.columns = rows.layout.columns();
        if (before.equals(rows.columns)) {
            rows.fireTableDataChanged();
        } else {
            rows.fireTableStructureChanged();
            for (int i = 0; i < rows.columns.size(); i++) {
                // The columns share the room in these proportions.
                int characters = Math.max(
                        rows.columns.get(i).name().length(), rows.columns.get(i).width());
                table.getColumnModel().getColumn(i).setPreferredWidth(12 + 8 * characters);
            }
            table.setAutoResizeMode(rows.columns.size() > 7 ? JTable.AUTO_RESIZE_OFF : JTable.AUTO_RESIZE_ALL_COLUMNS);
        }
        int line = snapshot.index() * rows.linesForARow();
        table.setRowSelectionInterval(line, line);
        table.scrollRectToVisible(table.getCellRect(line, 0, true));
    }

    void copy() {
        StringBuilder text =
                new StringBuilder(rows.columns.stream().map(Column::name).collect(Collectors.joining("\t", "", "\n")));
        for (int row = 0; row < rows.getRowCount(); row++) {
            text.append(String.join("\t", rows.texts(row))).append('\n');
        }
        getToolkit().getSystemClipboard().setContents(new StringSelection(text.toString()), null);
    }

    private static final class Rows extends AbstractTableModel {
        List<SimulationRow> history = List.of();
        List<Column> columns = List.of();
        int groups;

        @Nullable
        RunTable layout;

        int linesForARow() {
            return Math.max(1, groups);
        }

        List<String> texts(int row) {
            int index = row / linesForARow();
            List<Object> cells = requireNonNull(layout)
                    .lines(index == 0 ? null : history.get(index - 1), history.get(index))
                    .get(row % linesForARow());
            return IntStream.range(0, cells.size())
                    .mapToObj(i -> columns.get(i).show(cells.get(i)))
                    .toList();
        }

        @Override
        public int getRowCount() {
            return history.size() * linesForARow();
        }

        @Override
        public int getColumnCount() {
            return columns.size();
        }

        @Override
        public String getColumnName(int column) {
            return columns.get(column).name();
        }

        @Override
        public Object getValueAt(int row, int column) {
            return texts(row).get(column);
        }
    }
}
