package org.sirsim.disease.internal;

import java.util.List;
import org.sirsim.disease.Disease;
import org.sirsim.formula.internal.Stated;
import org.sirsim.parameter.internal.KeyReader;
import org.sirsim.parameter.internal.ParameterKey;

/** Turns the disease's keys into its flows. */
public final class DiseaseReader {
    /** The keys of the disease itself, which every model but the hospital declares. */
    public static final List<ParameterKey<?>> KEYS = List.copyOf(ParameterKey.listOf(
            Disease.BETA,
            Disease.R0,
            Disease.GAMMA,
            Disease.INFECTIOUS_DAYS,
            Disease.SIGMA,
            Disease.OMEGA,
            Disease.FATALITY,
            Disease.SEASONALITY,
            Disease.SEASON_PEAK,
            Disease.COMPARTMENTS,
            Disease.PARAMETERS,
            Disease.FLOWS));

    private final KeyReader keys;
    private final Space space;
    private final NamedValues values;

    public DiseaseReader(KeyReader keys, Space space, NamedValues values) {
        this.keys = keys;
        this.space = space;
        this.values = values;
    }

    public static boolean isCustom(KeyReader keys) {
        return keys.has(Disease.COMPARTMENTS) || keys.has(Disease.FLOWS);
    }

    /** Reads the built-in disease with a β, which need not be the key's. */
    public DiseaseBuilder builtIn(Stated beta) {
        DiseaseBuilder builder = start(false);
        new BuiltInDisease(keys, space, builder).read(beta);
        return builder;
    }

    public DiseaseBuilder custom() {
        DiseaseBuilder builder = start(true);
        new CustomDisease(keys, space, values, builder).read();
        return builder;
    }

    private DiseaseBuilder start(boolean custom) {
        DiseaseBuilder builder = new DiseaseBuilder(custom, space, values);
        if (keys.isSet(Disease.SEASONALITY)) {
            builder.name(Disease.SEASONALITY, keys.formula(Disease.SEASONALITY));
            builder.name(Disease.SEASON_PEAK, keys.formula(Disease.SEASON_PEAK));
        }
        return builder;
    }
}
