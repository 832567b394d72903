package org.sirsim.disease;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sirsim.formula.internal.Formula;
import org.sirsim.internal.text.InvalidValue;
import org.sirsim.parameter.internal.Origin;
import org.sirsim.parameter.internal.ParameterKey;
import org.sirsim.parameter.internal.Plain;
import org.sirsim.parameter.internal.Setting;
import org.sirsim.parameter.internal.TableType;

/** Reads the [[flow]] tables. */
final class FlowsType extends TableType<List<Flow>> {
    private static final int MOST_FLOWS = 4096;
    private static final List<String> KEYS = List.of("from", "to", "by", "rate", "amount", "infection");

    FlowsType() {
        super("a list of tables, each headed [[flow]]");
    }

    @Override
    public List<Flow> parse(Object written) {
        if (!(written instanceof List<?> tables)) {
            throw invalid();
        }
        requireAtMost(MOST_FLOWS, tables.size(), "flow");
        List<Flow> flows = new ArrayList<>();
        for (Object table : tables) {
            flows.add(parseFlow(asTable(table), flows.size()));
        }
        return List.copyOf(flows);
    }

    private static Flow parseFlow(Map<?, ?> table, int index) {
        String subject = "flow " + (index + 1);
        Map<String, Object> values = new HashMap<>();
        table.forEach((key, value) -> {
            String name = KEYS.get(indexOfKey(subject, key.toString(), KEYS, index));
            if (values.put(name, value) != null) {
                throw new InvalidValue(subject + " sets " + name + " twice.", index);
            }
        });
        requireParts(values.keySet(), subject, index);
        Map<String, Object> checked = new LinkedHashMap<>();
        for (String key : KEYS) {
            Object value = values.get(key);
            try {
                if (value != null) {
                    checked.put(key, checked(key, value));
                }
            } catch (InvalidValue invalid) {
                throw refuse(subject + " has the " + key, requireNonNull(value), invalid, index);
            }
        }
        return new Flow(checked);
    }

    private static void requireParts(Set<String> keys, String subject, int index) {
        String fault = "";
        if (!keys.contains("from") && !keys.contains("to")) {
            fault = "lacks from and to. It needs at least one of them.";
        } else if (keys.contains("rate") == keys.contains("amount")) {
            fault = (keys.contains("rate") ? "has both rate and amount" : "lacks rate")
                    + ". A flow has either a rate for each person, or an amount of people a day.";
        } else if (keys.contains("rate") && !keys.contains("from")) {
            fault =
                    "has a rate but lacks from, the compartment that people leave. For births or arrivals, give amount instead of rate.";
        } else if (keys.contains("amount") && keys.contains("by")) {
            fault =
                    "has both amount and by. Remove by, write the whole term in amount, as in beta*S*I/N, and add infection = true.";
        }
        if (!fault.isEmpty()) {
            throw new InvalidValue(subject + " " + fault, index);
        }
    }

    private static Object checked(String key, Object value) {
        if (key.equals("rate") || key.equals("amount")) {
            // A formula is read with the disease, since a parameter's name may be spelt in ways that a formula's
            // cannot.
            Object plain = value instanceof String text
                            && Formula.isMeant(text)
                            && !text.strip().startsWith("[")
                    ? text
                    : Setting.read(
                                    ParameterKey.of(key.equals("rate") ? Disease.BETA : Disease.INFECTED),
                                    value,
                                    Origin.NOWHERE)
                            .plain();
            return plain instanceof List<?> ? Plain.text(plain) : plain;
        }
        if (key.equals("infection")) {
            return ParameterKey.toggle(key, false, "").type().parse(value);
        }
        if ((key.equals("from") || key.equals("by")) && value instanceof List<?> names && !names.isEmpty()) {
            return names.stream().map(String::valueOf).toList();
        }
        if (value instanceof List<?> || value.toString().isBlank()) {
            throw new InvalidValue("it must name a compartment");
        }
        return value.toString();
    }

    @Override
    public Object plain(List<Flow> value) {
        return value.stream().map(Flow::plain).toList();
    }
}
