package org.sirsim.groups;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sirsim.InputException;
import org.sirsim.file.ScenarioFile;
import org.sirsim.groups.internal.CheckedGroups;
import org.sirsim.scenario.Scenario;
import org.sirsim.scenario.internal.CheckedScenario;

/** Sizes and matrices in the forms that offices and surveys publish, with the options that pick a part of them. */
class PublishedGroupsTest {
    @TempDir
    Path folder;

    /** Reads a scenario whose groups use the file f, and reads it again after saving it. */
    private Scenario scenario(String keys, String text) throws IOException {
        Files.writeString(folder.resolve("f"), text.replace('~', '\n'));
        Path file = Files.writeString(
                folder.resolve("a.toml"), ("method='rk4';beta=0.05;gamma=0.2;[groups];" + keys).replace(';', '\n'));
        ScenarioFile.write(ScenarioFile.read(file), folder.resolve("saved.toml"));
        return ScenarioFile.read(folder.resolve("saved.toml"));
    }

    private CheckedGroups groups(String keys, String text) throws IOException {
        return CheckedScenario.of(scenario(keys, text)).groups().orElseThrow();
    }

    private static List<Double> entries(CheckedGroups groups) {
        return IntStream.range(0, 4)
                .mapToObj(i -> groups.matrix().get(i / 2, i % 2))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        population='f' | Population in 2021~group,population~young,1000~old,4350 | young old
        population='f' | Population, 2021~age,2021~0-19,1000~20+,4350 | 0-19 20+
        population='f' | group,population~Total,5351~young,1000~old,4350 | young old
        population='f' | population~young,1000~old,4350 | young old
        population='f' | young,old,Total~1000,4350,5350 | young old
        population='f' | lower.age.limit,population~0,1000~20,4350 | 0 20
        population={file='f',column='M+F'} | Age,M,F~0-19,510,490~20+,2000,2350 | 0-19 20+
        population={file='f',where='group!=Total'} | group,population~young,1000~old,4350~Total,9 | young old
        population='f';bands=[0,2] | group_name,value~0,500~1,500~2,4000~3+,350 | 0-1 2+
        population='f';bands=[0,5];names=['a','b'] | age,n~"[0,5)",1000~"[5,10)",4000~10 and over,350 | a b
        population='f';bands=[0,10] | age,n~Under 5 years,400~5 to 9 years,600~10-14,4000~85+,350~15-84,0 | 0-9 10+
        population={file='f',where='place=B'};bands=[0,2] | code,place,All ages,0,1,2,3+~E1,A,4,1,1,1,1~E2,B,5350,500,500,4000,350 | 0-1 2+
        population={file='f',where='place=B'};bands=[0,5] | place,age0,age5,age10~A,1,1,1~B,1000,4000,350 | 0-4 5+
        population={file='f',where=['Place=B','Year=2020'],column='PopTotal',scale=1000};bands=[0,5] | Place,Year,AgeGrp,AgeStart,PopMale,PopTotal~B,2019,0-4,0,1,2~B,2020,0-4,0,0.5,1~B,2020,5+,5,2,4.35~A,2020,0-4,0,1,1 | 0-4 5+
        population=[1000,4350];bands=[0,65] | unused | 0-64 65+
        """)
    void sizesAreFound(String keys, String text, String names) throws IOException {
        CheckedGroups groups = groups(keys, text);
        assertThat(groups.sizes()).containsExactly(1000.0, 4350.0);
        assertThat(groups.names()).containsExactly(names.split(" ", -1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        contacts='f' | Contacts a day~,young,old~young,5,2~old,1,3 | young old
        contacts='f' | `           contact~participant young old~      young     5   2~      old       1   3` | young old
        contacts='f' | from,to,value~young,young,5~young,old,2~old,young,1~old,old,3 | young old
        contacts='f';names=['0','20'] | "","[0,20)","20+"~"1",5,2~"2",1,3 | 0 20
        contacts='f' | age,0,20~0,5,2~20,1,3 | 0 20
        contacts='f' | ,young,old,Total~young,5,2,7~old,1,3,4~Total,6,5,11 | young old
        contacts='f' | ,Insgesamt,young,old~Insgesamt,11,6,5~young,7,5,2~old,4,1,3 | young old
        contacts='f' | ,young,old,yhteens\u00e4~young,5,2,7~old,1,3,4~yhteens\u00e4,6,5,11 | young old
        contacts='f' | value,to,from~5,young,young~2,old,young~1,young,old~3,old,old | young old
        contacts='f' | from,to,n,remarks~young,young,5,ok~young,old,2,~old,young,1,ok~old,old,3,ok~Total,,11, | young old
        contacts='f' | ,Zoe\u0308,old~,-,-~Zo\u00eb,5,2~old,1,3 | Zo\u00eb old
        contacts='f' | old,young,group~2,5,young~3,1,old | young old
        contacts='f' | group,young,old,Remarks~young,5,2,checked~old,1,3, | young old
        contacts='f' | 5,2,7~1,3,4 | 1 2
        contacts='f' | 5,2~1,3~6,5 | 1 2
        contacts={file='f',where='land=B'} | land,age,young,old~A,young,1,1~A,old,1,1~B,young,5,2~B,old,1,3 | young old
        bands=[0,5];[[groups.layer]];name='all';contacts={file='f',where='land=B'} | land,setting,a,b,mean~A,all,0 to 4,0 to 4,9~B,all,0 to 4,0 to 4,5~B,all,0 to 4,5+,2~B,all,5+,0 to 4,1~B,all,5+,5+,3 | 0-4 5+
        """)
    void aMatrixIsFoundAndItsLabelsNameTheGroups(String keys, String text, String names) throws IOException {
        CheckedGroups groups = groups("population=[1000,2000];" + keys, text);
        assertThat(entries(groups)).containsExactly(5.0, 2.0, 1.0, 3.0);
        assertThat(groups.names()).containsExactly(names.split(" ", -1));
    }

    private static String workbook(String name) {
        return "'"
                + Path.of("src/test/resources/groups", name)
                        .toAbsolutePath()
                        .toString()
                        .replace('\\', '/') + "'";
    }

    @Test
    void aWorkbookWithSeveralSheetsAsksForOne() throws IOException {
        String start = "population=[1000,1000];contacts=";
        assertThatThrownBy(() -> groups(start + workbook("two-sheets.xlsx"), ""))
                .hasMessageContaining("`sheet`");
        Scenario chosen = scenario(start + "{sheet='Northland',file=" + workbook("two-sheets.xlsx") + "}", "");
        // The largest eigenvalue of [[5, 2], [2, 3]] is 4 + sqrt(5).
        assertThat(chosen.run().summary().figures().get("r0")).isCloseTo(0.25 * (4 + Math.sqrt(5)), within(1e-9));
        assertThat(entries(groups(start + workbook("starts-at-b2.xlsx"), ""))).containsExactly(9.0, 1.0, 1.0, 3.0);
    }

    @Test
    void aLastGroupThatIsMetAsOftenAsTheOthersIsNoTotal() throws IOException {
        assertThat(groups("population=[10,10,20];contacts='f'", "1,1,2~1,1,2~2,2,4")
                        .matrix()
                        .get(2, 2))
                .isEqualTo(4);
    }

    @Test
    void commutersAreSharesOfTheirHomeRegion() throws IOException {
        Scenario counted = scenario("population=[1000,500];commuters='f'", "ori,dest,amount~A,B,100~B,A,25~B,B,300");
        CheckedGroups groups = CheckedScenario.of(counted).groups().orElseThrow();
        assertThat(entries(groups)).containsExactly(0.9, 0.1, 0.05, 0.95);
        assertThat(groups.names()).containsExactly("A", "B");
        assertThat(counted.run().summary().totalInfections())
                .isCloseTo(
                        scenario("population=[1000,500];travel=[[0.9,0.1],[0.05,0.95]]", "")
                                .run()
                                .summary()
                                .totalInfections(),
                        within(1e-9));
    }

    @Test
    void aFractionOfAPersonFromAPointIsDoubted() throws IOException {
        assertThat(groups("population='f'", "group,population~young,2000~old,6.500")
                        .warnings())
                .singleElement()
                .asString()
                .contains(":3:", "6500");
        assertThat(groups("population={file='f',scale=1000}", "group,population~young,2~old,6.500")
                        .warnings())
                .isEmpty();
    }

    /** The last column is the keys once the advice has been followed. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        population='f' | Age,M,F~0-19,5,5~20+,5,5 | column = "NAME" | population={file='f',column='M+F'}
        population='f' | group,n~a,10~b,10~Total,50 | COLUMN!=Total | population={file='f',where='group!=Total'}
        population='f';bands=[0,3] | age,n~0-4,10~5+,10 | starts at 3 cuts the row "0-4" | population='f';bands=[0,5]
        population='f';bands=[5,10] | age,n~0-4,5~5-9,5~10+,10 | at 0 | population='f';bands=[0,10]
        population='f';bands=[0,5] | age,n~0-4,10~5+,10~Not stated,3 | COLUMN!=Not stated | population={file='f',where='age!=Not stated'};bands=[0,5]
        population='f';bands=[0,5] | year,age,n~1,0-4,10~1,5+,10~2,0-4,1~2,5+,1 | ages in common | population={file='f',where='year=1'};bands=[0,5]
        population=[10,10];travel='f' | from,to,n~a,b,4~b,a,3 | commuters | population=[10,10];commuters='f'
        population=[10,10];contacts='f' | land,from,to,n~A,x,y,1~B,x,y,2 | where = "land=A" | population=[10,10];contacts={file='f',where='land=A'}
        """)
    void theWayOnThatARefusalNamesWorks(String keys, String text, String advice, String mended) throws IOException {
        assertThatThrownBy(() -> groups(keys, text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(advice);
        assertThat(groups(mended, text).sizes()).containsExactly(10.0, 10.0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        population='f' | group,population~young,2,400~old,6,500 | :2: the line has more cells than the header
        population='f';bands=[0,5] | age,n~0-4,10~10+,10 | no row has the ages between
        population='f';bands=[0,5,10] | age,n~0,10~5,10 | no row falls in the band 10+
        population=[1,1];bands=[5,0] | unused | each above the one before
        population=[10,10];commuters='f' | from,to,n~a,b,11 | 11 commuters from a
        population=[10,10];contacts={file='f',scale=2} | 1,1~1,1 | no key "scale"
        population=[10,10];contacts='f' | from,to,n~a,a,#VALUE!~a,b,1~b,b,2 | :2: the entry from a to a
        population=[10,10];contacts='f' | from,to,low,high~a,b,1,2~b,a,1,2 | which column has the entries
        population={column='n'} | unused | needs a file
        population={file='f',where='land=Itali'} | land,age,n~Italy,0,1 | Did you mean Italy?
        """)
    void aFaultIsRefused(String keys, String text, String cause) {
        assertThatThrownBy(() -> groups(keys, text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }
}
