package org.sirsim.cli.internal.command;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.sirsim.InputException;
import org.sirsim.cli.internal.output.Destination;
import org.sirsim.cli.internal.output.ForecastWriter;
import org.sirsim.cli.internal.output.HubFile;
import org.sirsim.cli.internal.output.PlaceRemarks;
import org.sirsim.cli.internal.terminal.Progress;
import org.sirsim.cli.internal.terminal.Terminal;
import org.sirsim.fit.ForecastResult;
import org.sirsim.fit.internal.Fits;
import org.sirsim.internal.computer.Workers;
import org.sirsim.internal.model.FitSetup;
import org.sirsim.internal.text.Words;
import org.sirsim.picture.internal.export.Pictures;
import org.sirsim.series.Series;

/** Forecasts many places side by side, and writes each as soon as those before it are written. */
final class PlaceForecasts {
    private static final int MOST_PLOTTED = 12;

    private sealed interface Outcome {}

    private record Failed(String place, String reason) implements Outcome {}

    private record Done(
            String place, ForecastResult result, List<List<Object>> hubRows, List<String> notes, List<String> warnings)
            implements Outcome {}

    private final Places places;
    private final List<String> names;
    private final FitSetup setup;
    private final Optional<HubFile> hub;
    private final Terminal terminal;
    private final Destination destination;

    private final PlaceRemarks notes;
    private final PlaceRemarks warnings;
    private final Map<String, List<String>> failedByReason = new LinkedHashMap<>();
    private final Map<String, ForecastResult> plotted = new LinkedHashMap<>();
    private int done;
    private int failed;

    PlaceForecasts(Places places, FitSetup setup, Optional<String> target, Terminal terminal, Destination destination) {
        this.places = places;
        this.setup = setup;
        this.terminal = terminal;
        this.destination = destination;
        names = places.names();
        notes = new PlaceRemarks(places.column());
        warnings = new PlaceRemarks(places.column());
        hub = target.map(name -> new HubFile(name, latestReferenceDate()));
    }

    /** A hub's file has one reference date, which follows the latest count of any place. */
    private LocalDate latestReferenceDate() {
        List<InputException> faults = new ArrayList<>();
        List<LocalDate> dates = new ArrayList<>();
        for (String place : names) {
            try {
                dates.add(HubFile.referenceDate(places.countsOf(place).get(0).getValue()));
            } catch (InputException fault) {
                faults.add(fault);
            }
        }
        return dates.stream().max(Comparator.naturalOrder()).orElseThrow(() -> faults.get(0));
    }

    void run(ForecastWriter writer, ForecastCommand.Plot plot) throws IOException {
        if (plot.file().isPresent() && names.size() > MOST_PLOTTED) {
            throw new InputException("--plot has room for " + MOST_PLOTTED + " places, but the data have "
                    + names.size()
                    + ". Choose one with --where, as in --where " + Words.quote(places.column() + "=" + names.get(0))
                    + ".");
        }
        try (Progress progress = new Progress(terminal, "Places", names.size(), true)) {
            Workers.inOrder(destination.threads(), names.size(), i -> forecast(names.get((int) i)), outcome -> {
                take(outcome, writer, plot.file().isPresent());
                progress.reach(done + (long) failed);
            });
        }
        if (done == 0) {
            throw noForecast();
        }
        if (hub.isEmpty()) {
            writer.finishPlaces(places.column(), failed);
        }
        destination.finish();
        destination.note(notes.gathered(done));
        destination.warn(places.warnings());
        destination.warn(warnings.gathered(done));
        nameFailures();
        plot.file()
                .ifPresent(
                        file -> Pictures.forecasts(file, plot.title(), places.scenario(), plotted, plot.logarithmic()));
    }

    /** Every place has the same seed, so its rows are those of its forecast alone. */
    private Outcome forecast(String place) {
        try {
            List<Map.Entry<String, Series>> counts = places.countsOf(place);
            int late = hub.map(file -> file.daysLate(counts.get(0).getValue())).orElse(0);
            FitSetup own = setup.with(
                    FitSetup.FORECAST, late + setup.find(FitSetup.FORECAST).orElseThrow());
            int threads = Math.max(1, destination.threads() / names.size());
            ForecastResult result =
                    Fits.forecast(places.scenarioOf(place), own, counts).run(threads, share -> {});
            List<String> doubts = new ArrayList<>(result.warnings());
            if (late > 0) {
                doubts.add("The counts end before those of other places, so the forecast looks further ahead to reach"
                        + " the same weeks. They end " + late + " days earlier.");
            }
            return new Done(
                    place,
                    result,
                    hub.map(file -> file.rowsOf(place, result)).orElse(List.of()),
                    Stream.concat(
                                    counts.stream().flatMap(each -> each.getValue().notes().stream()),
                                    result.notes().stream())
                            .toList(),
                    doubts);
        } catch (InputException fault) {
            return new Failed(place, String.valueOf(fault.getMessage()));
        }
    }

    private void take(Outcome outcome, ForecastWriter writer, boolean plots) {
        if (outcome instanceof Failed failure) {
            failed++;
            failedByReason
                    .computeIfAbsent(failure.reason(), reason -> new ArrayList<>())
                    .add(failure.place());
        } else if (outcome instanceof Done forecast) {
            done++;
            notes.add(forecast.place(), forecast.notes());
            warnings.add(forecast.place(), forecast.warnings());
            if (plots) {
                plotted.put(forecast.place(), forecast.result());
            }
            try {
                if (hub.isPresent()) {
                    writer.addHubRows(forecast.hubRows());
                } else {
                    writer.addPlace(places.column(), names, forecast.place(), forecast.result());
                }
                destination.flushNowAndThen();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    /** A reason that many places share, such as a misspelt prior, is the command's and needs no list of places. */
    private InputException noForecast() {
        if (failedByReason.size() == 1 && failed > 1) {
            return new InputException(failedByReason.keySet().iterator().next());
        }
        nameFailures();
        return new InputException("No place could be forecast.");
    }

    private void nameFailures() {
        failedByReason.forEach((reason, some) ->
                terminal.warn("There is no forecast for " + PlaceRemarks.list(places.column(), some) + ": " + reason));
    }
}
