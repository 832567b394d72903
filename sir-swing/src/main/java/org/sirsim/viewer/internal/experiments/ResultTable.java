package org.sirsim.viewer.internal.experiments;

import java.awt.BorderLayout;
import java.awt.KeyboardFocusManager;
import java.awt.datatransfer.StringSelection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.SwingConstants;
import javax.swing.SwingUtilities;
import javax.swing.table.AbstractTableModel;
import javax.swing.table.DefaultTableCellRenderer;
import org.sirsim.internal.tablewriter.Column;
import org.sirsim.viewer.internal.widgets.Widgets;

/** An experiment's rows as a table, which can be copied. */
final class ResultTable extends JPanel {
    private static final String OBSERVED = "observed";
    private static final String KEY = "Beyond the counts, observed is empty. q50 is the median. The count should lie"
            + " between q25 and q75 half the time, and between q05 and q95 nine times in ten.";

    private final Rows model = new Rows();
    private final JTable table = Widgets.name(new JTable(model), "Result table", "");
    private final JTextArea key = Widgets.text("Key to the table");

    ResultTable() {
        super(new BorderLayout(0, 4));
        DefaultTableCellRenderer rightAligned = new DefaultTableCellRenderer();
        rightAligned.setHorizontalAlignment(SwingConstants.RIGHT);
        rightAligned.putClientProperty("html.disable", true);
        table.setDefaultRenderer(Object.class, rightAligned);
        table.getTableHeader().setReorderingAllowed(false);
        // The arrow keys move among the cells, and Tab leaves the table.
        table.setFocusTraversalKeys(KeyboardFocusManager.FORWARD_TRAVERSAL_KEYS, null);
        table.setFocusTraversalKeys(KeyboardFocusManager.BACKWARD_TRAVERSAL_KEYS, null);
        key.setText(KEY);
        key.setFocusable(false);
        add(new JScrollPane(table), BorderLayout.CENTER);
        add(key, BorderLayout.SOUTH);
    }

    /** Shows rows. Predicted counts are shown from their end, where those beyond the data are. */
    void show(List<Map<String, Object>> rows) {
        model.rows = rows;
        model.names = rows.isEmpty() ? List.of() : List.copyOf(rows.get(0).keySet());
        model.fireTableStructureChanged();
        for (int column = 0; column < model.names.size(); column++) {
            String name = model.names.get(column);
            int characters = Column.fitting(
                            name, rows.stream().map(row -> row.get(name)).toList())
                    .width();
            // The columns share the room in these proportions.
            table.getColumnModel().getColumn(column).setPreferredWidth(12 + 8 * Math.max(name.length(), characters));
        }
        key.setVisible(model.names.contains(OBSERVED));
        int first = key.isVisible() ? rows.size() - 1 : 0;
        SwingUtilities.invokeLater(() -> table.scrollRectToVisible(table.getCellRect(first, 0, true)));
    }

    /** Copies every row, ready to paste into a spreadsheet. */
    void copy() {
        StringBuilder text = new StringBuilder(String.join("\t", model.names)).append('\n');
        for (int row = 0; row < model.getRowCount(); row++) {
            int line = row;
            text.append(IntStream.range(0, model.getColumnCount())
                    .mapToObj(column -> model.getValueAt(line, column))
                    .collect(Collectors.joining("\t", "", "\n")));
        }
        getToolkit().getSystemClipboard().setContents(new StringSelection(text.toString()), null);
    }

    private static final class Rows extends AbstractTableModel {
        List<Map<String, Object>> rows = List.of();
        List<String> names = List.of();

        @Override
        public int getRowCount() {
            return rows.size();
        }

        @Override
        public int getColumnCount() {
            return names.size();
        }

        @Override
        public String getColumnName(int column) {
            return names.get(column);
        }

        @Override
        public String getValueAt(int row, int column) {
            String name = names.get(column);
            return Column.brief(name).show(rows.get(row).getOrDefault(name, Double.NaN));
        }
    }
}
