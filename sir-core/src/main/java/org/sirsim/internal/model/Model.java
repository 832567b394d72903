package org.sirsim.internal.model;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sirsim.disease.Disease;
import org.sirsim.disease.internal.DiseaseReader;
import org.sirsim.intervention.internal.InterventionBuilder;
import org.sirsim.parameter.Parameter;
import org.sirsim.parameter.internal.DateType;
import org.sirsim.parameter.internal.NamedValuesType;
import org.sirsim.parameter.internal.NumberType;
import org.sirsim.parameter.internal.ParameterKey;
import org.sirsim.parameter.internal.TextType;

/** A space in which a disease can run. Provide one as a service, and the commands and the viewer offer it. */
public interface Model {
    /** What the scenario is called. */
    ParameterKey<String> TITLE = ParameterKey.line("title", "a line of text", "A title, for charts and the viewer.")
            .rare()
            .about(ParameterKey.Subject.RUN);

    /** What its author has to say of it. */
    ParameterKey<String> NOTES = new ParameterKey<>(
                    "notes", new TextType("text", true), "Notes in plain text, which the viewer shows.")
            .rare()
            .about(ParameterKey.Subject.RUN);

    /** The values that the viewer shows as sliders. */
    ParameterKey<List<String>> CONTROLS = new ParameterKey<>(
                    "controls", new ControlsType(), "The values that the viewer shows as sliders.")
            .rare()
            .about(ParameterKey.Subject.RUN);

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

    /** The note for a seed that nothing uses. It is not refused, since scripts pass one to every command. */
    String IDLE_SEED = "The seed has no effect here, since nothing is drawn at random.";

    /** The date of row 0. */
    ParameterKey<LocalDate> START_DATE = new ParameterKey<>(
                    "start_date",
                    new DateType(),
                    "Date of day 0. Adds a date column, and lets an intervention start and end on dates.")
            .rare()
            .about(ParameterKey.Subject.RUN);

    /** Whether rows have the column rt. */
    ParameterKey<Boolean> RT = ParameterKey.toggle(
                    "rt",
                    false,
                    "Add the column rt, the effective reproduction number: how many people a case infects under that day's conditions.")
            .rare()
            .about(ParameterKey.Subject.RUN);

    /** Columns that are worked out from the others. */
    ParameterKey<Map<String, Double>> DERIVED = new ParameterKey<>(
            "derived",
            new NamedValuesType(ParameterKey.number("column", -1e300, 1e300, "").orFormula()),
            "More columns, each with its formula.");

    /** Limits on compartments, for the chart and the summary. */
    ParameterKey<Map<String, Double>> CAPACITY = new ParameterKey<>(
            "capacity",
            new NamedValuesType(ParameterKey.people("capacity", "").orFormula()),
            "The most people that a compartment should hold.");

    /** Values that change by the day, from files. */
    ParameterKey<Map<String, Map<String, Object>>> TABLES =
            new ParameterKey<>("tables", new TablesType(), "Values that change by the day, for formulas to use.");

    /** Values that are drawn from the seed as the run goes. */
    ParameterKey<Map<String, Map<String, Object>>> NOISE =
            new ParameterKey<>("noise", new NoiseType(), "Values that are drawn at random, for formulas to use.");

    /** The set-up of a fit, which a run leaves alone. Every model has it, since the viewer draws its counts. */
    ParameterKey<Map<String, Object>> FIT =
            new ParameterKey<>("fit", new FitTableType(), "The data, observations and priors for sir fit.");

    /** Lists a model's keys among those of every model with a disease. One with a disease's key's name replaces it, to change its default. */
    static List<ParameterKey<?>> keysWith(Parameter<?>... own) {
        Map<String, ParameterKey<?>> keys = new LinkedHashMap<>();
        for (List<ParameterKey<?>> part : List.of(
                ParameterKey.listOf(TITLE, NOTES, CONTROLS),
                DiseaseReader.KEYS,
                ParameterKey.listOf(own),
                ParameterKey.listOf(
                        Disease.REPORTING,
                        Disease.REPORTING_DELAY,
                        Disease.REPORTING_DELAY_SD,
                        START_DATE,
                        RT,
                        DERIVED,
                        CAPACITY,
                        TABLES,
                        Disease.DRIFT,
                        Disease.DRIFT_MEMORY,
                        NOISE,
                        FIT))) {
            for (ParameterKey<?> key : part) {
                keys.put(key.name(), key);
            }
        }
        return List.copyOf(keys.values());
    }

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

    /** Returns its key for how much people move about, which lockdowns and changes act on, if it has one. */
    default Optional<ParameterKey<?>> mobility() {
        return Optional.empty();
    }

    /** Tells whether its engine can say who infected whom. */
    default boolean traces() {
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

    /** Tells whether any of its scenarios draws at random. */
    default boolean canBeRandom() {
        return true;
    }
}
