package org.sirsim.network;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sirsim.InputException;
import org.sirsim.internal.io.InputFile;
import org.sirsim.internal.text.Numbers;
import org.sirsim.network.internal.contacts.ContactFile;
import org.sirsim.network.internal.contacts.ContactNetwork;
import org.sirsim.network.internal.graph.Graph;

/** Graph files mean what their specifications say. In the texts here, ~ is a line break. */
class GraphFilesTest {
    private static final Path FILES = Path.of("src/test/resources/networks");
    private static final ContactFile.Options NO_OPTIONS =
            new ContactFile.Options(Optional.empty(), List.of(), Optional.empty());
    private static final String NODES = "<node id='a'/><node id='b'/>";

    private static ContactNetwork file(String name) {
        return ContactFile.read(InputFile.of(FILES.resolve(name), 1), NO_OPTIONS);
    }

    private static ContactNetwork read(String text, Charset charset, ContactFile.Options options) {
        byte[] bytes = text.replace('~', '\n').replace("NODES", NODES).getBytes(charset);
        return ContactFile.read(InputFile.of("file", new ByteArrayInputStream(bytes), 1), options);
    }

    private static ContactNetwork read(String text) {
        return read(text, UTF_8, NO_OPTIONS);
    }

    /** Writes the number of people, and then each contact by its names and its weight. */
    private static String described(ContactNetwork network) {
        Graph graph = network.graph();
        return IntStream.range(0, graph.people())
                .boxed()
                .flatMap(p -> IntStream.range(graph.start(p), graph.start(p + 1))
                        .filter(entry -> graph.other(entry) > p)
                        .mapToObj(entry ->
                                network.names().get(p) + "-" + network.names().get(graph.other(entry)) + ":"
                                        + Numbers.full(Double.longBitsToDouble(graph.label(entry)))))
                .sorted()
                .collect(Collectors.joining(" ", graph.people() + ": ", ""));
    }

    private static void assertReads(ContactNetwork network, String contacts, String warning) {
        assertThat(described(network)).isEqualTo(contacts);
        if (warning == null) {
            assertThat(network.warnings()).isEmpty();
        } else {
            assertThat(network.warnings()).anyMatch(said -> said.contains(warning));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "networkx.graphml",
                "networkx-default.graphml",
                "networkx.gexf",
                "networkx.gml",
                "networkx.net",
                "igraph.graphml",
                "igraph.gml",
                "igraph.net"
            })
    void whatNetworkxAndIgraphWroteIsReadWholeAndWithNoWarning(String name) {
        assertReads(
                file("exported/" + name),
                "7: Eve-Finn:1.5 José-A&B:0.25 José-Zoë:2.5 José-Łukasz:4 Zoë-A&B:4 Łukasz-Eve:7",
                null);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        networkx.edgelist | 6: Eve-Finn:1.5 José-A&B:0.25 José-Zoë:2.5 José-Łukasz:4 Zoë-A&B:4 Łukasz-Eve:7 |
        networkx-weighted.edgelist | 6: Eve-Finn:1.5 José-A&B:0.25 José-Zoë:2.5 José-Łukasz:4 Zoë-A&B:4 Łukasz-Eve:7 |
        networkx.adjlist | 7: Eve-Finn:1 José-A&B:1 José-Zoë:1 José-Łukasz:1 Zoë-A&B:1 Łukasz-Eve:1 | adjacency list
        networkx-matrix.csv | 7: Eve-Finn:1.5 José-A&B:0.25 José-Zoë:2.5 José-Łukasz:4 Zoë-A&B:4 Łukasz-Eve:7 | adjacency matrix
        networkx.mtx | 7: 1-2:2.5 1-3:0.25 1-4:4 2-3:4 4-5:7 5-6:1.5 |
        igraph-matrix.txt | 7: 1-2:2.5 1-3:0.25 1-4:4 2-3:4 4-5:7 5-6:1.5 | adjacency matrix
        igraph.ncol | 6: a-b:2.5 a-c:0.25 a-d:4 b-c:4 d-e:7 e-f:1.5 |
        igraph.edgelist | 6: 0-1:1 0-2:1 0-3:1 1-2:1 3-4:1 4-5:1 |
        igraph-two-mode.net | 5: 1-3:1 1-5:1 2-4:1 2-5:1 | two-mode
        """)
    void theirPlainerFormatsGiveAllThatTheyHold(String name, String contacts, String warning) {
        assertReads(file("exported/" + name), contacts, warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        node-weight.gexf | 2: a-b:1 |
        graph-weight.graphml | 2: a-b:1 |
        attvalue.gexf | 2: a-b:3 |
        entities.gml | 4: A&B-x[1]:0.001 José-Zoë:1.125 Zoë-A&B:2.5 |
        latin2.graphml | 2: Łukasz-b:1 |
        comment.gml | 2: 1-2:1 |
        matrix.net | 3: a-b:1 a-c:1 |
        matrix.csv | 3: a-b:1 a-c:1 | adjacency matrix
        two-mode.net | 5: a-c:1 a-e:1 b-d:1 b-e:1 | Both kinds are read as people
        stored-zero.mtx | 3: 2-3:1 |
        count-line.txt | 5: 11-25:1 11-340:1 25-340:1 340-77:1 77-902:1 | numbers of people and contacts
        """)
    void aFileThatIsEasyToMisreadIsReadRightly(String name, String contacts, String warning) {
        assertReads(file(name), contacts, warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        <graphml><key id='w' attr.name='weight'><default>3</default></key><graph>NODES<edge source='a' target='b'/></graph></graphml> | 3 |
        <graphml><key id='w' for='port' attr.name='weight'><default>3</default></key><graph>NODES<edge source='a' target='b'/></graph></graphml> | 1 |
        <graphml><key id='n' attr.name='name'/><graph>NODES<edge source='a' target='b'/><data key='n'>School</data></graph></graphml> | 1 |
        <graphml><graph>NODES<edge source='a' target='b'><data key='weight'><![CDATA[3]]></data><graph><data key='weight'>70</data></graph></edge></graph></graphml> | 3 |
        <graphml><graph>NODES<edge source='a' target='b'><data key='shape'><y:node xmlns:y='y'>9</y:node></data></edge></graph></graphml> | 1 |
        <gexf><graph><attributes class='edge'><attribute id='0' title='weight'><default>3</default></attribute></attributes><attributes class='node'><attribute id='0' title='weight'><default>70</default></attribute></attributes>NODES<edge source='a' target='b'/></graph></gexf> | 3 |
        <gexf><graph><attributes class='edge'><attribute id='0' title='Weight'/></attributes><attributes class='node'><attribute id='0' title='age'/></attributes>NODES<edge source='a' target='b'><attvalues><attvalue id='0' value='3'/></attvalues></edge></graph></gexf> | 3 |
        <gexf><graph>NODES<edge source='a' target='b' weight='2'><attvalues><attvalue for='weight' value='3'/></attvalues></edge></graph></gexf> | 2 | own tag is used
        <gexf><graph>NODES<edge source='a' target='b'><attvalues><attvalue for='weight' value='3' start='1'/><attvalue for='weight' value='2' start='2'/></attvalues></edge></graph></gexf> | 3 | gets the largest
        graph [ weight 70 node [ id a weight 70 ] node [ id b ] edge [ source a target b graphics [ weight 70 ] ] ] legend [ node [ id c ] ] | 1 |
        a b {'ward': {'weight': 70}, 'note': "'weight': 9", 'weight': np.float64(3.0)} | 3 |
        a b {'ward': {'weight': 70}} | 1 |
        """)
    void onlyAnEdgesOwnWeightCounts(String text, String weight, String warning) {
        assertReads(read(text), "2: a-b:" + weight, warning);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<graphml><key id='d0' for='edge' attr.name='minutes'/><graph>NODES<edge id='7' source='a' target='b'><data key='d0'>3</data></edge></graph></graphml>",
                "<graphml><key id='d0' for='edge' attr.name='minutes'><default>3</default></key><graph>NODES<edge source='a' target='b'/></graph></graphml>",
                "<gexf><graph><attributes class='edge'><attribute id='0' title='minutes'/></attributes>NODES<edge id='7' source='a' target='b'><attvalues><attvalue for='0' value='3'/></attvalues></edge></graph></gexf>",
                "graph [ node [ id a age 9 ] node [ id b ] edge [ id 7 source a target b minutes 3 place \"home\" ] ]",
                "a b {'place': 'home', 'minutes': 3}"
            })
    void anUnusedNumberIsNamedAndRenamingItMakesItTheWeight(String text) {
        assertReads(read(text), "2: a-b:1", "numbers in \"minutes\" are not used, so each edge has weight 1");
        assertReads(read(text.replace("minutes", "weight")), "2: a-b:3", null);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        graph [ node [ id a ] node [ id b ] edge [ source a target b weight 2 value 3 day 4 ] ] | "day", "value" are not used, only their weights
        *Vertices 2~1 a~2 b~*Edges~1 2 2 30 | numbers after an edge's weight are not used
        """)
    void numbersBesideAWeightAreNamedToo(String text, String warning) {
        assertReads(read(text), "2: a-b:2", warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        &eacute;&Ouml;&yuml;&iexcl; | éÖÿ¡
        &#x141;&#128512; | Ł😀
        &quot;a&quot; &amp;lt; | "a" &lt;
        R&D; &#9999999; $1 | R&D; &#9999999; $1
        a  [b]#c\\n | a  [b]#c\\n
        """)
    void namesInGmlAndPajekMayHaveEntities(String written, String name) {
        assertThat(read("graph [ node [ id 1 label \"" + written + "\" ] ]").names())
                .containsExactly(name);
        assertThat(read("*Vertices 1~1 \"" + written + "\"").names()).containsExactly(name);
    }

    private static ContactNetwork declaring(String declared, String actual, String name) {
        return read(
                "<?xml version='1.0' encoding='" + declared + "'?><graphml><graph><node id='" + name
                        + "'/></graph></graphml>",
                Charset.forName(actual),
                NO_OPTIONS);
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1251, windows-1251, Иван",
        "Shift_JIS, Shift_JIS, 太郎",
        "ISO-8859-1, windows-1252, Šárka",
        "ISO-8859-2, UTF-8, Łukasz",
        "ISO-8859-2, UTF-16, Łukasz",
        "UTF-16, UTF-8, Łukasz",
        "ANSI, US-ASCII, Ann"
    })
    void aDeclaredEncodingIsFollowedUnlessTheBytesShowAnother(String declared, String actual, String name) {
        assertThat(declaring(declared, actual, name).names()).containsExactly(name);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<graphml><graph><node id='Łukasz'/></graph></graphml>",
                "graph [ node [ id 1 label \"Łukasz\" ] ]",
                "*Vertices 1~1 Łukasz"
            })
    void namesInAnUndeclaredCodePageAreDoubtedUntilSavedAsUnicode(String text) {
        assertReads(read(text, Charset.forName("windows-1250"), NO_OPTIONS), "1: ", "may be misspelt");
        for (Charset unicode : List.of(UTF_8, Charset.forName("UTF-16"))) {
            ContactNetwork network = read(text, unicode, NO_OPTIONS);
            assertThat(network.names()).containsExactly("Łukasz");
            assertThat(network.warnings()).isEmpty();
        }
    }

    @Test
    void anEncodingThatCannotBeFollowedIsRefused() {
        assertThatThrownBy(() -> declaring("ANSI", "ISO-8859-2", "Łukasz"))
                .hasMessageContaining("\"ANSI\" is not known");
        assertThatThrownBy(() -> declaring("Shift_JIS", "ISO-8859-1", "José"))
                .hasMessageContaining("is not written in it");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<?xml version='1.0'?>~<graphml><graph><node id='1'/><node id='2'/>~<edge source='1' target='2' weight='3'/></graph></graphml>",
                "graph [~node [ id 1 ] node [ id 2 ]~edge [ source 1 target 2 weight 3 ] ]",
                "*Vertices 2~*Edges~1 2 3",
                "%%MatrixMarket matrix coordinate real general~2 2 1~1 2 3"
            })
    void textAboveTheFirstKeywordIsPassedOverAndKeepsItsLineNumbers(String text) {
        assertReads(read("~~  " + text), "2: 1-2:3", null);
        assertReads(read("# a comment~% another~" + text), "2: 1-2:3", null);
        assertReads(
                read("~Contacts at school~" + text), "2: 1-2:3", "file:2: \"Contacts at school\" is taken for a title");
        assertThatThrownBy(() -> read("~Contacts at school~" + text.replace("3", "-3")))
                .hasMessageStartingWith("file:5: the weight is -3");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        Creator "me" comment "not a~graph [ yet" graph [ node [ id 1 label "a~  b" ] node [ id 2 ] edge [ source 1 target 2 ] ] | 2: a b-2:1 |
        a b~b c~*Network of a ward | 3: a-b:1 b-c:1 | is taken for notes
        *Vertices 3~*Matrix~0 2 0~2 0 1~0 0 0 | 3: 1-2:2 2-3:1 |
        *Vertices 3 1~*Matrix~0 2 0~2 0 0~0 0 0 | 3: 1-2:2 | two-mode
        *Vertices 3~*Arcs~1: 1 2 4~2: 2 3 | 3: 1-2:4 2-3:1 |
        %%MatrixMarket matrix coordinate real general~2 2 3~1 1 0~1 2 0.0~2 1 2 | 2: 1-2:2 |
        3 2~1 2~2 1~2 0~0 2 | 3: 1-2:1 2-0:1 | numbers of people and contacts
        3 2~a b~b c | 3: a-b:1 b-c:1 | numbers of people and contacts
        3 2~1 2~2 7 | 4: 2-1:1 2-7:1 3-2:1 |
        4 2~10 11~11 12 | 5: 10-11:1 11-12:1 4-2:1 |
        """)
    void formsThatLookAlikeAreToldApart(String text, String contacts, String warning) {
        assertReads(read(text), contacts, warning);
    }

    @Test
    void theRelationsOfAPajekFileWithAMatrixAddUpOnlyWhenAsked() {
        String text = "*Vertices 2~*Matrix :1~0 2~0 0~*Edges :2~1 2 2";
        assertReads(read(text), "2: 1-2:2", "`repeats = add`");
        ContactFile.Options add =
                new ContactFile.Options(Optional.empty(), List.of(), Optional.of(Network.Repeats.ADD));
        assertThat(described(read(text, UTF_8, add))).isEqualTo("2: 1-2:4");
    }

    @Test
    void aFirstLineThatCouldBeCountsOrAContactIsSettledAsTheMessageSays() {
        String text = "4 3~3 2~2 1~1 4";
        assertThatThrownBy(() -> read(text)).hasMessageContainingAll("`contacts_format = edge-list`", "\"# \"");
        ContactFile.Options edges =
                new ContactFile.Options(Optional.of(Network.Format.EDGE_LIST), List.of(), Optional.empty());
        assertThat(read(text, UTF_8, edges).graph().contacts()).isEqualTo(4);
        assertThat(read("# " + text).graph().contacts()).isEqualTo(3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        *Vertices 3~*Matrix~0 1 0~1 0 0 | file:2: the matrix has 2 of its 3 rows
        *Vertices 5 2~*Matrix~1 0~0 1 | 2 rows and 3 columns
        *Vertices 2~*Edges~1 2 NaN | the weight is "NaN"
        """)
    void aBrokenPajekFileIsRefused(String text, String message) {
        assertThatThrownBy(() -> read(text)).isInstanceOf(InputException.class).hasMessageContaining(message);
    }
}
