package org.sirsim.groups.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.sirsim.formula.internal.Formula;
import org.sirsim.formula.internal.Stated;
import org.sirsim.parameter.internal.Constants;
import org.sirsim.parameter.internal.NumberType;
import org.sirsim.parameter.internal.Plain;
import org.sirsim.parameter.internal.Setting;

/** Puts numbers in place of the formulas in the [groups] table. */
public final class GroupNumbers {
    private final Setting<?> groups;
    private final Constants constants;

    private GroupNumbers(Setting<?> groups, Constants constants) {
        this.groups = groups;
        this.constants = constants;
    }

    /** Returns the table with nothing but numbers where it has formulas. */
    public static Map<?, ?> workOut(Setting<?> groups, Constants constants) {
        return (Map<?, ?>) new GroupNumbers(groups, constants).workOut(groups.plain(), "[groups]");
    }

    /** {@code place} says where a part of the table is, as in "[groups] contacts, row 2". */
    private Object workOut(Object part, String place) {
        if (!Plain.hasFormula(part)) {
            return part;
        }
        if (part instanceof Map<?, ?> table) {
            Map<Object, Object> numbers = new LinkedHashMap<>();
            table.forEach((key, value) -> numbers.put(key, workOut(value, place + " " + key)));
            return numbers;
        }
        if (part instanceof List<?> items) {
            String noun =
                    items.get(0) instanceof Map<?, ?> ? " " : items.get(0) instanceof List<?> ? ", row " : ", entry ";
            return IntStream.range(0, items.size())
                    .mapToObj(i -> workOut(items.get(i), place + noun + (i + 1)))
                    .toList();
        }
        return constants.valueOf(
                new Stated(
                        (Formula) part,
                        groups.origin().say(place + " is"),
                        groups.key().name()),
                NumberType.AMOUNT);
    }
}
