package org.sirsim.disease;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sirsim.InputException;
import org.sirsim.internal.text.Words;
import org.sirsim.parameter.internal.NamedValuesType;
import org.sirsim.parameter.internal.ParameterKey;
import org.sirsim.parameter.internal.TableType;

/** Reads the [compartments] table. */
final class CompartmentsType extends TableType<List<Compartment>> {
    private final NamedValuesType table =
            new NamedValuesType(ParameterKey.people("compartment", "").orFormula());

    CompartmentsType() {
        super("a table of names and counts");
    }

    @Override
    public List<Compartment> parse(Object written) {
        return table.parse(written).entrySet().stream()
                .map(entry -> new Compartment(entry.getKey(), entry.getValue()))
                .toList();
    }

    @Override
    public Optional<Object> deferred(Object written) {
        return table.deferred(written);
    }

    @Override
    public Object plain(List<Compartment> value) {
        Map<String, Double> counts = new LinkedHashMap<>();
        for (Compartment compartment : value) {
            if (counts.put(compartment.name(), compartment.people()) != null) {
                throw new InputException("compartment " + Words.quote(compartment.name()) + " is listed twice.");
            }
        }
        return counts;
    }
}
