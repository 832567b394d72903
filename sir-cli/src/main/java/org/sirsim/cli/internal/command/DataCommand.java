package org.sirsim.cli.internal.command;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sirsim.InputException;
import org.sirsim.cli.internal.flags.Arguments;
import org.sirsim.cli.internal.flags.Flags;
import org.sirsim.cli.internal.flags.ScenarioFlags;
import org.sirsim.cli.internal.flags.SeriesFlags;
import org.sirsim.cli.internal.output.Destination;
import org.sirsim.cli.internal.output.Format;
import org.sirsim.cli.internal.output.ResultWriter;
import org.sirsim.cli.internal.terminal.Terminal;
import org.sirsim.internal.model.Outputs;
import org.sirsim.internal.tablewriter.Column;
import org.sirsim.internal.text.Words;
import org.sirsim.picture.internal.export.Pictures;
import org.sirsim.picture.internal.export.PlotFile;
import org.sirsim.series.CaseFile;
import org.sirsim.series.Series;
import org.sirsim.series.internal.SeriesOptions;

/** Shows what is understood of a case file. */
final class DataCommand extends Command {
    private static final int MOST_VALUES_SHOWN = 300;

    DataCommand() {
        super("data", "Show how a case file is read, or list its columns.");
    }

    @Override
    void declare(Flags flags) {
        flags.argument(
                "FILE", 1, 1, "A table of counts, as text or .xlsx and perhaps gzipped, or - for standard input.");
        flags.value(
                "--column", "NAME", "The column of counts, or a sum such as a+b. Without it, the columns are listed.");
        SeriesFlags.declare(flags);
        Destination.declare(flags, false);
        flags.hide("--threads");
    }

    @Override
    void run(Arguments arguments, Terminal terminal) throws IOException {
        arguments.refuse("here", "--threads");
        String file = arguments.positional().get(0);
        CaseFile cases = SeriesFlags.open(file, arguments, terminal);
        try (Destination destination = Destination.forTable(arguments, terminal, List.of())) {
            if (arguments.has("--column") || arguments.has("--line-list")) {
                Optional<PlotFile> plot = destination.plot();
                Series series = cases.read(arguments.value("--column").orElse(""));
                destination.note(series.notes());
                destination.warn(series.warnings());
                write(series, destination);
                plot.ifPresent(png -> Pictures.series(png, ScenarioFlags.title(file), series));
            } else {
                arguments.refuse(
                        "without --column",
                        "--plot",
                        "--start",
                        "--end",
                        "--sum",
                        "--missing",
                        "--dates-mark",
                        "--cumulative",
                        "--corrections");
                list(cases, arguments.has("--sheet"), destination);
            }
        }
    }

    private static void write(Series series, Destination destination) throws IOException {
        ResultWriter results = destination.results(Map.of("column", series.name()));

        results.columns(columns(series, Stream.of(new Column("days", 0, 0), new Column("value", 10, Column.FULL))));
        for (int i = 0; i < series.points().size(); i++) {
            Series.Point point = series.points().get(i);
            Object days = series.days(i).isPresent() ? (Object) series.days(i).getAsInt() : (Object) Double.NaN;
            results.row(row(series, point.day(), days, point.value()));
        }
        results.summary(Map.of());
        destination.finish();
    }

    /** Returns the columns of a table about a series: the day, the date and some others. */
    static List<Column> columns(Series series, Stream<Column> others) {
        Column date = new Column(Outputs.DATE, series.firstDate().isPresent() ? 10 : 0, 0);
        return Stream.concat(Stream.of(new Column("day", 5, 0), date), others).toList();
    }

    /** Returns a row of such a table. */
    static List<Object> row(Series series, int day, Object... others) {
        Optional<Object> date =
                series.firstDate().map(first -> first.plusDays(day).toString());
        Stream<Object> start = Stream.of(day + SeriesOptions.firstRow(series), date.orElse(Double.NaN));
        return Stream.concat(start, Stream.of(others)).toList();
    }

    /** What is said of one column. Its sheet is empty unless the sheets are listed. */
    private record Listed(String sheet, String name, String holds, String values) {}

    /** Lists the columns of each sheet: as lines to read, or for a program as rows. */
    private static void list(CaseFile cases, boolean oneSheet, Destination destination) throws IOException {
        List<String> sheets = oneSheet ? List.of() : cases.sheets();
        List<Listed> all = sheets.isEmpty() ? columnsOf(cases, "") : columnsOfSheets(cases, sheets, destination);
        if (destination.format() == Format.TABLE) {
            writeLines(all, destination.out());
        } else {
            ResultWriter results = destination.results(Map.of());
            results.columns(Stream.of("sheet", "column", "holds", "values")
                    .map(Column::brief)
                    .toList());
            for (Listed column : all) {
                results.row(List.of(column.sheet(), column.name(), column.holds(), column.values()));
            }
            results.summary(Map.of());
        }
        destination.finish();
    }

    /** A sheet that cannot be listed gets a warning, unless none can. */
    private static List<Listed> columnsOfSheets(CaseFile cases, List<String> sheets, Destination destination) {
        List<Listed> all = new ArrayList<>();
        List<InputException> faults = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        for (String sheet : sheets) {
            try {
                all.addAll(columnsOf(cases.with(CaseFile.SHEET, sheet), sheet));
            } catch (InputException fault) {
                faults.add(fault);
                warnings.add("The sheet " + Words.quote(sheet) + " is not listed. " + fault.getMessage());
            }
        }
        if (faults.size() == sheets.size()) {
            destination.warn(warnings.subList(1, warnings.size()));
            throw faults.get(0);
        }
        destination.warn(warnings);
        return all;
    }

    private static List<Listed> columnsOf(CaseFile cases, String sheet) {
        return cases.columns().stream()
                .map(column -> new Listed(
                        sheet,
                        column.name(),
                        column.holdsTimes() ? "times" : column.holdsNumbers() ? "numbers" : "text",
                        valuesOf(column)))
                .toList();
    }

    private static void writeLines(List<Listed> all, Writer out) throws IOException {
        int width =
                all.stream().mapToInt(column -> column.name().length()).max().orElse(0);
        String layout = "%-" + Math.max(1, Math.min(40, width)) + "s  %-7s  %s";
        String sheet = "";
        for (Listed column : all) {
            if (!column.sheet().equals(sheet)) {
                out.write((sheet.isEmpty() ? "" : "\n") + "Sheet " + Words.quote(column.sheet()) + "\n");
                sheet = column.sheet();
            }
            String line = String.format(Locale.ROOT, layout, column.name(), column.holds(), column.values());
            out.write(Words.printable(line.stripTrailing()) + "\n");
        }
    }

    /** Lists the values of text, which --where could take, and only a few of anything else. */
    private static String valuesOf(CaseFile.Column column) {
        List<String> values = column.values();
        int most = column.holdsTimes() || (column.holdsNumbers() && values.size() > 12) ? 3 : MOST_VALUES_SHOWN;
        return values.stream()
                        .limit(most)
                        .map(value -> value.isEmpty() || value.contains(",") || value.length() > 60
                                ? Words.quote(value)
                                : value)
                        .collect(Collectors.joining(", "))
                + (values.size() <= most
                        ? ""
                        : most < MOST_VALUES_SHOWN
                                ? ", ..."
                                : " and " + (values.size() - most)
                                        + (values.size() >= 1000 ? " or more others" : " others"));
    }
}
