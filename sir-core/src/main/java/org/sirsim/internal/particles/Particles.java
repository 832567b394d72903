package org.sirsim.internal.particles;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.sirsim.equations.internal.flows.NeedsSingleRuns;
import org.sirsim.internal.model.Units;
import org.sirsim.internal.simulation.EngineSimulation;
import org.sirsim.internal.simulation.Quantity;

/** Many runs of the equations, all on the same row. */
public interface Particles {
    /**
     * What the particles are, and what is read from them.
     *
     * @param starts makes the run that a particle starts as, the same each time that it is asked
     * @param origins how many such runs there are
     * @param units the units in which the quantities are read
     */
    record Source(
            IntFunction<EngineSimulation> starts, int origins, List<Quantity> quantities, Units units, int threads) {}

    /**
     * Does some work with one particle for each origin. They are run in blocks where the scenario allows it, which is
     * several times as fast, and gives the same numbers.
     *
     * @param most the most particles that the work will make of them at a time
     */
    static <T> T use(Source source, int most, Function<Particles, T> work) {
        EngineSimulation first = source.starts().apply(0);
        if (BlockParticles.suit(first, source)) {
            try {
                BlockParticles.requireRoom(first, most);
                return work.apply(BlockParticles.of(first, source));
            } catch (NeedsSingleRuns reason) {
                // The work begins again below.
            }
        }
        SingleRuns.requireRoom(first, most);
        return work.apply(SingleRuns.of(source));
    }

    /** Returns the row that they are on. */
    int row();

    /**
     * Runs on to a row. {@code values} has a number for each quantity and particle. To a quantity of events it adds
     * those of each day that is run, and any other it sets to its value on that row.
     */
    void runTo(int row, double[][] values);

    /** Returns a copy of each parent, in order. Each copy goes on with draws of its own, which follow from the seed. */
    Particles copies(int[] parents, long seed);

    /** Puts a run in a particle's place. It is on the same row, and of the same scenario as the origin. */
    void replace(int particle, EngineSimulation run, int origin);

    /** Returns one particle's Rt, or NaN if it has none. */
    double rt(int particle);

    /** Returns the warnings of the first run that has any. */
    List<String> warnings();
}
