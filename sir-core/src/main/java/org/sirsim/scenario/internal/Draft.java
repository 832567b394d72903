package org.sirsim.scenario.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import org.sirsim.InputException;
import org.sirsim.intervention.Intervention;
import org.sirsim.intervention.internal.MeasureDraft;
import org.sirsim.parameter.Parameter;
import org.sirsim.parameter.internal.Key;
import org.sirsim.parameter.internal.Origin;
import org.sirsim.parameter.internal.Reading;
import org.sirsim.parameter.internal.Setting;
import org.sirsim.parameter.internal.Settings;
import org.sirsim.scenario.Scenario;
import org.sirsim.text.internal.Words;

/** A scenario being put together from files, flags, prompts, a form or a program. */
public final class Draft implements Scenario.Builder {
    private static final int MOST_INTERVENTIONS = 1000;

    private final Model model;
    private final Settings settings;
    private final List<MeasureDraft> measures = new ArrayList<>();
    private final long spareSeed;
    private final FileCache files;

    public Draft(Model model) {
        this(model, new Settings(), drawSeed(), new FileCache());
    }

    private Draft(Model model, Settings settings, long spareSeed, FileCache files) {
        this.model = model;
        this.settings = settings;
        this.spareSeed = spareSeed;
        this.files = files;
    }

    public static Draft of(String model) {
        return new Draft(Models.named(model, Origin.NOWHERE));
    }

    /** Draws a seed that is short enough to type. */
    public static long drawSeed() {
        return ThreadLocalRandom.current().nextInt(1, 1_000_000_000);
    }

    /** Returns a copy in which what is set next overrides what is set now. */
    public Draft copy() {
        return copyFor(model);
    }

    /** Returns a copy for another model, with the keys that both models have. */
    public Draft copyFor(Model other) {
        Draft copy = new Draft(other, settings.nextLayer(), spareSeed, files);
        if (!other.name().equals(model.name())) {
            settings.all().stream()
                    .filter(setting -> !copy.declares(setting.key()))
                    .forEach(setting -> copy.unset(setting.key()));
        }
        for (MeasureDraft measure : other.takesInterventions() ? measures : List.<MeasureDraft>of()) {
            copy.measures.add(measure.copy());
        }
        return copy;
    }

    /** Names what an earlier draft stated and this one does not state in the same way. */
    public List<String> lostFrom(Draft earlier) {
        Map<String, Object> now = settings.plain();
        List<String> lost = new ArrayList<>();
        earlier.settings.plain().forEach((name, value) -> {
            if (!value.equals(now.get(name))) {
                lost.add(name);
            }
        });
        earlier.measures.stream().skip(measures.size()).forEach(measure -> lost.add(Words.of(measure.type())));
        return lost;
    }

    public Model model() {
        return model;
    }

    /** Returns what was stated. */
    public Settings settings() {
        return settings;
    }

    /** Returns the interventions, as a list that can be changed. */
    public List<MeasureDraft> measures() {
        return measures;
    }

    /** Sets a value by any name that {@link Address} knows, from a flag's text or a file's value. */
    public Draft set(String name, Object written, Origin origin) {
        Address.find(name, this, origin).set(this, written, origin);
        return this;
    }

    @Override
    public <T> Draft set(Parameter<T> parameter, T value) {
        if (!declares(Key.of(parameter))) {
            throw Address.unknown(parameter.name(), model, Origin.NOWHERE);
        }
        settings.put(Setting.of(parameter, value));
        return this;
    }

    @Override
    public Draft set(Parameter<Double> parameter, long value) {
        return set(parameter, Double.valueOf((double) value));
    }

    @Override
    public Draft unset(Parameter<?> parameter) {
        settings.remove(parameter.name());
        return this;
    }

    @Override
    public Draft days(int days) {
        return set(Model.DAYS, Integer.valueOf(days));
    }

    @Override
    public Draft seed(long seed) {
        return set(Model.SEED, Long.valueOf(seed));
    }

    @Override
    public Draft add(Intervention intervention) {
        return add(MeasureDraft.of(intervention));
    }

    public Draft add(MeasureDraft measure) {
        if (!model.takesInterventions()) {
            throw new InputException(measure.origin()
                    .say("the " + model.name() + " model takes no interventions, so the " + Words.of(measure.type())
                            + " would have no effect."));
        }
        if (measures.size() == MOST_INTERVENTIONS) {
            throw new InputException(measure.origin().say("the limit is " + MOST_INTERVENTIONS + " interventions."));
        }
        measures.add(measure);
        return this;
    }

    @Override
    public Draft withoutInterventions() {
        measures.clear();
        return this;
    }

    @Override
    public Setup build() {
        return check(true);
    }

    /** Builds the scenario without the keys that would have no effect, as a form does for its hidden fields. */
    public Setup buildWithoutUnused() {
        return check(false);
    }

    private Setup check(boolean strict) {
        Draft frozen = copy();
        Reading keys = new Reading(model.keys(), frozen.settings);
        Request request = new Request(keys, frozen.measures, spareSeed, files);
        Plan plan = model.plan(request);
        int days = keys.resolved().has(Model.DAYS.name())
                ? keys.resolved().find(Model.DAYS).orElseThrow()
                : keys.get(Model.DAYS);
        if (strict) {
            keys.refuseUnused();
        }
        for (Setting<?> setting : settings.all()) {
            if (!keys.consulted().contains(setting.key().name())) {
                frozen.unset(setting.key());
            }
        }
        return new Setup(frozen, keys, plan, days, request.measures(plan, days), List.copyOf(request.warnings()));
    }

    private boolean declares(Key<?> key) {
        for (Key<?> declared : model.keys()) {
            if (declared.name().equals(key.name())) {
                return declared.type().equals(key.type());
            }
        }
        return false;
    }
}
