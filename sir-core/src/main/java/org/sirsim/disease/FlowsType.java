package org.sirsim.disease;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sirsim.parameter.internal.ParameterKey;
import org.sirsim.parameter.internal.Plain;
import org.sirsim.parameter.internal.ValueType;
import org.sirsim.text.internal.InvalidValue;
import org.sirsim.text.internal.Words;

/** Reads the [[flow]] tables. */
final class FlowsType implements ValueType<List<Flow>> {
    private static final int MOST_FLOWS = 4096;
    private static final List<String> KEYS = List.of("from", "to", "by", "rate");

    @Override
    public List<Flow> parse(Object written) {
        if (!(written instanceof List<?> tables)) {
            throw invalid();
        }
        if (tables.size() > MOST_FLOWS) {
            throw new InvalidValue("the limit is " + MOST_FLOWS + " flows");
        }
        List<Flow> flows = new ArrayList<>();
        for (Object table : tables) {
            if (!(table instanceof Map<?, ?> keys)) {
                throw invalid();
            }
            flows.add(parseFlow(keys, flows.size()));
        }
        return List.copyOf(flows);
    }

    private static Flow parseFlow(Map<?, ?> table, int index) {
        String subject = "flow " + (index + 1);
        Map<String, Object> values = new HashMap<>();
        table.forEach((key, value) -> {
            String name = Words.fold(key.toString());
            if (!KEYS.contains(name)) {
                throw new InvalidValue(
                        subject + " has the unknown key " + Words.quote(key.toString()) + "."
                                + Words.suggest(name, KEYS),
                        index);
            }
            if (values.put(name, value) != null) {
                throw new InvalidValue(subject + " sets " + name + " twice.", index);
            }
        });
        Object from = values.get("from");
        Object to = values.get("to");
        Object by = values.get("by");
        Object rate = values.get("rate");
        if (from == null || to == null || rate == null) {
            throw new InvalidValue(
                    subject + " lacks " + (from == null ? "from" : to == null ? "to" : "rate")
                            + ". A flow has from, to and rate, and an infection also has by.",
                    index);
        }
        try {
            boolean named = rate instanceof String text && text.matches("\\s*\\p{L}.*");
            return new Flow(
                    from.toString(),
                    to.toString(),
                    by == null ? null : by.toString(),
                    named ? rate : ParameterKey.of(Disease.BETA).type().parse(rate));
        } catch (InvalidValue invalid) {
            throw new InvalidValue(
                    subject + " has the rate " + Plain.shown(rate) + ", but " + invalid.reason() + ".", index);
        }
    }

    @Override
    public Object plain(List<Flow> value) {
        return value.stream().map(Flow::plain).toList();
    }

    @Override
    public String allowed() {
        return "a list of tables, each headed [[flow]]";
    }

    @Override
    public boolean isStructured() {
        return true;
    }
}
