package org.sirsim.cli.internal.flags;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sirsim.InputException;
import org.sirsim.internal.text.Option;
import org.sirsim.internal.text.Words;
import org.sirsim.parameter.internal.ChoiceType;
import org.sirsim.parameter.internal.FileType;
import org.sirsim.parameter.internal.NumberType;
import org.sirsim.parameter.internal.ParameterKey;
import org.sirsim.parameter.internal.TextListType;
import org.sirsim.parameter.internal.ValueType;
import org.sirsim.scenario.internal.Models;

/** The arguments and flags of one command. Every value stays text until its key reads it. */
public final class Flags implements Option.Wording {
    /**
     * A flag.
     *
     * @param section its heading in the help
     * @param label what its value is called in the help; empty if it takes none
     * @param key the key that it sets, from which the help gets the default and the choices
     */
    public record Flag(
            String section,
            String name,
            String label,
            String help,
            boolean repeatable,
            boolean hidden,
            @Nullable ParameterKey<?> key) {}

    /** The arguments that are not flags. */
    record Positional(String label, int least, int most, String help) {}

    public static final String INTERVENTIONS = "Interventions";
    public static final String RESULTS = "Results";
    public static final String PICTURES = "Pictures";

    private final String command;
    private final String description;
    private final Map<String, Flag> flags = new LinkedHashMap<>();
    private final Set<String> tolerated = new HashSet<>();
    private Positional positional = new Positional("", 0, 0, "");
    private String footer = "";
    private String section = "Options";

    /** Starts the flags of a command, given its name and a sentence for the help. */
    public Flags(String command, String description) {
        this.command = command;
        this.description = description;
    }

    public void argument(String label, int least, int most, String help) {
        positional = new Positional(label, least, most, help);
    }

    /** Sets the heading of the flags that are declared next. */
    public void section(String heading) {
        section = heading;
    }

    public void section(ParameterKey.Subject subject) {
        section(
                switch (subject) {
                    case DISEASE -> "Disease";
                    case START -> "People at the start";
                    case MODEL -> "Model";
                    case RUN -> "Run";
                });
    }

    /** Takes flags out of the help. They are still read, so that their refusal can say why they do not apply. */
    public void hide(String... names) {
        for (String name : names) {
            Flag flag = flags.get(name);
            if (flag != null) {
                flags.put(
                        name,
                        new Flag(flag.section(), name, flag.label(), flag.help(), flag.repeatable(), true, flag.key()));
            }
        }
    }

    /** Accepts a key's flag, hidden and to no effect, unless the command has declared it. */
    public void tolerate(ParameterKey<?> key) {
        if (!flags.containsKey(flag(key.name()))) {
            tolerated.add(flag(key.name()));
            key(key, true);
        }
    }

    public boolean onlyTolerates(ParameterKey<?> key) {
        return tolerated.contains(flag(key.name()));
    }

    public void toggle(String flag, String help) {
        value(flag, "", help);
    }

    public void value(String flag, String label, String help) {
        add(new Flag(section, flag, label, help, false, false, null));
    }

    public void repeatable(String flag, String label, String help) {
        add(new Flag(section, flag, label, help, true, false, null));
    }

    /** Declares the flags of some keys. */
    public void keys(ParameterKey<?>... keys) {
        for (ParameterKey<?> key : keys) {
            key(key, false);
        }
    }

    /** Declares the flag of a key. A hidden one is left out of the help. */
    void key(ParameterKey<?> key, boolean hidden) {
        String flag = flag(key.name());
        if (isToggle(key)) {
            boolean on = Boolean.parseBoolean(key.defaultText());
            add(new Flag(section, flag, "", key.help(), false, hidden || on, null));
            String opposite = "Do not " + key.help().toLowerCase(Locale.ROOT);
            add(new Flag(section, negation(key), "", opposite, false, hidden || !on, null));
        } else if (key.type() instanceof TextListType list) {
            repeatable(flag, list.allowed(), key.help());
        } else if (!key.type().isStructured()) {
            ValueType<?> type = key.type();
            String label = type instanceof NumberType<?>
                    ? "N"
                    : type instanceof FileType ? "FILE" : type instanceof ChoiceType<?> ? "WORD" : "TEXT";
            add(new Flag(section, flag, label, key.help(), false, hidden, key));
        }
    }

    static boolean isToggle(ParameterKey<?> key) {
        return key.type() instanceof ChoiceType<?> choice && choice.isSwitch();
    }

    public static String negation(ParameterKey<?> key) {
        return flag("no_" + key.name());
    }

    /** Sets a paragraph for the end of the help. */
    public void footer(String text) {
        footer = text;
    }

    public String footer() {
        return footer;
    }

    public String command() {
        return command;
    }

    String description() {
        return description;
    }

    /** Spells a key as a flag: infectious_days is --infectious-days. */
    public static String flag(String key) {
        return "--" + key.replace('_', '-');
    }

    public Collection<Flag> all() {
        return flags.values();
    }

    Positional positional() {
        return positional;
    }

    private void add(Flag flag) {
        flags.putIfAbsent(flag.name(), flag);
    }

    /**
     * Sorts the words into flags and arguments. picocli could do this too, but loading it takes longer than all the
     * rest of a short run, so it only writes the help and the completion script.
     */
    public Arguments parse(List<String> words) {
        Map<String, List<String>> given = new LinkedHashMap<>();
        List<String> others = new ArrayList<>();
        for (int i = 0; i < words.size(); i++) {
            String word = words.get(i).equals("-h") ? "--help" : words.get(i);
            if (word.equals("--")) {
                others.addAll(words.subList(i + 1, words.size()));
                break;
            }
            if (!word.startsWith("-") || word.length() == 1) {
                others.add(word);
                continue;
            }
            int equals = word.indexOf('=');
            if (word.startsWith("--")
                    && word.substring(0, equals < 0 ? word.length() : equals).contains(".")
                    && flags.containsKey("--set")) {
                // --lockdown.from 20 is short for --set lockdown.from=20.
                given.computeIfAbsent("--set", set -> new ArrayList<>())
                        .add(word.substring(2) + (equals < 0 && i + 1 < words.size() ? "=" + words.get(++i) : ""));
                continue;
            }
            Flag flag = find(equals < 0 ? word : word.substring(0, equals));
            boolean takesValue = !flag.label().isEmpty();
            if (takesValue
                    ? equals < 0 && (i + 1 == words.size() || words.get(i + 1).startsWith("--"))
                    : equals >= 0) {
                throw misuse(flag.name() + (takesValue ? " needs a value." : " takes no value."));
            }
            if (given.putIfAbsent(flag.name(), new ArrayList<>()) != null && !flag.repeatable()) {
                throw misuse(flag.name() + " is given twice.");
            }
            requireNonNull(given.get(flag.name()))
                    .add(equals >= 0 ? word.substring(equals + 1) : takesValue ? words.get(++i) : "");
        }
        if (!given.containsKey("--help")) {
            checkCount(others);
        }
        return new Arguments(given, others);
    }

    private void checkCount(List<String> others) {
        if (others.size() > positional.most()) {
            throw misuse("sir " + command + " does not expect " + Words.quote(others.get(positional.most())) + ".");
        }
        if (others.size() < positional.least()) {
            throw misuse("sir " + command + " needs "
                    + (positional.least() == 1 ? "a " + positional.label() : positional.least() + " or more files")
                    + ".");
        }
    }

    /** Finds a flag in any letter case, with underscores, or in British spelling. */
    private Flag find(String typed) {
        String name = typed.substring(typed.startsWith("--") ? 2 : 1);
        Flag flag = typed.startsWith("--") ? flags.get(flag(Words.fold(name))) : null;
        if (flag != null) {
            return flag;
        }
        List<String> owners = Models.owning(name).stream()
                .filter(model -> !model.equals(command))
                .toList();
        String nearest = Words.didYouMean(
                        name,
                        flags.keySet().stream().map(known -> known.substring(2)).toList())
                .replace("mean ", "mean --");
        String advice = !owners.isEmpty() && !flags.containsKey(flag(name))
                ? " It belongs to " + Words.either(owners) + "."
                : nearest;
        String message = "sir " + command + " has no flag " + typed + ".";
        String own = flags.containsKey("--model")
                ? " For a custom disease's parameter, use --set " + name.replace('-', '_') + "=VALUE."
                : "";
        throw advice.isEmpty() ? misuse(message + own) : new InputException(message + advice);
    }

    private InputException misuse(String message) {
        return new InputException(message + " See sir " + command + " --help.");
    }

    /** Words an option that a message names as this command's flag for it, if it has one. */
    @Override
    public Optional<String> wordingOf(String name, String value) {
        return flags.containsKey(flag(name)) ? Optional.of((flag(name) + " " + value).strip()) : Optional.empty();
    }
}
