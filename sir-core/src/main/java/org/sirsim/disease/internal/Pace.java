package org.sirsim.disease.internal;

/** What a model makes of a disease's numbers. */
public enum Pace {
    /** They are rates, in continuous time. */
    RATES,
    /** They are probabilities a day. */
    DAILY,
    /** They are probabilities a day, and each person can carry a clock for the illness. */
    INDIVIDUAL;

    /** How far a sum of probabilities may pass 1 through rounding alone. */
    public static final double ROUNDING = 1e-12;

    public static final String USE_RATES = "For a rate, use the equations with method = \"rk4\" or \"adaptive\"";
    public static final String NO_PROBABILITY = "a daily probability must be from 0 to 1. " + USE_RATES;

    /** Tells whether a number is too large to be one of these. */
    public boolean refuses(double number) {
        return this != RATES && number > 1 + ROUNDING;
    }
}
