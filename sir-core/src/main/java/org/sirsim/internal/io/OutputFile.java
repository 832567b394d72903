package org.sirsim.internal.io;

import java.io.BufferedOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Collection;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;
import org.sirsim.InputException;

/**
 * A file that is written whole or not at all. The bytes go to a draft beside it, which takes the file's place on
 * {@link #commit}. Closing without that, or the end of the program, removes the draft, unless it is one that lasts.
 */
public final class OutputFile implements AutoCloseable {
    /** What goes into a file. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private final Path named;
    private final Path target;
    private final @Nullable Path draft;
    private final boolean lasting;
    private final OutputStream stream;

    /** Starts a file, so that a path which cannot be written is refused before any long work. */
    public OutputFile(Path path) {
        this(path, null);
    }

    /** Starts a file by adding to a draft of the caller's, which outlasts a failure. With null, the draft is hidden and does not. */
    public OutputFile(Path path, @Nullable Path lastingDraft) {
        named = path;
        lasting = lastingDraft != null;
        try {
            Optional<Path> replaceable = OutputPath.replaceable(path);
            target = replaceable.orElse(path);
            draft = replaceable.isEmpty() ? null : lasting ? lastingDraft : hiddenBeside(target);
            stream = new BufferedOutputStream(
                    new NamingFailures(
                            path,
                            draft == null
                                    ? OutputPath.openAsItIs(path)
                                    : Files.newOutputStream(
                                            draft,
                                            lasting ? StandardOpenOption.CREATE : StandardOpenOption.CREATE_NEW,
                                            StandardOpenOption.APPEND)),
                    1 << 16);
            if (draft != null) {
                OutputPath.inherit(target, draft);
            }
        } catch (IOException e) {
            throw unwritable(path, e);
        }
    }

    private static Path hiddenBeside(Path target) {
        Path hidden = target.resolveSibling(
                ".sir-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".part");
        hidden.toFile().deleteOnExit();
        return hidden;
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
            if (OutputPath.isSame(output, input)) {
                throw new InputException(
                        output + " is also an input, so it will not be overwritten. Choose another name.");
            }
        }
    }

    /** Returns the path as it was given. */
    public Path path() {
        return named;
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
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            }
        } catch (IOException e) {
            throw failed(e);
        }
    }

    /** Words a failure while writing this file. */
    public UncheckedIOException failed(IOException cause) {
        WriteFailure failure = new WriteFailure(named, cause);
        return new UncheckedIOException(failure.getMessage(), failure);
    }

    /** Words the refusal of a path. */
    public static InputException unwritable(Path path, IOException cause) {
        return new InputException(String.valueOf(new WriteFailure(path, cause).getMessage()));
    }

    @Override
    public void close() {
        try {
            try {
                stream.close();
            } finally {
                if (draft != null && !lasting) {
                    Files.deleteIfExists(draft);
                }
            }
        } catch (IOException e) {
            // The file is being abandoned because of an earlier fault, which is the one to report.
        }
    }

    /** Puts the file's name into a failure, whichever writer meets it. */
    private static final class NamingFailures extends FilterOutputStream {
        private final Path path;

        NamingFailures(Path path, OutputStream out) {
            super(out);
            this.path = path;
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            try {
                out.write(bytes, offset, length);
            } catch (IOException e) {
                throw new WriteFailure(path, e);
            }
        }
    }
}
