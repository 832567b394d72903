package org.sirsim.random.internal;

import org.jspecify.annotations.Nullable;

/** The chance p of each trial in a binomial draw, with ln(1 − p), which takes longer to work out than most draws do. */
public final class TrialChance {
    /** A run meets the same few hazards again and again. Threads share these freely, since a chance never changes. */
    private static final class Known {
        static final int BITS = 14;
        static final @Nullable TrialChance[] CHANCES = new @Nullable TrialChance[1 << BITS];
    }

    private final double hazard;
    final double p;

    /** It is 0 until it is needed. Threads that race for it find the same value. */
    private volatile double logOfMiss;

    private TrialChance(double hazard, double p) {
        this.hazard = hazard;
        this.p = p;
    }

    public static TrialChance of(double p) {
        return new TrialChance(Double.NaN, p);
    }

    /** Returns 1 − exp(−hazard), where the hazard is a rate times a time. */
    public static TrialChance ofHazard(double hazard) {
        int slot = (int) ((Double.doubleToRawLongBits(hazard) * Hash.STRIDE) >>> (Long.SIZE - Known.BITS));
        TrialChance known = Known.CHANCES[slot];
        if (known == null || known.hazard != hazard) {
            known = new TrialChance(hazard, -StrictMath.expm1(-hazard));
            Known.CHANCES[slot] = known;
        }
        return known;
    }

    /** Returns (1 − p)ⁿ. */
    double ofNone(long n) {
        double log = logOfMiss;
        if (log == 0) {
            log = StrictMath.log1p(-p);
            logOfMiss = log;
        }
        return StrictMath.exp(n * log);
    }
}
