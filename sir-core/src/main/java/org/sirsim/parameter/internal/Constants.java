package org.sirsim.parameter.internal;

import org.sirsim.formula.internal.Stated;
import org.sirsim.internal.text.InvalidValue;

/** Works out the formulas that stand for numbers which hold for a whole run, such as days = "2*365". */
public interface Constants {
    /** Returns what a formula comes to. It refuses one that varies with time or by group. */
    double valueOf(Stated formula);

    /** Does the same, and refuses a result that could not have been typed in its place. */
    default <T> T valueOf(Stated formula, ValueType<T> type) {
        double value = valueOf(formula);
        // 0.07*100 is meant as 7, though rounding makes it 7.000000000000001.
        double nearest = Math.rint(value);
        boolean whole = Math.abs(value - nearest) <= 4 * Math.ulp(nearest);
        try {
            return type.parse(whole ? nearest : value);
        } catch (InvalidValue invalid) {
            boolean needsRounding =
                    !whole && Double.isFinite(value) && type instanceof NumberType<?> number && number.isWhole();
            throw formula.refuse(
                    formula.comesTo(value) + invalid.reason() + (needsRounding ? ". To round down, use floor()" : ""));
        }
    }
}
