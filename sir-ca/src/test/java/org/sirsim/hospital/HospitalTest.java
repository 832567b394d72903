package org.sirsim.hospital;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sirsim.Scenarios.assertLawful;
import static org.sirsim.Scenarios.counts;
import static org.sirsim.Scenarios.last;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sirsim.InputException;
import org.sirsim.file.ScenarioFile;
import org.sirsim.file.internal.Examples;
import org.sirsim.internal.model.Report;
import org.sirsim.scenario.Result;
import org.sirsim.scenario.Scenario;

class HospitalTest {
    /** Ash starts ill. Birch and Cedar have ρ 0.125 and 0.1, and there is one bed. */
    private static final String THREE =
            "4 9 2 3 1/Ash 50 0.4 1 2 Birch 0.126 Cedar 0.9/Birch 50 1 0 0/Cedar 50 0.8 0 1 Ash 0.900/Elm 90 0.5 0 1 Birch 0";

    @TempDir
    Path folder;

    private Scenario.Builder scenario(String lines) throws IOException {
        return Hospital.scenario(
                Files.writeString(Files.createTempFile(folder, "people", ".txt"), lines.replace('/', '\n')));
    }

    private static String text(Scenario scenario) throws IOException {
        StringWriter out = new StringWriter();
        ((Report) Hospital.report(scenario)).writeReport(out, false);
        return out.toString();
    }

    @Test
    void aSmallReportWorkedOutByHand() throws IOException {
        assertThat(text(scenario(THREE).build())).isEqualTo("""
            Ordine per eta':
            Elm 90 0.500
            Ash 50 0.400
            Cedar 50 0.800
            Birch 50 1.000
            Ordine per refrattarieta':
            Elm 0.001
            Ash 0.050
            Cedar 0.100
            Birch 0.125
            3 giorni: Cedar Elm
            Ash            IOO......
            Birch          .IIQQO...
            Cedar          .IIOO....
            Elm            .........
            3 contagiati
            3 ricoverati
            0 rimasti
            1 individui in attesa
            5 giorni di degenza
            2 giorni di quarantena
            2.000 giorni in attesa
            """);
    }

    @Test
    void itIsAModelLikeTheOthers() throws IOException {
        Result result = scenario(THREE).set(Hospital.BEDS, 2).days(4).build().run();
        assertThat(counts(result.rows().get(1))).containsExactly(1, 3, 0, 0, 0);
        assertThat(counts(last(result.rows()))).containsExactly(1, 0, 0, 2, 1);
        assertThat(result.summary().figures())
                .containsEntry("remaining", 2.0)
                .containsEntry("waited", 0.0)
                .containsEntry("diameter", 3.0);
        assertThat(Hospital.report(scenario(THREE).set(Hospital.DIAMETER, false).build())
                        .diameter())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"0.1, 0.025, 2", "0.1, 0.025000000000000001, 3", "0.055, 0.07, 2"})
    void frequenciesMustStrictlyExceedTheExactResistance(String first, String second, int infected) throws IOException {
        String file = "3 3 4 3 1/A 1 1 1 1 C " + first + "/B 1 1 1 1 C " + second + "/C 50 1 0 0";
        assertThat(Hospital.report(scenario(file).build()).totals().infected()).isEqualTo(infected);
    }

    @Test
    void piecesAreNotedAndNoContactsMeansNoPair() throws IOException {
        Scenario apart = scenario("2 1 1 1 1/A 1 1 0 0/B 1 1 0 0").build();
        assertThat(text(apart)).contains("\n0 giorni:\n").doesNotContain("giorni in attesa");
        assertThat(apart.run().warnings()).singleElement().asString().contains("2 pieces");
    }

    @Test
    void aFileReadsTheSameHoweverItWasTyped() throws IOException {
        String clean = THREE.replace("Birch", "Bj\u00f6rk");
        Path typed = Files.write(
                folder.resolve("typed.txt"),
                ("\r\n" + clean.replace(" Cedar 0.9", "\tCEDAR   0,9").replace("/", " \r\n\r\n"))
                        .getBytes(Charset.forName("windows-1252")));
        assertThat(text(Hospital.scenario(typed).build()))
                .isEqualTo(text(scenario(clean).build()))
                .contains("Bj\u00f6rk          .IIQQO");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        2000000000 5 2 3 1/A 1 1 0 0 | :1: the first line announces 2,000,000,000 people, but the file has 1
        1 5 2 3 1/A 1 1 0 0/B 1 1 0 0 | :3: B: this is person 2
        1 5 2 3/A 1 1 0 0 | :1: the first line must be five
        1 2000000 2 3 1/A 1 1 0 0 | :1: days is 2000000
        2 5 2 3 1/A 1 1 0 2 B 0.5/B 1 1 0 0 | :2: A: the number of contacts is 2, but 2 words follow
        2 5 2 3 1/A 1 1 0 1 Z 0.5/B 1 1 0 0 | :2: A: the contact "Z" is not one of the people
        2 5 2 3 1/A 1 1 0 0/A 1 1 0 0 | :3: A: the surname is repeated from line 2
        1 5 2 3 1/A 1 1 0 1 A 0.5 | :2: A: a contact with oneself
        2 5 2 3 1/A 1 1 0 1 B 0.5/B 1 1 0 1 A 0.6 | :3: B: the contact with A (line 2) has two frequencies, 0.5 and 0.6
        1 5 2 3 1/A 101 1 0 0 | :2: A: the age is 101
        1 5 2 3 1/A 9 1.2 0 0 | :2: A: the health is 1.2
        1 5 2 3 1/A 9 1 3 0 | :2: A: days_infectious is 3
        1 5 2 3 1/A 9 1 | :2: A: the line ends before days_infectious
        1 5 2 3 1/Abcdefghijklmnop 9 1 0 0 | at most 15
        """)
    void aMalformedFileIsRefusedWithItsLineAndPerson(String file, String message) {
        assertThatThrownBy(() -> scenario(file).build())
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Property(tries = 150, seed = "9")
    void theWardAgreesWithTheRulesAppliedLiterally(@ForAll long seed) throws IOException {
        PlainHospital plain = new PlainHospital(new Random(seed));
        Path file = Files.writeString(Files.createTempFile("people", ".txt"), plain.file());
        try {
            Scenario scenario = Hospital.scenario(file).build();
            assertThat(Hospital.report(scenario).timelines()).containsExactlyEntriesOf(plain.timelines());
            assertLawful(scenario.run(), 0);
        } finally {
            Files.delete(file);
        }
    }

    @Test
    void theExampleOverflows() {
        Scenario example = ScenarioFile.read(Examples.path("hospital"));
        assertThat(Hospital.report(example).totals().waited()).isGreaterThan(10);
        assertThat(example.run().rows()).allMatch(row -> row.get("H") <= 4).anyMatch(row -> row.get("H") == 4);
    }
}
