package org.sirsim.scenario.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import org.sirsim.InputException;
import org.sirsim.disease.Disease;
import org.sirsim.disease.internal.StartingScope;
import org.sirsim.formula.internal.Formula;
import org.sirsim.formula.internal.Stated;
import org.sirsim.groups.internal.CheckedGroups;
import org.sirsim.internal.model.Cache;
import org.sirsim.internal.model.Model;
import org.sirsim.internal.model.Outputs;
import org.sirsim.internal.model.Plan;
import org.sirsim.internal.model.PlanInput;
import org.sirsim.internal.text.Words;
import org.sirsim.intervention.Intervention;
import org.sirsim.intervention.internal.InterventionBuilder;
import org.sirsim.parameter.Parameter;
import org.sirsim.parameter.internal.KeyReader;
import org.sirsim.parameter.internal.Origin;
import org.sirsim.parameter.internal.ParameterKey;
import org.sirsim.parameter.internal.Setting;
import org.sirsim.parameter.internal.Settings;
import org.sirsim.scenario.Scenario;

/** A scenario being put together from files, flags, prompts, a form or a program. */
public final class ScenarioBuilder implements Scenario.Builder {
    private static final int MOST_INTERVENTIONS = 1000;

    private final Model model;
    private final Settings settings;
    private final List<InterventionBuilder> interventions = new ArrayList<>();
    private final long spareSeed;
    private final Cache cache;

    /** A formula for days that {@link #days} has replaced, as explain and a fit do. Its parameters still count as used. */
    private Optional<Stated> replacedDays = Optional.empty();

    public ScenarioBuilder(Model model) {
        this(model, new Settings(), drawSeed(), new Cache());
    }

    private ScenarioBuilder(Model model, Settings settings, long spareSeed, Cache cache) {
        this.model = model;
        this.settings = settings;
        this.spareSeed = spareSeed;
        this.cache = cache;
    }

    public static ScenarioBuilder of(String model) {
        return new ScenarioBuilder(Models.named(model, Origin.NOWHERE));
    }

    /** Draws a seed that is short enough to type. */
    public static long drawSeed() {
        return ThreadLocalRandom.current().nextInt(1, 1_000_000_000);
    }

    /** Returns a copy in which what is set next overrides what is set now. */
    public ScenarioBuilder copy() {
        return copyFor(model);
    }

    /** Returns a copy for another model, with the keys that both models have. */
    public ScenarioBuilder copyFor(Model other) {
        ScenarioBuilder copy = new ScenarioBuilder(other, settings.nextLayer(), spareSeed, cache);
        copy.replacedDays = replacedDays;
        if (!other.name().equals(model.name())) {
            settings.all().stream()
                    .filter(setting -> !copy.declares(setting.key()))
                    .forEach(setting -> copy.unset(setting.key()));
        }
        for (InterventionBuilder intervention :
                other.takesInterventions() ? interventions : List.<InterventionBuilder>of()) {
            copy.interventions.add(intervention.copy());
        }
        return copy;
    }

    /** Names what an earlier builder stated and this one does not state in the same way. */
    public List<String> lostFrom(ScenarioBuilder earlier) {
        Map<String, Object> now = settings.plain();
        List<String> lost = new ArrayList<>();
        earlier.settings.plain().forEach((name, value) -> {
            if (!value.equals(now.get(name))) {
                lost.add(name);
            }
        });
        earlier.interventions.stream()
                .skip(interventions.size())
                .forEach(intervention -> lost.add(Words.of(intervention.type())));
        return lost;
    }

    public Model model() {
        return model;
    }

    /** Reads the groups that are stated. */
    CheckedGroups groups() {
        KeyReader keys = new KeyReader(model.keys(), settings);
        return PlanInput.groups(keys, new StartingScope(keys, List.of(), List.of()), cache);
    }

    /** Returns what was stated. */
    public Settings settings() {
        return settings;
    }

    /** Returns the interventions, as a list that can be changed. */
    public List<InterventionBuilder> interventions() {
        return interventions;
    }

    /** Sets a value by any name that {@link Address} knows, from a flag's text or a file's value. */
    public ScenarioBuilder set(String name, Object written, Origin origin) {
        Address.find(name, this, origin).set(this, written, origin);
        return this;
    }

    @Override
    public <T> ScenarioBuilder set(Parameter<T> parameter, T value) {
        requireDeclared(parameter);
        settings.put(Setting.of(parameter, value));
        return this;
    }

    @Override
    public ScenarioBuilder setFormula(Parameter<Double> parameter, String formula) {
        requireDeclared(parameter);
        settings.put(Setting.inScenario(ParameterKey.of(parameter), formula, Origin.NOWHERE));
        return this;
    }

    private void requireDeclared(Parameter<?> parameter) {
        if (!declares(ParameterKey.of(parameter))) {
            throw Address.unknown(parameter.name(), model, Origin.NOWHERE);
        }
    }

    @Override
    public ScenarioBuilder define(String name, String formula) {
        return setText(Disease.PARAMETERS.name() + "." + name, formula);
    }

    @Override
    public ScenarioBuilder derive(String column, String formula) {
        return setText(Model.DERIVED.name() + "." + column, formula);
    }

    @Override
    public ScenarioBuilder set(Parameter<Double> parameter, long value) {
        return set(parameter, Double.valueOf((double) value));
    }

    @Override
    public ScenarioBuilder setText(String name, String text) {
        return set(name, text, Origin.NOWHERE);
    }

    @Override
    public ScenarioBuilder unset(Parameter<?> parameter) {
        settings.remove(parameter.name());
        return this;
    }

    @Override
    public ScenarioBuilder days(int days) {
        Optional<Setting<?>> stated = settings.named(Model.DAYS.name());
        if (stated.isPresent() && stated.get().plain() instanceof Formula) {
            replacedDays = Optional.of(stated.get().formula());
        }
        return set(Model.DAYS, Integer.valueOf(days));
    }

    @Override
    public ScenarioBuilder seed(long seed) {
        return set(Model.SEED, Long.valueOf(seed));
    }

    @Override
    public ScenarioBuilder add(Intervention intervention) {
        return add(InterventionBuilder.of(intervention));
    }

    public ScenarioBuilder add(InterventionBuilder intervention) {
        if (!model.takesInterventions()) {
            throw new InputException(intervention
                    .origin()
                    .say("the " + model.name() + " model takes no interventions, so the "
                            + Words.of(intervention.type()) + " would have no effect."));
        }
        if (interventions.size() == MOST_INTERVENTIONS) {
            throw new InputException(
                    intervention.origin().say("the limit is " + MOST_INTERVENTIONS + " interventions."));
        }
        interventions.add(intervention);
        return this;
    }

    @Override
    public ScenarioBuilder withoutInterventions() {
        interventions.clear();
        return this;
    }

    @Override
    public CheckedScenario build() {
        return check(true);
    }

    /** Builds the scenario without the keys that would have no effect, as a form does for its hidden fields. */
    public CheckedScenario buildWithoutUnused() {
        return check(false);
    }

    private CheckedScenario check(boolean strict) {
        ScenarioBuilder frozen = copy();

        KeyReader keys = new KeyReader(model.keys(), frozen.settings);
        PlanInput input = new PlanInput(keys, frozen.interventions, spareSeed, cache);
        if (replacedDays.isPresent()) {
            input.values().constants().valueOf(replacedDays.get());
        }
        keys.find(Model.TITLE);
        keys.find(Model.NOTES);
        keys.find(Model.CONTROLS);
        keys.setting(Model.FIT);
        Plan plan = model.plan(input);
        Outputs outputs = input.outputs(plan);
        int days = keys.resolved().has(Model.DAYS.name())
                ? keys.resolved().find(Model.DAYS).orElseThrow()
                : keys.get(Model.DAYS);
        if (strict) {
            keys.refuseUnused(Model.SEED.name());
        }
        for (Setting<?> setting : settings.all()) {
            // An idle seed is kept for the scenario's variants, which may be random.
            boolean kept = strict && setting.key().name().equals(Model.SEED.name());
            if (!kept && !keys.consulted().contains(setting.key().name())) {
                frozen.unset(setting.key());
            }
        }
        return new CheckedScenario(frozen, input, plan, outputs, days);
    }

    private boolean declares(ParameterKey<?> key) {
        for (ParameterKey<?> declared : model.keys()) {
            if (declared.name().equals(key.name())) {
                return declared.type().equals(key.type());
            }
        }
        return false;
    }
}
