package org.sirsim.viewer.internal.files;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.Window;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javax.swing.JComboBox;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;
import net.miginfocom.swing.MigLayout;
import org.sirsim.InputException;
import org.sirsim.series.CaseFile;
import org.sirsim.series.Series;
import org.sirsim.text.internal.Option;
import org.sirsim.text.internal.TableFile;
import org.sirsim.text.internal.TextFile;
import org.sirsim.viewer.internal.session.Jobs;
import org.sirsim.viewer.internal.widgets.Widgets;

/** Asks which counts of a case file to lay over the chart. */
public final class DataDialog extends JDialog {
    private static final Map<String, String> LABELS =
            Map.of("where", "Only where", "date_format", "Date format", "start", "Day 0");

    private final JLabel error = Widgets.errorLabel("data error");

    public DataDialog(Window owner, Path file, Jobs jobs, Consumer<Series> onRead) {
        super(owner, "Overlay " + file.getFileName(), ModalityType.DOCUMENT_MODAL);
        setLayout(new MigLayout("insets 14, wrap 2, hidemode 3", "[][360!, fill]"));
        JComboBox<String> column = Widgets.name(
                new JComboBox<>(),
                "Column",
                "The column to draw. If the dates run across the header, the name of a line.");
        column.setEditable(true);
        add(new JLabel("Column"));
        add(column, "wmin 0");
        JTextField where = field("Only where", "COLUMN=VALUE, to keep one place or group");
        JTextField start = field("Day 0 is", "2020-03-01, or else the first date");
        JTextField format = field("Date format", "d/m/y, if the file does not show it");
        add(error, "span");
        JPanel buttons = Widgets.okAndCancel(this, () -> {
            String name = String.valueOf(column.getEditor().getItem());
            String[] filter = where.getText().split("=", 2);
            String first = start.getText().strip();
            String order = format.getText().strip();
            jobs.start(
                    "",
                    "Reading " + file.getFileName(),
                    progress -> read(file, name, filter, first, order, onRead),
                    Runnable::run,
                    () -> {});
        });
        add(buttons, "span, growx");
        jobs.start(
                "",
                "Reading " + file.getFileName(),
                progress -> columnsOf(file),
                names -> {
                    names.forEach(column::addItem);
                    column.setSelectedItem("");
                },
                this::dispose);
        pack();
        setLocationRelativeTo(owner);
    }

    private JTextField field(String name, String hint) {
        JTextField field = Widgets.name(new JTextField(), name, hint);
        field.putClientProperty(FlatClientProperties.PLACEHOLDER_TEXT, hint);
        add(new JLabel(name));
        add(field);
        return field;
    }

    /** Offers the names of the columns that hold numbers or, if the dates run across the header, of the first lines. */
    private static List<String> columnsOf(Path file) {
        List<TableFile.Line> lines = new TableFile(TextFile.of(file, TextFile.DATA_LIMIT)).sample();
        TableFile.Line header = Collections.max(
                lines, Comparator.comparingInt(line -> line.filled().size()));
        if (header.filled().stream()
                                .filter(cell -> Character.isDigit(cell.charAt(0)))
                                .count()
                        > header.filled().size() / 2
                && header.cell(0).matches("\\p{L}.*")) {
            return lines.stream()
                    .skip(1)
                    .flatMap(line -> line.filled().stream())
                    .filter(cell -> cell.matches("\\p{L}.*"))
                    .distinct()
                    .sorted()
                    .toList();
        }
        return IntStream.range(0, header.cells().size())
                .filter(i -> header.cell(i).matches("\\p{L}.*")
                        && lines.stream().anyMatch(line -> line.cell(i).matches("-?\\d[\\d.,]*")))
                .mapToObj(header::cell)
                .toList();
    }

    /** Reads in the background, and returns what the dialog should then do. */
    private Runnable read(
            Path file, String column, String[] filter, String start, String format, Consumer<Series> onRead) {
        try {
            if (filter.length == 1 && !filter[0].isBlank()) {
                throw new InputException("Write the filter as COLUMN=VALUE.");
            }
            CaseFile cases = CaseFile.of(file).between(start, "").dateFormat(format);
            Series series = (filter.length == 2 ? cases.where(filter[0].strip(), filter[1]) : cases).read(column);
            return () -> {
                dispose();
                onRead.accept(series);
            };
        } catch (InputException refusal) {
            return () -> {
                error.setText(Widgets.html(
                        Option.reword(
                                        String.valueOf(refusal.getMessage()),
                                        (name, value) -> Optional.ofNullable(LABELS.get(name))
                                                .map(label -> (label + " " + value).strip()))
                                .replace(file.toString(), String.valueOf(file.getFileName())),
                        400));
                error.setVisible(true);
                pack();
            };
        }
    }
}
