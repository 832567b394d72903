package org.sirsim.cli.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sirsim.experiment.Draws;
import org.sirsim.experiment.Spread;
import org.sirsim.fit.FitResult;
import org.sirsim.fit.Posterior;
import org.sirsim.internal.io.OutputFile;
import org.sirsim.internal.model.Outputs;
import org.sirsim.internal.tablewriter.Column;
import org.sirsim.internal.tablewriter.CsvTable;
import org.sirsim.scenario.internal.CheckedScenario;

/** Writes what a fit found: its estimates, its draws and its predictions. */
public final class FitWriter {
    private FitWriter() {}

    public static void write(FitResult result, long seed, Destination destination) throws IOException {
        Map<String, Map<String, Object>> estimates = new LinkedHashMap<>();
        result.estimates()
                .forEach((name, found) -> estimates.put(
                        name,
                        cellsOf(
                                found,
                                result.posterior()
                                        .map(posterior -> posterior.marginals().get(name)))));
        Map<String, Object> quality = quality(result, seed);
        CheckedScenario fitted = CheckedScenario.of(result.scenario());
        Map<String, Object> header = new LinkedHashMap<>(Map.of("scenario", fitted.plain()));
        header.put("estimates", estimates);
        header.putAll(quality);
        if (!result.predictions().isEmpty()) {
            header.put(
                    "predictions",
                    result.predictions().stream()
                            .map(prediction -> cellsOf(prediction, result))
                            .toList());
        }
        ResultWriter results = destination.results(
                header, OptionalLong.empty(), false, fitted.plan().compartments());
        if (destination.format() != Format.JSON) {
            Column names = new Column(
                    "parameter",
                    estimates.keySet().stream().mapToInt(String::length).max().orElse(0),
                    0);
            results.columns(Stream.concat(
                            Stream.of(names),
                            estimates.values().iterator().next().keySet().stream()
                                    .map(name -> name.equals("prior") ? new Column(name, 20, 0) : Column.brief(name)))
                    .toList());
            for (Map.Entry<String, Map<String, Object>> row : estimates.entrySet()) {
                results.row(Stream.concat(Stream.of(row.getKey()), row.getValue().values().stream())
                        .toList());
            }
        }
        results.summary(destination.format() == Format.JSON ? Map.of() : quality);
        if (destination.format() == Format.TABLE) {
            writeAhead(result, destination);
        }
        destination.finish();
    }

    private static void writeAhead(FitResult result, Destination destination) throws IOException {
        List<Map<String, Object>> ahead = result.predictions().stream()
                .filter(prediction -> Double.isNaN(prediction.observed()))
                .map(prediction -> cellsOf(prediction, result))
                .toList();
        if (ahead.isEmpty()) {
            return;
        }
        ahead.forEach(cells -> cells.remove("observed"));
        destination.out().write("\n");
        ResultWriter table = destination.results(Map.of(), OptionalLong.empty(), false, null);
        table.columns(ahead.get(0).keySet().stream()
                .map(name -> new Column(
                        name,
                        ahead.stream()
                                .mapToInt(cells -> Column.brief("")
                                        .show(requireNonNull(cells.get(name)))
                                        .length())
                                .max()
                                .orElse(0),
                        Column.BRIEF))
                .toList());
        for (Map<String, Object> cells : ahead) {
            table.row(List.copyOf(cells.values()));
        }
    }

    private static Map<String, Object> quality(FitResult result, long seed) {
        Map<String, Object> quality = new LinkedHashMap<>();
        quality.put(
                result.logLikelihood().isPresent() ? "log_likelihood" : "sse",
                result.logLikelihood().orElse(result.sse()));
        result.dispersion().ifPresent(k -> quality.put("dispersion", k));
        quality.put("observations", result.matches().size());
        result.firstDate().ifPresent(date -> quality.put("row_0", date.toString()));
        quality.put("converged", result.converged());
        result.posterior()
                .ifPresent(posterior -> quality.put("samples", posterior.draws().size()));
        if (result.posterior().isPresent() || !result.predictions().isEmpty()) {
            quality.put("seed", seed);
        }
        return quality;
    }

    private static Map<String, Object> cellsOf(FitResult.Estimate found, Optional<Posterior.Marginal> drawn) {
        return drawn.isEmpty()
                ? named(
                        List.of("value", "low", "high", "standard_error"),
                        found.value(),
                        found.low(),
                        found.high(),
                        found.standardError())
                : named(
                        List.of("value", "low", "high", "mean", "sd", "ess", "rhat", "prior"),
                        found.value(),
                        found.low(),
                        found.high(),
                        drawn.get().mean(),
                        drawn.get().sd(),
                        Math.rint(drawn.get().ess()),
                        drawn.get().rhat(),
                        drawn.get().prior());
    }

    private static Map<String, Object> cellsOf(FitResult.Prediction prediction, FitResult result) {
        Spread count = prediction.count();
        Map<String, Object> cells = named(
                List.of("day", "quantity", "observed", "mean", "q05", "q25", "q50", "q75", "q95"),
                prediction.row(),
                prediction.quantity(),
                prediction.observed(),
                count.mean(),
                count.q05(),
                count.q25(),
                count.q50(),
                count.q75(),
                count.q95());
        result.firstDate()
                .ifPresent(date ->
                        cells.put(Outputs.DATE, date.plusDays(prediction.row()).toString()));
        return cells;
    }

    private static Map<String, Object> named(List<String> names, Object... values) {
        Map<String, Object> cells = new LinkedHashMap<>();
        IntStream.range(0, values.length).forEach(i -> cells.put(names.get(i), values[i]));
        return cells;
    }

    public static void writePredictions(FitResult result, OutputFile file) {
        writeCsv(
                file,
                cellsOf(result.predictions().get(0), result).keySet(),
                result.predictions().stream()
                        .map(prediction ->
                                List.copyOf(cellsOf(prediction, result).values())));
    }

    public static void writeDraws(Draws draws, OutputFile file) {
        List<double[]> columns = draws.names().stream().map(draws::values).toList();
        writeCsv(
                file,
                draws.names(),
                IntStream.range(0, draws.size())
                        .mapToObj(i -> columns.stream()
                                .<Object>map(column -> column[i])
                                .toList()));
    }

    private static void writeCsv(OutputFile file, Collection<String> names, Stream<List<Object>> rows) {
        file.fill(stream -> {
            Writer out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
            rows.forEach(new CsvTable(out, names.stream().map(Column::brief).toList())::add);
            out.flush();
        });
    }
}
