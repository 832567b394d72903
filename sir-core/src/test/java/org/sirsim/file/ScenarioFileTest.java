package org.sirsim.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sirsim.Scenarios.assertLawful;
import static org.sirsim.Scenarios.last;
import static org.sirsim.Scenarios.lockdown;
import static org.sirsim.Scenarios.randomDisease;
import static org.sirsim.Scenarios.rows;
import static org.sirsim.Scenarios.toml;
import static org.sirsim.Scenarios.vaccination;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sirsim.InputException;
import org.sirsim.scenario.Scenario;

class ScenarioFileTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        days=5;gamma=1.5 | scenario:2: gamma is 1.5, but a daily probability must be from 0 to 1. For a rate
        beta=-0.1 | beta is -0.1, but it must be a number from 0
        beta=nan | beta is NaN
        beta=inf | beta is Infinity
        beta=true | beta is "true"
        infected=-1 | infected is -1
        infected=2.5 | infected is 2.5, but people come in whole numbers
        susceptible=9.5 | susceptible is 9.5, but people come in whole numbers
        population=5;infected=6 | infected is 6, but there are only 5 people
        population=0 | the population must not be empty
        susceptible=0;infected=0 | the population must not be empty
        population=50;susceptible=30 | the starting counts add up to 40
        population=2e12 | the limit is 1,000,000,000,000
        population=2e8;method='gillespie' | its limit is 100,000,000 people
        days=1000001 | the limit is 1,000,000
        days=1.5 | a whole number
        betta=0.3 | no key "betta". Did you mean beta?
        beta=0.1;BETA=0.2 | set twice
        model='equation' | Did you mean equations?
        method='rk5' | discrete, euler, rk4, adaptive, binomial or gillespie
        step=0.5 | no effect here: it applies only to the methods euler, rk4 and binomial
        method='rk4';rounding='nearest' | no effect here: it applies only to the method discrete
        step=0.5 | no effect here: it applies only
        error=true | no effect here
        exposed=3 | no effect here: it applies only with sigma
        gamma=0.1;infectious_days=5 | gamma is set too
        infectious_days='14..20' | use its mean, 17
        infectious_days='20..14' | a rising range
        version=2 | needs a newer sir
        beta = 0,3 | Write beta = 0.3.
        population = 1,000 | could mean 1000 or 1
        method = rk4 | Write method = "rk4".
        infectious_days = 14..20 | Write infectious_days = "14..20".
        population = 10.000 | could mean 10000 or 10
        [compartments];S = 1.500 | could mean 1500 or 1.5
        # a note;;days=1;;# another;days=2 | scenario:6: this is not valid TOML, at column 1: days previously defined at line 3
        Nestlings=1;Nestlings=2 | Nestlings previously defined at line 1
            method = rk4 # it\u2019s better | Write method = "rk4".
            method = \u201crk4\u201d | curly quotes
            compartments = { S = 10.000, I = 1 } | could mean 10000 or 10
            intervention = [{ type = 'vaccination', doses = 2.500 }] | could mean 2500 or 2.5
            10 15 4 6 3 | looks like a hospital file
        beta: 0.3 | Write beta = 0.3.
        beta=[[[[[[[[[[[[[[[[[[1]]]]]]]]]]]]]]]]]] | limit of 16 levels
        [[intervention]];from=3 | needs a type
        [[interventions]];type='lockdown' | Did you mean intervention?
        [[intervention]];type='lockdown';doses=3 | scenario:3: a lockdown has no key "doses"
        [[intervention]];type='lockdown';beta=0.3 | Move it before the first [[intervention]]
        [[intervention]];type='lockdown';from=9;to=3 | the first active day is 9
        [[intervention]];type='lockdown';when='X > 3' | it can only test S, I, R
        [[intervention]];type='lockdown';when='I + 3' | a condition such as
        [[intervention]];type='quarantine';rate=0.95 | leaving I to 1.05
        [[intervention]];type='vaccination' | needs doses, rate or speed
        [[intervention]];type='vaccination';doses=1;rate=0.1 | doses is set too
        [[intervention]];type='vaccination';doses=1;unvaccinable=3 | no effect here
        [[intervention]];type='vaccination';speed=1;unvaccinable=1000 | less than the population
        [[intervention]];type='vaccination';speed=1;efficacy=0 | above 0
        [compartments];S=5 | at least one [[flow]]
        [compartments];S=5;I=-1 | scenario:3: compartment "I" is -1
        [compartments];S=5;day=1 | needs another name
        [compartments];S=5;I=1;[[flow]];from='S';to='X';rate=1 | scenario:4: flow 1 names "X"
        [compartments];S=5;I=1;[[flow]];from='S';to='I';rate='b' | neither a number nor a name
        [compartments];S=5;I=1;[parameters];b=1;[[flow]];from='S';to='I';rate=1 | parameter "b" would have no effect
        beta=1;[compartments];S=5;I=1;[[flow]];from='S';to='I';rate=1 | beta is 1, but it would have no effect
        [compartments];S=5;I=1;[[flow]];from='S';to='I';rate=0.6;[[flow]];from='S';to='I';rate=0.6 | leaving S to 1.2
        """)
    void badInputIsRefusedWithItsCause(String text, String message) {
        assertThatThrownBy(() -> toml(text)).isInstanceOf(InputException.class).hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"beta=0", "gamma=0", "infected=0", "population=1", "days=0", "method='rk4';beta=2.5"})
    void edgeCasesRun(String text) {
        assertLawful(toml(text).run(), 1e-12);
    }

    @Test
    void longRunsOfBlankAndCommentLinesAreSkippedAndStillCounted() {
        assertThatThrownBy(() -> toml("days=1" + ";;# it's a note".repeat(100_000) + ";gamma=7"))
                .hasMessageContaining("scenario:200002: gamma is 7");
    }

    @Test
    void aHashOrABlankLineInsideAStringIsKept() {
        assertThatThrownBy(() -> toml("method = '''rk4;;# x;'''")).hasMessageContaining("method is \"rk4??# x?\"");
    }

    @Test
    void sixtyFourCompartmentsAreTheLimit() {
        String flows = ";[[flow]];from='C0';to='C63';by='C63';rate=0.5";
        String most = IntStream.range(0, 64)
                .mapToObj(c -> ";C" + c + "=10")
                .collect(Collectors.joining("", "[compartments]", ""));
        assertThat(last(rows("days=900;" + most + flows)).get("C63")).isEqualTo(20);
        assertThatThrownBy(() -> toml(most + ";X=1" + flows)).hasMessageContaining("limit is 64");
        assertThatThrownBy(() -> toml(most + flows + vaccination("doses=1"))).hasMessageContaining("limit is 64");
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "UTF-16BE, false",
        "UTF-32LE, true",
        "windows-1252, false"
    })
    void aFileReadsTheSameHoweverItWasSaved(String charset, boolean mark) throws IOException {
        String text = (mark ? "\ufeff" : "")
                + "# Citt\u00e0\r\n\r\nMODEL = \"Equations\"\r\n\tMethod  =  \"RK4\"\r\nInfectious-Days = 5";
        Path file = Files.write(folder.resolve("a.toml"), text.getBytes(Charset.forName(charset)));
        assertThat(ScenarioFile.read(file).run().rows()).isEqualTo(rows("method='rk4';gamma=0.2"));
    }

    @Test
    void aMissingOrHugeFileIsNamed() throws IOException {
        assertThatThrownBy(() -> ScenarioFile.read(folder.resolve("none.toml")))
                .hasMessageContainingAll("none.toml", "no such file");
        Path huge = Files.write(folder.resolve("huge.toml"), new byte[(16 << 20) + 1]);
        assertThatThrownBy(() -> ScenarioFile.read(huge)).hasMessageContainingAll("huge.toml", "16 MB");
    }

    @Property(tries = 40, seed = "2")
    void aSavedScenarioGivesTheSameRows(@ForAll long seed) throws IOException {
        Scenario scenario = toml("method='binomial';days=15" + randomDisease(new Random(seed), 300)).toBuilder()
                .seed(seed)
                .build();
        Path file = Files.createTempFile("sir", ".toml");
        try {
            ScenarioFile.write(scenario, file);
            assertThat(ScenarioFile.read(file).run().rows())
                    .isEqualTo(scenario.run().rows());
        } finally {
            Files.delete(file);
        }
    }

    @Test
    void aNonBreakingSpaceIsASpace() {
        assertThat(rows("\u00a0;beta\u00a0=\u00a00.4" + lockdown("when='I\u00a0>\u00a05%'")))
                .isEqualTo(rows("beta=0.4" + lockdown("when='I > 5%'")));
    }
}
