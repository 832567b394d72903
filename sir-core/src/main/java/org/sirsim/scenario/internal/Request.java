package org.sirsim.scenario.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sirsim.InputException;
import org.sirsim.disease.internal.DiseaseReader;
import org.sirsim.disease.internal.FlowChart;
import org.sirsim.disease.internal.Pace;
import org.sirsim.disease.internal.Sketch;
import org.sirsim.intervention.Intervention;
import org.sirsim.intervention.internal.Action;
import org.sirsim.intervention.internal.Condition;
import org.sirsim.intervention.internal.Measure;
import org.sirsim.intervention.internal.MeasureDraft;
import org.sirsim.parameter.internal.Reading;
import org.sirsim.text.internal.Numbers;
import org.sirsim.text.internal.TextFile;
import org.sirsim.text.internal.Words;

/** What a model is given to make its plan from. */
public final class Request {
    private final Reading keys;
    private final List<MeasureDraft> measures;
    private final long spareSeed;
    private final FileCache files;
    private final Set<String> warnings = new LinkedHashSet<>();
    private @Nullable FlowChart dailyChart;

    Request(Reading keys, List<MeasureDraft> measures, long spareSeed, FileCache files) {
        this.keys = keys;
        this.measures = measures;
        this.spareSeed = spareSeed;
        this.files = files;
    }

    public Reading keys() {
        return keys;
    }

    /** Says that the plan makes random draws, and so has a seed. */
    public void useSeed() {
        keys.get(Model.SEED, spareSeed);
    }

    public boolean hasInterventions() {
        return !measures.isEmpty();
    }

    public void warn(String warning) {
        warnings.add(warning);
    }

    /** Reads the disease, with the compartments that the interventions and the starting state add. */
    public FlowChart disease(Pace pace, boolean startsVaccinated) {
        return complete(new DiseaseReader(keys, pace).read(), pace, startsVaccinated);
    }

    /** Adds those compartments to a disease that the model read itself. */
    public FlowChart complete(Sketch sketch, Pace pace, boolean startsVaccinated) {
        MeasureDraft quarantine = first(Intervention.Type.QUARANTINE);
        if (quarantine != null) {
            sketch.addQuarantine(quarantine.origin());
        }
        MeasureDraft vaccination = first(Intervention.Type.VACCINATION);
        if (startsVaccinated || vaccination != null) {
            sketch.add("V");
        }
        FlowChart chart = sketch.finish();
        if (vaccination != null
                && chart.compartments().unvaccinated() == chart.compartments().indexOf("V")) {
            throw new InputException(vaccination
                    .origin()
                    .say("vaccination takes people from S, or else from the first compartment, which cannot be V."));
        }
        dailyChart = pace == Pace.RATES ? null : chart;
        return chart;
    }

    /** Reads a data file once for a scenario and all its variants. {@code options} is whatever else the result depends on. */
    public <T> T load(Path path, Object options, Class<T> kind, Function<TextFile, T> reader) {
        return files.load(path, options, kind, reader);
    }

    Set<String> warnings() {
        return warnings;
    }

    /** Checks the interventions against the finished plan. */
    List<Measure> measures(Plan plan, int days) {
        List<Measure> checked = new ArrayList<>();
        for (MeasureDraft draft : measures) {
            Measure measure = Measure.read(draft, plan.compartments(), plan.population());
            String subject = draft.origin().say("the " + Words.of(measure.type()));
            if (measure.from() > days) {
                warn(subject + " never acts: it starts on day " + measure.from() + ", and the run ends on day " + days
                        + ".");
            }
            if (measure.when().isPresent()
                    && measure.when().get().above()
                    && measure.when().get().threshold() > plan.population()) {
                warn(subject + " never acts: its threshold is above the population, " + Numbers.full(plan.population())
                        + ". For a share, add %.");
            }
            if (plan.population() > 1 && (isUnderOnePerson(measure.when()) || isUnderOnePerson(measure.until()))) {
                warn(
                        subject
                                + " has a threshold of less than one person. For a share, write a percentage, as in \"I > 5%\".");
            }
            checked.add(measure);
        }
        if (dailyChart != null) {
            checkQuarantineFits(dailyChart, checked);
        }
        return List.copyOf(checked);
    }

    private static boolean isUnderOnePerson(Optional<Condition> condition) {
        return condition.isPresent()
                && condition.get().threshold() > 0
                && condition.get().threshold() < 1;
    }

    /** The ways out of I exclude one another, so their daily probabilities cannot add up to more than 1. */
    private void checkQuarantineFits(FlowChart chart, List<Measure> checked) {
        for (int i = 0; i < checked.size(); i++) {
            if (checked.get(i).type() != Intervention.Type.QUARANTINE) {
                continue;
            }
            double exit = chart.clock().isPresent()
                    ? 0
                    : chart.exitRate(
                            Long.numberOfTrailingZeros(chart.compartments().cases()));
            for (Measure other : checked) {
                if (other.action() instanceof Action.Quarantine quarantine
                        && other.covers(checked.get(i).from())) {
                    exit += quarantine.rate();
                }
            }
            if (exit > 1 + DiseaseReader.ROUNDING) {
                throw new InputException(
                        measures.get(i)
                                .origin()
                                .say("the quarantine's rate brings the daily probability of leaving I to "
                                        + Numbers.brief(exit) + ", but it must be at most 1."),
                        Intervention.RATE.name());
            }
        }
    }

    private @Nullable MeasureDraft first(Intervention.Type type) {
        for (MeasureDraft measure : measures) {
            if (measure.type() == type) {
                return measure;
            }
        }
        return null;
    }
}
