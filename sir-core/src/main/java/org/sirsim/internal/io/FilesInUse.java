package org.sirsim.internal.io;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import org.sirsim.InputException;

/**
 * The files that one command reads and writes, which must be different files. {@link InputFile} reports every file that
 * it opens, on any thread, so it does not matter how a file came to be named, or whether it is read before or after an
 * output is opened.
 */
public final class FilesInUse {
    private static final Set<FilesInUse> WATCHING = new CopyOnWriteArraySet<>();

    private final Set<Path> inputs = new LinkedHashSet<>();
    private final Set<Path> outputs = new LinkedHashSet<>();

    /** Counts every file that is opened from now on as an input. */
    public void startWatching() {
        WATCHING.add(this);
    }

    public void stopWatching() {
        WATCHING.remove(this);
    }

    static void opened(Path input) {
        for (FilesInUse files : WATCHING) {
            files.addInput(input);
        }
    }

    /** Adds an input, and refuses it if an output would replace it. */
    public synchronized void addInput(Path input) {
        inputs.add(input);
        for (Path output : outputs) {
            OutputFile.requireApart(output, List.of(input));
        }
    }

    /** Adds an output, and refuses it if it is an input or another output. */
    public synchronized void addOutput(Path output) {
        OutputFile.requireApart(output, inputs);
        for (Path other : outputs) {
            if (OutputPath.isSame(output, other)) {
                throw new InputException(output + " is named for two outputs. Give each a file of its own.");
            }
        }
        outputs.add(output);
    }

    /** Returns the inputs so far, in the order in which they were first opened. */
    public synchronized List<Path> inputs() {
        return List.copyOf(inputs);
    }
}
