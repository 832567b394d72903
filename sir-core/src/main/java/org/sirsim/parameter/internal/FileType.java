package org.sirsim.parameter.internal;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import org.sirsim.internal.io.FileNames;
import org.sirsim.internal.text.InvalidValue;

/** The path of an input file. */
public final class FileType implements ValueType<Path> {
    @Override
    public Path parse(Object written) {
        if (written instanceof Path path) {
            return path;
        }
        try {
            if (written instanceof String text && !text.isBlank()) {
                Optional<String> fault = FileNames.localeFault(text);
                if (fault.isPresent()) {
                    throw new InvalidValue(fault.get());
                }
                return Path.of(text);
            }
        } catch (InvalidPathException e) {
            throw new InvalidValue("this system cannot use it as the path of a file");
        }
        throw invalid();
    }

    @Override
    public String allowed() {
        return "the path of a file";
    }
}
