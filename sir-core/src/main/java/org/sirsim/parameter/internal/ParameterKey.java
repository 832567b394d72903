package org.sirsim.parameter.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sirsim.internal.text.Words;
import org.sirsim.parameter.Parameter;

/** The one declaration of a parameter. It is immutable: each refinement returns a copy. */
public final class ParameterKey<T> implements Parameter<T> {
    /** What a key is about, which is its heading in the help. */
    public enum Subject {
        DISEASE,
        START,
        MODEL,
        RUN
    }

    /** The most people in any model. */
    public static final double MOST_PEOPLE = 1e12;
    /** The most days in a run. */
    public static final int MOST_DAYS = 1_000_000;

    /** The most runs in one experiment. */
    public static final int MOST_RUNS = 10_000_000;

    private final String name;
    private ValueType<T> type;
    private final String help;
    private @Nullable T fallback;
    private String unit = "";
    private String condition = "";
    private String group;
    private Subject subject = Subject.MODEL;
    private boolean rare;
    private double usualMost = Double.NaN;

    public ParameterKey(String name, ValueType<T> type, String help) {
        this.name = name;
        this.type = type;
        this.help = help;
        this.group = name;
    }

    public static ParameterKey<Double> number(String name, double least, double most, String help) {
        return new ParameterKey<>(name, new NumberType<>(Double.class, least, most), help);
    }

    /** Declares a share or a probability. */
    public static ParameterKey<Double> share(String name, String help) {
        return number(name, 0, 1, help);
    }

    /** Declares a number that is a rate or a daily probability, as the model has it. */
    public static ParameterKey<Double> rate(String name, String help) {
        return number(name, 0, 1e6, help).unit("a day").usuallyUpTo(1);
    }

    public static ParameterKey<Double> people(String name, String help) {
        return number(name, 0, MOST_PEOPLE, help).unit("people");
    }

    public static ParameterKey<Integer> whole(String name, int least, int most, String help) {
        return new ParameterKey<>(name, new NumberType<>(Integer.class, least, most), help);
    }

    public static <E extends Enum<E>> ParameterKey<E> choice(String name, E[] choices, String help) {
        return new ParameterKey<>(name, new ChoiceType<>(List.of(choices)), help);
    }

    public static ParameterKey<Boolean> toggle(String name, boolean fallback, String help) {
        return new ParameterKey<>(name, new ChoiceType<>(List.of(true, false)), help).byDefault(fallback);
    }

    /** Declares one line of text. {@code allowed} follows "it must be". */
    public static ParameterKey<String> line(String name, String allowed, String help) {
        return new ParameterKey<>(name, new TextType(allowed, false), help);
    }

    public static ParameterKey<Path> file(String name, String help) {
        return new ParameterKey<>(name, new FileType(), help);
    }

    /** Returns the declaration behind a public parameter. */
    public static <T> ParameterKey<T> of(Parameter<T> parameter) {
        return (ParameterKey<T>) parameter;
    }

    /** Lists the declarations behind public parameters. */
    public static List<ParameterKey<?>> listOf(Parameter<?>... parameters) {
        List<ParameterKey<?>> keys = new ArrayList<>();
        for (Parameter<?> parameter : parameters) {
            keys.add(of(parameter));
        }
        return keys;
    }

    public static List<String> names(List<ParameterKey<?>> keys) {
        return keys.stream().map(ParameterKey::name).toList();
    }

    /** Finds a key by its name, however that is cased or spelled. */
    public static Optional<ParameterKey<?>> find(String name, List<ParameterKey<?>> keys) {
        int index = Words.indexOf(name, names(keys));
        return index < 0 ? Optional.empty() : Optional.of(keys.get(index));
    }

    public ParameterKey<T> byDefault(T value) {
        ParameterKey<T> key = copy();
        key.fallback = value;
        return key;
    }

    /** Lets a number be a list by group, or a formula that the model works out itself and that may vary with time. */
    public ParameterKey<T> orFormula() {
        return or(NumberType.Instead.FORMULA);
    }

    /** Lets a day be given as a date. */
    public ParameterKey<T> orDate() {
        return or(NumberType.Instead.DATE);
    }

    @SuppressWarnings("unchecked") // The new type has the old one's class of number.
    private ParameterKey<T> or(NumberType.Instead instead) {
        ParameterKey<T> key = copy();
        key.type = (ValueType<T>) ((NumberType<?>) type).or(instead);
        return key;
    }

    /** Says when the key has an effect, to follow "it applies only". */
    public ParameterKey<T> only(String when) {
        ParameterKey<T> key = copy();
        key.condition = when;
        return key;
    }

    /** Makes this another way to say {@code other}, so that a flag for one overrides a file's value for the other. */
    public ParameterKey<T> insteadOf(Parameter<?> other) {
        ParameterKey<T> key = copy();
        key.group = of(other).group;
        return key;
    }

    public ParameterKey<T> about(Subject what) {
        ParameterKey<T> key = copy();
        key.subject = what;
        return key;
    }

    public Subject subject() {
        return subject;
    }

    /** Marks a key that a form folds away. */
    public ParameterKey<T> rare() {
        ParameterKey<T> key = copy();
        key.rare = true;
        return key;
    }

    /** Sets where a slider ends. */
    public ParameterKey<T> usuallyUpTo(double most) {
        ParameterKey<T> key = copy();
        key.usualMost = most;
        return key;
    }

    public ParameterKey<T> unit(String text) {
        ParameterKey<T> key = copy();
        key.unit = text;
        return key;
    }

    @Override
    public String unit() {
        return unit;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String help() {
        return help;
    }

    @Override
    public Optional<T> defaultValue() {
        return Optional.ofNullable(fallback);
    }

    /** Returns the default as a user would type it, or the empty string. */
    public String defaultText() {
        return fallback == null ? "" : text(fallback);
    }

    /** Writes a value as a user would type it. */
    public String text(T value) {
        return Plain.text(type.plain(value));
    }

    public ValueType<T> type() {
        return type;
    }

    public String condition() {
        return condition;
    }

    public boolean isRare() {
        return rare;
    }

    public boolean isRivalOf(ParameterKey<?> other) {
        return group.equals(other.group);
    }

    /** Returns where a slider ends, or NaN if the key has no slider. */
    public double usualMost() {
        return Double.isNaN(usualMost) && type instanceof NumberType<?> number && number.most() <= 100
                ? number.most()
                : usualMost;
    }

    @Override
    public String toString() {
        return name;
    }

    private ParameterKey<T> copy() {
        ParameterKey<T> key = new ParameterKey<>(name, type, help);
        key.fallback = fallback;
        key.unit = unit;
        key.condition = condition;
        key.group = group;
        key.subject = subject;
        key.rare = rare;
        key.usualMost = usualMost;
        return key;
    }
}
