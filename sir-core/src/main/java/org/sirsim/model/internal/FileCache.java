package org.sirsim.model.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sirsim.machine.internal.Heap;
import org.sirsim.text.internal.InputFile;

/** The data file that a scenario last read, kept so that a sweep or a slider does not read it again for each variant. */
public final class FileCache {
    private @Nullable List<Object> identity;
    private @Nullable Object content;

    synchronized <T> T load(Path path, Object options, Class<T> kind, Function<InputFile, T> reader) {
        List<Object> wanted = List.of(path, options, kind, stamp(path));
        if (content == null || !wanted.equals(identity)) {
            content = null;
            content =
                    Heap.reading(InputFile.nameOf(path), () -> reader.apply(InputFile.of(path, InputFile.DATA_LIMIT)));
            identity = wanted;
        }
        return kind.cast(content);
    }

    /** Returns something that changes when the file does. */
    private static Object stamp(Path path) {
        try {
            return Files.isRegularFile(path) ? List.of(Files.getLastModifiedTime(path), Files.size(path)) : "a stream";
        } catch (IOException e) {
            throw InputFile.unreadable(InputFile.nameOf(path), e);
        }
    }
}
