package org.sirsim.network;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.sirsim.InputException;
import org.sirsim.Mutations;
import org.sirsim.internal.io.InputFile;
import org.sirsim.internal.text.Numbers;
import org.sirsim.network.internal.contacts.ContactFile;
import org.sirsim.network.internal.contacts.ContactNetwork;
import org.sirsim.network.internal.graph.Graph;

/** One network in every format: a path from a to d, whose middle contact has weight 2, and e alone. */
class FormatsTest {
    private static final String WHOLE = "5: 0-1:1 1-2:2 2-3:1";
    private static final String PATH = "4: 0-1:1 1-2:1 2-3:1";
    private static final String GRAPHML =
            "<?xml version='1.0'?><graphml xmlns='http://graphml.graphdrawing.org/xmlns'><key id='d0' for='edge' attr.name='weight'><default>1</default></key><graph>"
                    + "<node id='a'/><node id='b'/><node id='c'/><node id='d'/><node id='e'/><edge source='a' target='b'/><edge source='b' target='c'><data key='d0'>2</data></edge><edge source='c' target='d'/></graph></graphml>";

    private static ContactNetwork read(byte[] bytes, Network.Format format, Network.Repeats repeats) {
        return ContactFile.read(
                InputFile.of("file", new ByteArrayInputStream(bytes), 1),
                new ContactFile.Options(Optional.ofNullable(format), List.of(), Optional.ofNullable(repeats)));
    }

    private static ContactNetwork read(String text) {
        return read(text.replace('~', '\n').getBytes(UTF_8), null, null);
    }

    private static String shown(ContactNetwork network) {
        Graph graph = network.graph();
        return IntStream.range(0, graph.people())
                .boxed()
                .flatMap(p -> IntStream.range(graph.start(p), graph.start(p + 1))
                        .filter(entry -> graph.other(entry) > p)
                        .mapToObj(entry -> p + "-" + graph.other(entry) + ":"
                                + Numbers.full(Double.longBitsToDouble(graph.label(entry)))))
                .sorted()
                .collect(Collectors.joining(" ", graph.people() + ": ", ""));
    }

    static Stream<String> withEverybody() {
        return Stream.of(
                GRAPHML,
                "<gexf><graph><nodes><node id='0' label='a'/><node id='1'/><node id='2'/><node id='3'/><node id='4'/></nodes><edges><edge source='0' target='1'/><edge source='1' target='2' weight='2.0'/><edge source='2' target='3'/></edges></graph></gexf>",
                "Creator \"x [y] #z\"~graph [ node [ id 0 label \"a ]\" ] node [ id 1 graphics [ id 7 ] ] node [ id 2 ] node [ id 3 ] node [ id 4 ]~# a comment~edge [ source 0 target 1 ] edge [ source 1 target 2 weight 2 ] edge [ source 2 target 3 ] ]",
                "*Vertices 5~1 \"a b\" 0.1 0.2~*Edges~1 2~2 3 2 c Blue~*Arcslist~3 4",
                "%%MatrixMarket matrix coordinate real symmetric~% a comment~5 5 3~2 1 1~3 2 2~4 3 1",
                "%%MatrixMarket matrix coordinate integer general~%5 5 6~2 1 1~1 2 1~3 2 2~2 3 2~4 3 1~3 4 1",
                "%%MatrixMarket matrix array real symmetric~5 5~0~1~0~0~0~0~2~0~0~0~1~0~0~0~0",
                "0 1 0 0 0~1 0 2 0 0~0 2 0 1 0~0 0 1 0 0~0 0 0 0 0",
                ";a;b;c;d;e~a;0;1;0;0;0~b;1;0;2;0;0~c;0;2;0;1;0~d;0;0;1;0;0~e;0;0;0;0;0",
                "\"V1\" \"V2\" \"V3\" \"V4\" \"V5\"~\"1\" 0 1 0 0 0~\"2\" 1 0 2 0 0~\"3\" 0 2 0 1 0~\"4\" 0 0 1 0 0~\"5\" 0 0 0 0 0",
                "5 3~0 1~1 2 2~2 3",
                "from,to,weight~a,b,1~b,c,2~c,d,1~NA,e,1",
                "from,to~a,b~b,c~b,c~c,d~,e");
    }

    @ParameterizedTest
    @MethodSource("withEverybody")
    void peopleWithNoContactsCountWhereTheFormatListsThem(String text) throws IOException {
        assertThat(shown(read(text))).isEqualTo(WHOLE);
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(text.replace("~", "\r\n").getBytes(StandardCharsets.UTF_16));
        }
        assertThat(shown(read(packed.toByteArray(), null, null))).isEqualTo(WHOLE);
    }

    static Stream<String> paths() {
        return Stream.of(
                "# from both sides~1 2~2 1~2 3~3 2~3 4~4 3",
                "1 2~2 3 # why~#3 9~%9 4~3 4",
                "from,to~1,2.0~2,3.0~3,4.0",
                "from,to~a,b~# ward 1,\"north~b,c~c,d~# end\"",
                "from,to~a,\"# 12\"~\"# 12\",\"% 5\"~\"% 5\",d",
                ",source,target~0,5,6~1,6,7~2,7,8",
                "\"\",\"V1\",\"V2\"~\"1\",5,6~\"2\",6,7~\"3\",7,8",
                "\"from\" \"to\"~\"1\" 5 6~\"2\" 6 7~\"3\" 7 8",
                "Source,Target,Type,Id,Label~5,6,Undirected,0,~6,7,Undirected,1,~7,8,Undirected,2,",
                "5 6 {}~6 7 {'color': 'r', 'weight': 1}~7 8 {}",
                "(0, 0) (0, 1) {}~(0, 1) (0, 2) {}~(0, 2) (0, 3) {}",
                "a b~b c~c d~d",
                "a: b~b: a c~c: b d~d: c",
                "4 3~0 1~1 2~2 3",
                "4~0 1~1 2~2 3",
                "from,to~a,people~people,c~c,d",
                ",who,whom~0,a,b~1,b,c~2,c,d",
                "i j~j u~u v",
                "from,to,weight~a,b,1~from,to,weight~b,c,1~c,d,1",
                "t,i,j~20,1,2~40,2,3~60,3,4",
                "1 2 1082040961~2 3 1082155839~3 4 1082414391",
                "#a #b~#b #c~#c #d");
    }

    @ParameterizedTest
    @MethodSource("paths")
    void whatIsNotAPersonOrAWeightIsNotTakenForOne(String text) {
        assertThat(shown(read(text))).isEqualTo(PATH);
    }

    @Test
    void aLogOfMeetingsAddsUpUnlessToldNotTo() {
        String log = "20 1 2\n40 1 2\n40 2 3\n60 3 4\n80 1 4\n100 2 3";
        assertThat(shown(read(log))).isEqualTo("4: 0-1:2 0-3:1 1-2:2 2-3:1");
        assertThat(read(log).warnings())
                .anyMatch(warning -> warning.contains("read as times"))
                .anyMatch(warning -> warning.contains("`repeats = once`"));
        assertThat(shown(read(log.getBytes(UTF_8), null, Network.Repeats.ONCE)))
                .isEqualTo("4: 0-1:1 0-3:1 1-2:1 2-3:1");
        assertThat(shown(read("1 2\n2 1".getBytes(UTF_8), null, Network.Repeats.ADD)))
                .isEqualTo("2: 0-1:2");
    }

    @Test
    void aStatedFormatSettlesTwoReadings() {
        byte[] ring = "1 2 3\n2 1 3\n3 1 2".getBytes(UTF_8);
        assertThatThrownBy(() -> read(ring, null, null))
                .hasMessageContainingAll("`contacts_format = adjacency-list`", "`contacts_format = edge-list`");
        assertThat(shown(read(ring, Network.Format.ADJACENCY_LIST, null))).isEqualTo("3: 0-1:1 0-2:1 1-2:1");
        assertThat(shown(read(ring, Network.Format.EDGE_LIST, null))).isEqualTo("3: 0-1:6 0-2:2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        <!DOCTYPE g [<!ENTITY a 'b'>]><graphml/> | DOCTYPE
        <graphml><graph><node id='a'/> | not well-formed XML
        <graphml><graph/><graph/></graphml> | a second graph
        graph [ node [ id 1 ] node [ id 1 ] ] | two nodes have the id
        graph [ node [ id 1 ] | cut short
        *Vertices 2~*Edges~1 3 | numbered from 1 to 2
        *Vertices 999999999 | Run java with -Xmx
        %%MatrixMarket matrix coordinate pattern general~3 3 5~1 2 | announces 5 entries, but has 1
        %%MatrixMarket matrix coordinate pattern general~3 4 1~1 2 | 3 by 4
        ,source~0,5~1,6 | one column of people
        source,target | no contacts below its header
        0 1 1~0 0 1~1 0 0 | could be an adjacency matrix
        4 3~3 2~2 1~1 4 | could be a contact
        1 2 3 4 5~2 3~3 4 | adjacency-list
        """)
    void aDoubtfulOrBrokenFileIsRefused(String text, String message) {
        assertThatThrownBy(() -> read(text)).isInstanceOf(InputException.class).hasMessageContaining(message);
    }

    @Test
    void aFileMayEscapeAnyNumberOfCharacters() {
        ContactNetwork network = read("<graphml><graph><desc>" + "&lt;".repeat(110_000)
                + "</desc><node id='a&amp;b'/><node id='c'/><edge source='a&amp;b' target='c'/></graph></graphml>");
        assertThat(network.names()).containsExactly("a&b", "c");
        assertThat(network.graph().contacts()).isEqualTo(1);
    }

    @Test
    void deepNestingIsRefused() {
        assertThatThrownBy(() -> read("graph [" + " a [".repeat(100_000))).hasMessageContaining("nesting");
        assertThatThrownBy(() -> read("<graphml>" + "<a>".repeat(100_000))).hasMessageContaining("nesting");
    }

    @Property(tries = 4000, seed = "32", shrinking = ShrinkingMode.OFF)
    void aDamagedFileIsReadOrRefused(@ForAll long seed) {
        Random random = new Random(seed);
        List<String> files = Stream.concat(withEverybody(), paths()).toList();
        Network.Format format = random.nextInt(4) == 0
                ? List.of(Network.Format.values()).get(random.nextInt(Network.Format.values().length))
                : null;
        try {
            assertThat(read(
                                    Mutations.of(
                                            files.get(random.nextInt(files.size()))
                                                    .replace('~', '\n'),
                                            random),
                                    format,
                                    null)
                            .graph()
                            .people())
                    .isPositive();
        } catch (InputException refusal) {
            assertThat(refusal).hasMessageContaining("file").hasMessageNotContaining("Exception");
        }
    }
}
