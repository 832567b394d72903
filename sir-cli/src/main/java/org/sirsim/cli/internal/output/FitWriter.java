package org.sirsim.cli.internal.output;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.sirsim.experiment.Draws;
import org.sirsim.fit.FitResult;
import org.sirsim.fit.Posterior;
import org.sirsim.fit.internal.PredictionRows;
import org.sirsim.internal.io.OutputFile;
import org.sirsim.internal.model.FitSetup;
import org.sirsim.internal.tablewriter.Column;
import org.sirsim.internal.tablewriter.CsvTable;
import org.sirsim.scenario.internal.CheckedScenario;

/** Writes what a fit found: its estimates, its draws and its predictions. */
public final class FitWriter {
    private FitWriter() {}

    public static void write(FitResult result, FitSetup setup, Destination destination) throws IOException {
        Map<String, Map<String, Object>> estimates = new LinkedHashMap<>();
        for (String name : result.estimates().keySet()) {
            estimates.put(name, estimateOf(name, result));
        }
        Map<String, Object> quality = quality(result, setup);
        CheckedScenario fitted = CheckedScenario.of(result.scenario());
        Map<String, Object> header = new LinkedHashMap<>(Map.of("scenario", fitted.plain()));
        header.put("estimates", estimates);
        header.putAll(quality);
        if (!result.predictions().isEmpty()) {
            header.put("predictions", predictionsOf(result));
        }
        ResultWriter results = destination.results(
                header, OptionalLong.empty(), false, fitted.plan().compartments());
        // With no estimates to list, the figures are the one row of a CSV file.
        boolean figuresAsRow = estimates.isEmpty() && destination.format() == Format.CSV;
        if (figuresAsRow) {
            results.table(List.of(quality));
        } else if (!estimates.isEmpty() && destination.format() != Format.JSON) {
            List<String> names = List.copyOf(estimates.keySet());
            results.table(
                    Column.fitting("parameter", names),
                    names,
                    name -> estimateOf(name, result),
                    figure -> figure.equals("prior") ? new Column(figure, 20, 0) : Column.brief(figure));
        }
        results.summary(figuresAsRow || destination.format() == Format.JSON ? Map.of() : quality);
        if (destination.format() == Format.TABLE) {
            writeAhead(result, destination);
        }
        destination.finish();
    }

    private static void writeAhead(FitResult result, Destination destination) throws IOException {
        List<Map<String, Object>> ahead = new ArrayList<>();
        for (Map<String, Object> cells : predictionsOf(result)) {
            if (cells.remove("observed") instanceof Double observed && observed.isNaN()) {
                ahead.add(cells);
            }
        }
        if (!ahead.isEmpty()) {
            destination.out().write("\n");
            destination.results(Map.of()).table(ahead);
        }
    }

    private static Map<String, Object> quality(FitResult result, FitSetup setup) {
        Map<String, Object> quality = new LinkedHashMap<>();
        quality.put(
                result.logLikelihood().isPresent() ? "log_likelihood" : "sse",
                result.logLikelihood().orElse(result.sse()));
        result.logLikelihoodError().ifPresent(error -> quality.put("log_likelihood_error", error));
        result.dispersion().ifPresent(k -> quality.put("dispersion", k));
        quality.put("observations", result.matches().size());
        result.firstDate().ifPresent(date -> quality.put("row_0", date.toString()));
        if (!result.estimates().isEmpty()) {
            quality.put("converged", result.converged());
        }
        result.posterior()
                .ifPresent(posterior -> quality.put("samples", posterior.draws().size()));
        if (result.posterior().isPresent() || !result.predictions().isEmpty() || setup.has(FitSetup.PARTICLES)) {
            quality.put("seed", setup.seed());
        }
        setup.find(FitSetup.PARTICLES).ifPresent(particles -> {
            quality.put("particles", particles);
            quality.put("filters", FitSetup.FILTERS);
        });
        return quality;
    }

    private static Map<String, Object> estimateOf(String name, FitResult result) {
        FitResult.Estimate found = requireNonNull(result.estimates().get(name));
        Map<String, Object> cells = new LinkedHashMap<>();
        cells.put("value", found.value());
        cells.put("low", found.low());
        cells.put("high", found.high());
        Posterior.Marginal drawn =
                result.posterior().map(all -> all.marginals().get(name)).orElse(null);
        if (drawn == null) {
            cells.put("standard_error", found.standardError());
        } else {
            cells.put("mean", drawn.mean());
            cells.put("sd", drawn.sd());
            cells.put("ess", Math.rint(drawn.ess()));
            cells.put("rhat", drawn.rhat());
            cells.put("prior", drawn.prior());
            cells.put("ess_tail", Math.rint(result.posterior().orElseThrow().essTail(name)));
        }
        return cells;
    }

    private static List<Map<String, Object>> predictionsOf(FitResult result) {
        return PredictionRows.of(result.predictions(), result.firstDate());
    }

    public static void writePredictions(FitResult result, OutputFile file) {
        CsvTable.write(file, predictionsOf(result));
    }

    public static void writeDraws(Draws draws, OutputFile file) {
        List<double[]> columns = draws.names().stream().map(draws::values).toList();
        CsvTable.write(
                file,
                draws.names(),
                IntStream.range(0, draws.size())
                        .mapToObj(i -> columns.stream()
                                .<Object>map(column -> column[i])
                                .toList()));
    }
}
