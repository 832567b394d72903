package org.sirsim.cli;

/** The forms that results can take. */
enum Format {
    TABLE,
    CSV,
    JSON,
    REPORT
}
