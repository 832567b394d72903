package org.sirsim.individuals.internal;

import java.util.ArrayList;
import java.util.List;
import org.sirsim.disease.internal.CheckedDisease;
import org.sirsim.disease.internal.CheckedFlow;
import org.sirsim.disease.internal.Compartments;
import org.sirsim.disease.internal.Pace;
import org.sirsim.internal.model.Rates;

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
    private long withTransitions;
    private long withInfections;

    /** Takes the rates as they are at the start of the day. */
    public DailyChances(Rates rates) {
        CheckedDisease disease = rates.disease();
        clocked = disease.clocked();
        withTransitions = clocked;
        for (int c = 0; c < disease.size(); c++) {
            List<Chance> caught = new ArrayList<>();
            List<Chance> daily = new ArrayList<>();
            List<Chance> atExpiry = new ArrayList<>();
            double expiring = 0;
            for (CheckedFlow flow : disease.flows()) {
                if (flow.from() == c && rates.of(flow) > 0) {
                    boolean byClock = disease.isByClock(flow);
                    (flow.isContact() ? caught : byClock ? atExpiry : daily)
                            .add(new Chance(flow, Math.min(1, rates.of(flow))));
                    expiring += byClock ? rates.of(flow) : 0;
                }
            }
            infections.add(caught);
            exits.add(inTurn(daily, 1));
            expiries.add(inTurn(atExpiry, expiring));
            withInfections |= caught.isEmpty() ? 0 : 1L << c;
            withTransitions |= daily.isEmpty() ? 0 : 1L << c;
        }
    }

    /** Turns exclusive shares of a whole into the chance of each, given that the earlier ones were not taken. */
    private static List<Chance> inTurn(List<Chance> shares, double whole) {
        List<Chance> chances = new ArrayList<>();
        double left = whole;
        for (Chance exit : shares) {
            double share = exit.chance();
            chances.add(new Chance(exit.flow(), share >= left - whole * Pace.ROUNDING ? 1 : share / left));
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

    /** Returns the compartments whose people a contact can change. */
    public long withInfections() {
        return withInfections;
    }

    /** Returns the compartments whose people can change without any contact. */
    public long withTransitions() {
        return withTransitions;
    }
}
