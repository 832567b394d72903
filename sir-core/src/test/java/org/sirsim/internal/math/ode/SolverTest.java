package org.sirsim.internal.math.ode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Problems with known solutions, on each scheme and on the solver that chooses between them. */
class SolverTest {
    private interface Slope {
        void of(double t, double[] y, double[] slopes);
    }

    /** An equation whose one tally is the integral of its first value. */
    private static final class Counted implements Equation {
        final int size;
        final Slope slope;
        int evaluations;

        Counted(int size, Slope slope) {
            this.size = size;
            this.slope = slope;
        }

        @Override
        public int size() {
            return size;
        }

        @Override
        public int tallies() {
            return 1;
        }

        @Override
        public void slopes(double time, double[] state, double[] slopes) {
            evaluations++;
            slope.of(time, state, slopes);
            slopes[size] = state[0];
        }

        @Override
        public void floors(double[] state, double[] floors) {
            Arrays.fill(floors, 1e-3);
        }
    }

    /** Returns the state at a time, and then the tally. */
    private static double[] solve(Equation equation, double time, double... start) {
        Solver solver = new Solver(equation);
        double[] tally = {0};
        for (solver.start(0, start, 1);
                !solver.hasReached(time);
                assertThat(solver.step()).isTrue()) {
            solver.finishStep(tally);
        }
        double[] state = new double[start.length + 1];
        solver.read(time, state, tally);
        state[start.length] = tally[0];
        return state;
    }

    /** The logistic curve from 1/2 is 1/(1 + exp(−t)). */
    private static double errorOfAStep(Function<Equation, Scheme> maker, double length, double share) {
        Equation logistic = new Counted(1, (t, y, slopes) -> slopes[0] = y[0] * (1 - y[0]));
        Step step = new Step(logistic);
        step.state[0] = 1 / (1 + Math.exp(-0.7));
        step.length = length;
        logistic.floors(step.state, step.floors);
        logistic.slopes(0, step.state, step.slopes);
        Scheme scheme = maker.apply(logistic);
        scheme.attempt(step);
        scheme.endSlopes(step, new double[2]);
        double[] change = new double[2];
        scheme.interpolate(step, share, change);
        return Math.abs(step.state[0] + change[0] - 1 / (1 + Math.exp(-0.7 - share * length)));
    }

    @Test
    void eachSchemeHasItsOrderBetweenTheEndsOfAStep() {
        // A local error of order p + 1 falls by 2^(p + 1) when the step is halved. Half of that is asked for.
        assertThat(errorOfAStep(DormandPrince::new, 0.5, 0.4) / errorOfAStep(DormandPrince::new, 0.25, 0.4))
                .isGreaterThan(128);
        assertThat(errorOfAStep(Radau::new, 0.5, 0.4) / errorOfAStep(Radau::new, 0.25, 0.4))
                .isGreaterThan(32);
        assertThat(errorOfAStep(DormandPrince::new, 0.5, 1)).isLessThan(1e-10);
        assertThat(errorOfAStep(Radau::new, 0.5, 1)).isLessThan(1e-11);
    }

    /** Prothero and Robinson's problem has the solution cos t at any stiffness. */
    @ParameterizedTest
    @ValueSource(doubles = {1, 1e2, 1e4, 1e6, 1e9})
    void theWorkDoesNotGrowWithTheStiffness(double rate) {
        Counted equation = new Counted(1, (t, y, slopes) -> slopes[0] = -rate * (y[0] - Math.cos(t)) - Math.sin(t));
        assertThat(solve(equation, 20, 1)).containsExactly(new double[] {Math.cos(20), Math.sin(20)}, within(1e-6));
        assertThat(equation.evaluations).isLessThan(30_000);
    }

    /** The reference is Hairer and Wanner's. */
    @Test
    void robertsonsReactionsAreSolved() {
        double[] end = solve(
                new Counted(3, (t, y, slopes) -> {
                    slopes[0] = -0.04 * y[0] + 1e4 * y[1] * y[2];
                    slopes[2] = 3e7 * y[1] * y[1];
                    slopes[1] = -slopes[0] - slopes[2];
                }),
                40,
                1,
                0,
                0);
        assertThat(end[0]).isCloseTo(0.7158270687, withinPercentage(1e-5));
        assertThat(end[1]).isCloseTo(9.185534765e-6, withinPercentage(1e-5));
    }

    @Test
    void predatorsAndPreyAgreeWithHipparchus() {
        Slope cycle = (t, y, slopes) -> {
            slopes[0] = y[0] * (1.5 - y[1]);
            slopes[1] = y[1] * (y[0] - 3);
        };
        double[] oracle = new DormandPrince853Integrator(0, 1, 1e-14, 1e-13)
                .integrate(
                        new OrdinaryDifferentialEquation() {
                            @Override
                            public int getDimension() {
                                return 2;
                            }

                            @Override
                            public double[] computeDerivatives(double t, double[] y) {
                                double[] slopes = new double[2];
                                cycle.of(t, y, slopes);
                                return slopes;
                            }
                        },
                        new ODEState(0, new double[] {1, 1}),
                        30)
                .getPrimaryState();
        assertThat(solve(new Counted(2, cycle), 30, 1, 1)).startsWith(oracle, within(1e-7));
    }

    @Test
    void aSolutionThatBlowsUpIsAFailure() {
        Solver solver = new Solver(new Counted(1, (t, y, slopes) -> slopes[0] = y[0] * y[0]));
        solver.start(0, new double[] {1}, 1);
        assertThat(IntStream.range(0, 100_000).allMatch(step -> solver.step())).isFalse();
        assertThat(solver.time()).isCloseTo(1, within(1e-6));
    }
}
