package org.sirsim.internal.tablewriter;

import java.util.List;
import java.util.stream.IntStream;
import org.sirsim.internal.model.Plan;
import org.sirsim.internal.model.Units;
import org.sirsim.internal.text.Numbers;
import org.sirsim.internal.text.Words;

/**
 * A column of results. Its cells are numbers, with NaN for empty, or text.
 *
 * @param width the room that its cells need in an aligned table
 * @param places the decimal places in an aligned table, or {@link #BRIEF} or {@link #FULL}
 */
public record Column(String name, int width, int places) {
    /** Shows a few significant digits, for a column whose scale is not known beforehand. */
    public static final int BRIEF = -1;

    /** Shows every digit, for values that a user gave. */
    public static final int FULL = -2;

    public static Column brief(String name) {
        return new Column(name, 10, BRIEF);
    }

    /** Returns a column that is as wide as the widest of its cells. */
    public static Column fitting(String name, List<?> cells) {
        IntStream widths = cells.stream().map(brief(name)::show).mapToInt(String::length);
        return new Column(name, widths.max().orElse(0), BRIEF);
    }

    /** Returns a column for numbers of people, in a plan's units. */
    public static Column people(String name, Plan plan, Units units) {
        double largest = units.show(plan.population(), plan.population());
        int places = units == Units.PEOPLE ? 0 : largest < 10 ? 6 : 3;
        return new Column(name, Numbers.fixed(largest, places).length(), places);
    }

    /** Returns the column of one compartment. What is not people has a scale of its own. */
    public static Column compartment(int compartment, Plan plan) {
        String name = plan.compartments().names().get(compartment);
        return plan.compartments().holdsPeople(compartment) ? people(name, plan, plan.units()) : brief(name);
    }

    /** Writes a cell for reading. */
    public String show(Object cell) {
        if (cell instanceof Double number) {
            return !Double.isFinite(number)
                    ? ""
                    : places == BRIEF
                            ? Numbers.brief(number)
                            : places == FULL ? Numbers.full(number) : Numbers.fixed(number, places);
        }
        return Words.printable(cell.toString());
    }

    /** Writes for the screen an amount that is already in a plan's units. */
    public static String amount(double amount, Plan plan) {
        return plan.units() == Units.PEOPLE
                ? Numbers.grouped((long) amount)
                : people("", plan, plan.units()).show(amount);
    }

    /** Does the same for the count of a set of compartments, which may not be people. */
    public static String amount(double amount, long compartments, Plan plan) {
        return plan.compartments().anyHoldsPeople(compartments)
                ? amount(amount, plan)
                : brief("").show(amount);
    }
}
