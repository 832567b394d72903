package org.sirsim.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sirsim.InputException;

class CaseFileTest {
    @TempDir
    Path folder;

    private CaseFile file(String text) throws IOException {
        return CaseFile.of(Files.writeString(Files.createTempFile(folder, "cases", ".csv"), text.replace('~', '\n')));
    }

    /** Each is 5 cases on 28 February 2020, none reported on the 29th, 1,200 on 1 March and 34.5 on the 3rd. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "date,cases~2020-02-28,5~2020-02-29,~2020-03-01,1200~2020-03-03,34.5",
                "data,stato,cases~2020-02-28T18:00:00,ITA,5~2020-03-01T17:00:00,ITA,1200~2020-03-03T17:00:00,ITA,34.5~",
                "dateRep,day,CASES~03/03/2020,3,34.5~01/03/2020,1,1200~29/02/2020,29,NA~28/02/2020,28,5",
                "Date,Day,Cases~3/3/20,4,34.5~3/1/20,2,\"1,200\"~2/28/20,0,5",
                "Datum;Cases~28.02.2020;5~01.03.2020;1.200~03.03.2020;34,5",
                "sep=;~date;cases~28 Feb 2020;5~1-Mar-20;1 200~3 March 2020;34,5",
                "date\tnote\tcases~20200228\t\t5~~20200301\t\"two~lines\"\t 1200 ~20200303\t\t34.5",
                "date   cases~2020-02-28   5~2020-03-01 1200~2020-03-03\t34.5",
                "Cases by day,,~Made up for a test~,,~date,cases,note~2020-02-28,5,~2020-03-01,1200,~2020-03-03,34.5,~Total,1239.5,~Source: nobody, 2020",
                "name,2/28/20,2/29/20,3/1/20,3/3/20~North~deaths,,,,~tests,1,2,3,4~South~cases,5,,1200,34.5~Source: us",
                "Province,Country,Lat,2/28/20,2/29/20,3/1/20,3/3/20~,Other,1.5,1,2,3,4~,cases,41.2,5,,1200,34.5",
            })
    void aTableReadsTheSameHoweverItWasPublished(String text) throws IOException {
        Series series = file(text).read("cases");
        assertThat(series.points())
                .containsExactly(new Series.Point(0, 5), new Series.Point(2, 1200), new Series.Point(4, 34.5));
        assertThat(series.firstDate()).contains(LocalDate.of(2020, 2, 28));
    }

    @Test
    void filtersAndBoundsKeepBothEnds() throws IOException {
        CaseFile regions = file(
                "date,region,n~2020-03-01,Forl\u00ec,1~2020-03-01,Rimini,9~2020-03-02,Forl\u00ec,2~2020-03-03,Forl\u00ec,-3~2020-03-04,Forl\u00ec,4");
        Series series = regions.where("Region", "FORL\u00cc")
                .between("2020-03-02", "2020-03-03")
                .read("n");
        assertThat(series.points()).containsExactly(new Series.Point(0, 2), new Series.Point(1, -3));
        assertThat(series.warnings()).singleElement().asString().contains(":5:", "negative");
        assertThatThrownBy(() -> regions.read("n")).hasMessageContaining("`where = \"region=Rimini\"`");
        assertThatThrownBy(() -> regions.where("region", "Rimni").read("n"))
                .hasMessageContaining("Did you mean Rimini?");
    }

    @Test
    void dayAndMonthAreToldApartByTheWholeColumnOrElseAskedFor() throws IOException {
        String doubtful = "date,place,n~01/02/2020,A,1~02/02/2020,A,2";
        assertThatThrownBy(() -> file(doubtful).read("n"))
                .hasMessageContainingAll("2020-02-01 or 2020-01-02", "`date_format`");
        assertThat(file(doubtful + "~13/02/2020,B,3")
                        .where("place", "A")
                        .read("n")
                        .firstDate())
                .contains(LocalDate.of(2020, 2, 1));
        for (String format : List.of("m/d/y", "MM/dd/yyyy", "%m/%d/%Y", "mdy")) {
            assertThat(file(doubtful)
                            .dateFormat(format)
                            .read("n")
                            .points()
                            .get(1)
                            .day())
                    .isEqualTo(31);
        }
    }

    @Test
    void withNoHeaderAColumnIsItsNumber() throws IOException {
        CaseFile bare = file("1 3~2 8~3 20~4 41");
        assertThat(bare.read("2").points()).extracting(Series.Point::value).containsExactly(3.0, 8.0, 20.0, 41.0);
        assertThat(bare.read("2").warnings()).singleElement().asString().contains("`time`");
        assertThat(bare.with(CaseFile.TIME, "1").read("2").points()).endsWith(new Series.Point(4, 41));
    }

    @Test
    void rowsAreLeftOutByAValueAndAMisspeltOneIsPointedOut() throws IOException {
        CaseFile places = file("day,place,n~1,All,9~1,Rimini,2");
        assertThat(places.where("place!", "all").read("n").points()).containsExactly(new Series.Point(1, 2));
        assertThat(places.where("place!", "Al")
                        .with(CaseFile.SUM, true)
                        .read("n")
                        .warnings())
                .anyMatch(warning -> warning.contains("\"place!=Al\" leaves no line out"));
    }

    @Test
    void aFractionOfACaseFromAPointIsDoubted() throws IOException {
        assertThat(file("day,n~1,900~2,6.500").read("n").warnings())
                .singleElement()
                .asString()
                .contains(":3:", "6500");
        assertThat(file("day,n~1,0.25~2,6.500").read("n").warnings()).isEmpty();
    }

    @Test
    void aNumericTimeIsTheRowNumber() throws IOException {
        assertThat(file("day,I~3,7~10,9").read("I").points())
                .containsExactly(new Series.Point(3, 7), new Series.Point(10, 9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        date,case~2020-03-01,1 | :1: there is no column "cases". Did you mean case?
        date,cases~2020-03-01,many | :2: cases is "many"
        date,cases~2020-03-01,1~2020-02-31,2 | :3: "2020-02-31" is not a real date
        date,cases~2020-03-01,1~soon,2~2020-03-03,3 | :3: "soon" is not a date
        date,cases~2020-03-01,1~2020-03-02,2~2020-3,3 | :4: "2020-3" is not a date
        date,cases~2020-03-01,1,200 | :2: the line has more cells than the header
        date,cases~2020-03-01 08:00,1~2020-03-01 20:00,2 | the same day as on line 2
        day,cases~1.5,3 | it must be a whole number
        day,cases~5000000,3 | limit of 1,000,000 days
        date,cases | no counts below its header
        date\tcases~2020-03-01\t1,200 | could mean 1200 or 1.2
        """)
    void aFaultIsRefusedWithItsLine(String text, String message) {
        assertThatThrownBy(() -> file(text).read("cases"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
