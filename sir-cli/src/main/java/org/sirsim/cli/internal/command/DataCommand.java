package org.sirsim.cli.internal.command;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sirsim.cli.internal.flags.Arguments;
import org.sirsim.cli.internal.flags.Flags;
import org.sirsim.cli.internal.flags.ScenarioFlags;
import org.sirsim.cli.internal.flags.SeriesFlags;
import org.sirsim.cli.internal.output.Destination;
import org.sirsim.cli.internal.output.Format;
import org.sirsim.cli.internal.output.ResultWriter;
import org.sirsim.cli.internal.terminal.Terminal;
import org.sirsim.internal.io.OutputFile;
import org.sirsim.internal.tablewriter.Column;
import org.sirsim.internal.text.Words;
import org.sirsim.picture.internal.export.Pictures;
import org.sirsim.series.CaseFile;
import org.sirsim.series.Series;
import org.sirsim.series.internal.SeriesOptions;

/** Shows what is understood of a case file. */
final class DataCommand implements Command {
    private static final int MOST_VALUES_SHOWN = 300;

    @Override
    public String name() {
        return "data";
    }

    @Override
    public String help() {
        return "Show how a case file is read, or list its columns.";
    }

    @Override
    public void declare(Flags flags) {
        flags.argument(
                "FILE", 1, 1, "A table of counts, as text or .xlsx and perhaps gzipped, or - for standard input.");
        flags.value(
                "--column", "NAME", "The column of counts, or a sum such as a+b. Without it, the columns are listed.");
        SeriesFlags.declare(flags);
        Destination.declare(flags, false);
        flags.hide("--threads");
    }

    @Override
    public void run(Arguments arguments, Terminal terminal) throws IOException {
        arguments.refuse("here", "--threads");
        String file = arguments.positional().get(0);
        CaseFile cases = SeriesFlags.open(file, arguments, terminal);
        try (Destination destination =
                new Destination(arguments, terminal, ScenarioFlags.files(List.of(file)), Format.TABLE, false).open()) {
            if (arguments.has("--column") || arguments.has("--line-list")) {
                Optional<OutputFile> plot = destination.plot();
                Series series = cases.read(arguments.value("--column").orElse(""));
                destination.note(series.notes());
                destination.warn(series.warnings());
                write(series, destination);
                plot.ifPresent(png -> Pictures.series(png, ScenarioFlags.title(file), series));
            } else {
                arguments.refuse(
                        "without --column", "--plot", "--start", "--end", "--sum", "--missing", "--dates-mark");
                list(cases, arguments.has("--sheet"), destination);
            }
        }
    }

    private static void write(Series series, Destination destination) throws IOException {
        ResultWriter results = destination.results(Map.of("column", series.name()), OptionalLong.empty(), false, null);
        int shift = SeriesOptions.firstRow(series);
        results.columns(List.of(
                new Column("day", 5, 0),
                new Column("date", series.firstDate().isPresent() ? 10 : 0, 0),
                new Column("days", 0, 0),
                new Column("value", 10, Column.FULL)));
        for (int i = 0; i < series.points().size(); i++) {
            Series.Point point = series.points().get(i);
            results.row(List.of(
                    point.day() + shift,
                    series.firstDate()
                            .<Object>map(date -> date.plusDays(point.day()).toString())
                            .orElse(Double.NaN),
                    series.days(i).isPresent() ? (Object) series.days(i).getAsInt() : (Object) Double.NaN,
                    point.value()));
        }
        results.summary(Map.of());
        destination.finish();
    }

    /** Lists the columns of each sheet: as lines to read, or for a program as rows. */
    private static void list(CaseFile cases, boolean oneSheet, Destination destination) throws IOException {
        List<String> sheets = oneSheet ? List.of() : cases.sheets();
        List<List<Object>> rows = new ArrayList<>();
        for (String sheet : sheets.isEmpty() ? List.of("") : sheets) {
            List<CaseFile.Column> columns = (sheet.isEmpty() ? cases : cases.with(CaseFile.SHEET, sheet)).columns();
            columns.forEach(column -> rows.add(List.of(
                    sheet,
                    column.name(),
                    column.holdsTimes() ? "times" : column.holdsNumbers() ? "numbers" : "text",
                    valuesOf(column))));
        }
        if (destination.format() == Format.TABLE) {
            int width = rows.stream()
                    .mapToInt(row -> row.get(1).toString().length())
                    .max()
                    .orElse(0);
            for (int i = 0; i < rows.size(); i++) {
                List<Object> row = rows.get(i);
                if (!sheets.isEmpty()
                        && (i == 0 || !row.get(0).equals(rows.get(i - 1).get(0)))) {
                    destination
                            .out()
                            .write((i == 0 ? "" : "\n") + "Sheet "
                                    + Words.quote(row.get(0).toString()) + "\n");
                }
                destination
                        .out()
                        .write(Words.printable(String.format(
                                                Locale.ROOT,
                                                "%-" + Math.min(40, width) + "s  %-7s  %s",
                                                row.get(1),
                                                row.get(2),
                                                row.get(3))
                                        .stripTrailing())
                                + "\n");
            }
        } else {
            ResultWriter results = destination.results(Map.of(), OptionalLong.empty(), false, null);
            results.columns(Stream.of("sheet", "column", "holds", "values")
                    .map(Column::brief)
                    .toList());
            for (List<Object> row : rows) {
                results.row(row);
            }
            results.summary(Map.of());
        }
        destination.finish();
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
