package org.sirsim.fit;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sirsim.InputException;
import org.sirsim.internal.model.Units;
import org.sirsim.internal.particles.Particles;
import org.sirsim.internal.simulation.EngineSimulation;
import org.sirsim.internal.simulation.Quantity;
import org.sirsim.internal.simulation.RowZero;
import org.sirsim.internal.text.Numbers;
import org.sirsim.parameter.internal.ParameterKey;
import org.sirsim.scenario.internal.CheckedScenario;
import org.sirsim.series.Series;
import org.sirsim.series.internal.SeriesOptions;

/** The data of a fit, matched to the model's rows. */
final class Observations {
    /**
     * A count, and the rows whose sum it is matched to.
     *
     * @param before what is added to the model's value
     */
    record Datum(int series, int firstRow, int row, double value, double before) {
        /** Tells whether it is a count of the data, and not one that is still to come. */
        boolean isKnown() {
            return !Double.isNaN(value);
        }

        int days() {
            return row - firstRow + 1;
        }
    }

    private final List<Quantity> quantities;
    private final List<Datum> data = new ArrayList<>();

    /** For each row after which an interval of events begins, the series whose interval that is. */
    private final NavigableMap<Integer, List<Integer>> starts = new TreeMap<>();

    private final Optional<LocalDate> firstDate;
    private final Collection<String> warnings;
    private final Units units;

    Observations(
            List<Map.Entry<String, Series>> observed,
            CheckedScenario scenario,
            Units units,
            boolean countsOnly,
            Collection<String> warnings) {
        this.units = units;
        this.warnings = warnings;
        quantities = observed.stream()
                .map(entry -> Quantity.find(entry.getKey(), scenario.course(), "observe"))
                .toList();
        RowZero rowZero = RowZero.of(
                scenario.course(),
                quantities.stream().map(Quantity::kind).toList(),
                observed.stream().map(Map.Entry::getValue).toList());
        firstDate = rowZero.date();
        for (int i = 0; i < observed.size(); i++) {
            Series series = observed.get(i).getValue();
            warnings.addAll(series.warnings());
            DataUnits.check(quantities.get(i), series, scenario, units, countsOnly)
                    .ifPresent(warnings::add);
            warnings.addAll(Mismatches.between(quantities.get(i), series, scenario));
            for (int earlier = 0; earlier < i; earlier++) {
                if (quantities.get(earlier).name().equals(quantities.get(i).name())) {
                    String other = observed.get(earlier).getValue().name();
                    warnings.add(quantities.get(i).name() + " is observed twice, so " + other + " and " + series.name()
                            + " are each matched to the whole of it. If they are parts, observe " + other + "+"
                            + series.name() + ".");
                }
            }
            add(i, series, rowZero.shiftOf(series), countsOnly);
        }
        putInOrder();
    }

    /** Copies the data, and goes on for so many days with unknown counts, each over as long as its series's last. */
    Observations(Observations known, int days) {
        quantities = known.quantities;
        firstDate = known.firstDate;
        warnings = known.warnings;
        units = known.units;
        data.addAll(known.data);
        for (int q = 0; q < quantities.size(); q++) {
            int series = q;
            List<Datum> own = known.dataOf(series);
            for (Datum last : own.subList(Math.max(0, own.size() - 1), own.size())) {
                int length = last.days();
                for (int row = last.row() + length; row - length < known.lastRow() + days; row += length) {
                    data.add(new Datum(series, row - length + 1, row, Double.NaN, last.before()));
                }
            }
        }
        putInOrder();
    }

    /** Leaves out a series's last count if it covers only a part of the usual interval, as a week that has just begun does. */
    void leaveOutPartIntervals(Collection<String> notes) {
        for (int q = 0; q < quantities.size(); q++) {
            List<Datum> own = dataOf(q);
            int last = own.size() - 1;
            boolean regular = last >= 2
                    && Math.abs(own.get(last - 1).days() - own.get(last - 2).days())
                            <= own.get(last - 1).days() / 10;
            if (regular && own.get(last).days() < 0.9 * own.get(last - 1).days()) {
                Datum part = own.get(last);
                data.remove(part);
                notes.add("The last count, up to " + nameOfRow(part.row()) + ", is left out, since it covers only "
                        + part.days() + " of the usual " + own.get(last - 1).days() + " days.");
            }
        }
        putInOrder();
    }

    private List<Datum> dataOf(int series) {
        return data.stream().filter(datum -> datum.series() == series).toList();
    }

    private void putInOrder() {
        starts.clear();
        data.sort(Comparator.comparingInt(Datum::row));
        for (Datum datum : data) {
            if (rowBefore(datum) < datum.row()) {
                starts.computeIfAbsent(rowBefore(datum), row -> new ArrayList<>())
                        .add(datum.series());
            }
        }
    }

    private void add(int index, Series series, int shift, boolean countsOnly) {
        Quantity.Kind kind = quantities.get(index).kind();
        double before = kind == Quantity.Kind.RUNNING_TOTAL ? casesBeforeTheStart(series, shift) : 0;
        for (int i = 0; i < series.points().size(); i++) {
            Series.Point point = series.points().get(i);
            int row = point.day() + shift;
            int firstRow = kind == Quantity.Kind.EVENTS ? row - SeriesOptions.daysOf(series, i) + 1 : row;
            if (i == 0 && series.firstDate().isEmpty() && firstRow > (kind == Quantity.Kind.EVENTS ? 1 : 0)) {
                warnings.add("The days of " + series.name() + " are row numbers, so its first count is matched to row "
                        + row + ". If it belongs to the start, number the days from 0.");
            }
            if (row < 0) {
                warnings.add("The counts of " + series.name() + " from before `start_date` are left out.");
            } else if (row > ParameterKey.MOST_DAYS) {
                throw new InputException(series.name() + " runs beyond the longest run from `start_date`.");
            } else if (countsOnly && point.value() < 0) {
                warnings.add("The negative values of " + series.name()
                        + " are left out, since no count can be negative. To use them, give `corrections = spread`.");
            } else if (firstRow > 0 || kind == Quantity.Kind.LEVEL) {
                data.add(new Datum(index, firstRow, row, point.value(), before));
            } else if (kind == Quantity.Kind.EVENTS && point.value() != 0) {
                warnings.add("The first count of " + series.name() + " (" + Numbers.full(point.value())
                        + ") is left out, since it covers days before the model's first.");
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

    List<Datum> data() {
        return data;
    }

    List<Quantity> quantities() {
        return quantities;
    }

    Units units() {
        return units;
    }

    String nameOf(Datum datum) {
        return quantities.get(datum.series()).name();
    }

    /** Names a row by its date, where there are dates. */
    String nameOfRow(int row) {
        return firstDate.map(date -> date.plusDays(row).toString()).orElse("day " + row);
    }

    /** Returns the last row from which a run sees all of a count: its own for a level, and for events the one before their first. */
    int rowBefore(Datum datum) {
        return quantities.get(datum.series()).kind() == Quantity.Kind.EVENTS ? datum.firstRow() - 1 : datum.row();
    }

    List<Integer> seriesThatStartAfter(int row) {
        return starts.getOrDefault(row, List.of());
    }

    /** Returns the next row after which an interval of events begins. */
    int nextStartAfter(int row) {
        return requireNonNullElse(starts.higherKey(row), Integer.MAX_VALUE);
    }

    /** Returns the known counts of each row that has any. */
    NavigableMap<Integer, List<Datum>> countsByRow() {
        return data.stream()
                .filter(Datum::isKnown)
                .collect(Collectors.groupingBy(Datum::row, TreeMap::new, Collectors.toList()));
    }

    /** Returns the counts that end after one row and no later than another. */
    List<Datum> between(int after, int last) {
        return data.subList(countUpTo(after), countUpTo(last));
    }

    private int countUpTo(int row) {
        // No count ends between two rows, so the search fails, and tells where one would go.
        return -1
                - Collections.binarySearch(
                        data, new Datum(0, 0, row, 0, 0), (datum, key) -> datum.row() <= key.row() ? -1 : 1);
    }

    /** Returns the most days that a count covers. */
    int longestInterval() {
        return data.stream().mapToInt(Datum::days).max().orElse(1);
    }

    /** Says that particles start as these runs, and that these quantities are read from them. */
    Particles.Source source(IntFunction<EngineSimulation> runs, int count, int threads) {
        return new Particles.Source(runs, count, quantities, units, threads);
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
    double[] predict(EngineSimulation run) {
        double[][] daily = new double[quantities.size()][lastRow() + 1];
        for (int day = 0; day <= lastRow(); day++) {
            if (day > 0) {
                run.advance();
            }
            for (int q = 0; q < daily.length; q++) {
                daily[q][day] = quantities.get(q).valueIn(units, run.peek());
            }
        }
        double[] predicted = new double[data.size()];
        for (int i = 0; i < predicted.length; i++) {
            Datum datum = data.get(i);
            predicted[i] = datum.before();
            for (int day = datum.firstRow(); day <= datum.row(); day++) {
                predicted[i] += daily[datum.series()][day];
            }
        }
        return predicted;
    }

    List<FitResult.Match> beside(double[] fitted) {
        return IntStream.range(0, fitted.length)
                .mapToObj(i -> new FitResult.Match(
                        quantities.get(data.get(i).series()).name(),
                        data.get(i).row(),
                        data.get(i).value(),
                        fitted[i]))
                .toList();
    }
}
