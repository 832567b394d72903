package org.sirsim.picture.internal.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStreamWriter;
import java.io.Writer;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.jfree.chart.text.TextUtils;
import org.sirsim.internal.io.OutputFile;
import org.sirsim.internal.text.Words;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.Text;

/** Writes a page as SVG, with its text kept as text. */
final class SvgWriter {
    private SvgWriter() {}

    static OutputFile.Content of(ChartPage page) {
        return out -> {
            // JFreeChart would otherwise draw turned text as outlines.
            TextUtils.setUseDrawRotatedStringWorkaround(false);
            SVGGeneratorContext context = SVGGeneratorContext.createDefault(newDocument());
            context.setComment(null);
            context.setPrecision(3);
            SVGGraphics2D g = new SVGGraphics2D(context, false);
            g.setSVGCanvasSize(
                    new java.awt.Dimension(page.size().width(), page.size().height()));
            page.paint(g);
            Element root = g.getRoot();
            root.setAttribute(
                    "viewBox", "0 0 " + page.size().width() + " " + page.size().height());
            Writer text = new OutputStreamWriter(out, UTF_8);
            makePrintable(root);
            // Batik would escape each half of an emoji on its own, which XML forbids, so the text is left as UTF-8.
            g.stream(root, text, false, false);
            text.flush();
        };
    }

    /** Puts a question mark for each character that XML cannot hold, such as a control code or half of an emoji. */
    private static void makePrintable(Node node) {
        if (node instanceof Text text) {
            text.setData(Words.printable(text.getData()).replaceAll("[\\p{Cs}\\x{FFFE}\\x{FFFF}]", "?"));
        }
        for (Node child = node.getFirstChild(); child != null; child = child.getNextSibling()) {
            makePrintable(child);
        }
    }

    private static Document newDocument() {
        try {
            return DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .getDOMImplementation()
                    .createDocument("http://www.w3.org/2000/svg", "svg", null);
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
    }
}
