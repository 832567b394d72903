package org.sirsim.series.internal;

import java.util.List;
import org.sirsim.InputException;
import org.sirsim.internal.text.Words;
import org.sirsim.parameter.Parameter;
import org.sirsim.parameter.internal.Origin;
import org.sirsim.parameter.internal.ParameterKey;
import org.sirsim.parameter.internal.Setting;
import org.sirsim.series.CaseFile;
import org.sirsim.series.Series;

/** Applies a case file's options as a user types them. */
public final class SeriesOptions {

    private SeriesOptions() {}

    public static List<ParameterKey<?>> keys() {
        return ParameterKey.listOf(CaseFile.parameters().toArray(Parameter<?>[]::new));
    }

    public static <T> CaseFile with(CaseFile file, ParameterKey<T> key, Object written, Origin origin) {
        return file.with(key, Setting.parse(key, written, origin).value());
    }

    /** Adds a filter that is written as COLUMN=VALUE. */
    public static CaseFile where(CaseFile file, String filter) {
        String[] parts = filter.split("=", 2);
        if (parts.length < 2 || parts[0].isBlank()) {
            throw new InputException("`where` has " + Words.quote(filter) + ", but it takes COLUMN=VALUE.");
        }
        return file.where(parts[0].strip(), parts[1].strip().replaceFirst("^([\"'])(.*)\\1$", "$2"));
    }

    /** Returns the row of a series's day 0, when row 0 is the day before its first interval. Plain numbers are rows already. */
    public static int firstRow(Series series) {
        return series.firstDate().isPresent() ? series.days(0).orElse(1) : 0;
    }
}
