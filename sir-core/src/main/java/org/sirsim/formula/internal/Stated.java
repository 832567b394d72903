package org.sirsim.formula.internal;

import org.sirsim.InputException;
import org.sirsim.internal.text.Numbers;
import org.sirsim.internal.text.Words;

/**
 * A formula, and how to tell the user that it is at fault.
 *
 * @param subject the start of that message, such as "flu.toml:4: beta is"
 * @param key the scenario's key that holds it
 */
public record Stated(Formula formula, String subject, String key) {
    /** Refuses it, for a reason that completes "beta is 2*x, but …". */
    public InputException refuse(String reason) {
        return new InputException(
                subject + " " + (formula.isNumber() ? Numbers.full(formula.number()) : Words.quote(formula.toString()))
                        + ", but " + Words.ended(reason),
                key);
    }

    /** Starts a reason with the value of a formula that is more than a number. */
    public String comesTo(double value) {
        return formula.isNumber() ? "" : "that comes to " + shown(value) + ", and ";
    }

    /** Stops a run in which it has taken a value that is out of bounds. */
    public InputException stop(int day, double value, String reason) {
        return new InputException(
                subject + " " + Words.quote(formula.toString()) + ", but on day " + day + " that comes to "
                        + shown(value) + ", and " + Words.ended(reason),
                key);
    }

    private static String shown(double value) {
        return Double.isNaN(value)
                ? "NaN (no number)"
                : Double.isInfinite(value) ? "infinity" : Numbers.significant(value, 6);
    }
}
