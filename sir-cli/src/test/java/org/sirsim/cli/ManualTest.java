package org.sirsim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sirsim.cli.internal.command.Cli;
import org.sirsim.cli.internal.flags.Flags;
import org.sirsim.internal.model.Model;
import org.sirsim.intervention.Intervention;
import org.sirsim.intervention.internal.InterventionBuilder;
import org.sirsim.parameter.internal.ParameterKey;
import org.sirsim.scenario.internal.Models;

/**
 * Holds the manual to the product. A page's fenced blocks are taken in order, in an empty folder with the examples.
 *
 * <ul>
 *   <li>An {@code sh} block is run. A {@code text} block right after it has lines of its output, in order, and "..."
 *       for those left out.
 *   <li>A block after a paragraph that ends in "as `NAME`:", as in "Save this as `counts.csv`:", is written to that
 *       file.
 *   <li>A block after "Copy `OLD` to `NAME`, and add this at its end:" is added to such a copy.
 * </ul>
 *
 * <p>The commands of {@link #PAGES_FOR_EVERY_SHELL} must also work in Windows' cmd and PowerShell. So each is one line
 * that starts with sir, and an argument with a comma, a space, a bracket or the like stands in double quotes.
 */
class ManualTest {
    private static final List<String> PAGES_FOR_EVERY_SHELL =
            List.of("docs/lesson.md", "docs/second-lesson.md", "docs/recipes.md");

    /** Even between double quotes, some shell acts on each of % $ ` ! and the backslash. */
    private static final Pattern COMMAND_FOR_EVERY_SHELL = Pattern.compile("sir( [\\w./:=+-]+| \"[^\"%$`!\\\\]+\")*");

    private static final Pattern FILE_TO_SAVE = Pattern.compile(
            "(?:\\bas `(?<name>[\\w.-]+)`|[Cc]opy `(?<original>[\\w.-]+)` to `(?<copy>[\\w.-]+)`, and add this at its end)"
                            .replace(" ", "\\s")
                    + ":\n\n```(?!sh\n)\\w*\n(?<content>(?s:.*?))```");

    private static final Pattern COMMANDS =
            Pattern.compile("```sh\n(?<script>(?s:.*?))```(?:\n\n```text\n(?<output>(?s:.*?))```)?");

    private static String page(String name) throws IOException {
        return Files.readString(Sir.ROOT.resolve(name));
    }

    static Stream<String> pages() {
        return Stream.concat(
                Stream.of("README.md"),
                Stream.of(Sir.ROOT.resolve("docs").toFile().list())
                        .filter(name -> name.endsWith(".md"))
                        .sorted()
                        .map(name -> "docs/" + name));
    }

    private static List<String> all(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    /** Returns the default that each row of the tables under a heading gives. */
    private static Map<String, String> defaults(String heading) throws IOException {
        String section = all(
                        "(?s)\n#+ " + heading + "\n(.*?)(?=\n#|\\z)",
                        page("docs/scenarios.md").replaceAll("(?s)```.*?```", ""))
                .get(0);
        return Pattern.compile("(?m)^\\| `(\\w+)` \\| (?:`(.*?)`|[^`|]*) ?\\|")
                .matcher(section)
                .results()
                .collect(Collectors.toMap(row -> row.group(1), row -> Objects.requireNonNullElse(row.group(2), "")));
    }

    private static Map<String, String> defaults(List<ParameterKey<?>> keys) {
        return keys.stream().collect(Collectors.toMap(ParameterKey::name, ParameterKey::defaultText));
    }

    @Test
    void theKeysAndTheirDefaultsAreTheDeclaredOnes() throws IOException {
        for (Model model : Models.all()) {
            Map<String, String> documented = model.takesInterventions() ? defaults("Disease and run") : new HashMap<>();
            documented.putAll(defaults(
                    Character.toUpperCase(model.name().charAt(0)) + model.name().substring(1)));
            assertThat(documented).as(model.name()).isEqualTo(defaults(model.keys()));
        }
        assertThat(defaults("Interventions"))
                .isEqualTo(Stream.of(Intervention.Type.values())
                        .flatMap(type -> InterventionBuilder.keysOf(type).stream())
                        .collect(Collectors.toMap(
                                ParameterKey::name,
                                ParameterKey::defaultText,
                                (first, second) -> first.equals(second) ? first : "")));
    }

    @Test
    void everyCommandAndFlagIsDescribedAndNoOther() throws IOException {
        Set<String> ofKeys = Models.all().stream()
                .flatMap(model -> model.keys().stream())
                .flatMap(key -> Stream.of(Flags.flag(key.name()), Flags.negation(key)))
                .collect(Collectors.toSet());
        Set<String> flags = Cli.allFlags().stream()
                .flatMap(command -> command.all().stream())
                .map(Flags.Flag::name)
                .collect(Collectors.toCollection(TreeSet::new));
        flags.add("--version");
        List<String> described = all("(--[a-z][a-z0-9-]*)(?![a-z0-9.-])", page("docs/commands.md"));
        assertThat(described)
                .isSubsetOf(flags)
                .containsAll(flags.stream()
                        .filter(flag -> !ofKeys.contains(flag) && !flag.startsWith("--no-"))
                        .toList());
        assertThat(page("docs/commands.md"))
                .contains(Cli.allFlags().stream()
                        .map(command -> "`sir " + command.command())
                        .toList());
    }

    @ParameterizedTest
    @MethodSource("pages")
    void linksLeadSomewhereAndScenariosAreValid(String name) throws IOException {
        assertThat(all("\\]\\((?!https:)([^)#]+)", page(name)))
                .allSatisfy(link ->
                        assertThat(Sir.ROOT.resolve(name).resolveSibling(link)).exists());
        // LessonCommandsTest reads the lesson, and a page's own commands read the files that it saves.
        assertThat(all("(?s)```toml\n(.*?)```", FILE_TO_SAVE.matcher(page(name)).replaceAll("")))
                .filteredOn(toml -> !toml.contains("[[step]]"))
                .allSatisfy(toml ->
                        assertThat(Sir.typing(toml, "run - --summary").lines()).isNotEmpty());
    }

    @Test
    void thePagesForBeginnersNeedNoParticularShell() throws IOException {
        for (String name : PAGES_FOR_EVERY_SHELL) {
            Matcher block = COMMANDS.matcher(page(name));
            while (block.find()) {
                assertThat(block.group("script").lines())
                        .as(name)
                        .allSatisfy(line -> assertThat(line).matches(COMMAND_FOR_EVERY_SHELL));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "export PATH=bin",
                "cp a.toml b.toml",
                "sir run town > town.txt",
                "sir run town \\",
                "sir run town # a comment",
                "sir equations --derive 'share=I/N'",
                "sir fit town --estimate beta,gamma",
                "sir fit town --prior beta=gamma(2)",
                "sir equations --lockdown \"when=I>5%,until=I<1%\""
            })
    void aCommandThatWindowsWouldReadDifferentlyIsNoticed(String line) {
        assertThat(line).doesNotMatch(COMMAND_FOR_EVERY_SHELL);
    }

    @ParameterizedTest
    @MethodSource("pages")
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void theCommandsRunAndPrintWhatIsShown(String name, @TempDir Path folder) throws Exception {
        Path examples = Files.createDirectory(folder.resolve("examples"));
        for (String file : Sir.ROOT.resolve("examples").toFile().list()) {
            Files.copy(Path.of(Sir.example(file)), examples.resolve(file));
        }
        Matcher block = Pattern.compile(FILE_TO_SAVE + "|" + COMMANDS).matcher(page(name));
        while (block.find()) {
            if (block.group("script") != null) {
                runCommands(block, folder);
            } else {
                saveFile(block, folder);
            }
        }
    }

    private static void saveFile(Matcher block, Path folder) throws IOException {
        if (block.group("name") != null) {
            Files.writeString(folder.resolve(block.group("name")), block.group("content"));
        } else {
            String original = Files.readString(folder.resolve(block.group("original")));
            Files.writeString(folder.resolve(block.group("copy")), original + block.group("content"));
        }
    }

    private static void runCommands(Matcher block, Path folder) throws IOException, InterruptedException {
        // The viewer and the builds have checks of their own.
        String script =
                block.group("script").replace("./sir", "sir").replaceAll("(?m)^(sir view|java |mvn |xvfb-run ).*", "");
        Sir run = Sir.shell("sh", script, folder);
        assertThat(run.status()).as("%s%s", script, run.err()).isZero();
        String output = block.group("output");
        if (output != null) {
            assertThat(run.lines())
                    .containsSubsequence(
                            output.lines().filter(line -> !line.equals("...")).toList());
        }
    }
}
