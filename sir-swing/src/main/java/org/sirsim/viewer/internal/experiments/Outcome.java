package org.sirsim.viewer.internal.experiments;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jfree.chart.JFreeChart;
import org.sirsim.internal.tablewriter.CsvTable;
import org.sirsim.picture.internal.colour.Theme;
import org.sirsim.scenario.internal.CheckedScenario;
import org.sirsim.viewer.internal.files.FileActions;

/**
 * What an experiment found.
 *
 * @param chart draws it with a title, which may be empty, in a theme
 * @param report what there is to say of it, a paragraph at a time
 * @param rows its table, each row with its cells by the names of the columns. There may be none
 * @param adopted returns the scenario that Adopt takes, if there is one
 */
public record Outcome(
        BiFunction<String, Theme, JFreeChart> chart,
        List<String> report,
        List<Map<String, Object>> rows,
        Optional<Supplier<CheckedScenario>> adopted) {
    /** Writes the table as CSV. */
    public FileActions.Export table() {
        return (file, progress) -> CsvTable.write(file, rows);
    }
}
