package org.sirsim.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.sirsim.Scenarios.assertChance;
import static org.sirsim.Scenarios.quarantine;
import static org.sirsim.Scenarios.toml;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sirsim.scenario.Result;
import org.sirsim.scenario.Row;
import org.sirsim.scenario.Scenario;

class TransmissionsTest {
    @TempDir
    Path folder;

    private String network(String contacts) throws IOException {
        return "model='network';contacts='"
                + Files.writeString(folder.resolve("net.txt"), contacts)
                        .toString()
                        .replace('\\', '/') + "';";
    }

    private static List<Network.Transmission> tree(Scenario scenario) {
        List<Network.Transmission> all = new ArrayList<>();
        Network.trace(scenario, all::add);
        return all;
    }

    @Test
    void aChainIsTracedFromTheNamedCase() throws IOException {
        Scenario scenario = toml(network("Ann Bo\nBo Cy\nBo Di\n") + "first_cases='Ann';beta=1;gamma=1;sigma=1");
        assertThat(tree(scenario))
                .extracting(each -> each.day() + " " + each.from().orElse("-") + " " + each.to())
                .containsExactly("0 - Ann", "1 Ann Bo", "3 Bo Cy", "3 Bo Di");
        Map<String, Double> figures = Network.trace(scenario, each -> {}).figures();
        assertThat(figures).containsEntry("offspring_mean", 0.75).containsEntry("generation_time", 5 / 3.0);
        assertThat(figures.get("offspring_variance")).isCloseTo(2.75 / 3, within(1e-12));
        assertThatThrownBy(() -> toml(network("Ann Bo\nBo Cy\n") + "first_cases='Anne'"))
                .hasMessageContaining("Did you mean Ann");
    }

    @Test
    void contactsThatStrikeAtOnceAreNamedEquallyOften() throws IOException {
        Scenario scenario = toml(network("a x\nb x\nc x\n") + "first_cases=['a','b','c'];beta=1;days=1");
        int runs = 3000;
        Map<String, Long> named = LongStream.range(0, runs)
                .mapToObj(seed -> tree(scenario.toBuilder().seed(seed).build())
                        .get(3)
                        .from()
                        .orElseThrow())
                .collect(Collectors.groupingBy(name -> name, Collectors.counting()));
        assertThat(named).hasSize(3).allSatisfy((name, count) -> assertChance(count.doubleValue(), runs, 1 / 3.0));
    }

    @Test
    void tracingChangesNothingAndAccountsForEveryInfection() {
        Scenario scenario = toml("model='network';seed=4;omega=0.02;first_cases='3,999'" + quarantine("from=9"));
        List<Network.Transmission> tree = tree(scenario);
        Result plain = scenario.run();
        assertThat(Network.trace(scenario, each -> {}).figures())
                .containsAllEntriesOf(plain.summary().figures());
        assertThat(plain.summary().totalInfections()).isGreaterThan(1000);
        for (Row row : plain.rows()) {
            assertThat((double) tree.stream()
                            .filter(each -> each.day() == row.day())
                            .count())
                    .isEqualTo(row.day() == 0 ? 2 : row.newInfections());
        }
    }
}
