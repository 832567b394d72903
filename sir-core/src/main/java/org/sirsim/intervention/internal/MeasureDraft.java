package org.sirsim.intervention.internal;

import java.util.List;
import org.sirsim.InputException;
import org.sirsim.intervention.Intervention;
import org.sirsim.parameter.Parameter;
import org.sirsim.parameter.internal.Key;
import org.sirsim.parameter.internal.Origin;
import org.sirsim.parameter.internal.Setting;
import org.sirsim.parameter.internal.Settings;
import org.sirsim.text.internal.Words;

/** An intervention as a file, a flag or a form states it, before it is checked as a whole. */
public final class MeasureDraft {
    /** The key that says which kind an intervention is. */
    public static final Key<Intervention.Type> TYPE =
            Key.choice("type", Intervention.Type.values(), "The kind of intervention.");

    private static final List<Key<?>> TIMING =
            Key.listOf(Intervention.FROM, Intervention.TO, Intervention.WHEN, Intervention.UNTIL);

    private final Intervention.Type type;
    private final Origin origin;
    private final Settings settings;

    public MeasureDraft(Intervention.Type type, Origin origin) {
        this(type, origin, new Settings());
    }

    private MeasureDraft(Intervention.Type type, Origin origin, Settings settings) {
        this.type = type;
        this.origin = origin;
        this.settings = settings;
    }

    public static MeasureDraft of(Intervention intervention) {
        MeasureDraft draft = new MeasureDraft(intervention.type(), Origin.NOWHERE);
        for (Parameter<?> parameter : intervention.parameters()) {
            draft.copyValue(intervention, parameter);
        }
        return draft;
    }

    private <T> void copyValue(Intervention source, Parameter<T> parameter) {
        set(
                parameter.name(),
                Key.of(parameter).type().plain(source.get(parameter).orElseThrow()),
                Origin.NOWHERE);
    }

    /** Returns the keys of a kind of intervention: what it does, then when. */
    public static List<Key<?>> keysOf(Intervention.Type type) {
        List<Key<?>> keys = switch (type) {
            case LOCKDOWN -> Key.listOf(Intervention.REDUCTION);
            case QUARANTINE -> Key.listOf(Key.of(Intervention.RATE).byDefault(0.1));
            case VACCINATION ->
                Key.listOf(
                        Intervention.DOSES,
                        Intervention.RATE,
                        Intervention.EFFICACY,
                        Intervention.SPEED,
                        Intervention.UNVACCINABLE);
        };
        keys.addAll(TIMING);
        return keys;
    }

    public Intervention.Type type() {
        return type;
    }

    public Origin origin() {
        return origin;
    }

    public Settings settings() {
        return settings;
    }

    /** Returns a copy whose values later ones override. */
    public MeasureDraft copy() {
        return new MeasureDraft(type, origin, settings.nextLayer());
    }

    public Key<?> key(String name, Origin where) {
        List<Key<?>> keys = keysOf(type);
        return Key.find(name, keys)
                .orElseThrow(() -> new InputException(where.say("a " + Words.of(type) + " has no key "
                        + Words.quote(name) + "." + Words.suggest(name, Key.names(keys)))));
    }

    public void set(String name, Object written, Origin where) {
        settings.put(Setting.parse(key(name, where), written, where));
    }

    /** Sets a key that must not have been set before. */
    public void setOnce(String name, Object written, Origin where) {
        if (settings.has(key(name, where).name())) {
            throw new InputException(where.say(name + " is set twice."));
        }
        set(name, written, where);
    }

    /** Returns the public form of what was stated. */
    public Intervention toIntervention() {
        Intervention intervention = Intervention.of(type);
        for (Setting<?> setting : settings.all()) {
            intervention = with(intervention, setting);
        }
        return intervention;
    }

    private static <T> Intervention with(Intervention intervention, Setting<T> setting) {
        return intervention.with(setting.key(), setting.value());
    }
}
