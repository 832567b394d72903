package org.sirsim.viewer.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.awt.Insets;
import java.awt.Window;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import javax.swing.JComboBox;
import javax.swing.JDialog;
import javax.swing.JEditorPane;
import javax.swing.SwingUtilities;
import javax.swing.event.HyperlinkEvent;
import javax.swing.text.html.HTMLEditorKit;
import net.miginfocom.swing.MigLayout;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.sirsim.viewer.internal.widgets.Widgets;

/** The pages of the manual, which are bundled, in a window. */
public final class Manual extends JDialog {
    private static final String ROOT = "/org/sirsim/manual/";
    private static final List<Extension> TABLES = List.of(TablesExtension.create());

    private final JEditorPane page = Widgets.name(new JEditorPane(), "Page", "");
    private final Map<String, String> pages = pages();
    private final JComboBox<String> contents = Widgets.list("Contents", "", pages.keySet());

    public Manual(Window owner, String title) {
        super(owner, "Manual");
        page.setEditorKit(new HTMLEditorKit());
        page.putClientProperty(JEditorPane.HONOR_DISPLAY_PROPERTIES, true);
        page.setEditable(false);
        page.setMargin(new Insets(0, 20, 16, 20));
        page.addHyperlinkListener(event -> {
            if (HyperlinkEvent.EventType.ACTIVATED.equals(event.getEventType())) {
                follow(event.getDescription());
            }
        });
        contents.addActionListener(event -> showPage());
        setLayout(new MigLayout("insets 0, fill, wrap 1, gap 0"));
        add(contents, "gap 20 0 8 8");
        add(Widgets.scrolling(page), "grow, push, wmin 0, hmin 0");
        Widgets.closable(this);
        Widgets.fit(this, 860, 680);
        contents.setSelectedItem(title);
    }

    /** Returns the file of each page, by its title, as the README lists them. */
    public static Map<String, String> pages() {
        Map<String, String> pages = new LinkedHashMap<>();
        Pattern.compile("(?m)^\\| \\[(.+?)]\\(docs/(.+?)\\)")
                .matcher(read("README.md"))
                .results()
                .forEach(row -> pages.put(row.group(1), row.group(2)));
        return pages;
    }

    private static String read(String file) {
        try (InputStream in = requireNonNull(Manual.class.getResourceAsStream(ROOT + file))) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns a page as HTML that Swing can show. Pictures are left out, since Swing cannot shrink them to fit. */
    static String html(String file) {
        String html = HtmlRenderer.builder()
                .extensions(TABLES)
                .escapeHtml(true)
                .build()
                .render(Parser.builder().extensions(TABLES).build().parse(read("docs/" + file)))
                .replaceAll("<img [^>]*>", "")
                .replace("<table>", "<table border=1 cellspacing=0 cellpadding=4>");
        return withAnchors(withOutsideLinksAsText(html));
    }

    /** This window shows only the manual. A link to the web becomes its text and address, and one to a file its text. */
    private static String withOutsideLinksAsText(String html) {
        return html.replaceAll("(?s)<a href=\"(https?://[^\"]*)\"[^>]*>(.*?)</a>", "$2 ($1)")
                .replaceAll("(?s)<a href=\"\\.\\./[^>]*>(.*?)</a>", "$1");
    }

    /** Swing finds a heading only by an anchor. That of "A fit's set-up" is named "a-fits-set-up". */
    private static String withAnchors(String html) {
        return Pattern.compile("<h\\d>(.*?)</h\\d>").matcher(html).replaceAll(heading -> {
            String name = heading.group(1)
                    .toLowerCase(Locale.ROOT)
                    .replace(' ', '-')
                    .replaceAll("<[^>]*>|&\\w+;|[^\\p{L}\\p{N}_-]", "");
            return "<a name='" + name + "'></a>$0";
        });
    }

    private String shownFile() {
        return requireNonNull(pages.get(Widgets.textOf(contents)));
    }

    private void showPage() {
        page.setText(html(shownFile()));
        page.setCaretPosition(0);
    }

    private void follow(String link) {
        Target target = Target.of(link, shownFile());
        pages.forEach((title, file) -> {
            if (file.equals(target.file()) && !file.equals(shownFile())) {
                contents.setSelectedItem(title);
            }
        });
        SwingUtilities.invokeLater(() -> page.scrollToReference(target.anchor()));
    }

    /** Where a link leads. An empty anchor is the top of the page. */
    record Target(String file, String anchor) {
        static Target of(String link, String fromFile) {
            String[] parts = link.split("#", 2);
            return new Target(parts[0].isEmpty() ? fromFile : parts[0], parts.length > 1 ? parts[1] : "");
        }
    }
}
