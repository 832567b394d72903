package org.sirsim.cli.internal.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.Console;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.sirsim.internal.io.FilesInUse;
import org.sirsim.internal.text.Option;
import org.sirsim.internal.text.Words;

/** A command's three standard streams, what is known about where they lead, and the files that it uses. */
public final class Terminal {
    /** Whether each stream is a terminal, and whether colour is welcome. */
    public record Kind(boolean inIsTerminal, boolean outIsTerminal, boolean errIsTerminal, boolean colour) {}

    public record Size(int columns, int lines) {}

    private static final Path STANDARD_INPUT = Path.of("/dev/fd/0");

    private final FilesInUse files = new FilesInUse();
    private final InputStream in;
    private final OutputStream rawOut;
    private final PrintStream err;
    private final Kind kind;
    private final Writer out = new BufferedWriter(new OutputStreamWriter(new Results(), UTF_8), 1 << 15);
    private Option.@Nullable Wording wording;
    private String statusShown = "";
    private boolean atLineStart = true;
    private boolean outputFailed;
    private boolean outlivesReader;
    private boolean readerLeft;

    public Terminal(InputStream in, OutputStream out, OutputStream err, Kind kind) {
        this.in = in;
        this.rawOut = out;
        this.err = new PrintStream(err, true, UTF_8);
        this.kind = kind;
    }

    public static Terminal system() {
        boolean capable = !"dumb".equals(System.getenv("TERM"));
        boolean outIsTerminal = isTerminal(1) && capable;
        String noColour = System.getenv("NO_COLOR");
        Kind kind = new Kind(
                isTerminal(0),
                outIsTerminal,
                isTerminal(2) && capable,
                outIsTerminal && (noColour == null || noColour.isEmpty()));
        return new Terminal(
                System.in, new FileOutputStream(FileDescriptor.out), new FileOutputStream(FileDescriptor.err), kind);
    }

    /** Linux tells for each stream. Elsewhere Java only knows whether input and output both are. */
    private static boolean isTerminal(int descriptor) {
        String target = targetOf(descriptor);
        return target.isEmpty() ? hasConsole() : target.startsWith("/dev/pts/") || target.startsWith("/dev/tty");
    }

    @SuppressWarnings(
            "SystemConsoleNull") // From Java 22 to 24 there is a console even for pipes, and isTerminal tells.
    private static boolean hasConsole() {
        Console console = System.console();
        try {
            return console != null
                    && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException olderJava) {
            return true;
        }
    }

    private static String targetOf(int descriptor) {
        try {
            return Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor))
                    .toString();
        } catch (IOException | UnsupportedOperationException notLinux) {
            return "";
        }
    }

    public Kind kind() {
        return kind;
    }

    /** Returns the files that the command reads and writes. */
    public FilesInUse files() {
        return files;
    }

    /** Returns standard input. If the shell feeds it from a file, that file counts as an input from now on. */
    public InputStream in() {
        if (in.equals(System.in) && Files.isRegularFile(STANDARD_INPUT)) {
            files.addInput(STANDARD_INPUT);
        }
        return in;
    }

    /** Returns the writer for results. */
    public Writer out() {
        return out;
    }

    /** Says how the options that messages name are to be worded. */
    public void wordOptionsAs(Option.Wording flags) {
        wording = flags;
    }

    /** Prints a line for the user, apart from the results. */
    public void tell(String line) {
        prompt(line, "\n");
    }

    public void note(String note) {
        tell("note: " + note);
    }

    public void warn(String warning) {
        tell("warning: " + warning);
    }

    public synchronized void prompt(String text, String end) {
        status("");
        err.print(Words.printable(wording == null ? text : Option.reword(text, wording)) + end);
    }

    /** Shows a line that the next one replaces; the empty line removes it. It never breaks into a row of results. */
    synchronized void status(String line) {
        if (!statusShown.isEmpty() || (!line.isEmpty() && atLineStart)) {
            err.print("\r\u001b[K" + line);
            statusShown = line;
        }
    }

    /** Makes a closed pipe drop the rest of the results instead of ending the run, because there are files to finish. */
    public void outliveReader() {
        outlivesReader = true;
    }

    /** Tells whether writing failed because the reader went away, as head does. */
    public boolean isClosedPipe(IOException failure) {
        return outputFailed
                && (targetOf(1).startsWith("pipe:")
                        || String.valueOf(failure.getMessage())
                                .toLowerCase(Locale.ROOT)
                                .contains("pipe"));
    }

    /** Returns the size of the window, or the classic 80 by 24. */
    public Size size() {
        try {
            Process stty = new ProcessBuilder("stty", "size")
                    .redirectInput(new File("/dev/tty"))
                    .start();
            String[] size = new String(stty.getInputStream().readAllBytes(), UTF_8)
                    .strip()
                    .split(" ", 2);
            if (size.length == 2 && Integer.parseInt(size[0]) > 0) {
                return new Size(Integer.parseInt(size[1]), Integer.parseInt(size[0]));
            }
        } catch (IOException | NumberFormatException noAnswer) {
            // Not every system has stty.
        }
        return new Size(80, 24);
    }

    /** Standard output, which keeps out of the status line's way and remembers a failure. */
    private final class Results extends OutputStream {
        @Override
        public void write(int b) throws IOException {
            write(new byte[] {(byte) b}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            synchronized (Terminal.this) {
                String status = statusShown;
                if (kind.outIsTerminal() && length > 0) {
                    status("");
                    atLineStart = bytes[offset + length - 1] == '\n';
                }
                try {
                    if (!readerLeft) {
                        rawOut.write(bytes, offset, length);
                    }
                } catch (IOException e) {
                    outputFailed = true;
                    readerLeft = outlivesReader && isClosedPipe(e);
                    if (!readerLeft) {
                        throw e;
                    }
                }
                if (kind.outIsTerminal()) {
                    status(status);
                }
            }
        }
    }
}
