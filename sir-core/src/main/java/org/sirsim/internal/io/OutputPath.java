package org.sirsim.internal.io;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.Optional;

/** What an output's path leads to: a file that can be replaced, or something that must be written as it is. */
public final class OutputPath {
    private static final int MOST_LINKS = 40;
    private static final Path STANDARD_OUTPUT = Path.of("/dev/fd/1");
    private static final Path STANDARD_ERROR = Path.of("/dev/fd/2");

    private OutputPath() {}

    /** Tells whether two paths lead to one file, through links too, even if that file is yet to be made. */
    public static boolean isSame(Path a, Path b) {
        try {
            return (Files.exists(a) && Files.exists(b))
                    ? Files.isSameFile(a, b)
                    : follow(a).equals(follow(b));
        } catch (IOException noFolder) {
            return a.toAbsolutePath().normalize().equals(b.toAbsolutePath().normalize());
        }
    }

    public static boolean isStandardOutput(Path path) {
        return Files.exists(path) && isSame(path, STANDARD_OUTPUT);
    }

    /**
     * Returns the file that a finished output should replace, which need not exist. There is none for a device, a pipe,
     * or a file that the shell has opened for this process: replacing those would destroy them.
     */
    public static Optional<Path> replaceable(Path path) throws IOException {
        if (Files.isDirectory(path)) {
            throw new FileSystemException(path.toString(), null, "it is a folder");
        }
        Path target = follow(path);
        if (Files.exists(path)
                && (!Files.isRegularFile(path)
                        || isDescriptor(target)
                        || isStandardOutput(path)
                        || isSame(path, STANDARD_ERROR))) {
            return Optional.empty();
        }
        if (Files.exists(target) && !Files.isWritable(target)) {
            throw new AccessDeniedException(path.toString());
        }
        return Optional.of(target);
    }

    /** Opens what cannot be replaced, to add to it. */
    static OutputStream openAsItIs(Path path) throws IOException {
        if (!isStandardOutput(path) && !isSame(path, STANDARD_ERROR)) {
            return Files.newOutputStream(path, StandardOpenOption.APPEND);
        }
        // Opened again, the file would get a position of its own, and the next writer to the stream would overwrite
        // this.
        return new FileOutputStream(isStandardOutput(path) ? FileDescriptor.out : FileDescriptor.err) {
            @Override
            public void close() {
                // The stream is the process's own.
            }
        };
    }

    /** Follows links to their end, or to the name of an open descriptor. */
    private static Path follow(Path path) throws IOException {
        Path at = path.toAbsolutePath();
        for (int links = 0; links < MOST_LINKS; links++) {
            Path folder = at.getParent();
            at = folder == null ? at : folder.toRealPath().resolve(at.getFileName());
            if (!Files.isSymbolicLink(at) || isDescriptor(at)) {
                return at;
            }
            at = at.resolveSibling(Files.readSymbolicLink(at));
        }
        throw new FileSystemException(path.toString(), null, "its symbolic links form a loop");
    }

    private static boolean isDescriptor(Path path) {
        return path.toString().matches("/(dev|proc/\\d+(/task/\\d+)?)/fd/\\d+");
    }

    /** Gives a new file the permissions of the one that it will replace, and its group and owner where that is allowed. */
    static void inherit(Path target, Path replacement) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(replacement, PosixFileAttributeView.class);
        if (view != null && Files.exists(target)) {
            PosixFileAttributes old = Files.readAttributes(target, PosixFileAttributes.class);
            view.setPermissions(old.permissions());
            try {
                view.setGroup(old.group());
                view.setOwner(old.owner());
            } catch (FileSystemException notOurs) {
                // Only the superuser may give a file away.
            }
        }
    }
}
