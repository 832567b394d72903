package org.sirsim.individuals.internal;

import java.util.ArrayList;
import java.util.List;
import org.sirsim.disease.internal.CheckedDisease;
import org.sirsim.disease.internal.CheckedFlow;
import org.sirsim.disease.internal.Compartments;
import org.sirsim.disease.internal.DiseaseReader;
import org.sirsim.intervention.internal.Effect;

/**
 * What can happen to one person today, by compartment. Infections come first. Someone who escapes them leaves if their
 * clock has run out, and otherwise takes at most one of the exits.
 */
public final class DailyChances {
    /** A flow, and the chance of taking it for someone who took none of those before it. */
    public record Chance(CheckedFlow flow, double chance) {}

    private final List<List<Chance>> infections = new ArrayList<>();
    private final List<List<Chance>> exits = new ArrayList<>();
    private final List<List<Chance>> expiries = new ArrayList<>();
    private final long clocked;
    private long restless;

    public DailyChances(CheckedDisease disease, Effect effect) {
        clocked = disease.clocked();
        restless = clocked;
        for (int c = 0; c < disease.size(); c++) {
            List<Chance> caught = new ArrayList<>();
            List<CheckedFlow> daily = new ArrayList<>();
            List<CheckedFlow> atExpiry = new ArrayList<>();
            for (CheckedFlow flow : disease.flows()) {
                if (flow.from() != c || effect.rate(flow) == 0) {
                    continue;
                }
                if (flow.isInfection()) {
                    caught.add(new Chance(flow, effect.rate(flow)));
                } else {
                    (isClocked(c) && flow.kind() == CheckedFlow.Kind.TRANSITION ? atExpiry : daily).add(flow);
                }
            }
            infections.add(caught);
            exits.add(inTurn(daily, 1, effect));
            expiries.add(inTurn(atExpiry, disease.exitRate(c), effect));
            restless |= daily.isEmpty() ? 0 : 1L << c;
        }
    }

    /** Turns exclusive shares of a whole into the chance of each, given that the earlier ones were not taken. */
    private static List<Chance> inTurn(List<CheckedFlow> flows, double whole, Effect effect) {
        List<Chance> chances = new ArrayList<>();
        double left = whole;
        for (CheckedFlow flow : flows) {
            double share = effect.rate(flow);
            chances.add(new Chance(flow, share >= left - whole * DiseaseReader.ROUNDING ? 1 : share / left));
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
    public boolean startsClock(CheckedFlow flow) {
        return isClocked(flow.to()) && !isClocked(flow.from());
    }

    /** Returns the compartments whose people can change without any contact. */
    public long restless() {
        return restless;
    }
}
