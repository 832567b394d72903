package org.sirsim.internal.tablereader;

import java.util.List;
import java.util.function.Predicate;

/** Where a table's lines come from. Those with nothing in them are left out. */
interface Lines {
    /** The separator of cells that only blanks set apart. */
    char SPACES = ' ';

    /** Names the table for a message. */
    String name();

    /** Returns what sets the cells apart, whose custom settles a doubtful number. */
    char separator();

    /** Returns the first lines. */
    List<Line> sample();

    /** Hands over the lines for as long as the taker returns true. */
    void read(Predicate<Line> taker);

    /** Returns at least the number of lines, as cheaply as it can be told. */
    long most();

    /** Returns what to add to a spreadsheet's serial date, so that it counts from 1900. */
    default int dateOffset() {
        return 0;
    }
}
