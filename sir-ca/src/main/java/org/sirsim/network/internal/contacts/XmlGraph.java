package org.sirsim.network.internal.contacts;

import java.io.IOException;
import java.io.Reader;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.sirsim.InputException;
import org.sirsim.internal.io.InputFile;
import org.sirsim.internal.io.TextFile;
import org.sirsim.internal.text.Words;

/** GraphML and GEXF, which both have node elements, and edge elements with a source and a target. */
final class XmlGraph {
    private static final int DEEPEST = 100;

    private final TextFile text;
    private final ContactList contacts;
    private final Declarations declarations;

    /** What each of the file's own attributes is called, by its id. */
    private final Map<String, String> attributes = new HashMap<>();

    private String key = "";
    private double usualWeight = 1;
    private int graphs;
    private int person = -1;
    private @Nullable Edge edge;

    private static final class Edge {
        @Nullable
        String source;

        @Nullable
        String target;

        double weight;
    }

    XmlGraph(TextFile text, ContactList contacts) {
        this.text = text;
        this.contacts = contacts;
        declarations = new Declarations(contacts);
    }

    void read() {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // Java 24 lowered its own limits. Ours on depth must come first, and with no DTD the only entities are escapes
        // like &amp;.
        factory.setProperty("jdk.xml.maxElementDepth", DEEPEST + 1);
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
        factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
        try (Reader reader = text.open()) {
            follow(factory.createXMLStreamReader(reader));
        } catch (XMLStreamException e) {
            if (e.getNestedException() instanceof InputException cause) {
                throw cause;
            }
            throw text.error(
                    e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNumber()),
                    "this is not well-formed XML: "
                            + Words.quote(String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "")));
        } catch (IOException e) {
            throw InputFile.unreadable(text.name(), e);
        }
        if (graphs == 0) {
            throw new InputException(text.name() + " is XML, but has no graph in GraphML or GEXF.");
        }
        declarations.finish();
    }

    private void follow(XMLStreamReader xml) throws XMLStreamException {
        int depth = 0;
        while (xml.hasNext()) {
            int event = xml.next();
            long line = xml.getLocation().getLineNumber();
            if (event == XMLStreamConstants.DTD) {
                throw text.error(
                        line, "the file has a DOCTYPE, which no network needs, so it is not read. Remove that line.");
            }
            if (event == XMLStreamConstants.START_ELEMENT) {
                if (++depth > DEEPEST) {
                    throw text.error(line, "the nesting is deeper than the limit of " + DEEPEST + " levels.");
                }
                start(xml, depth, line);
            }
            // Reading an element's text has moved on to its end.
            if (xml.getEventType() == XMLStreamConstants.END_ELEMENT) {
                depth--;
                if (edge != null && xml.getLocalName().equals("edge")) {
                    declarations.edge(edge.source, edge.target, edge.weight, line);
                    edge = null;
                }
            }
        }
    }

    private void start(XMLStreamReader xml, int depth, long line) throws XMLStreamException {
        switch (xml.getLocalName()) {
            case "graph" -> {
                if (depth == 2 && ++graphs > 1) {
                    throw text.error(line, "this is a second graph, but a file of contacts has one.");
                }
            }
            case "key", "attribute" -> {
                String name = Objects.requireNonNullElse(
                        xml.getAttributeValue(null, xml.getLocalName().equals("key") ? "attr.name" : "title"), "");
                String id = Objects.requireNonNullElse(xml.getAttributeValue(null, "id"), "");
                key = "node".equals(xml.getAttributeValue(null, "for"))
                                && Words.fold(name).equals("weight")
                        ? ""
                        : Words.fold(name.isEmpty() ? id : name);
                attributes.put(id, key);
            }
            case "default" ->
                usualWeight = key.equals("weight") ? contacts.weight(xml.getElementText(), line) : usualWeight;
            case "node" -> {
                person = declarations.declare(xml.getAttributeValue(null, "id"), line);
                contacts.label(person, Objects.requireNonNullElse(xml.getAttributeValue(null, "label"), ""));
            }
            case "edge" -> {
                edge = new Edge();
                edge.source = xml.getAttributeValue(null, "source");
                edge.target = xml.getAttributeValue(null, "target");
                edge.weight = xml.getAttributeValue(null, "weight") == null
                        ? usualWeight
                        : contacts.weight(xml.getAttributeValue(null, "weight"), line);
            }
            case "data" ->
                data(
                        xml,
                        attributes.getOrDefault(
                                xml.getAttributeValue(null, "key"), String.valueOf(xml.getAttributeValue(null, "key"))),
                        line);
            case "hyperedge" -> throw text.error(line, "a hyperedge joins many people, but a contact joins two.");
            default -> {}
        }
    }

    private void data(XMLStreamReader xml, String name, long line) throws XMLStreamException {
        if (edge != null && name.equals("weight")) {
            edge.weight = contacts.weight(xml.getElementText(), line);
        } else if (edge != null
                && !attributes.containsValue("weight")
                && name.matches("value|count|duration|strength|frequency|.*weight.*")) {
            contacts.warnOnce(
                    "attribute",
                    line,
                    "the edges have " + Words.quote(name)
                            + " but no weight, so each has weight 1. To use it, call it weight.");
        } else if (edge == null && person >= 0 && (name.equals("name") || name.equals("label"))) {
            contacts.label(person, xml.getElementText().strip());
        }
    }
}
