package org.sirsim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.sirsim.Mutations;

/** Damages a valid file of each kind. The result must be a run or a clear refusal. */
class MutatedFilesTest {
    private static final String EDGES = "from,to,weight\nAsh,Elm,1.5\nElm,Fir,2\nFir,Oak,0.5\nOak,Ash,1\n";

    private static void check(String valid, long seed, String command) throws Exception {
        Path file = Files.write(Files.createTempFile("mutated", ".txt"), Mutations.of(valid, new Random(seed)));
        Sir run = CompletableFuture.supplyAsync(() -> Sir.run(command, file, Sir.example("boarding-school.toml")))
                .get(2, TimeUnit.MINUTES);
        assertThat(run.status()).as("%s on %s: %s", command, file, run.err()).isIn(0, 2);
        assertThat(run.status() == 0 ? run.out() : run.err())
                .as("%s", file)
                .isNotBlank()
                .doesNotContain("Exception", "\u001b", "\0");
        Files.delete(file);
    }

    private static String example(String name) throws IOException {
        return Files.readString(Path.of(Sir.example(name)));
    }

    @Property(tries = 1200, seed = "17", shrinking = ShrinkingMode.OFF)
    void scenarios(@ForAll long seed) throws Exception {
        List<String> names = List.of(
                "town",
                "custom-disease",
                "emilia-romagna",
                "triggered-lockdown",
                "small-world",
                "patches-random",
                "euler-vs-rk4");
        check(example(names.get(Math.floorMod(seed, names.size())) + ".toml"), seed, "run ? --days 2 --format json");
    }

    @Property(tries = 300, seed = "18", shrinking = ShrinkingMode.OFF)
    void maps(@ForAll long seed) throws Exception {
        check("SS.I\nSVRS\n..SS\n", seed, "grid --map ? --days 2 --show");
    }

    @Property(tries = 500, seed = "19", shrinking = ShrinkingMode.OFF)
    void hospitalFiles(@ForAll long seed) throws Exception {
        check("3 9 2 3 1\nAsh 50 0.4 1 2 Elm 0.2 Fir 0.9\nElm 50 1 0 0\nFir 9 0.8 0 1 Ash 0.9\n", seed, "hospital ?");
    }

    @Property(tries = 500, seed = "20", shrinking = ShrinkingMode.OFF)
    void edgeLists(@ForAll long seed) throws Exception {
        check(EDGES, seed, "network --contacts ? --days 2" + (seed % 2 == 0 ? "" : " --columns from,2,weight"));
    }

    @Property(tries = 400, seed = "21", shrinking = ShrinkingMode.OFF)
    void caseSeries(@ForAll long seed) throws Exception {
        check(
                seed % 2 == 0
                        ? example("boarding-school.csv")
                        : "place,1/22/78,1/23/78,1/24/78,1/25/78\nin_bed,3,8,26,76\nother,1,2,3,4\n",
                seed,
                "fit --data ? ? --method euler --end 1978-12-31 --observe I=in_bed --estimate gamma --threads 1");
    }

    @Property(tries = 2500, seed = "22", shrinking = ShrinkingMode.OFF)
    void weeksMonthsAndLineLists(@ForAll long seed) throws Exception {
        List<String> files = List.of(
                "year,week,n\n2020,52,1\n2020,53,2\n2021,1,3\n",
                "week,p,n\n2021-W01,a,1\n2021-W01,b,2\n2021-W02,a,3\n",
                "month,n\n2020-11,1\n2020-12,2\n2021-01,3\n",
                "week,n\n1,1\n2,2\n3,3\n",
                "date,n\n43831,1\n43838,2\n43845,4\n",
                "id,n\n1,2021-01-04\n2,\n3,2021-01-09\n",
                "day,n\n7,1\n14,2\n28,3\n",
                "p,2020-01,2020-02,2020-03\nn,1,2,3\n");
        List<String> flags = List.of(
                "",
                "--sum",
                "--line-list",
                "--missing zero",
                "--interval month --sum",
                "--interval irregular",
                "--interval week --dates-mark start");
        check(
                files.get(Math.floorMod(seed, files.size())),
                seed,
                "data ? " + (seed % 11 == 0 ? "" : "--column n " + flags.get(Math.floorMod(seed >> 8, flags.size()))));
    }
}
