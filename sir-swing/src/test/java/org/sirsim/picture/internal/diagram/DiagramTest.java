package org.sirsim.picture.internal.diagram;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sirsim.Scenarios.flows;
import static org.sirsim.Scenarios.randomDisease;
import static org.sirsim.Scenarios.toml;
import static org.sirsim.Scenarios.transfer;
import static org.sirsim.Scenarios.vaccination;

import java.awt.Dimension;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sirsim.disease.internal.CheckedFlow;
import org.sirsim.file.ScenarioFile;
import org.sirsim.file.internal.Examples;
import org.sirsim.internal.simulation.EngineSimulation;
import org.sirsim.internal.simulation.MovedPeople;
import org.sirsim.intervention.Intervention;
import org.sirsim.picture.internal.diagram.DiagramLayout.Arrow;
import org.sirsim.scenario.internal.CheckedScenario;
import org.sirsim.scenario.internal.ScenarioBuilder;

class DiagramTest {
    /** Above the chart in a small window, beside it, and in a large window. */
    private static final List<Dimension> SIZES =
            List.of(new Dimension(760, 210), new Dimension(420, 480), new Dimension(900, 700));

    private static Diagram diagramOf(CheckedScenario scenario) {
        EngineSimulation run = scenario.start();
        return new Diagram(scenario, run.row(), MovedPeople.of(run), 1);
    }

    static Stream<String> examples() {
        return Examples.names().stream().filter(name -> !name.equals("hospital"));
    }

    @ParameterizedTest
    @MethodSource("examples")
    void everyExampleCanBeReadWithAllThreeWhatIfsOn(String name) {
        ScenarioBuilder builder = CheckedScenario.of(ScenarioFile.read(Examples.path(name))).toBuilder()
                .add(Intervention.lockdown(0.8))
                .add(Intervention.of(Intervention.Type.VACCINATION)
                        .with(Intervention.RATE, 0.03)
                        .with(Intervention.EFFICACY, 0.9));
        // Quarantine is refused where two compartments infect and neither is I.
        Diagram diagram =
                diagramOf((name.equals("two-strains") ? builder : builder.add(Intervention.quarantine(0.2))).build());
        for (Dimension size : SIZES) {
            DiagramLayout layout = diagram.layOut(size.width, size.height);
            assertTidy(diagram, layout, size);
            assertThat(layout.arrows()).allMatch(arrow -> !arrow.lines().isEmpty());
            assertThat(layout.scale() * Label.FONT.getSize())
                    .as("the labels' size at %s", size)
                    .isGreaterThan(8);
            assertThat(layout.hasWords() || size.width < 900).isTrue();
        }
    }

    @Test
    void randomDiseasesAreTidyToo() {
        Random random = new Random(28);
        for (int i = 0; i < 30; i++) {
            String open = flows("to='S', amount=3", "from=['S', 'I'], rate=0.01", "from='I', rate='0.02*I/N'");
            Diagram diagram = diagramOf(toml("method='rk4'" + randomDisease(random, 100)
                    + (random.nextBoolean() ? open : "")
                    + (random.nextBoolean() ? transfer("source='I';target='S';people=2") : "")));
            SIZES.forEach(size -> assertTidy(diagram, diagram.layOut(size.width, size.height), size));
        }
    }

    @Test
    void aCrowdedDiagramGivesUpItsLabelsAndStaysTidy() {
        StringBuilder text = new StringBuilder("method='rk4';[compartments];S=99;I=1");
        IntStream.range(0, 30).forEach(c -> text.append(";X" + c + "=0"));
        text.append(flows("from='S', to='I', by='I', rate=0.3", "from='I', to='X0', rate=0.1"));
        IntStream.range(1, 30).forEach(c -> text.append(flows("from='X" + (c - 1) + "', to='X" + c + "', rate=0.1")));
        Diagram diagram = diagramOf(toml(text.toString()));
        DiagramLayout layout = diagram.layOut(760, 210);
        assertThat(layout.arrows()).allMatch(arrow -> arrow.lines().isEmpty());
        assertTidy(diagram, layout, SIZES.get(0));
    }

    private static List<String> labels(String scenario) {
        return diagramOf(toml(scenario)).layOut(3000, 3000).arrows().stream()
                .map(arrow -> String.join(" ", arrow.lines()))
                .toList();
    }

    @Test
    void eachModelsArrowsCarryItsOwnLaw() {
        String round = vaccination("rate=0.03;efficacy=0.9");
        assertThat(labels("method='rk4'" + round)).containsExactly("β·S·I/N", "γ·I", "0.03·0.9·S");
        assertThat(labels("model='network';seed=1" + round)).containsExactly("1 − (1 − β)ᵏ", "γ", "0.03·0.9");
        assertThat(labels("model='patches';width=5;height=5")).containsExactly("min(S, β·S·I_near)", "γ·I");
        assertThat(labels("model='grid';seed=1;infectious_days='3..5';fatality=0.2"))
                .containsExactly("1 − (1 − β)ᵏ", "80% after 3 to 5 days", "20% after 3 to 5 days");
    }

    /** Each of S has the chance 1 × 0.5, so half are protected. The equations would take all, as min(S, 20000·0.5) says. */
    @Test
    void theChanceOnADosesArrowIsWhatHappensOnAGrid() {
        String grid = "model='grid';seed=1;width=100;height=100;beta=0" + vaccination("doses=20000;efficacy=0.5");
        assertThat(labels(grid)).endsWith("min(1, 20000/S)·0.5");
        EngineSimulation run = toml(grid).start();
        double susceptible = run.row().get("S");
        assertThat(run.step().get("V")).isCloseTo(susceptible / 2, within(4 * Math.sqrt(susceptible / 4)));
    }

    private static void assertTidy(Diagram diagram, DiagramLayout layout, Dimension size) {
        Rectangle2D picture = new Rectangle2D.Double(0, 0, size.width, size.height);
        double halfWidth = layout.scale() * diagram.widthOf(diagram.busiest()) / 2;
        List<Rectangle2D> solid = new ArrayList<>(layout.boxes());
        assertThat(layout.arrows().stream().flatMap(arrow -> arrow.flows().stream()))
                .containsExactlyInAnyOrderElementsOf(
                        IntStream.range(0, diagram.moved().size()).boxed().toList());
        for (Arrow arrow : layout.arrows()) {
            CheckedFlow flow = diagram.moved().get(arrow.flows().get(0)).flow();
            String which = flow.name() + " at " + size;
            assertThat(arrow.points()).as(which).allMatch(picture::contains);
            for (int c = 0; c < layout.boxes().size(); c++) {
                Rectangle2D box = layout.boxes().get(c);
                boolean own = c == flow.from() || c == flow.to();
                assertThat(distance(arrow, box)).as(which).isGreaterThan(own ? 0 : halfWidth);
                if (own) {
                    Point2D end =
                            arrow.points().get(c == flow.to() ? arrow.points().size() - 1 : 0);
                    assertThat(distance(end, box)).as(which).isLessThan(2);
                }
            }
            if (!arrow.lines().isEmpty()) {
                solid.add(arrow.label());
                double own = distance(arrow, arrow.label());
                assertThat(own).as(which).isBetween(halfWidth, 12.0);
                assertThat(layout.arrows())
                        .as(which)
                        .allMatch(other -> other.equals(arrow) || distance(other, arrow.label()) > own);
            }
        }
        for (int i = 0; i < solid.size(); i++) {
            assertThat(picture.contains(solid.get(i))).isTrue();
            assertThat(solid.subList(0, i)).noneMatch(solid.get(i)::intersects);
        }
    }

    /** A line and a rectangle that do not meet are nearest at an end of the one, or at a corner of the other. */
    private static double distance(Arrow arrow, Rectangle2D area) {
        double least = Double.POSITIVE_INFINITY;
        for (int i = 1; i < arrow.points().size(); i++) {
            Line2D line =
                    new Line2D.Double(arrow.points().get(i - 1), arrow.points().get(i));
            least = Math.min(least, Math.min(distance(line.getP1(), area), distance(line.getP2(), area)));
            for (double x : new double[] {area.getMinX(), area.getMaxX()}) {
                least = Math.min(least, Math.min(line.ptSegDist(x, area.getMinY()), line.ptSegDist(x, area.getMaxY())));
            }
            least = line.intersects(area) ? 0 : least;
        }
        return least;
    }

    private static double distance(Point2D point, Rectangle2D area) {
        return point.distance(
                Math.max(area.getMinX(), Math.min(area.getMaxX(), point.getX())),
                Math.max(area.getMinY(), Math.min(area.getMaxY(), point.getY())));
    }
}
