package org.sirsim.internal.explain;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sirsim.InputException;
import org.sirsim.disease.Disease;
import org.sirsim.disease.internal.CheckedDisease;
import org.sirsim.disease.internal.Noise;
import org.sirsim.equations.Equations;
import org.sirsim.formula.internal.Formula;
import org.sirsim.formula.internal.Notation;
import org.sirsim.groups.Groups;
import org.sirsim.internal.io.InputFile;
import org.sirsim.internal.model.Model;
import org.sirsim.internal.model.TablesType;
import org.sirsim.internal.simulation.EngineSimulation;
import org.sirsim.internal.text.Numbers;
import org.sirsim.internal.text.Words;
import org.sirsim.intervention.internal.CheckedIntervention;
import org.sirsim.parameter.internal.ParameterKey;
import org.sirsim.parameter.internal.Plain;
import org.sirsim.parameter.internal.Setting;
import org.sirsim.scenario.internal.CheckedScenario;

/** What a scenario will run, in words and formulas: its equations or its rules, its values, and R₀. */
public final class Explanation {
    private final CheckedScenario scenario;
    private final CheckedDisease disease;
    private final Notation notation;
    private final boolean latex;
    private final StringBuilder text = new StringBuilder();

    private Explanation(CheckedScenario scenario, Notation notation) {
        this.scenario = scenario;
        this.notation = notation;
        latex = notation == Notation.LATEX;
        disease = scenario.disease()
                .orElseThrow(() -> new InputException(
                        "The " + scenario.model() + " model has fixed rules of its own, and no equations to explain."));
    }

    public static String of(CheckedScenario scenario, Notation notation) {
        return new Explanation(scenario, notation).write();
    }

    /** Returns only the equations or the chances, and what their names stand for. */
    public static String rules(CheckedScenario scenario) {
        Explanation explanation = new Explanation(scenario, Notation.TEXT);
        explanation.writeRules();
        return explanation.text.toString().strip();
    }

    private void writeRules() {
        FlowTerms terms = new FlowTerms(scenario, notation);
        Optional<Equations.Method> method = scenario.get(Equations.METHOD);
        if (method.isEmpty()) {
            section(
                    (scenario.plan().hasIndividuals() ? "Chances a day" : "Flows a day") + ", in the "
                            + scenario.model() + " model",
                    terms.flows());
        } else {
            section(
                    switch (method.get()) {
                        case DISCRETE -> "Equations, run as changes from one day to the next, in whole people";
                        case BINOMIAL, GILLESPIE ->
                            "Equations, which give the mean rates of the random method " + Words.of(method.get());
                        default -> "Equations, solved by the method " + Words.of(method.get());
                    },
                    terms.equations());
        }
        section("Where", terms.shorthand());
    }

    private String write() {
        writeRules();
        section("Parameters", parameters());
        EngineSimulation run = scenario.toBuilder().days(0).build().start(1);
        Map<String, String> start = new LinkedHashMap<>();
        scenario.compartments()
                .forEach(name -> start.put(notation.name(name), number(run.row().get(name))));
        section("At the start", start);
        section("Derived columns", formulas(scenario.resolved().plain().get(Model.DERIVED.name())));
        list(
                "Interventions",
                scenario.checkedInterventions().stream()
                        .map(Explanation::describe)
                        .toList());
        double r0 = run.summary().figures().getOrDefault(Disease.R0.name(), Double.NaN);
        Map<String, String> reasons = new LinkedHashMap<>(run.engine().reasonsLeftOut());
        if (Double.isNaN(r0)) {
            reasons.putIfAbsent(
                    Disease.R0.name(),
                    disease.custom()
                            ? "in this model it is only worked out for the built-in disease"
                            : "the illness never ends");
        }
        if (!scenario.course().hasAttackRate()) {
            reasons.put(
                    "attack_rate",
                    "with births, the infections are not a share of those who were susceptible at the start");
        }
        list(
                "Left out of the summary",
                reasons.entrySet().stream()
                        .map(each -> each.getKey() + ", since " + Words.ended(each.getValue()))
                        .toList());
        text.append(
                Double.isNaN(r0)
                        ? (latex ? "$R_0$" : "R0") + " is undefined here."
                        : latex ? "$R_0 = " + number(r0) + "$" : "R0 = " + number(r0));
        if (!Double.isNaN(r0) && !disease.formulas().noises().isEmpty()) {
            text.append(", with every noise at 0");
        }
        return text.append('\n').toString();
    }

    private Map<String, String> parameters() {
        Map<String, String> lines = new LinkedHashMap<>();
        disease.formulas()
                .keys()
                .forEach((name, stated) -> lines.put(notation.name(name), valued(name, stated.formula())));
        if (scenario.resolved().plain().get(Disease.PARAMETERS.name()) instanceof Map<?, ?> table) {
            table.forEach((name, value) ->
                    lines.put(notation.name(name.toString()), valued(name.toString(), Formula.of(value))));
        }
        for (Setting<?> setting : scenario.resolved().all()) {
            if (setting.key().subject() != ParameterKey.Subject.START
                    && !setting.key().type().isStructured()
                    && Plain.hasFormula(setting.plain())) {
                String value =
                        setting.known().map(known -> " = " + Plain.text(known)).orElse("");
                lines.putIfAbsent(
                        notation.name(setting.key().name()), notation.write(Formula.of(setting.plain())) + value);
            }
        }
        scenario.resolved().named(Groups.KEY.name()).ifPresent(groups -> addFormulas("groups", groups.plain(), lines));
        scenario.get(Model.TABLES)
                .orElse(Map.of())
                .forEach((name, keys) -> lines.put(
                        notation.name(name),
                        words("the column " + keys.get(TablesType.COLUMN) + " of "
                                + InputFile.nameOf((Path) requireNonNull(keys.get(TablesType.FILE)))
                                + (keys.getOrDefault(TablesType.AMOUNTS, false).equals(true)
                                        ? ", each count shared among its days"
                                        : ""))));
        for (Noise noise : disease.formulas().noises()) {
            lines.put(notation.name(disease.formulas().nameOf(noise)), words(describe(noise)));
        }
        return lines;
    }

    /** Adds each list or value of a table that has a formula. A matrix is written row by row. */
    private void addFormulas(String name, Object part, Map<String, String> lines) {
        if (part instanceof Map<?, ?> table) {
            table.forEach((key, value) -> addFormulas(name + "." + key, value, lines));
        } else if (part instanceof List<?> items
                && items.stream().anyMatch(item -> item instanceof List<?> || item instanceof Map<?, ?>)) {
            for (int i = 0; i < items.size(); i++) {
                Object label = items.get(i) instanceof Map<?, ?> layer ? layer.get("name") : "row" + (i + 1);
                addFormulas(name + "." + label, items.get(i), lines);
            }
        } else if (Plain.hasFormula(part)) {
            lines.put(words(name), notation.write(Formula.of(part)));
        }
    }

    /** Writes a formula, and what it comes to if that never changes. */
    private String valued(String name, Formula formula) {
        if (formula.isNumber()) {
            return number(formula.number());
        }
        OptionalDouble value = disease.formulas().scope().constantOf(name);
        return notation.write(formula) + (value.isPresent() ? " = " + number(value.getAsDouble()) : "");
    }

    private Map<String, String> formulas(@Nullable Object table) {
        Map<String, String> lines = new LinkedHashMap<>();
        if (table instanceof Map<?, ?> entries) {
            entries.forEach(
                    (name, value) -> lines.put(notation.name(name.toString()), notation.write(Formula.of(value))));
        }
        return lines;
    }

    private static String describe(Noise noise) {
        return "a noise, which " + (noise.every() == 1 ? "each day" : "every " + noise.every() + " days") + " becomes "
                + (noise.memory() == 0 ? "" : Numbers.brief(noise.memory()) + " times itself plus ")
                + "a normal draw with sd " + Numbers.brief(noise.sd());
    }

    private static String describe(CheckedIntervention intervention) {
        return Words.of(intervention.type()) + ": "
                + intervention.resolved().all().stream()
                        .map(setting -> setting.key().name() + " " + setting.text())
                        .collect(Collectors.joining(", "));
    }

    private void list(String heading, List<String> lines) {
        if (lines.isEmpty()) {
            return;
        }
        text.append(heading).append(latex ? ":\n\\begin{itemize}\n" : ":\n");
        for (String line : lines) {
            text.append(latex ? "  \\item " + Notation.escaped(line) : "  " + Words.printable(line))
                    .append('\n');
        }
        text.append(latex ? "\\end{itemize}\n\n" : "\n");
    }

    private void section(String heading, Map<String, String> lines) {
        if (lines.isEmpty()) {
            return;
        }
        int width = lines.keySet().stream().mapToInt(String::length).max().orElse(0);
        String body = lines.entrySet().stream()
                .map(line -> "  " + line.getKey()
                        + (latex ? " &= " : " ".repeat(width - line.getKey().length()) + " = ") + line.getValue())
                .collect(Collectors.joining(latex ? " \\\\\n" : "\n"));
        text.append(heading)
                .append(latex ? ":\n\\begin{align*}\n" + body + "\n\\end{align*}\n\n" : ":\n" + body + "\n\n");
    }

    private String number(double value) {
        return notation.number(value);
    }

    private String words(String words) {
        return notation.words(words);
    }
}
