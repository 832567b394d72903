package org.sirsim.internal.model;

import java.io.IOException;
import java.io.Writer;

/** A model's own text report. */
public interface Report {
    /** Writes the report of the days so far, or only its totals. */
    void writeReport(Writer out, boolean totalsOnly) throws IOException;
}
