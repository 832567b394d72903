package org.sirsim.viewer.internal.experiments;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sirsim.internal.io.InputFile;
import org.sirsim.internal.model.FitSetup;
import org.sirsim.internal.text.Option;
import org.sirsim.internal.text.Words;
import org.sirsim.parameter.internal.ParameterKey;
import org.sirsim.series.internal.SeriesOptions;
import org.sirsim.viewer.internal.files.DataDialog;

/** Puts the library's messages into the window's words, with its fields and menus in place of options and commands. */
final class WindowWording {
    static final String COUNTS = "Counts";
    static final String QUANTITY = "They count";
    static final String ESTIMATE = "Estimate";
    static final String SCATTER = "Scatter";
    static final String DAYS = "Days to forecast";
    static final String PARTICLES = "Particles";

    private static final Map<String, String> FIELDS = Map.of(
            FitSetup.DATA.name(), COUNTS,
            FitSetup.OBSERVE.name(), QUANTITY,
            FitSetup.ESTIMATE.name(), ESTIMATE,
            FitSetup.LIKELIHOOD.name(), SCATTER,
            FitSetup.FORECAST.name(), DAYS,
            FitSetup.PARTICLES.name(), PARTICLES);

    private WindowWording() {}

    /** Takes the names of the fields that the dialog has. */
    static String of(String message, List<String> fields) {
        return Option.reword(message, (name, value) -> Optional.of(wordingOf(name, value, fields)))
                .replace("sir forecast", "Run → Forecast");
    }

    /** Names the case file of a set-up by its name alone. */
    static List<String> withoutFolder(List<String> messages, FitSetup setup) {
        Path file = setup.find(FitSetup.DATA).orElseThrow();
        return messages.stream()
                .map(message -> message.replace(InputFile.nameOf(file), String.valueOf(file.getFileName())))
                .toList();
    }

    private static String wordingOf(String name, String value, List<String> fields) {
        String field = FIELDS.getOrDefault(name, "");
        if (fields.contains(field)) {
            // "A `forecast` that reaches" and "more `particles`" read best as the plain words that they are.
            boolean noun = field.equals(DAYS) || field.equals(PARTICLES);
            return noun ? name : Words.quote(field + (value.isEmpty() ? "" : ": " + value));
        }
        String stated = name + (value.isEmpty() ? "" : " = " + value);
        if (ParameterKey.names(SeriesOptions.keys()).contains(name)) {
            return DataDialog.reworded("`" + stated + "`") + " (under " + COUNTS + ")";
        }
        return ParameterKey.names(FitSetup.OWN_KEYS).contains(name)
                ? stated + " (in the file's [fit] table)"
                : stated.replace('_', ' ');
    }
}
