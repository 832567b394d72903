package org.sirsim.cli.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.function.Predicate;
import org.sirsim.internal.io.WriteFailure;

/** A text file that is read and cut by whole lines. A last line with no end was torn by a crash, and does not count. */
final class LineFile implements AutoCloseable {
    private final Path path;
    private final FileChannel channel;

    LineFile(Path path) throws IOException {
        this.path = path;
        channel = FileChannel.open(path, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
    }

    /** Keeps other processes out until this is closed, or returns false if one is in already. */
    boolean lock() {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException held) {
            return false;
        } catch (IOException unsupported) {
            // Some cluster file systems have no locks.
            return true;
        }
    }

    /** Hands over lines from the start while the taker returns true, and returns the bytes of those that it was given. */
    long read(Predicate<String> taker) throws IOException {
        InputStream in = new BufferedInputStream(Channels.newInputStream(channel.position(0)));
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        long bytes = 0;
        for (int b = in.read(); b >= 0; b = in.read()) {
            if (b != '\n') {
                line.write(b);
                continue;
            }
            bytes += line.size() + 1;
            if (!taker.test(line.toString(UTF_8))) {
                break;
            }
            line.reset();
        }
        return bytes;
    }

    long count() throws IOException {
        long[] lines = {0};
        read(line -> ++lines[0] > 0);
        return lines[0];
    }

    /** Drops all but the first lines. */
    void keep(long lines) throws IOException {
        long[] left = {lines};
        channel.truncate(lines == 0 ? 0 : read(line -> --left[0] > 0));
    }

    void add(String line) throws IOException {
        try {
            for (ByteBuffer bytes = UTF_8.encode(line + "\n"); bytes.hasRemaining(); ) {
                channel.write(bytes, channel.size());
            }
        } catch (IOException e) {
            throw new WriteFailure(path, e);
        }
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
