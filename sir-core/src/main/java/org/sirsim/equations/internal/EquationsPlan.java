package org.sirsim.equations.internal;

import java.util.Arrays;
import java.util.Optional;
import org.sirsim.disease.internal.CheckedDisease;
import org.sirsim.disease.internal.Compartments;
import org.sirsim.equations.Equations;
import org.sirsim.equations.Equations.Method;
import org.sirsim.internal.model.Engine;
import org.sirsim.internal.model.Plan;
import org.sirsim.internal.model.Units;

/**
 * A problem, and how to solve and show it.
 *
 * @param undisturbed whether neither interventions nor waning break the closed formulas
 */
record EquationsPlan(
        Problem problem, MethodSettings settings, Units units, double negligible, boolean undisturbed, boolean byGroup)
        implements Plan {
    /** A method and its settings. */
    record MethodSettings(Method method, double step, Equations.Rounding rounding, boolean measuresError) {}

    static boolean isRealValued(Method method) {
        return method == Method.EULER || method == Method.RK4 || method == Method.ADAPTIVE;
    }

    @Override
    public Compartments compartments() {
        return problem.disease().compartments();
    }

    @Override
    public double population() {
        return problem.population();
    }

    /** Returns how many of the first flows make up a run's events. The adaptive method adds the groups up if only totals are wanted. */
    int flowsCounted() {
        return problem.layout().steps().size()
                * (byGroup || settings.method() != Method.ADAPTIVE
                        ? problem.layout().groups()
                        : 1);
    }

    @Override
    public double bytes() {
        return 500.0 * (problem.layout().size() + problem.layout().flows());
    }

    @Override
    public boolean needsWholePeople() {
        return !isRealValued(settings.method());
    }

    @Override
    public double stride() {
        return Math.max(1, settings.step());
    }

    @Override
    public Optional<Plan> reference() {
        return settings.measuresError()
                ? Optional.of(new EquationsPlan(
                        problem,
                        new MethodSettings(Method.ADAPTIVE, 1, settings.rounding(), false),
                        units,
                        negligible,
                        undisturbed,
                        byGroup))
                : Optional.empty();
    }

    @Override
    public Engine start(Engine.Context context) {
        FlowRates flowRates = new FlowRates(problem);
        Stepper stepper = switch (settings.method()) {
            case DISCRETE -> new DiscreteStepper(flowRates, settings.rounding(), context.warnings());
            case EULER ->
                new RungeKuttaStepper(flowRates, RungeKuttaStepper.Scheme.EULER, settings.step(), context.warnings());
            case RK4 ->
                new RungeKuttaStepper(flowRates, RungeKuttaStepper.Scheme.CLASSIC, settings.step(), context.warnings());
            case ADAPTIVE -> new AdaptiveStepper(flowRates, problem.population(), flowsCounted(), context.warnings());
            case BINOMIAL -> new BinomialStepper(flowRates, settings.step(), context.seed());
            case GILLESPIE -> new GillespieStepper(flowRates, context.seed());
        };
        return new EquationsEngine(this, flowRates, stepper);
    }

    /** With daily steps, stages put a limit of their own on the rates. */
    @Override
    public Optional<Plan> withRates(CheckedDisease disease) {
        int[] stages = new int[disease.size()];
        Arrays.fill(stages, 1);
        return problem.layout().hasStages()
                ? Optional.empty()
                : Optional.of(new EquationsPlan(
                        new Problem(new StateLayout(disease, stages), problem.start(), problem.isDensity()),
                        settings,
                        units,
                        negligible,
                        undisturbed,
                        byGroup));
    }
}
