package org.sirsim.model.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sirsim.InputException;
import org.sirsim.disease.internal.CheckedDisease;
import org.sirsim.disease.internal.DiseaseBuilder;
import org.sirsim.disease.internal.DiseaseReader;
import org.sirsim.disease.internal.Pace;
import org.sirsim.disease.internal.Role;
import org.sirsim.intervention.Intervention;
import org.sirsim.intervention.internal.Action;
import org.sirsim.intervention.internal.CheckedIntervention;
import org.sirsim.intervention.internal.Condition;
import org.sirsim.intervention.internal.InterventionBuilder;
import org.sirsim.parameter.internal.KeyReader;
import org.sirsim.text.internal.InputFile;
import org.sirsim.text.internal.Numbers;
import org.sirsim.text.internal.Words;

/** What a model is given to make its plan from. */
public final class PlanInput {
    private final KeyReader keys;
    private final List<InterventionBuilder> interventions;
    private final long spareSeed;
    private final FileCache files;
    private final Set<String> warnings = new LinkedHashSet<>();
    private @Nullable CheckedDisease checkedDisease;
    private boolean daily;

    public PlanInput(KeyReader keys, List<InterventionBuilder> interventions, long spareSeed, FileCache files) {
        this.keys = keys;
        this.interventions = interventions;
        this.spareSeed = spareSeed;
        this.files = files;
    }

    public KeyReader keys() {
        return keys;
    }

    /** Says that the plan makes random draws, and so has a seed. */
    public void useSeed() {
        keys.get(Model.SEED, spareSeed);
    }

    public boolean hasInterventions() {
        return !interventions.isEmpty();
    }

    public void warn(String warning) {
        warnings.add(warning);
    }

    /** Reads the disease, with the compartments that the interventions and the starting state add. */
    public CheckedDisease disease(Pace pace, boolean startsVaccinated) {
        return complete(new DiseaseReader(keys, pace).read(), pace, startsVaccinated);
    }

    /** Adds those compartments to a disease that the model read itself. */
    public CheckedDisease complete(DiseaseBuilder builder, Pace pace, boolean startsVaccinated) {
        InterventionBuilder quarantine = first(Intervention.Type.QUARANTINE);
        if (quarantine != null) {
            builder.addQuarantine(quarantine.origin());
        }
        InterventionBuilder vaccination = first(Intervention.Type.VACCINATION);
        if (startsVaccinated || vaccination != null) {
            builder.add(Role.VACCINATED.letter());
        }
        CheckedDisease disease = builder.finish();
        if (vaccination != null
                && disease.compartments().unvaccinated()
                        == disease.compartments().indexOf(Role.VACCINATED)) {
            throw new InputException(vaccination
                    .origin()
                    .say("vaccination takes people from S, or else from the first compartment, which cannot be V."));
        }
        checkedDisease = disease;
        daily = pace != Pace.RATES;
        return disease;
    }

    /** Reads a data file once for a scenario and all its variants. {@code options} is whatever else the result depends on. */
    public <T> T load(Path path, Object options, Class<T> kind, Function<InputFile, T> reader) {
        return files.load(path, options, kind, reader);
    }

    public Set<String> warnings() {
        return warnings;
    }

    /** Returns the disease that the model read, unless it has rules of its own. */
    public Optional<CheckedDisease> checkedDisease() {
        return Optional.ofNullable(checkedDisease);
    }

    /** Checks the interventions against the finished plan. */
    public List<CheckedIntervention> interventions(Plan plan, int days) {
        List<CheckedIntervention> checked = new ArrayList<>();
        for (InterventionBuilder builder : interventions) {
            CheckedIntervention intervention =
                    CheckedIntervention.read(builder, plan.compartments(), plan.population());
            String subject = builder.origin().say("the " + Words.of(intervention.type()));
            if (intervention.from() > days) {
                warn(subject + " never acts: it starts on day " + intervention.from() + ", and the run ends on day "
                        + days + ".");
            }
            if (intervention.when().isPresent()
                    && intervention.when().get().above()
                    && intervention.when().get().threshold() > plan.population()) {
                warn(subject + " never acts: its threshold is above the population, " + Numbers.full(plan.population())
                        + ". For a share, add %.");
            }
            if (!plan.countsShares()
                    && (isUnderOnePerson(intervention.when()) || isUnderOnePerson(intervention.until()))) {
                warn(
                        subject
                                + " has a threshold of less than one person. For a share, write a percentage, as in \"I > 5%\".");
            }
            checked.add(intervention);
        }
        if (checkedDisease != null && daily) {
            checkQuarantineFits(checkedDisease, checked);
        }
        return List.copyOf(checked);
    }

    private static boolean isUnderOnePerson(Optional<Condition> condition) {
        return condition.isPresent()
                && condition.get().threshold() > 0
                && condition.get().threshold() < 1;
    }

    /** The ways out of I exclude one another, so their daily probabilities cannot add up to more than 1. */
    private void checkQuarantineFits(CheckedDisease disease, List<CheckedIntervention> checked) {
        for (int i = 0; i < checked.size(); i++) {
            if (checked.get(i).type() != Intervention.Type.QUARANTINE) {
                continue;
            }
            double exit = disease.clock().isPresent()
                    ? 0
                    : disease.exitRate(
                            Long.numberOfTrailingZeros(disease.compartments().cases()));
            for (CheckedIntervention other : checked) {
                if (other.action() instanceof Action.Quarantine quarantine
                        && other.covers(checked.get(i).from())) {
                    exit += quarantine.rate();
                }
            }
            if (exit > 1 + DiseaseReader.ROUNDING) {
                throw new InputException(
                        interventions
                                .get(i)
                                .origin()
                                .say("the quarantine's rate brings the daily probability of leaving I to "
                                        + Numbers.brief(exit) + ", but it must be at most 1."),
                        Intervention.RATE.name());
            }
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
