package org.sirsim.viewer.internal.session;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.sirsim.disease.Disease;
import org.sirsim.internal.text.Words;
import org.sirsim.intervention.Intervention;
import org.sirsim.intervention.internal.CheckedIntervention;
import org.sirsim.intervention.internal.Timing;
import org.sirsim.parameter.internal.ParameterKey;
import org.sirsim.scenario.internal.CheckedScenario;
import org.sirsim.scenario.internal.TableEntry;

/** The numbers of a scenario that a fit or a sweep can vary. */
public final class Tunables {
    private Tunables() {}

    /** Returns them by name: the disease's first. */
    public static Map<String, Double> of(CheckedScenario scenario) {
        Map<String, Double> found = new LinkedHashMap<>();
        BiConsumer<String, Object> offer = (name, value) -> {
            if (value instanceof Number number) {
                found.put(name, number.doubleValue());
            }
        };
        TableEntry.entries(scenario.resolved(), Disease.PARAMETERS).forEach(offer);
        for (ParameterKey<?> key : scenario.toBuilder().model().keys()) {
            if (key.subject() != ParameterKey.Subject.RUN) {
                scenario.resolved()
                        .named(key.name())
                        .filter(setting -> !key.isRare()
                                || !setting.plain().equals(key.defaultValue().orElse(null)))
                        .ifPresent(setting -> offer.accept(key.name(), setting.plain()));
            }
        }
        List<Intervention.Type> types = scenario.checkedInterventions().stream()
                .map(CheckedIntervention::type)
                .toList();
        for (int i = 0; i < types.size(); i++) {
            String prefix = Words.of(types.get(i))
                    + (Collections.frequency(types, types.get(i)) > 1
                            ? "." + Collections.frequency(types.subList(0, i + 1), types.get(i))
                            : "")
                    + ".";
            Timing timing = scenario.checkedInterventions().get(i).timing();
            scenario.checkedInterventions()
                    .get(i)
                    .resolved()
                    .plain()
                    .forEach((key, value) ->
                            offer.accept(prefix + key, key.equals(Intervention.FROM.name()) ? timing.from() : value));
        }
        return found;
    }
}
