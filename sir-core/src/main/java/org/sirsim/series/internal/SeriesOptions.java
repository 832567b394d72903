package org.sirsim.series.internal;

import java.util.List;
import org.sirsim.InputException;
import org.sirsim.internal.text.Warnings;
import org.sirsim.parameter.Parameter;
import org.sirsim.parameter.internal.Assignment;
import org.sirsim.parameter.internal.ParameterKey;
import org.sirsim.parameter.internal.Settings;
import org.sirsim.parameter.internal.TextListType;
import org.sirsim.series.CaseFile;
import org.sirsim.series.Series;

/** A case file's options as keys, for flags, scenario files and forms. */
public final class SeriesOptions {
    public static final ParameterKey<List<String>> WHERE = new ParameterKey<>(
            "where",
            new TextListType("COLUMN=VALUE"),
            "Keep only the lines with this value. COLUMN!=VALUE leaves them out.");

    private SeriesOptions() {}

    /** Returns {@link #WHERE}, and then the case file's parameters. */
    public static List<ParameterKey<?>> keys() {
        List<ParameterKey<?>> keys = ParameterKey.listOf(WHERE);
        CaseFile.parameters().forEach(parameter -> keys.add(ParameterKey.of(parameter)));
        return keys;
    }

    /** Gives a case file those of the settings that are its options. */
    public static CaseFile apply(Settings settings, CaseFile file) {
        CaseFile cases = file;
        for (String text : settings.find(WHERE).orElse(List.of())) {
            Assignment filter = Assignment.parse(text, "`where`", WHERE.type().allowed());
            cases = cases.where(filter.name(), filter.value());
        }
        for (Parameter<?> parameter : CaseFile.parameters()) {
            cases = apply(settings, parameter, cases);
        }
        return cases;
    }

    private static <T> CaseFile apply(Settings settings, Parameter<T> parameter, CaseFile file) {
        return settings.find(parameter)
                .map(value -> file.with(parameter, value))
                .orElse(file);
    }

    /** Refuses a series whose counts do not fit their use. If a stray date is the cause, that is named instead of the fault. */
    public static InputException refuseSpacing(Series series, String fault) {
        return new InputException(
                Warnings.of(series.warnings()).first(Warnings.Kind.STRAY_DATE).orElse(fault));
    }

    /** Returns how many days a count covers, or refuses a series that does not tell. */
    public static int daysOf(Series series, int index) {
        return series.days(index)
                .orElseThrow(
                        () -> refuseSpacing(
                                series,
                                "The dates of " + series.name()
                                        + " are unevenly spaced, so it is not clear which days a count covers."
                                        + " Give `interval = irregular` for the days since the date before, or `interval = day` for its own day, with `missing = zero` if the others had no cases."));
    }

    /** Returns the row of a series's day 0, when row 0 is the day before its first interval. Plain numbers are rows already. */
    public static int firstRow(Series series) {
        return series.firstDate().isPresent() ? series.days(0).orElse(1) : 0;
    }
}
