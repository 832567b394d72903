package org.sirsim.viewer.internal.session;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.sirsim.disease.Disease;
import org.sirsim.disease.internal.CheckedDisease;
import org.sirsim.disease.internal.CheckedFlow;
import org.sirsim.disease.internal.Role;
import org.sirsim.equations.Equations;
import org.sirsim.internal.simulation.SimulationRow;
import org.sirsim.internal.text.Numbers;
import org.sirsim.patches.Patches;
import org.sirsim.scenario.internal.CheckedScenario;
import org.sirsim.scenario.internal.ScenarioBuilder;
import org.sirsim.scenario.internal.TableEntry;

/** Writes the built-in disease out as the tables of a custom one, which can be edited. */
final class WrittenOut {
    private WrittenOut() {}

    /** Returns the flows that the disease has of itself, without those that quarantine adds. */
    static List<CheckedFlow> ownFlows(CheckedDisease disease) {
        int isolated = disease.compartments().indexOf(Role.QUARANTINED);
        return disease.flows().stream()
                .filter(flow -> isolated < 0 || (flow.from() != isolated && flow.to() != isolated))
                .toList();
    }

    static List<Map<String, Object>> flows(CheckedDisease disease) {
        List<Map<String, Object>> tables = new ArrayList<>();
        for (CheckedFlow flow : ownFlows(disease)) {
            Map<String, Object> table = new LinkedHashMap<>();
            Map.of("from", flow.from(), "to", flow.to(), "by", flow.by()).forEach((key, c) -> {
                if (c >= 0) {
                    table.put(key, disease.compartments().names().get(c));
                }
            });
            table.put(
                    flow.rate().isAmount() ? "amount" : "rate",
                    flow.rate().stated().formula().toString());
            tables.add(table);
        }
        return tables;
    }

    /** Does nothing to a disease that is custom already.  */
    static void write(ScenarioBuilder builder) {
        CheckedScenario scenario = builder.build();
        CheckedDisease disease = scenario.disease().orElseThrow();
        if (disease.custom()) {
            return;
        }
        if (disease.formulas().isOpen() && disease.compartments().has(Role.DEAD)) {
            builder.set(Disease.NOT_PEOPLE, Role.DEAD.letter());
        }
        Map<String, Object> parameters = TableEntry.entries(builder.settings(), Disease.PARAMETERS);
        disease.formulas().keys().forEach((name, stated) -> {
            OptionalDouble constant = disease.formulas().scope().constantOf(name);
            // β no longer follows from R₀ once the flows can change.
            boolean settled = stated.key().equals(Disease.R0.name()) && constant.isPresent();
            if (!name.startsWith("season") && !(settled && name.equals(Disease.R0.name()))) {
                parameters.put(
                        name,
                        settled
                                ? Numbers.exact(constant.getAsDouble())
                                : stated.formula().toString());
            }
        });
        Map<String, Object> counts = counts(scenario);
        scenario.resolved().all().stream()
                .filter(setting -> setting.key().equals(Equations.TRANSMISSION)
                        || setting.key().equals(Patches.INFECTED_FRACTION))
                .forEach(builder.settings()::put);
        Stream.of(Disease.R0, Disease.BIRTH_RATE, Disease.DEATH_RATE).forEach(builder::unset);
        DiseaseEdits.put(builder, Disease.PARAMETERS, parameters);
        DiseaseEdits.put(builder, Disease.COMPARTMENTS, counts);
        DiseaseEdits.put(builder, Disease.FLOWS, flows(disease));
    }

    /** On patches the counts are proportions for the middle cell, which its key gives already. */
    private static Map<String, Object> counts(CheckedScenario scenario) {
        SimulationRow first = scenario.byGroup().start().row();
        Map<String, Object> counts = new LinkedHashMap<>();
        for (String name : scenario.compartments()) {
            if (!name.equals(Role.QUARANTINED.letter())) {
                counts.put(
                        name,
                        scenario.consults(Patches.INFECTED_FRACTION.name())
                                ? (counts.isEmpty() ? 1.0 : 0.0)
                                : first.groups().isEmpty() || counts.isEmpty()
                                        ? (Object) first.get(name)
                                        : first.groups().stream()
                                                .map(group -> group.get(name))
                                                .toList());
            }
        }
        return counts;
    }
}
