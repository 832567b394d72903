package org.sirsim.viewer.internal.form;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.sirsim.disease.Disease;
import org.sirsim.disease.internal.CheckedDisease;
import org.sirsim.disease.internal.DiseaseReader;
import org.sirsim.equations.Equations;
import org.sirsim.formula.internal.Formula;
import org.sirsim.formula.internal.Notation;
import org.sirsim.grid.Grid;
import org.sirsim.internal.model.Model;
import org.sirsim.internal.text.Numbers;
import org.sirsim.parameter.Parameter;
import org.sirsim.parameter.internal.NumberType;
import org.sirsim.parameter.internal.Origin;
import org.sirsim.parameter.internal.ParameterKey;
import org.sirsim.parameter.internal.Plain;
import org.sirsim.parameter.internal.Settings;
import org.sirsim.parameter.internal.TextType;
import org.sirsim.picture.internal.chart.KeyLabels;
import org.sirsim.scenario.internal.Address;
import org.sirsim.scenario.internal.CheckedScenario;
import org.sirsim.scenario.internal.ControlNames;
import org.sirsim.scenario.internal.ScenarioBuilder;
import org.sirsim.scenario.internal.TableEntry;

/**
 * A value that the form asks for, in a person's words.
 *
 * @param inDays whether it is shown as the mean days that its rate stands for
 */
record Field(String name, Address address, boolean inDays) {

    private static final List<String> LEADING = List.of("r0", "infectious_days", "latent_days", "immune_days");

    /** What the simple view calls a value, where the form's word is too terse for a beginner. */
    private static final Map<String, String> PLAIN_LABELS = Map.ofEntries(
            Map.entry("r0", "How contagious (R₀)"),
            Map.entry("beta", "How contagious"),
            Map.entry("gamma", "Recovery rate"),
            Map.entry("mobility", "How much people move"),
            Map.entry("radius", "How far away people meet"),
            Map.entry("density", "How crowded"),
            Map.entry("vaccinated", "Vaccinated at the start"),
            Map.entry("recovered", "Immune at the start"),
            Map.entry("seasonality", "Strength of the seasons"),
            Map.entry("lockdown.reduction", "Lockdown strength"),
            Map.entry("lockdown.from", "Lockdown starts"),
            Map.entry("lockdown.to", "Lockdown ends"),
            Map.entry("quarantine.rate", "Share isolated a day"),
            Map.entry("vaccination.rate", "Share vaccinated a day"),
            Map.entry("vaccination.doses", "Doses a day"),
            Map.entry("vaccination.from", "Vaccination starts"),
            Map.entry("vaccination.efficacy", "Vaccine efficacy"));

    /** So many of a custom disease's parameters get a slider, where the scenario names no controls. */
    private static final int USUAL_CONTROLS = 3;

    /** Lists R₀ and the durations, a custom disease's numbers, and then the other keys that fit a field. */
    static List<Field> all(ScenarioBuilder builder) {
        List<Field> fields = new ArrayList<>();
        for (Parameter<?> table : List.of(Disease.PARAMETERS, Disease.COMPARTMENTS)) {
            TableEntry.entries(builder.settings(), table).keySet().stream()
                    .map(entry -> Address.find(table.name() + "." + entry, builder, Origin.NOWHERE))
                    .forEach(address -> fields.add(new Field(address.name(), address, false)));
        }
        for (ParameterKey<?> key : builder.model().keys()) {
            if (!key.type().isStructured()
                    && !(key.type() instanceof TextType text && text.hasManyLines())
                    && !key.equals(Model.TITLE)) {
                fields.add(new Field(key.name(), new Address.OfModel(key), false));
            }
            if (isShownInDays(key)) {
                fields.add(inDays(key));
            }
        }
        fields.sort(Comparator.comparingInt(
                field -> LEADING.contains(field.name) ? LEADING.indexOf(field.name) : LEADING.size()));
        return fields;
    }

    /** Lists the sliders of the simple view: the scenario's controls, or else how contagious, days ill and how much people move. */
    static List<Field> controls(CheckedScenario scenario) {
        ScenarioBuilder builder = scenario.toBuilder();
        List<Field> named = ControlNames.of(builder).entrySet().stream()
                .map(control -> ofControl(control.getKey(), control.getValue()))
                .filter(field -> field.applies(scenario, builder.model()))
                .toList();
        if (!named.isEmpty() || scenario.get(Model.CONTROLS).equals(Optional.of(List.of()))) {
            return named;
        }
        boolean custom = scenario.disease().filter(CheckedDisease::custom).isPresent();
        boolean byR0 = builder.settings().has(Disease.R0.name())
                || scenario.get(Equations.METHOD).isPresent();
        List<String> usual = List.of(byR0 ? "r0" : "beta", "infectious_days", "mobility");
        return all(builder).stream()
                .filter(field -> custom
                        ? field.isEntryOf(Disease.PARAMETERS)
                        : usual.contains(field.name) && field.applies(scenario, builder.model()))
                .sorted(Comparator.comparingInt(field -> usual.indexOf(field.name)))
                .limit(USUAL_CONTROLS)
                .toList();
    }

    private static Field ofControl(String name, Address address) {
        boolean ofTheModel = address instanceof Address.OfModel;
        return ofTheModel && isShownInDays(address.key())
                ? inDays(address.key())
                : new Field(ofTheModel ? address.name() : name, address, false);
    }

    private static boolean isShownInDays(ParameterKey<?> key) {
        return key.equals(Disease.SIGMA) || key.equals(Disease.OMEGA);
    }

    private static Field inDays(ParameterKey<?> rate) {
        return new Field(rate.equals(Disease.SIGMA) ? "latent_days" : "immune_days", new Address.OfModel(rate), true);
    }

    String plainLabel() {
        return address instanceof TableEntry ? label() : PLAIN_LABELS.getOrDefault(name, label());
    }

    String label() {
        String own = address.key().name();
        return isEntryOf(Disease.COMPARTMENTS)
                ? own + " at the start"
                : isEntryOf(Disease.PARAMETERS) ? Notation.forScreen(own).replace('_', ' ') : KeyLabels.of(name);
    }

    private boolean isEntryOf(Parameter<?> table) {
        return address instanceof TableEntry entry && entry.table().equals(table);
    }

    /** Returns the key that its widgets follow. */
    ParameterKey<?> key() {
        boolean ill = address.key().equals(Disease.INFECTIOUS_DAYS);
        return !inDays && !ill
                ? address.key()
                : ParameterKey.whole(
                                name,
                                1,
                                ParameterKey.MOST_DAYS,
                                ill ? address.key().help() : "The mean days, which are 1/" + address.name() + ".")
                        .usuallyUpTo(name.equals("immune_days") ? 730 : 30);
    }

    /** Does the same for the simple view, where a count such as the vaccinated slides up to all who are not first cases. */
    ParameterKey<?> keyForSlider(CheckedScenario scenario) {
        ParameterKey<?> key = key();
        if (!Double.isNaN(key.usualMost()) || !(key.type() instanceof NumberType<?> number)) {
            return key;
        }
        if (key.subject() == ParameterKey.Subject.START) {
            return key.usuallyUpTo(scenario.plan().population()
                    - scenario.get(Disease.INFECTED).orElse(0.0));
        }
        // An intervention's days slide over the run. Its doses and the like slide up to a hundredth of the people, or
        // twice their value.
        return address instanceof Address.OfIntervention
                ? key.usuallyUpTo(
                        number.isWhole()
                                ? scenario.days()
                                : Math.max(1, scenario.plan().population() / 100))
                : key;
    }

    boolean applies(CheckedScenario scenario, Model model) {
        return !(address instanceof Address.OfModel)
                || model.keys().stream().anyMatch(key -> key.isRivalOf(address.key()) && scenario.consults(key.name()));
    }

    /** A rare key that was given a value is no longer rare, unless it is a rate whose days are shown. */
    boolean isRare(Settings stated) {
        boolean behindTheScenes = !inDays && (address.key().equals(Model.SEED) || isShownInDays(address.key()));
        return address.key().isRare()
                && !address.key().equals(Disease.R0)
                && (behindTheScenes || !stated.has(address.name()));
    }

    /** Tells whether it can take another value in the middle of a run. */
    boolean isRate(CheckedScenario scenario) {
        ParameterKey<?> key = address.key();
        if (isEntryOf(Disease.PARAMETERS)) {
            return scenario.outputs().formulas().scope().used().contains(key.name());
        }
        return address instanceof Address.OfModel
                && (DiseaseReader.NAMED_KEYS.stream()
                                .anyMatch(rate -> rate.name().equals(key.name()))
                        || key.equals(Disease.INFECTIOUS_DAYS)
                        || key.name().equals(Grid.MOBILITY.name()));
    }

    /** Turns the field's text into its key's. */
    String toKey(String text) {
        return inDays && !text.isEmpty() ? "1/" + (Formula.isMeant(text) ? "(" + text + ")" : text) : text;
    }

    /** Turns its key's value into the field's text. */
    String fromKey(Object plain) {
        return !inDays
                ? Plain.text(plain)
                : plain instanceof Double rate
                        ? (rate > 0 ? Numbers.brief(1 / rate) : "")
                        : "1/(" + Plain.text(plain) + ")";
    }

    /** Returns what it comes to where another key states it, or NaN. */
    double derived(CheckedScenario scenario, double r0) {
        Optional<CheckedDisease> builtIn =
                scenario.disease().filter(disease -> !disease.custom() && address instanceof Address.OfModel);
        ToDoubleFunction<Parameter<?>> constant = key -> builtIn.map(disease ->
                        disease.formulas().scope().constantOf(key.name()).orElse(Double.NaN))
                .orElse(Double.NaN);
        return switch (name) {
            case "r0" -> r0;
            case "beta" -> constant.applyAsDouble(Disease.BETA);
            case "gamma" -> constant.applyAsDouble(Disease.GAMMA);
            case "infectious_days" -> 1 / constant.applyAsDouble(Disease.GAMMA);
            case "population" -> scenario.plan().population();
            default -> Double.NaN;
        };
    }
}
