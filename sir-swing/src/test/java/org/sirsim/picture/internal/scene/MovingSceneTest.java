package org.sirsim.picture.internal.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sirsim.Scenarios.toml;

import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sirsim.disease.internal.Role;
import org.sirsim.internal.model.NetworkView;
import org.sirsim.internal.simulation.EngineSimulation;
import org.sirsim.picture.internal.colour.Palette;
import org.sirsim.picture.internal.colour.Theme;

/** Frames between days, read back from their pixels. */
class MovingSceneTest {
    private static final int SIDE = 240;
    private static final String TOWN =
            "model='grid';seed=3;width=12;height=12;density=0.5;mobility=1;edges='wrap';infected=9;gamma=0;";

    private static MovingScene nextDay(EngineSimulation run) {
        return (MovingScene) new SceneFactory(run).takeAfter(run::step);
    }

    private static MovingScene today(EngineSimulation run) {
        return (MovingScene) new SceneFactory(run).take();
    }

    private static int[] frame(MovingScene scene, double gone) {
        return view(scene, gone, 0, SIDE);
    }

    /** Returns the pixels of a square of the picture, on its diagonal, as a zoomed panel would paint them. */
    private static int[] view(MovingScene scene, double gone, int corner, int side) {
        BufferedImage image = new BufferedImage(side, side, BufferedImage.TYPE_INT_RGB);
        Graphics2D g = image.createGraphics();
        g.setClip(0, 0, side, side);
        g.setColor(Theme.LIGHT.paper());
        g.fillRect(0, 0, side, side);
        g.translate(-corner, -corner);
        scene.paint(g, SIDE, SIDE, Theme.LIGHT, gone);
        g.dispose();
        return Arrays.stream(image.getRGB(0, 0, side, side, null, 0, side))
                .map(argb -> argb & 0xFFFFFF)
                .toArray();
    }

    private static int[] pixelsOf(Role role, int[] frame) {
        return IntStream.range(0, frame.length)
                .filter(pixel -> frame[pixel] == Palette.of(role))
                .toArray();
    }

    @Test
    void aDayBeginsAsTheDayBeforeEnded() {
        EngineSimulation run = toml(TOWN + "beta=0").start();
        for (int day = 0; day < 8; day++) {
            int[] before = frame(today(run), 1);
            MovingScene scene = nextDay(run);
            assertThat(frame(scene, 0)).isEqualTo(before);
            assertThat(frame(scene, 1)).isEqualTo(frame(today(run), 1)).isNotEqualTo(before);
            assertThat(frame(scene, 0.999)).isEqualTo(frame(scene, 1));
        }
    }

    @Test
    void aLonePersonIsHalfWayAtMiddayAndTakesTheShortWayOverAWrappedEdge() {
        EngineSimulation run = toml(TOWN.replace("0.5", "0.007").replace("infected=9", "infected=1") + "days=150")
                .start();
        int cell = SIDE / 12;
        int crossings = 0;
        while (run.hasNext()) {
            int from = occupiedCell(today(run));
            MovingScene scene = nextDay(run);
            int to = occupiedCell(scene);
            int right = Math.floorMod(to % 12 - from % 12 + 6, 12) - 6;
            int down = Math.floorMod(to / 12 - from / 12 + 6, 12) - 6;
            crossings += from + 12 * down + right != to ? 1 : 0;
            double x = (from % 12 + 0.5 + right / 2.0) * cell;
            double y = (Math.floorDiv(from, 12) + 0.5 + down / 2.0) * cell;
            int[] person = pixelsOf(Role.INFECTIOUS, frame(scene, 0.5));
            assertThat(person).hasSameSizeAs(pixelsOf(Role.INFECTIOUS, frame(scene, 1)));
            assertThat(IntStream.of(person)
                            .mapToDouble(pixel -> Math.hypot(
                                    Math.IEEEremainder(pixel % SIDE + 0.5 - x, SIDE),
                                    Math.IEEEremainder(Math.floorDiv(pixel, SIDE) + 0.5 - y, SIDE)))
                            .max()
                            .orElseThrow())
                    .isLessThan(cell / 2.0);
        }
        assertThat(crossings).isPositive();
    }

    private static int occupiedCell(Scene scene) {
        byte[] cells = ((LatticeScene) scene).cells();
        return IntStream.range(0, cells.length)
                .filter(cell -> cells[cell] >= 0)
                .findFirst()
                .orElseThrow();
    }

    @Test
    void aZoomedViewShowsThoseWhoPassThroughIt() {
        MovingScene scene = nextDay(toml(TOWN + "beta=0").start());
        int[] whole = frame(scene, 0.3);
        assertThat(view(scene, 0.3, 90, 70))
                .isEqualTo(IntStream.range(0, 70 * 70)
                        .map(pixel -> whole[(90 + pixel / 70) * SIDE + 90 + pixel % 70])
                        .toArray());
    }

    @ParameterizedTest
    @ValueSource(strings = {TOWN, "model='network';seed=1;population=40;infected=4;gamma=0;"})
    void peopleFlashOnlyWhileTheDayOfTheirInfectionGoesBy(String keys) {
        MovingScene infecting = nextDay(toml(keys + "beta=0.5").start());
        assertThat(infecting.movesIn(SIDE, SIDE)).isTrue();
        assertThat(yellowPixels(frame(infecting, 0.1))).isPositive();
        assertThat(yellowPixels(frame(infecting, 1))).isZero();
        assertThat(yellowPixels(frame(nextDay(toml(keys + "beta=0").start()), 0.1)))
                .isZero();
    }

    private static long yellowPixels(int[] frame) {
        return IntStream.of(frame)
                .filter(rgb -> rgb >> 16 > 230 && (rgb >> 8 & 255) > 190 && (rgb & 255) < 120)
                .count();
    }

    @Test
    void smallCellsAreSquaresThatStandStill() {
        MovingScene scene = nextDay(toml(TOWN.replace("=12", "=60") + "beta=0").start());
        assertThat(scene.movesIn(SIDE, SIDE)).isFalse();
        assertThat(scene.movesIn(4 * SIDE, 4 * SIDE)).isTrue();
        assertThat(pixelsOf(Role.INFECTIOUS, frame(scene, 0.5))).hasSize(9 * 4 * 4);
    }

    @Test
    void theQuarantinedTheVaccinatedAndTheDeadHaveShapesOfTheirOwn() {
        EngineSimulation run = toml("model='grid';width=2;height=2;seed=1;[compartments];S=1;Q=1;V=1;D=1"
                        + ";[[flow]];from='S';to='Q';by='Q';rate=0")
                .start();
        int[] frame = frame(today(run), 1);
        List<List<Integer>> shapes = Stream.of(Role.SUSCEPTIBLE, Role.QUARANTINED, Role.VACCINATED, Role.DEAD)
                .map(role -> IntStream.of(pixelsOf(role, frame))
                        .mapToObj(pixel -> pixel / SIDE % 120 * 120 + pixel % 120)
                        .toList())
                .toList();
        assertThat(shapes).doesNotHaveDuplicates().allMatch(shape -> shape.size() > 1000);
        assertThat((double) shapes.get(0).size()).isCloseTo(Math.PI * 50 * 50, within(200.0));
    }

    @ParameterizedTest
    @ValueSource(ints = {12, 400, 1200})
    void aSmallWorldIsARingOnWhichOnlyFarContactsAreLong(int people) {
        String keys = "model='network';seed=1;degree=2;rewiring=0;population=" + people;
        NetworkView network = (NetworkView)
                toml(keys + ";graph='small-world'").start().engine().view();
        assertThat(network.isRing()).isTrue();
        RingLayout ring = new RingLayout(network.graph());
        for (int p = 0; p < people; p++) {
            Point2D at = new Point2D.Double(ring.x(p), ring.y(p));
            assertThat(at.distance(0.5, 0.5)).isBetween(0.35, 0.5001);
            int contact = network.graph().other(network.graph().start(p));
            assertThat(at.distance(ring.x(contact), ring.y(contact))).isLessThan(0.27);
            assertThat(IntStream.range(0, p)
                            .mapToDouble(q -> at.distance(ring.x(q), ring.y(q)))
                            .min()
                            .orElse(1))
                    .isGreaterThan(ring.personSize());
        }
    }

    @Test
    void onlyASmallWorldLeavesTheMiddleEmpty() {
        for (String graph : List.of("small-world", "random")) {
            int[] frame = frame(
                    today(toml("model='network';seed=1;population=100;graph='" + graph + "'")
                            .start()),
                    1);
            assertThat(IntStream.of(pixelsOf(Role.SUSCEPTIBLE, frame))
                            .noneMatch(
                                    pixel -> Point2D.distance(pixel % SIDE, Math.floorDiv(pixel, SIDE), 120, 120) < 60))
                    .isEqualTo(graph.equals("small-world"));
        }
    }
}
