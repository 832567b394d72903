package org.sirsim.internal.model;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.sirsim.groups.internal.GroupsReader;
import org.sirsim.internal.computer.Heap;
import org.sirsim.internal.io.InputFile;

/** What a scenario last read and compiled, kept so that a sweep, a fit or a slider does not do that again for each variant. */
public final class Cache implements GroupsReader.Loader {
    private record Entry(List<Object> identity, Object content) {}

    private final Map<String, Entry> entries = new HashMap<>();

    /** Returns what a file holds. One file is kept for each purpose. */
    @Override
    public <T> T load(String purpose, Path path, Object options, Class<T> kind, Supplier<T> reader) {
        return get(
                purpose,
                List.of(path, options, kind, stamp(path)),
                kind,
                () -> Heap.reading(InputFile.nameOf(path), reader));
    }

    /** Returns what was last made for a purpose, unless something that it depends on has changed. */
    public synchronized <T> T get(String purpose, List<Object> dependsOn, Class<T> kind, Supplier<T> maker) {
        if (!entries.containsKey(purpose) || !entries.get(purpose).identity().equals(dependsOn)) {
            entries.remove(purpose);
            entries.put(purpose, new Entry(dependsOn, maker.get()));
        }
        return kind.cast(requireNonNull(entries.get(purpose)).content());
    }

    /** Returns something that changes when the file does. */
    static Object stamp(Path path) {
        try {
            return Files.isRegularFile(path) ? List.of(Files.getLastModifiedTime(path), Files.size(path)) : "a stream";
        } catch (IOException e) {
            throw InputFile.unreadable(InputFile.nameOf(path), e);
        }
    }
}
