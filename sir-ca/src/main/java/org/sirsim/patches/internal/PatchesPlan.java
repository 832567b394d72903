package org.sirsim.patches.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sirsim.disease.internal.CheckedDisease;
import org.sirsim.disease.internal.CheckedFlow;
import org.sirsim.disease.internal.Compartments;
import org.sirsim.formula.internal.Formula;
import org.sirsim.formula.internal.Op;
import org.sirsim.grid.internal.Geometry;
import org.sirsim.internal.computer.Workers;
import org.sirsim.internal.model.Engine;
import org.sirsim.internal.model.Plan;
import org.sirsim.internal.model.Units;

/**
 * A checked patches scenario.
 *
 * @param ordinary the starting state of every cell but the middle one
 */
record PatchesPlan(CheckedDisease disease, Contacts contacts, Levels levels, List<Double> ordinary, List<Double> middle)
        implements Plan {
    Geometry geometry() {
        return contacts.geometry();
    }

    @Override
    public Compartments compartments() {
        return disease.compartments();
    }

    @Override
    public double population() {
        return 1;
    }

    @Override
    public boolean needsWholePeople() {
        return false;
    }

    @Override
    public boolean hasIndividuals() {
        return false;
    }

    /** Returns the share of one patch that takes a flow in a day. */
    @Override
    public Formula lawOf(CheckedFlow flow) {
        Formula source = Formula.named(compartments().names().get(flow.from()));
        Formula amount = flow.rate().inForce().text().then(Op.TIMES, source);
        return flow.isContact() ? source.then(Op.MIN, amount.then(Op.TIMES, Formula.named(near(flow)))) : amount;
    }

    @Override
    public Map<String, Formula> glossary() {
        Map<String, Formula> meanings = new LinkedHashMap<>();
        for (CheckedFlow flow : disease.flows()) {
            if (flow.isContact()) {
                meanings.put(
                        near(flow),
                        Formula.words("the weighted sum of "
                                + compartments().names().get(flow.by()) + " over the patch and its neighbours"));
            }
        }
        return meanings;
    }

    private String near(CheckedFlow flow) {
        return disease.formulas().scope().unusedName(compartments().names().get(flow.by()) + "_near");
    }

    @Override
    public Units units() {
        return Units.EXACT;
    }

    /** Returns a ten-thousandth of the first cases. */
    @Override
    public double negligible() {
        double cases = Compartments.sum(
                compartments().infected(),
                middle.stream().mapToDouble(Double::doubleValue).toArray());
        return Math.max(
                Double.MIN_VALUE,
                1e-4 * cases / levels.full() / (double) geometry().cells());
    }

    @Override
    public double bytes() {
        double row = 8.0 * geometry().width() + 24;
        double scratch = Workers.allCores() * (disease.flows().size() + 3 * disease.size() + 8.0);
        return row * ((double) geometry().height() * (disease.size() + Long.bitCount(disease.contagious())) + scratch);
    }

    @Override
    public Engine start(Engine.Context context) {
        return new PatchesEngine(this, context);
    }
}
