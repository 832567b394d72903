package org.sirsim.equations.internal.flows;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sirsim.disease.internal.CheckedDisease;
import org.sirsim.disease.internal.DiseaseFormulas;
import org.sirsim.formula.internal.Expression;
import org.sirsim.formula.internal.Formula;
import org.sirsim.formula.internal.Op;
import org.sirsim.formula.internal.Program;
import org.sirsim.internal.model.Rates;
import org.sirsim.intervention.internal.CheckedIntervention;
import org.sirsim.intervention.internal.Effect;

/** What the flows' laws are written in: the people, N, the rates, and the values that hold for a day. */
final class Symbols {
    /** Gives a group's value for a day, from its rates and the day's interventions. */
    interface DailyValue {
        double of(Rates rates, Effect effect, int group);
    }

    /** The cells that take such a value. */
    record DailyInput(Expression cells, DailyValue value) {}

    final Program program = new Program();
    final List<DailyInput> dailyInputs = new ArrayList<>();

    /** The daily inputs that are plain copies of a cell of the disease's formulas, by that cell. */
    final Map<Integer, Expression> dailyCopies = new LinkedHashMap<>();

    final Map<String, Formula> glossary = new LinkedHashMap<>();

    private final StateLayout layout;
    private final DiseaseFormulas formulas;
    private final boolean aimsAtGroups;
    private final Expression[] counts;
    private final Expression everybody;

    /** The cells of the disease's formulas, as they are here. */
    private final Map<Integer, Expression> copies = new HashMap<>();

    /** Takes the interventions that act on some groups alone, and so may give any rate another value there. */
    Symbols(CheckedDisease disease, StateLayout layout, List<CheckedIntervention> aimed) {
        this.layout = layout;
        aimsAtGroups = !aimed.isEmpty() || disease.formulas().program().hasChangesByGroup();
        formulas = disease.formulas();
        for (int place = 0; place < layout.size(); place++) {
            program.input(0, Program.PEOPLE, 0);
        }
        counts = new Expression[disease.size()];
        for (int c = 0; c < counts.length; c++) {
            counts[c] = sumOfStages(c);
        }
        everybody = sumOfCompartments(
                !aimed.isEmpty() && aimed.stream().anyMatch(each -> each.aim().toGroup() >= 0));
        copies.put(Program.NOW, new Expression(program, Formula.named("t"), Program.NOW));
        copies.put(formulas.everybody(), everybody);
        for (Program.Cell cell : formulas.program().operationsFor(disease.rateCells())) {
            if (formulas.program().depends(cell.index(), Program.MOVING & ~Program.EVENTS)) {
                copies.put(cell.index(), copyOf(cell.a()).unwritten(cell.op(), copyOf(cell.b()), copyOf(cell.c())));
            }
        }
    }

    /** Returns the people in one stage, such as S or I2. */
    Expression stage(int stage) {
        int[] own = layout.stagesOf(layout.columnOf(stage));
        String name = layout.compartments().names().get(layout.columnOf(stage));
        int[] cells = new int[layout.groups()];
        for (int group = 0; group < cells.length; group++) {
            cells[group] = FlowLaws.FIRST_PLACE + group * layout.width() + stage;
        }
        return new Expression(
                program,
                own.length == 1 ? Formula.named(name) : unused(name + (Arrays.binarySearch(own, stage) + 1)),
                cells);
    }

    Expression compartment(int compartment) {
        return counts[compartment];
    }

    /** Returns N, which with groups is the group's own. */
    Expression everybody() {
        return everybody;
    }

    private Expression sumOfStages(int compartment) {
        int[] own = layout.stagesOf(compartment);
        Expression sum = stage(own[0]);
        for (int k = 1; k < own.length; k++) {
            sum = sum.plus(stage(own[k]));
        }
        return own.length == 1
                ? sum
                : explained(Formula.named(layout.compartments().names().get(compartment)), sum);
    }

    /** N is only added up again where it can change. R₀ takes it as fixed, since a few cases do not change it. */
    private Expression sumOfCompartments(boolean transfersBetweenGroups) {
        Formula name = formulas.scope().cellOf("N") == formulas.everybody() ? Formula.named("N") : unused("N_all");
        Expression sum = counts[0];
        for (int c = 1; c < counts.length; c++) {
            sum = formulas.counts(c) ? sum.plus(counts[c]) : sum;
        }
        if (formulas.isOpen() || transfersBetweenGroups || !layout.groupFlows().isEmpty()) {
            return explained(name, sum.unwritten(Op.HELD));
        }
        Expression fixed = formulas.groups().isEmpty()
                ? copyOf(formulas.everybody())
                : byGroup(formulas.groups().get().sizes());
        return explained(name, fixed.writtenAs(sum.text()));
    }

    /** Returns a cell of the disease's formulas. What does not move within a day is worked out there, and only copied. */
    Expression copyOf(int cell) {
        for (Program.GroupValue value : formulas.program().groupValues()) {
            // A flow is always of one group, so it never reads a sum over them all.
            if (value.cell() == cell) {
                return new Expression(
                        program, Formula.words(""), copyOf(value.of()).cell(Math.max(0, value.group())));
            }
        }
        if (!copies.containsKey(cell)) {
            int compartment = cell - formulas.countOf(0);
            boolean differs = aimsAtGroups || formulas.program().depends(cell, Program.GROUPS | Program.EVENTS);
            if (compartment >= 0 && compartment < counts.length) {
                // A solver's trial below zero counts as nobody.
                copies.put(cell, counts[compartment].unwritten(Op.NOT_NEGATIVE));
            } else {
                Expression copy = daily(differs ? layout.groups() : 1, (rates, effect, group) -> rates.valueOf(cell));
                copies.put(cell, copy);
                dailyCopies.put(cell, copy);
            }
        }
        return requireNonNull(copies.get(cell));
    }

    /** Returns a value that is set when the interventions or the tables change, for so many groups. It has no text yet. */
    Expression daily(int groups, DailyValue value) {
        Expression input = byGroup(Collections.nCopies(groups, Double.NaN));
        dailyInputs.add(new DailyInput(input, value));
        return input;
    }

    /** Returns a constant that differs by group. It has no text yet. */
    Expression byGroup(List<Double> values) {
        int[] cells = new int[values.size()];
        for (int group = 0; group < cells.length; group++) {
            cells[group] = program.constant(values.get(group));
        }
        return new Expression(program, Formula.words(""), cells);
    }

    Expression number(double value) {
        return Expression.number(program, value);
    }

    /** Gives an expression a name to be written by, and enters it in the glossary. */
    Expression named(String name, Expression meaning) {
        return explained(unused(name), meaning);
    }

    Expression named(String name, String meaning, Expression value) {
        return named(name, value.writtenAs(Formula.words(meaning)));
    }

    private Expression explained(Formula name, Expression meaning) {
        glossary.put(name.toString(), meaning.text());
        return meaning.writtenAs(name);
    }

    Formula unused(String name) {
        return Formula.named(formulas.scope().unusedName(name));
    }
}
