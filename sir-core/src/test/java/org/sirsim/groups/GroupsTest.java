package org.sirsim.groups;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.sirsim.Scenarios.assertLawful;
import static org.sirsim.Scenarios.change;
import static org.sirsim.Scenarios.counts;
import static org.sirsim.Scenarios.flows;
import static org.sirsim.Scenarios.last;
import static org.sirsim.Scenarios.lockdown;
import static org.sirsim.Scenarios.quarantine;
import static org.sirsim.Scenarios.rows;
import static org.sirsim.Scenarios.toml;
import static org.sirsim.Scenarios.transfer;
import static org.sirsim.Scenarios.vaccination;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.linear.MatrixUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sirsim.InputException;
import org.sirsim.Scenarios;
import org.sirsim.equations.Equations;
import org.sirsim.fit.Fit;
import org.sirsim.fit.FitResult;
import org.sirsim.internal.simulation.SimulationRow;
import org.sirsim.scenario.Result;
import org.sirsim.scenario.Row;
import org.sirsim.series.Series;

/** Groups in the equations. The reference values are from SciPy's DOP853 at 1e-11. */
class GroupsTest {
    private static final String AGES =
            ";[groups];names=['children','adults','elderly'];population=[2000,6000,2000];contacts=[[10,6,1],[2,8,1],[1,3,3]]";
    private static final String RUN = "method='adaptive';by_group=true;days=365;gamma=0.2;";
    static final String FLU = RUN + "beta=0.04;infected=[0,10,0]";
    private static final List<String> NAMES = List.of("children", "adults", "elderly");

    static double[] each(Row row, String column) {
        return ((SimulationRow) row)
                .groups().stream().mapToDouble(group -> group.get(column)).toArray();
    }

    static void assertNear(double[] actual, double... expected) {
        assertThat(actual).hasSameSizeAs(expected);
        for (int i = 0; i < actual.length; i++) {
            assertThat(actual[i]).isCloseTo(expected[i], within(1e-9 + 1e-6 * Math.abs(expected[i])));
        }
    }

    private static double r0(String scenario) {
        return toml(scenario).toBuilder()
                .days(0)
                .build()
                .run()
                .summary()
                .figures()
                .get("r0");
    }

    @Test
    void threeAges() {
        for (String disease : List.of(
                FLU + AGES,
                "method='adaptive';by_group=true;days=365" + AGES + ";[compartments];S=0;I=[0,10,0];R=0"
                        + flows("from='S', to='I', by='I', rate=0.04", "from='I', to='R', rate=[0.2,0.2,0.2]"))) {
            Result result = toml(disease).run();
            assertThat(r0(disease)).isCloseTo(2.58975416, within(1e-8));
            assertNear(each(result.rows().get(30), "I"), 307.839037, 1020.71842, 280.29267);
            assertThat(result.warnings()).isEmpty();
            assertNear(
                    NAMES.stream()
                            .map(result.summary()::group)
                            .mapToDouble(group -> group.totalInfections() / group.population())
                            .toArray(),
                    0.952823347,
                    0.844104082,
                    0.666422734);
        }
    }

    @Test
    void threeRegions() {
        String regions = RUN
                + "beta=[0.5,0.4,0.3];infected=[0,0,10];[groups];population=[100000,50000,20000];travel=[[0.95,0.04,0.01],[0.1,0.88,0.02],[0.05,0.05,0.9]]";
        assertThat(r0(regions)).isCloseTo(2.35041432, within(1e-8));
        assertNear(each(rows(regions).get(40), "I"), 21417.7117, 8228.46044, 1967.0407);
        assertNear(
                each(rows(regions + lockdown("groups='1,2,3'")).get(90), "I"),
                each(rows(regions + lockdown("reduction=0.5")).get(90), "I"));
        assertThat(last(rows(regions + lockdown("groups='1';reduction=1")))
                        .group("1")
                        .totalInfections())
                .isZero();
    }

    @Test
    void aTransposedMatrixIsPointedOut() {
        assertThat(toml(FLU + AGES.replace("[[10,6,1],[2,8,1],[1,3,3]]", "[[10,2,1],[6,8,3],[1,1,3]]"))
                        .run()
                        .warnings())
                .singleElement()
                .asString()
                .contains("transposed matrix fits better");
    }

    @Property(tries = 25, seed = "15")
    void oneGroupIsNoGroupsAndTwoAlikeAreOne(@ForAll long seed) {
        String disease = Scenarios.randomDisease(new Random(seed), 100);
        double people = toml("days=0" + disease).run().summary().population();
        for (String method : List.of("'discrete'", "'rk4'", "'adaptive'", "'binomial';seed=1", "'gillespie';seed=1")) {
            String run = "days=20;method=" + method;
            double[] expected = counts(last(rows(run + disease)));
            assertNear(
                    counts(last(rows(run + ";[groups];population=[" + people + "];contacts=[[1]]" + disease))),
                    expected);
            String halves = run + ";[groups];population=[" + people / 4 + "," + 0.75 * people
                    + "];contacts=[[0.25,0.75],[0.25,0.75]]" + disease;
            if (List.of("'rk4'", "'adaptive'").contains(method)) {
                assertNear(counts(last(rows(halves))), expected);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"'discrete'", "'euler'", "'adaptive'", "'binomial';seed=1", "'gillespie';seed=1"})
    void theGroupsAddUpToTheTotalsUnderEveryMethod(String method) {
        String scenario = ";days=60;method=" + method + ";beta=0.04;stages=2;seasonality=0.3;fatality=[0,0.01,0.2]"
                + AGES + ";ageing=[0.002,0.001]" + quarantine("groups='adults'")
                + vaccination("doses=33;priority='last'")
                + transfer("source='I';target='R';share=0.2;groups=['children','elderly']");
        Result result = toml("by_group=true" + scenario).run();
        assertLawful(result, 1e-12);
        assertNear(counts(last(rows(scenario))), counts(last(result.rows())));
        assertThat(last(rows(scenario)).totalInfections())
                .isCloseTo(result.summary().totalInfections(), within(1e-5));
        for (Row row : result.rows()) {
            assertNear(
                    new double[] {
                        Arrays.stream(each(row, "I")).sum(),
                        NAMES.stream()
                                .mapToDouble(name -> row.group(name).newInfections())
                                .sum()
                    },
                    row.get("I"),
                    row.newInfections());
        }
        assertThat(last(result.rows()).group("children").get("Q")).isZero();
    }

    @Test
    void dosesFollowSOrThePriority() {
        String healthy = RUN + "infected=0" + AGES;
        assertNear(each(rows(healthy + vaccination("doses=100")).get(1), "V"), 20, 60, 20);
        assertNear(
                each(
                        rows(healthy + vaccination("doses=100;groups='children,elderly'"))
                                .get(1),
                        "V"),
                50,
                0,
                50);
        assertNear(
                each(rows(healthy + vaccination("doses=1500;priority='last'")).get(2), "V"), 0, 1000, 2000);
        assertNear(
                each(
                        rows(healthy + vaccination("doses=1500;priority=['children']"))
                                .get(2),
                        "V"),
                2000,
                750,
                250);
    }

    @Test
    void aLockdownCutsOneLayerOnEitherSideOfItsGroups() {
        String layers = FLU
                + ";[groups];population=[2000,6000,2000];[[groups.layer]];name='a';contacts=[[1,3,0],[1,2,1],[0,3,1]];weight=2;[[groups.layer]];name='b';contacts=[[8,6,2],[2,4,1],[2,3,2]]";
        assertNear(
                each(
                        rows(layers + lockdown("layer='b';groups='1';reduction=0.5"))
                                .get(30),
                        "I"),
                each(
                        rows(FLU + ";[groups];population=[2000,6000,2000];contacts=[[6,9,1],[3,8,3],[1,9,4]]")
                                .get(30),
                        "I"));
    }

    @Test
    void aChangeReachesOnlyItsGroups() {
        assertNear(
                each(
                        rows(FLU + AGES + change("key='gamma';value=0.5;groups='elderly'"))
                                .get(30),
                        "I"),
                each(
                        rows(FLU.replace("gamma=0.2", "gamma=[0.2,0.2,0.5]") + AGES)
                                .get(30),
                        "I"));
    }

    /** The young are born at μN and leave at a + μ, so they settle at the share μ/(a + μ). */
    @Test
    void birthsEnterTheFirstGroupAndR0IsTakenWhereTheAgesSettle() {
        String ages = RUN
                + "birth_rate=0.02;death_rate=0.02;infected=0;[groups];population=[500,500];ageing=[0.06];contacts=[[2,0],[0,0]]";
        assertThat(last(rows(ages)).group("1").population()).isCloseTo(250, within(1e-6));
        assertThat(r0(ages)).isCloseTo(0.3 * 2 / 0.28, within(1e-8));
        assertThat(r0("transmission='density';beta=0.001;" + ages)).isCloseTo(0.001 * 2 * 250 / 0.28, within(1e-8));
    }

    @Test
    void r0OfManyGroupsAgreesWithAnEigendecomposition() {
        int size = 150;
        double[][] contacts = new double[size][size];
        Random random = new Random(1);
        double[] sizes = new double[size];
        Arrays.fill(sizes, 1000);
        for (int i = 0; i < size; i++) {
            contacts[i][i] = 1 + 0.05 * random.nextDouble();
            contacts[i][(i + 1) % size] = 0.02;
            contacts[(i + 1) % size][i] = 0.02;
        }
        double expected = 3
                * new org.hipparchus.linear.EigenDecompositionSymmetric(MatrixUtils.createRealMatrix(contacts))
                        .getEigenvalue(0);
        assertThat(Equations.scenario()
                        .days(0)
                        .set(Equations.METHOD, Equations.Method.RK4)
                        .set(Groups.KEY, Groups.sized(sizes).contacts(contacts))
                        .build()
                        .run()
                        .summary()
                        .figures()
                        .get("r0"))
                .isCloseTo(expected, within(1e-8));
    }

    @Test
    void aHundredStagesInEachGroup() {
        Result result = toml(RUN + "r0=2;stages=100;sigma=0.5;latent_stages=100" + AGES).toBuilder()
                .days(30)
                .build()
                .run();
        assertLawful(result, 1e-10);
        assertThat(result.summary().figures().get("r0")).isCloseTo(2, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "beta=[1,0] | no [groups]",
                "by_group=true | with [groups]",
                "beta=[1,0];G | 2 values for 3 groups",
                "infected=[0,0,2001];G | elderly",
                "population=5;G | no effect",
                "r0=[1,2,3];G | one number",
                "gamma=[0.1,0.2,0.3];G;[[intervention]];type='lockdown';when='I*gamma > 1' | cannot differ by group",
                "G;[[intervention]];type='lockdown';groups='adult' | Did you mean adults",
                "G;[[intervention]];type='lockdown';layer='school' | groups.layer",
                "G;ageing=[1] | needs 2",
                "[groups];population=[1,2];travel=[[1,0],[0.5,0.4]] | row 2",
                "[groups];population=[1,2];contacts=[[1,0],[-1,0]] | row 2, column 1"
            })
    void aMistakeIsRefused(String scenario, String cause) {
        assertThatThrownBy(() -> toml(scenario.replace("G", AGES)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aFitObservesOneGroupAndEstimatesOneGroupsValueAndAWeight() {
        String model =
                "method='adaptive';by_group=true;days=60;beta=0.03;gamma=[0.2,%s];[groups];names=['a','b'];population=[500,500];[[groups.layer]];name='home';contacts=[[5,2],[2,5]];[[groups.layer]];name='school';contacts=[[5,0],[0,0]];weight=%s";
        double[] truth = rows(model.formatted(0.1, 2)).stream()
                .mapToDouble(row -> row.group("b").get("I"))
                .toArray();
        FitResult fit = Fit.of(toml(model.replace("by_group=true", "").formatted(0.2, 1)))
                .observe("I.b", Series.of("b", truth))
                .estimate("gamma.b", "layer.school.weight")
                .run();
        assertNear(
                new double[] {
                    fit.estimates().get("gamma.b").value(),
                    fit.estimates().get("layer.school.weight").value()
                },
                0.1,
                2);
    }
}
