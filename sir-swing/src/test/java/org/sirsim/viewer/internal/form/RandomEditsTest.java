package org.sirsim.viewer.internal.form;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sirsim.file.ScenarioFile;
import org.sirsim.picture.internal.chart.History;
import org.sirsim.scenario.Row;
import org.sirsim.scenario.internal.CheckedScenario;
import org.sirsim.viewer.internal.session.RunActions;

/** Random sequences of edits, drags, what-ifs, rewinds and undos, with the laws that must hold after each. */
class RandomEditsTest {
    private static final int SEQUENCES = 24;
    private static final int ACTIONS = 22;

    /** Each has a lockdown or a vaccination of its own, which a what-if button can lift. */
    private static final List<String> SCENARIOS = List.of(
            "method='adaptive';beta=0.6;gamma=0.2;population=763;[[intervention]];type='lockdown';from=4;to=12;reduction=0.3",
            "r0=2;infectious_days=12;population=5000;[[intervention]];type='vaccination';rate=0.01",
            "method='binomial';r0=3;gamma=0.25;sigma=0.5;drift=0.1;[[intervention]];type='lockdown';from=9;reduction=0.2",
            "model='grid';width=20;height=20;density=0.7;beta=0.2;infectious_days=6;mobility=0.4;[[intervention]];type='vaccination';from=6;rate=0.01",
            "model='network';population=200;beta=0.1;gamma=0.1;[[intervention]];type='lockdown';from=3;to=8;reduction=0.5",
            "method='rk4';beta=0.5;gamma=0.2;[[intervention]];type='change';key='r0';value=1.5;from=7");

    @TempDir
    Path folder;

    private Desk desk;
    private Random random;

    /** The scenario with none of the what-ifs, worked out here by making only the other edits. */
    private CheckedScenario plain;

    private record Moment(CheckedScenario scenario, CheckedScenario plain) {}

    private Moment shown;
    private final Deque<Moment> undone = new ArrayDeque<>();
    private final Deque<Moment> past = new ArrayDeque<>();

    static IntStream seeds() {
        return IntStream.range(0, SEQUENCES);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theLawsHoldAfterEveryAction(int seed) throws Exception {
        random = new Random(seed);
        String text = "days=30;seed=5;infected=8;" + SCENARIOS.get(seed % SCENARIOS.size());
        plain = CheckedScenario.of(ScenarioFile.parse(text.replace(';', '\n').replace('\'', '"')));
        SwingUtilities.invokeAndWait(() -> {
            desk = new Desk(plain);
            for (int action = 0; action < ACTIONS; action++) {
                act();
                assertThat(desk.errors).isEmpty();
                checkTheBaseline();
                checkTheSavedFile();
            }
            while (!past.isEmpty()) {
                undo();
                checkTheBaseline();
            }
            assertThat(desk.session.canUndo()).isFalse();
        });
    }

    private void act() {
        Moment before = new Moment(desk.session.scenario(), plain);
        switch (random.nextInt(10)) {
            case 0, 1, 2 -> desk.playback.pauseAt(random.nextInt(14));
            case 3, 4 -> leavingThePast(() -> desk.actions.branch(RunActions.WHAT_IFS.get(random.nextInt(3))));
            case 5, 6 -> drag();
            case 7 -> fromTheStart("infected", () -> desk.type("infected", "" + (3 + random.nextInt(9))));
            case 8 -> {
                undo();
                return;
            }
            default -> {
                redo();
                return;
            }
        }
        if (!desk.session.scenario().equals(before.scenario())) {
            past.push(before);
            undone.clear();
        }
    }

    private void drag() {
        String key = List.of("beta", "r0", "gamma", "infectious_days").get(random.nextInt(4));
        int most = key.equals("infectious_days") ? 1 : key.equals("r0") ? 3 : 12;
        Runnable drag = () -> desk.drag(key, 1 + random.nextInt(most), 1 + random.nextInt(most));
        if (desk.actions.isMidRun()) {
            leavingThePast(drag);
        } else {
            fromTheStart(key, drag);
        }
    }

    private void leavingThePast(Runnable action) {
        int day = desk.snapshot().index();
        List<? extends Row> before = desk.snapshot().history().rows().subList(0, day + 1);
        List<Integer> starts = desk.session.scenario().checkedInterventions().stream()
                .map(each -> each.timing().from())
                .toList();
        action.run();
        assertThat(desk.snapshot().index()).isEqualTo(day);
        assertSame(desk.snapshot().history().rows().subList(0, day + 1), before);
        assertThat(desk.session.scenario().checkedInterventions())
                .filteredOn(each -> !starts.contains(each.timing().from()))
                .allMatch(each -> each.timing().from() == day + 1);
    }

    private void fromTheStart(String key, Runnable edit) {
        CheckedScenario before = desk.session.scenario();
        edit.run();
        if (!desk.session.scenario().equals(before)) {
            plain = plain.toBuilder()
                    .setText(
                            key,
                            desk.session
                                    .scenario()
                                    .resolved()
                                    .named(key)
                                    .orElseThrow()
                                    .text())
                    .buildWithoutUnused();
        }
    }

    private void undo() {
        desk.session.undo();
        arrive(past, undone);
    }

    private void redo() {
        desk.session.redo();
        arrive(undone, past);
    }

    private void arrive(Deque<Moment> from, Deque<Moment> to) {
        if (!from.isEmpty()) {
            to.push(shown);
            plain = from.peek().plain();
            assertThat(desk.session.scenario()).isSameAs(from.pop().scenario());
        }
    }

    private void checkTheBaseline() {
        CheckedScenario scenario = desk.session.scenario();
        shown = new Moment(scenario, plain);
        Optional<History> baseline = desk.overlays.chartOverlays().baseline();
        boolean hasWhatIfs = !scenario.interventions().equals(plain.interventions());
        assertThat(baseline.isPresent()).isEqualTo(hasWhatIfs);
        assertThat(desk.overlays.difference(desk.snapshot()).isEmpty()).isEqualTo(!hasWhatIfs);
        baseline.ifPresent(run -> assertSame(run.rows(), plain.run().rows()));
    }

    private void checkTheSavedFile() {
        Path file = folder.resolve("saved.toml");
        ScenarioFile.write(desk.session.scenario(), file);
        List<? extends Row> onScreen = desk.snapshot().history().rows();
        assertThat(ScenarioFile.read(file).run().rows().subList(0, onScreen.size()))
                .isEqualTo(onScreen);
    }

    /** A what-if may add V or Q, and the adaptive method may then take other steps to the same numbers. */
    private static void assertSame(List<? extends Row> rows, List<? extends Row> expected) {
        assertThat(rows).hasSameSizeAs(expected);
        for (int i = 0; i < rows.size(); i++) {
            for (String compartment : List.of("S", "I", "R")) {
                assertThat(rows.get(i).get(compartment))
                        .as("%s on day %d", compartment, i)
                        .isCloseTo(expected.get(i).get(compartment), within(1e-6));
            }
        }
    }
}
