package org.sirsim.fit;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.sirsim.benchmark.Workload;
import org.sirsim.file.ScenarioFile;
import org.sirsim.internal.model.Units;
import org.sirsim.scenario.Scenario;
import org.sirsim.scenario.internal.CheckedScenario;
import org.sirsim.series.Series;

/** The particle filter beside one that is written by hand for the same model, and how a forecast's time grows. */
public class FilterBenchmark extends Workload {
    private static final int PARTICLES = 2000;
    private static final LocalDate FIRST_WEEK = LocalDate.of(2024, 10, 5);
    private static final double[] SEASON = {
        12, 17, 20, 31, 44, 58, 85, 110, 160, 205, 240, 290, 300, 280, 250, 210, 170, 120, 90, 60
    };

    private static Scenario flu(String keys) {
        return ScenarioFile.parse(keys + "\nstep = 1\npopulation = " + HandWrittenFilter.PEOPLE
                + "\nsigma = " + HandWrittenFilter.SIGMA + "\ngamma = " + HandWrittenFilter.GAMMA
                + "\ndrift = " + HandWrittenFilter.DRIFT + "\nreporting = " + HandWrittenFilter.REPORTING);
    }

    @State(Scope.Benchmark)
    public static class Season {
        @Param({"rk4", "binomial"})
        public String method = "";

        private CheckedScenario scenario;
        private Observations counts;

        /** The two filters must agree, to within a few times their own deviation of about 0.3. */
        @Setup
        public void check() {
            scenario = CheckedScenario.of(flu("method = \"" + method + "\"\nbeta = " + HandWrittenFilter.BETA
                    + "\ninfected = " + HandWrittenFilter.FIRST_CASES));
            counts = new Observations(
                    List.of(Map.entry("reported", Series.weekly("y", FIRST_WEEK, SEASON))),
                    scenario,
                    Units.PEOPLE,
                    true,
                    new ArrayList<>());
            if (Math.abs(general() - byHand()) > 1.5) {
                throw new IllegalStateException("The log-likelihoods are " + general() + " and " + byHand());
            }
        }

        double general() {
            LikelihoodFunction scatter = new LikelihoodFunction(Fit.Likelihood.NEGATIVE_BINOMIAL, HandWrittenFilter.K);
            return ParticleFilter.logLikelihood(scenario, particle -> scatter, counts, PARTICLES, 1, 1);
        }

        double byHand() {
            return HandWrittenFilter.logLikelihood(SEASON, PARTICLES, method.equals("binomial"), 1);
        }
    }

    @Benchmark
    public double filter(Season season) {
        return season.general();
    }

    @Benchmark
    public double filterByHand(Season season) {
        return season.byHand();
    }

    /** A whole forecast, with its priors and its record, of seasons that follow one another. */
    private static double forecast(int particles, int weeks) {
        double[] counts = IntStream.range(0, weeks)
                .mapToDouble(week -> SEASON[week % SEASON.length])
                .toArray();
        return Forecast.of(flu("method = \"rk4\"\nr0 = 1.2\nomega = 0.01"))
                .observe("reported", Series.weekly("y", FIRST_WEEK, counts))
                .prior("r0", Prior.lognormal(0.182, 0.03))
                .prior("reporting", Prior.lognormal(-5.81, 0.5))
                .particles(particles)
                .run(1, share -> {})
                .trackRecord()
                .relativeScore();
    }

    @Benchmark
    public double forecast() {
        return forecast(PARTICLES, SEASON.length);
    }

    @Benchmark
    public double forecastTenTimesTheParticles() {
        return forecast(10 * PARTICLES, SEASON.length);
    }

    @Benchmark
    public double forecastTenTimesTheCounts() {
        return forecast(PARTICLES, 10 * SEASON.length);
    }
}
