package org.sirsim.viewer.internal.widgets;

import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.prefs.Preferences;

/** What the user has chosen, such as the theme. The real window remembers it from one start to the next. */
public final class Choices {
    /** Java would announce on standard error that it made its preferences folder. A logger's level lasts only while it is held. */
    private static final Logger PREFERENCES_LOG = Logger.getLogger("java.util.prefs");

    private final UnaryOperator<String> reader;
    private final BiConsumer<String, String> writer;

    private Choices(UnaryOperator<String> reader, BiConsumer<String, String> writer) {
        this.reader = reader;
        this.writer = writer;
    }

    /** Returns those that are kept in the user's preferences. */
    public static Choices remembered() {
        PREFERENCES_LOG.setLevel(Level.SEVERE);
        Preferences preferences = Preferences.userRoot().node("org/sirsim/viewer");
        return new Choices(name -> preferences.get(name, ""), preferences::put);
    }

    /** Returns a first start's, which are forgotten when the program ends. */
    public static Choices inMemory() {
        Map<String, String> values = new HashMap<>();
        return new Choices(name -> values.getOrDefault(name, ""), values::put);
    }

    /** Returns a choice, or the empty text if none has been made. */
    public String get(String name) {
        return reader.apply(name);
    }

    public void set(String name, String value) {
        writer.accept(name, value);
    }

    /** Returns a choice of yes or no, which is no until it has been made. */
    public boolean is(String name) {
        return Boolean.parseBoolean(get(name));
    }

    public void set(String name, boolean yes) {
        set(name, Boolean.toString(yes));
    }
}
