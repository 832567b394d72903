package org.sirsim.viewer.internal.form;

import java.awt.event.KeyEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.BiConsumer;
import javax.swing.JComponent;
import javax.swing.JSlider;
import javax.swing.KeyStroke;
import org.sirsim.disease.Disease;
import org.sirsim.internal.text.Numbers;
import org.sirsim.parameter.internal.NumberType;
import org.sirsim.parameter.internal.ParameterKey;

/** A slider over a key's usual range, in round steps. The range stays, unless a value is typed that it cannot show. */
final class KeySlider extends JSlider {
    /** On a slider with more steps than this, a key takes ten at a time. */
    private static final int FINEST_FOR_A_KEY = 300;

    private final ParameterKey<?> key;
    private final NumberType<?> type;
    private BigDecimal step = BigDecimal.ONE;

    /** The values that it has reported, from the last that came back to it. A key that is held down runs ahead of them. */
    private final Deque<String> reported = new ArrayDeque<>();

    private double top;

    /** Where the knob last stood, and whether the drag that is under way has moved it yet. */
    private int position;

    private boolean dragged;
    private boolean updating;

    KeySlider(ParameterKey<?> key, BiConsumer<String, FieldRow.By> onSlide) {
        this.key = key;
        type = (NumberType<?>) key.type();
        addChangeListener(event -> {
            // Taking hold of the knob and letting it go are changes too, but no edits.
            if (!updating && getValue() != position) {
                String text = step.multiply(BigDecimal.valueOf(getValue()))
                        .stripTrailingZeros()
                        .toPlainString();
                reported.addLast(text);
                FieldRow.By by = dragged ? FieldRow.By.DRAGGING_ON : FieldRow.By.SLIDING;
                dragged = true;
                position = getValue();
                onSlide.accept(text, by);
            }
            position = getValue();
            dragged &= getValueIsAdjusting();
        });
        nudgeWith(this, KeyEvent.VK_RIGHT, KeyEvent.VK_LEFT);
        nudgeWith(this, KeyEvent.VK_UP, KeyEvent.VK_DOWN);
    }

    /** Leaves the keyboard to a field: Tab passes the slider by, a drag leaves the field ready to type in, and its up and down keys slide. */
    void isDrivenFrom(JComponent field) {
        setFocusable(false);
        nudgeWith(field, KeyEvent.VK_UP, KeyEvent.VK_DOWN);
        addMouseListener(new MouseAdapter() {
            @Override
            public void mousePressed(MouseEvent event) {
                field.requestFocusInWindow();
            }
        });
    }

    private void nudgeWith(JComponent component, int more, int less) {
        for (int key : new int[] {more, less}) {
            component.registerKeyboardAction(
                    event -> nudge(key == more ? 1 : -1), KeyStroke.getKeyStroke(key, 0), WHEN_FOCUSED);
        }
    }

    /** A key moves it far enough to be seen, and to a round value. */
    private void nudge(int direction) {
        int stride = getMaximum() > FINEST_FOR_A_KEY ? 10 : 1;
        int round = direction > 0 ? Math.floorDiv(getValue(), stride) : -Math.floorDiv(-getValue(), stride);
        if (isEnabled()) {
            setValue((round + direction) * stride);
        }
    }

    void show(String text) {
        while (!reported.isEmpty() && !reported.getFirst().equals(text)) {
            reported.removeFirst();
        }
        if (!reported.isEmpty()) {
            return;
        }
        boolean isNumber = text.matches("-?\\d+(\\.\\d+)?(e[-+]?\\d+)?");
        // Sliding would throw a formula away.
        setEnabled(isNumber || text.isEmpty());
        double value = isNumber ? Double.parseDouble(text) : 0;
        boolean whole = type.isWhole() || (key.unit().equals("people") && Numbers.isWhole(value));
        // The threshold at 1 must be easy to find, so only a disease like measles gets the whole range of R₀.
        double usual = key.name().equals(Disease.R0.name()) && value < key.usualMost() / 4
                ? key.usualMost() / 2
                : key.usualMost();
        if (top == 0 || Math.abs(value) > top || (!whole && value > 0 && value < top / 200)) {
            top = Math.min(
                    type.most(),
                    Math.abs(value) > usual
                            ? 2 * Math.abs(value)
                            : !whole && value > 0 && value < usual / 200 ? 5 * value : usual);
        }
        step = BigDecimal.ONE.scaleByPowerOfTen(Math.max(whole ? 0 : -20, (int) Math.floor(Math.log10(top / 150))));
        double size = step.doubleValue();
        updating = true;
        getModel()
                .setRangeProperties(
                        (int) Math.round(value / size),
                        0,
                        (int) Math.ceil(Math.max(type.least(), value < 0 ? -top : 0) / size),
                        (int) Math.round(top / size),
                        false);
        updating = false;
    }
}
