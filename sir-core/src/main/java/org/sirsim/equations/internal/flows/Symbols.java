package org.sirsim.equations.internal.flows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sirsim.disease.internal.CheckedDisease;
import org.sirsim.disease.internal.DiseaseFormulas;
import org.sirsim.formula.internal.Expression;
import org.sirsim.formula.internal.Formula;
import org.sirsim.formula.internal.Op;
import org.sirsim.formula.internal.Program;
import org.sirsim.internal.model.Rates;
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
    final Map<String, Formula> glossary = new LinkedHashMap<>();

    /** The cell of each place in the state. */
    final int[] places;

    private final StateLayout layout;
    private final DiseaseFormulas formulas;
    private final boolean aimsAtGroups;
    private final Expression[] counts;
    private final Expression everybody;

    /** The cells of the disease's formulas, as they are here. */
    private final Map<Integer, Expression> copies = new HashMap<>();

    /** {@code aimsAtGroups} says that an intervention may give any rate another value in some groups alone. */
    Symbols(CheckedDisease disease, StateLayout layout, boolean aimsAtGroups) {
        this.layout = layout;
        this.aimsAtGroups = aimsAtGroups;
        formulas = disease.formulas();
        places = IntStream.generate(() -> program.input(0, Program.PEOPLE, 0))
                .limit(layout.size())
                .toArray();
        counts = IntStream.range(0, disease.size()).mapToObj(this::sumOfStages).toArray(Expression[]::new);
        everybody = sumOfCompartments();
        copies.put(Program.NOW, new Expression(program, Formula.named("t"), Program.NOW));
        copies.put(formulas.everybody(), everybody);
        int[] rates = disease.flows().stream()
                .mapToInt(flow -> flow.rate().inForce().cell(0))
                .toArray();
        for (Program.Cell cell : formulas.program().operationsFor(rates)) {
            if (formulas.program().depends(cell.index(), Program.MOVING)) {
                copies.put(cell.index(), copyOf(cell.a()).unwritten(cell.op(), copyOf(cell.b()), copyOf(cell.c())));
            }
        }
    }

    /** Returns the people in one stage, such as S or I2. */
    Expression stage(int stage) {
        int[] own = layout.stagesOf(layout.columnOf(stage));
        String name = layout.compartments().names().get(layout.columnOf(stage));
        int[] cells = new int[layout.groups()];
        Arrays.setAll(cells, group -> places[group * layout.width() + stage]);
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
        Expression sum =
                IntStream.of(own).mapToObj(this::stage).reduce(Expression::plus).orElseThrow();
        return own.length == 1
                ? sum
                : explained(Formula.named(layout.compartments().names().get(compartment)), sum);
    }

    /** N is only added up again where it can change. R₀ takes it as fixed, since a few cases do not change it. */
    private Expression sumOfCompartments() {
        Formula name = formulas.scope().cellOf("N") == formulas.everybody() ? Formula.named("N") : unused("N_all");
        Stream<Expression> counted =
                IntStream.range(0, counts.length).filter(formulas::counts).mapToObj(this::compartment);
        if (formulas.isOpen() || !layout.groupFlows().isEmpty()) {
            return explained(
                    name, counted.reduce(Expression::plus).orElseThrow().unwritten(Op.HELD));
        }
        Formula sum = counted.map(Expression::text)
                .reduce((a, b) -> a.then(Op.PLUS, b))
                .orElseThrow();
        Expression fixed = formulas.groups()
                .map(groups -> byGroup(group -> groups.sizes().get(group)))
                .orElseGet(() -> copyOf(formulas.everybody()));
        return explained(name, fixed.writtenAs(sum));
    }

    /** Returns a cell of the disease's formulas. What does not move within a day is worked out there, and only copied. */
    Expression copyOf(int cell) {
        return copies.computeIfAbsent(cell, any -> {
            for (int c = 0; c < counts.length; c++) {
                if (cell == formulas.countOf(c)) {
                    // A solver's trial below zero counts as nobody.
                    return counts[c].unwritten(Op.NOT_NEGATIVE);
                }
            }
            boolean differs = aimsAtGroups || formulas.program().depends(cell, Program.GROUPS);
            return daily(differs ? layout.groups() : 1, (rates, effect, group) -> rates.valueOf(cell));
        });
    }

    /** Returns a value that is set when the interventions or the tables change, for so many groups. It has no text yet. */
    Expression daily(int groups, DailyValue value) {
        int[] cells = IntStream.generate(() -> program.constant(Double.NaN))
                .limit(groups)
                .toArray();
        Expression input = new Expression(program, Formula.words(""), cells);
        dailyInputs.add(new DailyInput(input, value));
        return input;
    }

    /** Returns a constant that differs by group. It has no text yet. */
    Expression byGroup(IntToDoubleFunction value) {
        int[] cells = new int[layout.groups()];
        Arrays.setAll(cells, group -> program.constant(value.applyAsDouble(group)));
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
