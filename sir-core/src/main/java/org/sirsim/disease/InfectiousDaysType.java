package org.sirsim.disease;

import java.util.List;
import java.util.Optional;
import org.sirsim.formula.internal.Formula;
import org.sirsim.internal.text.InvalidValue;
import org.sirsim.parameter.internal.NumberType;
import org.sirsim.parameter.internal.ParameterKey;
import org.sirsim.parameter.internal.ValueType;

/** Reads 10 or "14..20", and leaves formulas and lists by group for later. */
final class InfectiousDaysType implements ValueType<InfectiousDays> {
    private static final ValueType<Double> MEAN = ParameterKey.number("days", 1e-6, ParameterKey.MOST_DAYS, "")
            .orFormula()
            .type();

    @Override
    public InfectiousDays parse(Object written) {
        try {
            if (written instanceof String text && text.contains("..")) {
                int dots = text.indexOf("..");
                int shortest = NumberType.DAYS.parse(text.substring(0, dots));
                int longest = NumberType.DAYS.parse(text.substring(dots + 2));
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
    public Optional<Object> deferred(Object written) {
        if (!(written instanceof String text && text.contains(".."))
                || text.strip().startsWith("[")) {
            return MEAN.deferred(written);
        }
        List<String> ends = List.of(text.split("\\.\\.", -1));
        if (ends.size() != 2 || text.contains("...") || ends.stream().noneMatch(Formula::isMeant)) {
            return Optional.empty();
        }
        return Optional.of(
                NumberType.DAYS.numberOrFormula(ends.get(0)) + ".." + NumberType.DAYS.numberOrFormula(ends.get(1)));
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
