package org.sirsim.cli.internal.flags;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sirsim.cli.internal.terminal.Terminal;
import org.sirsim.file.internal.Examples;
import org.sirsim.file.internal.ScenarioReader;
import org.sirsim.internal.io.InputFile;
import org.sirsim.internal.io.TextFile;
import org.sirsim.internal.model.Model;
import org.sirsim.internal.text.Words;
import org.sirsim.intervention.Intervention;
import org.sirsim.intervention.internal.InterventionBuilder;
import org.sirsim.parameter.internal.Assignment;
import org.sirsim.parameter.internal.Origin;
import org.sirsim.parameter.internal.ParameterKey;
import org.sirsim.scenario.internal.Address;
import org.sirsim.scenario.internal.Models;
import org.sirsim.scenario.internal.ScenarioBuilder;

/** The flags that describe a scenario: the models' keys, the interventions and --set. */
public final class ScenarioFlags {
    private static final String SET = "--set";
    private static final String MODEL = "--model";
    private static final String DERIVE = "--derive";
    public static final String STANDARD_INPUT = "-";

    private ScenarioFlags() {}

    /** Declares one model's keys. */
    public static void declare(Flags flags, Model model) {
        for (ParameterKey<?> key : model.keys()) {
            if (!key.equals(model.argument().orElse(null))) {
                flags.section(key.subject());
                flags.keys(key);
            }
        }
        if (model.takesInterventions()) {
            declareInterventions(flags);
        }
        flags.section(ParameterKey.Subject.RUN);
        if (model.keys().contains(Model.DERIVED)) {
            declareDerive(flags);
        }
        flags.repeatable(
                SET,
                "KEY=VALUE",
                "Set a value by name" + (model.takesInterventions() ? ", such as lockdown.from=20." : "."));
    }

    /** Declares every model's keys, for a command whose file names the model. */
    public static void declareAll(Flags flags) {
        allKeys().forEach(key -> flags.key(key, true));
        declareInterventions(flags);
        flags.section("Scenario");
        declareDerive(flags);
        flags.repeatable(
                SET,
                "KEY=VALUE",
                "Set a value by name: a key, an intervention's key (lockdown.from), a parameter (mu), or a new entry of a table (parameters.mu, capacity.H). KEY= takes a key away.");
        flags.value(
                MODEL,
                "NAME",
                "Run the file's disease in another model. Keys that the other model lacks are left out.");
        flags.footer(
                "Every key of the file's model is also a flag, which overrides the file: for a list, see the model's help, such as sir equations --help.");
    }

    private static void declareDerive(Flags flags) {
        flags.repeatable(DERIVE, "NAME=FORMULA", "Add a column, such as share=I/N.");
    }

    private static void declareInterventions(Flags flags) {
        flags.section(Flags.INTERVENTIONS);
        for (Intervention.Type type : Intervention.Type.values()) {
            flags.repeatable(
                    Flags.flag(Words.of(type)), "K=V,...", "Add a " + Words.of(type) + ". Keys: " + keysOf(type) + ".");
        }
    }

    private static String keysOf(Intervention.Type type) {
        return String.join(", ", ParameterKey.names(InterventionBuilder.keysOf(type)));
    }

    /** Reads a scenario file, or standard input, and lays over it the flags that {@link #declareAll} declared. */
    public static ScenarioBuilder read(String file, Arguments arguments, Terminal terminal) {
        ScenarioBuilder stated = read(file, terminal);
        ScenarioBuilder builder = stated.copyFor(arguments
                .value(MODEL)
                .map(name -> Models.named(name, Origin.at(MODEL)))
                .orElse(stated.model()));
        List<String> dropped = builder.lostFrom(stated);
        if (!dropped.isEmpty()) {
            terminal.warn("The " + builder.model().name() + " model leaves out the file's " + String.join(", ", dropped)
                    + ".");
        }
        return apply(arguments, allKeys(), builder);
    }

    private static List<ParameterKey<?>> allKeys() {
        return Models.all().stream().flatMap(model -> model.keys().stream()).toList();
    }

    private static ScenarioBuilder read(String file, Terminal terminal) {
        if (file.equals(STANDARD_INPUT)) {
            return ScenarioReader.read(
                    new TextFile(InputFile.of("standard input", terminal.in(), InputFile.SCENARIO_LIMIT)), Path.of(""));
        }
        Path path = Arguments.path(file);
        Optional<String> example = Examples.standingFor(path);
        example.ifPresent(
                name -> terminal.tell("There is no file " + name + ", so this is the bundled example of that name."));
        return ScenarioReader.read(example.map(Examples::path).orElse(path));
    }

    /** Returns a file's name as a title. */
    public static String title(String file) {
        return file.equals(STANDARD_INPUT) ? "Scenario" : InputFile.titleOf(Arguments.path(file));
    }

    /** Lays the flags over a builder. Interventions are added to those that it has. */
    public static ScenarioBuilder apply(Arguments arguments, List<ParameterKey<?>> keys, ScenarioBuilder builder) {
        for (String flag : arguments.flags()) {
            applyKey(flag, arguments, keys, builder);
            for (Intervention.Type type : Intervention.Type.values()) {
                if (flag.equals(Flags.flag(Words.of(type)))) {
                    arguments.values(flag).forEach(pairs -> builder.add(intervention(type, flag, pairs)));
                }
            }
        }
        for (String pair : arguments.values(DERIVE)) {
            Assignment stated = Assignment.parse(pair, DERIVE, "NAME=FORMULA");
            if (!builder.model().keys().contains(Model.DERIVED)) {
                throw Address.unknown(Model.DERIVED.name(), builder.model(), Origin.at(DERIVE));
            }
            builder.set(Model.DERIVED.name() + "." + stated.name(), stated.value(), Origin.at(DERIVE));
        }
        for (String pair : arguments.values(SET)) {
            Assignment stated = Assignment.parse(pair, SET, "KEY=VALUE");
            Address.find(stated.name(), builder, Origin.at(SET)).setOrClear(builder, stated.value(), Origin.at(SET));
        }
        return builder;
    }

    private static void applyKey(
            String flag, Arguments arguments, List<ParameterKey<?>> keys, ScenarioBuilder builder) {
        for (ParameterKey<?> key : keys) {
            boolean toggle = Flags.isToggle(key);
            if (flag.equals(Flags.flag(key.name())) || (toggle && flag.equals(Flags.negation(key)))) {
                Object value = toggle
                        ? flag.equals(Flags.flag(key.name()))
                        : arguments.values(flag).get(0);
                builder.set(key.name(), value, Origin.at(flag));
                return;
            }
        }
    }

    private static InterventionBuilder intervention(Intervention.Type type, String flag, String pairs) {
        InterventionBuilder intervention = new InterventionBuilder(type, Origin.at(flag));
        // A comma starts a new pair only before a name, so that 0,6 stays one number. A list of groups runs on to the
        // next key.
        for (String pair : splitAtCommas(
                pairs, pairs.matches("(?is).*\\b(groups|priority)\\s*=.*") ? ",\\s*\\p{L}+\\s*=" : ",\\s*\\p{L}")) {
            Assignment stated = Assignment.parse(pair, flag, "KEY=VALUE pairs, with the keys " + keysOf(type));
            intervention.setOnce(stated.name(), stated.value(), Origin.at(flag));
        }
        return intervention;
    }

    /** Splits a text at the commas where a pattern matches, but not at those between a formula's brackets. */
    public static List<String> splitAtCommas(String text, String pattern) {
        List<String> parts = new ArrayList<>();
        Matcher comma = Pattern.compile(pattern).matcher(text);
        int start = 0;
        for (int i = 0, depth = 0; i < text.length(); i++) {
            depth += "([".indexOf(text.charAt(i)) >= 0 ? 1 : ")]".indexOf(text.charAt(i)) >= 0 ? -1 : 0;
            if (depth <= 0 && comma.region(i, text.length()).lookingAt()) {
                parts.add(text.substring(start, i));
                start = i + 1;
            }
        }
        parts.add(text.substring(start));
        return parts;
    }
}
