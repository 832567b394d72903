package org.sirsim.intervention.internal;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sirsim.disease.internal.CheckedDisease;
import org.sirsim.disease.internal.DiseaseFormulas;
import org.sirsim.formula.internal.Evaluator;
import org.sirsim.formula.internal.Formula;
import org.sirsim.formula.internal.Program;
import org.sirsim.formula.internal.Stated;
import org.sirsim.internal.text.InvalidValue;
import org.sirsim.internal.text.NumberText;
import org.sirsim.internal.text.Numbers;
import org.sirsim.internal.text.Words;
import org.sirsim.intervention.Intervention;
import org.sirsim.parameter.Parameter;
import org.sirsim.parameter.internal.KeyReader;
import org.sirsim.parameter.internal.ParameterKey;

/**
 * A test on a row, such as "I > 5%". Any other formula that is true or false is a test that its cell is above 0.
 *
 * @param threshold in people, for the population at the start
 * @param percent the threshold as a percentage, if it follows N, and otherwise NaN
 * @param countsPeople whether a compartment or its arrivals are tested against a number
 */
public record Condition(
        Stated stated,
        int cell,
        boolean above,
        boolean orEqual,
        double threshold,
        double percent,
        boolean countsPeople,
        boolean onRt) {
    private static final Pattern SIMPLE = Pattern.compile("([\\p{L}\\d_]+)\\s*([<>])(=?)([^%]+)(%?)");

    static Optional<Condition> read(KeyReader keys, Parameter<String> key, CheckedDisease disease) {
        Optional<String> text = keys.find(key);
        try {
            return text.isEmpty()
                    ? Optional.empty()
                    : Optional.of(parse(text.get(), keys.originOf(key).say(key.name() + " is"), key.name(), disease));
        } catch (InvalidValue invalid) {
            throw keys.refuse(key, invalid);
        }
    }

    private static Condition parse(String text, String subject, String key, CheckedDisease disease) {
        Matcher parts = SIMPLE.matcher(text.strip().replace("\u2265", ">=").replace("\u2264", "<="));
        if (parts.matches() && !Formula.isMeant(parts.group(4))) {
            return simple(parts, subject, key, disease);
        }
        Formula formula;
        try {
            formula = Formula.parse(
                    text.strip().replaceAll("(?<![\\w.])(\\d*\\.?\\d+)\\s*%", "($1*N" + groupOf(text) + "/100)"));
        } catch (InvalidValue invalid) {
            throw new InvalidValue(Words.ended(invalid.reason()) + " It must be "
                    + ParameterKey.of(Intervention.WHEN).type().allowed());
        }
        if (!formula.isCondition()) {
            throw ParameterKey.of(Intervention.WHEN).type().invalid();
        }
        Stated stated = new Stated(formula, subject, key);
        int cell = disease.formulas().scope().compileForTotals(stated);
        return new Condition(
                stated,
                cell,
                true,
                false,
                0,
                Double.NaN,
                false,
                disease.formulas().program().depends(cell, Program.RT));
    }

    /** In a test of one group, such as I.children > 5%, the percentage is of that group. Returns its ending, or nothing. */
    private static String groupOf(String text) {
        Matcher test = Pattern.compile("\\p{L}[\\p{L}\\d_]*(\\.(?:[\\p{L}\\d_]+|'[^']+'))\\s*[<>]=?\\s*[\\d.]+\\s*%")
                .matcher(text);
        if (test.find() && !test.group().equals(text.strip())) {
            throw new InvalidValue(
                    "it is not clear whether the percentage is of everybody or of the group. Write a share of N, or of the group's N, such as 0.05*N"
                            + test.group(1));
        }
        return test.reset().find() ? Matcher.quoteReplacement(test.group(1)) : "";
    }

    private static Condition simple(Matcher parts, String subject, String key, CheckedDisease disease) {
        DiseaseFormulas formulas = disease.formulas();
        String name = parts.group(1);
        int compartment = disease.compartments().indexOf(name);
        if (compartment < 0 && formulas.scope().spelling(name).isEmpty()) {
            throw new InvalidValue("it can only test "
                    + String.join(", ", disease.compartments().names()) + " or new_infections, arrivals such as new_"
                    + disease.compartments().names().get(disease.size() - 1)
                    + ", and named values."
                    + Words.didYouMean(name, formulas.scope().names()));
        }
        Stated stated = new Stated(Formula.named(name), subject, key);
        int cell = compartment < 0 ? formulas.scope().compileForTotals(stated) : formulas.countOf(compartment);
        boolean people = compartment >= 0 || Words.fold(name).startsWith("new_");
        boolean percent = !parts.group(5).isEmpty();
        double number;
        try {
            number = NumberText.parse(parts.group(4));
        } catch (InvalidValue invalid) {
            throw NumberText.isAmbiguous(parts.group(4).strip())
                    ? invalid
                    : ParameterKey.of(Intervention.WHEN).type().invalid();
        }
        if (!Double.isFinite(number) || (number < 0 && (people || percent)) || (percent && number > 100)) {
            throw new InvalidValue("its threshold must be 0 or more, and a percentage at most 100");
        }
        return new Condition(
                stated,
                cell,
                parts.group(2).equals(">"),
                !parts.group(3).isEmpty(),
                percent ? percentOf(number, formulas.startingPopulation()) : number,
                percent && formulas.isOpen() ? number : Double.NaN,
                people,
                formulas.program().depends(cell, Program.RT));
    }

    /** Works in decimal, so that 7% of 100 people is 7 and not a hair above it. */
    private static double percentOf(double percent, double population) {
        return Numbers.decimal(percent)
                .multiply(Numbers.decimal(population))
                .movePointLeft(2)
                .doubleValue();
    }

    boolean holds(Evaluator row, double population, int day) {
        double value = row.get(cell);
        double limit = Double.isNaN(percent) ? threshold : percentOf(percent, population);
        if (Double.isNaN(value) && onRt) {
            // Rt has no value before the first infections, or after the last.
            return false;
        }
        if (Double.isNaN(value)) {
            throw stated.stop(day, value, "it must be true or false");
        }
        return value == limit ? orEqual : above == (value > limit);
    }
}
