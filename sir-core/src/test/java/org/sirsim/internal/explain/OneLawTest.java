package org.sirsim.internal.explain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sirsim.Scenarios.flows;
import static org.sirsim.Scenarios.lockdown;
import static org.sirsim.Scenarios.quarantine;
import static org.sirsim.Scenarios.toml;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sirsim.formula.internal.Formula;
import org.sirsim.formula.internal.Notation;
import org.sirsim.formula.internal.Scope;
import org.sirsim.formula.internal.Stated;
import org.sirsim.internal.simulation.EngineSimulation;
import org.sirsim.internal.simulation.MovedPeople;
import org.sirsim.internal.simulation.SimulationRow;
import org.sirsim.scenario.internal.CheckedScenario;

/** The run, the equations that are printed and the diagram's amounts are one thing. */
class OneLawTest {
    private static final List<String> GROUPS = List.of("a", "b", "c");
    private static final double[][] MIXING = {{0.7, 0.2, 0.1}, {0.1, 0.8, 0.1}, {0.3, 0, 0.7}};
    private static final double[] SIZES = {1000, 3000, 2000};

    /** What the test chose, and so what the printed names mean. The second lockdown is aimed at group b. */
    private record Choices(int groups, double contact, double aimedContact) {}

    private static String draw(Random random, Choices choices) {
        boolean density = random.nextInt(3) == 0;
        double beta = (1 + random.nextInt(5)) / (density ? 1e5 : 10);
        StringBuilder text = new StringBuilder("method='euler';days=6;seasonality=0.3;season_peak=40");
        text.append(density ? ";transmission='density'" : "").append(choices.groups() > 1 ? ";by_group=true" : "");
        if (random.nextBoolean()) {
            text.append(";beta=" + beta + (choices.groups() > 1 ? "" : ";population=6000"));
            Stream.of(";sigma=0.3", ";omega=0.05", ";fatality=0.2", ";birth_rate=0.02", ";death_rate=0.01")
                    .filter(key -> random.nextBoolean())
                    .forEach(text::append);
        } else {
            text.append(";[compartments];S=5800;I=100;A=60;R=40" + flows("from='S', to='I', by='I', rate=" + beta));
            Stream.of(
                            "to='I', amount=5",
                            "from='S', to='A', by='A', rate='" + beta + "*exp(-9*I/N)'",
                            "from='S', to='I', rate='0.2*A/N', infection=true",
                            "from='R', to='S', by='I', infection=false, rate=" + beta,
                            "from='I', to='R', rate='0.1 + t/100'",
                            "from='A', to='R', amount='A/9'",
                            "from=['S', 'I'], rate=0.01",
                            "to='S', amount='N/80'")
                    .filter(flow -> random.nextBoolean())
                    .forEach(flow -> text.append(flows(flow)));
        }
        if (choices.groups() > 1) {
            text.append(";[groups];names=['a','b','c'];population=" + Arrays.toString(SIZES)
                    + (random.nextBoolean() ? ";travel=" : ";contacts=") + Arrays.deepToString(MIXING));
            text.append(
                    choices.aimedContact() < 1
                            ? lockdown("groups=['b'];reduction=" + (1 - choices.aimedContact()))
                            : "");
        }
        text.append(choices.contact() < 1 ? lockdown("reduction=" + (1 - choices.contact())) : "");
        return text.append(random.nextBoolean() ? quarantine("rate=0.07") : "").toString();
    }

    /** Works printed equations out on a row, by putting numbers for the names and writing each sum out. */
    private record Reader(Map<String, String> meanings, SimulationRow row, Choices choices) {
        private static final Pattern NAME = Pattern.compile("\\b([A-Za-z]\\w*)\\b(?!\\()(?:\\[(\\w)(?:,(\\w))?])?");

        double valueOf(String text, Map<String, Integer> indexes) {
            int start = text.indexOf("sum over ");
            if (start >= 0) {
                int end = endOfBracket(text, start);
                double sum = 0;
                for (int group = 0; group < choices.groups(); group++) {
                    Map<String, Integer> more = new HashMap<>(indexes);
                    more.put(text.substring(start + 9, start + 10), group);
                    sum += valueOf(text.substring(start + 14, end), more);
                }
                return valueOf(text.substring(0, start) + sum + text.substring(end), indexes);
            }
            int subscript = text.indexOf(")[k]");
            if (subscript >= 0) {
                int open = text.lastIndexOf('(', subscript);
                while (endOfBracket(text, open + 1) != subscript) {
                    open = text.lastIndexOf('(', open - 1);
                }
                double inner = valueOf(text.substring(open + 1, subscript), Map.of("i", indexes.get("k")));
                return valueOf(text.substring(0, open) + inner + text.substring(subscript + 4), indexes);
            }
            String numbers = NAME.matcher(text)
                    .replaceAll(name -> "("
                            + nameAt(
                                    name.group(1),
                                    indexes.get(name.group(2) == null ? "i" : name.group(2)),
                                    indexes.getOrDefault("" + name.group(3), 0))
                            + ")");
            Scope scope = new Scope(0);
            return scope.program().start(scope.compile(new Stated(Formula.parse(numbers), "", "")));
        }

        private static int endOfBracket(String text, int from) {
            int end = from;
            for (int depth = 0; end < text.length() && (depth > 0 || text.charAt(end) != ')'); end++) {
                depth += text.charAt(end) == '(' ? 1 : text.charAt(end) == ')' ? -1 : 0;
            }
            return end;
        }

        private double nameAt(String name, int i, int j) {
            return switch (name) {
                case "t" -> row.day();
                case "pi" -> Math.PI;
                case "C", "P" -> MIXING[i][j];
                case "contact" -> choices.contact();
                case "allowed" -> i == 1 || j == 1 ? choices.aimedContact() : 1;
                case "quarantine" -> 0.07;
                case "share" -> SIZES[i] / 6000;
                default ->
                    meanings.containsKey(name)
                            ? valueOf(meanings.get(name), Map.of("i", i))
                            : partOf(row, i).get(name);
            };
        }
    }

    private static SimulationRow partOf(SimulationRow row, int group) {
        return row.groups().isEmpty() ? row : row.group(GROUPS.get(group));
    }

    /** With Euler's method and a step of a day, a day's change is exactly the right-hand side on the row before. */
    @Property(tries = 200, seed = "24")
    void theRunThePrintedEquationsAndTheDiagramAgree(@ForAll long seed) {
        Random random = new Random(seed);
        Choices choices = new Choices(
                random.nextBoolean() ? 3 : 1, random.nextBoolean() ? 0.6 : 1, random.nextBoolean() ? 0.25 : 1);
        CheckedScenario scenario = toml(draw(random, choices));
        String explained = Explanation.of(scenario, Notation.TEXT);
        Map<String, String> meanings = new HashMap<>();
        Pattern.compile("(?m)^  (\\S+) += (.*)$")
                .matcher(explained.substring(0, explained.indexOf("At the start")))
                .results()
                .forEach(line -> meanings.put(line.group(1), line.group(2)));
        EngineSimulation run = scenario.start();
        while (run.hasNext()) {
            Reader reader = new Reader(meanings, run.row(), choices);
            SimulationRow after = run.step();
            for (String name : scenario.compartments()) {
                for (int i = 0; i < choices.groups(); i++) {
                    assertThat(partOf(after, i).get(name)
                                    - partOf(reader.row(), i).get(name))
                            .as("%s of group %d in%n%s", name, i, explained)
                            .isCloseTo(reader.valueOf(meanings.get("d" + name + "/dt"), Map.of("i", i)), within(1e-6));
                }
            }
            for (MovedPeople arrow : MovedPeople.of(run)) {
                String label = Notation.TEXT.write(new Laws(scenario).of(arrow.flow()));
                assertThat(arrow.people())
                        .as("%s in%n%s", label, explained)
                        .isCloseTo(
                                IntStream.range(0, choices.groups())
                                        .mapToDouble(i -> reader.valueOf(label, Map.of("i", i)))
                                        .sum(),
                                within(1e-6));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"discrete", "rk4", "adaptive", "binomial", "gillespie"})
    void theDiagramTellsInfectionsFromImportsUnderDensityTransmission(String method) {
        EngineSimulation run = toml("method='" + method + (method.matches("[bg].*") ? "';seed=1" : "'")
                        + ";transmission='density';[compartments];S=5000;I=200"
                        + flows("from='S', to='I', by='I', rate=0.0002", "to='I', amount=5"))
                .start();
        SimulationRow row = run.step();
        assertThat(MovedPeople.of(run).get(0).people())
                .isEqualTo(row.newInfections())
                .isGreaterThan(150);
        assertThat(MovedPeople.of(run).get(1).people())
                .isCloseTo(row.get("I") - 200 - row.newInfections(), within(1e-9))
                .isBetween(1.0, 12.0);
    }
}
