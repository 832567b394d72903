package org.sirsim.cli.internal.flags;

import java.util.Optional;
import org.sirsim.InputException;
import org.sirsim.cli.internal.terminal.Terminal;
import org.sirsim.internal.model.FitSetup;
import org.sirsim.parameter.internal.ParameterKey;
import org.sirsim.parameter.internal.Setting;
import org.sirsim.parameter.internal.Settings;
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

    /** Opens the data of a fit or a forecast, whose argument is the scenario. A flag names them, or else its [fit] table. */
    public static CaseFile openData(FitSetup setup, Arguments arguments, Terminal terminal) {
        Optional<String> data = arguments.value("--data");
        if (data.equals(Optional.of(ScenarioFlags.STANDARD_INPUT))
                && arguments.positional().contains(ScenarioFlags.STANDARD_INPUT)) {
            throw new InputException("Standard input can hold the scenario or the data, but not both.");
        }
        return data.isPresent()
                ? open(data.get(), terminal)
                : CaseFile.of(setup.find(FitSetup.DATA).orElseThrow());
    }

    /** Gives a case file the options of a set-up, which flags or a [fit] table stated. */
    public static CaseFile withOptions(CaseFile file, FitSetup setup) {
        Settings options = new Settings();
        SeriesOptions.keys().forEach(key -> copy(key, setup, options));
        return SeriesOptions.apply(options, file);
    }

    private static <T> void copy(ParameterKey<T> key, FitSetup from, Settings into) {
        from.find(key).ifPresent(value -> into.put(Setting.of(key, value)));
    }
}
