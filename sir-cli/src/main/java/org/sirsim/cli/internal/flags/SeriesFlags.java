package org.sirsim.cli.internal.flags;

import org.sirsim.cli.internal.terminal.Terminal;
import org.sirsim.series.CaseFile;
import org.sirsim.series.internal.SeriesOptions;

/** The flags that say how to read a case file. */
public final class SeriesFlags {
    private SeriesFlags() {}

    public static void declare(Flags flags) {
        flags.section("Reading the data");
        SeriesOptions.keys().forEach(flags::keys);
    }

    /** Opens a case file, or standard input for "-". */
    public static CaseFile open(String file, Terminal terminal) {
        return file.equals(ScenarioFlags.STANDARD_INPUT)
                ? CaseFile.of("standard input", terminal.in())
                : CaseFile.of(Arguments.path(file));
    }

    /** Does the same, and gives it the options of the flags. */
    public static CaseFile open(String file, Arguments arguments, Terminal terminal) {
        return SeriesOptions.apply(arguments.settings(SeriesOptions.keys()), open(file, terminal));
    }
}
