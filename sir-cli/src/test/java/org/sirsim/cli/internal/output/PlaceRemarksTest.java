package org.sirsim.cli.internal.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class PlaceRemarksTest {
    private final PlaceRemarks remarks = new PlaceRemarks("state");

    @Test
    void eachKindIsSaidOnceWithItsPlaces() {
        remarks.add("01", List.of("Weekly.", "The bands were narrow. They held 61%."));
        remarks.add("02", List.of("Weekly.", "It has 3 gaps."));
        remarks.add("New York", List.of("Weekly.", "The bands were narrow. They held 55%.", "It has 12 gaps."));
        assertThat(remarks.gathered(3))
                .containsExactly(
                        "For every place: Weekly.",
                        "For state 01, \"New York\": The bands were narrow. They held 61%. (The figures are those of state 01.)",
                        "For state 02, \"New York\": It has 3 gaps. (The figures are those of state 02.)");
    }

    @Test
    void aLongListOfPlacesIsCutShort() {
        for (int place = 1; place <= 1000; place++) {
            remarks.add("p" + place, List.of("Too few."));
        }
        assertThat(remarks.gathered(2000)).singleElement().asString().endsWith("p59, p60 and 940 more: Too few.");
    }
}
