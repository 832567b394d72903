package org.sirsim.disease;

import org.sirsim.internal.text.InvalidValue;
import org.sirsim.parameter.internal.NumberType;
import org.sirsim.parameter.internal.ParameterKey;
import org.sirsim.parameter.internal.ValueType;

/** Reads 10 or "14..20". */
final class InfectiousDaysType implements ValueType<InfectiousDays> {
    private static final NumberType<Double> MEAN = new NumberType<>(Double.class, 1e-6, ParameterKey.MOST_DAYS);
    private static final NumberType<Integer> END = new NumberType<>(Integer.class, 1, ParameterKey.MOST_DAYS);

    @Override
    public InfectiousDays parse(Object written) {
        try {
            if (written instanceof String text && text.contains("..")) {
                int dots = text.indexOf("..");
                int shortest = END.parse(text.substring(0, dots));
                int longest = END.parse(text.substring(dots + 2));
                if (shortest > longest || text.contains("...")) {
                    throw invalid();
                }
                return InfectiousDays.between(shortest, longest);
            }
            return InfectiousDays.averaging(MEAN.parse(written));
        } catch (InvalidValue invalid) {
            throw invalid();
        }
    }

    @Override
    public Object plain(InfectiousDays value) {
        return value.isRange() ? value.toString() : value.mean();
    }

    @Override
    public String allowed() {
        return "a number above 0, or a rising range of whole days such as \"14..20\", up to 1,000,000";
    }
}
