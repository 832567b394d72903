package org.sirsim.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sirsim.Scenarios.toml;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sirsim.file.ScenarioFile;
import org.sirsim.scenario.Result;
import org.sirsim.scenario.Row;
import org.sirsim.scenario.Scenario;

/** What R₀ leaves out on a network and on a grid. */
class LaterCasesTest {
    private static final Path MODELS = Path.of("src", "test", "resources", "models");

    @TempDir
    Path folder;

    @Test
    void onAScaleFreeNetworkAnOutbreakGrowsThoughR0IsBelowOne() {
        Result run = ScenarioFile.read(MODELS.resolve("scale-free.toml")).run();
        assertThat(run.summary().attackRate()).isGreaterThan(0.1);
        assertThat(run.summary().figures().get("r_later")).isGreaterThan(1);
        assertThat(run.summary().figures().keySet()).last().isEqualTo("r_later");
        assertThat(run.warnings()).singleElement().asString().contains("r_later", "can still grow");
    }

    @Test
    void onARingALaterCaseHasOneContactLeft() {
        Result run = toml("model='network';graph='small-world';degree=2;rewiring=0;r0=1.5;days=1")
                .run();
        assertThat(run.summary().figures().get("r_later")).isCloseTo(0.75, within(1e-12));
        assertThat(run.warnings()).singleElement().asString().contains("die out");
    }

    @Test
    void onARandomGraphTheTwoAgree() {
        Result run =
                toml("model='network';seed=1;population=100000;r0=2;days=0").run();
        // The variance of the degrees is known to about 0.5%, and makes up a tenth of the figure.
        assertThat(run.summary().figures().get("r_later")).isCloseTo(2, within(0.005));
        assertThat(run.warnings()).isEmpty();
    }

    /** On a forest, with an illness of one day, day 1's cases come from the first cases and day 2's from those. */
    @Test
    void withWeightsItIsWhatTheSecondGenerationCauses() throws IOException {
        int trees = 20_000;
        String[] tree = {"a,b,3", "b,c,0.5", "b,d,2", "d,e,1", "b,f,6"};
        StringBuilder contacts = new StringBuilder("source,target,weight\n");
        for (int t = 0; t < trees; t++) {
            for (String contact : tree) {
                contacts.append(contact.replaceAll("[a-f]", "$0" + t)).append('\n');
            }
        }
        Scenario forest = toml("model='network';beta=0.2;gamma=1;days=2;infected=120;contacts='"
                + Files.writeString(folder.resolve("forest.csv"), contacts) + "'");
        double second = 0;
        double third = 0;
        for (int seed = 1; seed <= 200; seed++) {
            List<Row> rows = forest.toBuilder().seed(seed).build().run().rows();
            second += rows.get(1).newInfections();
            third += rows.get(2).newInfections();
        }
        // About 15,000 cases, each with a deviation below 1: four standard errors are 0.03.
        assertThat(forest.run().summary().figures().get("r_later")).isCloseTo(third / second, within(0.03));
    }

    @Test
    void aGridWarnsThatAStatedR0LeavesMovementOut() {
        Scenario walking = ScenarioFile.read(MODELS.resolve("walking.toml"));
        assertThat(walking.run().warnings()).singleElement().asString().contains("leaves movement out, and is higher");
        assertThat(toml("model='grid';density=0.4;r0=2;days=1").run().warnings())
                .isEmpty();
        assertThat(toml("model='grid';density=0.4;mobility=1;days=1").run().warnings())
                .isEmpty();
    }
}
