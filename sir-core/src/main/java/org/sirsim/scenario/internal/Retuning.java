package org.sirsim.scenario.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sirsim.disease.Disease;
import org.sirsim.disease.internal.CheckedDisease;
import org.sirsim.formula.internal.Stated;
import org.sirsim.internal.model.Model;
import org.sirsim.internal.model.Outputs;
import org.sirsim.internal.model.Plan;
import org.sirsim.internal.simulation.Course;
import org.sirsim.parameter.internal.Setting;
import org.sirsim.parameter.internal.Settings;

/**
 * A short cut for sweeps and fits, which make a scenario again and again with other rates. Where only those and the days
 * have changed, and nothing else could use them, the disease is checked again and the rest is kept.
 */
final class Retuning {
    private static final List<String> RATES =
            List.of(Disease.BETA.name(), Disease.GAMMA.name(), Disease.SIGMA.name(), Disease.OMEGA.name());

    private Retuning() {}

    /** Tells whether no formula, intervention or R₀ could depend on a scenario's rates. */
    static boolean isPlain(ScenarioBuilder builder) {
        for (Setting<?> setting : builder.settings().all()) {
            if (setting.known().isEmpty()
                    || (setting.key().type().isStructured() && !setting.key().equals(Model.FIT))) {
                return false;
            }
        }
        return builder.interventions().isEmpty() && !builder.settings().has(Disease.R0.name());
    }

    /** Returns the course of a plain scenario under new settings, unless they need the whole check. */
    @SuppressWarnings("ReferenceEquality") // A builder's copy shares the settings that have not been set again.
    static Optional<Course> of(Course course, Settings before, Settings after) {
        Map<String, Stated> rates = new HashMap<>();
        for (Setting<?> setting : after.all()) {
            String name = setting.key().name();
            Setting<?> earlier = before.named(name).orElse(null);
            if (setting != earlier) {
                if (earlier == null
                        || setting.known().isEmpty()
                        || !(RATES.contains(name) || name.equals(Model.DAYS.name()))) {
                    return Optional.empty();
                }
                if (RATES.contains(name)) {
                    rates.put(name, setting.formula());
                }
            }
        }
        if (after.all().size() != before.all().size() || course.disease().isEmpty()) {
            return Optional.empty();
        }
        CheckedDisease disease = course.disease().get().with(rates);
        Optional<Plan> plan = course.plan().withRates(disease);
        Outputs outputs = course.outputs();
        return plan.isEmpty()
                ? Optional.empty()
                : Optional.of(new Course(
                        plan.get(),
                        Optional.of(disease),
                        List.of(),
                        new Outputs(
                                disease.formulas(),
                                outputs.derived(),
                                outputs.rt(),
                                outputs.startDate(),
                                outputs.capacities(),
                                outputs.groups(),
                                outputs.reporting())));
    }
}
