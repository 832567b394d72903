package org.sirsim.parameter.internal;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.sirsim.internal.text.InvalidValue;
import org.sirsim.internal.text.Words;

/** A table of names, each with a number or a formula, as [parameters] is. */
public final class NamedValuesType extends TableType<Map<String, Double>> {
    private static final int MOST = 4096;
    private static final Set<String> COLUMNS =
            Set.of("day", "new_infections", "total_infections", "error", "beta_hat", "gamma_hat", "r0_hat");

    private final ParameterKey<Double> entry;

    /** Takes the key that each entry follows, whose name is what messages call one. */
    public NamedValuesType(ParameterKey<Double> entry) {
        super("a table of names and numbers");
        this.entry = entry;
    }

    public ParameterKey<Double> entry() {
        return entry;
    }

    /** Refuses a name that a formula could not use, or that is among the folded ones, and otherwise adds it to those. */
    public static void claim(String noun, String name, Set<String> folded) {
        String subject = noun + " " + Words.quote(name);
        int index = folded.size();
        if (!name.matches("\\p{L}[\\p{L}\\d_]{0,31}")) {
            throw new InvalidValue(
                    subject + " needs another name: a letter, then up to 31 letters, digits or underscores.", index);
        }
        if (COLUMNS.contains(Words.fold(name)) || !folded.add(Words.fold(name))) {
            throw new InvalidValue(
                    subject + " needs another name, since that one is taken. Letter case does not tell names apart.",
                    index);
        }
    }

    private Map<String, Object> read(Object written) {
        Map<?, ?> table = asTable(written);
        requireAtMost(MOST, table.size(), entry.name());
        Map<String, Object> values = new LinkedHashMap<>();
        Set<String> folded = new HashSet<>();
        for (Map.Entry<?, ?> pair : table.entrySet()) {
            String name = pair.getKey().toString();
            claim(entry.name(), name, folded);
            try {
                values.put(
                        name,
                        Setting.read(entry, pair.getValue(), Origin.NOWHERE).plain());
            } catch (InvalidValue invalid) {
                throw refuse(entry.name() + " " + Words.quote(name) + " is", pair.getValue(), invalid, values.size());
            }
        }
        return Collections.unmodifiableMap(values);
    }

    @Override
    public Map<String, Double> parse(Object written) {
        Map<String, Double> numbers = new LinkedHashMap<>();
        for (Map.Entry<String, Object> pair : read(written).entrySet()) {
            if (!(pair.getValue() instanceof Double number)) {
                throw invalid();
            }
            numbers.put(pair.getKey(), number);
        }
        return Collections.unmodifiableMap(numbers);
    }

    @Override
    public Optional<Object> deferred(Object written) {
        return Optional.of(read(written));
    }
}
