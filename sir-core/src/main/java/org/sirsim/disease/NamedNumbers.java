package org.sirsim.disease;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sirsim.InputException;
import org.sirsim.parameter.internal.ParameterKey;
import org.sirsim.parameter.internal.Plain;
import org.sirsim.parameter.internal.ValueType;
import org.sirsim.text.internal.InvalidValue;
import org.sirsim.text.internal.Words;

/** Reads the [compartments] and [parameters] tables. */
final class NamedNumbers {
    private static final int MOST_PARAMETERS = 4096;
    private static final Set<String> COLUMNS =
            Set.of("day", "new_infections", "total_infections", "error", "beta_hat", "gamma_hat", "r0_hat");

    private NamedNumbers() {}

    private static Map<String, Double> parse(Object written, String noun, ValueType<Double> type) {
        if (!(written instanceof Map<?, ?> table)) {
            throw new InvalidValue("it must be a table of names and numbers");
        }
        Map<String, Double> numbers = new LinkedHashMap<>();
        Set<String> folded = new HashSet<>();
        for (Map.Entry<?, ?> entry : table.entrySet()) {
            String name = entry.getKey().toString();
            String subject = noun + " " + Words.quote(name);
            if (!name.matches("\\p{L}[\\p{L}\\d_]{0,31}")) {
                throw new InvalidValue(
                        subject + " needs another name: a letter, then up to 31 letters, digits or underscores.",
                        numbers.size());
            }
            if (COLUMNS.contains(Words.fold(name)) || !folded.add(Words.fold(name))) {
                throw new InvalidValue(
                        subject
                                + " needs another name, since that one is taken. Letter case does not tell names apart.",
                        numbers.size());
            }
            try {
                numbers.put(name, type.parse(entry.getValue()));
            } catch (InvalidValue invalid) {
                throw new InvalidValue(
                        subject + " is " + Plain.shown(entry.getValue()) + ", but " + invalid.reason() + ".",
                        numbers.size());
            }
        }
        return Collections.unmodifiableMap(numbers);
    }

    static final class CompartmentsType implements ValueType<List<Compartment>> {
        @Override
        public List<Compartment> parse(Object written) {
            return NamedNumbers.parse(
                            written,
                            "compartment",
                            ParameterKey.of(Disease.INFECTED).type())
                    .entrySet()
                    .stream()
                    .map(entry -> new Compartment(entry.getKey(), entry.getValue()))
                    .toList();
        }

        @Override
        public Object plain(List<Compartment> value) {
            Map<String, Double> table = new LinkedHashMap<>();
            for (Compartment compartment : value) {
                if (table.put(compartment.name(), compartment.people()) != null) {
                    throw new InputException("compartment " + Words.quote(compartment.name()) + " is listed twice.");
                }
            }
            return table;
        }

        @Override
        public String allowed() {
            return "a table of names and counts";
        }

        @Override
        public boolean isStructured() {
            return true;
        }
    }

    static final class RatesType implements ValueType<Map<String, Double>> {
        @Override
        public Map<String, Double> parse(Object written) {
            Map<String, Double> rates = NamedNumbers.parse(
                    written, "parameter", ParameterKey.of(Disease.BETA).type());
            if (rates.size() > MOST_PARAMETERS) {
                throw new InvalidValue("the limit is " + MOST_PARAMETERS + " parameters");
            }
            return rates;
        }

        @Override
        public Object plain(Map<String, Double> value) {
            return value;
        }

        @Override
        public String allowed() {
            return "a table of names and rates";
        }

        @Override
        public boolean isStructured() {
            return true;
        }
    }
}
