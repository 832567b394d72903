package org.sirsim.cli.internal.flags;

import java.util.Optional;
import org.sirsim.cli.internal.terminal.Terminal;
import org.sirsim.parameter.internal.Origin;
import org.sirsim.parameter.internal.ParameterKey;
import org.sirsim.series.CaseFile;
import org.sirsim.series.internal.SeriesOptions;

/** The flags that say how to read a case file. */
public final class SeriesFlags {
    private SeriesFlags() {}

    public static void declare(Flags flags) {
        flags.section("Reading the data");
        flags.repeatable("--where", "COLUMN=VALUE", "Keep only the lines with this value.");
        SeriesOptions.keys().forEach(key -> flags.key(key, false));
    }

    /** Opens a case file, or standard input for "-". */
    public static CaseFile open(String file, Arguments arguments, Terminal terminal) {
        CaseFile cases = file.equals(ScenarioFlags.STANDARD_INPUT)
                ? CaseFile.of("standard input", terminal.in())
                : CaseFile.of(Arguments.path(file));
        return withOptions(cases, arguments);
    }

    public static CaseFile withOptions(CaseFile plain, Arguments arguments) {
        CaseFile cases = plain;
        for (String filter : arguments.values("--where")) {
            cases = SeriesOptions.where(cases, filter);
        }
        for (ParameterKey<?> key : SeriesOptions.keys()) {
            Optional<Object> written = arguments.written(key);
            if (written.isPresent()) {
                cases = SeriesOptions.with(cases, key, written.get(), Origin.at(Flags.flag(key.name())));
            }
        }
        return cases;
    }
}
