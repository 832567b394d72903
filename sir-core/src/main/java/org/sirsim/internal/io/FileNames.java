package org.sirsim.internal.io;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;

/** Java spells file names in the locale's character set, which under LC_ALL=C has no accents. */
public final class FileNames {
    private FileNames() {}

    /** Says why a path cannot be reached, if the locale is the cause. It completes "Cannot read x: …". */
    public static Optional<String> localeFault(String path) {
        String encoding = System.getProperty("sun.jnu.encoding", "UTF-8");
        if (encoding.equalsIgnoreCase("UTF-8")) {
            return Optional.empty();
        }
        boolean inFolder = !new File(path).isAbsolute() && isGarbled(System.getProperty("user.dir", ""));
        return isGarbled(path) || inFolder
                ? Optional.of((inFolder ? "the working folder's name" : "its name")
                        + " has letters that the locale's character set, " + encoding
                        + ", cannot spell. Run sir in a UTF-8 locale, as with LC_ALL=C.UTF-8")
                : Optional.empty();
    }

    /** Java puts the replacement character for each byte that it cannot decode. */
    private static boolean isGarbled(String name) {
        try {
            return Path.of(name).toString().contains("\ufffd");
        } catch (InvalidPathException unusable) {
            return name.chars().anyMatch(letter -> letter > 0x7f);
        }
    }
}
