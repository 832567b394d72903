package org.sirsim.disease.internal;

import org.sirsim.disease.Disease;

/**
 * SIR and its relatives. Each line is a flow of people from one compartment to another, in people a day. A compartment
 * changes by what flows in, less what flows out:
 *
 * <pre>dS/dt = −βSI/N      dI/dt = βSI/N − γI      dR/dt = γI</pre>
 */
final class BuiltInDisease {
    private static final String S = Role.SUSCEPTIBLE.letter();
    private static final String E = Role.EXPOSED.letter();
    private static final String I = Role.INFECTIOUS.letter();
    private static final String R = Role.RECOVERED.letter();
    private static final String D = Role.DEAD.letter();

    private BuiltInDisease() {}

    static void describe(DiseaseBuilder flows) {
        if (flows.uses(Disease.SIGMA)) {
            flows.infection(S, E, "beta * S * I / N");
            flows.transition(E, I, "sigma * E");
        } else {
            flows.infection(S, I, "beta * S * I / N");
        }

        if (flows.uses(Disease.FATALITY)) {
            flows.transition(I, R, "gamma * (1 - fatality) * I");
            flows.transition(I, D, "gamma * fatality * I");
            flows.leaveOutOfN(D);
        } else {
            flows.transition(I, R, "gamma * I");
        }

        if (flows.uses(Disease.OMEGA)) {
            flows.transition(R, S, "omega * R");
        }
        if (flows.uses(Disease.BIRTH_RATE)) {
            flows.births(S, "birth_rate * N");
        }
        if (flows.uses(Disease.DEATH_RATE)) {
            flows.deathsOfEverybody("death_rate");
        }
    }
}
