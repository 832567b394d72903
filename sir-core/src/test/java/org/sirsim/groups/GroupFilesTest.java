package org.sirsim.groups;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sirsim.groups.GroupsTest.FLU;
import static org.sirsim.groups.GroupsTest.assertNear;
import static org.sirsim.groups.GroupsTest.each;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sirsim.InputException;
import org.sirsim.Mutations;
import org.sirsim.equations.Equations;
import org.sirsim.file.ScenarioFile;
import org.sirsim.scenario.Scenario;

/** Populations and matrices that are read from files. */
class GroupFilesTest {
    @TempDir
    Path folder;

    private Scenario withFiles(String names, String sizes, String matrix) throws IOException {
        Files.writeString(folder.resolve("n.csv"), sizes.replace('/', '\n'));
        Files.writeString(folder.resolve("c.csv"), matrix.replace('/', '\n'));
        return ScenarioFile.read(Files.writeString(
                folder.resolve("a.toml"),
                (FLU + ";[groups];population='n.csv';contacts='c.csv';" + names).replace(';', '\n')));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2000/6000/2000 | 10,6,1/2,8,1/1,3,3",
                "0.000,2000.000000/1.000,6000.000000/2.000,2000.000000 | 10 6 1/2 8 1/1 3 3",
                "age,population/a,2000/b,6000/c,2000 | ,c,a,b/c,3,1,3/a,1,10,6/b,1,2,8",
                "a,b,c/2000,6000,2000 | a,b,c/10,6,1/2,8,1/1,3,3",
                "age;n/0-4;2000/5-9;6000/10+;2000 | X0.4;X5.9;X10./0-4;10,0;6;1/5-9;2;8;1/10+;1;3;3",
                "a,2000/b,6000/c,2000 | from,to,value/a,a,10/a,b,6/a,c,1/b,a,2/b,b,8/b,c,1/c,a,1/c,b,3/c,c,3",
                "2000,6000,2000 | 0,0,10/0,1,6/0,2,1/1,0,2/1,1,8/1,2,1/2,0,1/2,1,3/2,2,3",
                "code,name,population/7,a,2000/8,b,6000/9,c,2000 | ,V1,V2,V3/1,10,6,1/2,2,8,1/3,1,3,3"
            })
    void filesAreReadAsTheyArePublishedAndSurviveSaving(String sizes, String matrix) throws IOException {
        Scenario scenario = withFiles("", sizes, matrix);
        ScenarioFile.write(scenario, folder.resolve("saved.toml"));
        assertNear(
                each(
                        ScenarioFile.read(folder.resolve("saved.toml"))
                                .run()
                                .rows()
                                .get(30),
                        "I"),
                307.839037,
                1020.71842,
                280.29267);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1,2/3,4 | 2 columns, but there are 3",
                "1,2,3/4,-5,6/7,8,9 | row 2, column 2",
                "1,2,3/4,5/7,8,9 | row 2 has 2",
                ",a,b,x/a,1,2,3/b,4,5,6/c,7,8,9 | column 3 is labelled",
                "from,to,n/a,b,1/a,x,1 | c.csv:3: column 2",
                "from,to,n/a,b,1/a,b,1 | twice",
                "from,to,n | no entries"
            })
    void aFaultyMatrixIsRefusedWithItsPlace(String matrix, String cause) {
        assertThatThrownBy(() -> withFiles("names=['a','b','c']", "2000/6000/2000", matrix))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @Property(tries = 300, seed = "15")
    void aDamagedMatrixIsReadOrRefused(@ForAll long seed) {
        Random random = new Random(seed);
        byte[] bytes =
                Mutations.of(random.nextBoolean() ? ",a,b\na,1,2\nb,3,4\n" : "from,to,n\na,b,1\nb,a,2\n", random);
        try {
            Path file = Files.write(Files.createTempFile("matrix", ".csv"), bytes);
            try {
                assertThat(Equations.scenario()
                                .days(1)
                                .set(
                                        Groups.KEY,
                                        (random.nextBoolean()
                                                        ? Groups.sized(50, 50).contacts(file)
                                                        : Groups.sized(file).contacts(new double[][] {{1, 1}, {1, 1}}))
                                                .named("a", "b"))
                                .build()
                                .run()
                                .rows())
                        .hasSize(2);
            } catch (InputException refusal) {
                assertThat(refusal.getMessage()).isNotBlank();
            } finally {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
