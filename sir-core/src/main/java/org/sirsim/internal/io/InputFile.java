package org.sirsim.internal.io;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.sirsim.InputException;

/** The bytes of an input, which can be read any number of times. A gzipped file reads as what it holds. */
public final class InputFile {
    /** The largest scenario file, in megabytes. */
    public static final int SCENARIO_LIMIT = 16;

    /** The largest data, map or network file, in megabytes, also after unpacking. */
    public static final int DATA_LIMIT = 512;

    private interface Bytes {
        InputStream open() throws IOException;
    }

    private final String name;
    private final Bytes bytes;
    private final long size;
    private final Optional<Path> path;

    private InputFile(String name, Bytes bytes, long size, Optional<Path> path) {
        this.name = name;
        this.bytes = bytes;
        this.size = size;
        this.path = path;
    }

    /** Opens a file of at most {@code limit} megabytes. */
    public static InputFile of(Path path, int limit) {
        String name = nameOf(path);
        if (isOnDisk(path)) {
            FilesInUse.opened(path);
        }
        try {
            if (Files.isDirectory(path)) {
                throw new InputException(name + " is a folder, but a file is needed.");
            }
            if (!Files.isRegularFile(path)) {
                try (InputStream pipe = Files.newInputStream(path)) {
                    return of(name, pipe, limit);
                }
            }
            return new InputFile(
                            name,
                            () -> Files.newInputStream(path),
                            Files.size(path),
                            Optional.of(path).filter(InputFile::isOnDisk))
                    .unpacked(limit);
        } catch (IOException e) {
            throw unreadable(name, e);
        }
    }

    /** Takes in a stream of at most {@code limit} megabytes. */
    public static InputFile of(String name, InputStream in, int limit) {
        try {
            int fits = (int) Math.min((long) limit << 20, Runtime.getRuntime().maxMemory() / 4);
            byte[] all = in.readNBytes(fits + 1);
            checkSize(name, all.length, limit);
            if (all.length > fits) {
                throw new InputException(name + " is a stream too long to hold in memory. Save it as a file first.");
            }
            return new InputFile(name, () -> new ByteArrayInputStream(all), all.length, Optional.empty())
                    .unpacked(limit);
        } catch (IOException e) {
            throw unreadable(name, e);
        }
    }

    private InputFile unpacked(int limit) throws IOException {
        checkSize(name, size, limit);
        if (!startsWith("1f8b")) {
            return this;
        }
        Bytes unpacking = () -> new GZIPInputStream(bytes.open(), 1 << 16);
        long unpackedSize = 0;
        try (InputStream in = unpacking.open()) {
            byte[] buffer = new byte[1 << 16];
            for (int count = 0; count >= 0; count = in.read(buffer)) {
                unpackedSize += count;
                checkSize(name + ", once unpacked,", unpackedSize, limit);
            }
        } catch (ZipException | EOFException broken) {
            throw new InputException(name + " is packed with gzip, but is damaged or cut short.");
        }
        return new InputFile(name, unpacking, unpackedSize, Optional.empty());
    }

    /** Refuses a size that is over a limit in megabytes. */
    public static void checkSize(String name, long size, int limit) {
        if (size > (long) limit << 20) {
            throw new InputException(name + " is larger than the limit of " + limit + " MB for such a file.");
        }
    }

    public String name() {
        return name;
    }

    /** Returns the size in bytes, after unpacking. */
    public long size() {
        return size;
    }

    /** Returns where these very bytes lie on disk, if they do. */
    public Optional<Path> path() {
        return path;
    }

    public InputStream open() throws IOException {
        return bytes.open();
    }

    /** Tells whether the first bytes are these, in hexadecimal. */
    public boolean startsWith(String hex) {
        try (InputStream in = open()) {
            return HexFormat.of().formatHex(in.readNBytes(hex.length() / 2)).equals(hex);
        } catch (IOException e) {
            throw unreadable(name, e);
        }
    }

    /** Tells whether it is a zip archive, as a workbook is. */
    public boolean isZip() {
        return startsWith("504b0304");
    }

    private static boolean isOnDisk(Path path) {
        return path.getFileSystem().equals(FileSystems.getDefault());
    }

    /** Names a file for a message; one that is bundled in the jar goes by its last part. */
    public static String nameOf(Path path) {
        return String.valueOf(isOnDisk(path) ? path : path.getFileName());
    }

    /** Returns a file's name without its folder and extension. */
    public static String titleOf(Path path) {
        return String.valueOf(path.getFileName()).replaceFirst("(?<=.)\\.\\w+(\\.gz)?$", "");
    }

    /** Words a failure to read. */
    public static InputException unreadable(String name, IOException cause) {
        return new InputException("Cannot read " + name + ": " + reasonOf(cause) + ".");
    }

    /** Gives the cause of a failure in plain words. */
    public static String reasonOf(IOException e) {
        if (e instanceof NoSuchFileException missing) {
            return FileNames.localeFault(String.valueOf(missing.getFile())).orElse("there is no such file or folder");
        }
        if (e instanceof AccessDeniedException) {
            return "permission is denied";
        }
        String reason = e instanceof FileSystemException fault ? fault.getReason() : e.getMessage();
        return reason == null ? "the system refused" : reason.toLowerCase(Locale.ROOT);
    }
}
