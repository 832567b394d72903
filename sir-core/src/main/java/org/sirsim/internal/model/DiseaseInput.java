package org.sirsim.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.sirsim.InputException;
import org.sirsim.disease.Disease;
import org.sirsim.disease.internal.CheckedDisease;
import org.sirsim.disease.internal.DiseaseBuilder;
import org.sirsim.disease.internal.DiseaseChecks;
import org.sirsim.disease.internal.DiseaseReader;
import org.sirsim.disease.internal.NamedValues;
import org.sirsim.disease.internal.Role;
import org.sirsim.disease.internal.Space;
import org.sirsim.formula.internal.Formula;
import org.sirsim.formula.internal.Op;
import org.sirsim.formula.internal.Stated;
import org.sirsim.internal.text.InvalidValue;
import org.sirsim.internal.text.Words;
import org.sirsim.intervention.Intervention;
import org.sirsim.intervention.internal.InterventionBuilder;
import org.sirsim.parameter.internal.KeyReader;
import org.sirsim.parameter.internal.ParameterKey;
import org.sirsim.parameter.internal.Plain;
import org.sirsim.parameter.internal.Setting;

/** Reads a scenario's disease for one space. It finds the β that gives a stated R₀, and adds Q and V where they are needed. */
final class DiseaseInput {
    private final PlanInput input;
    private final KeyReader keys;
    private final NamedValues values;
    private final Cache cache;
    private final Space where;
    private final boolean startsVaccinated;

    DiseaseInput(PlanInput input, Space where, boolean startsVaccinated) {
        this.input = input;
        this.where = where;
        this.startsVaccinated = startsVaccinated;
        keys = input.keys();
        values = input.values();
        cache = input.cache();
    }

    CheckedDisease read() {
        if (DiseaseReader.isCustom(keys)) {
            return custom();
        }
        keys.refuseBoth(Disease.BETA, Disease.R0);
        return withBeta(keys.isSet(Disease.R0) ? betaForR0() : keys.formula(Disease.BETA));
    }

    private CheckedDisease custom() {
        if (keys.has(Disease.R0) && !where.isWellMixed()) {
            throw keys.refuse(
                    Disease.R0,
                    "here R0 is only worked out for the built-in disease. Give the flows their rates, or use model = \"equations\"");
        }
        Optional<Stated> scale = Optional.empty();
        if (keys.isSet(Disease.R0)) {
            scale = Optional.of(betaForR0());
        } else if (where.isWellMixed() && changesR0()) {
            scale = Optional.of(new Stated(Formula.of(1), CheckedDisease.SCALE + " is", Disease.FLOWS.name()));
        }
        return bind(new DiseaseReader(keys, where, values, scale));
    }

    private boolean changesR0() {
        List<String> r0 = List.of(Disease.R0.name());
        return values.parameters().keySet().stream().noneMatch(name -> Words.indexOf(name, r0) == 0)
                && input.statedInterventions().stream()
                        .anyMatch(each -> Words.indexOf(
                                        each.settings().find(Intervention.KEY).orElse(""), r0)
                                == 0);
    }

    /** Reads the disease with a β that has been worked out, or for a custom disease with a factor on its infections. */
    CheckedDisease withBeta(Stated beta) {
        return bind(new DiseaseReader(keys, where, values, Optional.of(beta)));
    }

    /** Tries the rest of the disease out with no infection, to see which β gives the R₀. */
    private Stated betaForR0() {
        Stated r0 = keys.formula(Disease.R0);
        String subject = r0.subject() + " a value that needs a beta of";
        if (r0.formula().isList()) {
            throw r0.refuse("R0 is one number for all the groups together. Give beta by group");
        }
        // Of the same shape as the β that it stands in for, so that the disease is compiled only once.
        Formula none = where.isLinear() ? Formula.of(0).then(Op.TIMES, Formula.named(r0.key())) : Formula.of(0);
        Supplier<CheckedDisease> trial = () -> withBeta(new Stated(none, subject, r0.key()));
        try {
            if (where.isLinear()) {
                double factor =
                        cache.get("beta for R0 1", whatR0RestsOn(), Double.class, () -> where.betaFor(trial.get(), 1));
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
    private List<Object> whatR0RestsOn() {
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
    private CheckedDisease bind(DiseaseReader reader) {
        InterventionBuilder quarantine = input.first(Intervention.Type.QUARANTINE);
        InterventionBuilder vaccination = input.first(Intervention.Type.VACCINATION);
        boolean hasVaccinated = startsVaccinated || vaccination != null || (input.hasInterventions() && transfersToV());
        boolean hasLockdown = input.hasLockdown();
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
        return disease;
    }

    private boolean transfersToV() {
        return input.statedInterventions().stream()
                .anyMatch(each -> each.settings()
                        .find(Intervention.TARGET)
                        .filter(target -> target.split("\\.", -1)[0].equalsIgnoreCase(Role.VACCINATED.letter()))
                        .isPresent());
    }
}
