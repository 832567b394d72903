package org.sirsim.disease;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** A way from one compartment of a custom disease to another. */
public final class Flow {
    private final String from;
    private final String to;
    private final @Nullable String by;
    private final Object rate;

    Flow(String from, String to, @Nullable String by, Object rate) {
        this.from = requireNonNull(from);
        this.to = requireNonNull(to);
        this.by = by;
        this.rate = requireNonNull(rate);
    }

    /** Returns a flow driven by contact with the people in {@code by}. */
    public static Flow infection(String from, String to, String by, double rate) {
        return new Flow(from, to, by, rate);
    }

    /** Returns an infection whose rate is one of {@link Disease#PARAMETERS}. */
    public static Flow infection(String from, String to, String by, String rate) {
        return new Flow(from, to, by, rate);
    }

    /** Returns a flow that happens by itself. */
    public static Flow transition(String from, String to, double rate) {
        return new Flow(from, to, null, rate);
    }

    /** Returns a transition whose rate is one of {@link Disease#PARAMETERS}. */
    public static Flow transition(String from, String to, String rate) {
        return new Flow(from, to, null, rate);
    }

    /** Returns the compartment that people leave. */
    public String from() {
        return from;
    }

    /** Returns the compartment that they enter. */
    public String to() {
        return to;
    }

    /** Returns the compartment that infects them, unless this is a transition. */
    public Optional<String> by() {
        return Optional.ofNullable(by);
    }

    /** Returns the rate, if it is given as a number. */
    public OptionalDouble rate() {
        return rate instanceof Double number ? OptionalDouble.of(number) : OptionalDouble.empty();
    }

    /** Returns the rate, if it is given by name. */
    public Optional<String> rateName() {
        return rate instanceof String name ? Optional.of(name) : Optional.empty();
    }

    /** Returns the flow as a file's table. */
    Map<String, Object> plain() {
        Map<String, Object> table = new LinkedHashMap<>();
        table.put("from", from);
        table.put("to", to);
        if (by != null) {
            table.put("by", by);
        }
        table.put("rate", rate);
        return table;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Flow flow && plain().equals(flow.plain());
    }

    @Override
    public int hashCode() {
        return plain().hashCode();
    }

    @Override
    public String toString() {
        return from + " -> " + to + (by == null ? "" : " by " + by);
    }
}
