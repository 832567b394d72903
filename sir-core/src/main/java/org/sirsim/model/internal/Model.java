package org.sirsim.model.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.sirsim.intervention.internal.InterventionBuilder;
import org.sirsim.parameter.internal.NumberType;
import org.sirsim.parameter.internal.ParameterKey;

/** A space in which a disease can run. Provide one as a service, and the commands and the viewer offer it. */
public interface Model {
    /** The length of a run. */
    ParameterKey<Integer> DAYS = ParameterKey.whole("days", 0, ParameterKey.MOST_DAYS, "Length of the run.")
            .unit("days")
            .byDefault(160)
            .usuallyUpTo(730)
            .about(ParameterKey.Subject.RUN);

    /** The seed of the random draws. */
    ParameterKey<Long> SEED = new ParameterKey<>(
                    "seed",
                    new NumberType<>(Long.class, -0x1p63, 0x1p63),
                    "Seed of the random draws; by default one is drawn and reported.")
            .only("to a random model or method")
            .rare()
            .about(ParameterKey.Subject.RUN);

    /** Returns the command and the value of the key {@code model}. */
    String name();

    /** Returns one sentence for the help. */
    String help();

    /** Returns every key of the model, with this model's defaults, in the order of the help and the form. */
    List<ParameterKey<?>> keys();

    /** Reads and checks the keys. Any stated key that it does not read is refused afterwards. */
    Plan plan(PlanInput input);

    /** Returns the key that the model's command takes as its argument, if there is one. */
    default Optional<ParameterKey<Path>> argument() {
        return Optional.empty();
    }

    /** Tells whether its engine's view is a {@link Lattice}. */
    default boolean hasLattice() {
        return false;
    }

    /** Tells whether its engine has a {@link Report}. */
    default boolean hasReport() {
        return false;
    }

    /** Tells whether interventions act on it. */
    default boolean takesInterventions() {
        return true;
    }

    /** Returns the main values to ask a user for, in order, by the names that a scenario's values go by. */
    default List<String> prompts(List<InterventionBuilder> interventions) {
        return List.of("beta", "gamma", "infected", "recovered", "days");
    }
}
