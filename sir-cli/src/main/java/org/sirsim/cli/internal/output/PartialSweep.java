package org.sirsim.cli.internal.output;

import static java.util.Objects.requireNonNull;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sirsim.InputException;
import org.sirsim.cli.internal.terminal.Terminal;
import org.sirsim.experiment.Sweep;
import org.sirsim.internal.io.OutputFile;
import org.sirsim.internal.io.OutputPath;
import org.sirsim.internal.text.Numbers;

/**
 * A sweep's output while it is unfinished. FILE.partial is the start of the output, written a row at a time so that it
 * outlasts even a kill. FILE.partial.info says which sweep that is, and then, after a blank line, has the number that
 * the plot draws for each row.
 */
public final class PartialSweep implements AutoCloseable {
    private static final String FIGURE = "the plot's figure";

    private final Destination destination;
    private final Terminal terminal;
    private final Path rows;
    private final Path infoPath;
    private final Map<String, String> recorded = new LinkedHashMap<>();
    private final Thread onInterrupt = new Thread(this::sayWhatIsKept);
    private LineFile info;
    private long kept;

    private PartialSweep(Destination destination, Terminal terminal, Path target) throws IOException {
        this.destination = destination;
        this.terminal = terminal;
        rows = Path.of(target + ".partial");
        infoPath = Path.of(rows + ".info");
        destination.requireApart(rows);
        info = locked(infoPath);
        info.read(line -> line.contains(": ") && recorded.put(line.split(": ", 2)[0], line.split(": ", 2)[1]) == null);
    }

    /** Returns nothing if the results go to a stream, which keeps its rows by itself. */
    public static Optional<PartialSweep> of(Destination destination, Terminal terminal) {
        return destination.path().flatMap(path -> {
            try {
                Optional<Path> target = OutputPath.replaceable(path);
                return target.isEmpty()
                        ? Optional.empty()
                        : Optional.of(new PartialSweep(
                                destination, terminal, Files.isSymbolicLink(path) ? target.get() : path));
            } catch (IOException e) {
                throw OutputFile.unwritable(path, e);
            }
        });
    }

    private LineFile locked(Path path) throws IOException {
        LineFile file = new LineFile(path);
        if (!file.lock()) {
            file.close();
            throw new InputException("Another sweep is writing " + rows + ". Wait for it, or choose another --output.");
        }
        return file;
    }

    /** Returns the seed of the unfinished sweep, if there is one. */
    public Optional<String> seed() {
        return Optional.ofNullable(recorded.get(SweepIdentity.SEED)).filter(seed -> !seed.isEmpty());
    }

    /**
     * Opens the results after the rows that this same sweep left, gives those to the plot, and returns their number.
     * Another sweep's rows are refused if {@code resume} was asked for, and are otherwise moved aside.
     */
    public long open(Map<String, String> identity, boolean resume, long size, SweepPlot plot) throws IOException {
        Map<String, String> wanted = new LinkedHashMap<>(identity);
        wanted.put(FIGURE, plot.figure().orElse(recorded.getOrDefault(FIGURE, SweepPlot.USUAL_FIGURE)));
        List<String> differences = wanted.keySet().stream()
                .filter(name -> !Objects.equals(wanted.get(name), recorded.get(name)))
                .toList();
        if (Files.exists(rows) && !differences.isEmpty()) {
            setAside(
                    resume,
                    recorded.isEmpty()
                            ? "nothing says which sweep it is from"
                            : "its sweep differs in " + String.join(" and ", differences));
        }
        recorded.putAll(wanted);
        long header = Files.exists(rows) ? trim(size, wanted.size() + 1) : 0;
        if (kept > 0) {
            long[] line = {-wanted.size() - 1L};
            info.read(text -> {
                if (line[0]++ >= 0) {
                    plot.add(Double.parseDouble(text));
                }
                return true;
            });
            terminal.tell("Going on after the " + Numbers.grouped(kept) + " finished rows in " + rows + ".");
        } else {
            info.keep(0);
            info.add(wanted.entrySet().stream()
                    .map(entry -> entry.getKey() + ": " + entry.getValue() + "\n")
                    .collect(Collectors.joining()));
            if (resume) {
                terminal.tell("There are no finished rows in " + rows + ", so the sweep starts from its first.");
            }
        }
        destination.open(rows, out -> new WithoutFirstLines(out, header));
        Runtime.getRuntime().addShutdownHook(onInterrupt);
        return kept;
    }

    /** Cuts both files to the rows that are whole in both, and returns the lines of the header that is kept with them. */
    private long trim(long size, int infoHeader) throws IOException {
        try (LineFile results = new LineFile(rows)) {
            long[] header = {0};
            results.read(line -> ++header[0] > 0 && !destination.format().endsHeader(line));
            // The last row is always run again, since in JSON it shares its line with the ending.
            kept = Math.max(0, Math.min(size - 1, Math.min(results.count() - header[0], info.count() - infoHeader)));
            results.keep(kept == 0 ? 0 : header[0] + kept);
            info.keep(infoHeader + kept);
            return kept == 0 ? 0 : header[0];
        }
    }

    private void setAside(boolean resume, String reason) throws IOException {
        if (resume) {
            throw new InputException("Cannot resume from " + rows + ": " + reason
                    + ". Give the same flags and files as before, or leave out --resume.");
        }
        Path aside = Stream.iterate(1, n -> n + 1)
                .map(n -> Path.of(rows + "." + n))
                .filter(Files::notExists)
                .findFirst()
                .orElseThrow();
        info.close();
        Files.move(rows, aside);
        Files.move(infoPath, Path.of(aside + ".info"), StandardCopyOption.REPLACE_EXISTING);
        info = locked(infoPath);
        terminal.warn(rows + " holds the rows of another unfinished sweep, and is moved to " + aside + ".");
    }

    /** Makes the row that was just written last. */
    public synchronized void keep(Sweep.Entry entry) throws IOException {
        info.add(Double.toString(SweepPlot.valueOf(entry, requireNonNull(recorded.get(FIGURE)))));
        destination.out().flush();
        kept += 1;
    }

    private synchronized void sayWhatIsKept() {
        if (kept > 0 && Files.exists(rows)) {
            terminal.tell("The " + Numbers.grouped(kept) + " finished rows are kept in " + rows
                    + ". To go on, add --resume.");
        }
    }

    @Override
    public void close() throws IOException {
        Runtime.getRuntime().removeShutdownHook(onInterrupt);
        boolean unused = !Files.exists(rows) || info.count() == 0;
        info.close();
        sayWhatIsKept();
        if (unused) {
            Files.deleteIfExists(infoPath);
        }
    }

    /** Drops the header, which a resumed file has already. */
    private static final class WithoutFirstLines extends FilterOutputStream {
        private long left;

        WithoutFirstLines(OutputStream out, long lines) {
            super(out);
            left = lines;
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            int start = offset;
            while (left > 0 && start < offset + length) {
                left -= bytes[start++] == '\n' ? 1 : 0;
            }
            out.write(bytes, start, offset + length - start);
        }
    }
}
