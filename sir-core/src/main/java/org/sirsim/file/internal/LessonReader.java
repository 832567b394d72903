package org.sirsim.file.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.sirsim.InputException;
import org.sirsim.file.internal.ScenarioReader.Entry;
import org.sirsim.internal.io.InputFile;
import org.sirsim.internal.io.TextFile;
import org.sirsim.internal.model.Model;
import org.sirsim.internal.text.InvalidValue;
import org.sirsim.internal.text.Numbers;
import org.sirsim.internal.text.Words;
import org.sirsim.parameter.internal.Origin;
import org.sirsim.parameter.internal.ParameterKey;
import org.sirsim.parameter.internal.Plain;
import org.sirsim.parameter.internal.Setting;
import org.sirsim.scenario.internal.CheckedScenario;
import org.sirsim.scenario.internal.ControlNames;
import org.sirsim.scenario.internal.ScenarioBuilder;
import org.tomlj.TomlArray;
import org.tomlj.TomlTable;

/** Turns a TOML file into a lesson. Every step's scenario is checked at once, so that no fault waits for the class. */
public final class LessonReader {
    /** The most choices of a question, which are buttons in a row. */
    public static final int MOST_CHOICES = 6;

    private static final int MOST_STEPS = 100;
    private static final int LONGEST_LABEL = 100;
    private static final int LONGEST_TEXT = 600;

    private static final List<String> LESSON_KEYS = List.of("version", "title", "step");
    private static final List<String> STEP_KEYS = List.of(
            "title",
            "text",
            "scenario",
            "controls",
            "picture",
            "compare",
            "question",
            "choices",
            "answer",
            "explanation");
    private static final ParameterKey<Lesson.Picture> PICTURE =
            ParameterKey.choice("picture", Lesson.Picture.values(), "");

    /** The keys of the lesson or of one step. {@code subject} names it in a message. */
    private record Keys(String subject, Origin origin, Map<String, Entry> entries) {
        Optional<Entry> find(String key) {
            return Optional.ofNullable(entries.get(key));
        }

        Entry need(String key, String example) {
            return find(key)
                    .orElseThrow(() ->
                            new InputException(origin.say(subject + " has no " + key + ". Add " + example + ".")));
        }

        void allowOnly(List<String> known) {
            entries.forEach((key, entry) -> {
                if (!known.contains(key)) {
                    throw new InputException(entry.origin().say(Words.hasNoKey(subject, entry.name(), known)));
                }
            });
        }
    }

    private final String fileName;
    private final ScenarioReader toml;

    private LessonReader(Path path) {
        TextFile file = TextFile.of(path, InputFile.SCENARIO_LIMIT);
        fileName = file.name();
        toml = new ScenarioReader(file, ScenarioReader.folderOf(path));
    }

    /**
     * Reads a file if it is a lesson. One that is not, or that is not even TOML, is left to {@link ScenarioReader}, and so
     * is a pipe, which can be read only once.
     */
    public static Optional<Lesson> find(Path path) {
        LessonReader reader;
        TomlTable table;
        if (!Files.isRegularFile(path)) {
            return Optional.empty();
        }
        try {
            reader = new LessonReader(path);
            table = reader.toml.parse();
        } catch (InputException notToml) {
            return Optional.empty();
        }
        return ScenarioReader.isLesson(table) ? Optional.of(reader.lesson(table)) : Optional.empty();
    }

    /** Reads the lesson that comes with sir. */
    public static Lesson bundled() {
        LessonReader reader = new LessonReader(Examples.lesson());
        return reader.lesson(reader.toml.parse());
    }

    private Lesson lesson(TomlTable table) {
        Keys keys = new Keys("the lesson", Origin.at(fileName), toml.entries(table));
        toml.checkVersion(keys.entries().get("version"));
        keys.allowOnly(LESSON_KEYS);
        String title = text(keys.need("title", "title = \"...\" above the first [[step]]"), LONGEST_LABEL);
        Entry steps = keys.need("step", "[[step]]");
        if (!(steps.value() instanceof TomlArray tables)) {
            throw new InputException(steps.origin().say("each step is headed [[step]], with two pairs of brackets."));
        }
        if (tables.size() > MOST_STEPS) {
            throw new InputException(
                    steps.origin().item(MOST_STEPS).say("the lesson is over the limit of " + MOST_STEPS + " steps."));
        }
        return new Lesson(
                title,
                IntStream.range(0, tables.size())
                        .mapToObj(i -> step(
                                "step " + (i + 1), tables.get(i), steps.origin().item(i)))
                        .toList());
    }

    private Lesson.Step step(String subject, Object value, Origin origin) {
        if (!(value instanceof TomlTable table)) {
            throw new InputException(origin.say("a step is a table, headed [[step]]."));
        }
        Keys keys = new Keys(subject, origin, toml.entries(table));
        keys.allowOnly(STEP_KEYS);
        Entry source = keys.need("scenario", "a [step.scenario] table, or scenario = \"FILE\"");
        CheckedScenario scenario = scenario(source, keys.find("controls"));
        return new Lesson.Step(
                text(keys.need("title", "title = \"...\""), LONGEST_LABEL),
                text(keys.need("text", "text = \"...\""), LONGEST_TEXT),
                scenario,
                keys.find("picture").map(entry -> picture(entry, scenario)).orElse(Lesson.Picture.PEOPLE),
                keys.find("compare").map(entry -> scenario(entry, Optional.empty())),
                question(keys));
    }

    private CheckedScenario scenario(Entry source, Optional<Entry> controls) {
        return placed(source.origin(), () -> {
            ScenarioBuilder builder = source.value() instanceof TomlTable table ? inline(table) : named(source);
            controls.ifPresent(list -> builder.set(Model.CONTROLS.name(), toml.plain(list.value()), list.origin()));
            ControlNames.check(builder);
            return builder.build();
        });
    }

    private ScenarioBuilder inline(TomlTable table) {
        if (table.isEmpty()) {
            throw new InputException("the scenario is empty. It starts with a line such as model = \"grid\".");
        }
        toml.entries(table).forEach((key, entry) -> {
            if (STEP_KEYS.contains(key) && !key.equals("title") && !key.equals("controls")) {
                throw new InputException(entry.origin()
                        .say(entry.name()
                                + " is a key of the step, not of its scenario. Move it up, to just below [[step]]."));
            }
        });
        return toml.builder(table);
    }

    /** A file beside the lesson comes before an example of the same name. */
    private ScenarioBuilder named(Entry source) {
        if (!(source.value() instanceof String name)) {
            throw refuse(source, "it must be a table, or the name of a file or of an example");
        }
        Path file = toml.pathOf(ParameterKey.file(source.name(), ""), name, source.origin());
        if (Files.isRegularFile(file)) {
            return ScenarioReader.read(file);
        }
        if (Words.indexOf(name.strip(), Examples.names()) < 0) {
            throw refuse(
                    source,
                    "there is no such file beside the lesson, and no such example."
                            + Words.didYouMean(name, Examples.names()));
        }
        return ScenarioReader.read(Examples.path(name.strip()));
    }

    /** Puts the lesson's line before a refusal that names none of its lines, so that the step can be found. */
    private <T> T placed(Origin origin, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (InputException refusal) {
            String message = String.valueOf(refusal.getMessage());
            throw message.startsWith(fileName + ":") ? refusal : new InputException(origin.say(message));
        }
    }

    private Lesson.Picture picture(Entry entry, CheckedScenario scenario) {
        Lesson.Picture picture = Setting.parse(PICTURE, toml.plain(entry.value()), entry.origin())
                .value();
        if (picture == Lesson.Picture.DIAGRAM && scenario.disease().isEmpty()) {
            throw refuse(entry, "the " + scenario.model() + " model has no diagram");
        }
        return picture;
    }

    private Optional<Lesson.Question> question(Keys keys) {
        if (List.of("question", "choices", "answer", "explanation").stream().noneMatch(keys.entries()::containsKey)) {
            return Optional.empty();
        }
        String text = text(
                keys.need("question", "question = \"...\", or remove its choices, answer and explanation"),
                LONGEST_LABEL);
        List<String> choices = choices(keys.need("choices", "choices = [\"Yes\", \"No\"] to its question"));
        Entry answer = keys.need("answer", "answer = \"...\", with the words of the right choice");
        int index = choices.indexOf(text(answer, LONGEST_LABEL));
        if (index < 0) {
            throw refuse(
                    answer,
                    "it must be one of the choices: "
                            + Words.either(choices.stream().map(Words::quote).toList()));
        }
        String explanation =
                keys.find("explanation").map(entry -> text(entry, LONGEST_TEXT)).orElse("");
        return Optional.of(new Lesson.Question(text, choices, index, explanation));
    }

    private List<String> choices(Entry entry) {
        if (!(entry.value() instanceof TomlArray array) || array.size() < 2 || array.size() > MOST_CHOICES) {
            throw refuse(entry, "it must be a list of 2 to " + MOST_CHOICES + " texts, such as [\"Yes\", \"No\"]");
        }
        List<String> choices = IntStream.range(0, array.size())
                .mapToObj(i ->
                        text(new Entry("a choice", array.get(i), entry.origin().item(i)), LONGEST_LABEL))
                .toList();
        if (choices.stream().distinct().count() < choices.size()) {
            throw new InputException(entry.origin().say("two of the choices are the same."));
        }
        return choices;
    }

    /** Reads a text as one paragraph, since the window breaks the lines. A number counts as a text, as among choices. */
    private String text(Entry entry, int longest) {
        if (entry.value() instanceof TomlTable || entry.value() instanceof TomlArray) {
            throw refuse(entry, "it must be text in quotes");
        }
        String text = Words.printable(Words.composed(Plain.text(toml.plain(entry.value())))
                .replaceAll("(?U)\\s+", " ")
                .strip());
        if (text.isEmpty()) {
            throw new InputException(entry.origin().say(entry.name() + " is empty."));
        }
        if (text.codePointCount(0, text.length()) > longest) {
            throw new InputException(entry.origin()
                    .say(entry.name() + " is over the limit of " + Numbers.grouped(longest) + " characters."));
        }
        return text;
    }

    private InputException refuse(Entry entry, String reason) {
        return entry.origin().refuse(entry.name(), toml.plain(entry.value()), new InvalidValue(reason));
    }
}
