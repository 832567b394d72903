package org.sirsim.parameter.internal;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sirsim.InputException;
import org.sirsim.formula.internal.Formula;
import org.sirsim.formula.internal.Stated;
import org.sirsim.internal.text.InvalidValue;
import org.sirsim.internal.text.Words;
import org.sirsim.parameter.Parameter;

/**
 * One pass of a model over its settings. It notes which keys the model asks for, so that a key which would be ignored
 * is refused without any list of the combinations, and so that the values in force can be reported.
 */
public final class KeyReader {
    private final List<ParameterKey<?>> declared;
    private final Settings stated;
    private final Settings resolved = new Settings();
    private final Set<String> consulted = new HashSet<>();

    /** The formulas that have been worked out, each with its value. */
    private final Settings workedOut = new Settings();

    private @Nullable Constants constants;

    public KeyReader(List<ParameterKey<?>> declared, Settings stated) {
        this.declared = declared;
        this.stated = stated;
    }

    /** Takes what works out the formulas that stand for numbers. It needs the parameters, so it comes after they are read. */
    public void useConstants(Constants constants) {
        this.constants = constants;
    }

    /** Returns the stated value, if there is one. A formula is worked out, and checked as a number would be. */
    public <T> Optional<T> find(Parameter<T> parameter) {
        Optional<Setting<?>> setting = setting(parameter);
        if (setting.isPresent() && setting.get().plain() instanceof Formula && constants != null) {
            ParameterKey<T> key = ParameterKey.of(parameter);
            Setting<?> formula = setting.get();
            Optional<T> value = Optional.of(constants.valueOf(formula.formula(), key.type()));
            workedOut.put(new Setting<>(key, value, formula.plain(), formula.origin()));
            resolved.put(workedOut.named(key.name()).orElseThrow());
            return value;
        }
        Optional<T> value = stated.find(parameter);
        if (setting.isPresent() && value.isEmpty()) {
            throw setting.get().refuse(ParameterKey.of(parameter).type().invalid());
        }
        return value;
    }

    /** Returns what was stated, which may be a formula or a date. */
    public Optional<Setting<?>> setting(Parameter<?> parameter) {
        consulted.add(parameter.name());
        Optional<Setting<?>> setting = peek(parameter);
        if (setting.isPresent()) {
            resolved.put(workedOut.named(parameter.name()).orElse(setting.get()));
        }
        return setting;
    }

    /** Returns the same without reading it, so that it is still refused if nothing else does. */
    public Optional<Setting<?>> peek(Parameter<?> parameter) {
        return stated.named(parameter.name());
    }

    /** Returns the stated number or formula, or else the model's default. */
    public Stated formula(Parameter<Double> parameter) {
        if (setting(parameter).isEmpty()) {
            get(parameter);
        }
        return resolved.named(parameter.name()).orElseThrow().formula();
    }

    /** Returns the entries of a table of numbers and formulas. {@code noun} is what a message calls one. */
    public Map<String, Stated> entries(Parameter<?> table, String noun) {
        Map<String, Stated> entries = new LinkedHashMap<>();
        Optional<Setting<?>> setting = setting(table);
        if (setting.isPresent()) {
            for (Map.Entry<?, ?> entry : ((Map<?, ?>) setting.get().plain()).entrySet()) {
                String name = entry.getKey().toString();
                entries.put(
                        name,
                        new Stated(
                                Formula.of(entry.getValue()),
                                setting.get().origin().item(entries.size()).say(noun + " " + Words.quote(name) + " is"),
                                table.name()));
            }
        }
        return entries;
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

    /** Returns the value that a key has by default in this model, unless it or another way to say it is stated. */
    public Optional<?> defaultInForce(Parameter<?> parameter) {
        for (Setting<?> setting : stated.all()) {
            if (setting.key().isRivalOf(ParameterKey.of(parameter))) {
                return Optional.empty();
            }
        }
        return ParameterKey.find(parameter.name(), declared).flatMap(ParameterKey::defaultValue);
    }

    /** Reads a key only to tell whether it was stated. */
    public boolean isSet(Parameter<?> parameter) {
        return setting(parameter).isPresent();
    }

    /** Tells whether a key was stated, without reading it. */
    public boolean has(Parameter<?> parameter) {
        return stated.has(parameter.name());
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
        Optional<Setting<?>> formula = workedOut.named(parameter.name());
        if (formula.isPresent() && formula.get().value() instanceof Number number) {
            Stated written = formula.get().formula();
            return written.refuse(written.comesTo(number.doubleValue()) + invalid.reason());
        }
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

    /** Refuses the first stated key that was never asked for, other than those that may be idle. */
    public void refuseUnused(String... mayBeIdle) {
        for (Setting<?> setting : stated.all()) {
            ParameterKey<?> key = setting.key();
            if (!consulted.contains(key.name()) && !List.of(mayBeIdle).contains(key.name())) {
                String hint = key.condition().isEmpty() ? "" : ": it applies only " + key.condition();
                throw setting.refuse(new InvalidValue("it would have no effect here" + hint));
            }
        }
    }

    public Collection<Setting<?>> stated() {
        return stated.all();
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
