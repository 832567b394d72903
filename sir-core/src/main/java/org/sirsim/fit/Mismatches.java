package org.sirsim.fit;

import java.util.List;
import java.util.stream.IntStream;
import org.sirsim.disease.internal.CheckedDisease;
import org.sirsim.internal.simulation.Quantity;
import org.sirsim.internal.text.Words;
import org.sirsim.scenario.internal.CheckedScenario;
import org.sirsim.series.Series;

/** The signs that a column is not the kind of thing that it is matched to. */
final class Mismatches {
    /** A column that has only risen for so many counts is more likely a running total than the start of an outbreak. */
    private static final int LONG_RISE = 25;

    private Mismatches() {}

    static List<String> between(Quantity quantity, Series series, CheckedScenario scenario) {
        List<Series.Point> points = series.points();
        long falls = IntStream.range(1, points.size())
                .filter(i -> points.get(i).value() < points.get(i - 1).value())
                .count();
        CheckedDisease disease = scenario.disease().orElseThrow();
        int compartment = disease.compartments().indexOf(quantity.name());
        String name = quantity.name();
        if (falls > 0 && quantity.kind() == Quantity.Kind.RUNNING_TOTAL) {
            return List.of(
                    series.name()
                            + " falls at times, though it is a running total, which cannot fall. That is usually a negative correction. If it counts new cases, observe new_infections.");
        }
        if (falls > 0
                && compartment >= 0
                && compartment != disease.compartments().unvaccinated()
                && disease.flows().stream().noneMatch(flow -> flow.from() == compartment)) {
            return List.of(series.name() + " falls at times, but " + name
                    + " cannot fall, since nobody leaves it. If the column counts those who enter " + name
                    + " each day, observe new_" + name + ".");
        }
        boolean rises = points.size() > 3
                && falls == 0
                && points.get(points.size() - 1).value() > points.get(0).value();
        if (rises
                && quantity.kind() == Quantity.Kind.EVENTS
                && (points.size() >= LONG_RISE || Words.fold(series.name()).matches(".*(total|cum).*"))) {
            return List.of(series.name() + " never falls, as a running total would not, but " + name
                    + " counts only what is new. For a running total, observe "
                    + (name.equals("new_infections") ? "total_infections." : "a compartment that nobody leaves."));
        }
        return List.of();
    }
}
