package org.sirsim.cli.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.sirsim.InputException;
import org.sirsim.cli.internal.terminal.Terminal;
import org.sirsim.experiment.Sweep;
import org.sirsim.internal.io.OutputFile;
import org.sirsim.internal.io.OutputPath;
import org.sirsim.internal.text.Numbers;

/**
 * A sweep's output while it is unfinished. FILE.partial is the start of the output, written a row at a time so that it
 * outlasts even a kill. FILE.partial.info says which sweep that is, and then, after a blank line, has a line for each
 * row: the number that the plot draws, and a checksum that shows whether the row and that number are as they were written.
 */
public final class PartialSweep implements AutoCloseable {
    private static final String FIGURE = "the plot's figure";

    private final Destination destination;
    private final Terminal terminal;
    private final Path rows;
    private final Path infoPath;
    private final Map<String, String> recorded = new LinkedHashMap<>();
    private final Thread onInterrupt = new Thread(this::sayWhatIsKept);
    private final ByteArrayOutputStream sinceLastRow = new ByteArrayOutputStream();
    private LineFile info;
    private long kept;

    private PartialSweep(Destination destination, Terminal terminal, Path target) throws IOException {
        this.destination = destination;
        this.terminal = terminal;
        rows = Path.of(target + ".partial");
        infoPath = Path.of(rows + ".info");
        terminal.files().addOutput(rows);
        terminal.files().addOutput(infoPath);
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
                    plot.add(Double.parseDouble(figureIn(text)));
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
        destination.open(rows, out -> new Appender(out, header));
        Runtime.getRuntime().addShutdownHook(onInterrupt);
        return kept;
    }

    /** Cuts both files at the first row that is torn or damaged, and returns the lines of the header that is kept. */
    private long trim(long size, int infoHeader) throws IOException {
        try (LineFile results = new LineFile(rows)) {
            List<String> header = new ArrayList<>();
            // The last row is always run again, since in JSON it shares its line with the ending.
            long[] checksums =
                    readRows(results, header).limit(Math.max(0, size - 1)).toArray();
            long[] line = {0};
            info.read(text -> {
                if (line[0]++ < infoHeader) {
                    return true;
                }
                if (kept == checksums.length) {
                    return false;
                }
                if (!text.equals(infoLine(figureIn(text), checksums[(int) kept]))) {
                    terminal.warn("Row " + Numbers.grouped(kept + 1) + " of " + rows
                            + " is damaged, so it and the rows after it are run again.");
                    return false;
                }
                kept += 1;
                return true;
            });
            results.keep(kept == 0 ? 0 : header.size() + kept);
            info.keep(infoHeader + kept);
            return kept == 0 ? 0 : header.size();
        }
    }

    /** Collects the header's lines, and returns a checksum for each row. The first row's covers the header too. */
    private LongStream readRows(LineFile results, List<String> header) throws IOException {
        LongStream.Builder checksums = LongStream.builder();
        boolean[] first = {true};
        results.read(line -> {
            if (header.isEmpty() || !destination.format().endsHeader(header.get(header.size() - 1))) {
                return header.add(line);
            }
            checksums.add(checksum((first[0] ? String.join("\n", header) + "\n" : "") + line));
            first[0] = false;
            return true;
        });
        return checksums.build();
    }

    /** Returns the line of FILE.partial.info for the row after those that are kept. */
    private String infoLine(String figure, long rowChecksum) {
        return figure + " " + Long.toHexString(checksum(kept + " " + figure + " " + rowChecksum));
    }

    private static String figureIn(String infoLine) {
        return infoLine.split(" ", 2)[0];
    }

    private static long checksum(String text) {
        CRC32 crc = new CRC32();
        crc.update(text.getBytes(UTF_8));
        return crc.getValue();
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
        destination.out().flush();
        // JSON ends a row's line only when the next row starts, so the checksum is of the line as it will be.
        String between = destination.format().betweenRows();
        String written = sinceLastRow.toString(UTF_8);
        sinceLastRow.reset();
        int start = written.startsWith(between + "\n") ? between.length() + 1 : 0;
        String line = written.substring(start, written.length() - (written.endsWith("\n") ? 1 : 0)) + between;
        double figure = SweepPlot.valueOf(entry, requireNonNull(recorded.get(FIGURE)));
        info.add(infoLine(Double.toString(figure), checksum(line)));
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
        if (unused && terminal.files().inputs().stream().noneMatch(input -> OutputPath.isSame(input, infoPath))) {
            Files.deleteIfExists(infoPath);
        }
    }

    /** Drops the header, which a resumed file has already, and notes what it adds to the file. */
    private final class Appender extends FilterOutputStream {
        private long left;

        Appender(OutputStream out, long lines) {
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
            sinceLastRow.write(bytes, start, offset + length - start);
        }
    }
}
