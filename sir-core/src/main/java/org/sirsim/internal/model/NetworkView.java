package org.sirsim.internal.model;

/** A contact network, as it stands today. */
public interface NetworkView extends View {
    /** Who meets whom: person p's contacts are the entries from {@code start(p)} up to {@code start(p + 1)}. */
    interface Adjacency {
        int people();

        /** Returns the number of distinct pairs. */
        int contacts();

        int start(int person);

        int other(int entry);

        default int degree(int person) {
            return start(person + 1) - start(person);
        }
    }

    Adjacency graph();

    /** Tells whether the people were made to know those beside them on a ring, in the order of their numbers. */
    boolean isRing();

    /** Returns a copy of each person's compartment. */
    byte[] states();

    @Override
    default <T> T drawnBy(Painter<T> painter) {
        return painter.network(this);
    }
}
