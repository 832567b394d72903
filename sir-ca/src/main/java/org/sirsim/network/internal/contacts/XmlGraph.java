package org.sirsim.network.internal.contacts;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;
import java.util.function.Consumer;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.sirsim.InputException;
import org.sirsim.internal.io.InputFile;
import org.sirsim.internal.io.TextFile;
import org.sirsim.internal.io.XmlParsers;
import org.sirsim.internal.text.Words;

/** GraphML and GEXF, which both have node elements, and edge elements with a source and a target. */
final class XmlGraph {
    private static final int DEEPEST = 100;
    private static final int LONGEST_VALUE = 10_000;
    private static final Set<String> NAMES = Set.of("name", "label");

    private final TextFile text;
    private final int linesAbove;
    private final ContactList contacts;
    private final Declarations declarations;
    private final UnusedNumbers unused;
    private final XmlAttributes attributes = new XmlAttributes();

    /** The elements that have started and not yet ended, the innermost first. */
    private final Deque<Element> open = new ArrayDeque<>();

    private double defaultWeight = 1;
    private int graphs;

    /** What an element means to those inside it. A value belongs to the element that holds it, and to no other. */
    private sealed interface Element {}

    private record Node(int person) implements Element {}

    private static final class Edge implements Element {
        @Nullable
        String source;

        @Nullable
        String target;

        /** NaN until the file gives one. */
        double weight = Double.NaN;

        boolean hasWeightInTag;
    }

    /** GEXF's list of an edge's values. */
    private record ValuesOf(Edge edge) implements Element {}

    /** GEXF's list of the attributes of nodes, or of edges. */
    private record AttributesOf(String owner) implements Element {}

    private record EdgeAttribute(String name) implements Element {}

    /** An element whose text is a value. Any elements inside it are some program's own, such as yEd's shapes. */
    private record Value(StringBuilder text, Consumer<String> use) implements Element {}

    private enum Other implements Element {
        PLAIN,
        INSIDE_VALUE
    }

    XmlGraph(TextFile text, int linesAbove, ContactList contacts) {
        this.text = text;
        this.linesAbove = linesAbove;
        this.contacts = contacts;
        declarations = new Declarations(contacts);
        unused = new UnusedNumbers(contacts);
    }

    void read() {
        // The parser allows one level more, so that the message about the depth is ours.
        XMLInputFactory factory = XmlParsers.toDepth(DEEPEST + 1);
        try (BufferedReader reader = FirstKeyword.open(text, linesAbove)) {
            follow(factory.createXMLStreamReader(reader));
        } catch (XMLStreamException e) {
            if (e.getNestedException() instanceof InputException cause) {
                throw cause;
            }
            throw text.error(
                    linesAbove
                            + (e.getLocation() == null
                                    ? 1L
                                    : Math.max(1, e.getLocation().getLineNumber())),
                    "this is not well-formed XML: "
                            + Words.quote(String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "")));
        } catch (IOException e) {
            throw InputFile.unreadable(text.name(), e);
        }
        if (graphs == 0) {
            throw new InputException(text.name() + " is XML, but has no graph in GraphML or GEXF.");
        }
        declarations.finish();
        unused.warn();
    }

    private void follow(XMLStreamReader xml) throws XMLStreamException {
        while (xml.hasNext()) {
            int event = xml.next();
            long line = (long) linesAbove + xml.getLocation().getLineNumber();
            switch (event) {
                case XMLStreamConstants.DTD ->
                    throw text.error(
                            line,
                            "the file has a DOCTYPE, which no network needs, so it is not read. Remove that line.");
                case XMLStreamConstants.START_ELEMENT -> {
                    if (open.size() == DEEPEST) {
                        throw text.error(line, "the nesting is deeper than the limit of " + DEEPEST + " levels.");
                    }
                    Element parent = open.isEmpty() ? Other.PLAIN : open.element();
                    open.push(
                            parent instanceof Value || parent == Other.INSIDE_VALUE
                                    ? Other.INSIDE_VALUE
                                    : start(xml, parent, line));
                }
                case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA -> {
                    if (open.peek() instanceof Value value && value.text().length() < LONGEST_VALUE) {
                        value.text().append(xml.getText());
                    }
                }
                case XMLStreamConstants.END_ELEMENT -> end(open.pop(), line);
                default -> {}
            }
        }
    }

    private Element start(XMLStreamReader xml, Element parent, long line) {
        return switch (xml.getLocalName()) {
            case "graph" -> {
                if (open.size() == 1 && ++graphs > 1) {
                    throw text.error(line, "this is a second graph, but a file of contacts has one.");
                }
                yield Other.PLAIN;
            }
            case "key" -> declare(xml, valueOf(xml, "for", "all"), "attr.name");
            case "attributes" -> new AttributesOf(valueOf(xml, "class", "node"));
            case "attribute" -> declare(xml, parent instanceof AttributesOf list ? list.owner() : "node", "title");
            case "default" -> new Value(new StringBuilder(), value -> takeDefault(parent, value, line));
            case "node" -> {
                int person = declarations.declare(xml.getAttributeValue(null, "id"), line);
                contacts.label(person, valueOf(xml, "label", ""));
                yield new Node(person);
            }
            case "edge" -> startEdge(xml, line);
            case "data" -> {
                String id = valueOf(xml, "key", "");
                yield new Value(new StringBuilder(), value -> take(parent, id, value, line));
            }
            case "attvalues" -> parent instanceof Edge edge ? new ValuesOf(edge) : Other.PLAIN;
            case "attvalue" -> {
                if (parent instanceof ValuesOf values) {
                    // GEXF 1.0 says id where later versions say for.
                    take(values.edge(), valueOf(xml, "for", valueOf(xml, "id", "")), valueOf(xml, "value", ""), line);
                }
                yield Other.PLAIN;
            }
            case "hyperedge" ->
                throw text.error(
                        line, "a hyperedge joins many people, but a contact joins two. Write an edge for each pair.");
            default -> Other.PLAIN;
        };
    }

    private static String valueOf(XMLStreamReader xml, String name, String otherwise) {
        String value = xml.getAttributeValue(null, name);
        return value == null || value.isEmpty() ? otherwise : value;
    }

    private Element declare(XMLStreamReader xml, String owner, String nameIsIn) {
        String id = valueOf(xml, "id", "");
        String name = valueOf(xml, nameIsIn, id);
        return attributes.declare(Words.fold(owner), id, name) ? new EdgeAttribute(name) : Other.PLAIN;
    }

    private Edge startEdge(XMLStreamReader xml, long line) {
        Edge edge = new Edge();
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            String value = xml.getAttributeValue(i);
            switch (xml.getAttributeLocalName(i)) {
                case "source" -> edge.source = value;
                case "target" -> edge.target = value;
                case "weight" -> {
                    edge.weight = weight(value, line);
                    edge.hasWeightInTag = true;
                }
                case "sourceport", "targetport" -> {}
                default -> unused.note(xml.getAttributeLocalName(i), value, line);
            }
        }
        return edge;
    }

    private void takeDefault(Element parent, String value, long line) {
        if (parent instanceof EdgeAttribute attribute) {
            if (isWeight(attribute.name())) {
                defaultWeight = weight(value, line);
            } else {
                unused.note(attribute.name(), value, line);
            }
        }
    }

    private void take(Element owner, String id, String value, long line) {
        if (owner instanceof Edge edge) {
            String name = attributes.ofEdge(id);
            if (!isWeight(name)) {
                unused.note(name, value, line);
            } else if (!edge.hasWeightInTag) {
                edge.weight = larger(edge.weight, weight(value, line), line);
            } else if (weight(value, line) != edge.weight) {
                contacts.warnOnce(
                        "tag",
                        line,
                        "the weight in an edge's own tag is used, and its attribute " + Words.quote(name)
                                + ", which differs, is not.");
            }
        } else if (owner instanceof Node node && NAMES.contains(Words.fold(attributes.ofNode(id)))) {
            contacts.label(node.person(), value);
        }
    }

    private static boolean isWeight(String name) {
        return Words.fold(name).equals("weight");
    }

    private double weight(String value, long line) {
        unused.noteWeight();
        return contacts.weight(value, line);
    }

    /** Chooses between two weights of one edge, where a first of NaN is none. */
    private double larger(double first, double second, long line) {
        if (Double.isNaN(first)) {
            return second;
        }
        if (first != second) {
            contacts.warnOnce(
                    "several weights",
                    line,
                    "an edge with several weights, as for different times, gets the largest, here and wherever else it occurs.");
        }
        return Math.max(first, second);
    }

    private void end(Element element, long line) {
        if (element instanceof Value value) {
            value.use().accept(value.text().toString().strip());
        } else if (element instanceof Edge edge) {
            declarations.edge(edge.source, edge.target, Double.isNaN(edge.weight) ? defaultWeight : edge.weight, line);
        }
    }
}
