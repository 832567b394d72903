package org.sirsim.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.sirsim.Scenarios.assertChance;
import static org.sirsim.Scenarios.assertLawful;
import static org.sirsim.Scenarios.last;
import static org.sirsim.Scenarios.lockdown;
import static org.sirsim.Scenarios.quarantine;
import static org.sirsim.Scenarios.randomDisease;
import static org.sirsim.Scenarios.rows;
import static org.sirsim.Scenarios.toml;
import static org.sirsim.Scenarios.vaccination;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sirsim.InputException;
import org.sirsim.disease.Disease;
import org.sirsim.internal.model.NetworkView;
import org.sirsim.internal.simulation.EngineSimulation;
import org.sirsim.network.internal.graph.Graph;
import org.sirsim.scenario.Row;
import org.sirsim.scenario.Scenario;
import org.sirsim.scenario.Simulation;
import org.sirsim.scenario.internal.CheckedScenario;

class NetworkTest {
    private static final String NETWORK = "model='network';seed=1;";
    private static final String CLEAN = "Zo\u00eb,Bo,1.5\nBo,Cy,2\nCy,Di,1000\nDi,Bo,0.25\n";

    @TempDir
    Path folder;

    private Scenario.Builder listed(String text) throws IOException {
        return Network.scenario()
                .seed(1)
                .set(Network.CONTACTS, Files.writeString(Files.createTempFile(folder, "contacts", ".csv"), text));
    }

    private static List<String> contactsOf(Scenario.Builder scenario) {
        Graph graph = (Graph)
                ((NetworkView) CheckedScenario.of(scenario.build()).start().engine()).graph();
        return IntStream.range(0, graph.people())
                .boxed()
                .flatMap(p -> IntStream.range(graph.start(p), graph.start(p + 1))
                        .filter(entry -> graph.other(entry) > p)
                        .mapToObj(entry ->
                                p + "-" + graph.other(entry) + ":" + Double.longBitsToDouble(graph.label(entry))))
                .sorted()
                .toList();
    }

    @Test
    void certainInfectionTravelsOneHopADay() {
        assertThat(rows(NETWORK
                        + "graph='small-world';population=101;degree=2;rewiring=0;infected=1;beta=1;gamma=0;days=50"))
                .allMatch(row -> row.get("I") == 2 * row.day() + 1);
    }

    @Test
    void theFinalSizeOnARandomGraphSolvesItsEquation() {
        double transmissibility = 0.05 / (0.05 + 0.2 - 0.05 * 0.2);
        double share = 1;
        for (int i = 0; i < 200; i++) {
            share = 1 - Math.exp(-8 * transmissibility * share);
        }
        Row end = last(rows(NETWORK + "population=300000;degree=8;infected=30;beta=0.05;gamma=0.2;days=400"));
        // Its standard deviation at this size is about 0.002.
        assertThat(end.get("R") / 300_000).isCloseTo(share, within(0.01));
    }

    @Test
    void aWeightActsLikeSoManyContactsAndRepeatsAddUp() throws IOException {
        String pairs = IntStream.range(0, 20_000)
                .mapToObj(i -> "a" + i + " b" + i + " 2\nb" + i + " a" + i + " 0.5\n")
                .collect(Collectors.joining());
        EngineSimulation run = CheckedScenario.of(listed(pairs)
                        .set(Disease.INFECTED, 20_000)
                        .set(Disease.BETA, 0.2)
                        .build())
                .start();
        byte[] states = ((NetworkView) run.engine()).states();
        long mixedPairs = IntStream.range(0, 20_000)
                .filter(i -> states[2 * i] != states[2 * i + 1])
                .count();
        assertChance(run.step().newInfections(), (double) mixedPairs, 1 - Math.pow(0.8, 2.5));
        assertThat(run.summary().figures()).containsEntry("contacts", 20_000.0).containsEntry("mean_degree", 1.0);
    }

    @Test
    void illnessIsUniformOnItsRangeInQuarantineToo() {
        List<Row> rows =
                rows(NETWORK + "population=70000;degree=2;infected=70000;infectious_days='4..10';fatality=0.25;days=11"
                        + quarantine("rate=0.1"));
        for (int day = 1; day <= 11; day++) {
            assertChance(
                    rows.get(day).get("D") - rows.get(day - 1).get("D"), 70_000, day >= 4 && day <= 10 ? 0.25 / 7 : 0);
        }
        assertChance(rows.get(3).get("Q"), 70_000, 1 - 0.729);
    }

    @Test
    void interventionsActFromTheirFirstDayAndNotBefore() {
        String keys = NETWORK + "population=50000;infected=500;days=6";
        List<Row> plain = rows(keys);
        List<Row> changed = rows(keys
                + lockdown("from=6;reduction=1")
                + quarantine("from=6")
                + vaccination("from=6;doses=9000;efficacy=0.5"));
        assertThat(changed.get(5).get("I")).isEqualTo(plain.get(5).get("I"));
        assertThat(changed.get(6).newInfections()).isZero();
        assertChance(
                changed.get(6).get("V"),
                changed.get(5).get("S"),
                4500 / changed.get(5).get("S"));
    }

    @Test
    void rivalInfectionsWinEquallyOften() {
        Row row = rows(NETWORK
                        + "population=3000;degree=100;days=1;[compartments];S=0;A=300;B=300;[[flow]];from='S';to='A';by='A';rate=1;[[flow]];from='S';to='B';by='B';rate=1")
                .get(1);
        assertChance(row.get("A") - 300, row.newInfections(), 0.5);
    }

    @Property(tries = 60, seed = "12")
    void anyDiseaseKeepsEverybody(@ForAll long seed, @ForAll Network.Shape shape) {
        assertLawful(
                toml(NETWORK + "population=400;days=25;graph='" + shape + "'" + randomDisease(new Random(seed), 40))
                        .run(),
                0);
    }

    static Stream<String> waysToSaveIt() {
        String spaced = CLEAN.replace(',', ' ');
        return Stream.of(
                CLEAN.replace("\n", "\r\n\r\n").strip(),
                "\ufeffsource,target,weight\n" + CLEAN,
                "Who,Whom,Hours\n" + CLEAN,
                CLEAN + "Total,,1003.75",
                CLEAN.replaceAll("(?m)^", ","),
                CLEAN.replace(",", "\t\t"),
                "weight,note,from,to\n" + CLEAN.replaceAll("(.*),(.*)", "$2,x,$1"),
                CLEAN.replace(',', ';').replace('.', ',').replace("1000", "1.000"),
                CLEAN.replace("1000", "\"1,000\""),
                CLEAN.replace(",", " \t"),
                CLEAN.replace(",", " , "),
                "# a comment\n" + spaced,
                spaced.replace('.', ','),
                CLEAN.replace("Cy", "\"C\ny\""),
                CLEAN.replace("Di,Bo", "DI,bo"),
                "Contacts of a class,,\n,,\nfrom,to,weight\n" + CLEAN + "\nSource: made up, for a test\n",
                CLEAN.replace("Bo,Cy,2", "Bo,Cy\nCy,Bo\nCy,Cy"));
    }

    @ParameterizedTest
    @MethodSource("waysToSaveIt")
    void anEdgeListReadsTheSameHoweverItWasSaved(String text) throws IOException {
        assertThat(contactsOf(listed(text))).containsExactly("0-1:1.5", "1-2:2.0", "1-3:0.25", "2-3:1000.0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"My class/a b/b c", "who,whom/a,b/b,c", "a b/b c/End here"})
    void twoWordsThatMayNotBeAContactGetAWarning(String text) throws IOException {
        assertThat(listed(text.replace('/', '\n')).build().start().warnings())
                .singleElement()
                .asString()
                .contains("meet nobody else");
    }

    @Test
    void columnsArePickedByNumberOrName() throws IOException {
        String log = "100\t7\t8\tMED\n120\t7\t8\tMED\n140\t8\t9\tNUR\n";
        assertThat(contactsOf(listed(log).set(Network.COLUMNS, "2,3"))).containsExactly("0-1:2.0", "1-2:1.0");
        assertThat(contactsOf(listed("t\ti\tj\trole\n" + log).set(Network.COLUMNS, "2,3")))
                .containsExactly("0-1:2.0", "1-2:1.0");
        assertThat(contactsOf(listed("t\ti\tj\trole\n" + log).set(Network.COLUMNS, "I, J, t")))
                .containsExactly("0-1:220.0", "1-2:140.0");
        assertThatThrownBy(() -> listed(log).build()).hasMessageContaining("`columns = 2,3`");
        assertThatThrownBy(() -> listed(log).set(Network.COLUMNS, "i,j").build())
                .hasMessageContaining("does not have the columns");
        assertThatThrownBy(() -> listed(log).set(Network.COLUMNS, "2,9").build())
                .hasMessageContaining("two names in the chosen columns");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a,b/c/b,d | :2: a contact needs two names",
                "a,b,1/b,c,-2 | :2: the weight is -2",
                "a,b,1/b,c,x/c,d,1 | :2: the weight is \"x\"",
                "a b 1,000 | could mean 1000 or 1",
                "a,b,1/,c,2 | :2: a contact needs two names",
                "to,weight/a,1 | one column of people",
                "a,b/\"b,c/c,d | a quote is never closed"
            })
    void aBadLineIsRefused(String text, String message) {
        assertThatThrownBy(() -> listed(text.replace('/', '\n')).build())
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "rewiring=0.1 | no effect",
                "columns='1,2' | no effect",
                "graph='scale-free';degree=3 | even",
                "population=5;degree=5 | at most 4",
                "population=2e9 | limit"
            })
    void badKeysAreRefused(String keys, String message) {
        assertThatThrownBy(() -> toml(NETWORK + keys)).hasMessageContaining(message);
    }

    @Test
    void aNearlyCompleteSmallWorldIsRewired() {
        assertThat(toml("model='network';graph='small-world';rewiring=1;population=1000;degree=998;days=0")
                        .run()
                        .summary()
                        .figures())
                .containsEntry("contacts", 499_000.0);
    }

    @Test
    void threadsShareALargeOutbreakAndChangeNothing() {
        Scenario scenario = toml(
                "model='network';graph='small-world';population=60000;infected=6000;beta=0.1;omega=0.05;days=15;seed=3");
        Simulation one = scenario.start(1);
        Simulation four = scenario.start(4);
        while (one.hasNext()) {
            assertThat(four.step()).isEqualTo(one.step());
        }
        assertThat(one.row().totalInfections()).isGreaterThan(10_000);
    }
}
