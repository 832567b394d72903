package org.sirsim.text.internal;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Collection;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;
import org.sirsim.InputException;

/**
 * A file that is written whole or not at all. The bytes go to a hidden neighbour, which takes the file's place on
 * {@link #commit}; closing without that, or the end of the program, removes it.
 */
public final class OutputFile implements AutoCloseable {
    /** What goes into a file. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private final Path named;
    private final Path target;
    private final @Nullable Path draft;
    private final OutputStream stream;

    /** Starts a file, so that a path which cannot be written is refused before any long work. */
    public OutputFile(Path path) {
        named = path;
        try {
            if (Files.isDirectory(path)) {
                throw new InputException("Cannot write " + path + ": it is a folder.");
            }
            boolean replaces = Files.isRegularFile(path);
            if (replaces && !Files.isWritable(path)) {
                throw new AccessDeniedException(path.toString());
            }
            target = replaces ? path.toRealPath() : path;
            if (!replaces && Files.exists(path)) {
                // A device or a pipe is written as it is: replacing it would destroy it.
                draft = null;
                stream = new BufferedOutputStream(Files.newOutputStream(path));
                return;
            }
            draft = target.resolveSibling(
                    ".sir-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".part");
            draft.toFile().deleteOnExit();
            stream = new BufferedOutputStream(Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW), 1 << 16);
        } catch (IOException e) {
            throw new InputException(failure(e));
        }
    }

    /** Writes a whole file in one call. */
    public static void write(Path path, Content content) {
        try (OutputFile file = new OutputFile(path)) {
            file.fill(content);
        }
    }

    /** Refuses an output that would overwrite one of the inputs. */
    public static void requireApart(Path output, Collection<Path> inputs) {
        for (Path input : inputs) {
            if (isSame(output, input)) {
                throw new InputException(
                        output + " is also an input, so it will not be overwritten. Choose another name.");
            }
        }
    }

    /** Tells whether two paths lead to one file, through links too. */
    public static boolean isSame(Path a, Path b) {
        try {
            return Files.isSameFile(a, b);
        } catch (IOException oneIsMissing) {
            return a.toAbsolutePath().normalize().equals(b.toAbsolutePath().normalize());
        }
    }

    public OutputStream stream() {
        return stream;
    }

    /** Writes the content and commits. */
    public void fill(Content content) {
        try {
            content.writeTo(stream);
        } catch (IOException e) {
            throw failed(e);
        }
        commit();
    }

    /** Puts the finished file in place. */
    public void commit() {
        try {
            stream.close();
            if (draft != null) {
                if (Files.exists(target)
                        && Files.getFileAttributeView(target, java.nio.file.attribute.PosixFileAttributeView.class)
                                != null) {
                    Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
                }
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            }
        } catch (IOException e) {
            throw failed(e);
        }
    }

    /** Words a failure while writing this file. */
    public UncheckedIOException failed(IOException cause) {
        return new UncheckedIOException(failure(cause), cause);
    }

    private String failure(IOException cause) {
        return "Cannot write " + named + ": " + TextFile.reasonOf(cause) + ".";
    }

    @Override
    public void close() {
        try {
            try {
                stream.close();
            } finally {
                if (draft != null) {
                    Files.deleteIfExists(draft);
                }
            }
        } catch (IOException e) {
            // The file is being abandoned because of an earlier fault, which is the one to report.
        }
    }
}
