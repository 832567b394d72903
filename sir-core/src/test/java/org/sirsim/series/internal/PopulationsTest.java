package org.sirsim.series.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PopulationsTest {
    @TempDir
    Path folder;

    private Populations read(String text) throws IOException {
        return Populations.read(Files.writeString(folder.resolve("people.csv"), text), "location");
    }

    @Test
    void itFindsItsTwoColumnsAmongOthers() throws IOException {
        Populations people = read("Census\nname;Population;location\nAl;5.157.699;01\nOne;6.500;1\nAl;5157699;01\n");
        assertThat(people.of("01")).isEqualTo(5_157_699);
        assertThat(people.of("1")).isEqualTo(6500);
        assertThat(people.warnings()).singleElement().asString().contains("taken for a title");
    }

    @Test
    void aPlaceWithNoPopulationIsNamedAndStopsNoOther() throws IOException {
        Populations people = read("location,population\n1,500\n02,\n03,NA\n04,0\n05,6.500\nNorth,70\n");
        assertThat(people.of("north")).isEqualTo(70);
        assertThatThrownBy(() -> people.of("01")).hasMessageContaining("no line for location \"01\". It has \"1\"");
        assertThatThrownBy(() -> people.of("06")).hasMessageEndingWith("no line for location \"06\".");
        assertThatThrownBy(() -> people.of("Nort")).hasMessageContaining("Did you mean North?");
        assertThatThrownBy(() -> people.of("02"))
                .hasMessageContaining(":3: the population of location \"02\" is empty");
        assertThatThrownBy(() -> people.of("03")).hasMessageContaining("location \"03\" is \"NA\"");
        assertThatThrownBy(() -> people.of("04")).hasMessageContaining("1 or more");
        assertThatThrownBy(() -> people.of("05")).hasMessageContaining("If it means 6500");
    }

    @Test
    void twoPopulationsForOnePlaceOrAMissingColumnAreRefused() {
        assertThatThrownBy(() -> read("location,population\n01,500\n01,600\n"))
                .hasMessageContaining("location \"01\" is \"600\", but on line 2 it is \"500\"");
        assertThatThrownBy(() -> read("location,people\n01,500\n")).hasMessageContaining("no column \"population\"");
        assertThatThrownBy(() -> read("01,500\n02,600\n")).hasMessageContaining("needs a header");
    }
}
