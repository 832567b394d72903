package org.sirsim.cli.internal.command;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import org.sirsim.InputException;
import org.sirsim.cli.internal.flags.Arguments;
import org.sirsim.cli.internal.flags.Flags;
import org.sirsim.cli.internal.flags.Help;
import org.sirsim.cli.internal.terminal.Terminal;
import org.sirsim.internal.computer.Heap;
import org.sirsim.internal.io.InputFile;
import org.sirsim.internal.io.WriteFailure;
import org.sirsim.internal.model.Model;
import org.sirsim.internal.text.Release;
import org.sirsim.internal.text.Words;
import org.sirsim.scenario.internal.Models;
import org.sirsim.viewer.internal.window.NoDisplayException;

/** Picks the command, and turns every failure into a sentence and an exit status. */
public final class Cli {
    private static final int BAD_INPUT = 2;
    private static final int FAILURE = 1;

    private final Terminal terminal;

    public Cli(Terminal terminal) {
        this.terminal = terminal;
    }

    static List<Command> commands() {
        List<Command> commands = new ArrayList<>();
        Models.all().forEach(model -> commands.add(new ModelCommand(model)));
        commands.addAll(List.of(
                new RunCommand(),
                new ExplainCommand(),
                new ViewCommand(),
                new ExampleCommand(),
                new SweepCommand(),
                new CompareCommand(),
                new SensitivityCommand(),
                new DataCommand(),
                new RtCommand(),
                new FitCommand(),
                new ForecastCommand(),
                new CompletionCommand()));
        return commands;
    }

    public static List<Flags> allFlags() {
        return commands().stream().map(Command::flags).toList();
    }

    public int execute(String... args) {
        try {
            terminal.files().startWatching();
            try {
                dispatch(args);
            } finally {
                terminal.files().stopWatching();
                terminal.out().flush();
            }
            return 0;
        } catch (InputException e) {
            return fail(BAD_INPUT, String.valueOf(e.getMessage()));
        } catch (NoDisplayException e) {
            return fail(FAILURE, String.valueOf(e.getMessage()));
        } catch (IOException e) {
            return failToWrite(e);
        } catch (UncheckedIOException e) {
            // A failure with no words of its own comes from writing the results.
            IOException cause = requireNonNull(e.getCause());
            return cause.toString().equals(e.getMessage())
                    ? failToWrite(cause)
                    : fail(FAILURE, String.valueOf(e.getMessage()));
        } catch (OutOfMemoryError e) {
            return fail(FAILURE, Heap.exhausted());
        } catch (RuntimeException | LinkageError | InternalError | StackOverflowError | ServiceConfigurationError e) {
            return fail(FAILURE, "Something went wrong inside sir: " + e + ".");
        }
    }

    private void dispatch(String[] args) throws IOException {
        String name = args.length == 0 ? "--help" : args[0];
        if (name.equals("help") && args.length > 1) {
            dispatch(new String[] {args[1], "--help"});
        } else if (name.equals("--help") || name.equals("-h") || name.equals("help")) {
            terminal.out().write(Help.overview(allFlags()));
        } else if (name.equals("--version") || name.equals("-V")) {
            terminal.out().write(Release.name() + "\n");
        } else {
            Command command = find(name);
            Flags flags = command.flags();
            terminal.wordOptionsAs(flags);
            Arguments arguments = flags.parse(List.of(args).subList(1, args.length));
            if (arguments.has("--help")) {
                terminal.out().write(Help.of(flags));
            } else {
                if (flags.onlyTolerates(Model.SEED)
                        && arguments.find(Model.SEED).isPresent()) {
                    terminal.note("The seed has no effect here, since sir " + command.name() + " does not use one.");
                }
                command.run(arguments, terminal);
            }
        }
    }

    private static Command find(String name) {
        Optional<Model> model = Models.find(name);
        if (model.isPresent()) {
            return new ModelCommand(model.get());
        }
        List<Command> commands = commands();
        List<String> names = commands.stream().map(Command::name).toList();
        int index = Words.indexOf(name, names);
        if (index < 0) {
            String advice =
                    name.endsWith(".toml") ? " To run a file, use sir run " + name + "." : Words.suggest(name, names);
            throw new InputException("There is no command " + Words.quote(name) + "." + advice);
        }
        return commands.get(index);
    }

    private int failToWrite(IOException cause) {
        if (cause instanceof WriteFailure) {
            return fail(FAILURE, String.valueOf(cause.getMessage()));
        }
        String place = cause instanceof FileSystemException fault ? fault.getFile() : "the results";
        return terminal.isClosedPipe(cause)
                ? 0
                : fail(FAILURE, "Cannot write " + place + ": " + InputFile.reasonOf(cause) + ".");
    }

    private int fail(int status, String message) {
        terminal.tell("sir: " + message);
        return status;
    }
}
