package org.sirsim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sirsim.file.internal.Examples;
import org.sirsim.internal.model.Model;
import org.sirsim.scenario.internal.CheckedScenario;
import org.sirsim.scenario.internal.ControlNames;

/** The examples are written for a student who reads them in the window. */
class ExampleNotesTest {
    static List<String> examples() {
        return Examples.names();
    }

    @ParameterizedTest
    @MethodSource("examples")
    void notesAreAFewSentencesWithNoFlagOrCommand(String name) {
        String notes = Examples.scenario(name).get(Model.NOTES).orElseThrow();
        assertThat(notes).doesNotContainPattern("--[a-z]|\\bsir\\b|\\.(toml|csv|png)|[a-z]_[a-z]");
        assertThat(notes.split("(?<=\\.) ", 0)).hasSizeBetween(2, 3);
    }

    @ParameterizedTest
    @MethodSource("examples")
    void eachHasAFewSlidersOfPlainNumbers(String name) {
        CheckedScenario example = Examples.scenario(name);
        assertThat(ControlNames.of(example.toBuilder()).values())
                .hasSizeBetween(2, 4)
                .allMatch(address -> address.valueIn(example).orElse("") instanceof Number);
    }
}
