package org.sirsim.cli.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.List;
import java.util.stream.Stream;
import org.sirsim.internal.io.OutputFile;
import org.sirsim.internal.model.Engine;
import org.sirsim.internal.tablewriter.Column;
import org.sirsim.internal.tablewriter.CsvTable;

/** Writes who infected whom, as the infections happen. */
public final class TransmissionsFile implements Engine.Tracer {
    private final OutputFile file;
    private final Writer out;
    private final CsvTable table;

    public TransmissionsFile(OutputFile file) {
        this.file = file;
        out = new BufferedWriter(new OutputStreamWriter(file.stream(), UTF_8));
        table = new CsvTable(
                out, Stream.of("day", "from", "to").map(Column::brief).toList());
    }

    @Override
    public void infected(int day, String from, String to) {
        table.add(List.of(day, from, to));
    }

    public void finish() throws IOException {
        out.flush();
        file.commit();
    }
}
