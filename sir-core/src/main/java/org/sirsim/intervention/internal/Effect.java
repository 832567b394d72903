package org.sirsim.intervention.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.sirsim.disease.internal.DiseaseFormulas;

/**
 * What the active interventions do, taken together.
 *
 * @param contact the factor on infection rates and mobility
 * @param inputs today's values for the formulas, by cell: the tables', the changes', the contact and the rate from I to Q
 * @param actions all of them in order, with those that are aimed at groups, which the other parts leave out
 */
public record Effect(
        double contact,

        List<Action.Transfer> transfers,
        Map<Integer, Double> inputs,
        OptionalDouble mobility,
        List<Action> actions,
        Map<Integer, Double> tables) {
    /** The effect of no intervention. */
    public static final Effect NONE = of(List.of(), Map.of());

    /** Combines actions: lockdowns multiply, quarantines add, and of two changes to one value the last wins. */
    public static Effect of(List<Action> actions, Map<Integer, Double> tables) {
        Map<Integer, Double> inputs = new HashMap<>(tables);
        List<Action.Transfer> transfers = new ArrayList<>();
        OptionalDouble mobility = OptionalDouble.empty();
        double contact = 1;
        double quarantine = 0;
        for (Action action : actions) {
            if (action instanceof Action.Lockdown lockdown) {
                contact *= 1 - lockdown.reduction(0);
            } else if (action instanceof Action.Quarantine isolation) {
                quarantine += isolation.rate();
            } else if (action instanceof Action.Transfer transfer) {
                transfers.add(transfer);
            } else if (action instanceof Action.Change change) {
                inputs.put(change.cell(), change.value());
            } else if (action instanceof Action.Mobility changed) {
                mobility = OptionalDouble.of(changed.value());
            }
        }
        if (contact != 1 || quarantine != 0) {
            inputs.put(DiseaseFormulas.CONTACT, contact);
            inputs.put(DiseaseFormulas.QUARANTINE, quarantine);
        }
        return new Effect(contact, List.copyOf(transfers), inputs, mobility, List.copyOf(actions), tables);
    }

    public boolean vaccinates() {
        for (Action action : actions) {
            if (action instanceof Action.Round || action instanceof Action.Campaign) {
                return true;
            }
        }
        return false;
    }

    /** Returns the campaigns' flow from S to V, in people a day, before it is capped by S. */
    public double campaignFlow(double vaccinated) {
        double flow = 0;
        for (Action action : actions) {
            if (action instanceof Action.Campaign campaign) {
                flow += campaign.flow(vaccinated);
            }
        }
        return flow;
    }

    /** Returns how many of the susceptible the rounds protect in so many days. */
    public double protects(double susceptible, double days) {
        double total = 0;
        for (Action action : actions) {
            if (action instanceof Action.Round round) {
                total += round.protects(susceptible - total, days);
            }
        }
        return Math.min(total, susceptible);
    }

    /** Returns the chance that one susceptible individual is protected today, by a campaign or a round. */
    public double vaccinationChance(double susceptible, double vaccinated) {
        if (susceptible <= 0) {
            return 0;
        }
        double chance = Math.min(1, campaignFlow(vaccinated) / susceptible);
        for (Action action : actions) {
            if (action instanceof Action.Round round && chance < 1) {
                chance += (1 - chance) * round.chance(susceptible * (1 - chance));
            }
        }
        return chance;
    }

    /** Returns this effect with more inputs. */
    public Effect with(Map<Integer, Double> more) {
        Map<Integer, Double> all = new HashMap<>(tables);
        all.putAll(more);
        return of(actions, all);
    }

    /** Returns the effect on one group's rates. Lockdowns that are aimed act between groups, and are left out. */
    public Effect on(int group) {
        List<Action> own = new ArrayList<>();
        for (Action action : actions) {
            Action.Aimed aimed = Action.Aimed.of(action);
            if (!(action instanceof Action.Aimed)
                    || (aimed.aim().includes(group) && !(aimed.action() instanceof Action.Lockdown))) {
                own.add(aimed.action());
            }
        }
        return own.equals(actions) ? this : of(own, tables);
    }

    /** Returns what the lockdowns that are aimed leave of a layer's contacts between two groups. Each cuts them as it does the stricter side's. */
    public double contactBetween(int layer, int first, int second) {
        double left = 1;
        for (Action action : actions) {
            if (action instanceof Action.Aimed aimed && aimed.action() instanceof Action.Lockdown lockdown) {
                Aim aim = aimed.aim();
                double most = Math.max(
                        aim.includes(first) ? lockdown.reduction(first) : 0,
                        aim.includes(second) ? lockdown.reduction(second) : 0);
                left *= aim.layer() < 0 || aim.layer() == layer ? 1 - most : 1;
            }
        }
        return left;
    }

    /** Returns the actions of one kind, each with its aim. */
    public List<Action.Aimed> aimed(Class<? extends Action> kind) {
        List<Action.Aimed> found = new ArrayList<>();
        for (Action action : actions) {
            if (kind.isInstance(Action.Aimed.of(action).action())) {
                found.add(Action.Aimed.of(action));
            }
        }
        return found;
    }
}
