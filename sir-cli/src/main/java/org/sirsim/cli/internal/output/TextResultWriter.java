package org.sirsim.cli.internal.output;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sirsim.cli.internal.terminal.Ansi;
import org.sirsim.disease.internal.Compartments;
import org.sirsim.internal.tablewriter.Column;
import org.sirsim.internal.text.Words;
import org.sirsim.intervention.ActiveDays;
import org.sirsim.picture.internal.colour.Palette;

/** An aligned table for people, with the summary below it. */
final class TextResultWriter implements ResultWriter {
    private static final int MOST_PERIODS = 20;

    private final Writer out;
    private final @Nullable Compartments coloured;
    private final Map<String, Object> footer;
    private List<Column> columns = List.of();
    private String[] styles = {};

    /** Takes the compartments whose columns are coloured, or null for plain text, and lines to end the summary with. */
    TextResultWriter(Writer out, @Nullable Compartments coloured, Map<String, Object> footer) {
        this.out = out;
        this.coloured = coloured;
        this.footer = footer;
    }

    @Override
    public void columns(List<Column> declared) throws IOException {
        columns = declared;
        styles = new String[columns.size()];
        List<Object> names = new ArrayList<>();
        for (int i = 0; i < styles.length; i++) {
            int compartment = coloured == null
                    ? -1
                    : coloured.names().indexOf(columns.get(i).name());
            styles[i] = coloured == null || compartment < 0 ? "" : Ansi.ink(new Palette(coloured).of(compartment));
            names.add(columns.get(i).name());
        }
        line(names, coloured == null ? "" : Ansi.BOLD);
    }

    @Override
    public void row(List<Object> cells) throws IOException {
        line(cells, "");
    }

    private void line(List<Object> cells, String weight) throws IOException {
        StringBuilder line = new StringBuilder();
        for (int i = 0; i < cells.size(); i++) {
            Column column = columns.get(i);
            String text = column.show(cells.get(i));
            String style = weight + styles[i];
            line.append(" "
                    .repeat((i == 0 ? 0 : 2)
                            + Math.max(0, Math.max(column.width(), column.name().length()) - text.length())));
            line.append(style).append(text).append(style.isEmpty() ? "" : Ansi.RESET);
        }
        out.write(line.toString().stripTrailing() + "\n");
    }

    @Override
    public void summary(Map<String, Object> figures) throws IOException {
        List<String[]> lines = new ArrayList<>();
        for (Map<String, Object> part : List.of(figures, footer)) {
            for (Map.Entry<String, Object> figure : part.entrySet()) {
                if (figure.getValue() instanceof List<?> interventions) {
                    for (Object days : interventions) {
                        lines.add(new String[] {
                            Words.of(((ActiveDays) days).type()), describe((ActiveDays) days, MOST_PERIODS)
                        });
                    }
                } else {
                    String value = Column.brief("").show(figure.getValue());
                    lines.add(new String[] {figure.getKey(), value.isEmpty() ? "undefined" : value});
                }
            }
        }
        int width = 0;
        for (String[] line : lines) {
            width = Math.max(width, line[0].length());
        }
        out.write(columns.isEmpty() || lines.isEmpty() ? "" : "\n");
        for (String[] line : lines) {
            out.write(line[0] + " ".repeat(width + 2 - line[0].length()) + line[1] + "\n");
        }
    }

    /** Lists the days on which an intervention was active, up to so many stretches. */
    static String describe(ActiveDays days, int most) {
        List<ActiveDays.Period> periods = days.periods();
        if (periods.isEmpty()) {
            return "never active";
        }
        String listed = periods.stream()
                .limit(most)
                .map(period -> period.from() + (period.to() == period.from() ? "" : "-" + period.to()))
                .collect(Collectors.joining(", "));
        return (listed.matches("\\d+") ? "day " : "days ")
                + listed
                + (periods.size() > most ? " and " + (periods.size() - most) + " more stretches" : "");
    }
}
