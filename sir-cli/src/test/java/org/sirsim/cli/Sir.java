package org.sirsim.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sirsim.cli.internal.command.Cli;
import org.sirsim.cli.internal.terminal.Terminal;

/** What a command printed, and its exit status. */
record Sir(int status, String out, String err) {
    static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

    static String example(String file) {
        return ROOT.resolve("examples").resolve(file).toString();
    }

    /** Runs a command in this JVM. The words are split at spaces, and each ? takes the next of the values. */
    static Sir run(String words, Object... values) {
        return typing("", words, values);
    }

    static Sir typing(String input, String words, Object... values) {
        return on(new Terminal.Kind(false, false, false, false), input, words, values);
    }

    static Sir on(Terminal.Kind kind, String input, String words, Object... values) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = new Cli(new Terminal(new ByteArrayInputStream(input.getBytes(UTF_8)), out, err, kind))
                .execute(split(words, values));
        return new Sir(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    private static String[] split(String words, Object... values) {
        Iterator<Object> next = List.of(values).iterator();
        return Stream.of(words.split(" +", 0))
                .map(word -> word.equals("?") ? next.next().toString() : word)
                .toArray(String[]::new);
    }

    /** Returns the start of a command that runs sir in a JVM of its own. */
    static List<String> java(String... options) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path")));
        command.addAll(List.of(options));
        command.add(Main.class.getName());
        return command;
    }

    static ProcessBuilder process(List<String> java, String words, Object... values) {
        return new ProcessBuilder(
                Stream.concat(java.stream(), Stream.of(split(words, values))).toList());
    }

    static Sir finish(ProcessBuilder builder) throws IOException, InterruptedException {
        Path err = Files.createTempFile("sir", ".err");
        try {
            Process process = builder.redirectError(err.toFile()).start();
            process.getOutputStream().close();
            String out = new String(process.getInputStream().readAllBytes(), UTF_8);
            return new Sir(process.waitFor(), out, Files.readString(err));
        } finally {
            Files.delete(err);
        }
    }

    /** Runs a script in a folder, with a function sir that starts this build. */
    static Sir shell(String shell, String script, Path folder) throws IOException, InterruptedException {
        String java = java("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC").stream()
                .map(word -> "'" + word + "'")
                .collect(Collectors.joining(" "));
        return finish(new ProcessBuilder(shell, "-ec", "sir() { " + java + " \"$@\"; }\n" + script)
                .directory(folder.toFile()));
    }

    /** Returns the lines of a command that must have worked. */
    List<String> lines() {
        assertThat(status).as(err).isZero();
        return out.lines().toList();
    }

    void assertRefused(String... causes) {
        assertThat(status).as(err).isEqualTo(2);
        assertThat(err).contains(causes).doesNotContain("Exception", "\tat ");
    }
}
