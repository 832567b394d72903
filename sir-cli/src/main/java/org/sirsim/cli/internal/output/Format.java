package org.sirsim.cli.internal.output;

/** The forms that results can take. */
public enum Format {
    TABLE,
    CSV,
    JSON,
    REPORT
}
