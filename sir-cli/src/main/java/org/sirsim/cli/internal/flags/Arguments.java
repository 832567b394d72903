package org.sirsim.cli.internal.flags;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.sirsim.InputException;
import org.sirsim.parameter.internal.Origin;
import org.sirsim.parameter.internal.ParameterKey;
import org.sirsim.parameter.internal.Setting;
import org.sirsim.parameter.internal.Settings;
import org.sirsim.parameter.internal.TextListType;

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

    /** Reads the flags that were given for some keys. */
    public Settings settings(List<ParameterKey<?>> keys) {
        Settings settings = new Settings();
        for (ParameterKey<?> key : keys) {
            String flag = Flags.flag(key.name());
            if (Flags.isToggle(key) && (has(flag) || has(Flags.negation(key)))) {
                settings.put(Setting.parse(key, has(flag), Origin.at(flag)));
            } else if (has(flag)) {
                Object written = key.type() instanceof TextListType
                        ? values(flag)
                        : values(flag).get(0);
                settings.put(Setting.parse(key, written, Origin.at(flag)));
            }
        }
        return settings;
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
        return Setting.typed(ParameterKey.file("file", ""), text);
    }
}
