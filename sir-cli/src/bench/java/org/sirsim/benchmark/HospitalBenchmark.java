package org.sirsim.benchmark;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;
import org.sirsim.hospital.Hospital;
import org.sirsim.internal.math.random.Dice;
import org.sirsim.internal.math.random.Hash;
import org.sirsim.internal.model.Report;
import org.sirsim.network.internal.graph.Generators;
import org.sirsim.network.internal.graph.Graph;

/** The hospital's whole report for 100 days, from reading the file to writing the last line. */
@Fork(value = 1, jvmArgs = "-Xmx256m")
public class HospitalBenchmark extends Workload {
    @Param({"10000", "100000"})
    public int people;

    private Path file;

    /** Writes a population with 10 contacts each, listed by both sides, and 1% infected. */
    @Setup
    public void write() throws IOException {
        Graph graph = Generators.random(people, 5 * people, new Dice(1)).build(1);
        Dice dice = new Dice(2);
        file = Files.createTempFile("people", ".txt");
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write(people + " 100 4 14 " + people / 50 + "\n");
            for (int p = 0; p < people; p++) {
                out.write("P" + p + " " + (1 + dice.below(100)) + " " + dice.below(1001) / 1000.0 + " "
                        + (dice.below(100) == 0 ? 1 : 0) + " " + graph.degree(p));
                for (int entry = graph.start(p); entry < graph.start(p + 1); entry++) {
                    out.write(" P" + graph.other(entry) + " "
                            + Hash.below(Hash.at(3, p ^ graph.other(entry)), 200) / 1000.0);
                }
                out.write("\n");
            }
        }
    }

    @TearDown
    public void delete() throws IOException {
        Files.delete(file);
    }

    private void report(boolean diameter) throws IOException {
        ((Report) Hospital.report(
                        Hospital.scenario(file).set(Hospital.DIAMETER, diameter).build()))
                .writeReport(Writer.nullWriter(), false);
    }

    @Benchmark
    public void withDiameter() throws IOException {
        report(true);
    }

    /** It takes three JVMs, because one differs from the next by as much as the effect of size. */
    @Benchmark
    @Fork(value = 3, jvmArgs = "-Xmx256m")
    public void withoutDiameter() throws IOException {
        report(false);
    }
}
