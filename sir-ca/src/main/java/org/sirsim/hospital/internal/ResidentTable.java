package org.sirsim.hospital.internal;

import java.nio.IntBuffer;
import java.util.AbstractList;
import java.util.List;

/**
 * The people in one flat array, and their surnames in one string. The report visits them in three different orders,
 * and as separate objects a large population would miss the cache several times for each.
 */
final class ResidentTable extends AbstractList<Resident> {
    /** A person's numbers: where the surname starts and ends, age, the two halves of health, days infectious, line. */
    private static final int FIELDS = 7;

    private final String surnames;
    private final int[] fields;

    ResidentTable(List<Resident> people) {
        IntBuffer packed = IntBuffer.allocate(people.size() * FIELDS);
        StringBuilder joined = new StringBuilder();
        for (Resident person : people) {
            packed.put(joined.length())
                    .put(joined.append(person.surname()).length())
                    .put(person.age());
            packed.put((int) (person.health() >>> Integer.SIZE)).put((int) person.health());
            packed.put(person.daysInfectious()).put(person.line());
        }
        fields = packed.array();
        surnames = joined.toString();
    }

    @Override
    public Resident get(int person) {
        int at = person * FIELDS;
        long health = (long) fields[at + 3] << Integer.SIZE | Integer.toUnsignedLong(fields[at + 4]);
        return new Resident(
                surnames.substring(fields[at], fields[at + 1]), fields[at + 2], health, fields[at + 5], fields[at + 6]);
    }

    @Override
    public int size() {
        return fields.length / FIELDS;
    }
}
