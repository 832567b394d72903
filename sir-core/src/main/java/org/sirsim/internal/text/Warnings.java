package org.sirsim.internal.text;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Warnings, each once. A user reads them as a list of sentences, and code tells them apart by kind, never by their words. */
public final class Warnings extends AbstractList<String> {
    /** What a warning is about. It needs a kind of its own only if some code treats it apart. */
    public enum Kind {
        /** A value that is negative or a fraction, which is odd only for a count. */
        UNLIKE_A_COUNT,
        STRAY_DATE,
        OTHER
    }

    private record Warning(Kind kind, String words) {}

    private final List<Warning> warnings = new ArrayList<>();

    /** Returns the warnings behind a list that sir gave out. */
    public static Warnings of(List<String> sentences) {
        return (Warnings) sentences;
    }

    public void warn(Kind kind, String words) {
        if (!contains(words)) {
            warnings.add(new Warning(kind, words));
        }
    }

    public void warnOfAll(Warnings others) {
        others.warnings.forEach(warning -> warn(warning.kind(), warning.words()));
    }

    public Optional<String> first(Kind kind) {
        return warnings.stream()
                .filter(warning -> warning.kind() == kind)
                .map(Warning::words)
                .findFirst();
    }

    public List<String> without(Kind kind) {
        return warnings.stream()
                .filter(warning -> warning.kind() != kind)
                .map(Warning::words)
                .toList();
    }

    @Override
    public String get(int index) {
        return warnings.get(index).words();
    }

    @Override
    public int size() {
        return warnings.size();
    }
}
