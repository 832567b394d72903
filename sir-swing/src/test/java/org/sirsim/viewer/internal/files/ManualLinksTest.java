package org.sirsim.viewer.internal.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.swing.text.BadLocationException;
import javax.swing.text.html.HTML;
import javax.swing.text.html.HTMLDocument;
import javax.swing.text.html.HTMLEditorKit;
import org.junit.jupiter.api.Test;

/** Reads the pages of Help as Swing does, with no window. */
class ManualLinksTest {
    private static HTMLDocument page(String file) throws IOException, BadLocationException {
        HTMLEditorKit kit = new HTMLEditorKit();
        HTMLDocument page = (HTMLDocument) kit.createDefaultDocument();
        kit.read(new StringReader(Manual.html(file)), page, 0);
        return page;
    }

    /** Returns an attribute of a page's A tags: HREF for its links, or NAME for its anchors. */
    private static List<String> all(HTML.Attribute attribute, HTMLDocument page) {
        List<String> values = new ArrayList<>();
        for (HTMLDocument.Iterator tag = page.getIterator(HTML.Tag.A); tag.isValid(); tag.next()) {
            if (tag.getAttributes().getAttribute(attribute) instanceof String value) {
                values.add(value);
            }
        }
        return values;
    }

    @Test
    void everyLinkLeadsToAPageOrAHeadingOfHelp() throws IOException, BadLocationException {
        Map<String, List<String>> links = new HashMap<>();
        List<Manual.Target> targets = new ArrayList<>();
        for (String file : Manual.pages().values()) {
            HTMLDocument page = page(file);
            links.put(file, all(HTML.Attribute.HREF, page));
            targets.add(new Manual.Target(file, ""));
            all(HTML.Attribute.NAME, page).forEach(anchor -> targets.add(new Manual.Target(file, anchor)));
        }
        assertThat(links.get("viewer.md")).contains("#what-if", "files.md#case-series");
        List<String> broken = new ArrayList<>();
        links.forEach((file, ofPage) -> ofPage.stream()
                .filter(link -> !targets.contains(Manual.Target.of(link, file)))
                .forEach(link -> broken.add(file + " links to " + link)));
        assertThat(broken).isEmpty();
    }

    @Test
    void aLinkToTheWebShowsItsAddress() throws IOException, BadLocationException {
        HTMLDocument page = page("scenarios.md");
        assertThat(page.getText(0, page.getLength())).contains("TOML 1.1 (https://toml.io/en/v1.1.0)");
    }
}
