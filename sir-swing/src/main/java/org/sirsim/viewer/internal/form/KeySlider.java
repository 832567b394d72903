package org.sirsim.viewer.internal.form;

import java.math.BigDecimal;
import java.util.function.BiConsumer;
import javax.swing.JSlider;
import org.sirsim.internal.text.Numbers;
import org.sirsim.parameter.internal.NumberType;
import org.sirsim.parameter.internal.ParameterKey;

/** A slider over a key's usual range, in round steps. The range stays, unless a value is typed that it cannot show. */
final class KeySlider extends JSlider {
    private final ParameterKey<?> key;
    private final NumberType<?> type;
    private BigDecimal step = BigDecimal.ONE;
    private String reported = "";
    private double top;
    private boolean dragged;
    private boolean updating;

    KeySlider(ParameterKey<?> key, BiConsumer<String, FieldRow.By> onSlide) {
        this.key = key;
        type = (NumberType<?>) key.type();
        addChangeListener(event -> {
            if (!updating) {
                reported = step.multiply(BigDecimal.valueOf(getValue()))
                        .stripTrailingZeros()
                        .toPlainString();
                onSlide.accept(reported, dragged ? FieldRow.By.DRAGGING_ON : FieldRow.By.SLIDING);
                dragged = getValueIsAdjusting();
            }
        });
    }

    void show(String text) {
        if (text.equals(reported) && !text.isEmpty()) {
            return;
        }
        reported = "";
        boolean isNumber = text.matches("-?\\d+(\\.\\d+)?(e[-+]?\\d+)?");
        // Sliding would throw a formula away.
        setEnabled(isNumber || text.isEmpty());
        double value = isNumber ? Double.parseDouble(text) : 0;
        boolean whole = type.isWhole() || (key.unit().equals("people") && Numbers.isWhole(value));
        double usual = key.usualMost();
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
