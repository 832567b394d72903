package org.sirsim.internal.model;

import java.util.Optional;
import org.sirsim.InputException;
import org.sirsim.disease.Disease;
import org.sirsim.disease.internal.CheckedDisease;
import org.sirsim.disease.internal.CheckedFlow;
import org.sirsim.disease.internal.Counts;
import org.sirsim.disease.internal.DiseaseChecks;
import org.sirsim.disease.internal.DiseaseFormulas;
import org.sirsim.disease.internal.Pace;
import org.sirsim.groups.Groups;
import org.sirsim.groups.internal.CheckedGroups;
import org.sirsim.internal.text.Numbers;
import org.sirsim.intervention.internal.Effect;
import org.sirsim.intervention.internal.FormulaValues;

/** Each flow's rate at a moment of one run, under the season and the interventions. It refuses those that are out of bounds. */
public final class Rates {
    /** A value this little below 0 is rounding, and counts as 0. */
    private static final double NOISE = 1e-9;

    private final CheckedDisease disease;
    private final DiseaseFormulas formulas;
    private final FormulaValues values;
    private final int[] cells;

    public Rates(CheckedDisease disease) {
        this.disease = disease;
        formulas = disease.formulas();
        cells = disease.rateCells();
        values = new FormulaValues(formulas, cells);
    }

    public CheckedDisease disease() {
        return disease;
    }

    /** Returns a flow's rate, daily probability or amount. */
    public double of(CheckedFlow flow) {
        double value = valueOf(cells[flow.index()]);
        return isSound(value) ? value : 0;
    }

    /** Returns the value of any cell that a rate is worked out from. */
    public double valueOf(int cell) {
        return values.get(cell);
    }

    public static boolean isSound(double rate) {
        return rate >= 0 && rate < Double.POSITIVE_INFINITY;
    }

    /** Works out one group's rates at a time on a day, and returns the fault if one is negative or no number. */
    public Optional<InputException> at(double time, int day, Effect effect, int group, Counts people) {
        values.at(time, effect, people, group);
        for (int j = cells.length - 1; j >= 0; j--) {
            CheckedFlow flow = disease.flows().get(j);
            double value = valueOf(cells[j]);
            if (!isSound(value) && !isHarmless(flow, value, people.counts(group), valueOf(formulas.everybody()))) {
                double stated = valueOf(flow.rate().cell());
                return Optional.of(
                        flow.rate().stated().stop(day, stated >= 0 ? value : stated, "it must be a number, 0 or more"));
            }
        }
        return Optional.empty();
    }

    /** Where nobody is left to take a flow, as in 0/0 for I/N, its value does not matter. */
    private static boolean isHarmless(CheckedFlow flow, double value, double[] counts, double population) {
        return value < 0
                ? value > -NOISE * (flow.rate().isAmount() ? Math.max(1, population) : 1)
                : flow.from() != CheckedFlow.OUTSIDE && !(counts[flow.from()] > 0);
    }

    /** Works out the rates for a span that starts with these counts, in a model with no groups. */
    public Rates atStartOf(Engine.Span span, double[] counts) {
        return atStartOf(span, 0, () -> counts);
    }

    /** Does the same for one group. It stops the run at a fault. */
    public Rates atStartOf(Engine.Span span, int group, Counts people) {
        Optional<InputException> fault = at(span.from(), span.day(), span.effect(), group, people);
        if (fault.isPresent()) {
            throw fault.get();
        }
        if (formulas.pace() != Pace.RATES) {
            checkProbabilities(span.day(), group);
        }
        return this;
    }

    private void checkProbabilities(int day, int group) {
        double[] exits = new double[disease.size()];
        for (CheckedFlow flow : disease.flows()) {
            if (flow.rate().isAmount() || disease.isByClock(flow)) {
                continue;
            }
            if (formulas.pace().refuses(of(flow))) {
                throw flow.rate().stated().stop(day, of(flow), Pace.NO_PROBABILITY);
            }
            exits[flow.from()] += flow.isContact() ? 0 : of(flow);
            if (formulas.pace().refuses(exits[flow.from()])) {
                throw new InputException(
                        "On day " + day + " the flow " + flow.name().replace(">", " -> ") + " has the rate "
                                + Numbers.brief(of(flow)) + ", but "
                                + DiseaseChecks.tooManyExits(disease, flow.from(), exits[flow.from()]) + ".",
                        Disease.FLOWS.name());
            }
        }
        if (formulas.groups().isPresent()) {
            checkMoves(day, formulas.groups().get(), group, exits);
        }
    }

    /** Nobody takes two flows in a day, so a move excludes the other exits. Ageing by itself is too slow to count. */
    private void checkMoves(int day, CheckedGroups groups, int group, double[] exits) {
        for (int c = 0; c < exits.length && !groups.movement().stated().isEmpty(); c++) {
            double sum = exits[c] + groups.movement().leaving().get(group);
            if (disease.compartments().holdsTheLiving(c) && formulas.pace().refuses(sum)) {
                throw new InputException(
                        "On day " + day + " people move out of the group "
                                + groups.names().get(group) + ", but " + DiseaseChecks.tooManyExits(disease, c, sum)
                                + ". " + Pace.USE_RATES + ".",
                        Groups.KEY.name());
            }
        }
    }
}
