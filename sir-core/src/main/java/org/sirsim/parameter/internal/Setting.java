package org.sirsim.parameter.internal;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import org.sirsim.InputException;
import org.sirsim.formula.internal.Formula;
import org.sirsim.formula.internal.Stated;
import org.sirsim.internal.text.InvalidValue;
import org.sirsim.parameter.Parameter;

/**
 * A value of a key, checked against the key's type, and where it was stated.
 *
 * @param known the value, unless it takes the rest of the scenario to work out, as a formula or a date does.
 *     A formula that {@link KeyReader} has worked out has both
 * @param plain the value as a file holds it
 */
public record Setting<T>(ParameterKey<T> key, Optional<T> known, Object plain, Origin origin) {
    public Setting(ParameterKey<T> key, T value, Origin origin) {
        this(key, Optional.of(value), key.type().plain(value), origin);
    }

    /** Reads a flag's text or a file's value. */
    public static <T> Setting<T> parse(ParameterKey<T> key, Object written, Origin origin) {
        try {
            return read(key, written, origin);
        } catch (InvalidValue invalid) {
            throw origin.refuse(key.name(), written, invalid);
        }
    }

    /** Does the same for a key of a scenario or an intervention, where a formula may stand for any number. */
    public static <T> Setting<T> inScenario(ParameterKey<T> key, Object written, Origin origin) {
        try {
            return read(key, written, origin, key.type().isNumeric());
        } catch (InvalidValue invalid) {
            throw origin.refuse(key.name(), written, invalid);
        }
    }

    /** Reads what was typed into a form, where only a known value will do. */
    public static <T> T typed(ParameterKey<T> key, String text) {
        return parse(key, text, Origin.NOWHERE).value();
    }

    /** Reads as {@link #parse} does, but leaves the wording of an InvalidValue to the caller. */
    public static <T> Setting<T> read(ParameterKey<T> key, Object written, Origin origin) {
        return read(key, written, origin, false);
    }

    /** Does the same, and says whether a formula may stand for a number. */
    public static <T> Setting<T> read(ParameterKey<T> key, Object written, Origin origin, boolean takesFormula) {
        try {
            return new Setting<>(key, key.type().parse(written), origin);
        } catch (InvalidValue invalid) {
            Object deferred = key.type()
                    .deferred(written)
                    .or(() -> takesFormula ? NumberType.formulaIn(written) : Optional.empty())
                    .orElseThrow(() -> invalid);
            return new Setting<>(key, Optional.empty(), deferred, origin);
        }
    }

    /** Checks a value that a program gave, by the same rules as one from a file. */
    public static <T> Setting<T> of(Parameter<T> parameter, T value) {
        ParameterKey<T> key = ParameterKey.of(parameter);
        return parse(key, key.type().plain(requireNonNull(value, key.name())), Origin.NOWHERE);
    }

    /** Returns the value where only a known one will do. */
    public T value() {
        return known.orElseThrow(() -> refuse(key.type().invalid()));
    }

    public String text() {
        return Plain.text(plain);
    }

    /** Returns a number or a formula as a formula. */
    public Stated formula() {
        return new Stated(Formula.of(plain), origin.subject(key.name()) + " is", key.name());
    }

    public InputException refuse(InvalidValue invalid) {
        return origin.refuse(key.name(), plain, invalid);
    }
}
