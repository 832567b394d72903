package org.sirsim.cli.internal.command;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Optional;
import org.sirsim.cli.internal.flags.Arguments;
import org.sirsim.cli.internal.flags.Flags;
import org.sirsim.cli.internal.terminal.Terminal;
import org.sirsim.file.internal.Examples;
import org.sirsim.internal.text.Words;
import org.sirsim.parameter.internal.ParameterKey;

/** Lists, prints or writes out the bundled examples. */
final class ExampleCommand extends Command {
    private static final ParameterKey<Path> INTO =
            ParameterKey.file("into", "Write the example and its data files into this folder.");

    ExampleCommand() {
        super("example", "List the bundled examples, or print one.");
    }

    @Override
    void declare(Flags flags) {
        flags.argument("NAME", 0, 1, "The example to print, or lesson for the viewer's lesson.");
        flags.value("--into", "DIR", INTO.help());
    }

    @Override
    void run(Arguments arguments, Terminal terminal) throws IOException {
        Writer out = terminal.out();
        if (arguments.positional().isEmpty()) {
            arguments.refuse("without the name of an example", "--into");
            int width = Examples.names().stream().mapToInt(String::length).max().orElse(0);
            for (String name : Examples.names()) {
                out.write(name + " ".repeat(width + 2 - name.length()) + Examples.title(name) + "\n");
            }
            return;
        }
        String name = arguments.positional().get(0);
        Optional<Path> folder = arguments.find(INTO);
        if (folder.isPresent()) {
            for (Path written : Examples.copy(name, folder.get())) {
                out.write(Words.printable(written.toString()) + "\n");
            }
        } else {
            out.write(Examples.text(name));
            if (!Examples.isLesson(name) && !Examples.scenario(name).inputs().isEmpty()) {
                terminal.tell("This example reads a data file. To get both, use sir example " + name + " --into DIR.");
            }
        }
    }
}
