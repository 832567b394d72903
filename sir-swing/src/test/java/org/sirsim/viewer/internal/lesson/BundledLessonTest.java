package org.sirsim.viewer.internal.lesson;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sirsim.disease.Disease;
import org.sirsim.file.internal.Lesson;
import org.sirsim.file.internal.LessonReader;
import org.sirsim.grid.Grid;
import org.sirsim.internal.simulation.SimulationRow;
import org.sirsim.internal.simulation.Trace;
import org.sirsim.intervention.Intervention;
import org.sirsim.picture.internal.chart.History;
import org.sirsim.picture.internal.scene.LatticeScene;
import org.sirsim.scenario.internal.CheckedScenario;
import org.sirsim.viewer.internal.widgets.Choices;

/**
 * Does what each step of the bundled lesson asks, and checks what it claims. A check quotes the words that it stands for,
 * so it fails if they are rewritten. An answer must hold for the step's own seed, and for most others.
 */
class BundledLessonTest {
    private static final Lesson LESSON = LessonReader.bundled();
    private static final int SEEDS = 40;
    private static final int PEOPLE = 778;

    private static final Map<String, Consumer<BundledLessonTest>> CHECKS = Map.ofEntries(
            entry("One case", BundledLessonTest::oneCase),
            entry("The curve", BundledLessonTest::curve),
            entry("R₀ and the threshold", BundledLessonTest::threshold),
            entry("Chance", BundledLessonTest::chance),
            entry("Movement", BundledLessonTest::movement),
            entry("A lockdown", BundledLessonTest::lockdown),
            entry("The rebound", BundledLessonTest::rebound),
            entry("Quarantine", BundledLessonTest::quarantine),
            entry("Vaccination and herd immunity", BundledLessonTest::herdImmunity),
            entry("The equations", BundledLessonTest::equations),
            entry("The equations beside the town", BundledLessonTest::equationsBesideTheTown));

    private final Student student = new Student(Choices.inMemory());

    static List<String> titles() {
        return LESSON.steps().stream().map(Lesson.Step::title).toList();
    }

    @Test
    void everyStepHasACheck() {
        assertThat(titles()).containsExactlyInAnyOrderElementsOf(CHECKS.keySet());
    }

    @ParameterizedTest
    @MethodSource("titles")
    void whatAStepClaimsIsTrue(String title) {
        student.player.start(LESSON);
        IntStream.range(0, titles().indexOf(title)).forEach(step -> student.player.next());
        assertThat(student.shown().row().population()).isEqualTo(PEOPLE);
        CHECKS.get(title).accept(this);
        assertThat(student.shown().warnings()).isEmpty();
    }

    private void oneCase() {
        says("one of 778 people", "One is Infectious", "After 8 days, on average", "cannot catch it again");
        answers("More than 600");
        List<SimulationRow> rows = student.play();
        assertThat(rows.get(0).get("I")).isOne();
        assertThat(rows).isSortedAccordingTo(Comparator.comparing(row -> row.get("R")));
        assertThat(last(rows).get("I")).isZero();
        // The mean of 700 illnesses has a standard error of 0.3 days.
        assertThat(daysIn("I", rows) / last(rows).get("R")).isCloseTo(8, within(1.0));
        holdsFor(0.6, run -> infections(run) > 600);
    }

    private void curve() {
        says("rises, reaches a peak, and falls", "some people never catch it", "neighbours are immune");
        answers("Cases meet fewer Susceptible people");
        holdsFor(
                0.9,
                run -> cases(peak(run)) > 10 * cases(run.get(0))
                        && cases(last(run)) < cases(peak(run)) / 2
                        && last(run).get("S") > 0);
        assertThat(scenario().interventions()).as("what could change the germ").isEmpty();
        int peak = (int) peak(student.play()).day();
        assertThat(List.of(besideCases("R", 2), besideCases("R", peak), besideCases("R", 2 * peak)))
                .isSorted();
        assertThat(besideCases("S", peak)).isLessThan(besideCases("S", 2) / 2);
    }

    private void threshold() {
        says("R₀ is 3", "down to about 0.7", "Ten cases cause about seven", "only grow if R₀ is above 1");
        answers("It dies out after a few cases");
        assertThat(student.shown().readings().r0()).isCloseTo(3, within(1e-6));
        holdsFor(0.9, run -> infections(run) > 600);
        for (double r0 : List.of(0.5, 0.6, 0.8, 0.7)) {
            student.resetAndDrag("r0", r0);
            holdsFor(0.8, run -> infections(run) < (r0 > 0.7 ? 50 : 25) && cases(last(run)) == 0);
        }
        // Five cases lead to 5 × (0.7 + 0.7² + …) more. The mean of 200 runs has a standard error of 1.1.
        assertThat(runs(200).stream()
                        .mapToDouble(BundledLessonTest::infections)
                        .average()
                        .orElseThrow())
                .isCloseTo(5 * 0.7 / (1 - 0.7), within(3.5));
    }

    private void chance() {
        says("R₀ is 2", "just one case", "With many cases, luck evens out");
        answers("About half of the time");
        assertThat(student.shown().readings().r0()).isCloseTo(2, within(1e-6));
        assertThat(student.shown().row().get("I")).isOne();
        List<Double> sizes =
                runs(200).stream().map(BundledLessonTest::infections).toList();
        // A half has a standard error of 7 in 200.
        assertThat(sizes.stream().filter(size -> size < 30).count()).isBetween(75L, 125L);
        assertThat(sizes.stream().filter(size -> size >= 30)).allMatch(size -> size > 450 && size < 720);
    }

    private void movement() {
        says("nobody moves", "only the people next door", "all the way up");
        answers("Far more");
        assertThat(scenario().get(Grid.MOBILITY)).contains(0.0);
        assertThat(scenario().get(Grid.RADIUS)).contains(1);
        holdsFor(0.8, run -> infections(run) < 280);
        student.resetAndDrag("mobility", 1);
        holdsFor(0.8, run -> infections(run) > 560);
    }

    private void lockdown() {
        says("by 80%", "when about 100 people are Infectious", "The faint lines show");
        answers("Fall, over some weeks");
        // A student's hand is not exact.
        for (int seen : List.of(80, 100, 130)) {
            student.playUntil(row -> cases(row) >= seen);
            int day = student.shown().index();
            student.actions.branch(Intervention.Type.LOCKDOWN);
            assertThat(scenario().checkedInterventions().get(0).resolved().find(Intervention.REDUCTION))
                    .contains(0.8);
            List<SimulationRow> rows = student.play();
            assertThat(cases(rows.get(day + 3))).isBetween(seen / 2.0, cases(rows.get(day)));
            assertThat(cases(rows.get(day + 21))).isBetween(1.0, seen / 2.0);
            assertThat(newCases(rows, day + 1)).isLessThan(newCases(faintLines(), day + 1) / 2);
            student.player.back();
            student.player.next();
        }
    }

    private void rebound() {
        says("on day 16", "after day 35, when few people are still ill", "Most people are still Susceptible");
        answers("A second wave comes");
        assertThat(IntStream.rangeClosed(1, scenario().days())
                        .filter(scenario().checkedInterventions().get(0).timing()::covers))
                .startsWith(16)
                .endsWith(35);
        holdsFor(
                0.7,
                run -> run.size() > 35
                        && cases(run.get(35)) < cases(run.get(15)) / 2
                        && run.get(35).get("S") > PEOPLE / 2.0
                        && cases(peak(run.subList(35, run.size()))) > 2 * cases(run.get(35)));
    }

    private void quarantine() {
        says("one case in five is found", "Press Quarantine first", "most are found before they recover");
        answers("More than half");
        student.actions.branch(Intervention.Type.QUARANTINE);
        assertThat(scenario().checkedInterventions().get(0).resolved().find(Intervention.RATE))
                .contains(0.2);
        double without = infections(faintLines());
        assertThat(without).isGreaterThan(600);
        holdsFor(0.9, run -> infections(run) < without / 2);
        List<SimulationRow> rows = student.play();
        int isolated = scenario().compartments().indexOf("Q");
        assertThat(rows.stream().mapToDouble(row -> row.arrivals(isolated)).sum())
                .isGreaterThan(last(rows).get("R") / 2);
    }

    private void herdImmunity() {
        says("R₀ is 3", "200 of the 778", "cannot catch", "up to about 600", "more than 2 in 3 are immune");
        answers("Only a few");
        assertThat(scenario().get(Disease.R0)).contains(3.0);
        holdsFor(
                0.9,
                run -> last(run).get("V") == 200 && infections(run) > run.get(0).get("S") / 2);
        for (int vaccinated : List.of(580, 600, 620)) {
            student.resetAndDrag("vaccinated", vaccinated);
            holdsFor(0.8, run -> infections(run) < run.get(0).get("S") / 6);
        }
        // At the threshold, 2 in 3, a first case infects one other.
        student.resetAndDrag("vaccinated", 519);
        assertThat(3 * student.shown().row().get("S") / PEOPLE).isCloseTo(1, within(0.03));
        holdsFor(0.7, run -> infections(run) < run.get(0).get("S") / 3);
    }

    private void equations() {
        says("three numbers: S, I and R", "about β·S·I/N people fall ill and γ·I recover", "γ is 1/8");
        answers("Higher and earlier");
        assertThat(student.page().step().picture()).isEqualTo(Lesson.Picture.DIAGRAM);
        assertThat(scenario().compartments()).containsExactly("S", "I", "R");
        assertThat(scenario().seed()).isEmpty();
        List<SimulationRow> rows = student.play();
        SimulationRow top = peak(rows);
        SimulationRow after = rows.get((int) top.day() + 1);
        assertThat(after.newInfections())
                .isCloseTo(3.0 / 8 * top.get("S") * top.get("I") / PEOPLE, withinPercentage(10));
        assertThat(after.get("R") - top.get("R")).isCloseTo(top.get("I") / 8, withinPercentage(10));
        for (int r0 : List.of(4, 6, 10)) {
            student.resetAndDrag("r0", r0);
            SimulationRow higher = peak(student.play());
            assertThat(cases(higher)).isGreaterThan(cases(top));
            assertThat(higher.day()).isLessThan(top.day());
            top = higher;
        }
    }

    private void equationsBesideTheTown() {
        says(
                "The dashed curves are the equations",
                "the same disease, with R₀ = 3",
                "up to 10",
                "the town follows the equations");
        answers("Lower");
        History equations = student.overlays.chartOverlays().pinned().get(0).history();
        assertThat(equations.scenario().model()).isEqualTo("equations");
        assertThat(equations.rows().get(0).counts())
                .isEqualTo(student.shown().row().counts());
        assertThat(equations.scenario().get(Disease.R0))
                .contains(3.0)
                .isEqualTo(scenario().get(Disease.R0));
        assertThat(equations.scenario().get(Disease.INFECTIOUS_DAYS))
                .isEqualTo(scenario().get(Disease.INFECTIOUS_DAYS));
        SimulationRow top = peak(equations.rows());
        holdsFor(0.9, run -> cases(peak(run)) < 0.8 * cases(top));
        student.resetAndDrag("radius", 10);
        assertThat(student.overlays.chartOverlays().pinned()).hasSize(1);
        holdsFor(
                0.8,
                run -> Math.abs(cases(peak(run)) / cases(top) - 1) < 0.15
                        && Math.abs(peak(run).day() - top.day()) <= 6);
    }

    private void says(String... phrases) {
        Lesson.Step step = student.page().step();
        assertThat(step.text() + step.question().orElseThrow().explanation()).contains(phrases);
    }

    private void answers(String choice) {
        assertThat(student.page().step().question().orElseThrow().rightChoice()).isEqualTo(choice);
    }

    /** Plays the run that the student sees, of which a claim must be true. So it must be of a share of other seeds' runs. */
    private void holdsFor(double share, Predicate<List<SimulationRow>> claim) {
        assertThat(claim.test(student.play())).as("with the step's seed").isTrue();
        assertThat((double) runs(SEEDS).stream().filter(claim).count() / SEEDS).isGreaterThanOrEqualTo(share);
    }

    private List<List<SimulationRow>> runs(int seeds) {
        return LongStream.rangeClosed(101, 100 + seeds)
                .mapToObj(seed -> Trace.of(scenario().start(seed, 1)))
                .toList();
    }

    private CheckedScenario scenario() {
        return student.session.scenario();
    }

    private List<SimulationRow> faintLines() {
        List<SimulationRow> rows =
                student.overlays.chartOverlays().baseline().orElseThrow().rows();
        assertThat(rows).isEqualTo(History.of(student.page().step().scenario()).rows());
        return rows;
    }

    /** Returns how many of a case's eight neighbours are in a compartment on a day, on average. */
    private double besideCases(String compartment, int day) {
        student.playback.pauseAt(day);
        LatticeScene town = (LatticeScene) student.shown().scene();
        byte[] cells = town.cells();
        int width = town.width();
        long pairs = IntStream.range(0, cells.length)
                .filter(cell -> cells[cell] == scenario().compartments().indexOf("I"))
                .flatMap(cell -> IntStream.range(0, cells.length)
                        .filter(other -> Math.abs(other % width - cell % width) <= 1
                                && Math.abs(other / width - cell / width) <= 1))
                .filter(other -> cells[other] == scenario().compartments().indexOf(compartment))
                .count();
        return pairs / cases(student.shown().row());
    }

    private static SimulationRow last(List<SimulationRow> rows) {
        return rows.get(rows.size() - 1);
    }

    private static SimulationRow peak(List<SimulationRow> rows) {
        return rows.stream().max(Comparator.comparing(BundledLessonTest::cases)).orElseThrow();
    }

    private static double cases(SimulationRow row) {
        return row.get("I");
    }

    private static double infections(List<SimulationRow> rows) {
        return last(rows).totalInfections();
    }

    /** Returns the infections of the week that starts on a day. */
    private static double newCases(List<SimulationRow> rows, int day) {
        return rows.get(day + 6).totalInfections() - rows.get(day - 1).totalInfections();
    }

    private static double daysIn(String compartment, List<SimulationRow> rows) {
        return rows.stream().mapToDouble(row -> row.get(compartment)).sum();
    }
}
