package org.sirsim.parameter.internal;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.sirsim.parameter.Parameter;

/** The values that were stated, in layers: a flag lies over a file, and an edit over the scenario that it changes. */
public final class Settings {
    private final Map<String, Setting<?>> stated = new LinkedHashMap<>();
    private final Set<String> thisLayer = new HashSet<>();

    /** Reads the values that a table or a form has for some keys, by their names. */
    public static Settings parse(List<ParameterKey<?>> keys, Map<String, ?> written, Origin origin) {
        Settings settings = new Settings();
        for (ParameterKey<?> key : keys) {
            Optional.ofNullable(written.get(key.name()))
                    .ifPresent(value -> settings.put(Setting.parse(key, value, origin)));
        }
        return settings;
    }

    /** Returns a copy in which what is put next overrides these values, and their rivals. */
    public Settings nextLayer() {
        Settings copy = new Settings();
        copy.stated.putAll(stated);
        return copy;
    }

    public void put(Setting<?> setting) {
        stated.values()
                .removeIf(old -> old.key().isRivalOf(setting.key())
                        && !thisLayer.contains(old.key().name()));
        stated.put(setting.key().name(), setting);
        thisLayer.add(setting.key().name());
    }

    public void remove(String name) {
        stated.remove(name);
    }

    public boolean has(String name) {
        return stated.containsKey(name);
    }

    public boolean holdsNumber(String name) {
        return has(name) && requireNonNull(stated.get(name)).plain() instanceof Double;
    }

    public Collection<Setting<?>> all() {
        return Collections.unmodifiableCollection(stated.values());
    }

    /** Returns the setting of a name, whatever its type. */
    public Optional<Setting<?>> named(String name) {
        return Optional.ofNullable(stated.get(name));
    }

    @SuppressWarnings("unchecked") // The types are the same object, so the value is a T.
    public <T> Optional<T> find(Parameter<T> parameter) {
        Setting<?> setting = stated.get(parameter.name());
        boolean matches = setting != null
                && setting.key().type().equals(ParameterKey.of(parameter).type());
        return setting != null && matches ? (Optional<T>) setting.known() : Optional.empty();
    }

    /** Returns the values as a file holds them. */
    public Map<String, Object> plain() {
        Map<String, Object> plain = new LinkedHashMap<>();
        stated.forEach((name, setting) -> plain.put(name, setting.plain()));
        return plain;
    }
}
