package org.sirsim.cli.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.sirsim.cli.internal.flags.Arguments;
import org.sirsim.experiment.Sweep;
import org.sirsim.internal.io.InputFile;
import org.sirsim.internal.model.Model;
import org.sirsim.internal.text.Release;
import org.sirsim.internal.text.Words;
import org.sirsim.scenario.internal.CheckedScenario;

/** What decides a sweep's rows, so that only the same sweep goes on from an unfinished file. */
public final class SweepIdentity {
    static final String SEED = "the seed";

    private SweepIdentity() {}

    /** Returns each thing by the words that a message has for it. */
    public static Map<String, String> of(
            CheckedScenario scenario, List<Path> dataFiles, Sweep sweep, Arguments arguments, Format format) {
        Map<String, Object> keys = new LinkedHashMap<>(scenario.plain());
        keys.remove(Model.SEED.name());
        // A data file counts by what it holds, not by the way to it.
        keys.values().removeIf(Path.class::isInstance);
        Map<String, String> identity = new LinkedHashMap<>();
        identity.put("the release", Release.name());
        identity.put(
                "the scenario",
                checksum(new ByteArrayInputStream(keys.toString().getBytes(UTF_8))));
        identity.put(
                "a data file",
                dataFiles.stream().map(SweepIdentity::checksum).toList().toString());
        identity.put(
                "the axes",
                sweep.keys() + " "
                        + arguments.values("--vary").stream()
                                .map(axis ->
                                        axis.substring(axis.indexOf('=') + 1).strip())
                                .toList());
        identity.put(
                SEED,
                scenario.seed().isPresent() ? Long.toString(scenario.seed().getAsLong()) : "");
        identity.put("--runs", arguments.find(Destination.RUNS).orElse(1).toString());
        identity.put("--part", arguments.value("--part").orElse("1/1"));
        identity.put("the format", Words.of(format));
        identity.replaceAll((name, value) -> Words.printable(value));
        return identity;
    }

    private static String checksum(Path file) {
        try (InputStream in = Files.isRegularFile(file) ? Files.newInputStream(file) : InputStream.nullInputStream()) {
            return checksum(in);
        } catch (IOException e) {
            throw InputFile.unreadable(InputFile.nameOf(file), e);
        }
    }

    private static String checksum(InputStream in) {
        CheckedInputStream checked = new CheckedInputStream(in, new CRC32());
        try {
            return checked.transferTo(OutputStream.nullOutputStream()) + ":"
                    + Long.toHexString(checked.getChecksum().getValue());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
