package org.sirsim.benchmark;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;
import org.sirsim.network.Network;
import org.sirsim.series.CaseFile;

/** Reading each kind of file, at two sizes. */
public class ReadingBenchmark extends Workload {
    @Param({"series", "edges", "graphml", "gml"})
    public String kind;

    @Param({"100000", "1000000"})
    public int rows;

    private Path file;

    @Setup
    public void write() throws IOException {
        file = Files.createTempFile("reading", ".txt");
        Random random = new Random(1);
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write(
                    Map.of("series", "date,place,n\n", "edges", "", "graphml", "<graphml><graph>\n", "gml", "graph [\n")
                            .get(kind));
            String line = Map.of(
                            "series",
                            "%3$s,p%1$d,%2$d\n",
                            "edges",
                            "%d %d\n",
                            "graphml",
                            "<edge source='%d' target='%d'/>\n",
                            "gml",
                            "edge [ source %d target %d ]\n")
                    .get(kind);
            for (int row = 0; row < rows; row++) {
                out.write(String.format(
                        Locale.ROOT,
                        line,
                        random.nextInt(rows / 10),
                        random.nextInt(rows / 10),
                        LocalDate.ofEpochDay(row / 100)));
            }
            out.write(Map.of("graphml", "</graph></graphml>", "gml", "]").getOrDefault(kind, ""));
        }
    }

    @Benchmark
    public Object read() {
        return kind.equals("series")
                ? CaseFile.of(file).with(CaseFile.SUM, true).read("n")
                : Network.scenario().set(Network.CONTACTS, file).build();
    }

    @TearDown
    public void delete() throws IOException {
        Files.delete(file);
    }
}
