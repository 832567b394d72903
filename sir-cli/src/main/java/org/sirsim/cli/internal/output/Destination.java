package org.sirsim.cli.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sirsim.InputException;
import org.sirsim.cli.internal.flags.Arguments;
import org.sirsim.cli.internal.flags.Flags;
import org.sirsim.cli.internal.terminal.Progress;
import org.sirsim.cli.internal.terminal.Terminal;
import org.sirsim.disease.internal.Compartments;
import org.sirsim.experiment.Draws;
import org.sirsim.experiment.Effort;
import org.sirsim.internal.computer.Heap;
import org.sirsim.internal.computer.Workers;
import org.sirsim.internal.io.OutputFile;
import org.sirsim.internal.io.OutputPath;
import org.sirsim.internal.text.Words;
import org.sirsim.parameter.internal.ParameterKey;
import org.sirsim.picture.internal.export.PlotFile;
import org.sirsim.scenario.internal.CheckedScenario;

/**
 * Where a command's results go: standard output or --output, in the --format asked for, and any pictures. Files are
 * opened at once, so that a bad path is refused before the work, and are put in place only when they are complete.
 */
public final class Destination implements AutoCloseable {
    private static final ParameterKey<Format> FORMAT = ParameterKey.choice(
            "format",
            Format.values(),
            "The format of the results. By default a table, or CSV or JSON if --output ends in .csv or .json.");
    private static final ParameterKey<Format> WITHOUT_REPORT =
            ParameterKey.choice(FORMAT.name(), new Format[] {Format.TABLE, Format.CSV, Format.JSON}, FORMAT.help());
    private static final ParameterKey<Path> OUTPUT = ParameterKey.file("output", "Write the results to a file.");
    private static final ParameterKey<Integer> THREADS = ParameterKey.whole(
            "threads", 1, Workers.MOST, "Worker threads; by default all cores. They never change a result.");
    public static final ParameterKey<Path> PLOT = ParameterKey.file("plot", "Draw a chart, as PNG or SVG.");

    public static final ParameterKey<Integer> RUNS =
            ParameterKey.whole("runs", 1, ParameterKey.MOST_RUNS, "Runs of a random scenario, each with its own seed.");

    public static final ParameterKey<Path> DRAWS =
            ParameterKey.file("draws", "Take each run's values from a row of this table, such as a fit's draws.");

    private static final int MOST_DRAWN_RUNS = 1000;
    private static final int MOST_WARNINGS = 20;
    private static final long FLUSH_NANOS = 100_000_000;

    private final Arguments arguments;
    private final Terminal terminal;
    private final List<OutputFile> files = new ArrayList<>();
    private final Format format;
    private final Optional<Path> path;
    private final Optional<Draws> draws;
    private final Optional<PlotFile.Size> plotSize;
    private @Nullable OutputFile file;
    private Writer out;
    private final Set<String> warned = new HashSet<>();
    private final Set<String> noted = new HashSet<>();
    private long flushed = System.nanoTime();

    /** Takes the command's scenarios, since no output may replace a file that they name, even one that is not read. */
    public Destination(
            Arguments arguments, Terminal terminal, List<CheckedScenario> scenarios, Format usual, boolean hasReport) {
        this.arguments = arguments;
        this.terminal = terminal;
        scenarios.forEach(scenario -> scenario.inputs().forEach(terminal.files()::addInput));
        draws = arguments.find(DRAWS).map(Draws::read);
        plotSize = PlotSize.read(arguments);
        Optional<Path> output = arguments.find(OUTPUT);
        format = arguments
                .find(FORMAT)
                .orElse(endsWith(output, ".csv") ? Format.CSV : endsWith(output, ".json") ? Format.JSON : usual);
        if (format == Format.REPORT && !hasReport) {
            throw new InputException(
                    "--format is report, but only a single run of the hospital model has a report. Use table, csv or json.");
        }
        if (endsWith(output, ".png", ".svg", ".gif")) {
            throw new InputException("--output writes text, not pictures. Use --plot, --snapshot or --animate.");
        }
        output.filter(named -> !named.toString().equals("-")).ifPresent(terminal.files()::addOutput);
        path = output.filter(named -> !named.toString().equals("-") && !OutputPath.isStandardOutput(named));
        out = terminal.out();
    }

    /** Opens the results of a command that prints a table from these scenarios. */
    public static Destination forTable(Arguments arguments, Terminal terminal, List<CheckedScenario> read) {
        return new Destination(arguments, terminal, read, Format.TABLE, false).open();
    }

    /** Returns the file that the results are for, unless they go to standard output. */
    Optional<Path> path() {
        return path;
    }

    /** Opens the results' file. */
    public Destination open() {
        if (path.isPresent()) {
            writeTo(openFile(path.get(), null), UnaryOperator.identity());
        }
        return this;
    }

    /** Opens the results' file on a draft that lasts, behind a filter. */
    void open(Path draft, UnaryOperator<OutputStream> filter) {
        writeTo(openFile(path.orElseThrow(), draft), filter);
    }

    private void writeTo(OutputFile opened, UnaryOperator<OutputStream> filter) {
        file = opened;
        out = new BufferedWriter(new OutputStreamWriter(filter.apply(opened.stream()), UTF_8));
    }

    public static void declare(Flags flags, boolean hasReport) {
        flags.section(Flags.RESULTS);
        flags.keys(hasReport ? FORMAT : WITHOUT_REPORT, OUTPUT);
        flags.section(ParameterKey.Subject.RUN);
        flags.keys(THREADS);
        flags.section(Flags.PICTURES);
        flags.keys(PLOT);
        PlotSize.declare(flags);
    }

    public int threads() {
        return arguments.find(THREADS).orElse(Workers.allCores());
    }

    public Format format() {
        return format;
    }

    public Writer out() {
        return out;
    }

    /** Tells whether the results are going to a screen. */
    public boolean isScreen() {
        return file == null && terminal.kind().outIsTerminal();
    }

    public boolean hasColour() {
        return file == null && terminal.kind().colour();
    }

    /** Opens the file of --plot. */
    public Optional<PlotFile> plot() {
        if (endsWith(arguments.find(PLOT), ".png")) {
            plotSize.ifPresent(size -> Heap.require(8.0 * size.width() * size.height(), "A PNG of this --plot-size"));
        }
        return file(PLOT, ".png", ".svg").map(opened -> new PlotFile(opened, plotSize));
    }

    /** Opens the file that a flag names, which must end as its format does. */
    public Optional<OutputFile> file(ParameterKey<Path> key, String... endings) {
        Optional<Path> path = arguments.find(key);
        if (path.isEmpty()) {
            return Optional.empty();
        }
        if (!endsWith(path, endings)) {
            throw new InputException(
                    Flags.flag(key.name()) + " is " + Words.quote(path.get().toString()) + ", but its name must end in "
                            + Words.either(List.of(endings)) + ".");
        }
        terminal.files().addOutput(path.get());
        return Optional.of(openFile(path.get(), null));
    }

    /** Starts the results of one scenario. */
    public ResultWriter results(CheckedScenario scenario) throws IOException {
        note(scenario.notes());
        warn(scenario.warnings());
        return results(
                Map.of("scenario", scenario.plain()),
                scenario.seed(),
                scenario.drewSeed(),
                scenario.plan().compartments());
    }

    /** Starts results that have no seed and no compartments. */
    public ResultWriter results(Map<String, Object> header) throws IOException {
        return results(header, OptionalLong.empty(), false, null);
    }

    /** Starts the results, with the fields that open them in JSON. A seed that CSV has no room for goes to standard error. */
    public ResultWriter results(
            Map<String, Object> header, OptionalLong seed, boolean drawn, @Nullable Compartments compartments)
            throws IOException {
        if (drawn && format == Format.CSV) {
            terminal.tell("seed: " + seed.orElseThrow());
        }
        if (format == Format.JSON) {
            return new JsonResultWriter(out, header);
        }
        if (format == Format.CSV) {
            return new CsvResultWriter(out);
        }
        return new TextResultWriter(
                out, hasColour() ? compartments : null, seed.isPresent() ? Map.of("seed", seed.getAsLong()) : Map.of());
    }

    /** Returns the effort of an experiment, which moves a progress bar. */
    public Effort effort(int runs, Progress progress) {
        Effort effort = Effort.runs(runs).threads(threads()).onProgress(progress::reach);
        return draws.map(effort::drawing).orElse(effort);
    }

    /** Runs an experiment, with a progress bar for all the runs that it takes. */
    public <T> T withProgress(int runs, long allRuns, Function<Effort, T> experiment) {
        try (Progress progress = new Progress(terminal, "Runs", allRuns, true)) {
            return experiment.apply(effort(runs, progress));
        }
    }

    /** Returns --runs, or else one for each draw up to a limit, or else the usual number. */
    public int runs(int usual) {
        return arguments
                .find(RUNS)
                .orElse(draws.map(all -> Math.min(MOST_DRAWN_RUNS, all.size())).orElse(usual));
    }

    /** Says once each thing that was inferred. */
    public void note(Collection<String> notes) {
        for (String note : notes) {
            if (noted.add(note)) {
                terminal.note(note);
            }
        }
    }

    /** Passes on each warning once. */
    public void warn(Collection<String> warnings) {
        for (String warning : warnings) {
            if (warned.size() < MOST_WARNINGS && warned.add(warning)) {
                terminal.warn(warning + (warned.size() == MOST_WARNINGS ? " Any further warnings are left out." : ""));
            }
        }
    }

    /** Lets slow results out as they come, without a system call for each row of fast ones. */
    public void flushNowAndThen() throws IOException {
        if (System.nanoTime() - flushed > FLUSH_NANOS) {
            out.flush();
            flushed = System.nanoTime();
        }
    }

    /** Ends the results, and puts their file in place. */
    public void finish() throws IOException {
        out.flush();
        if (file != null) {
            file.commit();
        }
    }

    private OutputFile openFile(Path path, @Nullable Path draft) {
        OutputFile opened = new OutputFile(path, draft);
        terminal.outliveReader();
        files.add(opened);
        return opened;
    }

    private static boolean endsWith(Optional<Path> path, String... endings) {
        return path.isPresent()
                && Stream.of(endings).anyMatch(path.get().toString().toLowerCase(Locale.ROOT)::endsWith);
    }

    @Override
    public void close() {
        for (OutputFile opened : files) {
            opened.close();
        }
    }
}
