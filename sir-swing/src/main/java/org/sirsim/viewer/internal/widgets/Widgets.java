package org.sirsim.viewer.internal.widgets;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Color;
import java.awt.Component;
import java.awt.Container;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.GraphicsEnvironment;
import java.awt.Image;
import java.awt.Rectangle;
import java.awt.Window;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.event.KeyEvent;
import java.awt.image.BufferedImage;
import java.util.Collection;
import java.util.Objects;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.BorderFactory;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.KeyStroke;
import javax.swing.WindowConstants;
import javax.swing.text.JTextComponent;
import net.miginfocom.swing.MigLayout;
import org.sirsim.disease.internal.Compartments;
import org.sirsim.disease.internal.Role;
import org.sirsim.internal.text.Words;
import org.sirsim.picture.internal.colour.Palette;
import org.sirsim.picture.internal.colour.Theme;

/** Small helpers for building the window. */
public final class Widgets {
    private Widgets() {}

    /** Gives a component the name that screen readers say, and a tooltip unless that is empty. */
    public static <T extends JComponent> T name(T component, String name, String tip) {
        component.setName(name);
        component.getAccessibleContext().setAccessibleName(name);
        component.setToolTipText(tip.isEmpty() ? null : html(tip, tip.length() > 50 ? 260 : 0));
        // A click leaves the focus where it is, so that Space still plays and pauses. Tab reaches everything.
        component.setRequestFocusEnabled(component instanceof JTextComponent || !(component instanceof AbstractButton));
        return component;
    }

    public static JButton button(String name, String tip, Runnable action) {
        JButton button = name(new JButton(name), name, tip);
        button.addActionListener(event -> action.run());
        return button;
    }

    /** Returns a dialog's two buttons, which Enter and Escape also press. */
    public static JPanel okAndCancel(JDialog dialog, Runnable accept) {
        JPanel buttons = new JPanel(new MigLayout("insets 0, fillx"));
        JButton ok = button("OK", "", accept);
        buttons.add(ok, "split 2, tag ok, gaptop 8");
        buttons.add(button("Cancel", "", dialog::dispose), "tag cancel");
        dialog.getRootPane().setDefaultButton(ok);
        closable(dialog);
        return buttons;
    }

    /** Returns a label that never takes its text for markup. */
    public static JLabel label(String text) {
        JLabel label = new JLabel();
        label.putClientProperty("html.disable", true);
        label.setText(text);
        return label;
    }

    /** Gives a component a style in FlatLaf's notation, such as "font: bold". */
    public static <T extends JComponent> T style(T component, String style) {
        component.putClientProperty(FlatClientProperties.STYLE, style);
        return component;
    }

    /** Takes a button's border away until the pointer is over it. */
    public static void flatten(AbstractButton button) {
        button.putClientProperty(FlatClientProperties.BUTTON_TYPE, FlatClientProperties.BUTTON_TYPE_TOOLBAR_BUTTON);
    }

    /** Escapes text for a label, wrapped at a width unless that is 0. */
    public static String html(String text, int width) {
        String escaped = Words.printable(text).replace("&", "&amp;").replace("<", "&lt;");
        // Swing's HTML takes a point to be one pixel.
        return "<html><body" + (width > 0 ? " style='width: " + UIScale.scale(width) + "pt'>" : ">") + escaped;
    }

    /** Returns the window's icon: a ring of cases, with the recovered inside and the susceptible around it. */
    public static Image logo() {
        BufferedImage logo = new BufferedImage(64, 64, BufferedImage.TYPE_INT_ARGB);
        Graphics2D g = logo.createGraphics();
        Theme.smooth(g);
        Palette palette =
                new Palette(new Compartments(Role.letters(Role.SUSCEPTIBLE, Role.INFECTIOUS, Role.RECOVERED), 0, 0, 0));
        for (int c = 0; c < palette.size(); c++) {
            g.setColor(new Color(palette.of(c)));
            g.fillOval(10 * c, 10 * c, 64 - 20 * c, 64 - 20 * c);
        }
        g.dispose();
        return logo;
    }

    /** Returns text that wraps, and is never taken for markup. */
    public static JTextArea text(String name) {
        JTextArea area = name(new JTextArea(), name, "");
        area.setEditable(false);
        area.setLineWrap(true);
        area.setWrapStyleWord(true);
        area.setRequestFocusEnabled(false);
        area.setOpaque(false);
        return area;
    }

    /** Sets a text, unless it is there, and shows its start. */
    public static void setText(JTextComponent area, String text) {
        if (!area.getText().equals(text)) {
            area.setText(text);
            area.setCaretPosition(0);
        }
    }

    /** Lays a panel out again whenever a part of it changes size, since the height of what wraps follows from its width. */
    public static void revalidateOnResize(JComponent panel, Component part) {
        part.addComponentListener(new ComponentAdapter() {
            @Override
            public void componentResized(ComponentEvent event) {
                panel.revalidate();
            }
        });
    }

    public static JScrollPane scrolling(JComponent content) {
        JScrollPane pane = new JScrollPane(content);
        pane.setBorder(BorderFactory.createEmptyBorder());
        pane.getVerticalScrollBar().setUnitIncrement(16);
        return pane;
    }

    public static JComboBox<String> list(String name, String tip, Collection<String> choices) {
        JComboBox<String> list = name(new JComboBox<>(choices.toArray(String[]::new)), name, tip);
        ((JComponent) list.getRenderer()).putClientProperty("html.disable", true);
        return list;
    }

    /** Replaces the choices of a list. */
    public static void offer(JComboBox<String> list, Stream<String> choices) {
        list.setModel(new DefaultComboBoxModel<>(choices.toArray(String[]::new)));
    }

    public static JTextField field(String name, String text, String hint) {
        JTextField field = name(new JTextField(text), name, "");
        field.putClientProperty(FlatClientProperties.PLACEHOLDER_TEXT, hint);
        return field;
    }

    public static String textOf(JComponent editor) {
        return (editor instanceof JTextComponent text
                        ? text.getText()
                        : editor instanceof JComboBox<?> list
                                ? Objects.toString(
                                        list.isEditable() ? list.getEditor().getItem() : list.getSelectedItem(), "")
                                : "")
                .strip();
    }

    /** Adds an editor to a panel of two columns, with its name as its label. */
    public static JLabel addRow(Container panel, JComponent editor) {
        JLabel label = label(editor.getName());
        label.setLabelFor(editor);
        panel.add(label);
        panel.add(editor instanceof JTextArea ? new JScrollPane(editor) : editor, "wmin 0");
        return label;
    }

    /** Gives a window a size, or as much of it as the screen has, in the middle of its owner. */
    public static void fit(Window window, int width, int height) {
        Rectangle screen = GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds();
        Dimension size = UIScale.scale(new Dimension(width, height));
        window.setSize(Math.min(size.width, screen.width), Math.min(size.height, screen.height));
        window.setLocationRelativeTo(window.getOwner());
    }

    /** Lets Escape close a dialog. */
    public static void closable(JDialog dialog) {
        dialog.getRootPane()
                .registerKeyboardAction(
                        event -> dialog.dispose(),
                        KeyStroke.getKeyStroke(KeyEvent.VK_ESCAPE, 0),
                        JComponent.WHEN_IN_FOCUSED_WINDOW);
        dialog.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
    }
}
