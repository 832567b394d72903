package org.sirsim.intervention.internal;

import java.util.List;
import org.sirsim.disease.internal.CheckedFlow;
import org.sirsim.internal.math.random.Dice;

/** What an intervention does on a day when it is active. */
public sealed interface Action {
    /** Multiplies every infection rate, and mobility, by 1 − reduction. There is one reduction, or one for each group. */
    record Lockdown(List<Double> reductions) implements Action {
        public double reduction(int group) {
            return reductions.get(reductions.size() == 1 ? 0 : group);
        }
    }

    /** Moves I to Q. */
    record Quarantine(double rate) implements Action {}

    /** Sets an input of the disease's formulas, which then stands in for a named value. */
    record Change(int cell, double value) implements Action {}

    /** Another action, on some groups or on one layer only. */
    record Aimed(Action action, Aim aim) implements Action {
        /** Returns any action with its aim. */
        public static Aimed of(Action action) {
            return action instanceof Aimed aimed ? aimed : new Aimed(action, Aim.EVERYBODY);
        }
    }

    /** Gives a grid another mobility. */
    record Mobility(double value) implements Action {}

    /** Gives so many doses a day among groups in which they work differently well. */
    record SharedDoses(double doses, List<Double> efficacies) implements Action {}

    /** Moves a share of its sources, or so many of their people, at the end of the day. There is a flow for each source. */
    record Transfer(List<CheckedFlow> flows, double share, double people, Aim aim) implements Action {
        /** Returns its flow in a model with no groups, where it has just one. */
        public CheckedFlow flow() {
            return flows.get(0);
        }

        public double outOf(double available) {
            return Math.min(available, share * available + people);
        }

        /** Returns how many individuals it moves. A fraction of a person is the chance of one more. */
        public long drawOutOf(double available, Dice dice) {
            return (long) Math.min(available, Math.floor(outOf(available) + dice.uniform()));
        }
    }

    /** A vaccination given at the end of each day, after the day's infections. */
    sealed interface Round extends Action {
        /** Returns how many of the susceptible it protects in so many days. */
        double protects(double susceptible, double days);

        /** Returns the chance that it protects one of the susceptible in a day. */
        double chance(double susceptible);
    }

    /** Gives so many doses a day. */
    record Doses(double doses, double efficacy) implements Round {
        @Override
        public double protects(double susceptible, double days) {
            return Math.min(susceptible, doses * efficacy * days);
        }

        @Override
        public double chance(double susceptible) {
            return Math.min(1, doses / susceptible) * efficacy;
        }
    }

    /** Gives doses to a share of S each day. */
    record Share(double rate, double efficacy) implements Round {
        @Override
        public double protects(double susceptible, double days) {
            return susceptible * (days == 1 ? rate * efficacy : 1 - StrictMath.pow(1 - rate * efficacy, days));
        }

        @Override
        public double chance(double susceptible) {
            return rate * efficacy;
        }
    }

    /** A logistic campaign, dV/dt = (μ/ξ) V (1 − V/(ξ(N − η))), with growth μ/ξ and ceiling ξ(N − η). */
    record Campaign(double growth, double ceiling) implements Action {
        public double flow(double vaccinated) {
            return Math.max(0, growth * vaccinated * (1 - vaccinated / ceiling));
        }
    }
}
