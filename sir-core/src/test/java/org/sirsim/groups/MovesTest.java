package org.sirsim.groups;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.sirsim.Scenarios.flows;
import static org.sirsim.Scenarios.last;
import static org.sirsim.Scenarios.rows;
import static org.sirsim.Scenarios.toml;
import static org.sirsim.groups.GroupsTest.assertNear;
import static org.sirsim.groups.GroupsTest.each;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sirsim.InputException;
import org.sirsim.equations.Equations;
import org.sirsim.file.ScenarioFile;
import org.sirsim.formula.internal.Notation;
import org.sirsim.internal.explain.Explanation;
import org.sirsim.scenario.Row;
import org.sirsim.scenario.Scenario;

class MovesTest {
    private static final String RUN = "method='adaptive';by_group=true;days=50;";
    private static final String TOWNS = ";[groups];names=['town','village'];population=[3000,1000];";

    private static double r0(String scenario) {
        return toml(scenario).run().summary().figures().get("r0");
    }

    /** Returns the larger eigenvalue of a 2 by 2 matrix. */
    private static double radius(RealMatrix m) {
        double determinant = m.getEntry(0, 0) * m.getEntry(1, 1) - m.getEntry(0, 1) * m.getEntry(1, 0);
        return (m.getTrace() + Math.sqrt(m.getTrace() * m.getTrace() - 4 * determinant)) / 2;
    }

    @Test
    void fiveRegionsMatchTheReferenceValue() {
        double[][] moves = new double[5][5];
        Arrays.stream(moves).forEach(row -> Arrays.fill(row, 0.001));
        Scenario regions = Equations.scenario()
                .set(Groups.KEY, Groups.sized(1, 1, 1, 1, 1).moves(moves))
                .setText("method", "adaptive")
                .setText("beta", "1")
                .setText("birth_rate", "1e-4")
                .setText("death_rate", "1e-4")
                .setText("infected", "[1e-4, 0, 0, 0, 0]")
                .setText("recovered", "[0.9 - 1e-4, 0.9, 0.9, 0.9, 0.9]")
                .days(2910)
                .build();
        assertThat(last(regions.run().rows()).get("I")).isCloseTo(2.324739e-3, within(5e-10));
    }

    @Test
    void theSizesFollowTheirExactSolution() {
        Row end = last(rows(RUN + "infected=0" + TOWNS + "moves=[[0,0.03],[0.01,0]]"));
        double town = 1000 + 2000 * Math.exp(-0.04 * 50);
        assertNear(each(end, "S"), town, 4000 - town);
    }

    @Test
    void withoutContactsPeopleMixWithinTheirGroupAlone() {
        Row alone = last(rows("method='adaptive';days=50;population=3000;infected=10"));
        assertNear(each(last(rows(RUN + "infected=[10,0]" + TOWNS)), "I"), alone.get("I"), 0);
    }

    @Test
    void r0IsTheRadiusOfTheNextGenerationMatrix() {
        RealMatrix newCases = MatrixUtils.createRealDiagonalMatrix(new double[] {0.5, 0.1});
        RealMatrix leaving = MatrixUtils.createRealMatrix(new double[][] {{0.2 + 0.03, -0.09}, {-0.03, 0.1 + 0.09}});
        assertThat(r0(RUN + "beta=[0.5,0.1];gamma=[0.2,0.1]" + TOWNS + "moves=[[0,0.03],[0.09,0]]"))
                .isCloseTo(radius(newCases.multiply(MatrixUtils.inverse(leaving))), within(1e-9));
    }

    @Test
    void ageingAndMovesAddUp() {
        String start = RUN + "birth_rate=0.001;death_rate=0.001" + TOWNS;
        assertNear(
                each(last(rows(start + "ageing=[0.01];moves=[[0,0.02],[0,0]]")), "R"),
                each(last(rows(start + "ageing=[0.03]")), "R"));
    }

    @Test
    void birthsEnterTheFirstGroupOnlyWithAgeing() {
        String start = RUN + "infected=0;birth_rate=0.01" + TOWNS;
        double growth = Math.exp(0.5);
        assertNear(each(last(rows(start + "moves=[[0,0],[0,0]]")), "S"), 3000 * growth, 1000 * growth);
        assertNear(each(last(rows(start + "ageing=[0]")), "S"), 4000 * growth - 1000, 1000);
    }

    @Test
    void whatIsNotPeopleStaysWhereItIs() {
        String water = RUN + "not_people=['W']" + TOWNS + "moves=[[0,0.03],[0.09,0]]"
                + ";[compartments];S=0;I=%s;R=0;W=[50,0]"
                + flows(
                        "from='S', to='I', by='W', rate=%s",
                        "from='I', to='R', rate=0.2", "to='W', amount='0.4*I'", "from='W', rate=0.05");
        assertNear(each(last(rows(water.formatted("0", "0"))), "W"), 50 * Math.exp(-0.05 * 50), 0);

        // A case sheds 0.4 a day wherever it is, and that infects there for 1/0.05 days.
        RealMatrix newCases = MatrixUtils.createRealDiagonalMatrix(new double[] {0.1, 0.02});
        RealMatrix leaving = MatrixUtils.createRealMatrix(new double[][] {{0.23, -0.09}, {-0.03, 0.29}});
        assertThat(r0(water.formatted("1", "[0.1,0.02]")))
                .isCloseTo(0.4 / 0.05 * radius(newCases.multiply(MatrixUtils.inverse(leaving))), within(1e-9));
    }

    @Test
    void aFileOfMovesNamesTheGroupsAndSurvivesSaving(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("moves.csv"), ",town,village\ntown,0.97,0.03\nvillage,0.01,0.99\n");
        Files.writeString(
                folder.resolve("a.toml"),
                (RUN + "[groups];population=[3000,1000];moves='moves.csv'").replace(';', '\n'));
        ScenarioFile.write(ScenarioFile.read(folder.resolve("a.toml")), folder.resolve("b.toml"));
        assertThat(ScenarioFile.read(folder.resolve("b.toml"))
                        .run()
                        .summary()
                        .group("village")
                        .totalInfections())
                .isEqualTo(toml(RUN + TOWNS + "moves=[[0,0.03],[0.01,0]]")
                        .run()
                        .summary()
                        .group("village")
                        .totalInfections());
    }

    @Test
    void explainListsTheMoves() {
        assertThat(Explanation.of(toml(RUN + TOWNS + "moves=[[1,0.03],[0.01,0]]"), Notation.TEXT))
                .contains("change group: town to village 0.03, village to town 0.01\n")
                .contains("1 within a group, and 0 between groups");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            moves=[[0,1.5],[0,0]]              | out of the group town add up to 1.5, but a daily probability
            ageing=[0.6];moves=[[0,0.6],[0,0]] | add up to 1.2
            moves=[[0,0],[0.95,0]]             | group village, but that brings the daily probability of leaving I to 1.05
            moves=[[0,-1],[0,0]]               | moves in row 1, column 2 is -1
            moves=[[0,1]]                      | has 1 rows of moves, but 2 groups
            """)
    void badMovesAreRefused(String keys, String message) {
        assertThatThrownBy(() -> rows("days=5" + TOWNS + keys))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
