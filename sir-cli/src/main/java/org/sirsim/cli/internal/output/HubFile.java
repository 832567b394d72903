package org.sirsim.cli.internal.output;

import static java.time.temporal.ChronoUnit.DAYS;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.sirsim.InputException;
import org.sirsim.fit.FitResult;
import org.sirsim.fit.ForecastResult;
import org.sirsim.internal.math.statistics.IntervalScore;
import org.sirsim.internal.model.FitSetup;
import org.sirsim.internal.text.Words;
import org.sirsim.series.Series;
import org.sirsim.series.internal.SeriesOptions;

/**
 * The file of quantiles that a forecast hub takes, in the hubverse's layout.
 *
 * @param target the hub's name for what is forecast
 * @param referenceDate the last day of the week of horizon 0
 */
public record HubFile(String target, LocalDate referenceDate) {
    static final List<String> COLUMNS = List.of(
            "reference_date",
            "location",
            "horizon",
            "target",
            "target_end_date",
            "output_type",
            "output_type_id",
            "value");

    private static final int WEEK = 7;

    /** Refuses a forecast that a hub's file cannot hold. */
    public static void check(FitSetup setup, Format format) {
        if (format != Format.CSV) {
            throw new InputException("--hub writes CSV, but " + Words.of(format) + " is asked for, by --format or by"
                    + " the name of --output.");
        }
        if (setup.observed().size() != 1) {
            throw new InputException("--hub names one target, but "
                    + setup.observed().size() + " quantities are observed. Give --observe once.");
        }
        if (setup.find(FitSetup.FORECAST).orElseThrow() == 0) {
            throw new InputException("--hub needs a week ahead, but --forecast is 0.");
        }
    }

    /** Returns the day a week after the last count's last day, or refuses counts that are not weekly and dated. */
    public static LocalDate referenceDate(Series counts) {
        LocalDate first = counts.firstDate()
                .orElseThrow(() -> new InputException(
                        "--hub needs counts with dates, but those of " + counts.name() + " have day numbers."));
        if (counts.points().isEmpty()) {
            throw new InputException(counts.name() + " has no counts.");
        }
        // The intervals ahead are as long as the last, so an earlier one may be part of a week.
        int last = counts.points().size() - 1;
        int days = counts.days(last)
                .orElseThrow(() -> SeriesOptions.refuseSpacing(
                        counts,
                        "--hub needs weekly counts, but the dates of " + counts.name()
                                + " do not show what a count covers. If it is a week, give --interval week."));
        if (days != WEEK) {
            throw SeriesOptions.refuseSpacing(
                    counts,
                    "--hub needs weekly counts, but the last count of " + counts.name() + " covers "
                            + (days == 1 ? "one day" : days + " days")
                            + ". To add up daily counts, give --sum --interval week, and --end with the last day of a whole week.");
        }
        return first.plusDays(counts.points().get(last).day() + (long) WEEK);
    }

    /** Returns how many days before the file's latest counts these end: none, or whole weeks. */
    public int daysLate(Series counts) {
        LocalDate own = referenceDate(counts);
        if (own.getDayOfWeek() != referenceDate.getDayOfWeek()) {
            throw new InputException("Its weeks end on a " + weekday(own) + ", but those of the hub's file end on a "
                    + weekday(referenceDate) + ".");
        }
        return (int) DAYS.between(own, referenceDate);
    }

    private static String weekday(LocalDate date) {
        return Words.capitalised(date.getDayOfWeek().name().toLowerCase(Locale.ROOT));
    }

    /** Returns a place's rows: one for each week from the reference date on, and each level. */
    public List<List<Object>> rowsOf(String location, ForecastResult forecast) {
        List<List<Object>> rows = new ArrayList<>();
        for (FitResult.Prediction prediction : forecast.predictions()) {
            LocalDate end = forecast.firstDate().orElseThrow().plusDays(prediction.row());
            long days = DAYS.between(referenceDate, end);
            if (days >= 0 && days % WEEK == 0) {
                for (double level : IntervalScore.LEVELS) {
                    rows.add(List.of(
                            referenceDate.toString(),
                            location,
                            days / WEEK,
                            target,
                            end.toString(),
                            "quantile",
                            level,
                            whole(forecast.quantile(prediction, level), end)));
                }
            }
        }
        if (rows.isEmpty()) {
            throw new InputException("The forecast ends before " + referenceDate
                    + ", which ends the first week of the hub's file. Give more days with --forecast.");
        }
        return rows;
    }

    /** Rounding keeps quantiles in order. */
    private static long whole(double quantile, LocalDate end) {
        if (!Double.isFinite(quantile)) {
            throw new InputException("The forecast has no value for the week that ends on " + end + ".");
        }
        return Math.max(0, Math.round(quantile));
    }
}
