package org.sirsim.equations.internal.methods;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.sirsim.equations.internal.flows.FlowAmounts;
import org.sirsim.equations.internal.flows.FlowLaws;
import org.sirsim.equations.internal.flows.StateLayout;
import org.sirsim.formula.internal.PowerSeries;
import org.sirsim.formula.internal.TaylorSeries;
import org.sirsim.internal.math.ode.Expansion;

/** The Taylor series of the people. Term k of each flow follows from its law, and gives term k + 1 of its two ends. */
final class FlowSeries implements Expansion {
    /** A flow's series, and where the series of its two ends and of its tally start. */
    private record Term(PowerSeries amount, int from, int to, int tally) {}

    private final TaylorSeries series;
    private final Term[] flows;

    /** After the people and the tallies, a series that takes whoever comes from outside or goes there. */
    private final int outside;

    private FlowSeries(FlowAmounts amounts, int tallies) {
        StateLayout layout = amounts.layout();
        outside = layout.size() + tallies;
        series = new TaylorSeries(amounts.evaluator(), FlowLaws.FIRST_PLACE, layout.size(), outside + 1);
        List<Term> moving = new ArrayList<>();
        for (int j = 0; j < layout.flows(); j++) {
            PowerSeries amount = series.of(amounts.laws().cells()[j]);
            int tally = j < layout.flowsWithinGroups() ? layout.size() + j % tallies : outside;
            if (amount.scale() != 0) {
                moving.add(new Term(amount, startOf(layout.from(j)), startOf(layout.to(j)), startOf(tally)));
            }
        }
        flows = moving.toArray(new Term[0]);
    }

    /** Returns the series under today's interventions, if every flow is smooth. */
    static Optional<Expansion> of(FlowAmounts amounts, int tallies) {
        FlowSeries flows = amounts.campaigns().areActive() ? null : new FlowSeries(amounts, tallies);
        return flows != null && flows.series.exist() ? Optional.of(flows) : Optional.empty();
    }

    private int startOf(int place) {
        return (place < 0 ? outside : place) * TERMS;
    }

    @Override
    public double[] expand(double time, double[] people, double unit) {
        double[] terms = series.startAt(time, unit);
        Arrays.fill(terms, 0, (outside + 1) * TERMS, 0);
        for (int place = 0; place < people.length; place++) {
            terms[place * TERMS] = people[place];
        }
        for (int k = 0; k < ORDER; k++) {
            series.fillTerm(k);
            // If term k of y′ is f, then term k + 1 of y is f / (k + 1).
            double integral = unit / (k + 1);
            for (Term flow : flows) {
                double amount = integral * flow.amount().term(terms, k);
                terms[flow.from() + k + 1] -= amount;
                terms[flow.to() + k + 1] += amount;
                terms[flow.tally() + k + 1] += amount;
            }
        }
        return terms;
    }

    @Override
    public double overreach(double x) {
        return series.overreach(x);
    }

    @Override
    public boolean isSmoothUntil(double x) {
        return series.staySmoothUntil(x);
    }
}
