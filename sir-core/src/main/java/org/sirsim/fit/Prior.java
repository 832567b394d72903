package org.sirsim.fit;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hipparchus.distribution.RealDistribution;
import org.hipparchus.distribution.continuous.BetaDistribution;
import org.hipparchus.distribution.continuous.ExponentialDistribution;
import org.hipparchus.distribution.continuous.GammaDistribution;
import org.hipparchus.distribution.continuous.LogNormalDistribution;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.hipparchus.distribution.continuous.UniformRealDistribution;
import org.hipparchus.exception.MathIllegalArgumentException;
import org.sirsim.InputException;
import org.sirsim.disease.Disease;
import org.sirsim.internal.math.random.Dice;
import org.sirsim.internal.model.FitSetup;
import org.sirsim.internal.text.InvalidValue;
import org.sirsim.internal.text.NumberText;
import org.sirsim.internal.text.Numbers;
import org.sirsim.internal.text.Words;
import org.sirsim.parameter.internal.Assignment;
import org.sirsim.parameter.internal.Origin;

/** What is believed of a value before the data. A fit cuts it to the range that the value can take. */
public final class Prior {
    private static final String FORMS =
            "normal(mean,sd), lognormal(mean of the log,sd of the log), uniform(low,high), exponential(rate), gamma(shape,rate) or beta(a,b)";

    static final Origin STATED = Origin.at("`prior`");

    private final String text;
    private final RealDistribution whole;
    private final double least;
    private final double most;

    /** The shares of the whole distribution that lie below and within its range. */
    private final double below;

    private final double within;

    private Prior(String text, RealDistribution whole, double least, double most) {
        this.text = text;
        this.whole = whole;
        this.least = least;
        this.most = most;
        below = whole.cumulativeProbability(least);
        // Not every distribution can be asked about infinity.
        within = (Double.isInfinite(most) ? 1 : whole.cumulativeProbability(most)) - below;
    }

    /** Returns a normal distribution. */
    public static Prior normal(double mean, double sd) {
        return of("normal", mean, sd);
    }

    /** Returns the distribution of a value whose logarithm is normal. */
    public static Prior lognormal(double meanOfLog, double sdOfLog) {
        return of("lognormal", meanOfLog, sdOfLog);
    }

    /** Returns a uniform distribution. */
    public static Prior uniform(double low, double high) {
        return of("uniform", low, high);
    }

    /** Returns an exponential distribution, whose mean is 1/rate. */
    public static Prior exponential(double rate) {
        return of("exponential", rate);
    }

    /** Returns a gamma distribution, whose mean is shape/rate. */
    public static Prior gamma(double shape, double rate) {
        return of("gamma", shape, rate);
    }

    /** Returns a beta distribution for a share, whose mean is a/(a + b). */
    public static Prior beta(double a, double b) {
        return of("beta", a, b);
    }

    private static Prior of(String kind, double... numbers) {
        return parse(
                "a value",
                Arrays.stream(numbers)
                        .mapToObj(x -> Double.isFinite(x) ? Numbers.exact(x) : Double.toString(x))
                        .collect(Collectors.joining(",", kind + "(", ")")));
    }

    /** Adds a prior to a set-up. A bad one is refused now, rather than when the work runs. */
    static FitSetup addTo(FitSetup setup, String name, String distribution) {
        FitSetup changed = setup.adding(FitSetup.PRIOR, List.of(name + "=" + distribution));
        byName(changed);
        return changed;
    }

    /** Reads a set-up's priors. Their names are folded to one spelling. */
    static Map<String, Prior> byName(FitSetup setup) {
        Map<String, Prior> priors = new LinkedHashMap<>();
        for (Assignment stated : setup.priors()) {
            if (priors.put(Words.fold(stated.name()), parse(stated.name(), stated.value())) != null) {
                throw new InputException("`prior` names " + stated.name() + " twice.");
            }
        }
        return priors;
    }

    static Prior parse(String name, String text) {
        Matcher parts = Pattern.compile("\\s*([A-Za-z_-]+)\\s*\\((.*)\\)\\s*").matcher(text);
        try {
            if (!parts.matches()) {
                throw new InvalidValue(FORMS);
            }
            double[] x = Arrays.stream(parts.group(2).split(",", -1))
                    .mapToDouble(NumberText::parse)
                    .toArray();
            String kind = Words.fold(parts.group(1)).replace("_", "") + x.length;
            boolean sound = Arrays.stream(x).allMatch(Double::isFinite)
                    && (kind.equals("uniform2") || (x[x.length - 1] > 0 && (kind.endsWith("normal2") || x[0] > 0)));
            RealDistribution distribution = switch (sound ? kind : "") {
                case "normal2" -> new NormalDistribution(x[0], x[1]);
                case "lognormal2" -> new LogNormalDistribution(x[0], x[1]);
                case "uniform2" -> new UniformRealDistribution(x[0], x[1]);
                case "exponential1" -> new ExponentialDistribution(1 / x[0]);
                case "gamma2" -> new GammaDistribution(x[0], 1 / x[1]);
                case "beta2" -> new BetaDistribution(x[0], x[1]);
                default -> throw new InvalidValue(FORMS);
            };
            return new Prior(text.strip(), distribution, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        } catch (InvalidValue | MathIllegalArgumentException unsound) {
            throw new InputException("`prior` for " + name + " is " + Words.quote(text) + ", but it must be " + FORMS
                    + ", with a spread above 0.");
        }
    }

    /** Returns a weak prior around a guess. A day may be any of those with data. */
    static Prior weak(EstimatedParameter unknown, int lastRow) {
        double guess = unknown.guess();
        return parse(
                unknown.name(),
                unknown.isDay()
                        ? "uniform(0.5," + (Math.max(lastRow, (int) guess) + 0.5) + ")"
                        : unknown.name().equals(Disease.SEASON_PEAK.name())
                                ? "uniform(" + Numbers.full(guess - 182.5) + "," + Numbers.full(guess + 182.5) + ")"
                                : unknown.unit() > 0
                                        ? "normal(" + Numbers.full(guess) + ","
                                                + Numbers.significant(5 * unknown.unit(), 3) + ")"
                                        : unknown.most() == 1 ? "uniform(0,1)" : around(guess));
    }

    /** Writes a prior that puts a value within a factor of 50 of a guess, 19 times in 20. */
    static String around(double guess) {
        return "lognormal(" + Numbers.significant(StrictMath.log(guess), 3) + ",2)";
    }

    Prior cutTo(String name, double low, double high) {
        if (!(whole.probability(low, high) > 1e-9)) {
            throw new InputException("`prior` for " + name + " is " + Words.quote(text)
                    + ", which lies outside the values that it can take.");
        }
        return new Prior(text, whole, low, high);
    }

    boolean allowsNegatives() {
        return whole.cumulativeProbability(0) > 1e-3;
    }

    /** Returns it as a file holds it, such as "normal(2,1)". */
    @Override
    public String toString() {
        return text;
    }

    /** Returns the logarithm of the density, up to a constant. */
    double logDensity(double value) {
        return value > least && value < most ? whole.logDensity(value) : Double.NEGATIVE_INFINITY;
    }

    double shareBelow(double value) {
        return whole.probability(least, Math.max(least, value)) / within;
    }

    double quantile(double share) {
        double ofWhole = Math.min(1, below + share * within);
        // Hipparchus would search for a lognormal's quantile, which is slow, and coarse near 0.
        return whole instanceof LogNormalDistribution lognormal
                ? StrictMath.exp(lognormal.getLocation() + lognormal.getShape() * Dice.normalAt(ofWhole))
                : whole.inverseCumulativeProbability(ofWhole);
    }

    double draw(Dice dice) {
        return quantile(dice.insideZeroToOne());
    }
}
