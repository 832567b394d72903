package org.sirsim.parameter.internal;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.sirsim.InputException;
import org.sirsim.parameter.Parameter;
import org.sirsim.text.internal.InvalidValue;

/**
 * One pass of a model over its settings. It notes which keys the model asks for, so that a key which would be ignored
 * is refused without any list of the combinations, and so that the values in force can be reported.
 */
public final class KeyReader {
    private final List<ParameterKey<?>> declared;
    private final Settings stated;
    private final Settings resolved = new Settings();
    private final Set<String> consulted = new HashSet<>();

    public KeyReader(List<ParameterKey<?>> declared, Settings stated) {
        this.declared = declared;
        this.stated = stated;
    }

    /** Returns the stated value, if there is one. */
    public <T> Optional<T> find(Parameter<T> parameter) {
        consulted.add(parameter.name());
        Optional<T> value = stated.find(parameter);
        if (value.isPresent()) {
            resolved.put(stated.named(parameter.name()).orElseThrow());
        }
        return value;
    }

    /** Returns the stated value, or else the model's default. */
    public <T> T get(Parameter<T> parameter) {
        return has(parameter) ? find(parameter).orElseThrow() : get(parameter, defaultOf(parameter));
    }

    /** Returns the stated value, or else one that depends on other keys. */
    public <T> T get(Parameter<T> parameter, T fallback) {
        Optional<T> value = find(parameter);
        if (value.isEmpty()) {
            resolved.put(new Setting<>(ParameterKey.of(parameter), fallback, Origin.NOWHERE));
        }
        return value.orElse(fallback);
    }

    /** Returns this model's default for a key. */
    @SuppressWarnings("unchecked") // A model's variant of a key keeps its type.
    public <T> T defaultOf(Parameter<T> parameter) {
        for (ParameterKey<?> key : declared) {
            if (key.name().equals(parameter.name())) {
                return (T) key.defaultValue().orElseThrow();
            }
        }
        throw new IllegalStateException("The model does not declare " + parameter.name());
    }

    /** Tells whether a key was stated, without reading it. */
    public boolean has(Parameter<?> parameter) {
        return stated.find(parameter).isPresent();
    }

    /** Refuses two ways of saying one thing. */
    public void refuseBoth(Parameter<?> first, Parameter<?> second) {
        if (has(first) && has(second)) {
            throw refuse(second, first.name() + " is set too. Keep one of them");
        }
    }

    /** Refuses a value, for a reason that completes "gamma is 1.5, but …". */
    public InputException refuse(Parameter<?> parameter, String reason) {
        return refuse(parameter, new InvalidValue(reason));
    }

    public InputException refuse(Parameter<?> parameter, InvalidValue invalid) {
        return stated.named(parameter.name())
                .or(() -> resolved.named(parameter.name()))
                .map(setting -> setting.refuse(invalid))
                .orElseGet(() -> new InputException(
                        parameter.name() + " is not set, but " + invalid.reason() + ".", parameter.name()));
    }

    /** Returns where a key was stated. */
    public Origin originOf(Parameter<?> parameter) {
        return stated.named(parameter.name()).map(Setting::origin).orElse(Origin.NOWHERE);
    }

    /** Refuses the first stated key that was never asked for. */
    public void refuseUnused() {
        for (Setting<?> setting : stated.all()) {
            ParameterKey<?> key = setting.key();
            if (!consulted.contains(key.name())) {
                String hint = key.condition().isEmpty() ? "" : ": it applies only " + key.condition();
                throw setting.refuse(new InvalidValue("it would have no effect here" + hint));
            }
        }
    }

    /** Returns the values in force, defaults included. */
    public Settings resolved() {
        return resolved;
    }

    /** Returns the names of the keys that were asked for, set or not. */
    public Set<String> consulted() {
        return consulted;
    }
}
