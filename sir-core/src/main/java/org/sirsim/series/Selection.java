package org.sirsim.series;

import java.time.Period;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sirsim.parameter.Parameter;
import org.sirsim.parameter.internal.Setting;
import org.sirsim.parameter.internal.Settings;

/** How a case file is to be read: the values of {@link CaseFile}'s parameters, and the filters. */
record Selection(Settings settings, List<Map.Entry<String, String>> filters) {
    /** Returns a text that was given, or the empty one. */
    String text(Parameter<String> parameter) {
        return settings.find(parameter).orElse("").strip();
    }

    boolean is(Parameter<Boolean> parameter) {
        return settings.find(parameter).orElse(false);
    }

    <T> Optional<T> find(Parameter<T> parameter) {
        return settings.find(parameter);
    }

    /** Tells whether several rows may share a date. */
    boolean addsRows() {
        return is(CaseFile.SUM) || is(CaseFile.LINE_LIST);
    }

    /** Returns the stated length of an interval, which is zero for "each since the one before". */
    Optional<Period> interval() {
        return find(CaseFile.INTERVAL);
    }

    <T> Selection with(Parameter<T> parameter, T value) {
        Settings changed = settings.nextLayer();
        changed.put(Setting.of(parameter, value));
        return new Selection(changed, filters);
    }
}
