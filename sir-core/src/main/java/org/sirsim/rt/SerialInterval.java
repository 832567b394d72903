package org.sirsim.rt;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.GammaDistribution;
import org.sirsim.InputException;
import org.sirsim.internal.text.Numbers;

/** The days from one case's onset to the onset of a case that it caused. */
public final class SerialInterval {
    /** Published chances are rounded, so their sum may miss 1 by this much. */
    private static final double ROUNDING = 0.0101;

    private final double mean;
    private final IntFunction<double[]> chances;

    private SerialInterval(double mean, IntFunction<double[]> chances) {
        this.mean = mean;
        this.chances = chances;
    }

    /** Returns a gamma distribution that is shifted by one day, with this mean and standard deviation in days. */
    public static SerialInterval gamma(double mean, double sd) {
        if (!(mean > 1 && sd > 0 && Double.isFinite(mean + sd))) {
            throw new InputException("Rt needs a `serial_interval` above 1 day, and a `serial_sd` above 0.");
        }
        return new SerialInterval(mean, days -> gammaChances(mean, sd, days));
    }

    /** Takes the chances of 0, 1, 2… days. The first must be 0. They must add up to 1 within 0.01, and are scaled to 1. */
    public static SerialInterval ofChances(double... chances) {
        for (int day = 0; day < chances.length; day++) {
            if (!(chances[day] >= 0 && chances[day] <= 1)) {
                throw new InputException("`serial_interval` gives day " + day + " a chance of " + chances[day]
                        + ", but it must be from 0 to 1.");
            }
        }
        if (chances.length > 0 && chances[0] > 0) {
            throw new InputException("`serial_interval` starts with the chance of 0 days, which is "
                    + Numbers.full(chances[0]) + " but must be 0: in this method no case causes another on its own day."
                    + " If the list starts at day 1, put a 0 before it.");
        }
        double sum = Arrays.stream(chances).sum();
        if (Math.abs(sum - 1) > ROUNDING) {
            throw new InputException("The chances of `serial_interval` add up to " + Numbers.brief(sum)
                    + ", but they must add up to 1.");
        }
        double[] scaled = Arrays.stream(chances).map(chance -> chance / sum).toArray();
        return new SerialInterval(
                IntStream.range(0, scaled.length)
                        .mapToDouble(day -> day * scaled[day])
                        .sum(),
                days -> scaled);
    }

    /** Returns the mean, in days. */
    public double mean() {
        return mean;
    }

    /** Returns w(0), w(1) and so on, as far as a series of so many days needs them. */
    double[] chances(int days) {
        return chances.apply(days);
    }

    /** Shares the chance of each length between the two whole days beside it, which keeps the mean. */
    private static double[] gammaChances(double mean, double sd, int most) {
        double shape = (mean - 1) * (mean - 1) / (sd * sd);
        double scale = sd * sd / (mean - 1);
        DoubleUnaryOperator f = new GammaDistribution(shape, scale)::cumulativeProbability;
        DoubleUnaryOperator g = new GammaDistribution(shape + 1, scale)::cumulativeProbability;
        return IntStream.range(0, most)
                .takeWhile(k -> g.applyAsDouble(k - 2) < 1)
                .mapToDouble(k -> Math.max(
                        0,
                        k * f.applyAsDouble(k)
                                + (k - 2) * f.applyAsDouble(k - 2)
                                - 2 * (k - 1) * f.applyAsDouble(k - 1)
                                + shape
                                        * scale
                                        * (2 * g.applyAsDouble(k - 1) - g.applyAsDouble(k - 2) - g.applyAsDouble(k))))
                .toArray();
    }
}
