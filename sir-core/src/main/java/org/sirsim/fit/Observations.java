package org.sirsim.fit;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sirsim.InputException;
import org.sirsim.disease.internal.Compartments;
import org.sirsim.scenario.internal.CheckedScenario;
import org.sirsim.series.Series;
import org.sirsim.simulation.internal.EngineSimulation;
import org.sirsim.simulation.internal.SimulationRow;
import org.sirsim.text.internal.Numbers;
import org.sirsim.text.internal.Words;

/** The data of a fit, matched to the model's rows. */
final class Observations {
    private static final String NEW = "new_infections";
    private static final String TOTAL = "total_infections";

    /** A count, and how to read the model's counterpart from its row. */
    private record Datum(String quantity, int row, double value, ToDoubleFunction<SimulationRow> reader) {}

    private final List<Datum> data = new ArrayList<>();
    private final Optional<LocalDate> firstDate;
    private final Collection<String> warnings;

    Observations(
            List<Map.Entry<String, Series>> observed,
            Compartments compartments,
            boolean countsOnly,
            Collection<String> warnings) {
        this.warnings = warnings;
        List<String> known = Stream.concat(compartments.names().stream(), Stream.of(NEW, TOTAL))
                .toList();
        // Row 0 has no new infections, so a file of nothing else starts on row 1.
        boolean onlyNew =
                observed.stream().allMatch(entry -> Words.fold(entry.getKey()).equals(NEW));
        firstDate = observed.stream()
                .flatMap(entry -> entry.getValue().firstDate().stream())
                .min(Comparator.naturalOrder())
                .map(date -> date.minusDays(onlyNew ? 1 : 0));
        for (Map.Entry<String, Series> entry : observed) {
            int index = Words.indexOf(entry.getKey(), known);
            if (index < 0) {
                throw new InputException("`observe` names " + Words.quote(entry.getKey())
                        + ", which the model does not have." + Words.suggest(entry.getKey(), known));
            }
            Series series = entry.getValue();
            warnings.addAll(series.warnings());
            int shift = series.firstDate()
                    .map(date -> (int) ChronoUnit.DAYS.between(firstDate.orElseThrow(), date))
                    .orElse(0);
            int first =
                    series.points().stream().mapToInt(Series.Point::day).min().orElse(0);
            if (series.firstDate().isEmpty() && first > (known.get(index).equals(NEW) ? 1 : 0)) {
                warnings.add("The days of " + series.name() + " are row numbers, so its first count is matched to row "
                        + first + ". If it belongs to the start, number the days from 0.");
            }
            add(known.get(index), index, series, shift, countsOnly);
        }
        data.sort(Comparator.comparingInt(Datum::row));
    }

    private void add(String quantity, int compartment, Series series, int shift, boolean countsOnly) {
        boolean total = quantity.equals(TOTAL);
        double before = total ? casesBeforeTheStart(series, shift) : 0;
        ToDoubleFunction<SimulationRow> reader = total
                ? row -> before + row.totalInfections()
                : quantity.equals(NEW) ? SimulationRow::newInfections : row -> row.count(compartment);
        double previous = Double.NEGATIVE_INFINITY;
        for (Series.Point point : series.points()) {
            int row = point.day() + shift;
            if (total && point.value() < previous) {
                warnings.add(series.name()
                        + " falls at times, though it is a running total. That is usually a negative correction.");
            }
            previous = point.value();
            if (countsOnly && point.value() < 0) {
                warnings.add(
                        "The negative values of " + series.name() + " are left out, since no count can be negative.");
            } else if (row > 0 || !(total || quantity.equals(NEW))) {
                data.add(new Datum(quantity, row, point.value(), reader));
            }
        }
    }

    /** A published running total starts from the cases so far, but the model's starts from 0. */
    private double casesBeforeTheStart(Series series, int shift) {
        double before = series.points().stream()
                .filter(point -> point.day() + shift == 0)
                .mapToDouble(Series.Point::value)
                .sum();
        if (before > 0) {
            warnings.add(series.name() + " starts at " + Numbers.full(before)
                    + ", which is taken as the cases before row 0 and added to the model's total.");
        }
        return before;
    }

    int size() {
        return data.size();
    }

    int lastRow() {
        return data.isEmpty() ? 0 : data.get(data.size() - 1).row();
    }

    Optional<LocalDate> firstDate() {
        return firstDate;
    }

    double[] values() {
        return data.stream().mapToDouble(Datum::value).toArray();
    }

    /** Runs the model, and returns its counterpart of each count. */
    double[] predict(CheckedScenario scenario) {
        EngineSimulation run = scenario.start(1);
        double[] predicted = new double[data.size()];
        for (int i = 0; i < predicted.length; i++) {
            while (run.row().day() < data.get(i).row()) {
                run.step();
            }
            predicted[i] = data.get(i).reader().applyAsDouble(run.row());
        }
        return predicted;
    }

    List<FitResult.Match> beside(double[] fitted) {
        return IntStream.range(0, fitted.length)
                .mapToObj(i -> new FitResult.Match(
                        data.get(i).quantity(), data.get(i).row(), data.get(i).value(), fitted[i]))
                .toList();
    }
}
