package org.sirsim.disease.internal;

/** What a model makes of a disease's numbers. */
public enum Pace {
    /** They are rates, in continuous time. */
    RATES,
    /** They are probabilities a day. */
    DAILY,
    /** They are probabilities a day, and each person can carry a clock for the illness. */
    INDIVIDUAL
}
