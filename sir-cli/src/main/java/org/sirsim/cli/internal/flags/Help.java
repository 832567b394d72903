package org.sirsim.cli.internal.flags;

import java.io.File;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sirsim.parameter.internal.ChoiceType;
import org.sirsim.parameter.internal.ParameterKey;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgGroupSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Lays out the help and the completion script, with picocli. */
public final class Help {
    private static final int WIDTH = 100;

    private Help() {}

    public static String overview(List<Flags> commands) {
        return tree(commands).getUsageMessage(CommandLine.Help.Ansi.OFF);
    }

    public static String of(Flags flags) {
        return new CommandLine(spec(flags, false).name("sir " + flags.command()))
                .setSeparator(" ")
                .getUsageMessage(CommandLine.Help.Ansi.OFF);
    }

    public static String completion(List<Flags> commands) {
        return AutoComplete.bash("sir", tree(commands));
    }

    private static CommandLine tree(List<Flags> commands) {
        CommandSpec root = CommandSpec.create().name("sir");
        root.addOption(OptionSpec.builder("--help", "-h")
                .description("Show this help.")
                .build());
        root.addOption(OptionSpec.builder("--version", "-V")
                .description("Show the version.")
                .build());
        root.usageMessage()
                .width(WIDTH)
                .description(
                        "Simulates epidemics: one disease, run as equations, on a grid, on patches or on a network.")
                .footer(
                        "",
                        "Try sir equations, sir grid --watch or sir example. For a command's flags: sir COMMAND --help.");
        for (Flags flags : commands) {
            root.addSubcommand(flags.command(), spec(flags, true).name(flags.command()));
        }
        return new CommandLine(root);
    }

    private static CommandSpec spec(Flags flags, boolean forCompletion) {
        CommandSpec spec = CommandSpec.create();
        spec.usageMessage()
                .description(flags.description())
                .sortOptions(false)
                .abbreviateSynopsis(true)
                .width(WIDTH)
                .longOptionsMaxWidth(30);
        if (!flags.footer().isEmpty()) {
            spec.usageMessage().footer("", escape(flags.footer()));
        }
        Flags.Positional positional = flags.positional();
        if (positional.most() > 0) {
            spec.addPositional(PositionalParamSpec.builder()
                    .paramLabel(positional.label())
                    .required(positional.least() > 0)
                    .arity(positional.least() + ".." + (positional.most() > 1 ? "*" : "1"))
                    .index(positional.most() > 1 ? "0..*" : "0")
                    .type(
                            positional.most() > 1
                                    ? File[].class
                                    : positional.label().equals("FILE") ? File.class : String.class)
                    .description(escape(positional.help()))
                    .build());
        }
        Map<String, ArgGroupSpec.Builder> sections = new LinkedHashMap<>();
        for (Flags.Flag flag : flags.all()) {
            if (!flag.hidden()) {
                sections.computeIfAbsent(
                                flag.section(),
                                heading -> ArgGroupSpec.builder()
                                        .heading("%n" + heading + ":%n")
                                        .order(sections.size())
                                        .validate(false))
                        .addArg(option(flag, forCompletion));
            }
        }
        sections.values().forEach(section -> spec.addArgGroup(section.build()));
        return spec;
    }

    private static OptionSpec option(Flags.Flag flag, boolean forCompletion) {
        OptionSpec.Builder option = OptionSpec.builder(flag.name());
        if (!flag.label().isEmpty()) {
            // The script keeps a flag's choices in a variable named after its label, so each needs a label of its own.
            option.paramLabel(forCompletion ? flag.name().substring(2).replace('-', '_') : flag.label())
                    .type(flag.label().equals("FILE") ? File.class : String.class);
        }
        String help = flag.help();
        ParameterKey<?> key = flag.key();
        if (key != null && key.type() instanceof ChoiceType<?> choice) {
            option.completionCandidates(choice.words());
            help += namesAll(help, choice.words()) ? "" : " One of " + choice.allowed() + ".";
        }
        if (key != null && key.defaultValue().isPresent()) {
            help += " Default: " + withUnit(key.defaultText(), key.unit()) + ".";
        }
        return option.description(escape(flag.repeatable() ? help + " Repeatable." : help))
                .build();
    }

    /** Tells whether a flag's help has already given each choice in brackets. */
    private static boolean namesAll(String help, List<String> choices) {
        return choices.stream().allMatch(choice -> help.contains("(" + choice + ")"));
    }

    /** Gives "160 days", "1 day", or for a point in time "day 0". */
    private static String withUnit(String value, String unit) {
        if (unit.equals("day")) {
            return "day " + value;
        }
        return (value + " " + (value.equals("1") ? unit.replaceFirst("(?<=day|cell)s$", "") : unit)).strip();
    }

    private static String escape(String help) {
        return help.replace("%", "%%");
    }
}
