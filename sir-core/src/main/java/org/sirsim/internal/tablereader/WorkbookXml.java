package org.sirsim.internal.tablereader;

import java.io.IOException;
import java.io.Reader;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.sirsim.internal.io.XmlParsers;

/** Steps through one XML part of a workbook. Namespaces are ignored, since Strict workbooks have their own. */
final class WorkbookXml implements AutoCloseable {
    private static final int DEEPEST = 100;

    /** A character that XML cannot hold is written as _x000D_. */
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final Reader text;
    private final XMLStreamReader xml;
    private int depth;

    WorkbookXml(Reader text) throws IOException {
        this.text = text;
        try {
            xml = XmlParsers.toDepth(DEEPEST).createXMLStreamReader(text);
        } catch (XMLStreamException e) {
            throw new IOException(e);
        }
    }

    /** Moves to the next element, and returns false if there is none. */
    boolean next() throws IOException {
        return nextInside(0);
    }

    /** Moves to the next element inside the one at this {@link #depth}, and returns false when that one ends. */
    boolean nextInside(int parent) throws IOException {
        try {
            while (depth >= parent && xml.hasNext()) {
                int event = xml.next();
                if (event == XMLStreamConstants.START_ELEMENT) {
                    depth++;
                    return true;
                }
                depth -= event == XMLStreamConstants.END_ELEMENT ? 1 : 0;
            }
            return false;
        } catch (XMLStreamException e) {
            throw new IOException(e);
        }
    }

    /** Returns how deep the current element lies, from 1. */
    int depth() {
        return depth;
    }

    boolean is(String element) {
        return xml.getLocalName().equals(element);
    }

    /** Returns an attribute of the current element, or the empty string. */
    String attribute(String name) {
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            if (xml.getAttributeLocalName(i).equals(name)) {
                return xml.getAttributeValue(i);
            }
        }
        return "";
    }

    boolean isTrue(String attribute) {
        return attribute(attribute).matches("1|true");
    }

    /** Reads the current element, which holds only text. */
    String text() throws IOException {
        try {
            depth--;
            String written = xml.getElementText();
            return written.contains("_x")
                    ? ESCAPE.matcher(written)
                            .replaceAll(code ->
                                    Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))))
                    : written;
        } catch (XMLStreamException e) {
            throw new IOException(e);
        }
    }

    /** Reads the current element, which holds text in pieces with their own fonts. A guide to pronunciation is left out. */
    String richText() throws IOException {
        StringBuilder pieces = new StringBuilder();
        int parent = depth;
        boolean pronunciation = false;
        while (nextInside(parent)) {
            pronunciation = depth == parent + 1 ? is("rPh") : pronunciation;
            if (is("t") && !pronunciation) {
                pieces.append(text());
            }
        }
        return pieces.toString();
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}
