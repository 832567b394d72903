package org.sirsim.cli.internal.output;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.sirsim.experiment.Spread;
import org.sirsim.fit.ForecastResult;
import org.sirsim.fit.ForecastResult.TrackRecord;
import org.sirsim.fit.internal.PredictionRows;
import org.sirsim.internal.model.FitSetup;
import org.sirsim.internal.tablewriter.Column;
import org.sirsim.scenario.internal.CheckedScenario;

/** Writes forecasts: their predictions and then their record, or else the rows of a hub's file. */
public final class ForecastWriter {
    private final Destination destination;
    private final CheckedScenario scenario;
    private final FitSetup setup;
    private final boolean summaryOnly;

    /** It is started with the first rows, so that a command that fails prints nothing. */
    private @Nullable ResultWriter results;

    /** The columns that follow the place's. */
    private List<String> predictionColumns = List.of();

    private final Map<String, Map<String, Object>> figuresByPlace = new LinkedHashMap<>();
    private final List<TrackRecord> records = new ArrayList<>();

    /** Takes a set-up that states its particles. */
    public ForecastWriter(Destination destination, CheckedScenario scenario, FitSetup setup, boolean summaryOnly) {
        this.destination = destination;
        this.scenario = scenario;
        this.setup = setup;
        this.summaryOnly = summaryOnly;
    }

    private ResultWriter results() throws IOException {
        if (results == null) {
            results = destination.results(Map.of("scenario", scenario.plain()));
        }
        return results;
    }

    /** Writes the forecast of the only place. */
    public void write(ForecastResult forecast) throws IOException {
        if (!summaryOnly) {
            results().table(PredictionRows.of(forecast.predictions(), forecast.firstDate()));
        }
        Map<String, Object> figures = figuresOf(forecast);
        figures.putAll(effort());
        forecast.firstDate().ifPresent(date -> figures.put("row_0", date.toString()));
        results().summary(figures);
    }

    /** Writes the rows of one of many places, and keeps its record for {@link #finishPlaces}. */
    public void addPlace(String column, List<String> allPlaces, String place, ForecastResult forecast)
            throws IOException {
        Map<String, Object> figures = figuresOf(forecast);
        figures.put("row_0", forecast.firstDate().<Object>map(Object::toString).orElse(Double.NaN));
        figuresByPlace.put(place, figures);
        records.add(forecast.trackRecord());
        if (summaryOnly) {
            return;
        }
        List<Map<String, Object>> rows = PredictionRows.of(forecast.predictions(), forecast.firstDate());
        if (predictionColumns.isEmpty()) {
            predictionColumns = List.copyOf(rows.get(0).keySet());
            List<Column> columns = new ArrayList<>(List.of(Column.fitting(column, allPlaces)));
            predictionColumns.forEach(name -> columns.add(roomyColumn(name, rows)));
            results().columns(columns);
        }
        for (Map<String, Object> cells : rows) {
            List<Object> row = new ArrayList<>(List.of(place));
            predictionColumns.forEach(name -> row.add(cells.getOrDefault(name, Double.NaN)));
            results().row(row);
        }
    }

    /** Later places may have larger numbers than the first, but their text is as wide. */
    private static Column roomyColumn(String name, List<Map<String, Object>> rows) {
        Object first = rows.get(0).get(name);
        return first instanceof String
                ? Column.fitting(name, rows.stream().map(row -> row.get(name)).toList())
                : first instanceof Integer ? new Column(name, 5, 0) : Column.brief(name);
    }

    /** Ends the places' rows with the record of each, and of all together. */
    public void finishPlaces(String column, int failed) throws IOException {
        Map<String, Object> figures = pooled();
        figures.put("places", figuresByPlace.size());
        figures.put("places_failed", failed);
        figures.putAll(effort());
        if (destination.format() == Format.JSON) {
            figures.put("by_place", figuresByPlace);
        } else if (summaryOnly || destination.format() == Format.TABLE) {
            destination.out().write(summaryOnly ? "" : "\n");
            List<String> places = List.copyOf(figuresByPlace.keySet());
            results()
                    .table(
                            Column.fitting(column, places),
                            places,
                            place -> requireNonNull(figuresByPlace.get(place)),
                            Column::brief);
        }
        results().summary(figures);
    }

    /** Writes one place's rows of a hub's file. */
    public void addHubRows(List<List<Object>> rows) throws IOException {
        if (results == null) {
            results().columns(HubFile.COLUMNS.stream().map(Column::brief).toList());
        }
        for (List<Object> row : rows) {
            results().row(row);
        }
    }

    private static Map<String, Object> figuresOf(ForecastResult forecast) {
        TrackRecord past = forecast.trackRecord();
        Map<String, Object> figures = new LinkedHashMap<>();
        figures.put("coverage_50", past.coverage50());
        figures.put("coverage_90", past.coverage90());
        figures.put("relative_score", past.relativeScore());
        figures.put("forecasts_scored", past.forecasts());
        figures.put("log_likelihood", forecast.logLikelihood());
        return figures;
    }

    private Map<String, Object> pooled() {
        double[] scores = records.stream()
                .mapToDouble(TrackRecord::relativeScore)
                .filter(Double::isFinite)
                .toArray();
        Map<String, Object> figures = new LinkedHashMap<>();
        figures.put("coverage_50", shareOfAll(TrackRecord::coverage50));
        figures.put("coverage_90", shareOfAll(TrackRecord::coverage90));
        figures.put(
                "median_relative_score",
                scores.length == 0 ? Double.NaN : Spread.of(scores).q50());
        figures.put("forecasts_scored", scored());
        return figures;
    }

    /** Weighs each place's share by the number of its forecasts. */
    private double shareOfAll(ToDoubleFunction<TrackRecord> share) {
        return records.stream()
                        .filter(past -> past.forecasts() > 0)
                        .mapToDouble(past -> past.forecasts() * share.applyAsDouble(past))
                        .sum()
                / scored();
    }

    private long scored() {
        return records.stream().mapToLong(TrackRecord::forecasts).sum();
    }

    private Map<String, Object> effort() {
        Map<String, Object> figures = new LinkedHashMap<>();
        figures.put("particles", setup.find(FitSetup.PARTICLES).orElseThrow());
        figures.put("seed", setup.seed());
        return figures;
    }
}
