package org.sirsim.viewer.internal.session;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import org.sirsim.disease.Disease;
import org.sirsim.disease.internal.CheckedDisease;
import org.sirsim.disease.internal.CheckedFlow;
import org.sirsim.formula.internal.Formula;
import org.sirsim.formula.internal.Op;
import org.sirsim.formula.internal.Stated;
import org.sirsim.internal.text.Numbers;
import org.sirsim.intervention.internal.InterventionBuilder;
import org.sirsim.parameter.internal.Origin;
import org.sirsim.parameter.internal.Setting;
import org.sirsim.scenario.internal.CheckedScenario;
import org.sirsim.scenario.internal.ScenarioBuilder;
import org.sirsim.scenario.internal.TableEntry;

/**
 * Replaces r0 in the equations by the β that it stands for. With r0 held, fewer contacts in one place would only make every
 * other contact more dangerous.
 */
final class HeldBeta {
    private static final String R0 = Disease.R0.name();

    private HeldBeta() {}

    /** Changes no row, and does nothing to a scenario without r0. A custom disease gets a parameter for its factor. */
    static void hold(CheckedScenario scenario, ScenarioBuilder builder) {
        CheckedDisease disease = scenario.disease().orElseThrow();
        Stated setByR0 = disease.formulas().keys().get(disease.setByR0());
        if (setByR0 == null || !setByR0.key().equals(R0)) {
            return;
        }
        Formula r0 = requireNonNull(disease.formulas().keys().get(R0)).formula();
        double perUnit = setByR0.formula().without(Op.TIMES, R0).number();
        String held = r0.isNumber() ? Numbers.exact(perUnit * r0.number()) : Numbers.exact(perUnit) + "*" + factor(r0);
        builder.unset(Disease.R0);
        if (disease.custom()) {
            scaleInfections(scenario, held, builder);
        } else {
            builder.setText(Disease.BETA.name(), held);
        }
        builder.interventions().forEach(each -> replaceR0(each, factor(r0)));
    }

    private static void scaleInfections(CheckedScenario scenario, String scale, ScenarioBuilder builder) {
        CheckedDisease disease = scenario.disease().orElseThrow();
        String name = disease.formulas().scope().unusedName("scale");
        Map<String, Object> parameters = TableEntry.entries(builder.settings(), Disease.PARAMETERS);
        parameters.put(name, scale);
        List<Map<String, Object>> tables = DiseaseEdits.stated(builder.settings());
        disease.flows().stream()
                .filter(CheckedFlow::isInfection)
                .map(flow -> DiseaseEdits.tableOf(flow, scenario))
                .distinct()
                .forEach(index -> List.of("rate", "amount")
                        .forEach(key -> tables.get(index).computeIfPresent(key, (same, rate) -> times(name, rate))));
        DiseaseEdits.put(builder, Disease.PARAMETERS, parameters);
        DiseaseEdits.put(builder, Disease.FLOWS, tables);
    }

    private static Object times(String name, Object rate) {
        return rate instanceof List<?> byGroup
                ? byGroup.stream().map(each -> times(name, each)).toList()
                : name + "*" + factor(rate instanceof String text ? Formula.parse(text) : Formula.of(rate));
    }

    /** A strength such as r0/2 keeps its value. */
    private static void replaceR0(InterventionBuilder intervention, String r0) {
        for (Setting<?> setting : List.copyOf(intervention.settings().all())) {
            if (setting.plain() instanceof Formula formula && formula.uses(R0)) {
                intervention.set(
                        setting.key().name(),
                        DiseaseEdits.wordOf(R0).matcher(formula.toString()).replaceAll(Matcher.quoteReplacement(r0)),
                        Origin.NOWHERE);
            }
        }
    }

    /** Writes a formula so that it can be multiplied. */
    private static String factor(Formula formula) {
        return formula.isNumber()
                ? Numbers.exact(formula.number())
                : formula.isName() ? formula.toString() : "(" + formula + ")";
    }
}
