package org.sirsim.equations.internal.flows;

import org.sirsim.formula.internal.BlockEvaluator;
import org.sirsim.formula.internal.Expression;
import org.sirsim.formula.internal.Program;

/** The people a day along each flow in a block of runs with no groups and no interventions. For one run, see {@link FlowAmounts}. */
public final class BlockFlows {
    private final Problem problem;
    private final FlowLaws laws;
    private final BlockEvaluator formulas;
    private final BlockEvaluator evaluator;
    private final int[] rateCells;
    private final int runs;

    public BlockFlows(Problem problem, int runs) {
        this.problem = problem;
        this.runs = runs;
        laws = problem.laws();
        rateCells = problem.disease().rateCells();
        formulas = new BlockEvaluator(problem.disease().formulas().program(), runs, rateCells);
        evaluator = new BlockEvaluator(laws.symbols().program, runs, laws.cells());
    }

    public Problem problem() {
        return problem;
    }

    /** Returns how many runs there are in a block. */
    public int runs() {
        return runs;
    }

    /** Returns the disease's formulas, whose parameters, tables and noises are set before {@link #startDay}. */
    public BlockEvaluator formulas() {
        return formulas;
    }

    /** Works out what holds until those are set again. */
    public void startDay() {
        formulas.startDay();
        for (int cell : rateCells) {
            if (!problem.disease().formulas().program().depends(cell, Program.MOVING)) {
                NeedsSingleRuns.unlessWithin(Double.MAX_VALUE, formulas.get(cell));
            }
        }
        laws.symbols().dailyCopies.forEach((cell, copy) -> evaluator.copy(copy.cell(0), formulas, cell));
        evaluator.startDay();
    }

    /** Returns the column of one place in the state, to be filled before {@link #evaluate}. */
    public double[] people(int place) {
        return evaluator.input(FlowLaws.FIRST_PLACE + place);
    }

    public void evaluate(double time) {
        evaluator.set(Program.NOW, time);
        evaluator.run();
        for (Expression rate : laws.movingRates()) {
            NeedsSingleRuns.unlessWithin(Double.MAX_VALUE, evaluator.get(rate.cell(0)));
        }
    }

    /** Returns the column of one flow's people a day, as they were last worked out. */
    public double[] along(int flow) {
        return evaluator.get(laws.cells()[flow]);
    }
}
