package org.sirsim.internal.math.ode;

import java.util.Optional;

/** A system y′ = f(t, y), and some tallies: quantities that are added up along the way, but that nothing depends on. */
public interface Equation {
    /** Returns the length of y. */
    int size();

    int tallies();

    /** Fills {@code slopes} with y′, and then the rate of each tally. NaN says that the state is out of bounds. */
    void slopes(double time, double[] state, double[] slopes);

    /** Fills in the size, above 0, below which each value needs only absolute accuracy. */
    void floors(double[] state, double[] floors);

    /** Returns the way to its Taylor series, if it has one for as long as it stays as it is. */
    default Optional<Expansion> expansion() {
        return Optional.empty();
    }
}
