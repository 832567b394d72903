package org.sirsim.intervention.internal;

import java.util.List;
import java.util.Map;
import org.sirsim.disease.internal.Counts;
import org.sirsim.disease.internal.DiseaseFormulas;
import org.sirsim.formula.internal.Evaluator;
import org.sirsim.formula.internal.Program;

/** Works some of a scenario's formulas out at a moment of a run, for everybody or for one group. */
public final class FormulaValues {
    private final DiseaseFormulas formulas;
    private final Evaluator evaluator;

    /** What happened up to the last row, by cell: for everybody, and then for each group. */
    private List<Map<Integer, Double>> events = List.of();

    public FormulaValues(DiseaseFormulas formulas, int[] wanted) {
        this.formulas = formulas;
        evaluator = new Evaluator(formulas.program(), wanted);
    }

    void takeEvents(List<Map<Integer, Double>> latest) {
        events = latest;
    }

    /** Works them out for a group, or for {@link Program#EVERYBODY}. The evaluator holds the values until the next time. */
    public Evaluator at(double time, Effect effect, Counts people, int group) {
        for (Program.GroupValue value : formulas.program().groupValues()) {
            double sum = 0;
            for (int g = 0; g < formulas.groups().orElseThrow().count(); g++) {
                sum += value.group() == Program.EVERYBODY || value.group() == g
                        ? run(time, effect, people, g).get(value.of())
                        : 0;
            }
            evaluator.set(value.cell(), sum);
        }
        return run(time, effect, people, group);
    }

    /** Returns the values for one more group, at the moment that {@link #at} was last given. */
    public Evaluator run(double time, Effect effect, Counts people, int group) {
        boolean everybody = group == Program.EVERYBODY || formulas.groups().isEmpty();
        evaluator.startDay(
                everybody
                        ? effect.inputs()
                        : formulas.program().inputsOf(group, effect.on(group).inputs()));
        double[] counts = everybody ? people.counts() : people.counts(group);
        formulas.load(evaluator, time, counts, everybody ? formulas.population(counts) : formulas.sizeOf(counts));
        evaluator.set(DiseaseFormulas.IN_ONE_GROUP, everybody ? 0 : 1);
        if (group + 1 < events.size()) {
            events.get(group + 1).forEach(evaluator::set);
        }
        evaluator.run();
        return evaluator;
    }

    public double get(int cell) {
        return evaluator.get(cell);
    }
}
