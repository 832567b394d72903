package org.sirsim.viewer.internal.files;

import java.awt.Image;
import java.awt.Rectangle;
import java.awt.Window;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.awt.image.BaseMultiResolutionImage;
import java.awt.image.BufferedImage;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import javax.swing.ImageIcon;
import javax.swing.JButton;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSeparator;
import javax.swing.JTextArea;
import javax.swing.SwingConstants;
import net.miginfocom.swing.MigLayout;
import org.sirsim.file.internal.Examples;
import org.sirsim.internal.model.Model;
import org.sirsim.picture.internal.colour.Theme;
import org.sirsim.picture.internal.export.Thumbnail;
import org.sirsim.scenario.internal.CheckedScenario;
import org.sirsim.viewer.internal.session.Jobs;
import org.sirsim.viewer.internal.widgets.Widgets;

/** The examples by subject, each with a picture that is made by running it. */
public final class Gallery extends JDialog {
    private static final int CARD_WIDTH = 134;
    private static final int CARD_HEIGHT = 76;

    private final JTextArea notes = Widgets.text("Example notes");

    public Gallery(Window owner, Theme theme, Jobs jobs, Consumer<String> onChosen) {
        super(owner, "Examples", ModalityType.DOCUMENT_MODAL);
        JPanel shelves = new JPanel(new MigLayout("insets 4 12 8 12, wrap 6, gap 2 2", "", "[top]"));
        Map<String, JButton> cards = new LinkedHashMap<>();
        Examples.bySubject().forEach((subject, names) -> {
            JLabel heading = Widgets.style(Widgets.label(subject), "font: bold +3");
            shelves.add(heading, (cards.isEmpty() ? "" : "newline 10, ") + "span");
            for (String name : names) {
                cards.put(name, card(name, () -> {
                    dispose();
                    onChosen.accept(name);
                }));
                shelves.add(cards.get(name), "growy");
            }
        });
        setLayout(new MigLayout("insets 0, fill, wrap 1, gap 0", "[fill]"));
        add(Widgets.scrolling(shelves), "growy, pushy, hmin 0, wmin 0");
        add(new JSeparator());
        add(Widgets.scrolling(notes), "height 76!, wmin 0, gap 12 12 4 4");
        Widgets.closable(this);
        Widgets.fit(this, 6 * (CARD_WIDTH + 14) + 50, 680);
        drawNext(cards.entrySet().iterator(), theme, jobs);
    }

    private JButton card(String name, Runnable open) {
        JButton card = Widgets.button(name, "", open);
        card.setText(Widgets.html(Examples.title(name), CARD_WIDTH - 4));
        card.setIcon(new ImageIcon(new BufferedImage(CARD_WIDTH, CARD_HEIGHT, BufferedImage.TYPE_INT_ARGB)));
        card.setVerticalAlignment(SwingConstants.TOP);
        card.setVerticalTextPosition(SwingConstants.BOTTOM);
        card.setHorizontalTextPosition(SwingConstants.CENTER);
        Widgets.flatten(card);
        Widgets.style(card, "font: -1");
        return card;
    }

    /** Runs the examples one after another, for as long as the gallery is open. */
    private void drawNext(Iterator<Map.Entry<String, JButton>> cards, Theme theme, Jobs jobs) {
        if (cards.hasNext()) {
            Map.Entry<String, JButton> next = cards.next();
            JButton card = next.getValue();
            jobs.start(
                    "Drawing the examples",
                    progress -> {
                        CheckedScenario scenario = Examples.scenario(next.getKey());
                        return Map.entry(
                                scenario.get(Model.NOTES).orElse(""),
                                Thumbnail.of(scenario, 2 * CARD_WIDTH, 2 * CARD_HEIGHT, theme));
                    },
                    made -> {
                        card.setIcon(new ImageIcon(new BaseMultiResolutionImage(
                                new ImageIcon(made.getValue()
                                                .getScaledInstance(CARD_WIDTH, CARD_HEIGHT, Image.SCALE_SMOOTH))
                                        .getImage(),
                                made.getValue())));
                        card.addChangeListener(event -> Widgets.setText(notes, made.getKey()));
                        card.addFocusListener(new FocusAdapter() {
                            @Override
                            public void focusGained(FocusEvent event) {
                                Widgets.setText(notes, made.getKey());
                                card.scrollRectToVisible(new Rectangle(card.getSize()));
                            }
                        });
                        if (isVisible()) {
                            drawNext(cards, theme, jobs);
                        }
                    });
        }
    }
}
