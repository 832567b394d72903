package org.sirsim.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Warmup;

/** Whole commands of the built jar, each in a new JVM. A command that does not fit its heap fails the benchmark. */
public class CommandBenchmark extends Workload {
    private static final String PLOT = "run ../examples/boarding-school.toml --plot target/start.png";

    /** A program that does nothing. */
    public static final class Empty {
        private Empty() {}

        public static void main(String[] args) {}
    }

    static int java(String arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(
                List.of(arguments.replace("SIR", "-jar target/sir-cli.jar").split(" ", 0)));
        return run(command);
    }

    private static int run(List<String> command) throws IOException, InterruptedException {
        int status = new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start()
                .waitFor();
        if (status != 0) {
            throw new IllegalStateException(command + " exited with " + status);
        }
        return status;
    }

    @Benchmark
    public int startEmptyJvm() throws Exception {
        return java("-cp target/test-classes " + Empty.class.getName());
    }

    @Benchmark
    public int startTable() throws Exception {
        return java("SIR equations --beta 0.3 --gamma 0.1 --population 1000 --days 160");
    }

    @Benchmark
    public int startPlotFromJar() throws Exception {
        return java("SIR " + PLOT);
    }

    /** The launcher makes its class-data archive during the warm-up. */
    @Benchmark
    public int startPlotFromLauncher() throws Exception {
        return run(List.of(("../sir " + PLOT).split(" ", 0)));
    }

    @Benchmark
    @Warmup(iterations = 0)
    @Measurement(iterations = 3, time = 1)
    public int millionDaysIn64m() throws Exception {
        return java("-Xmx64m SIR equations --method adaptive --omega 0.01 --days 1000000");
    }

    /** The example's counts, as those of 52 places of growing size. */
    @Benchmark
    @Warmup(iterations = 0)
    @Measurement(iterations = 2, time = 1)
    public int forecastPlacesIn256m() throws Exception {
        List<String> example = Files.readAllLines(Path.of("../examples/seasonal-flu.csv")).stream()
                .filter(line -> !line.startsWith("#"))
                .toList();
        List<String> counts = new ArrayList<>(List.of("place," + example.get(0)));
        List<String> populations = new ArrayList<>(List.of("place,population"));
        for (int place = 1; place <= 52; place++) {
            for (String week : example.subList(1, example.size())) {
                counts.add("p" + place + "," + week);
            }
            populations.add("p" + place + "," + (3_000_000 + 100_000 * place));
        }
        Files.write(Path.of("target/counts.csv"), counts);
        Files.write(Path.of("target/places.csv"), populations);
        return java(
                "-Xmx256m SIR forecast seasonal-flu --data target/counts.csv --by place --populations target/places.csv");
    }

    private static int fit(String estimates) throws Exception {
        return java(
                "SIR fit ../examples/boarding-school.toml --data ../examples/boarding-school.csv --observe I=in_bed --estimate beta,gamma"
                        + estimates);
    }

    @Benchmark
    public int fitTwo() throws Exception {
        return fit("");
    }

    @Benchmark
    public int fitWithOmega() throws Exception {
        return fit(",omega --omega 0.01");
    }

    @Benchmark
    public int fitWithSigma() throws Exception {
        return fit(",sigma --sigma 1");
    }
}
