package org.sirsim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.NodeList;

class PlotTest {
    @TempDir
    Path folder;

    private List<String> texts(String command) throws Exception {
        Path file = folder.resolve("a.svg");
        Sir.run(command + " --plot ?", file).lines();
        DocumentBuilderFactory parser = DocumentBuilderFactory.newInstance();
        parser.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
        NodeList nodes = parser.newDocumentBuilder().parse(file.toFile()).getElementsByTagName("text");
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> nodes.item(i).getTextContent())
                .toList();
    }

    @Test
    void anSvgKeepsItsTextAndOnlyWhatIsAskedFor() throws Exception {
        assertThat(texts("equations --fatality 0.1 --title A<&>β --plot-only I,d --plot-log"))
                .contains("A<&>β", "Infectious", "Dead", "1", "10", "100")
                .doesNotContain("Susceptible");
    }

    @Test
    void singleRunsComeWithTheirSizesAndComparisonsAreShaded() throws Exception {
        assertThat(texts("equations --method binomial --infected 1 --runs 120 --seed 1 --plot-style runs"))
                .contains("Infections in a run")
                .anyMatch(text -> text.startsWith("100 single runs"))
                .anyMatch(text -> text.startsWith("All 120 runs"));
        assertThat(texts("compare density triggered-lockdown")).contains("lockdown in triggered-lockdown");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--plot-log|without --plot",
                "--plot ? --plot-only X|no compartment",
                "--plot ? --plot-style stacked --plot-log|as stacked",
                "--plot ? --plot-style runs|without --runs",
                "--plot ? --plot-style phase --plot-only I|as phase"
            })
    void whatWouldBeIgnoredIsRefused(String flags, String cause) {
        assertThat(Sir.run("equations " + flags, folder.resolve("a.png")).err()).contains(cause);
    }
}
