package org.sirsim.internal.tablewriter;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.sirsim.internal.io.OutputFile;
import org.sirsim.internal.text.Numbers;
import org.sirsim.internal.text.Words;

/** Writes a header and rows as CSV, and nothing else. */
public final class CsvTable {
    private final CsvWriter csv;

    /** Starts a table on a writer, which stays the caller's to flush and close. */
    public CsvTable(Writer out, List<Column> columns) {
        csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).bufferSize(0).build(out);
        add(columns.stream().<Object>map(Column::name).toList());
    }

    /** Fills a file with at least one row, each of which has its cells by the names of the columns. */
    public static void write(OutputFile file, List<Map<String, Object>> rows) {
        write(file, rows.get(0).keySet(), rows.stream().map(cells -> List.copyOf(cells.values())));
    }

    public static void write(OutputFile file, Collection<String> names, Stream<List<Object>> rows) {
        file.fill(stream -> {
            Writer out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
            rows.forEach(new CsvTable(out, names.stream().map(Column::brief).toList())::add);
            out.flush();
        });
    }

    public void add(List<Object> cells) {
        String[] fields = new String[cells.size()];
        for (int i = 0; i < fields.length; i++) {
            fields[i] = field(cells.get(i));
        }
        csv.writeRecord(fields);
    }

    private static String field(Object cell) {
        if (cell instanceof Double number) {
            return Double.isFinite(number) ? Numbers.full(number) : "";
        }
        String text = Words.printable(cell.toString());
        // A spreadsheet would run text that starts like a formula. The apostrophe is its own mark for plain text.
        boolean formula = cell instanceof String
                && !text.isBlank()
                && "=+-@".indexOf(text.strip().charAt(0)) >= 0;
        return formula ? "'" + text : text;
    }
}
