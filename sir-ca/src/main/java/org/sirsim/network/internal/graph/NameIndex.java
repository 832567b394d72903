package org.sirsim.network.internal.graph;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.sirsim.internal.math.random.Hash;

/**
 * Finds people's numbers by name. Reading a large file is mostly these look-ups, and in a HashMap each one misses the
 * cache five times. So a name of up to 16 Latin-1 characters is packed into two words of one flat table, next to its
 * number. A name that is a small number, as most are in published networks, is simply an index. Only the other names go to a map.
 */
public final class NameIndex {
    private static final int PACKED_LENGTH = 2 * Long.BYTES;
    /** A slot is the two halves of a name, then its number plus 1, or 0 if the slot is free. */
    private static final int SLOT = 3;

    private static final int LARGEST_INDEX = 1 << 22;

    /** For each index, its number plus 1. */
    private int[] indexed = new int[0];

    private final Map<String, Integer> unpacked = new HashMap<>();
    private long[] slots = new long[16 * SLOT];
    private int packed;

    /** Returns a name's number, or -1. */
    public int numberOf(String name) {
        int index = indexOf(name);
        if (index >= 0) {
            return index < indexed.length ? indexed[index] - 1 : -1;
        }
        return fits(name)
                ? (int) slots[find(half(name, 0), half(name, Long.BYTES)) + 2] - 1
                : unpacked.getOrDefault(name, -1);
    }

    /** Returns several names' numbers. They are packed first, so that the waits for memory then overlap. */
    public int[] numbersOf(String[] names) {
        long[] halves = new long[2 * names.length];
        for (int i = 0; i < halves.length; i++) {
            halves[i] = half(names[i / 2], i % 2 * Long.BYTES);
        }
        int[] numbers = new int[names.length];
        for (int i = 0; i < names.length; i++) {
            numbers[i] = (int) slots[home(halves[2 * i], halves[2 * i + 1]) + 2];
        }
        for (int i = 0; i < names.length; i++) {
            numbers[i] = !fits(names[i]) || indexOf(names[i]) >= 0
                    ? numberOf(names[i])
                    : numbers[i] == 0 ? -1 : (int) slots[find(halves[2 * i], halves[2 * i + 1]) + 2] - 1;
        }
        return numbers;
    }

    /** Gives a number to a name that has none. */
    public void add(String name, int number) {
        int index = indexOf(name);
        if (index >= 0) {
            indexed =
                    index < indexed.length ? indexed : Arrays.copyOf(indexed, Math.min(LARGEST_INDEX, 2 * index + 16));
            indexed[index] = number + 1;
            return;
        }
        if (!fits(name)) {
            unpacked.put(name, number);
            return;
        }
        store(half(name, 0), half(name, Long.BYTES), number + 1L);
        if (++packed > slots.length / SLOT / 2) {
            long[] old = slots;
            slots = new long[2 * old.length];
            for (int slot = 0; slot < old.length; slot += SLOT) {
                if (old[slot + 2] != 0) {
                    store(old[slot], old[slot + 1], old[slot + 2]);
                }
            }
        }
    }

    private void store(long first, long second, long value) {
        int slot = find(first, second);
        slots[slot] = first;
        slots[slot + 1] = second;
        slots[slot + 2] = value;
    }

    /** Returns the slot that holds a name, or else the free one where it belongs. */
    private int find(long first, long second) {
        int slot = home(first, second);
        while (slots[slot + 2] != 0 && (slots[slot] != first || slots[slot + 1] != second)) {
            slot = (slot + SLOT) % slots.length;
        }
        return slot;
    }

    private int home(long first, long second) {
        return SLOT * (int) Hash.below(Hash.at(Hash.mix(first), second), slots.length / SLOT);
    }

    /** Returns the small number that a name spells with no leading zero, or -1. */
    private static int indexOf(String name) {
        int index = name.isEmpty() || (name.length() > 1 && name.charAt(0) == '0') ? -1 : 0;
        for (int i = 0; i < name.length() && index >= 0; i++) {
            int digit = name.charAt(i) - '0';
            index = digit >= 0 && digit <= 9 && 10 * index + digit < LARGEST_INDEX ? 10 * index + digit : -1;
        }
        return index;
    }

    private static boolean fits(String name) {
        boolean fits = name.length() <= PACKED_LENGTH;
        for (int i = 0; fits && i < name.length(); i++) {
            fits = name.charAt(i) > 0 && name.charAt(i) <= 0xFF;
        }
        return fits;
    }

    private static long half(String name, int from) {
        long half = 0;
        for (int i = from; i < Math.min(name.length(), from + Long.BYTES); i++) {
            half = half << Byte.SIZE | name.charAt(i);
        }
        return half;
    }
}
