package org.sirsim.cli.internal.flags;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.sirsim.InputException;
import org.sirsim.internal.text.Words;
import org.sirsim.parameter.internal.Origin;
import org.sirsim.parameter.internal.ParameterKey;
import org.sirsim.parameter.internal.Plain;
import org.sirsim.parameter.internal.Setting;

/** What the user typed after a command's name. */
public final class Arguments {
    private final Map<String, List<String>> given;
    private final List<String> positional;

    Arguments(Map<String, List<String>> given, List<String> positional) {
        this.given = given;
        this.positional = positional;
    }

    public boolean has(String flag) {
        return given.containsKey(flag);
    }

    /** Returns the flags that were given, in the order of their first use. */
    Set<String> flags() {
        return given.keySet();
    }

    public Arguments without(String flag) {
        Map<String, List<String>> rest = new LinkedHashMap<>(given);
        rest.remove(flag);
        return new Arguments(rest, positional);
    }

    /** Returns the values that a flag was given. */
    public List<String> values(String flag) {
        return given.getOrDefault(flag, List.of());
    }

    public Optional<String> value(String flag) {
        return has(flag) ? Optional.of(values(flag).get(0)) : Optional.empty();
    }

    /** Returns the arguments that are not flags. */
    public List<String> positional() {
        return positional;
    }

    /** Returns what was typed for a key. For a switch, that is whether it was its flag or the opposite. */
    Optional<Object> written(ParameterKey<?> key) {
        String flag = Flags.flag(key.name());
        if (Flags.isToggle(key)) {
            return has(flag) || has(Flags.negation(key)) ? Optional.of(has(flag)) : Optional.empty();
        }
        return value(flag).map(text -> text);
    }

    /** Reads the flag of one of the command's own keys. */
    public <T> Optional<T> find(ParameterKey<T> key) {
        String flag = Flags.flag(key.name());
        return has(flag)
                ? Optional.of(
                        Setting.parse(key, values(flag).get(0), Origin.at(flag)).value())
                : Optional.empty();
    }

    public <T> T get(ParameterKey<T> key) {
        return find(key).orElse(key.defaultValue().orElseThrow());
    }

    /** Refuses any of these flags, for a reason that completes "--every would have no effect …". */
    public void refuse(String reason, String... flags) {
        for (String flag : flags) {
            if (has(flag)) {
                throw new InputException(flag + " would have no effect " + reason + ".");
            }
        }
    }

    public static Path path(String text) {
        return Setting.parse(ParameterKey.file("file", ""), text, Origin.NOWHERE)
                .value();
    }

    /** Returns these arguments, with a table's values for the flags of the same names that were not given. */
    public Arguments over(Map<String, Object> table) {
        Map<String, List<String>> all = new LinkedHashMap<>(given);
        table.forEach((key, value) -> {
            String flag = Flags.flag(key);
            List<?> items = value instanceof List<?> list ? list : List.of(value);
            List<String> stated = items.stream().map(Plain::text).toList();
            List<String> own = values(flag);
            // Priors are replaced name by name.
            List<String> kept = key.equals("prior")
                    ? stated.stream()
                            .filter(prior -> own.stream()
                                    .noneMatch(other -> nameIn(other).equals(nameIn(prior))))
                            .toList()
                    : own.isEmpty() ? stated : List.of();
            if (!value.equals(false) && !has(Flags.flag("no_" + key))) {
                all.put(flag, Stream.concat(own.stream(), kept.stream()).toList());
            }
        });
        return new Arguments(all, positional);
    }

    private static String nameIn(String pair) {
        return Words.fold(pair.split("=", 2)[0]);
    }
}
