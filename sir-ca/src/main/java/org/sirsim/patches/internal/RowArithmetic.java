package org.sirsim.patches.internal;

import java.util.Arrays;

/**
 * Arithmetic on whole rows. Java 17 vectorises a loop only if it has no branch and every array has the same index, so
 * each step of the rule is such a loop, and shifts are done by copying.
 */
final class RowArithmetic {
    private RowArithmetic() {}

    static void add(double[] sum, double[] row) {
        for (int x = 0; x < sum.length; x++) {
            sum[x] += row[x];
        }
    }

    /** Adds a row to two sums in one pass. */
    static void addToBoth(double[] first, double[] second, double[] row) {
        for (int x = 0; x < row.length; x++) {
            double value = row[x];
            first[x] += value;
            second[x] += value;
        }
    }

    /** Sets {@code sum} to a weighted row, plus a weighted pair of rows. */
    static void weigh(double[] sum, double weight, double[] row, double pairWeight, double[] first, double[] second) {
        for (int x = 0; x < sum.length; x++) {
            sum[x] = weight * row[x] + pairWeight * (first[x] + second[x]);
        }
    }

    /** Takes min(left, rate × people × pressure) from {@code left}. */
    static void infect(double[] left, double rate, double[] people, double[] pressure, double[] taken) {
        for (int x = 0; x < left.length; x++) {
            double amount = Math.min(left[x], rate * people[x] * pressure[x]);
            taken[x] = amount;
            left[x] -= amount;
        }
    }

    /** Does the same in whole levels, rounding the infections down. */
    static void infectInLevels(double[] left, double rate, double[] people, double[] pressure, double[] taken) {
        for (int x = 0; x < left.length; x++) {
            double amount = Math.min(left[x], Math.floor(rate * people[x] * pressure[x] + Levels.HAIR));
            taken[x] = amount;
            left[x] -= amount;
        }
    }

    /** Takes a share of at most 1 from {@code left}. */
    static void drain(double[] left, double share, double[] taken) {
        for (int x = 0; x < left.length; x++) {
            double amount = share * left[x];
            taken[x] = amount;
            left[x] -= amount;
        }
    }

    /** Does the same in whole levels, rounding down those who stay. */
    static void drainInLevels(double[] left, double share, double[] taken) {
        for (int x = 0; x < left.length; x++) {
            double staying = Math.floor((1 - share) * left[x] + Levels.HAIR);
            taken[x] = left[x] - staying;
            left[x] = staying;
        }
    }

    /** Takes whole levels, passing each cell's remainder on to the next, so that the row as a whole gives its share. */
    static void drainEvenly(double[] left, double share, double remainder, double[] taken) {
        double owed = remainder;
        for (int x = 0; x < left.length; x++) {
            owed += share * left[x];
            taken[x] = Math.min(left[x], Math.floor(owed));
            owed -= taken[x];
            left[x] -= taken[x];
        }
    }

    /** Adds up a row and clears it. */
    static double takeSum(double[] row) {
        double sum = 0;
        for (double value : row) {
            sum += value;
        }
        Arrays.fill(row, 0);
        return sum;
    }
}
