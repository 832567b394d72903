package org.sirsim.disease;

import org.jspecify.annotations.Nullable;
import org.sirsim.internal.text.Numbers;

/** How long the illness lasts: a mean, or a range from which each case draws a whole number of days. */
public final class InfectiousDays {
    private final double shortest;
    private final double longest;
    private final boolean range;

    private InfectiousDays(double shortest, double longest, boolean range) {
        this.shortest = shortest;
        this.longest = longest;
        this.range = range;
    }

    /** Returns an illness with γ = 1 / {@code days}. */
    public static InfectiousDays averaging(double days) {
        return new InfectiousDays(days, days, false);
    }

    /** Returns an illness of a uniformly drawn number of days, both ends included. It needs a grid or a network. */
    public static InfectiousDays between(int shortest, int longest) {
        return new InfectiousDays(shortest, longest, true);
    }

    /** Tells whether each case draws its days from a range. */
    public boolean isRange() {
        return range;
    }

    /** Returns the mean length. */
    public double mean() {
        return (shortest + longest) / 2;
    }

    /** Returns the start of a range. */
    public int shortest() {
        return (int) shortest;
    }

    /** Returns the end of a range. */
    public int longest() {
        return (int) longest;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof InfectiousDays && toString().equals(other.toString());
    }

    @Override
    public int hashCode() {
        return toString().hashCode();
    }

    @Override
    public String toString() {
        return range ? shortest() + ".." + longest() : Numbers.exact(shortest);
    }
}
