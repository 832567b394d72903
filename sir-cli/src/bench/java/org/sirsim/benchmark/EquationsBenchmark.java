package org.sirsim.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.hipparchus.ode.sampling.StepNormalizer;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.sirsim.disease.Compartment;
import org.sirsim.disease.Disease;
import org.sirsim.disease.Flow;
import org.sirsim.equations.Equations;
import org.sirsim.scenario.Scenario;

/** The flow-driven equations against a hand-written SIR, and the binomial method at two sizes. */
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class EquationsBenchmark extends Workload {
    private static final int DAYS = 160;

    private final Scenario adaptive = sir(Equations.Method.ADAPTIVE, 1e6).build();
    private final Scenario few =
            sir(Equations.Method.BINOMIAL, 1e4).seed(1).days(60).build();
    private final Scenario many =
            sir(Equations.Method.BINOMIAL, 1e10).seed(1).days(60).build();

    private final Scenario formulas = Equations.scenario()
            .set(Equations.METHOD, Equations.Method.ADAPTIVE)
            .days(DAYS)
            .set(
                    Disease.COMPARTMENTS,
                    List.of(new Compartment("S", 999_000), new Compartment("I", 1000), new Compartment("R", 0)))
            .set(Disease.PARAMETERS, Map.of("beta", 0.4, "gamma", 0.2))
            .set(
                    Disease.FLOWS,
                    List.of(
                            Flow.transition("S", "I", "beta*S*I/N").asAmount().countedAsInfection(true),
                            Flow.transition("I", "R", "gamma*I").asAmount()))
            .build();

    private final Scenario rates = formulas.toBuilder()
            .set(
                    Disease.FLOWS,
                    List.of(
                            Flow.transition("S", "I", "beta*I/N").countedAsInfection(true),
                            Flow.transition("I", "R", "gamma")))
            .build();

    private static Scenario.Builder sir(Equations.Method method, double population) {
        return Equations.scenario()
                .set(Equations.METHOD, method)
                .days(DAYS)
                .set(Disease.BETA, 0.4)
                .set(Disease.GAMMA, 0.2)
                .set(Disease.POPULATION, population)
                .set(Disease.INFECTED, population / 1000);
    }

    @Benchmark
    public double adaptiveSir() {
        return finish(adaptive.start(1));
    }

    /** The same SIR, with both flows written out in full as formulas. */
    @Benchmark
    public double adaptiveFormulas() {
        return finish(formulas.start(1));
    }

    /** The same, with rates for each person as formulas. */
    @Benchmark
    public double adaptiveRates() {
        return finish(rates.start(1));
    }

    /** Hipparchus's Dormand–Prince at the same relative tolerance, sampled once a day. */
    @Benchmark
    public List<double[]> adaptiveByHand() {
        OrdinaryDifferentialEquation sir = new OrdinaryDifferentialEquation() {
            @Override
            public int getDimension() {
                return 3;
            }

            @Override
            public double[] computeDerivatives(double t, double[] y) {
                double infections = 0.4 * y[0] * y[1] / 1e6;
                double recoveries = 0.2 * y[1];
                return new double[] {-infections, infections - recoveries, recoveries};
            }
        };
        List<double[]> rows = new ArrayList<>();
        DormandPrince853Integrator integrator = new DormandPrince853Integrator(0, 256, 1e-9, 1e-10);
        integrator.addStepHandler(new StepNormalizer(1, (state, last) -> rows.add(state.getPrimaryState())));
        integrator.integrate(sir, new ODEState(0, new double[] {999_000, 1000, 0}), DAYS);
        return rows;
    }

    @Benchmark
    public double binomialTenThousand() {
        return finish(few.start(1));
    }

    @Benchmark
    public double binomialTenBillion() {
        return finish(many.start(1));
    }
}
