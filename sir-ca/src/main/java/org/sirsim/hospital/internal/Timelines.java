package org.sirsim.hospital.internal;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.sirsim.hospital.HospitalReport;

/** The days on which each person was infected, admitted and discharged, which say all about their timeline. */
public final class Timelines {
    static final int NEVER = Integer.MAX_VALUE / 2;

    private final Community community;
    /** Someone who starts k days infectious was infected on day −k. */
    final int[] infected;

    final int[] admitted;
    final int[] discharged;
    int today;

    Timelines(Community community) {
        this.community = community;
        infected = new int[community.size()];
        Arrays.fill(infected, NEVER);
        admitted = infected.clone();
        discharged = infected.clone();
    }

    private Timelines(Timelines source) {
        community = source.community;
        infected = source.infected.clone();
        admitted = source.admitted.clone();
        discharged = source.discharged.clone();
        today = source.today;
    }

    /** Returns a copy that later days do not change. */
    public Timelines copy() {
        return new Timelines(this);
    }

    public int people() {
        return infected.length;
    }

    public int days() {
        return today;
    }

    public String surname(int person) {
        return community.person(person).surname();
    }

    /** Returns the day of infection, which is beyond every run for someone never infected. */
    public int infectedOn(int person) {
        return infected[person];
    }

    int detected(int person) {
        return infected[person] + community.header().incubation() + 1;
    }

    /** Returns I for infectious, Q for in quarantine, O for in hospital, and otherwise a dot. */
    public char on(int person, int day) {
        if (day <= infected[person] || day >= discharged[person]) {
            return '.';
        }
        return day < detected(person) ? 'I' : day < admitted[person] ? 'Q' : 'O';
    }

    String of(int person) {
        char[] days = new char[today];
        for (int day = 1; day <= today; day++) {
            days[day - 1] = on(person, day);
        }
        return new String(days);
    }

    /** Returns the days that a person spent in home quarantine before {@code day}. */
    int daysWaited(int person, int day) {
        return Math.max(0, Math.min(day, Math.min(admitted[person], discharged[person])) - detected(person));
    }

    /** Returns the days that a person spent in hospital before {@code day}. */
    int daysInHospital(int person, int day) {
        return Math.max(0, Math.min(day, discharged[person]) - admitted[person]);
    }

    HospitalReport.Totals totals() {
        int end = today + 1;
        return new HospitalReport.Totals(
                count(p -> infected[p] != NEVER),
                count(p -> admitted[p] != NEVER),
                count(p -> infected[p] != NEVER && discharged[p] == NEVER),
                count(p -> daysWaited(p, end) > 0),
                IntStream.range(0, people())
                        .mapToLong(p -> daysInHospital(p, end))
                        .sum(),
                IntStream.range(0, people()).mapToLong(p -> daysWaited(p, end)).sum());
    }

    private int count(IntPredicate test) {
        return (int) IntStream.range(0, people()).filter(test).count();
    }
}
