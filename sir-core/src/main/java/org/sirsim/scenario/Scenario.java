package org.sirsim.scenario;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.sirsim.intervention.Intervention;
import org.sirsim.parameter.Parameter;

/**
 * A model, a disease and its interventions: immutable, validated and safe to share among threads. Start one from a
 * model, as in {@code Equations.scenario()}, or from a file. Only sir implements this interface, and may add to it.
 */
public interface Scenario {
    /** Returns the model's name, such as "grid". */
    String model();

    /** Returns the number of days in a run. */
    int days();

    /** Returns the seed, stated or drawn, unless the scenario is deterministic. */
    OptionalLong seed();

    /** Returns remarks that need no action, such as that a stated seed has no effect. */
    List<String> notes();

    /** Returns the compartments, in column order. */
    List<String> compartments();

    /** Returns the value in force for a parameter, stated or default, unless it plays no part, or holds a list or a formula that may vary with time. */
    <T> Optional<T> get(Parameter<T> parameter);

    /** Returns the formula that a parameter holds, if it holds one and not a number. */
    Optional<String> formula(Parameter<Double> parameter);

    /** Returns the interventions. */
    List<Intervention> interventions();

    /** Starts a simulation at row 0, on all cores. */
    Simulation start();

    /** Starts a simulation on at most so many threads. Their number never changes a result. */
    Simulation start(int threads);

    /** Runs all the days and keeps every row. For a long run in constant memory, use {@link #start()}. */
    Result run();

    /** Returns a builder for a variant of this scenario, with the same seed. */
    Builder toBuilder();

    /** Collects the keys of a scenario. Bad values are refused with an {@link org.sirsim.InputException}. */
    interface Builder {
        /** Sets a parameter of the model or of the disease. */
        <T> Builder set(Parameter<T> parameter, T value);

        /** Sets a real-valued parameter, also from a whole number. */
        Builder set(Parameter<Double> parameter, long value);

        /** Sets a parameter to a formula, as in {@code setFormula(Disease.BETA, "0.3*exp(-t/100)")}. */
        Builder setFormula(Parameter<Double> parameter, String formula);

        /** Names a formula, for other formulas to use. It is an entry of [parameters]. */
        Builder define(String name, String formula);

        /** Adds a column that is worked out from the others. It is an entry of [derived]. */
        Builder derive(String column, String formula);

        /**
         * Sets any value by name, written as in a file, such as "start_date", "rt", "lockdown.from", "compartments.I",
         * "capacity.H", "tables.mobility.file" or "tables.mobility.column".
         */
        Builder setText(String name, String text);

        /** Takes a parameter's value away. */
        Builder unset(Parameter<?> parameter);

        /** Sets the number of days. */
        Builder days(int days);

        /** Sets the seed of a random model. Without one, it is drawn. */
        Builder seed(long seed);

        /** Adds an intervention. */
        Builder add(Intervention intervention);

        /** Takes all interventions away. */
        Builder withoutInterventions();

        /** Checks the keys together, and reads any files that they name. */
        Scenario build();
    }
}
