package org.sirsim.viewer.internal.files;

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
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JPanel;
import net.miginfocom.swing.MigLayout;
import org.sirsim.InputException;
import org.sirsim.internal.model.FitSetup;
import org.sirsim.internal.text.Option;
import org.sirsim.internal.text.Words;
import org.sirsim.parameter.internal.ChoiceType;
import org.sirsim.parameter.internal.Origin;
import org.sirsim.parameter.internal.ParameterKey;
import org.sirsim.parameter.internal.Settings;
import org.sirsim.scenario.internal.CheckedScenario;
import org.sirsim.series.CaseFile;
import org.sirsim.series.Series;
import org.sirsim.series.internal.SeriesOptions;
import org.sirsim.viewer.internal.session.Jobs;
import org.sirsim.viewer.internal.session.ScenarioCounts;
import org.sirsim.viewer.internal.session.Session;
import org.sirsim.viewer.internal.widgets.ErrorLabel;
import org.sirsim.viewer.internal.widgets.Widgets;

/** Asks which counts of a case file to lay over the chart and how to read them, and makes them the scenario's counts. */
public final class DataDialog extends JDialog {
    private static final String GUESS = "whatever seems likeliest";

    private final Path file;
    private final Session session;
    private final JComboBox<String> quantity;
    private final Jobs jobs;
    private final JComboBox<String> column = Widgets.name(
            new JComboBox<>(),
            "Column",
            "The column to draw, or a sum such as a+b. If the dates run across the header, the name of a line.");
    private final JComboBox<String> sheet = Widgets.name(new JComboBox<>(), labelOf(CaseFile.SHEET.name()), "");
    private final JComboBox<String> where = Widgets.name(
            new JComboBox<>(), labelOf("where"), "COLUMN=VALUE, to keep one place or group. Put ; between several.");
    private final Map<String, JComponent> options = new LinkedHashMap<>();
    private final ErrorLabel error = new ErrorLabel("data error", 440);

    public DataDialog(Window owner, Path file, Session session, Jobs jobs, Consumer<Series> onRead) {
        super(owner, "Overlay " + file.getFileName(), ModalityType.DOCUMENT_MODAL);
        this.file = file;
        this.session = session;
        this.jobs = jobs;
        quantity = Widgets.list(
                "They count",
                "The curve that the counts are drawn against, and fitted to.",
                Stream.concat(Stream.of(GUESS), ScenarioCounts.quantities(session.scenario()).stream())
                        .toList());
        setLayout(new MigLayout("insets 14, wrap 2, hidemode 3", "[110!][360!, fill]"));
        JLabel sheetLabel = Widgets.addRow(getContentPane(), sheet);
        Widgets.addRow(getContentPane(), column);
        Widgets.addRow(getContentPane(), where);
        Widgets.addRow(getContentPane(), quantity);
        column.setEditable(true);
        where.setEditable(true);
        JPanel rare = new JPanel(new MigLayout("insets 0, wrap 2", "[110!][360!, fill]"));
        SeriesOptions.keys().stream()
                .filter(key -> !key.equals(CaseFile.SHEET) && !key.equals(SeriesOptions.WHERE))
                .forEach(key -> options.put(key.name(), editorOf(key)));
        options.values().forEach(editor -> Widgets.addRow(rare, editor));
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

    private static JComponent editorOf(ParameterKey<?> key) {
        JComponent editor;
        if (key.type() instanceof ChoiceType<?> choice) {
            editor = choice.isSwitch()
                    ? new JCheckBox(key.help())
                    : new JComboBox<>(Stream.concat(Stream.of(""), choice.words().stream())
                            .toArray(String[]::new));
        } else {
            editor = Widgets.field(key.name(), "", key.help());
        }
        return Widgets.name(editor, labelOf(key.name()), key.help());
    }

    private static String textOf(JComponent editor) {
        return editor instanceof JCheckBox box && box.isSelected() ? "true" : Widgets.textOf(editor);
    }

    private String chosenSheet() {
        return Objects.toString(sheet.getSelectedItem(), "");
    }

    /** Offers the columns of numbers or, if the dates run across the header, the names of the lines. The first is chosen. */
    private void offerColumns() {
        String chosen = chosenSheet();
        inBackground(() -> CaseFile.of(file).with(CaseFile.SHEET, chosen).columns(), this::offer, () -> {});
    }

    private void offer(List<CaseFile.Column> columns) {
        List<CaseFile.Column> texts = columns.stream()
                .filter(each -> !each.holdsNumbers() && !each.holdsTimes())
                .toList();
        boolean across = columns.stream().anyMatch(each -> each.values().isEmpty());
        Stream<String> lines = texts.stream()
                .flatMap(each -> each.values().stream())
                .filter(name -> name.matches("\\p{L}.*"))
                .distinct()
                .sorted();
        Stream<String> numbers = columns.stream()
                .filter(CaseFile.Column::holdsNumbers)
                .map(CaseFile.Column::name)
                .sorted(Comparator.comparing(name -> Words.fold(name).matches("day|month|year|week|id")));
        Widgets.offer(column, across ? lines : numbers);
        Stream<String> filters = texts.stream()
                .filter(each -> each.values().size() > 1 && each.values().size() < 300)
                .flatMap(each -> each.values().stream().map(value -> each.name() + "=" + value));
        Widgets.offer(where, Stream.concat(Stream.of(""), filters));
    }

    private void accept(Consumer<Series> onRead, JCheckBox more) {
        String name = String.valueOf(column.getEditor().getItem());
        String filters = String.valueOf(where.getEditor().getItem());
        Map<String, Object> stated = new HashMap<>(Map.of(CaseFile.SHEET.name(), chosenSheet()));
        options.forEach((key, editor) -> stated.put(key, textOf(editor)));
        stated.put(SeriesOptions.WHERE.name(), filters.isBlank() ? "" : List.of(filters.split(";", 0)));
        stated.values().removeIf(""::equals);
        CheckedScenario scenario = session.scenario();
        String chosen = Widgets.textOf(quantity);
        inBackground(
                () -> {
                    Settings reading = Settings.parse(SeriesOptions.keys(), stated, Origin.NOWHERE);
                    Series series =
                            SeriesOptions.apply(reading, CaseFile.of(file)).read(name);
                    String counted = chosen.equals(GUESS) ? ScenarioCounts.guessQuantity(scenario, series) : chosen;
                    return Map.entry(
                            series,
                            new FitSetup(reading)
                                    .with(FitSetup.DATA, file.toAbsolutePath())
                                    .with(FitSetup.OBSERVE, List.of(name.isBlank() ? counted : counted + "=" + name)));
                },
                read -> {
                    // Like a change to the interventions, this leaves the run on screen where it is.
                    session.edit(
                            Session.Edit.INTERVENTIONS,
                            "",
                            builder -> ScenarioCounts.replace(builder, read.getValue()));
                    session.afterEdits(() -> onRead.accept(read.getKey()));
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
                            error.say(message);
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
