package org.sirsim.benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Setup;
import org.sirsim.disease.Disease;
import org.sirsim.equations.Equations;
import org.sirsim.groups.Groups;
import org.sirsim.internal.math.ode.Equation;
import org.sirsim.internal.math.ode.Expansion;
import org.sirsim.internal.math.ode.Solver;
import org.sirsim.scenario.Scenario;

/** Ages against a hand-written loop on the same solver, and regions at two sizes. */
@Fork(value = 1, jvmArgs = "-Xmx256m")
public class GroupsBenchmark extends Workload {
    private static final int AGES = 18;
    private static final int TERMS = Expansion.TERMS;
    private static final int DAYS = 365;
    private static final double SIZE = 1e6;
    private static final double BETA = 0.06;

    private final double[][] contacts = new double[AGES][AGES];
    private Scenario ages;
    private Scenario few;
    private Scenario many;

    @Setup
    public void prepare() {
        for (int i = 0; i < AGES; i++) {
            for (int j = 0; j < AGES; j++) {
                contacts[i][j] = 2.0 / (1 + Math.abs(i - j));
            }
        }
        ages = seir(
                Groups.sized(DoubleStream.generate(() -> SIZE).limit(AGES).toArray())
                        .contacts(contacts),
                BETA,
                10 * AGES);
        few = regions(200);
        many = regions(2000);
    }

    private static Scenario seir(Groups groups, double beta, int infected) {
        return Equations.scenario()
                .set(Equations.METHOD, Equations.Method.ADAPTIVE)
                .days(DAYS)
                .set(Groups.KEY, groups)
                .set(Disease.BETA, beta)
                .set(Disease.SIGMA, 1 / 3.0)
                .set(Disease.GAMMA, 0.2)
                .set(Disease.INFECTED, infected)
                .build();
    }

    /** Each region is linked to ten at random, and the outbreak starts in the first. */
    private static Scenario regions(int count) {
        Random random = new Random(1);
        double[][] travel = new double[count][count];
        for (int i = 0; i < count; i++) {
            travel[i][i] = 0.9;
            for (int link = 0; link < 10; link++) {
                travel[i][(i + 1 + random.nextInt(count - 1)) % count] += 0.01;
            }
        }
        try {
            Path file = Files.createTempFile("travel", ".csv");
            file.toFile().deleteOnExit();
            StringBuilder rows = new StringBuilder("from,to,share\n");
            for (int i = 0; i < count; i++) {
                for (int k = 0; k < count; k++) {
                    rows.append(travel[i][k] > 0 ? (i + 1) + "," + (k + 1) + "," + travel[i][k] + "\n" : "");
                }
            }
            return seir(
                            Groups.sized(random.doubles(count, 1e4, 1e5)
                                            .map(Math::rint)
                                            .toArray())
                                    .travel(Files.writeString(file, rows)),
                            0.5,
                            0)
                    .toBuilder()
                    .setText("infected.1", "10")
                    .build();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Benchmark
    public double ages() {
        return finish(ages.start(1));
    }

    /** The same equations and accuracy, with the infections as a tally, read once a day. */
    @Benchmark
    public double agesByHand() {
        return byHand(false);
    }

    /** The same, with the terms of the Taylor series written out by hand as well. */
    @Benchmark
    public double agesSeriesByHand() {
        return byHand(true);
    }

    private double byHand(boolean series) {
        double[] state = new double[4 * AGES];
        double[] infections = new double[1];
        double[] seen = new double[AGES];
        double[] forces = new double[AGES * TERMS];
        Solver solver = new Solver(new Equation() {
            private final double[] terms = new double[(state.length + 1) * TERMS];

            @Override
            public int size() {
                return state.length;
            }

            @Override
            public int tallies() {
                return 1;
            }

            @Override
            public void slopes(double time, double[] y, double[] slopes) {
                slopes[4 * AGES] = 0;
                for (int j = 0; j < AGES; j++) {
                    seen[j] = y[4 * j + 2] / SIZE;
                }
                for (int i = 0; i < AGES; i++) {
                    double caught = force(i, seen) * y[4 * i];
                    slopes[4 * i] = -caught;
                    slopes[4 * i + 1] = caught - y[4 * i + 1] / 3;
                    slopes[4 * i + 2] = y[4 * i + 1] / 3 - 0.2 * y[4 * i + 2];
                    slopes[4 * i + 3] = 0.2 * y[4 * i + 2];
                    slopes[4 * AGES] += caught;
                }
            }

            @Override
            public Optional<Expansion> expansion() {
                return series ? Optional.of(this::expand) : Optional.empty();
            }

            private double[] expand(double time, double[] now, double length) {
                double[] y = terms;
                Arrays.fill(y, 0);
                for (int i = 0; i < now.length; i++) {
                    y[i * TERMS] = now[i];
                }
                for (int k = 0; k < Expansion.ORDER; k++) {
                    double scale = length / (k + 1);
                    for (int j = 0; j < AGES; j++) {
                        seen[j] = y[(4 * j + 2) * TERMS + k] / SIZE;
                    }
                    for (int i = 0; i < AGES; i++) {
                        int s = 4 * i * TERMS;
                        forces[i * TERMS + k] = force(i, seen);
                        double caught = scale * Expansion.product(y, s, forces, i * TERMS, k);
                        double ill = scale * y[s + TERMS + k] / 3;
                        double well = scale * 0.2 * y[s + 2 * TERMS + k];
                        y[s + k + 1] = -caught;
                        y[s + TERMS + k + 1] = caught - ill;
                        y[s + 2 * TERMS + k + 1] = ill - well;
                        y[s + 3 * TERMS + k + 1] = well;
                        y[4 * AGES * TERMS + k + 1] += caught;
                    }
                }
                return y;
            }

            @Override
            public void floors(double[] y, double[] floors) {
                for (int i = 0; i < floors.length; i++) {
                    floors[i] = i % 4 == 1 || i % 4 == 2 ? Math.min(10, 9 * Math.abs(y[i]) + 1e-6 * AGES * y[2]) : 10;
                }
            }
        });
        for (int i = 0; i < AGES; i++) {
            state[4 * i] = SIZE - 10;
            state[4 * i + 2] = 10;
        }
        solver.start(0, state, 1);
        for (int day = 1; day <= DAYS; day++) {
            while (!solver.hasReached(day)) {
                solver.finishStep(infections);
                solver.step();
            }
            solver.read(day, state, infections);
        }
        return infections[0];
    }

    private double force(int group, double[] seen) {
        double sum = 0;
        for (int j = 0; j < AGES; j++) {
            sum += contacts[group][j] * seen[j];
        }
        return BETA * sum;
    }

    @Benchmark
    public double regions200() {
        return finish(few.start(1));
    }

    @Benchmark
    public double regions2000() {
        return finish(many.start(1));
    }
}
