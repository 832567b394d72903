package org.sirsim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DataTest {
    private static final String WEEKS = "week,place,cases\n2021-W01,North,61\n2021-W01,South,1\n2021-W02,North,122\n";

    @Test
    void theCountsArePrintedAsUnderstoodAndWhatWasInferredIsSaid(@TempDir Path folder) throws IOException {
        Sir run = Sir.typing(WEEKS, "data - --column cases --sum --format csv --plot ?", folder.resolve("p.png"));
        assertThat(run.lines()).containsExactly("day,date,days,value", "7,2021-01-10,7,62", "14,2021-01-17,7,122");
        assertThat(run.err()).contains("ISO weeks", "--weeks mmwr");
        assertThat(ImageIO.read(folder.resolve("p.png").toFile()).getWidth()).isEqualTo(1200);
    }

    @Test
    void withNoColumnTheColumnsAndTheirValuesAreListed() {
        assertThat(Sir.typing(WEEKS, "data -").lines())
                .containsExactly(
                        "week   times    2021-W01, 2021-W02",
                        "place  text     North, South",
                        "cases  numbers  61, 1, 122");
    }

    @Test
    void aLineListOnStandardInputIsFitted() {
        assertThat(Sir.typing(
                                "id,onset\n1,2021-01-04\n2,2021-01-06\n3,2021-01-06\n",
                                "fit density --data - --line-list --observe new_infections --estimate gamma")
                        .lines())
                .contains("observations  3");
        Sir.typing(
                        "date,n\n2021-01-01,9\n2021-01-04,1\n2021-01-09,2\n2021-01-15,2\n",
                        "fit density --data - --observe new_I=n --estimate gamma")
                .assertRefused("--interval irregular", "--interval day");
    }
}
