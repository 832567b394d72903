package org.sirsim.equations.internal.methods;

import org.sirsim.equations.Equations;

/** Rounds one flow to whole people, day after day. */
public final class WholePeople {
    /** Lets a half that binary fractions miss by a hair round up, as it does on paper. */
    private static final double HAIR = 1e-9;

    private final Equations.Rounding rounding;
    private double remainder;

    public WholePeople(Equations.Rounding rounding) {
        this.rounding = rounding;
    }

    public WholePeople copy() {
        WholePeople copy = new WholePeople(rounding);
        copy.remainder = remainder;
        return copy;
    }

    /** Rounds half up, but to no more than is available. A capped flow drops its remainder. */
    public double round(double amount, double available) {
        double wanted = amount + remainder;
        double whole = Math.max(0, Math.floor(wanted + 0.5 + HAIR));
        remainder = rounding == Equations.Rounding.CARRY && whole <= available ? wanted - whole : 0;
        return Math.min(whole, available);
    }
}
