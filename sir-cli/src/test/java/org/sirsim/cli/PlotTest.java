package org.sirsim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class PlotTest {
    @TempDir
    Path folder;

    /** An emoji, a control code, half of an emoji, and a character that XML forbids. */
    private static final String ODD = "a\uD83E\uDDA0b" + (char) 1 + "c" + (char) 0xD800 + "d" + (char) 0xFFFF;

    /** A name that a file can hold. */
    private static final String NAME = "ill\uD83E\uDDA0" + (char) 0xFFFF;

    private Document svg(String command, Object... values) throws Exception {
        Path file = folder.resolve("a.svg");
        Sir run = Sir.run(
                command + " --plot ?",
                Stream.concat(Stream.of(values), Stream.of(file)).toArray());
        assertThat(run.status()).as(run.err()).isZero();
        DocumentBuilderFactory parser = DocumentBuilderFactory.newInstance();
        parser.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
        return parser.newDocumentBuilder().parse(file.toFile());
    }

    private static List<Element> textsOf(Document svg) {
        NodeList nodes = svg.getElementsByTagName("text");
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> (Element) nodes.item(i))
                .toList();
    }

    private List<String> texts(String command) throws Exception {
        return textsOf(svg(command)).stream().map(Element::getTextContent).toList();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "run SCHOOL|Susceptible",
                "run SCHOOL --plot-style panels|Infectious (people)",
                "run SCHOOL --plot-style phase|Infectious (people)",
                "run SCHOOL --plot-style stacked --start-date 2026-03-02|2026-03-02",
                "run SCHOOL --plot-style new-cases|New cases a day",
                "run GROUPS --plot-style groups|ill\uD83E\uDDA0?",
                "run GROUPS --plot-style attack|ill\uD83E\uDDA0?",
                "run GROUPS --plot-style matrix|ill\uD83E\uDDA0?",
                "run SCHOOL --method binomial --runs 3 --seed 1|Recovered",
                "run SCHOOL --method binomial --runs 3 --seed 1 --plot-style runs|Runs",
                "sweep SCHOOL --vary beta=1,2 --figure peak_infected|Infectious at the peak (people)",
                "sweep SCHOOL --vary beta=1,2 --vary gamma=0.3,0.4|Recovery γ (per day)",
                "sweep SCHOOL --vary beta=1,2 --plot-style curves|Transmission β = 2",
                "compare SCHOOL SCHOOL|Infectious people",
                "sensitivity SCHOOL --vary beta=1:2 --vary gamma=0.3:0.5 --samples 64|Transmission β",
                "fit SCHOOL --data DATA --observe I=NAME --estimate beta|2026-03-02",
                "fit SCHOOL --data DATA --observe I=NAME --estimate beta --samples 100 --seed 1 --plot-style pairs|Transmission β (per day)",
                "forecast seasonal-flu --particles 100|Reported in a week",
                "forecast seasonal-flu --particles 100 --data PLACES --observe reported=value --by place|ill\uD83E\uDDA0?",
                "rt DATA --column NAME --serial-interval 2.6 --serial-sd 1.5 --window 3|Ill\uD83E\uDDA0? (new cases)",
                "data DATA --column NAME|Ill\uD83E\uDDA0? (count)"
            })
    void everyChartIsValidSvgOfItsSizeWithItsTitleAndWords(String command, String words) throws Exception {
        Files.writeString(folder.resolve("data.csv"), "date," + NAME + "\n" + counts("", 1, 3, 8, 26, 76, 225, 298));
        Files.writeString(
                folder.resolve("places.csv"), "place,date,value\n" + counts(NAME + ",", 7, 10, 14, 22, 25, 40, 51));
        Files.writeString(
                folder.resolve("groups.toml"),
                "days=20\n[groups]\nnames=['" + NAME + "','b']\npopulation=[50,50]\ncontacts=[[1,1],[1,1]]\n");
        Map<String, Object> named = Map.of(
                "SCHOOL", Sir.example("boarding-school.toml"),
                "GROUPS", folder.resolve("groups.toml"),
                "DATA", folder.resolve("data.csv"),
                "PLACES", folder.resolve("places.csv"));
        boolean titled = !command.startsWith("rt") && !command.startsWith("data");
        Document svg = svg(
                command.replaceAll("SCHOOL|GROUPS|DATA|PLACES", "?").replace("NAME", NAME) + " --plot-size 900x500"
                        + (titled ? " --title " + ODD : ""),
                Stream.of(command.split(" "))
                        .filter(named::containsKey)
                        .map(named::get)
                        .toArray());
        assertThat(svg.getDocumentElement().getAttribute("viewBox")).isEqualTo("0 0 900 500");
        assertThat(textsOf(svg).stream().map(Element::getTextContent))
                .contains(words)
                .anyMatch(text -> text.startsWith(titled ? "a\uD83E\uDDA0b?c?d?" : "data"))
                .noneMatch(text -> text.matches(".*(_|beta|gamma).*"));
    }

    private static String counts(String start, int daysApart, int... counts) {
        return IntStream.range(0, counts.length)
                .mapToObj(i -> start + LocalDate.of(2026, 3, 2).plusDays((long) i * daysApart) + "," + counts[i] + "\n")
                .collect(Collectors.joining());
    }

    @Test
    void curvesThatEndTogetherHaveTheirNamesOnSeparateLines() throws Exception {
        List<Double> lines = textsOf(svg("equations --beta 0.9 --sigma 0.5 --fatality 0.001")).stream()
                .filter(text -> List.of("Susceptible", "Exposed", "Infectious", "Recovered", "Dead")
                        .contains(text.getTextContent()))
                .map(text -> Double.parseDouble(text.getAttribute("y")))
                .sorted()
                .toList();
        assertThat(lines).hasSize(5);
        for (int i = 1; i < lines.size(); i++) {
            assertThat(lines.get(i) - lines.get(i - 1)).isGreaterThan(12);
        }
    }

    @Test
    void aPngHasTheSizeThatIsAskedFor() throws Exception {
        Path file = folder.resolve("a.png");
        Sir.run("equations --plot-size 300x200 --plot ?", file).lines();
        BufferedImage image = ImageIO.read(file.toFile());
        assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(300, 200);
    }

    @Test
    void anSvgKeepsItsTextAndOnlyWhatIsAskedFor() throws Exception {
        assertThat(texts("equations --fatality 0.1 --title A<&>β --plot-only I,d --plot-log"))
                .contains("A<&>β", "Infectious", "Dead", "1", "10", "100")
                .doesNotContain("Susceptible");
    }

    @Test
    void singleRunsComeWithTheirSizesAndComparisonsHaveBars() throws Exception {
        assertThat(texts("equations --method binomial --infected 1 --runs 120 --seed 1 --plot-style runs"))
                .contains("Infections in a run")
                .anyMatch(text -> text.startsWith("100 single runs"))
                .anyMatch(text -> text.startsWith("All 120 runs"));
        assertThat(texts("compare density triggered-lockdown")).contains("Lockdown in triggered-lockdown");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--plot-log|without --plot",
                "--plot-size 800x500|without --plot",
                "--plot ? --plot-size 800|such as 800x500",
                "--plot ? --plot-size 800x50|height must be from 200 to 8000",
                "--plot ? --plot-size 99999999999x500|width must be from 200 to 8000",
                "--plot ? --plot-only X|no compartment",
                "--plot ? --plot-style stacked --plot-log|as stacked",
                "--plot ? --plot-style runs|without --runs",
                "--plot ? --plot-style phase --plot-only I|as phase"
            })
    void whatWouldBeIgnoredOrCannotBeDrawnIsRefused(String flags, String cause) {
        assertThat(Sir.run("equations " + flags, folder.resolve("a.png")).err()).contains(cause);
    }
}
