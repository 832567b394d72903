package org.sirsim.file.internal;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sirsim.InputException;
import org.sirsim.internal.io.InputFile;
import org.sirsim.internal.io.TextFile;
import org.sirsim.internal.text.InvalidValue;
import org.sirsim.internal.text.Numbers;
import org.sirsim.internal.text.Words;
import org.sirsim.intervention.internal.InterventionBuilder;
import org.sirsim.parameter.internal.FileType;
import org.sirsim.parameter.internal.Origin;
import org.sirsim.parameter.internal.ParameterKey;
import org.sirsim.parameter.internal.Plain;
import org.sirsim.parameter.internal.Setting;
import org.sirsim.parameter.internal.TableType;
import org.sirsim.scenario.internal.Address;
import org.sirsim.scenario.internal.ControlNames;
import org.sirsim.scenario.internal.Models;
import org.sirsim.scenario.internal.ScenarioBuilder;
import org.tomlj.TomlArray;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;
import org.tomlj.TomlValue;

/** Turns a TOML file into a builder, noting the line of every value. */
public final class ScenarioReader {
    /** The version of the file format that is written, and the newest that is read. */
    public static final int VERSION = 1;

    private static final String INTERVENTION = "intervention";

    /** A key of a table, under its folded name. */
    record Entry(String name, Object value, Origin origin) {}

    /** A number such as 10.000, which TOML reads as ten. */
    private static final Pattern LIKE_THOUSANDS = Pattern.compile("\\+?([1-9]\\d{0,2}\\.\\d\\d0)(?![\\deE_])");

    /** Formulas take far more memory than their text. */
    private static final int MOST_TEXT_IN_TABLES = 1_000_000;

    private final TextFile file;
    private final TomlLines lines;
    private final Path folder;
    private int textInTables;

    ScenarioReader(TextFile file, Path folder) {
        this.file = file;
        lines = new TomlLines(file);
        this.folder = folder;
    }

    public static ScenarioBuilder read(Path path) {
        return read(TextFile.of(path, InputFile.SCENARIO_LIMIT), folderOf(path));
    }

    static Path folderOf(Path file) {
        Path parent = file.getParent();
        return parent == null ? Path.of("") : parent;
    }

    /** Reads a scenario whose paths are relative to {@code folder}. What is set on the result overrides the file. */
    public static ScenarioBuilder read(TextFile file, Path folder) {
        ScenarioReader reader = new ScenarioReader(file, folder);
        TomlTable table = reader.parse();
        if (isLesson(table)) {
            throw new InputException(
                    file.name()
                            + " is a lesson, not a scenario: it has [[step]] tables. To follow it, open its file with sir view.");
        }
        return reader.builder(table);
    }

    TomlTable parse() {
        return TomlText.parse(lines);
    }

    /** A lesson's steps are tables. In a scenario, step is a number of days. */
    static boolean isLesson(TomlTable file) {
        return file.entrySet().stream()
                .filter(entry -> Words.fold(entry.getKey()).equals("step"))
                .map(Map.Entry::getValue)
                .anyMatch(steps -> steps instanceof TomlTable
                        || (steps instanceof TomlArray array && !array.isEmpty() && array.get(0) instanceof TomlTable));
    }

    private void countText(Object value, int depth) {
        if (value instanceof TomlTable table) {
            table.entrySet().forEach(entry -> countText(entry.getValue(), depth + 1));
        } else if (value instanceof TomlArray array) {
            array.toList().forEach(item -> countText(item, depth));
        }
        textInTables += depth > 1 && value instanceof String text ? text.length() : 0;
        if (textInTables > MOST_TEXT_IN_TABLES) {
            throw new InputException(file.name() + " is over the limit of " + Numbers.grouped(MOST_TEXT_IN_TABLES)
                    + " characters of formulas in all.");
        }
    }

    ScenarioBuilder builder(TomlTable table) {
        countText(table, 0);
        Map<String, Entry> entries = entries(table);
        if (entries.isEmpty()) {
            throw new InputException(
                    file.name() + " is empty. A scenario starts with a line such as model = \"equations\".");
        }
        checkVersion(entries.remove("version"));
        Entry model = entries.remove("model");
        ScenarioBuilder builder = new ScenarioBuilder(
                model == null
                        ? Models.named("equations", Origin.NOWHERE)
                        : Models.named(plain(model.value()).toString(), model.origin()));
        for (Entry entry : entries.values()) {
            if (Words.fold(entry.name()).equals(INTERVENTION)) {
                readInterventions(entry, builder);
            } else {
                readKey(entry, builder);
            }
        }
        ControlNames.check(builder);
        return builder.copy();
    }

    void checkVersion(@Nullable Entry version) {
        if (version != null && !Plain.text(version.value()).equals(Integer.toString(VERSION))) {
            throw version.origin()
                    .refuse(
                            "version",
                            plain(version.value()),
                            new InvalidValue(
                                    "this release reads version " + VERSION + ". A newer file needs a newer sir"));
        }
    }

    private void readKey(Entry entry, ScenarioBuilder builder) {
        ParameterKey<?> key = ParameterKey.find(entry.name(), builder.model().keys())
                .orElseThrow(() -> {
                    String nearest = Words.didYouMean(entry.name(), List.of(INTERVENTION, "model", "version"));
                    return nearest.isEmpty()
                            ? Address.unknown(entry.name(), builder.model(), entry.origin())
                            : new InputException(
                                    entry.origin().say("there is no key " + Words.quote(entry.name()) + "." + nearest));
                });
        Object value = plain(entry.value());
        if (key.type() instanceof FileType && entry.value() instanceof String text) {
            value = pathOf(key, text, entry.origin());
        }
        if (key.type() instanceof TableType<?> table && !table.pathKeys().isEmpty()) {
            value = withPaths(value, table.pathKeys(), entry.origin());
        }
        builder.settings().put(Setting.inScenario(key, value, entry.origin()));
    }

    /** A path keeps its own kinds of space, and one saved on Windows opens everywhere. */
    Path pathOf(ParameterKey<?> key, String text, Origin origin) {
        return folder.resolve(
                Setting.parse(key, text.replace('\\', '/'), origin).value().toString());
    }

    /** Makes paths of the text under some keys, at any depth. */
    private Object withPaths(Object value, Set<String> keys, Origin origin) {
        if (!(value instanceof Map<?, ?> table)) {
            return value instanceof List<?> items
                    ? items.stream().map(item -> withPaths(item, keys, origin)).toList()
                    : value;
        }
        Map<Object, Object> found = new LinkedHashMap<>();
        table.forEach((name, inner) -> found.put(
                name,
                inner instanceof String text && keys.contains(Words.fold(name.toString()))
                        ? pathOf(ParameterKey.file(name.toString(), ""), text, origin)
                        : withPaths(inner, keys, origin)));
        return found;
    }

    private void readInterventions(Entry entry, ScenarioBuilder builder) {
        List<Object> tables = entry.value() instanceof TomlArray array ? array.toList() : List.of(entry.value());
        for (int i = 0; i < tables.size(); i++) {
            Origin origin = entry.value() instanceof TomlArray ? entry.origin().item(i) : entry.origin();
            if (!(tables.get(i) instanceof TomlTable table)) {
                throw new InputException(origin.say("an intervention is a table, headed [[intervention]]."));
            }
            Map<String, Entry> keys = entries(table);
            Entry type = keys.remove(InterventionBuilder.TYPE.name());
            if (type == null) {
                throw new InputException(origin.say("the intervention needs a type: "
                        + InterventionBuilder.TYPE.type().allowed() + "."));
            }
            InterventionBuilder intervention = new InterventionBuilder(
                    Setting.parse(InterventionBuilder.TYPE, plain(type.value()), type.origin())
                            .value(),
                    origin);
            for (Entry key : keys.values()) {
                if (ParameterKey.find(key.name(), builder.model().keys()).isPresent()
                        && ParameterKey.find(key.name(), InterventionBuilder.keysOf(intervention.type()))
                                .isEmpty()) {
                    String advice = "Move it before the first [[intervention]].";
                    throw new InputException(
                            key.origin().say(key.name() + " is not a key of the intervention above it. " + advice));
                }
                intervention.set(key.name(), plain(key.value()), key.origin());
            }
            builder.add(intervention);
        }
    }

    Map<String, Entry> entries(TomlTable table) {
        Map<String, Entry> entries = new LinkedHashMap<>();
        for (Map.Entry<String, Object> pair : table.entrySet()) {
            Origin origin =
                    new Origin(place(table.inputPositionOf(List.of(pair.getKey()))), placesOfItems(pair.getValue()));
            if (entries.put(
                            Words.fold(Words.plainSpaces(pair.getKey())),
                            new Entry(pair.getKey(), valueOf(table, pair.getKey()), origin))
                    != null) {
                throw new InputException(
                        origin.say(Words.quote(pair.getKey()) + " is set twice, in different spellings."));
            }
        }
        return entries;
    }

    private List<String> placesOfItems(Object value) {
        if (value instanceof TomlArray array) {
            return IntStream.range(0, array.size())
                    .mapToObj(i -> place(array.inputPositionOf(i)))
                    .toList();
        }
        if (value instanceof TomlTable table) {
            return table.keySet().stream()
                    .map(key -> place(table.inputPositionOf(List.of(key))))
                    .toList();
        }
        return List.of();
    }

    private String place(@Nullable TomlPosition position) {
        return position == null ? file.name() : file.name() + ":" + lines.numberOf(position.line());
    }

    private Object valueOf(TomlTable table, String key) {
        return asWritten(requireNonNull(table.entry(List.of(key))).value());
    }

    /** Hands a number that looks like thousands on as it was written, so that a count refuses it as it would from a flag. */
    private Object asWritten(TomlValue value) {
        TomlPosition position = value.position();
        Matcher written = LIKE_THOUSANDS.matcher(value.isDouble() && position != null ? lines.at(position) : "");
        return written.lookingAt() ? written.group(1) : value.get();
    }

    Object plain(Object value) {
        if (value instanceof TomlArray array) {
            return IntStream.range(0, array.size())
                    .mapToObj(i -> plain(asWritten(array.entry(i).value())))
                    .toList();
        }
        if (value instanceof TomlTable table) {
            Map<String, Object> map = new LinkedHashMap<>();
            table.entrySet()
                    .forEach(pair -> map.put(Words.plainSpaces(pair.getKey()), plain(valueOf(table, pair.getKey()))));
            return map;
        }
        return value instanceof String text ? Words.plainSpaces(text) : value;
    }
}
