package org.sirsim.disease;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** A way into, out of or between the compartments of a custom disease. It is immutable. A rate in text is a formula. */
public final class Flow {
    /** Its keys, as a file's table has them. */
    private final Map<String, Object> table;

    Flow(Map<String, Object> table) {
        this.table = table;
    }

    private static Flow of(String from, String to, Object rate) {
        return new Flow(Map.of()).with("from", from).with("to", to).with("rate", rate);
    }

    private Flow with(String key, Object value) {
        Map<String, Object> changed = new LinkedHashMap<>(table);
        changed.put(key, requireNonNull(value, key));
        return new Flow(changed);
    }

    /** Returns a flow driven by contact with the people in {@code by}. */
    public static Flow infection(String from, String to, String by, double rate) {
        return of(from, to, rate).with("by", by);
    }

    /** Returns an infection whose rate is a formula, such as the name of one of {@link Disease#PARAMETERS}. */
    public static Flow infection(String from, String to, String by, String rate) {
        return of(from, to, rate).with("by", by);
    }

    /** Returns an infection that is driven by contact with the people in any of several compartments. */
    public static Flow infection(String from, String to, List<String> by, String rate) {
        return of(from, to, rate).with("by", List.copyOf(by));
    }

    /** Returns a flow that happens by itself. */
    public static Flow transition(String from, String to, double rate) {
        return of(from, to, rate);
    }

    /** Returns a transition whose rate is a formula. */
    public static Flow transition(String from, String to, String rate) {
        return of(from, to, rate);
    }

    /** Returns a flow from outside the population, such as births, of so many people a day. */
    public static Flow arrival(String to, String amount) {
        return new Flow(Map.of()).with("to", to).with("amount", amount);
    }

    /** Returns a flow out of the population, such as deaths, at a rate for each person in each of these compartments. */
    public static Flow departure(List<String> from, String rate) {
        return new Flow(Map.of()).with("from", List.copyOf(from)).with("rate", rate);
    }

    /** Returns a copy whose rate is taken as people a day, and not as a rate for each person. */
    public Flow asAmount() {
        Flow copy = with("amount", pace());
        copy.table.remove("rate");
        return copy;
    }

    /** Returns a copy that counts as an infection, or does not. By default those that are driven by contact do. */
    public Flow countedAsInfection(boolean counted) {
        return with("infection", counted);
    }

    /** Returns the compartment that people leave: the first if there are several, and the empty string if none. */
    public String from() {
        return sources().isEmpty() ? "" : sources().get(0);
    }

    /** Returns all the compartments that people leave. */
    public List<String> sources() {
        return names("from");
    }

    private List<String> names(String key) {
        Object names = table.getOrDefault(key, List.of());
        return names instanceof List<?> list
                ? list.stream().map(String::valueOf).toList()
                : List.of(names.toString());
    }

    /** Returns the compartment that they enter, or the empty string if they leave the population. */
    public String to() {
        return table.getOrDefault("to", "").toString();
    }

    /** Returns the compartment that infects them, unless this is a transition: the first if there are several. */
    public Optional<String> by() {
        return drivers().stream().findFirst();
    }

    /** Returns all the compartments that infect them. */
    public List<String> drivers() {
        return names("by");
    }

    /** Returns the rate or the amount, if it is given as a number. */
    public OptionalDouble rate() {
        return pace() instanceof Double number ? OptionalDouble.of(number) : OptionalDouble.empty();
    }

    /** Returns the rate or the amount, if it is given by name or as a formula. */
    public Optional<String> rateName() {
        return pace() instanceof String name ? Optional.of(name) : Optional.empty();
    }

    /** Tells whether it is given in people a day. */
    public boolean isAmount() {
        return table.containsKey("amount");
    }

    /** Tells whether it counts as an infection. */
    public boolean isInfection() {
        return (Boolean) table.getOrDefault("infection", by().isPresent());
    }

    private Object pace() {
        return requireNonNull(table.get(isAmount() ? "amount" : "rate"));
    }

    Map<String, Object> plain() {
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
        return (String.join(", ", sources()) + " -> " + to()).strip()
                + (by().isEmpty() ? "" : " by " + String.join(", ", drivers()));
    }
}
