package org.sirsim.picture.internal.chart;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sirsim.formula.internal.Notation;
import org.sirsim.internal.model.Model;
import org.sirsim.internal.text.Numbers;
import org.sirsim.parameter.internal.Plain;
import org.sirsim.scenario.internal.CheckedScenario;

/** A run that is kept on the chart. */
public record PinnedRun(int number, History history) {
    private static final int MOST_NAMED = 2;

    /** Names it by what sets it apart from the run on show. */
    public String label(CheckedScenario current) {
        Map<String, Object> theirs = current.plain();
        Map<String, Object> own = history.scenario().plain();
        if (!history.scenario().titleOr("").equals(current.titleOr(""))
                && !history.scenario().titleOr("").isEmpty()) {
            return "Pin " + number + ": " + history.scenario().titleOr("");
        }
        List<String> differences = Stream.concat(own.keySet().stream(), theirs.keySet().stream())
                .distinct()
                .filter(key -> !Objects.equals(own.get(key), theirs.get(key))
                        && !key.equals(Model.TITLE.name())
                        && !key.equals(Model.NOTES.name()))
                .map(key -> describe(key, own.get(key), theirs.get(key)))
                .toList();
        return "Pin " + number
                + (differences.isEmpty()
                        ? ""
                        : ": " + String.join(", ", differences.subList(0, Math.min(MOST_NAMED, differences.size())))
                                + (differences.size() > MOST_NAMED ? "…" : ""));
    }

    private static String describe(String key, @Nullable Object own, @Nullable Object theirs) {
        if (own instanceof Map<?, ?> table && theirs instanceof Map<?, ?> other) {
            return table.entrySet().stream()
                    .filter(entry -> !entry.getValue().equals(other.get(entry.getKey())))
                    .findFirst()
                    .map(entry -> describe(entry.getKey().toString(), entry.getValue(), null))
                    .orElse("other " + key);
        }
        String value =
                own == null ? "" : own instanceof Double number ? Numbers.significant(number, 3) : Plain.text(own);
        return own == null ? "no " + key : value.length() > 16 ? "other " + key : Notation.forScreen(key) + " " + value;
    }
}
