package org.sirsim.picture.internal.chart;

import static java.util.Map.entry;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sirsim.disease.Disease;
import org.sirsim.disease.internal.Compartments;
import org.sirsim.disease.internal.Role;
import org.sirsim.formula.internal.Notation;
import org.sirsim.internal.text.Words;
import org.sirsim.intervention.Intervention;
import org.sirsim.intervention.internal.InterventionBuilder;
import org.sirsim.parameter.Parameter;
import org.sirsim.parameter.internal.ParameterKey;
import org.sirsim.picture.internal.colour.Palette;
import org.sirsim.scenario.internal.CheckedScenario;

/** The words for keys, figures and columns, on charts and in the viewer's form. It loads no AWT. */
public final class KeyLabels {
    static final String SHARE = "share of the population";

    /** A name that is not here reads well enough with spaces for its underscores. */
    private static final Map<String, String> LABELS = Map.ofEntries(
            entry("r0", "R₀"),
            entry("infectious_days", "Days ill"),
            entry("latent_days", "Days until ill"),
            entry("immune_days", "Days immune"),
            entry("beta", "Transmission β"),
            entry("gamma", "Recovery γ"),
            entry("sigma", "Onset σ"),
            entry("omega", "Waning ω"),
            entry("fatality", "Share who die"),
            entry("infected", "First cases"),
            entry("infected_fraction", "Share ill at first"),
            entry("vaccinated_fraction", "Share vaccinated at first"),
            entry("days", "Days to run"),
            entry("rt", "Column of Rt"),
            entry("reporting", "Share reported"),
            entry("reporting_delay_sd", "Spread of the reporting delay"),
            entry("season_peak", "Day of the season's peak"),
            entry("degree", "Contacts of a person"),
            entry("from", "First day"),
            entry("to", "Last day"),
            entry("lasts", "Length"),
            entry("sd", "Standard deviation"),
            entry("peak_day", "Day of the peak"),
            entry("peak_infected", "Infectious at the peak"),
            entry("total_infections", "Infections in all"),
            entry("max_error", "Largest error"),
            entry("mean_degree", "Mean contacts of a person"),
            entry("offspring_mean", "Mean infections caused by a case"),
            entry("offspring_variance", "Variance of the infections caused by a case"),
            entry("r_later", "R of later generations"));

    /** The figures of a summary that follow a scenario's units. */
    private static final Set<String> AMOUNTS =
            Set.of("peak_infected", "total_infections", "deaths", "final_population", "max_error", "predicted_peak");

    private static final Map<String, String> UNITS_OF_FIGURES = Map.ofEntries(
            entry("attack_rate", "infections per susceptible person"),
            entry("population", "people"),
            entry("ever_infected", "people"),
            entry("admitted", "people"),
            entry("waited", "people"),
            entry("mean_wait", "days"),
            entry("generation_time", "days"));

    private KeyLabels() {}

    /** Returns the words for one of sir's own keys or figures. Those of lockdown.from are "Lockdown: first day". */
    public static String of(String key) {
        int dot = key.lastIndexOf('.');
        if (dot < 0) {
            return LABELS.getOrDefault(key, column(key));
        }
        String own = key.substring(dot + 1);
        String words = LABELS.getOrDefault(own, own.replace('_', ' '));
        return column(key.substring(0, dot).replace('.', ' ')) + ": "
                + (words.matches("[A-Z][a-z].*") ? Character.toLowerCase(words.charAt(0)) + words.substring(1) : words);
    }

    /** Does the same in a scenario, whose own parameters keep their names: its sigma need not be sir's. */
    public static String of(String key, CheckedScenario scenario) {
        return entryOf(Disease.PARAMETERS, key, scenario)
                .map(name -> "Parameter " + Notation.forScreen(name).replace('_', ' '))
                .or(() -> entryOf(Disease.COMPARTMENTS, key, scenario)
                        .map(name -> Role.of(name).map(Role::label).orElse(name) + " at the start"))
                .orElseGet(() -> of(key));
    }

    private static Optional<String> entryOf(Parameter<?> table, String key, CheckedScenario scenario) {
        String name =
                key.startsWith(table.name() + ".") ? key.substring(table.name().length() + 1) : key;
        return scenario.plain().get(table.name()) instanceof Map<?, ?> entries && entries.containsKey(name)
                ? Optional.of(name)
                : Optional.empty();
    }

    /** Labels an axis along which a key varies, with the unit that the key declares. */
    public static String axis(String key, CheckedScenario scenario) {
        if (entryOf(Disease.PARAMETERS, key, scenario).isPresent()) {
            return of(key, scenario);
        }
        List<String> parts = List.of(key.split("\\.", -1));
        Stream<ParameterKey<?>> declared = parts.size() == 1
                ? scenario.toBuilder().model().keys().stream()
                : Arrays.stream(Intervention.Type.values())
                        .filter(type -> Words.of(type).equals(parts.get(0)))
                        .flatMap(type -> InterventionBuilder.keysOf(type).stream());
        return withUnit(
                of(key, scenario),
                declared.filter(each -> each.name().equals(parts.get(parts.size() - 1)))
                        .map(each -> each.unit().replace("a day", "per day"))
                        .collect(Collectors.joining()));
    }

    /** Labels an axis of one of a summary's figures. */
    public static String figure(String name, boolean inShares) {
        return withUnit(
                of(name),
                AMOUNTS.contains(name) ? (inShares ? SHARE : "people") : UNITS_OF_FIGURES.getOrDefault(name, ""));
    }

    /** Labels an axis of what a fit or a forecast observes, whose counts are so many days apart. */
    static String observed(String quantity, Compartments compartments, int days, String unit) {
        int compartment = compartments.names().indexOf(quantity);
        if (compartment >= 0) {
            return withUnit(
                    new Palette(compartments).label(compartment), compartments.holdsPeople(compartment) ? unit : "");
        }
        if (!quantity.startsWith("new_") && !quantity.startsWith("reported")) {
            return column(quantity);
        }
        String words = quantity.startsWith("new_")
                ? Role.of(quantity.substring("new_".length()))
                        .map(role -> "Newly " + role.label().toLowerCase(Locale.ROOT))
                        .orElse(column(quantity))
                : column(quantity);
        return withUnit(
                words + (days == 1 ? " in a day" : days == 7 ? " in a week" : ""), unit.equals(SHARE) ? unit : "");
    }

    /** Returns the name of a column of data as words. */
    static String column(String name) {
        return Words.capitalised(name.replace('_', ' ').replace("+", " + "));
    }

    /** A label such as "Days ill" has its unit already. */
    private static String withUnit(String label, String unit) {
        return unit.isEmpty() || label.toLowerCase(Locale.ROOT).contains(unit) ? label : label + " (" + unit + ")";
    }
}
