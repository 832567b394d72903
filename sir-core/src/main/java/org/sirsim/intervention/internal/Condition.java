package org.sirsim.intervention.internal;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sirsim.disease.internal.Compartments;
import org.sirsim.intervention.Intervention;
import org.sirsim.parameter.internal.ParameterKey;
import org.sirsim.text.internal.InvalidValue;
import org.sirsim.text.internal.NumberText;
import org.sirsim.text.internal.Numbers;
import org.sirsim.text.internal.Words;

/**
 * A test on a row, such as "I > 5%".
 *
 * @param compartment the compartment tested, or -1 for the row's new infections
 * @param threshold in people
 */
public record Condition(int compartment, boolean above, boolean orEqual, double threshold) {
    private static final String NEW_INFECTIONS = "new_infections";
    private static final Pattern FORM = Pattern.compile("([\\p{L}\\d_]+)\\s*([<>])(=?)([^%]+)(%?)");

    static Condition parse(String text, Compartments compartments, double population) {
        Matcher parts = FORM.matcher(text.strip().replace("\u2265", ">=").replace("\u2264", "<="));
        if (!parts.matches()) {
            throw ParameterKey.of(Intervention.WHEN).type().invalid();
        }
        int compartment = compartments.indexOf(parts.group(1));
        if (compartment < 0 && !Words.fold(parts.group(1)).equals(NEW_INFECTIONS)) {
            throw new InvalidValue(
                    "it can only test " + String.join(", ", compartments.names()) + " or " + NEW_INFECTIONS);
        }
        double number;
        try {
            number = NumberText.parse(parts.group(4));
        } catch (InvalidValue invalid) {
            throw NumberText.isAmbiguous(parts.group(4).strip())
                    ? invalid
                    : ParameterKey.of(Intervention.WHEN).type().invalid();
        }
        boolean percent = !parts.group(5).isEmpty();
        if (!(number >= 0 && Double.isFinite(number)) || (percent && number > 100)) {
            throw new InvalidValue("its threshold must be 0 or more, and a percentage at most 100");
        }
        // In decimal, so that 7% of 100 people is 7 and not a hair above it.
        double threshold = percent
                ? Numbers.decimal(number)
                        .multiply(Numbers.decimal(population))
                        .movePointLeft(2)
                        .doubleValue()
                : number;
        return new Condition(
                compartment, parts.group(2).equals(">"), !parts.group(3).isEmpty(), threshold);
    }

    boolean holds(double[] counts, double newInfections) {
        double value = compartment < 0 ? newInfections : counts[compartment];
        return value == threshold ? orEqual : above == (value > threshold);
    }
}
