package org.sirsim.hospital.internal;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.sirsim.disease.internal.Ledger;
import org.sirsim.network.internal.graph.Graph;
import org.sirsim.network.internal.graph.IntList;

/** The four rules of a day in the hospital model. */
final class Ward {
    private final Community community;
    private final Graph contacts;
    private final int beds;
    private final Timelines days;

    /** Everyone infected, in order of infection, and how far down that list spreading and detection have come. */
    private final IntList cases = new IntList();

    private int spreading;
    private int detected;

    /** For the never infected: their resistance, less their frequencies with the contacts who are infectious now. */
    private final long[] margin;
    /** For the detected: the care that they must exceed to be discharged, ⌊g_max (1 − ρ)⌋. */
    private final int[] careNeeded;

    private final IntList inCare = new IntList();
    /** Those in home quarantine, by their rank in resistance. */
    private final BitSet waiting = new BitSet();

    private int inBed;

    Ward(Community community, int beds) {
        this.community = community;
        this.beds = beds;
        contacts = community.contacts();
        days = new Timelines(community);
        margin = new long[community.size()];
        Arrays.setAll(margin, person -> community.person(person).resistanceUnits());
        careNeeded = new int[community.size()];
        IntStream.range(0, community.size())
                .filter(person -> community.person(person).daysInfectious() > 0)
                .boxed()
                .sorted(Comparator.comparingInt(
                        person -> -community.person(person).daysInfectious()))
                .forEachOrdered(
                        person -> infect(person, -community.person(person).daysInfectious()));
    }

    /** Runs a day. Its removals are the cases that were detected, and so stopped infecting. */
    void step(Ledger moved) {
        days.today++;
        int casesBefore = cases.size();
        int detectedBefore = detected;
        int inCareBefore = inCare.size();
        dischargeRecovered();
        int discharged = inCareBefore - inCare.size();
        int inBedBefore = inBed;
        detectNewCases();
        admitFrailestFirst();
        spreadInfection();
        double infected = cases.size() - casesBefore;
        double leftWaiting = IntStream.range(detectedBefore, detected)
                .filter(i -> days.admitted[cases.get(i)] == Timelines.NEVER)
                .count();
        moved.record(infected, detected - detectedBefore, 0, infected, leftWaiting, inBed - inBedBefore, discharged);
    }

    private void dischargeRecovered() {
        inCare.retain(person -> {
            if (days.daysWaited(person, days.today) + 2 * days.daysInHospital(person, days.today)
                    <= careNeeded[person]) {
                return true;
            }
            days.discharged[person] = days.today;
            inBed -= days.admitted[person] == Timelines.NEVER ? 0 : 1;
            waiting.clear(community.rankOf(person));
            return false;
        });
    }

    private void detectNewCases() {
        for (; detected < cases.size() && days.detected(cases.get(detected)) <= days.today; detected++) {
            int person = cases.get(detected);
            if (detected < spreading) {
                press(person, -1);
            }
            BigDecimal frailty =
                    BigDecimal.ONE.subtract(community.person(person).resistance());
            careNeeded[person] = frailty.multiply(
                            BigDecimal.valueOf(community.header().longestCare()))
                    .intValue();
            inCare.add(person);
            waiting.set(community.rankOf(person));
        }
    }

    private void admitFrailestFirst() {
        for (int rank = waiting.nextSetBit(0); rank >= 0 && inBed < beds; rank = waiting.nextSetBit(rank + 1)) {
            waiting.clear(rank);
            days.admitted[community.withRank(rank)] = days.today;
            inBed++;
        }
    }

    /** Pressure only rises when a contact becomes infectious, so only those who do today can infect anyone. */
    private void spreadInfection() {
        int infectedBeforeToday = cases.size();
        for (spreading = Math.max(spreading, detected); spreading < infectedBeforeToday; spreading++) {
            press(cases.get(spreading), 1);
        }
    }

    /** Adds a case's frequencies to the pressure on their contacts, or takes them away again. */
    private void press(int source, int sign) {
        for (int entry = contacts.start(source); entry < contacts.start(source + 1); entry++) {
            int other = contacts.other(entry);
            if (margin[other] >= 0) {
                margin[other] -= sign * contacts.label(entry);
                if (margin[other] < 0) {
                    infect(other, days.today);
                }
            }
        }
    }

    private void infect(int person, int day) {
        margin[person] = -1;
        days.infected[person] = day;
        cases.add(person);
    }

    Timelines timelines() {
        return days;
    }

    /** Returns S, I, Q, H and R. As in the other models, a case is in I from the row of its infection. */
    double[] counts() {
        return new double[] {
            community.size() - cases.size(),
            cases.size() - detected,
            inCare.size() - inBed,
            inBed,
            detected - inCare.size()
        };
    }
}
