package org.sirsim.internal.model;

import java.util.List;
import org.sirsim.parameter.internal.ValueType;

/** The names of the values that the viewer shows as sliders. */
final class ControlsType implements ValueType<List<String>> {
    private static final int MOST = 8;

    @Override
    public List<String> parse(Object written) {
        if (written instanceof List<?> names
                && names.size() <= MOST
                && names.stream().allMatch(name -> name instanceof String)) {
            return names.stream().map(Object::toString).toList();
        }
        throw invalid();
    }

    @Override
    public String allowed() {
        return "a list of up to " + MOST + " names, such as [\"r0\", \"lockdown.reduction\"]";
    }

    @Override
    public boolean isStructured() {
        return true;
    }
}
