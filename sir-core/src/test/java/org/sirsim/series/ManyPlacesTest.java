package org.sirsim.series;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sirsim.InputException;

class ManyPlacesTest {
    private static final String LONG = """
            Cases by place
            date,place,age,n
            1/3/2020,01,young,1
            1/3/2020,1,young,"1,200"
            1/3/2020,North,young,5
            2/3/2020,01,young,4
            2/3/2020,1,young,1300
            2/3/2020,north,young,3
            2/3/2020,North,old,7
            ,North,old,7
            3/3/2020,01,young,9
            3/3/2020,,young,2
            13/3/2020,Bad,young,many
            """;

    private static final String WIDE = """
            part,place,2020-03-01,2020-03-02,2020-03-03,2020-03-04
            a,01,1,2,4,8
            a,North,1,3,6,10
            b,North,0,1,1,2
            a,1,5,,7,9
            """;

    private static CaseFile file(String text) {
        return CaseFile.of("cases", new ByteArrayInputStream(text.getBytes(UTF_8)));
    }

    static Stream<CaseFile> files() {
        return Stream.of(
                file(LONG),
                file(LONG).with(CaseFile.SUM, true),
                file(LONG).where("age!", "old").with(CaseFile.CUMULATIVE, true),
                file(LONG).where("age!", "odl").between("", "2020-03-02"),
                file(LONG).with(CaseFile.LINE_LIST, true),
                file(WIDE),
                file(WIDE).with(CaseFile.SUM, true).with(CaseFile.CUMULATIVE, true),
                file(WIDE).where("part", "a").between("2020-03-02", ""),
                file("week,place,n\n3,a,1\n4,a,2\n5,a,3\n1,b,4\n2,b,5\n52,c,1\n1,c,1\n"),
                file("week,place,n\n2014-W52,a,1\n2014-W53,a,2\n2015-W01,b,3\n2015-W02,b,4\n"),
                file("time,place,n\n2010.25,a,1\n2010.5,a,2\n2010.5,b,3\n2010.75,b,4\n,b,5\n"),
                file("place,n\na,1\nb,2\na,3\nb,4\n"));
    }

    /** Returns all that a reading gives, or the words of its refusal. */
    private static List<Object> outcomeOf(Supplier<Series> reading) {
        try {
            Series series = reading.get();
            return List.of(
                    series.name(),
                    series.points(),
                    IntStream.range(0, series.points().size())
                            .mapToObj(series::days)
                            .toList(),
                    series.firstDate(),
                    series.isFromRunningTotal(),
                    series.notes(),
                    List.copyOf(series.warnings()));
        } catch (InputException refusal) {
            return List.of(refusal.toString());
        }
    }

    @ParameterizedTest
    @MethodSource("files")
    void eachPlaceIsWhatAFilterOnItGives(CaseFile file) {
        List<PlaceSeries> places = file.readBy("place", "n");
        assertThat(places).filteredOn(place -> place.fault().isEmpty()).hasSizeGreaterThan(1);
        for (PlaceSeries place : places) {
            assertThat(outcomeOf(place::series))
                    .isEqualTo(
                            outcomeOf(() -> file.where("place", place.place()).read("n")));
        }
    }

    @Test
    void placesAreTextInTheOrderOfTheFileAndABadOneStopsNoOther() {
        List<PlaceSeries> places = file(LONG).readBy("place", "n");
        assertThat(places).extracting(PlaceSeries::place).containsExactly("01", "1", "North", "", "Bad");
        assertThat(places.get(0).series().points())
                .extracting(Series.Point::value)
                .containsExactly(1.0, 4.0, 9.0);
        assertThat(places.get(1).series().points())
                .extracting(Series.Point::value)
                .containsExactly(1200.0, 1300.0);
        assertThat(places.get(2).fault().orElseThrow()).hasMessageContaining("is also on line 8");
        assertThatThrownBy(places.get(4)::series).hasMessageContaining("cases:13: n is \"many\"");
    }

    @Test
    void aFaultOfTheWholeFileIsThrownOnce() {
        assertThatThrownBy(() -> file(LONG).readBy("plac", "n")).hasMessageContaining("Did you mean place?");
        assertThatThrownBy(() -> file(LONG).readBy("date", "n")).hasMessageContaining("so it cannot name the places");
        assertThatThrownBy(() -> file(LONG).where("age", "any").readBy("place", "n"))
                .hasMessageContaining("No line");
        assertThatThrownBy(
                        () -> file("date,place,n\n1/3/2020,a,1\n2/3/2020,b,1\n").readBy("place", "n"))
                .hasMessageContaining("Give `date_format`");
    }

    @Test
    void theLimitIsTenThousandPlaces() {
        String rows = IntStream.range(0, 10_000)
                .mapToObj(place -> "0,p" + place + ",1\n")
                .collect(Collectors.joining("", "day,place,n\n", ""));
        assertThat(file(rows).readBy("place", "n")).hasSize(10_000);
        assertThatThrownBy(() -> file(rows + "0,another,1\n").readBy("place", "n"))
                .hasMessageContaining("cases:10002: \"place\" has more than the limit of 10,000 places");
    }
}
