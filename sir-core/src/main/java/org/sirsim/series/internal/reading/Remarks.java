package org.sirsim.series.internal.reading;

import java.util.LinkedHashSet;
import java.util.Set;
import org.sirsim.InputException;
import org.sirsim.internal.text.Warnings;

/** What a user should know about how a series was read: what was inferred, and what may be wrong. */
public final class Remarks {
    public final Set<String> notes = new LinkedHashSet<>();
    public final Warnings warnings = new Warnings();
    private final String file;

    public Remarks(String file) {
        this.file = file;
    }

    public void addAll(Remarks others) {
        notes.addAll(others.notes);
        warnings.warnOfAll(others.warnings);
    }

    public void note(String sentence) {
        notes.add(file + ": " + sentence);
    }

    public void warn(String sentence) {
        warn(Warnings.Kind.OTHER, sentence);
    }

    public void warn(Warnings.Kind kind, String sentence) {
        warnings.warn(kind, file + ": " + sentence);
    }

    public void warn(Warnings.Kind kind, long line, String sentence) {
        warnings.warn(kind, file + ":" + line + ": " + sentence);
    }

    public InputException refuse(String sentence) {
        return new InputException(file + ": " + sentence);
    }
}
