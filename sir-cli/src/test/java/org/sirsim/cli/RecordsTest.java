package org.sirsim.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * What a release printed, every later one must print. A record is a command and its output, taken from the release's
 * jar by record.sh. After "=" every cell must be the same text. After "~" whole numbers must be, and the others may
 * differ by a relative 10⁻⁶. Never edit a release's records.
 */
class RecordsTest {
    private static final Path RECORDS = Path.of("src", "test", "resources", "records");

    /** A comma that is not between quotes. */
    private static final String CELLS = ",(?=(?:[^\"]*\"[^\"]*\")*[^\"]*$)";

    record Recorded(Path folder, boolean exact, String command, List<String> lines) {
        /** A summary may gain figures after the recorded ones. A run's rows may gain nothing. */
        boolean mayGainColumns() {
            return command.contains("--summary") || command.startsWith("sweep") || command.startsWith("compare");
        }

        /** An error is a distance from the adaptive method, so it is known only as well as that is: here to 10⁻¹² of N. */
        double tolerance(int column, double value) {
            return Math.max(
                    1e-6 * Math.abs(value),
                    lines.get(0).split(CELLS, -1)[column].matches("(max_)?error") ? 1e-12 : 0);
        }

        Sir run() {
            return Sir.run(Stream.of(command.split(" ", 0))
                    .map(word -> word.matches(".*\\.(toml|csv|txt)")
                            ? folder.resolve(word).toString()
                            : word)
                    .collect(Collectors.joining(" ")));
        }

        @Override
        public String toString() {
            return command;
        }
    }

    static List<Recorded> records() throws IOException {
        List<Recorded> records = new ArrayList<>();
        try (Stream<Path> files = Files.walk(RECORDS)) {
            for (Path file : files.filter(path -> path.toString().endsWith(".records"))
                    .sorted()
                    .toList()) {
                for (String line : Files.readAllLines(file)) {
                    if (line.matches("[=~] .*")) {
                        records.add(new Recorded(
                                file.getParent(), line.startsWith("="), line.substring(2), new ArrayList<>()));
                    } else if (!line.startsWith("# ")) {
                        records.get(records.size() - 1).lines().add(line);
                    }
                }
            }
        }
        return records;
    }

    @ParameterizedTest
    @MethodSource("records")
    void aCommandPrintsWhatTheReleaseDid(Recorded recorded) {
        List<String> lines = recorded.run().lines();
        // A table's summary may gain figures after the others. The seed stands below them all.
        lines = lines.stream()
                .filter(line -> recorded.lines().contains(line) || !line.matches("r0 +[\\d.]+"))
                .toList();
        assertThat(lines).as(recorded.command()).isNotEmpty().hasSameSizeAs(recorded.lines());
        for (int line = 0; line < lines.size(); line++) {
            String[] then = recorded.lines().get(line).split(CELLS, -1);
            String[] now = lines.get(line).split(CELLS, -1);
            String where = recorded.command() + "\n" + recorded.lines().get(line) + "\n" + lines.get(line);
            assertThat(now.length).as(where).isBetween(then.length, recorded.mayGainColumns() ? 99 : then.length);
            for (int cell = 0; cell < then.length; cell++) {
                if (!recorded.exact() && then[cell].matches("-?\\d+(\\.\\d+(e-\\d+)?|e-\\d+)")) {
                    assertThat(Double.parseDouble(now[cell]))
                            .as(where)
                            .isCloseTo(
                                    Double.parseDouble(then[cell]),
                                    within(recorded.tolerance(cell, Double.parseDouble(then[cell]))));
                } else {
                    assertThat(now[cell]).as(where).isEqualTo(then[cell]);
                }
            }
        }
    }
}
