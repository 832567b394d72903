package org.sirsim.series;

import java.util.LinkedHashSet;
import java.util.Set;
import org.sirsim.InputException;

/** What a user should know about how a series was read: what was inferred, and what may be wrong. */
final class Remarks {
    final Set<String> notes = new LinkedHashSet<>();
    final Set<String> warnings = new LinkedHashSet<>();
    private final String file;

    Remarks(String file) {
        this.file = file;
    }

    void note(String sentence) {
        notes.add(file + ": " + sentence);
    }

    void warn(String sentence) {
        warnings.add(file + ": " + sentence);
    }

    void warn(long line, String sentence) {
        warnings.add(file + ":" + line + ": " + sentence);
    }

    InputException refuse(String sentence) {
        return new InputException(file + ": " + sentence);
    }
}
