package org.sirsim.equations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.sirsim.Scenarios.change;
import static org.sirsim.Scenarios.flows;
import static org.sirsim.Scenarios.last;
import static org.sirsim.Scenarios.lockdown;
import static org.sirsim.Scenarios.quarantine;
import static org.sirsim.Scenarios.rows;
import static org.sirsim.Scenarios.toml;
import static org.sirsim.Scenarios.transfer;
import static org.sirsim.Scenarios.vaccination;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.sirsim.scenario.Result;
import org.sirsim.scenario.Row;
import org.sirsim.scenario.Scenario;

/** The figures, against what they claim, on random diseases with births, stages, groups and two hosts. */
class FigureLawsTest {
    /** Long enough for people who live a hundred days to settle. */
    private static final int SETTLED = 4000;

    /** Draws a disease. The share `immune` of its newborns is immune for life, and `k` multiplies its infections. */
    private static String disease(long seed) {
        Random random = new Random(seed);
        boolean mosquitoes = random.nextBoolean();
        String text =
                "method='adaptive';stages=" + (1 + random.nextInt(3)) + ";latent_stages=" + (1 + random.nextInt(2))
                        + ";[compartments];S=3000;P=0;E=0;I=0;R=0;V=0"
                        + (mosquitoes ? ";Sm=" + random.nextInt(900) + ";Im=0" : "")
                        + ";[parameters];k=1;immune=0;people='S+P+E+I+R+V';births='"
                        + (random.nextBoolean() ? "0.01*people" : "45 + 0*people") + "'"
                        + flows(
                                "to='S', amount='births*(1 - immune)'",
                                "to='V', amount='births*immune'",
                                "from=['S','P','E','I','R','V'], rate=0.01",
                                "from='S', to='P', rate=" + random.nextDouble() / 50,
                                "from='P', to='S', rate=" + random.nextDouble() / 50,
                                "from='E', to='I', rate=" + (0.1 + random.nextDouble()),
                                "from='I', to='R', rate=" + (0.1 + random.nextDouble() / 4),
                                "from='R', to='S', rate=" + random.nextDouble() / 20);
        text += mosquitoes
                ? flows(
                        "from='S', to='E', rate='k*0.2*Im/people', infection=true",
                        "from='P', to='E', rate='k*0.05*Im/people', infection=true",
                        "from='Sm', to='Im', rate='k*0.3*I/people', infection=true",
                        "to='Sm', amount='" + (random.nextBoolean() ? "400" : "0.2*people") + "'",
                        "from=['Sm','Im'], rate=0.1")
                : flows(
                        "from='S', to='E', by=['I','E'], rate='k*0.3'",
                        "from='P', to='E', by='I', rate='k*0.1'",
                        "from='E', to='I', by='I', rate='k'");
        String groups = ";[groups];population=[1500,2500];"
                + (random.nextBoolean() ? "contacts=[[3,1],[0.6,1]]" : "travel=[[0.9,0.1],[0.3,0.7]]");
        return text + (random.nextBoolean() ? "" : groups + (random.nextBoolean() ? ";ageing=[0.02]" : ""));
    }

    /** Lets the run itself settle, drops a trace of the disease into it, and tells whether that grows. */
    private static boolean aTinyOutbreakGrows(long seed, double k, double immune) {
        String text = disease(seed).replace("k=1;immune=0", "k=" + k + ";immune=" + immune);
        List<Row> rows = rows("days=" + (SETTLED + 1200) + ";" + text
                + transfer("source='S';target='I';people=1e-60;from=" + SETTLED + ";to=" + SETTLED));
        return last(rows).get("I") > rows.get(SETTLED + 600).get("I");
    }

    private static double figure(String scenario, String name) {
        return toml("days=0;" + scenario).run().summary().figures().get(name);
    }

    @Property(tries = 40, seed = "25")
    void aTinyOutbreakGrowsExactlyWhenR0IsAboveOne(@ForAll long seed) {
        double r0 = figure(disease(seed), "r0");
        assertThat(aTinyOutbreakGrows(seed, 1.005 / r0, 0)).isTrue();
        assertThat(aTinyOutbreakGrows(seed, 0.995 / r0, 0)).isFalse();
    }

    @Property(tries = 40, seed = "26")
    void aLittleMoreThanTheHerdThresholdStopsItAndALittleLessDoesNot(@ForAll long seed) {
        String scaled = "r0=2.5;" + disease(seed);
        double k = figure(scaled, "infection_scale");
        double threshold = figure(scaled, "herd_immunity_threshold");
        assertThat(figure(scaled, "r0")).isCloseTo(2.5, within(1e-9));
        assertThat(aTinyOutbreakGrows(seed, k, threshold - 0.003)).isTrue();
        assertThat(aTinyOutbreakGrows(seed, k, threshold + 0.003)).isFalse();
    }

    private static final List<String> INTERVENTIONS = List.of(
            lockdown("from=5;to=20;reduction=0.6"),
            quarantine("from=3;rate=0.1"),
            vaccination("rate=0.01"),
            vaccination("doses=7;from=4") + vaccination("speed=0.1"),
            change("key='r0';value=0.8;from=12;to=25"),
            change("key='gamma';value='2*gamma';from=9"),
            transfer("source='R';target='S';share=0.1;repeat=7;from=2;to=2"));

    @Property(tries = 120, seed = "27")
    void shorthandAndWrittenOutFlowsGiveTheSameRowsAndFigures(@ForAll long seed) {
        Random random = new Random(seed);
        boolean dies = random.nextBoolean();
        boolean fatal = random.nextBoolean();
        boolean byKeys = random.nextBoolean();
        String start = "days=40;rt=true;r0=2.5;stages=" + (1 + random.nextInt(3)) + ";method='"
                + List.of("adaptive", "rk4", "euler").get(random.nextInt(3)) + "'"
                + (random.nextInt(3) == 0 ? ";seasonality=0.2" : "");
        String vital = dies ? ";birth_rate=0.011;death_rate=0.01" : "";
        String end = (random.nextBoolean()
                        ? ";[groups];population=[400,600];contacts=[[3,1.5],[1,2]];ageing=[0.01]"
                        : "")
                + INTERVENTIONS.stream().filter(any -> random.nextInt(3) == 0).collect(Collectors.joining());
        Result shorthand = toml(start + vital + ";sigma=0.4;gamma=0.1" + (fatal ? ";fatality=0.25" : "") + end)
                .run();
        Scenario custom = toml(start + (byKeys ? vital : dies && fatal ? ";not_people=['D']" : "")
                + ";[compartments];S=990;E=0;I=10;R=0" + (fatal ? ";D=0" : "") + ";[parameters];gamma=0.1"
                + flows(
                        "from='S', to='E', by='I', rate=1",
                        "from='E', to='I', rate=0.4",
                        "from='I', to='R', rate='gamma*" + (fatal ? 0.75 : 1) + "'")
                + (fatal ? flows("from='I', to='D', rate='gamma/4'") : "")
                + (dies && !byKeys ? flows("to='S', amount='0.011*N'", "from=['S','E','I','R'], rate=0.01") : "")
                + end);
        Result written = custom.run();
        for (Row row : shorthand.rows()) {
            for (String name : Stream.concat(custom.compartments().stream(), Stream.of("rt"))
                    .toList()) {
                assertThat(written.rows().get((int) row.day()).get(name))
                        .as("%s on %s", name, row)
                        .isCloseTo(row.get(name), within(1e-6));
            }
        }
        Map<String, Double> figures = new HashMap<>(written.summary().figures());
        figures.put("beta", figures.remove("infection_scale"));
        assertThat(figures.keySet()).isEqualTo(shorthand.summary().figures().keySet());
        figures.forEach((name, value) -> assertThat(value)
                .as(name)
                .isCloseTo(shorthand.summary().figures().get(name), within(1e-6)));
    }

    @Property(tries = 40, seed = "28")
    void aMillionthMoreDeathsInOneGroupHardlyMovesR0(@ForAll long seed) {
        Random random = new Random(seed);
        String groups = ";gamma=[0.4,0.2,0.1];birth_rate=4e-5;sigma=0.3;stages=" + (1 + random.nextInt(3))
                + (random.nextBoolean() ? ";transmission='density'" : "")
                + ";[groups];population=[1000,100000," + (1 + random.nextInt(50_000)) + "];"
                + (random.nextBoolean() ? "travel" : "contacts") + "=[[0.8,0.2,0],[0.01,0.98,0.01],[0.1,0.1,0.8]]"
                + (random.nextBoolean() ? ";ageing=[2e-4,6e-5]" : "");
        double[] deaths = {4e-5, 4e-5, 4e-5};
        double balanced = figure("method='adaptive';death_rate=" + Arrays.toString(deaths) + groups, "r0");
        deaths[random.nextInt(3)] += random.nextBoolean() ? 1e-6 : -1e-6;
        // With ageing, a fortieth more deaths do shift the ages by about that much.
        assertThat(figure("method='adaptive';death_rate=" + Arrays.toString(deaths) + groups, "r0"))
                .isCloseTo(balanced, withinPercentage(groups.contains("ageing") ? 2.5 : 0.01));
    }
}
