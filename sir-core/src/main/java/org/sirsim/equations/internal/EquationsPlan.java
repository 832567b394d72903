package org.sirsim.equations.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.sirsim.disease.internal.CheckedDisease;
import org.sirsim.disease.internal.CheckedFlow;
import org.sirsim.disease.internal.Compartments;
import org.sirsim.equations.Equations;
import org.sirsim.equations.Equations.Method;
import org.sirsim.equations.internal.flows.BlockFlows;
import org.sirsim.equations.internal.flows.FlowAmounts;
import org.sirsim.equations.internal.flows.Problem;
import org.sirsim.equations.internal.flows.StateLayout;
import org.sirsim.equations.internal.methods.AdaptiveStepper;
import org.sirsim.equations.internal.methods.BinomialBlock;
import org.sirsim.equations.internal.methods.BinomialStepper;
import org.sirsim.equations.internal.methods.BlockStepper;
import org.sirsim.equations.internal.methods.DiscreteStepper;
import org.sirsim.equations.internal.methods.GillespieStepper;
import org.sirsim.equations.internal.methods.RungeKuttaBlock;
import org.sirsim.equations.internal.methods.RungeKuttaStepper;
import org.sirsim.equations.internal.methods.Stepper;
import org.sirsim.equations.internal.reproduction.NextGeneration;
import org.sirsim.formula.internal.Formula;
import org.sirsim.formula.internal.Op;
import org.sirsim.internal.model.Engine;
import org.sirsim.internal.model.Plan;
import org.sirsim.internal.model.Units;
import org.sirsim.intervention.internal.CheckedIntervention;

/**
 * A problem, and how to solve and show it.
 *
 * @param aimedProblem gives the problem for some interventions that act on some groups or on one layer only
 * @param undisturbed whether no intervention breaks the closed formulas
 */
public record EquationsPlan(
        Problem problem,
        Function<List<CheckedIntervention>, Problem> aimedProblem,
        MethodSettings settings,
        Units units,
        double negligible,
        boolean undisturbed,
        boolean byGroup)
        implements Plan {
    private static final int MOST_CELLS_IN_A_BLOCK = 2000;

    /** A method and its settings. */
    record MethodSettings(Method method, double step, Equations.Rounding rounding, boolean measuresError) {}

    public static boolean isRealValued(Method method) {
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
        return byGroup || settings.method() != Method.ADAPTIVE
                ? problem.layout().flowsWithinGroups()
                : problem.layout().stageFlows().size();
    }

    @Override
    public double bytes() {
        return bytesOf(problem.layout());
    }

    /** The laws take about 500 bytes for each place and each flow. R₀ and Rt need their matrices too. */
    static double bytesOf(StateLayout layout) {
        return 500.0 * (layout.size() + layout.flows()) + NextGeneration.bytesOf(layout);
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
                ? Optional.of(with(problem, new MethodSettings(Method.ADAPTIVE, 1, settings.rounding(), false)))
                : Optional.empty();
    }

    @Override
    public Engine start(Engine.Context context) {
        FlowAmounts flows = new FlowAmounts(problem);
        Stepper stepper = switch (settings.method()) {
            case DISCRETE -> new DiscreteStepper(flows, settings.rounding(), context.warnings());
            case EULER, RK4 -> new RungeKuttaStepper(flows, scheme(), settings.step(), context.warnings());
            case ADAPTIVE -> new AdaptiveStepper(flows, flowsCounted(), context.warnings());
            case BINOMIAL -> new BinomialStepper(flows, settings.step(), context.seed());
            case GILLESPIE -> new GillespieStepper(flows, context.seed());
        };
        return new EquationsEngine(this, flows, stepper);
    }

    /** Tells whether many of its runs can go side by side, if they have no interventions. A very large model would not fit the cache. */
    public boolean runsInBlocks() {
        CheckedDisease disease = problem.disease();
        return List.of(Method.EULER, Method.RK4, Method.BINOMIAL).contains(settings.method())
                && stride() == 1
                && disease.formulas().groups().isEmpty()
                && !disease.followsEvents()
                && disease.formulas().program().size() + problem.layout().flows() < MOST_CELLS_IN_A_BLOCK;
    }

    /** Returns its method, for a plan that {@link #runsInBlocks}. */
    public BlockStepper blockStepper(BlockFlows flows) {
        return settings.method() == Method.BINOMIAL
                ? new BinomialBlock(flows, settings.step())
                : new RungeKuttaBlock(flows, scheme(), settings.step());
    }

    private RungeKuttaStepper.Scheme scheme() {
        return settings.method() == Method.EULER ? RungeKuttaStepper.Scheme.EULER : RungeKuttaStepper.Scheme.CLASSIC;
    }

    @Override
    public Plan under(List<CheckedIntervention> interventions) {
        List<CheckedIntervention> aimed = new ArrayList<>();
        for (CheckedIntervention intervention : interventions) {
            if (!intervention.aim().isEverybody()) {
                aimed.add(intervention);
            }
        }
        Problem whole = aimed.isEmpty() ? problem : aimedProblem.apply(aimed);
        return new EquationsPlan(
                whole,
                aimedProblem,
                settings,
                units,
                negligible,
                undisturbed,
                byGroup || whole.disease().needsGroups());
    }

    /** With daily steps, stages put a limit of their own on the rates. */
    @Override
    public Optional<Plan> withRates(CheckedDisease disease) {
        return problem.layout().hasStages() && settings.method() == Method.DISCRETE
                ? Optional.empty()
                : Optional.of(with(problem.withRates(disease), settings));
    }

    private Plan with(Problem other, MethodSettings method) {
        return new EquationsPlan(other, aimedProblem, method, units, negligible, undisturbed, byGroup);
    }

    /** With stages, it is the law of those who leave the last one. */
    @Override
    public Formula lawOf(CheckedFlow flow) {
        List<StateLayout.StageFlow> stages = problem.layout().stageFlows();
        return IntStream.range(0, stages.size())
                .filter(k -> stages.get(k).flow().index() == flow.index())
                .mapToObj(problem.laws()::textOf)
                .reduce((earlier, later) -> flow.kind() == CheckedFlow.Kind.TRANSITION && !flow.isOpen()
                        ? later
                        : earlier.then(Op.PLUS, later))
                .orElseThrow();
    }

    @Override
    public boolean hasIndividuals() {
        return false;
    }

    @Override
    public Map<String, Formula> glossary() {
        return problem.laws().glossary();
    }
}
