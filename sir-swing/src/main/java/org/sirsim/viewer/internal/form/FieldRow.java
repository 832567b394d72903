package org.sirsim.viewer.internal.form;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.Dimension;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.io.File;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;
import javax.swing.SwingConstants;
import net.miginfocom.swing.MigLayout;
import org.jspecify.annotations.Nullable;
import org.sirsim.internal.text.Numbers;
import org.sirsim.parameter.internal.ChoiceType;
import org.sirsim.parameter.internal.FileType;
import org.sirsim.parameter.internal.ParameterKey;
import org.sirsim.viewer.internal.widgets.ErrorLabel;
import org.sirsim.viewer.internal.widgets.Widgets;

/** The widgets of one key: a field with a slider, a list, a box to tick or a file button, with its error below. */
final class FieldRow {
    /** How an edit was made. */
    enum By {
        TYPING,
        SLIDING,
        DRAGGING_ON
    }

    private static final int ERROR_WIDTH = 220;
    private static final int LABEL_WIDTH = 126;

    private final ParameterKey<?> key;
    private final BiConsumer<String, By> onEdit;
    private final JLabel label;
    private final JLabel note;
    private final JPanel panel =
            new JPanel(new MigLayout("insets 0, gap 6 0, hidemode 3, fillx", "[" + LABEL_WIDTH + "!][grow, fill]"));
    private final ErrorLabel error;
    private final JComponent editor;
    private final @Nullable KeySlider slider;
    private String committed = "";
    private boolean updating;

    /** Makes a row that reports the text of each edit. The empty text takes the value away. */
    FieldRow(
            ParameterKey<?> key,
            String name,
            String title,
            Supplier<Optional<Path>> chooser,
            BiConsumer<String, By> onEdit) {
        this.key = key;
        this.onEdit = onEdit;
        String help = key.help() + (key.unit().isEmpty() ? "" : " (" + key.unit() + ")");
        editor = Widgets.name(makeEditor(chooser), name, help);
        label = Widgets.label(title);
        note = Widgets.name(Widgets.label(""), name + " note", "");
        note.setEnabled(false);
        note.setVisible(false);
        label.setLabelFor(editor);
        label.setToolTipText(editor.getToolTipText());
        error = new ErrorLabel(name + " error", ERROR_WIDTH);
        panel.add(label);
        panel.add(editor, "wmin 0, wrap");
        slider = Double.isNaN(key.usualMost())
                ? null
                : new KeySlider(key, (text, by) -> {
                    ((JTextField) editor).setText(text);
                    selectIfFocused();
                    commit(text, by);
                });
        if (slider != null) {
            panel.add(Widgets.name(slider, name + " slider", help), "span, growx, wmin 0, wrap");
            slider.isDrivenFrom(editor);
        }
        panel.add(note, "span, wrap");
        panel.add(error, "span, gapbottom 4");
    }

    /** Makes a row of the simple view: a slider that takes the keyboard itself, below its name and its value. */
    static FieldRow ofSlider(ParameterKey<?> key, String name, String title, BiConsumer<String, By> onEdit) {
        FieldRow row = new FieldRow(key, name, title, Optional::empty, onEdit);
        MigLayout layout = (MigLayout) row.panel.getLayout();
        layout.setColumnConstraints("[0:pref:pref][grow, fill]");
        row.label.setMinimumSize(new Dimension());
        layout.setComponentConstraints(row.editor, "wmin 32, wrap");
        if (row.slider != null && row.editor instanceof JTextField value) {
            value.setHorizontalAlignment(SwingConstants.LEFT);
            value.setEditable(false);
            value.setFocusable(false);
            value.setOpaque(false);
            value.setBorder(BorderFactory.createEmptyBorder());
            row.slider.setFocusable(true);
            row.slider.getAccessibleContext().setAccessibleName(title);
        }
        // A note that came and went would move the pictures under a drag.
        row.panel.remove(row.note);
        return row;
    }

    private JComponent makeEditor(Supplier<Optional<Path>> chooser) {
        if (key.type() instanceof ChoiceType<?> choice && choice.isSwitch()) {
            JCheckBox box = new JCheckBox();
            box.addActionListener(event -> commit(Boolean.toString(box.isSelected())));
            return box;
        }
        if (key.type() instanceof ChoiceType<?> choice) {
            JComboBox<String> list = new JComboBox<>(choice.words().toArray(String[]::new));
            list.addActionListener(event -> commit(String.valueOf(list.getSelectedItem())));
            return list;
        }
        if (key.type() instanceof FileType) {
            JButton button = new JButton();
            button.putClientProperty("html.disable", true);
            button.addActionListener(event -> chooser.get().ifPresent(path -> commit(path.toString())));
            return button;
        }
        JTextField field = new JTextField();
        field.setHorizontalAlignment(SwingConstants.RIGHT);
        field.addActionListener(event -> {
            commitTyping();
            field.selectAll();
        });
        field.addFocusListener(new FocusAdapter() {
            @Override
            public void focusLost(FocusEvent event) {
                commitTyping();
            }
        });
        return field;
    }

    JComponent component() {
        return panel;
    }

    boolean focusSlider() {
        return slider != null && slider.isEnabled() && slider.requestFocusInWindow();
    }

    JComponent editor() {
        return editor;
    }

    ParameterKey<?> key() {
        return key;
    }

    /** Reports what has been typed but not yet entered. */
    void commitTyping() {
        if (editor instanceof JTextField field) {
            commit(field.getText().strip());
        }
    }

    private void commit(String text) {
        commit(text, By.TYPING);
    }

    private void commit(String text, By by) {
        if (!updating && (by != By.TYPING || !text.equals(committed))) {
            committed = text;
            onEdit.accept(text, by);
        }
    }

    /** Shows the value in force, and takes any error away. What the user is in the middle of changing is left alone. */
    void show(String text) {
        boolean typing = editor instanceof JTextField field
                && field.hasFocus()
                && !field.getText().strip().equals(committed);
        showError("");
        if (typing || (slider != null && slider.getValueIsAdjusting())) {
            return;
        }
        updating = true;
        committed = text;
        if (editor instanceof JTextField value && !value.isEditable()) {
            // A fitted value has more digits than there is room for. It is never read back from here.
            committed = text.matches("-?\\d+\\.\\d+") ? Numbers.significant(Double.parseDouble(text), 4) : text;
            value.setText(committed);
        } else if (editor instanceof JTextField field && !field.getText().equals(text)) {
            field.setText(text);
            field.setCaretPosition(0);
            selectIfFocused();
        } else if (editor instanceof JComboBox<?> list) {
            list.setSelectedItem(text.isEmpty() ? null : text);
        } else if (editor instanceof JCheckBox box) {
            box.setSelected(Boolean.parseBoolean(text));
        } else if (editor instanceof JButton button) {
            button.setText(text.isEmpty() ? "Choose\u2026" : new File(text).getName());
        }
        if (slider != null) {
            slider.show(text.isEmpty() ? key.defaultText() : text);
        }
        updating = false;
    }

    /** What is typed next then replaces the value. */
    private void selectIfFocused() {
        if (editor instanceof JTextField field && field.hasFocus()) {
            field.selectAll();
        }
    }

    /** Marks a value that follows from others, and says below it what else there is to say. */
    void annotate(boolean derived, String remark) {
        editor.putClientProperty(
                FlatClientProperties.STYLE,
                editor instanceof JTextField value && !value.isEditable()
                        ? "font: bold"
                        : derived ? "font: italic; [light]foreground: #666; [dark]foreground: #aaa" : null);
        note.setText(remark);
        note.setVisible(!remark.isEmpty());
    }

    void showError(String message) {
        error.say(message);
        editor.putClientProperty(
                FlatClientProperties.OUTLINE, message.isEmpty() ? null : FlatClientProperties.OUTLINE_ERROR);
        editor.getAccessibleContext().setAccessibleDescription(message.isEmpty() ? key.help() : message);
    }
}
