package org.sirsim.file.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sirsim.InputException;
import org.sirsim.internal.io.InputFile;
import org.sirsim.internal.io.OutputFile;
import org.sirsim.internal.io.TextFile;
import org.sirsim.internal.text.Words;
import org.sirsim.scenario.internal.CheckedScenario;

/** The examples that are bundled in the jar. */
public final class Examples {
    /** The name of the bundled lesson. It is no scenario, so it is not among the {@link #names}. */
    public static final String LESSON = "lesson";

    private static final String SUFFIX = ".toml";
    private static @Nullable Path folder;

    private Examples() {}

    /** Returns their names, in alphabetical order. */
    public static List<String> names() {
        return files().stream()
                .filter(name -> name.endsWith(SUFFIX))
                .map(name -> name.substring(0, name.length() - SUFFIX.length()))
                .sorted()
                .toList();
    }

    static Path lesson() {
        return folder().resolveSibling("lessons").resolve(LESSON + SUFFIX);
    }

    /** Tells whether a name is the bundled lesson's. */
    public static boolean isLesson(String name) {
        return Words.indexOf(name, List.of(LESSON, LESSON + SUFFIX)) >= 0;
    }

    /** Returns an example's file, whose relative paths lead to its data. */
    public static Path path(String name) {
        if (isLesson(name)) {
            return lesson();
        }
        List<String> names = names();
        int index =
                Words.indexOf(name.endsWith(SUFFIX) ? name.substring(0, name.length() - SUFFIX.length()) : name, names);
        if (index < 0) {
            throw new InputException("There is no example " + Words.quote(name) + "." + Words.suggest(name, names));
        }
        return folder().resolve(names.get(index) + SUFFIX);
    }

    /** Returns the example that a path stands for: one that is only an example's name, where there is no such file. */
    public static Optional<String> standingFor(Path path) {
        return Files.exists(path) && !Files.isDirectory(path)
                ? Optional.empty()
                : Optional.of(path.toString()).filter(name -> name.equals(LESSON) || names().contains(name));
    }

    public static String text(String name) {
        return TextFile.of(path(name), InputFile.SCENARIO_LIMIT).readAll();
    }

    public static String title(String name) {
        return line(name, "title = \"(.*)\"");
    }

    /** Returns the examples of each subject. The comment that opens an example gives its subject's number and name. */
    public static Map<String, List<String>> bySubject() {
        Map<String, List<String>> subjects = new LinkedHashMap<>();
        names().stream()
                .sorted(Comparator.comparing(name -> line(name, "# Examples, part (\\d)")))
                .forEach(name -> subjects.computeIfAbsent(
                                line(name, "# Examples, part \\d: (.*)"), subject -> new ArrayList<>())
                        .add(name));
        return subjects;
    }

    private static String line(String name, String pattern) {
        return Pattern.compile("(?m)^" + pattern)
                .matcher(text(name))
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }

    /** Returns an example's scenario file, and the bundled files that it or its comments name. */
    public static List<Path> withData(String name) {
        Path scenario = path(name);
        String text = text(name);
        Stream<Path> data = files().stream()
                .filter(file -> !file.endsWith(SUFFIX) && text.contains(file))
                .map(folder()::resolve);
        return Stream.concat(Stream.of(scenario), data).toList();
    }

    /** Writes an example and its data into a folder, and returns the files. It overwrites nothing that differs. */
    public static List<Path> copy(String name, Path into) {
        List<Path> sources = withData(name);
        try {
            for (Path source : sources) {
                requireFree(source, into);
            }
            Files.createDirectories(into);
            List<Path> written = new ArrayList<>();
            for (Path source : sources) {
                written.add(copyBeside(source, into));
            }
            return written;
        } catch (IOException e) {
            String reason =
                    e instanceof FileAlreadyExistsException ? "it is a file, not a folder" : InputFile.reasonOf(e);
            throw new InputException("Cannot write into " + into + ": " + reason + ".");
        }
    }

    static Path copyBeside(Path source, Path into) throws IOException {
        Path target = requireFree(source, into);
        OutputFile.write(target, out -> Files.copy(source, out));
        return target;
    }

    private static Path requireFree(Path source, Path into) throws IOException {
        Path target = into.resolve(String.valueOf(source.getFileName()));
        if (Files.exists(target) && (Files.isDirectory(target) || Files.mismatch(source, target) >= 0)) {
            throw new InputException(
                    target
                            + " exists and differs from the example's, so it is left alone. Move it, or choose another folder.");
        }
        return target;
    }

    private static List<String> files() {
        try (Stream<Path> files = Files.list(folder())) {
            return files.map(file -> String.valueOf(file.getFileName()))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot list the bundled examples.", e);
        }
    }

    private static synchronized Path folder() {
        if (folder == null) {
            try {
                Path classes = Path.of(Examples.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI());
                // The jar stays open for as long as the program runs, since scenarios hold paths into it.
                Path root = Files.isDirectory(classes)
                        ? classes
                        : FileSystems.newFileSystem(classes).getPath("/");
                folder = root.resolve("org/sirsim/examples");
            } catch (IOException | URISyntaxException e) {
                throw new IllegalStateException("Cannot open the bundled examples.", e);
            }
        }
        return folder;
    }

    /** Reads and checks an example. */
    public static CheckedScenario scenario(String name) {
        return ScenarioReader.read(path(name)).build();
    }
}
