package org.sirsim.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.sirsim.InputException;
import org.sirsim.disease.Disease;
import org.sirsim.disease.internal.Noise;
import org.sirsim.internal.text.Words;
import org.sirsim.parameter.internal.Constants;
import org.sirsim.parameter.internal.KeyReader;
import org.sirsim.parameter.internal.Origin;
import org.sirsim.parameter.internal.ParameterKey;
import org.sirsim.parameter.internal.Setting;
import org.sirsim.parameter.internal.Settings;

/** Reads the [noise.NAME] tables, and the key drift, which is shorthand for one. */
public final class NoiseType extends NamedTablesType {
    private static final int DAYS_OF_DRIFT = 7;

    private static final ParameterKey<Double> SD =
            ParameterKey.number("sd", 0, 1e300, "The standard deviation of what is added each time.");
    private static final ParameterKey<Double> MEMORY = ParameterKey.share(
                    "memory", "The share of its last value that it keeps.")
            .byDefault(0.0);
    private static final ParameterKey<Integer> EVERY = ParameterKey.whole(
                    "every", 1, ParameterKey.MOST_DAYS, "The days for which each value holds.")
            .unit("days")
            .byDefault(1);

    private static final List<ParameterKey<?>> KEYS = List.of(SD, MEMORY, EVERY);

    NoiseType() {
        super("noise", "noise");
    }

    @Override
    public List<ParameterKey<?>> keys() {
        return KEYS;
    }

    @Override
    Setting<?> read(ParameterKey<?> key, Object written) {
        return Setting.read(key, written, Origin.NOWHERE, true);
    }

    /** Returns a scenario's noises: those of its tables, and then that of its drift. */
    static List<Noise> noisesOf(KeyReader keys, Constants constants) {
        List<Noise> noises = new ArrayList<>();
        for (Map.Entry<String, Map<String, Object>> table :
                keys.find(Model.NOISE).orElse(Map.of()).entrySet()) {
            Origin origin = keys.originOf(Model.NOISE).item(noises.size());
            Settings stated = new Settings();
            for (ParameterKey<?> key : KEYS) {
                Object written = table.getValue().get(key.name());
                if (written != null) {
                    stated.put(Setting.inScenario(key, written, origin));
                }
            }
            KeyReader own = new KeyReader(KEYS, stated);
            own.useConstants(constants);
            if (!own.has(SD)) {
                throw new InputException(
                        origin.say("noise " + Words.quote(table.getKey()) + " needs sd, its standard deviation."),
                        Model.NOISE.name());
            }
            noises.add(new Noise(table.getKey(), own.get(SD), own.get(MEMORY), own.get(EVERY)));
        }
        if (keys.isSet(Disease.DRIFT)) {
            noises.add(new Noise(Noise.DRIFT, keys.get(Disease.DRIFT), keys.get(Disease.DRIFT_MEMORY), DAYS_OF_DRIFT));
        }
        return noises;
    }
}
