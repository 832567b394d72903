package org.sirsim.scenario.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.sirsim.parameter.internal.Key;
import org.sirsim.parameter.internal.NumberType;

/** A space in which a disease can run. Name one in META-INF/services, and the commands and the viewer offer it. */
public interface Model {
    /** The length of a run. */
    Key<Integer> DAYS = Key.whole("days", 0, Key.MOST_DAYS, "Length of the run.")
            .unit("days")
            .byDefault(160)
            .usuallyUpTo(730);

    /** The seed of the random draws. */
    Key<Long> SEED = new Key<>(
                    "seed",
                    new NumberType<>(Long.class, -0x1p63, 0x1p63),
                    "Seed of the random draws; by default one is drawn and reported.")
            .only("to a random model or method")
            .rare();

    /** Returns the command and the value of the key {@code model}. */
    String name();

    /** Returns one sentence for the help. */
    String help();

    /** Returns every key of the model, with this model's defaults, in the order of the help and the form. */
    List<Key<?>> keys();

    /** Reads and checks the keys. Any stated key that it does not read is refused afterwards. */
    Plan plan(Request request);

    /** Returns the key that the model's command takes as its argument, if there is one. */
    default Optional<Key<Path>> argument() {
        return Optional.empty();
    }

    /** Tells whether its engine is a {@link Report}. */
    default boolean hasReport() {
        return false;
    }

    /** Tells whether interventions act on it. */
    default boolean takesInterventions() {
        return true;
    }

    /** Returns what --ask asks for, in order, by the names that {@link Draft#set(String, Object, Origin)} takes. */
    default List<String> prompts(Draft draft) {
        return List.of("beta", "gamma", "infected", "recovered", "days");
    }
}
