package org.sirsim.internal.model;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sirsim.disease.Disease;
import org.sirsim.disease.internal.CheckedDisease;
import org.sirsim.disease.internal.DiseaseFormulas;
import org.sirsim.disease.internal.NamedValues;
import org.sirsim.disease.internal.Noise;
import org.sirsim.disease.internal.Pace;
import org.sirsim.disease.internal.Space;
import org.sirsim.disease.internal.StartingScope;
import org.sirsim.disease.internal.ValueTable;
import org.sirsim.formula.internal.Stated;
import org.sirsim.groups.Groups;
import org.sirsim.groups.internal.CheckedGroups;
import org.sirsim.groups.internal.GroupNumbers;
import org.sirsim.groups.internal.GroupsReader;
import org.sirsim.internal.io.InputFile;
import org.sirsim.internal.text.InvalidValue;
import org.sirsim.internal.text.Words;
import org.sirsim.intervention.Intervention;
import org.sirsim.intervention.internal.CheckedIntervention;
import org.sirsim.intervention.internal.InterventionBuilder;
import org.sirsim.intervention.internal.InterventionReader;
import org.sirsim.parameter.Parameter;
import org.sirsim.parameter.internal.Constants;
import org.sirsim.parameter.internal.KeyReader;
import org.sirsim.parameter.internal.Plain;
import org.sirsim.parameter.internal.Setting;

/** What a model is given to make its plan from. */
public final class PlanInput {
    private final KeyReader keys;
    private final List<InterventionBuilder> interventions;
    private final long spareSeed;
    private final Cache cache;
    private final Set<String> warnings = new LinkedHashSet<>();
    private final List<TableUse> tableUses = new ArrayList<>();
    private final Optional<LocalDate> startDate;
    private final NamedValues values;
    private @Nullable CheckedDisease checkedDisease;
    private @Nullable Space space;

    public PlanInput(KeyReader keys, List<InterventionBuilder> interventions, long spareSeed, Cache cache) {
        this.keys = keys;
        this.interventions = interventions;
        this.spareSeed = spareSeed;
        this.cache = cache;
        startDate = keys.find(Model.START_DATE);
        List<ValueTable> tables = new ArrayList<>();
        for (Map.Entry<String, Map<String, Object>> table :
                keys.find(Model.TABLES).orElse(Map.of()).entrySet()) {
            TableReader.Read read = new TableReader(
                            table.getKey(),
                            table.getValue(),
                            keys.originOf(Model.TABLES).item(tables.size()))
                    .read(cache, startDate, warnings);
            tables.add(read.table());
            read.use().ifPresent(tableUses::add);
        }
        StartingScope start = new StartingScope(
                keys,
                tables,
                List.copyOf(keys.find(Model.NOISE).orElse(Map.of()).keySet()));
        keys.useConstants(start);
        Optional<CheckedGroups> groups =
                keys.isSet(Groups.KEY) ? Optional.of(groups(keys, start, cache)) : Optional.empty();
        if (groups.isPresent()) {
            warnings.addAll(groups.get().warnings());
        }
        List<Noise> noises = NoiseType.noisesOf(keys, start);
        if (!noises.isEmpty()) {
            useSeed();
        }
        values = new NamedValues(keys.entries(Model.DERIVED, "column"), start, groups, noises);
    }

    /** Reads the groups, unless a variant of the scenario has read them with the same numbers and files. */
    public static CheckedGroups groups(KeyReader keys, Constants constants, Cache cache) {
        Setting<?> stated = keys.setting(Groups.KEY).orElseThrow();
        Map<?, ?> table = GroupNumbers.workOut(stated, constants);
        return cache.get(
                "groups",
                List.of(table, Plain.pathsIn(table).stream().map(Cache::stamp).toList()),
                CheckedGroups.class,
                () -> new GroupsReader(table, stated.origin(), cache).read());
    }

    public KeyReader keys() {
        return keys;
    }

    public Cache cache() {
        return cache;
    }

    public NamedValues values() {
        return values;
    }

    /** Returns the key population. {@code whole} rounds what a formula comes to. */
    public double population(boolean whole) {
        Stated stated = keys.formula(Disease.POPULATION);
        double people = values.atStart(stated, Disease.POPULATION, Map.of());
        return whole && !stated.formula().isNumber() ? Math.floor(people + 0.5) : people;
    }

    /** Says that the plan makes random draws, and so has a seed. */
    public void useSeed() {
        keys.get(Model.SEED, spareSeed);
    }

    public boolean hasInterventions() {
        return !interventions.isEmpty();
    }

    public boolean hasLockdown() {
        return first(Intervention.Type.LOCKDOWN) != null;
    }

    public void warn(String warning) {
        warnings.add(warning);
    }

    /** Reads the disease, with the compartments that the interventions and the starting state add. */
    public CheckedDisease disease(Space where, boolean startsVaccinated) {
        return keep(new DiseaseInput(this, where, startsVaccinated).read(), where);
    }

    /** Reads the built-in disease with a β that the model has worked out. */
    public CheckedDisease withBeta(Stated beta, Space where, boolean startsVaccinated) {
        return keep(new DiseaseInput(this, where, startsVaccinated).withBeta(beta), where);
    }

    private CheckedDisease keep(CheckedDisease disease, Space where) {
        checkedDisease = disease;
        space = where;
        return disease;
    }

    /** Reads a data file once for a scenario and all its variants. {@code options} is whatever else the result depends on. */
    public <T> T load(Path path, Object options, Class<T> kind, Function<InputFile, T> reader) {
        return cache.load(
                kind.getName(), path, options, kind, () -> reader.apply(InputFile.of(path, InputFile.DATA_LIMIT)));
    }

    public Set<String> warnings() {
        return warnings;
    }

    /** Returns the disease that the model read, unless it has rules of its own. */
    public Optional<CheckedDisease> checkedDisease() {
        return Optional.ofNullable(checkedDisease);
    }

    /** Reads what the finished plan's runs are to report. */
    public Outputs outputs(Plan plan) {
        DiseaseFormulas formulas = checkedDisease != null
                ? checkedDisease.formulas()
                : new DiseaseFormulas(
                        values, Map.of(), plan.compartments().names(), 0, plan.population(), Pace.INDIVIDUAL);
        return Outputs.read(this, formulas, plan, startDate);
    }

    /** Checks the interventions against the finished plan. Changes come last, since they can change what the others use. */
    public List<CheckedIntervention> interventions(Model model, Plan plan, int days) {
        if (interventions.isEmpty()) {
            return List.of();
        }
        InterventionReader.Context context = new InterventionReader.Context(
                requireNonNull(checkedDisease), requireNonNull(space), values, startDate, model.mobility());
        CheckedIntervention[] checked = new CheckedIntervention[interventions.size()];
        for (boolean changes : new boolean[] {false, true}) {
            for (int i = 0; i < checked.length; i++) {
                if ((interventions.get(i).type() == Intervention.Type.CHANGE) == changes) {
                    checked[i] = new InterventionReader(interventions.get(i), context).read(i);
                }
            }
        }
        for (int i = 0; i < checked.length; i++) {
            new InterventionChecks(checked[i], interventions.get(i).origin(), context.disease())
                    .against(List.of(checked), plan, days, warnings);
        }
        return List.of(checked);
    }

    /** Warns of each table that gives people a day, if it may hold counts. */
    public void checkTables(List<CheckedIntervention> checked, int days) {
        for (TableUse use : tableUses) {
            checkedDisease().ifPresent(disease -> use.check(disease, checked, values, days, warnings));
        }
    }

    /** Refuses a name that no formula uses, once they have all been read. */
    public void refuseUnusedNames() {
        refuseUnused(Disease.PARAMETERS, "parameter", values.parameters().keySet());
        refuseUnused(
                Model.TABLES, "table", keys.find(Model.TABLES).orElse(Map.of()).keySet());
        refuseUnused(
                Model.NOISE, "noise", keys.find(Model.NOISE).orElse(Map.of()).keySet());
    }

    private void refuseUnused(Parameter<?> key, String noun, Set<String> names) {
        int index = 0;
        for (String name : names) {
            if (!values.isUsed(name)) {
                throw keys.refuse(
                        key,
                        new InvalidValue(
                                noun + " " + Words.quote(name) + " would have no effect: no formula uses it.", index));
            }
            index++;
        }
    }

    List<InterventionBuilder> statedInterventions() {
        return interventions;
    }

    @Nullable
    InterventionBuilder first(Intervention.Type type) {
        for (InterventionBuilder intervention : interventions) {
            if (intervention.type() == type) {
                return intervention;
            }
        }
        return null;
    }
}
