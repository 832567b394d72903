package org.sirsim.viewer.internal.files;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.Window;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;
import net.miginfocom.swing.MigLayout;
import org.sirsim.InputException;
import org.sirsim.internal.text.Option;
import org.sirsim.internal.text.Words;
import org.sirsim.parameter.internal.ChoiceType;
import org.sirsim.parameter.internal.Origin;
import org.sirsim.parameter.internal.ParameterKey;
import org.sirsim.parameter.internal.Settings;
import org.sirsim.series.CaseFile;
import org.sirsim.series.Series;
import org.sirsim.series.internal.SeriesOptions;
import org.sirsim.viewer.internal.session.Jobs;
import org.sirsim.viewer.internal.widgets.Widgets;

/** Asks which counts of a case file to lay over the chart, and how to read them. */
public final class DataDialog extends JDialog {
    private final Path file;
    private final Jobs jobs;
    private final JComboBox<String> column = Widgets.name(
            new JComboBox<>(),
            "Column",
            "The column to draw, or a sum such as a+b. If the dates run across the header, the name of a line.");
    private final JComboBox<String> sheet = Widgets.name(new JComboBox<>(), labelOf(CaseFile.SHEET.name()), "");
    private final JComboBox<String> where = Widgets.name(
            new JComboBox<>(), labelOf("where"), "COLUMN=VALUE, to keep one place or group. Put ; between several.");
    private final Map<String, Supplier<String>> options = new LinkedHashMap<>();
    private final JLabel error = Widgets.errorLabel("data error");

    public DataDialog(Window owner, Path file, Jobs jobs, Consumer<Series> onRead) {
        super(owner, "Overlay " + file.getFileName(), ModalityType.DOCUMENT_MODAL);
        this.file = file;
        this.jobs = jobs;
        setLayout(new MigLayout("insets 14, wrap 2, hidemode 3", "[110!][360!, fill]"));
        JLabel sheetLabel = Widgets.addRow(getContentPane(), sheet);
        Widgets.addRow(getContentPane(), column);
        Widgets.addRow(getContentPane(), where);
        column.setEditable(true);
        where.setEditable(true);
        JPanel rare = new JPanel(new MigLayout("insets 0, wrap 2", "[110!][360!, fill]"));
        SeriesOptions.keys().stream()
                .filter(key -> !key.equals(CaseFile.SHEET) && !key.equals(SeriesOptions.WHERE))
                .forEach(key -> Widgets.addRow(rare, editorOf(key)));
        JCheckBox more = Widgets.name(new JCheckBox("More options"), "More options", "Say how the file is to be read.");
        more.addItemListener(event -> {
            rare.setVisible(more.isSelected());
            fitToContent();
        });
        rare.setVisible(false);
        add(more, "span");
        add(rare, "span");
        add(error, "span");
        add(Widgets.okAndCancel(this, () -> accept(onRead, more)), "span, growx");
        Stream.of(sheet, sheetLabel).forEach(part -> part.setVisible(false));
        inBackground(
                () -> CaseFile.of(file).sheets(),
                sheets -> {
                    sheets.forEach(sheet::addItem);
                    Stream.of(sheet, sheetLabel).forEach(part -> part.setVisible(sheets.size() > 1));
                    sheet.addActionListener(event -> offerColumns());
                    offerColumns();
                },
                () -> {});
        fitToContent();
    }

    private static String labelOf(String option) {
        return option.equals("where") ? "Only where" : Words.capitalised(option.replace('_', ' '));
    }

    /** Words the options that a message names as this dialog's fields. */
    public static String reworded(String message) {
        return Option.reword(
                message,
                (name, value) -> Optional.of(
                        Words.quote(labelOf(name) + (value.isEmpty() ? "" : ": " + value.replace("\"", "")))));
    }

    private JComponent editorOf(ParameterKey<?> key) {
        JComponent editor;
        if (key.type() instanceof ChoiceType<?> choice && choice.isSwitch()) {
            JCheckBox box = new JCheckBox(key.help());
            options.put(key.name(), () -> box.isSelected() ? "true" : "");
            editor = box;
        } else if (key.type() instanceof ChoiceType<?> choice) {
            JComboBox<String> list = new JComboBox<>(
                    Stream.concat(Stream.of(""), choice.words().stream()).toArray(String[]::new));
            options.put(key.name(), () -> String.valueOf(list.getSelectedItem()));
            editor = list;
        } else {
            JTextField field = new JTextField();
            field.putClientProperty(FlatClientProperties.PLACEHOLDER_TEXT, key.help());
            options.put(key.name(), () -> field.getText().strip());
            editor = field;
        }
        return Widgets.name(editor, labelOf(key.name()), key.help());
    }

    private String chosenSheet() {
        return Objects.toString(sheet.getSelectedItem(), "");
    }

    /** Offers the columns of numbers or, if the dates run across the header, the names of the lines. The first is chosen. */
    private void offerColumns() {
        String chosen = chosenSheet();
        inBackground(
                () -> CaseFile.of(file).with(CaseFile.SHEET, chosen).columns(),
                columns -> {
                    List<CaseFile.Column> texts = columns.stream()
                            .filter(each -> !each.holdsNumbers() && !each.holdsTimes())
                            .toList();
                    boolean across =
                            columns.stream().anyMatch(each -> each.values().isEmpty());
                    column.setModel(new DefaultComboBoxModel<>((across
                                    ? texts.stream()
                                            .flatMap(each -> each.values().stream())
                                            .filter(name -> name.matches("\\p{L}.*"))
                                            .distinct()
                                            .sorted()
                                    : columns.stream()
                                            .filter(CaseFile.Column::holdsNumbers)
                                            .map(CaseFile.Column::name)
                                            .sorted(Comparator.comparing(
                                                    name -> Words.fold(name).matches("day|month|year|week|id"))))
                            .toArray(String[]::new)));
                    where.setModel(new DefaultComboBoxModel<>(Stream.concat(
                                    Stream.of(""),
                                    texts.stream()
                                            .filter(each -> each.values().size() > 1
                                                    && each.values().size() < 300)
                                            .flatMap(each ->
                                                    each.values().stream().map(value -> each.name() + "=" + value)))
                            .toArray(String[]::new)));
                },
                () -> {});
    }

    private void accept(Consumer<Series> onRead, JCheckBox more) {
        String name = String.valueOf(column.getEditor().getItem());
        String filters = String.valueOf(where.getEditor().getItem());
        Map<String, Object> stated = new HashMap<>(Map.of(CaseFile.SHEET.name(), chosenSheet()));
        options.forEach((key, text) -> stated.put(key, text.get()));
        stated.put(SeriesOptions.WHERE.name(), filters.isBlank() ? "" : List.of(filters.split(";", 0)));
        stated.values().removeIf(""::equals);
        inBackground(
                () -> SeriesOptions.apply(
                                Settings.parse(SeriesOptions.keys(), stated, Origin.NOWHERE), CaseFile.of(file))
                        .read(name),
                series -> {
                    onRead.accept(series);
                    dispose();
                },
                () -> more.setSelected(true));
    }

    /** Reads in the background. A refusal is shown in the dialog, which stays open. */
    private <T> void inBackground(Supplier<T> reader, Consumer<T> onRead, Runnable onRefusal) {
        jobs.<Runnable>start(
                "",
                "Reading " + file.getFileName(),
                progress -> {
                    try {
                        T read = reader.get();
                        return () -> {
                            error.setVisible(false);
                            onRead.accept(read);
                            fitToContent();
                        };
                    } catch (InputException refusal) {
                        String message = reworded(String.valueOf(refusal.getMessage()))
                                .replace(file.toString(), String.valueOf(file.getFileName()));
                        return () -> {
                            error.setText(Widgets.html(message, 440));
                            error.setVisible(true);
                            onRefusal.run();
                            fitToContent();
                        };
                    }
                },
                Runnable::run,
                () -> {});
    }

    private void fitToContent() {
        pack();
        setLocationRelativeTo(getOwner());
    }
}
