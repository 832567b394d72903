package org.sirsim.viewer.internal.form;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.sirsim.disease.Disease;
import org.sirsim.disease.internal.CheckedDisease;
import org.sirsim.formula.internal.Formula;
import org.sirsim.formula.internal.Notation;
import org.sirsim.internal.model.Model;
import org.sirsim.internal.text.Numbers;
import org.sirsim.internal.text.Words;
import org.sirsim.parameter.Parameter;
import org.sirsim.parameter.internal.Origin;
import org.sirsim.parameter.internal.ParameterKey;
import org.sirsim.parameter.internal.Plain;
import org.sirsim.parameter.internal.Settings;
import org.sirsim.parameter.internal.TextType;
import org.sirsim.scenario.internal.Address;
import org.sirsim.scenario.internal.CheckedScenario;
import org.sirsim.scenario.internal.ScenarioBuilder;
import org.sirsim.scenario.internal.TableEntry;

/**
 * A value that the form asks for, in a person's words.
 *
 * @param inDays whether it is shown as the mean days that its rate stands for
 */
record Field(String name, Address address, boolean inDays) {
    private static final Map<String, String> LABELS = Map.ofEntries(
            Map.entry("r0", "R₀"),
            Map.entry("infectious_days", "Days ill"),
            Map.entry("latent_days", "Days until ill"),
            Map.entry("immune_days", "Days immune"),
            Map.entry("beta", "Transmission β"),
            Map.entry("gamma", "Recovery γ"),
            Map.entry("sigma", "Onset σ"),
            Map.entry("omega", "Waning ω"),
            Map.entry("fatality", "Share who die"),
            Map.entry("infected", "First cases"),
            Map.entry("infected_fraction", "Share ill at first"),
            Map.entry("days", "Days to run"),
            Map.entry("rt", "Column of Rt"));

    private static final List<String> LEADING = List.of("r0", "infectious_days", "latent_days", "immune_days");
    private static final List<String> RATES =
            List.of("r0", "infectious_days", "beta", "gamma", "sigma", "omega", "fatality", "mobility");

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
            if (key.equals(Disease.SIGMA) || key.equals(Disease.OMEGA)) {
                fields.add(new Field(
                        key.equals(Disease.SIGMA) ? "latent_days" : "immune_days", new Address.OfModel(key), true));
            }
        }
        fields.sort(Comparator.comparingInt(
                field -> LEADING.contains(field.name) ? LEADING.indexOf(field.name) : LEADING.size()));
        return fields;
    }

    String label() {
        String own = address.key().name();
        return isEntryOf(Disease.COMPARTMENTS)
                ? own + " at the start"
                : isEntryOf(Disease.PARAMETERS)
                        ? Notation.forScreen(own).replace('_', ' ')
                        : LABELS.getOrDefault(name, Words.capitalised(own.replace('_', ' ')));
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

    boolean applies(CheckedScenario scenario, Model model) {
        return !(address instanceof Address.OfModel)
                || model.keys().stream().anyMatch(key -> key.isRivalOf(address.key()) && scenario.consults(key.name()));
    }

    /** A rare key that was given a value is no longer rare, unless it is a rate whose days are shown. */
    boolean isRare(Settings stated) {
        boolean behindTheScenes = !inDays
                && (address.key().equals(Model.SEED)
                        || address.key().equals(Disease.SIGMA)
                        || address.key().equals(Disease.OMEGA));
        return address.key().isRare()
                && !address.key().equals(Disease.R0)
                && (behindTheScenes || !stated.has(address.name()));
    }

    /** Tells whether it can take another value in the middle of a run. */
    boolean isRate() {
        return isEntryOf(Disease.PARAMETERS) || (address instanceof Address.OfModel && RATES.contains(address.name()));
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
