package org.sirsim.internal.particles;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.sirsim.disease.internal.DiseaseFormulas;
import org.sirsim.disease.internal.Noise;
import org.sirsim.equations.internal.EquationsPlan;
import org.sirsim.equations.internal.flows.NeedsSingleRuns;
import org.sirsim.equations.internal.reproduction.NextGeneration;
import org.sirsim.internal.model.Reporting;
import org.sirsim.internal.simulation.EngineSimulation;
import org.sirsim.intervention.internal.Effect;

/** What differs among the scenarios that particles start from, and never changes afterwards. Each array is by origin. */
final class Origins {
    final EquationsPlan plan;
    final DiseaseFormulas formulas;

    /** The inputs of the formulas that are not the same in all, by cell. */
    final Map<Integer, double[]> inputs = new TreeMap<>();

    final List<List<Noise>> noises = new ArrayList<>();
    final double[] reportedShares;

    /** The chance that a report takes 0, 1, 2… days. It is empty if there are no reports. */
    final double[] delays;

    private @Nullable NextGeneration generations;

    Origins(EngineSimulation first, int count) {
        plan = (EquationsPlan) first.plan();
        formulas = plan.problem().disease().formulas();
        reportedShares = new double[count];
        delays = delaysOf(first);
    }

    private static double[] delaysOf(EngineSimulation run) {
        return run.course().outputs().reporting().map(Reporting::delays).orElse(new double[0]);
    }

    private static List<Integer> periodsOf(EquationsPlan plan) {
        return plan.problem().disease().formulas().noises().stream()
                .map(Noise::every)
                .toList();
    }

    /** Takes the next origin's values, unless it differs from the first in more than its numbers. */
    void add(EngineSimulation run) {
        EquationsPlan own = (EquationsPlan) run.plan();
        if (!own.problem().laws().equals(plan.problem().laws())
                || own.population() != plan.population()
                || !periodsOf(own).equals(periodsOf(plan))
                || !Arrays.equals(delaysOf(run), delays)) {
            throw new NeedsSingleRuns();
        }
        int origin = noises.size();
        DiseaseFormulas its = own.problem().disease().formulas();
        noises.add(its.noises());
        reportedShares[origin] =
                run.course().outputs().reporting().map(Reporting::share).orElse(0.0);
        for (int cell : its.program().inputsThatDifferFrom(formulas.program())) {
            inputs.computeIfAbsent(cell, this::asInTheFirst)[origin] =
                    its.program().start(cell);
        }
    }

    private double[] asInTheFirst(int cell) {
        double[] values = new double[reportedShares.length];
        Arrays.fill(values, formulas.program().start(cell));
        return values;
    }

    /** Returns Rt on a row, for some people and noises under one origin's values. */
    double rt(int origin, int row, double[] people, double[] noiseValues) {
        Map<Integer, Double> today = formulas.tablesOn(row + 1);
        inputs.forEach((cell, values) -> today.put(cell, values[origin]));
        for (int i = 0; i < noiseValues.length; i++) {
            today.put(formulas.cellOfNoise(i), noiseValues[i]);
        }
        generations = generations == null ? new NextGeneration(plan.problem()) : generations;
        return generations.rt(row, people, Effect.of(List.of(), today));
    }
}
