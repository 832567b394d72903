package org.sirsim.intervention.internal;

import java.util.List;
import org.sirsim.InputException;
import org.sirsim.internal.text.Words;
import org.sirsim.intervention.Intervention;
import org.sirsim.parameter.Parameter;
import org.sirsim.parameter.internal.Origin;
import org.sirsim.parameter.internal.ParameterKey;
import org.sirsim.parameter.internal.Setting;
import org.sirsim.parameter.internal.Settings;

/** An intervention as a file, a flag or a form states it, before it is checked as a whole. */
public final class InterventionBuilder {
    /** The key that says which kind an intervention is. */
    public static final ParameterKey<Intervention.Type> TYPE =
            ParameterKey.choice("type", Intervention.Type.values(), "The kind of intervention.");

    private static final List<ParameterKey<?>> TIMING = ParameterKey.listOf(
            Intervention.FROM,
            Intervention.TO,
            Intervention.WHEN,
            Intervention.UNTIL,
            Intervention.REPEAT,
            Intervention.LASTS,
            Intervention.GROUPS);

    private final Intervention.Type type;
    private final Origin origin;
    private final Settings settings;

    public InterventionBuilder(Intervention.Type type, Origin origin) {
        this(type, origin, new Settings());
    }

    private InterventionBuilder(Intervention.Type type, Origin origin, Settings settings) {
        this.type = type;
        this.origin = origin;
        this.settings = settings;
    }

    public static InterventionBuilder of(Intervention intervention) {
        InterventionBuilder builder = new InterventionBuilder(intervention.type(), Origin.NOWHERE);
        for (Parameter<?> parameter : intervention.parameters()) {
            builder.set(parameter.name(), intervention.text(parameter).orElseThrow(), Origin.NOWHERE);
        }
        return builder;
    }

    /** Returns the keys of a kind of intervention: what it does, then when. */
    public static List<ParameterKey<?>> keysOf(Intervention.Type type) {
        List<ParameterKey<?>> keys = switch (type) {
            case LOCKDOWN -> ParameterKey.listOf(Intervention.REDUCTION, Intervention.LAYER);
            case QUARANTINE ->
                ParameterKey.listOf(ParameterKey.of(Intervention.RATE).byDefault(0.1));
            case VACCINATION ->
                ParameterKey.listOf(
                        Intervention.DOSES,
                        Intervention.RATE,
                        Intervention.EFFICACY,
                        Intervention.SPEED,
                        Intervention.UNVACCINABLE,
                        Intervention.PRIORITY);
            case CHANGE -> ParameterKey.listOf(Intervention.KEY, Intervention.VALUE);
            case TRANSFER ->
                ParameterKey.listOf(Intervention.SOURCE, Intervention.TARGET, Intervention.SHARE, Intervention.PEOPLE);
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
    public InterventionBuilder copy() {
        return new InterventionBuilder(type, origin, settings.nextLayer());
    }

    public ParameterKey<?> key(String name, Origin where) {
        List<ParameterKey<?>> keys = keysOf(type);
        return ParameterKey.find(name, keys)
                .orElseThrow(() -> new InputException(
                        where.say(Words.hasNoKey("a " + Words.of(type), name, ParameterKey.names(keys)))));
    }

    public void set(String name, Object written, Origin where) {
        settings.put(Setting.inScenario(key(name, where), written, where));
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
            intervention = intervention.withText(setting.key(), setting.text());
        }
        return intervention;
    }
}
