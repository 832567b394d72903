package org.sirsim.cli.internal.output;

/** The forms that results can take. */
public enum Format {
    TABLE,
    CSV,
    JSON,
    REPORT;

    /** Tells whether a line from the top of the results is the last before the rows. */
    boolean endsHeader(String line) {
        return this != JSON || line.startsWith("\"rows\":");
    }

    /** Returns what stands between two rows, before the line's end. */
    String betweenRows() {
        return this == JSON ? "," : "";
    }
}
