package org.sirsim.file.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.sirsim.InputException;
import org.sirsim.disease.Disease;
import org.sirsim.equations.Equations;
import org.sirsim.internal.io.InputFile;
import org.sirsim.internal.io.OutputFile;
import org.sirsim.internal.model.Model;
import org.sirsim.internal.text.Words;
import org.sirsim.parameter.internal.Plain;
import org.sirsim.scenario.internal.CheckedScenario;
import org.sirsim.scenario.internal.ControlNames;
import org.sirsim.scenario.internal.ScenarioBuilder;
import org.tomlj.Toml;

/** Writes a scenario as TOML for people to read: plain keys first, then maps as they are drawn, then tables. */
public final class ScenarioWriter {
    /** A fit chooses its own method, and a forecast its own first cases, unless they are stated. So their defaults are not written. */
    private static final List<String> LEFT_TO_A_FIT = List.of(Equations.METHOD.name(), Disease.INFECTED.name());

    private final Path file;
    private final StringBuilder text = new StringBuilder();

    private ScenarioWriter(Path file) {
        this.file = file.toAbsolutePath().normalize();
    }

    public static void write(CheckedScenario scenario, Path file) {
        OutputFile.requireApart(file, scenario.inputs());
        try (OutputFile out = new OutputFile(file)) {
            write(scenario, file, out);
        }
    }

    /** Writes to a file that the caller has already opened at {@code file}. */
    public static void write(CheckedScenario scenario, Path file, OutputFile out) {
        String text = new ScenarioWriter(file).text(scenario);
        byte[] bytes = text.getBytes(UTF_8);
        if (bytes.length > InputFile.SCENARIO_LIMIT << 20) {
            throw new InputException("The scenario would be larger than the limit of " + InputFile.SCENARIO_LIMIT
                    + " MB. Keep its cells in a map file.");
        }
        out.fill(stream -> stream.write(bytes));
    }

    private String text(CheckedScenario scenario) {
        pair("version", ScenarioReader.VERSION);
        Map<String, Object> keys = scenario.plain();
        ScenarioBuilder stated = scenario.toBuilder();
        keys.replace(Model.CONTROLS.name(), List.copyOf(ControlNames.of(stated).keySet()));
        boolean isEquations = keys.containsKey(Equations.METHOD.name());
        if (isEquations && keys.containsKey(Model.FIT.name())) {
            LEFT_TO_A_FIT.stream().filter(name -> !stated.settings().has(name)).forEach(keys::remove);
        }
        entries(List.of(), keys);
        return text.toString();
    }

    private void entries(List<String> path, Map<?, ?> table) {
        table.entrySet().stream()
                .filter(entry -> !isTable(entry.getValue()))
                .sorted(Comparator.comparing(entry -> isDrawing(entry.getValue())))
                .forEach(entry -> pair(entry.getKey().toString(), entry.getValue()));
        table.forEach((key, value) -> {
            List<String> inner =
                    Stream.concat(path.stream(), Stream.of(key.toString())).toList();
            List<?> parts = value instanceof List<?> items ? items : List.of(value);
            for (int i = 0; i < parts.size() && isTable(value); i++) {
                Object each = parts.get(i);
                String heading = "[" + Toml.joinKeyPath(inner) + "]";
                text.append('\n')
                        .append(value instanceof List<?> ? "[" + heading + "]" : heading)
                        .append('\n');
                entries(inner, (Map<?, ?>) each);
            }
        });
    }

    private static boolean isTable(Object value) {
        return value instanceof Map<?, ?>
                || (value instanceof List<?> items && !items.isEmpty() && items.get(0) instanceof Map<?, ?>);
    }

    private static boolean isDrawing(Object value) {
        return value instanceof String lines
                && lines.contains("\n")
                && !lines.contains("'''")
                && !lines.endsWith("'")
                && lines.chars().allMatch(c -> c == '\n' || !Words.isControl(c));
    }

    private void pair(String key, Object value) {
        text.append(Toml.joinKeyPath(List.of(key)))
                .append(" = ")
                .append(isDrawing(value) ? "'''\n" + value + "'''" : written(value))
                .append('\n');
    }

    private String written(Object value) {
        if (value instanceof List<?> items) {
            return items.stream().map(this::written).toList().toString();
        }
        return value instanceof Number || value instanceof Boolean || value instanceof LocalDate
                ? Plain.text(value)
                : "\"" + Toml.tomlEscape(value instanceof Path path ? relative(path) : value.toString()) + "\"";
    }

    /** Returns the way from the saved file to a data file. One from inside the jar is first copied beside it. */
    private String relative(Path data) {
        Path folder = requireNonNull(file.getParent());
        try {
            Path target = data.getFileSystem().equals(file.getFileSystem()) ? data : Examples.copyBeside(data, folder);
            // A run never opens the data of a [fit] table, so that file may not be there.
            Path real = Files.exists(target)
                    ? target.toRealPath()
                    : target.toAbsolutePath().normalize();
            boolean sameDrive =
                    Objects.equals(real.getRoot(), folder.toRealPath().getRoot());
            return (sameDrive ? folder.toRealPath().relativize(real) : real)
                    .toString()
                    .replace(File.separatorChar, '/');
        } catch (IOException e) {
            throw InputFile.unreadable(InputFile.nameOf(data), e);
        }
    }
}
