package org.sirsim.hospital.internal;

import java.util.AbstractList;
import java.util.List;

/**
 * The people in a few flat arrays. The report visits them in three different orders, and as separate objects a large
 * population would miss the cache at every turn.
 */
final class Register extends AbstractList<Resident> {
    private final String surnames;
    private final int[] surnameEnds;
    private final byte[] ages;
    private final long[] healths;
    private final int[] daysInfectious;
    private final int[] lines;

    Register(List<Resident> people) {
        surnameEnds = new int[people.size() + 1];
        ages = new byte[people.size()];
        healths = new long[people.size()];
        daysInfectious = new int[people.size()];
        lines = new int[people.size()];
        StringBuilder joined = new StringBuilder();
        for (int p = 0; p < ages.length; p++) {
            Resident person = people.get(p);
            surnameEnds[p + 1] = joined.append(person.surname()).length();
            ages[p] = (byte) person.age();
            healths[p] = person.health();
            daysInfectious[p] = person.daysInfectious();
            lines[p] = person.line();
        }
        surnames = joined.toString();
    }

    @Override
    public Resident get(int p) {
        return new Resident(
                surnames.substring(surnameEnds[p], surnameEnds[p + 1]),
                ages[p],
                healths[p],
                daysInfectious[p],
                lines[p]);
    }

    @Override
    public int size() {
        return ages.length;
    }
}
