package org.sirsim.internal.model;

import java.util.LinkedHashMap;
import java.util.Map;
import org.sirsim.disease.Disease;
import org.sirsim.disease.internal.CheckedDisease;
import org.sirsim.disease.internal.Space;
import org.sirsim.formula.internal.Stated;

/** The summary's figures that tie R₀ and β together. */
public final class Figures {
    private Figures() {}

    /** Returns β at the start, or the factor on a custom disease's infections, if it was worked out from R₀. */
    public static Map<String, Object> beta(CheckedDisease disease) {
        String name = disease.setByR0();
        Stated beta = disease.formulas().keys().get(name);
        return beta != null && beta.key().equals(Disease.R0.name())
                ? Map.of(
                        name,
                        disease.formulas()
                                .program()
                                .start(disease.formulas().scope().cellOf(name)))
                : Map.of();
    }

    /** Returns R₀, and then the same. */
    public static Map<String, Object> r0AndBeta(CheckedDisease disease, Space space) {
        Map<String, Object> figures = new LinkedHashMap<>();
        if (!disease.custom()) {
            double r0 = space.r0(disease, disease.beta());
            figures.put(Disease.R0.name(), Double.isFinite(r0) ? r0 : Double.NaN);
        }
        figures.putAll(beta(disease));
        return figures;
    }
}
