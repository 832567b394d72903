package org.sirsim.patches.internal;

/**
 * The scale of a patch's state. With K levels a full patch is K and every state is a whole number, which keeps the
 * rounding exact; without levels a full patch is 1.
 *
 * @param count K, or 0 for none
 */
record Levels(int count) {
    /** Keeps a whole number that binary fractions miss by a hair from being rounded down. */
    static final double HAIR = 1e-9;

    boolean exist() {
        return count > 0;
    }

    double full() {
        return Math.max(1, count);
    }

    double ofShare(double share) {
        return exist() ? Math.floor(share * count + HAIR) : share;
    }
}
