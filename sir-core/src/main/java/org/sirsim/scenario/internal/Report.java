package org.sirsim.scenario.internal;

import java.io.IOException;
import java.io.Writer;

/** An engine with a text report of its own. */
public interface Report {
    /** Writes the report of the days so far, or only its totals. */
    void writeReport(Writer out, boolean totalsOnly) throws IOException;
}
