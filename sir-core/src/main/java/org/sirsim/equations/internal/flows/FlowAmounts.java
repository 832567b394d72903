package org.sirsim.equations.internal.flows;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sirsim.InputException;
import org.sirsim.disease.internal.CheckedDisease;
import org.sirsim.disease.internal.Counts;
import org.sirsim.disease.internal.Pace;
import org.sirsim.formula.internal.Evaluator;
import org.sirsim.formula.internal.Expression;
import org.sirsim.formula.internal.Program;
import org.sirsim.groups.internal.CheckedGroups;
import org.sirsim.internal.model.Engine;
import org.sirsim.internal.model.Rates;
import org.sirsim.intervention.internal.Effect;

/** The people a day along each flow in one run: the {@link FlowLaws laws}, worked out under the day's interventions. */
public final class FlowAmounts {
    @SuppressWarnings("ArrayRecordComponent")
    private record State(StateLayout layout, double[] people) implements Counts {
        @Override
        public double[] counts() {
            return layout.totals(people, new double[layout.compartments().size()]);
        }

        @Override
        public double[] counts(int group) {
            return layout.countsOf(group, people);
        }
    }

    private final CheckedDisease disease;
    private final FlowLaws laws;
    private final StateLayout layout;
    private final Evaluator evaluator;
    private final Rates rates;
    private final Campaigns campaigns;

    private @Nullable Effect effect;

    public FlowAmounts(Problem problem) {
        disease = problem.disease();
        laws = problem.laws();
        layout = laws.layout();
        evaluator = new Evaluator(laws.symbols().program, laws.cells());
        rates = new Rates(disease);
        campaigns = new Campaigns(layout);
    }

    public CheckedDisease disease() {
        return disease;
    }

    public FlowLaws laws() {
        return laws;
    }

    public StateLayout layout() {
        return layout;
    }

    /** Returns the evaluator, which holds every cell's value as it was last worked out. */
    public Evaluator evaluator() {
        return evaluator;
    }

    public Campaigns campaigns() {
        return campaigns;
    }

    /** Starts a span. Daily probabilities that follow the time or the people are checked again each day. */
    @SuppressWarnings("ReferenceEquality") // The schedule hands out one object for as long as an effect holds.
    public void use(Engine.Span span, double[] people) {
        if (span.effect() == effect
                && (disease.formulas().pace() == Pace.RATES
                        || laws.movingRates().isEmpty())) {
            return;
        }
        effect = span.effect();
        campaigns.use(span.effect());
        for (int group = 0; group < layout.groups(); group++) {
            rates.atStartOf(span, group, new State(layout, people));
            for (Symbols.DailyInput input : laws.symbols().dailyInputs) {
                evaluator.set(input.cells().cell(group), input.value().of(rates, span.effect(), group));
            }
        }
        Optional<CheckedGroups> groups = disease.formulas().groups();
        evaluator.startDay(groups.isEmpty() ? List.of() : ForceOfInfection.matrices(groups.get(), span.effect()));
    }

    /** Works out each flow in people a day, such as βSI/N or γI. It stops the run if a rate is negative or no number. */
    public void evaluate(double time, double[] people, double[] amounts) {
        InputException fault = tryToEvaluate(time, people, amounts);
        if (fault != null) {
            throw fault;
        }
    }

    /** Does the same, but returns the fault, if there is one. */
    public @Nullable InputException tryToEvaluate(double time, double[] people, double[] amounts) {

        int[] cells = laws.cells();
        evaluator.set(Program.NOW, time);
        for (int place = 0; place < layout.size(); place++) {
            evaluator.set(FlowLaws.FIRST_PLACE + place, people[place]);
        }
        evaluator.run();
        for (int j = 0; j < cells.length; j++) {
            amounts[j] = evaluator.get(cells[j]);
        }
        campaigns.add(people, amounts);
        return laws.movingRates().isEmpty() ? null : faultAt(time, people);
    }

    private @Nullable InputException faultAt(double time, double[] people) {
        for (int group = layout.groups() - 1; group >= 0; group--) {
            boolean sound = true;
            for (Expression rate : laws.movingRates()) {
                sound &= Rates.isSound(evaluator.get(rate.cell(group)));
            }
            Optional<InputException> fault = sound
                    ? Optional.empty()
                    : rates.at(time, (int) time + 1, requireNonNull(effect), group, new State(layout, people));
            if (fault.isPresent()) {
                return fault.get();
            }
        }
        return null;
    }
}
