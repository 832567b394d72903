package org.sirsim.disease.internal;

import java.util.List;

/** Tells from the flows who can catch the disease, who passes it on, and who has it. */
final class Roles {
    private Roles() {}

    /** The infected are the infectious, those on their way to it since being infected, and those in Q or H. */
    static Compartments find(Compartments named, List<CheckedFlow> flows, long notPeople) {
        Hosts hosts = Hosts.find(named, flows, notPeople);
        long susceptible = 0;
        long newlyInfected = 0;
        for (CheckedFlow flow : flows) {
            if (flow.isInfection()) {
                susceptible |= Compartments.only(flow.from());
                newlyInfected |= Compartments.only(flow.to());
            }
        }
        // The others who can be infected may have the disease already, as the latent cases of tuberculosis do.
        long healthy = susceptible & (named.setOf(Role.SUSCEPTIBLE) | named.setOf(Role.VACCINATED));
        for (long kind : hosts.kinds()) {
            healthy |= Long.lowestOneBit(kind & susceptible & ~newlyInfected);
        }
        // A formula may count these, as in a caution that grows with the deaths, but they infect nobody.
        long harmless = (susceptible & ~newlyInfected)
                | named.setOf(Role.SUSCEPTIBLE)
                | named.setOf(Role.RECOVERED)
                | named.setOf(Role.DEAD)
                | named.setOf(Role.VACCINATED);
        long infectious = 0;
        for (CheckedFlow flow : flows) {
            infectious |= !flow.isInfection() ? 0 : flow.drivers() & (flow.isContact() ? -1 : ~harmless);
        }
        long afterInfection = newlyInfected;
        long beforeInfectious = infectious;
        for (int round = 0; round < named.size(); round++) {
            for (CheckedFlow flow : flows) {
                // Those who drive a flow lead to its end too, as the ill do to the germs in the water.
                long sources = flow.isContact() || flow.from() == CheckedFlow.OUTSIDE
                        ? flow.drivers() & ~harmless
                        : Compartments.only(flow.from()) & (infectious | ~healthy);
                if (!flow.isInfection()) {
                    afterInfection |= (afterInfection & sources) == 0 ? 0 : Compartments.only(flow.to());
                    beforeInfectious |= Compartments.contains(beforeInfectious, flow.to()) ? sources : 0;
                }
            }
        }
        long inCare = afterInfection & (named.setOf(Role.QUARANTINED) | named.setOf(Role.IN_HOSPITAL));
        long infected = infectious | (afterInfection & beforeInfectious) | inCare;
        return new Compartments(named.names(), susceptible, infectious, infected, hosts);
    }
}
