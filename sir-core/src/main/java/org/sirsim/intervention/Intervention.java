package org.sirsim.intervention;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sirsim.internal.text.Words;
import org.sirsim.parameter.Parameter;
import org.sirsim.parameter.internal.Origin;
import org.sirsim.parameter.internal.ParameterKey;
import org.sirsim.parameter.internal.Setting;
import org.sirsim.parameter.internal.Settings;

/**
 * A lockdown, a quarantine, a vaccination, a change or a transfer, active for the whole run unless it is given days or conditions. It is
 * immutable: each refinement returns a copy.
 */
public final class Intervention {
    /** The kinds of intervention. */
    public enum Type {
        /** Lowers infection and mobility. */
        LOCKDOWN,
        /** Moves the infectious to Q. */
        QUARANTINE,
        /** Moves the susceptible to V. */
        VACCINATION,
        /** Gives a rate, R₀, mobility or a named parameter another value. */
        CHANGE,
        /** Moves people from one compartment to another. */
        TRANSFER
    }

    private static final String CONDITION = "a condition such as \"I > 5%\" or \"I < 100\"";
    private static final String CAMPAIGN = "to a logistic campaign, with speed";

    /** The first active day. */
    public static final Parameter<Integer> FROM = ParameterKey.whole(
                    "from", 0, ParameterKey.MOST_DAYS, "First active day.")
            .unit("day")
            .byDefault(1)
            .orDate();
    /** The last active day. */
    public static final Parameter<Integer> TO = ParameterKey.whole(
                    "to", 0, ParameterKey.MOST_DAYS, "Last active day; by default the run's last.")
            .unit("day")
            .orDate();
    /** The condition that starts it. */
    public static final Parameter<String> WHEN =
            ParameterKey.line("when", CONDITION, "Starts it on the day after this condition is met, such as I > 5%.");
    /** The condition that ends it. */
    public static final Parameter<String> UNTIL =
            ParameterKey.line("until", CONDITION, "Ends it after this condition is met, such as I < 1%.");
    /** The days after which the window from {@link #FROM} to {@link #TO} comes again. */
    public static final Parameter<Integer> REPEAT = ParameterKey.whole(
                    "repeat",
                    1,
                    ParameterKey.MOST_DAYS,
                    "Repeats the period between from and to, with this many days from one start to the next.")
            .unit("days");

    /** The days for which it stays active once {@link #WHEN} holds. */
    public static final Parameter<Integer> LASTS = ParameterKey.whole(
                    "lasts",
                    1,
                    ParameterKey.MOST_DAYS,
                    "Days for which it stays active once its condition is met. After that it can start again.")
            .unit("days")
            .only("with when");

    /** The groups that it acts on, with commas between them; by default all. */
    public static final Parameter<String> GROUPS = ParameterKey.line(
                    "groups", "a list of groups", "The groups that it acts on; by default all.")
            .only("with [groups]");

    /** The layer of contacts that a lockdown cuts; by default all. */
    public static final Parameter<String> LAYER = ParameterKey.line(
                    "layer", "the name of a layer", "The layer of contacts that it cuts; by default all.")
            .only("with [[groups.layer]]");

    /** The order in which groups get doses: "first", "last", or their names with commas between them. */
    public static final Parameter<String> PRIORITY = ParameterKey.line(
                    "priority",
                    "first, last or a list of groups",
                    "The order in which groups get doses: first, last or a list.")
            .only("with [groups], to doses or a rate");

    /** What a change changes. */
    public static final Parameter<String> KEY = ParameterKey.line(
            "key", "the name of a rate or a parameter", "What to change: a rate, r0, mobility or a named parameter.");

    /** The value that a change gives it. */
    public static final Parameter<Double> VALUE = ParameterKey.number(
                    "value", -1e15, 1e15, "Its value while the change is active.")
            .orFormula();

    /** The compartment that a transfer takes people from. */
    public static final Parameter<String> SOURCE = ParameterKey.line(
            "source",
            "a compartment or a group",
            "The compartment or the group that people leave, or both, as in S.children.");

    /** The compartment that a transfer puts them in. */
    public static final Parameter<String> TARGET =
            ParameterKey.line("target", "a compartment or a group", "The compartment or the group that they enter.");

    /** The share of the source that a transfer moves on each active day. */
    public static final Parameter<Double> SHARE = ParameterKey.share(
                    "share", "Share of the source that is moved on each active day.")
            .orFormula();

    /** The people that a transfer moves on each active day. */
    public static final Parameter<Double> PEOPLE = ParameterKey.people(
                    "people", "People moved on each active day, instead of share.")
            .insteadOf(SHARE)
            .orFormula();

    /** A lockdown's share of contacts and movement removed. */
    public static final Parameter<Double> REDUCTION = ParameterKey.share(
                    "reduction", "Share of infection and mobility removed.")
            .byDefault(0.5)
            .orFormula();
    /** The share a day of I that is quarantined, or of S that is vaccinated. */
    public static final Parameter<Double> RATE = ParameterKey.rate(
                    "rate", "Share of I that is quarantined each day, or of S that is vaccinated each day.")
            .orFormula();
    /** A vaccination's doses a day. */
    public static final Parameter<Double> DOSES = ParameterKey.number(
                    "doses", 0, ParameterKey.MOST_PEOPLE, "Doses given.")
            .unit("a day")
            .insteadOf(RATE)
            .orFormula();
    /** The share of doses that protect. */
    public static final Parameter<Double> EFFICACY = ParameterKey.share(
                    "efficacy", "Share of doses that protect (xi in a logistic campaign).")
            .byDefault(1.0)
            .orFormula();
    /** μ, the speed of a logistic campaign. */
    public static final Parameter<Double> SPEED = ParameterKey.rate(
                    "speed", "How fast a logistic campaign grows (mu). Give it instead of doses or rate.")
            .insteadOf(RATE)
            .orFormula();
    /** η, the people whom a logistic campaign cannot reach. */
    public static final Parameter<Double> UNVACCINABLE = ParameterKey.people(
                    "unvaccinable", "The people that a logistic campaign cannot reach (eta).")
            .byDefault(0.0)
            .only(CAMPAIGN)
            .orFormula();

    private final Type type;
    private final Settings settings;

    private Intervention(Type type, Settings settings) {
        this.type = type;
        this.settings = settings;
    }

    /** Returns an intervention with nothing set, for {@link #with} to fill in. */
    public static Intervention of(Type type) {
        return new Intervention(type, new Settings());
    }

    /** Returns a lockdown that multiplies infection and mobility by 1 − {@code reduction}. */
    public static Intervention lockdown(double reduction) {
        return of(Type.LOCKDOWN).with(REDUCTION, reduction);
    }

    /** Returns a quarantine that moves this share of I to Q each day. */
    public static Intervention quarantine(double rate) {
        return of(Type.QUARANTINE).with(RATE, rate);
    }

    /** Returns a vaccination with so many doses a day. */
    public static Intervention vaccination(double doses, double efficacy) {
        return of(Type.VACCINATION).with(DOSES, doses).with(EFFICACY, efficacy);
    }

    /** Returns a change of a rate, of "r0", of "mobility" or of a named parameter. */
    public static Intervention change(String key, double value) {
        return of(Type.CHANGE).with(KEY, key).with(VALUE, value);
    }

    /** Returns a transfer of so many people at the end of each active day. For a share, set {@link #SHARE} on it. */
    public static Intervention transfer(String source, String target, double people) {
        return of(Type.TRANSFER).with(SOURCE, source).with(TARGET, target).with(PEOPLE, people);
    }

    /** Returns a copy that starts on this day. */
    public Intervention from(int day) {
        return with(FROM, day);
    }

    /** Returns a copy whose last active day is this one. */
    public Intervention to(int day) {
        return with(TO, day);
    }

    /** Returns a copy that starts on the day after a row meets a condition such as {@code "I > 5%"}. */
    public Intervention when(String condition) {
        return with(WHEN, condition);
    }

    /** Returns a copy that ends after a row meets a condition such as {@code "I < 1%"}. */
    public Intervention until(String condition) {
        return with(UNTIL, condition);
    }

    /** Returns a copy with one of this class's parameters set. */
    public <T> Intervention with(Parameter<T> parameter, T value) {
        return with(Setting.of(parameter, value));
    }

    /** Returns a copy with a parameter set as a file would write it: a number may be a formula, and a day a date. */
    public Intervention withText(Parameter<?> parameter, String text) {
        return with(Setting.inScenario(ParameterKey.of(parameter), text, Origin.NOWHERE));
    }

    private Intervention with(Setting<?> setting) {
        Settings changed = settings.nextLayer();
        changed.put(setting);
        return new Intervention(type, changed);
    }

    /** Returns its kind. */
    public Type type() {
        return type;
    }

    /** Returns the parameters that were set. */
    public List<Parameter<?>> parameters() {
        return settings.all().stream().<Parameter<?>>map(Setting::key).toList();
    }

    /** Returns a parameter as it was written, if it was set. */
    public Optional<String> text(Parameter<?> parameter) {
        return settings.named(parameter.name()).map(Setting::text);
    }

    /** Returns the value of a parameter, if it was set, and not as a formula or a date. */
    public <T> Optional<T> get(Parameter<T> parameter) {
        return settings.find(parameter);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Intervention that
                && type == that.type
                && settings.plain().equals(that.settings.plain());
    }

    @Override
    public int hashCode() {
        return Objects.hash(type, settings.plain());
    }

    @Override
    public String toString() {
        return Words.of(type) + " " + settings.plain();
    }
}
