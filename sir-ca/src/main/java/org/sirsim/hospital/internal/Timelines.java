package org.sirsim.hospital.internal;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.sirsim.disease.internal.Role;
import org.sirsim.hospital.HospitalReport;
import org.sirsim.internal.model.TimelineView;

/** The days on which each person was infected, admitted and discharged, which say all about their timeline. */
final class Timelines implements TimelineView {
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
    Timelines copy() {
        return new Timelines(this);
    }

    @Override
    public int people() {
        return infected.length;
    }

    @Override
    public int days() {
        return today;
    }

    @Override
    public String surname(int person) {
        return community.person(person).surname();
    }

    @Override
    public int infectedOn(int person) {
        return infected[person];
    }

    int detected(int person) {
        return infected[person] + community.header().incubation() + 1;
    }

    @Override
    public Role roleOn(int person, int day) {
        if (day <= infected[person] || day >= discharged[person]) {
            return day <= infected[person] ? Role.SUSCEPTIBLE : Role.RECOVERED;
        }
        return day < detected(person) ? Role.INFECTIOUS : day < admitted[person] ? Role.QUARANTINED : Role.IN_HOSPITAL;
    }

    /** Returns a person's days in the report's letters. */
    String of(int person) {
        char[] days = new char[today];
        for (int day = 1; day <= today; day++) {
            days[day - 1] = switch (roleOn(person, day)) {
                case INFECTIOUS -> 'I';
                case QUARANTINED -> 'Q';
                case IN_HOSPITAL -> 'O';
                default -> '.';
            };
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
