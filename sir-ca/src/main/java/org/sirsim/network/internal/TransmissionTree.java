package org.sirsim.network.internal;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntFunction;
import org.sirsim.internal.math.random.Hash;
import org.sirsim.internal.model.Engine;
import org.sirsim.network.internal.graph.IntList;

/** Follows who infects whom. Its draws have a purpose of their own, so it changes nothing in the run. */
final class TransmissionTree {
    private static final int NOBODY = -1;

    /** The mean and variance of whole numbers, from exact sums. They are NaN while there are too few. */
    private static final class Moments {
        private double count;
        private double sum;
        private double squares;

        void add(double value) {
            count++;
            sum += value;
            squares += value * value;
        }

        double mean() {
            return sum / count;
        }

        double variance() {
            return (squares - sum * mean()) / (count - 1);
        }
    }

    private final IntFunction<String> names;
    private final Engine.Tracer tracer;
    private final long seed;

    /** For each person, who has the best claim to have infected them today, and that claim's lot. */
    private final int[] source;

    private final long[] lots;

    /** For each person's latest infection, its day and the cases that it has caused. */
    private final int[] infectedOn;

    private final int[] caused;

    /** Today's people whose infection begins or ends, each followed by 1 if it begins plus 2 if it ends. */
    private final IntList changed = new IntList();

    private final Moments offspring = new Moments();
    private final Moments generations = new Moments();

    TransmissionTree(int people, IntFunction<String> names, Engine.Tracer tracer, long seed) {
        this.names = names;
        this.tracer = tracer;
        this.seed = seed;
        source = new int[people];
        lots = new long[people];
        infectedOn = new int[people];
        caused = new int[people];
        Arrays.fill(source, NOBODY);
    }

    /** Notes a contact's strike by the flow that is winning. The least lot among those is named, so each is as likely. */
    void strike(int from, int to, int day, boolean anew) {
        long lot = Hash.at(Hash.at(Hash.key(seed, day, "infector"), from), to);
        if (anew || lot < lots[to]) {
            source[to] = from;
            lots[to] = lot;
        }
    }

    /** Notes that a person takes a flow. {@code begins} and {@code ends} say whether that starts an infection, or ends one. */
    void move(int person, int day, boolean begins, boolean ends) {
        int from = source[person];
        source[person] = NOBODY;
        if (begins && from != NOBODY) {
            caused[from]++;
            generations.add(day - infectedOn[from]);
        }
        if (begins) {
            tracer.infected(day, from == NOBODY ? "" : names.apply(from), names.apply(person));
        }
        if (begins || ends) {
            changed.add(person);
            changed.add((begins ? 1 : 0) + (ends ? 2 : 0));
        }
    }

    /** Closes the day's moves. A case may infect on the day that it ends, so it is counted only now. */
    void settle(int day) {
        for (int i = 0; i < changed.size(); i += 2) {
            int person = changed.get(i);
            if (changed.get(i + 1) >= 2) {
                offspring.add(caused[person]);
            }
            caused[person] = 0;
            infectedOn[person] = day;
        }
        changed.clear();
    }

    /** Returns the mean and variance of the cases that a finished case caused, and the mean days from infection to infection. */
    Map<String, Object> figures() {
        Map<String, Object> figures = new LinkedHashMap<>();
        figures.put("offspring_mean", offspring.mean());
        figures.put("offspring_variance", offspring.variance());
        figures.put("generation_time", generations.mean());
        return figures;
    }
}
