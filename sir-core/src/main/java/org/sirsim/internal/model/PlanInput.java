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
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sirsim.InputException;
import org.sirsim.disease.Disease;
import org.sirsim.disease.internal.CheckedDisease;
import org.sirsim.disease.internal.DiseaseBuilder;
import org.sirsim.disease.internal.DiseaseChecks;
import org.sirsim.disease.internal.DiseaseFormulas;
import org.sirsim.disease.internal.DiseaseReader;
import org.sirsim.disease.internal.NamedValues;
import org.sirsim.disease.internal.Noise;
import org.sirsim.disease.internal.Pace;
import org.sirsim.disease.internal.Role;
import org.sirsim.disease.internal.Space;
import org.sirsim.disease.internal.StartingScope;
import org.sirsim.disease.internal.ValueTable;
import org.sirsim.formula.internal.Formula;
import org.sirsim.formula.internal.Op;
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
import org.sirsim.parameter.internal.Constants;
import org.sirsim.parameter.internal.KeyReader;
import org.sirsim.parameter.internal.ParameterKey;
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
        values = new NamedValues(keys, keys.entries(Model.DERIVED, "column"), start, groups, noises);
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
        if (DiseaseReader.isCustom(keys)) {
            return custom(where, startsVaccinated);
        }
        keys.refuseBoth(Disease.BETA, Disease.R0);
        return withBeta(
                keys.isSet(Disease.R0) ? betaForR0(where, startsVaccinated) : keys.formula(Disease.BETA),
                where,
                startsVaccinated);
    }

    private CheckedDisease custom(Space where, boolean startsVaccinated) {
        if (keys.has(Disease.R0) && !where.isWellMixed()) {
            throw keys.refuse(
                    Disease.R0,
                    "here R0 is only worked out for the built-in disease. Give the flows their rates, or use model = \"equations\"");
        }
        Optional<Stated> scale = Optional.empty();
        if (keys.isSet(Disease.R0)) {
            scale = Optional.of(betaForR0(where, startsVaccinated));
        } else if (where.isWellMixed() && changesR0()) {
            scale = Optional.of(new Stated(Formula.of(1), CheckedDisease.SCALE + " is", Disease.FLOWS.name()));
        }
        return bind(new DiseaseReader(keys, where, values, scale), where, startsVaccinated);
    }

    private boolean changesR0() {
        List<String> r0 = List.of(Disease.R0.name());
        return values.parameters().keySet().stream().noneMatch(name -> Words.indexOf(name, r0) == 0)
                && interventions.stream()
                        .anyMatch(each -> Words.indexOf(
                                        each.settings().find(Intervention.KEY).orElse(""), r0)
                                == 0);
    }

    /** Reads the disease with a β that has been worked out, or for a custom disease with a factor on its infections. */
    public CheckedDisease withBeta(Stated beta, Space where, boolean startsVaccinated) {
        return bind(new DiseaseReader(keys, where, values, Optional.of(beta)), where, startsVaccinated);
    }

    /** Tries the rest of the disease out with no infection, to see which β gives the R₀. */
    private Stated betaForR0(Space where, boolean startsVaccinated) {
        Stated r0 = keys.formula(Disease.R0);
        String subject = r0.subject() + " a value that needs a beta of";
        if (r0.formula().isList()) {
            throw r0.refuse("R0 is one number for all the groups together. Give beta by group");
        }
        // Of the same shape as the β that it stands in for, so that the disease is compiled only once.
        Formula none = where.isLinear() ? Formula.of(0).then(Op.TIMES, Formula.named(r0.key())) : Formula.of(0);
        Supplier<CheckedDisease> trial = () -> withBeta(new Stated(none, subject, r0.key()), where, startsVaccinated);
        try {
            if (where.isLinear()) {
                double factor = cache.get(
                        "beta for R0 1", whatR0RestsOn(where), Double.class, () -> where.betaFor(trial.get(), 1));
                return new Stated(Formula.of(factor).then(Op.TIMES, Formula.named(r0.key())), subject, r0.key());
            }
            CheckedDisease disease = trial.get();
            double wanted = values.constant(
                    r0, Disease.R0, "on a grid or a network it cannot vary with time. Use a change of r0");
            return new Stated(Formula.of(where.betaFor(disease, wanted)), subject, r0.key());
        } catch (InvalidValue invalid) {
            throw keys.refuse(Disease.R0, invalid);
        }
    }

    /** Returns all that could change the R₀ of a given β: not the first cases or the days, and r0 only through a formula. */
    private List<Object> whatR0RestsOn(Space where) {
        List<Object> all = new ArrayList<>(List.of(where.population(), values.groups(), values.tables()));
        boolean hasFormulas = keys.stated().stream()
                .anyMatch(setting -> Plain.hasFormula(setting.plain())
                        || (setting.known().isEmpty() && !(setting.plain() instanceof List)));
        for (Setting<?> setting : keys.stated()) {
            ParameterKey<?> key = setting.key();
            if (key.subject() != ParameterKey.Subject.START
                    && !key.equals(Model.DAYS)
                    && (hasFormulas || !key.equals(Disease.R0))) {
                all.add(setting);
            }
        }
        return all;
    }

    /** Compiles the disease, unless a variant of the scenario has, and binds this scenario's numbers to it. */
    private CheckedDisease bind(DiseaseReader reader, Space where, boolean startsVaccinated) {
        InterventionBuilder quarantine = first(Intervention.Type.QUARANTINE);
        InterventionBuilder vaccination = first(Intervention.Type.VACCINATION);
        boolean hasVaccinated = startsVaccinated || vaccination != null || (hasInterventions() && transfersToV());
        boolean hasLockdown = hasLockdown();
        Supplier<CheckedDisease> compiler = () -> {
            DiseaseBuilder builder = reader.flows();
            if (quarantine != null) {
                builder.addQuarantine(quarantine.origin());
            }
            if (hasVaccinated) {
                builder.addVaccinated();
            }
            builder.addBirthsAndDeaths();
            return builder.compile(hasLockdown);
        };
        List<Object> shape = List.of(reader.shape(), quarantine != null, hasVaccinated, hasLockdown);
        CheckedDisease compiled = cache.get("disease", shape, CheckedDisease.class, compiler);
        CheckedDisease disease = reader.bind(compiled);
        if (!disease.formulas().program().hasSignsOf(compiled.formulas().program())) {
            disease = reader.bind(compiler.get());
        }
        DiseaseChecks.numbers(disease);
        if (vaccination != null
                && disease.compartments().unvaccinated()
                        == disease.compartments().indexOf(Role.VACCINATED)) {
            throw new InputException(vaccination
                    .origin()
                    .say("vaccination takes people from S, or else from the first compartment, which cannot be V."));
        }
        checkedDisease = disease;
        space = where;
        return disease;
    }

    private boolean transfersToV() {
        return interventions.stream()
                .anyMatch(each -> each.settings()
                        .find(Intervention.TARGET)
                        .filter(target -> target.split("\\.", -1)[0].equalsIgnoreCase(Role.VACCINATED.letter()))
                        .isPresent());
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
        values.refuseUnused();
        refuseUnused(Model.TABLES, "table");
        refuseUnused(Model.NOISE, "noise");
    }

    private void refuseUnused(ParameterKey<Map<String, Map<String, Object>>> key, String noun) {
        int index = 0;
        for (String name : keys.find(key).orElse(Map.of()).keySet()) {
            if (!values.isUsed(name)) {
                throw keys.refuse(
                        key,
                        new InvalidValue(
                                noun + " " + Words.quote(name) + " would have no effect: no formula uses it.", index));
            }
            index++;
        }
    }

    private @Nullable InterventionBuilder first(Intervention.Type type) {
        for (InterventionBuilder intervention : interventions) {
            if (intervention.type() == type) {
                return intervention;
            }
        }
        return null;
    }
}
