package org.sirsim.individuals.internal;

import java.util.ArrayList;
import java.util.List;
import org.sirsim.disease.internal.Arrow;
import org.sirsim.disease.internal.Compartments;
import org.sirsim.disease.internal.DiseaseReader;
import org.sirsim.disease.internal.FlowChart;
import org.sirsim.intervention.internal.Effect;

/**
 * What can happen to one person today, by compartment. Infections come first. Someone who escapes them leaves if their
 * clock has run out, and otherwise takes at most one of the exits.
 */
public final class Fates {
    /** A flow, and the chance of taking it for someone who took none of those before it. */
    public record Chance(Arrow arrow, double chance) {}

    private final List<List<Chance>> infections = new ArrayList<>();
    private final List<List<Chance>> exits = new ArrayList<>();
    private final List<List<Chance>> expiries = new ArrayList<>();
    private final long clocked;
    private long restless;

    public Fates(FlowChart chart, Effect effect) {
        clocked = chart.clocked();
        restless = clocked;
        for (int c = 0; c < chart.size(); c++) {
            List<Chance> caught = new ArrayList<>();
            List<Arrow> daily = new ArrayList<>();
            List<Arrow> atExpiry = new ArrayList<>();
            for (Arrow arrow : chart.arrows()) {
                if (arrow.from() != c || effect.rate(arrow) == 0) {
                    continue;
                }
                if (arrow.isInfection()) {
                    caught.add(new Chance(arrow, effect.rate(arrow)));
                } else {
                    (isClocked(c) && arrow.kind() == Arrow.Kind.TRANSITION ? atExpiry : daily).add(arrow);
                }
            }
            infections.add(caught);
            exits.add(inTurn(daily, 1, effect));
            expiries.add(inTurn(atExpiry, chart.exitRate(c), effect));
            restless |= daily.isEmpty() ? 0 : 1L << c;
        }
    }

    /** Turns exclusive shares of a whole into the chance of each, given that the earlier ones were not taken. */
    private static List<Chance> inTurn(List<Arrow> arrows, double whole, Effect effect) {
        List<Chance> chances = new ArrayList<>();
        double left = whole;
        for (Arrow arrow : arrows) {
            double share = effect.rate(arrow);
            chances.add(new Chance(arrow, share >= left - whole * DiseaseReader.ROUNDING ? 1 : share / left));
            left -= share;
        }
        return chances;
    }

    /** Returns 1 − (1 − β)ᵏ, the chance of infection from k contacts. */
    public static double fromContacts(double beta, double contacts) {
        return contacts == 1 ? beta : contacts == 0 ? 0 : -StrictMath.expm1(contacts * StrictMath.log1p(-beta));
    }

    /** Returns the infections out of a compartment, each with its chance for one contact. */
    public List<Chance> infections(int compartment) {
        return infections.get(compartment);
    }

    public List<Chance> exits(int compartment) {
        return exits.get(compartment);
    }

    /** Returns the ways out for someone whose clock has run out. One of them is certain to be taken. */
    public List<Chance> expiries(int compartment) {
        return expiries.get(compartment);
    }

    public boolean isClocked(int compartment) {
        return Compartments.contains(clocked, compartment);
    }

    /** Tells whether taking a flow starts a person's clock. */
    public boolean startsClock(Arrow arrow) {
        return isClocked(arrow.to()) && !isClocked(arrow.from());
    }

    /** Returns the compartments whose people can change without any contact. */
    public long restless() {
        return restless;
    }
}
