package org.sirsim.equations.internal.flows;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.sirsim.disease.internal.CheckedDisease;
import org.sirsim.disease.internal.CheckedFlow;
import org.sirsim.disease.internal.Compartments;
import org.sirsim.formula.internal.Expression;
import org.sirsim.formula.internal.Formula;
import org.sirsim.formula.internal.Op;
import org.sirsim.formula.internal.Program;
import org.sirsim.groups.internal.CheckedGroups;
import org.sirsim.intervention.internal.CheckedIntervention;

/**
 * Each flow as one expression for its people a day, with the season, the lockdowns and the groups in it. Every method,
 * R₀, the printed equations and the diagram read these. They hold none of the disease's numbers, so the variants of a
 * scenario share them.
 */
public final class FlowLaws {
    /** The cell of the state's first place. The others follow it. */
    public static final int FIRST_PLACE = Program.NOW + 1;

    /** An amount takes at most this many times its source a day, which lets the source run out smoothly. */
    private static final double FASTEST_DRAIN = 1e7;

    private final StateLayout layout;
    private final Symbols symbols;
    private final Optional<ForceOfInfection> force;
    private final boolean density;
    private final List<Expression> rates = new ArrayList<>();
    private final List<Expression> laws = new ArrayList<>();

    /** The cell of each of the layout's flows. */
    private final int[] cells;

    /** The rates that change within a day, and the cells of those that follow t, with and without the season. */
    private final List<Expression> movingRates = new ArrayList<>();

    private final Set<Integer> timedRates = new LinkedHashSet<>();

    /**
     * Writes the laws.
     *
     * @param density whether βSI is not divided by N
     * @param aimed the interventions that act on some groups or on one layer only
     */
    public FlowLaws(CheckedDisease disease, StateLayout layout, boolean density, List<CheckedIntervention> aimed) {
        this.layout = layout;
        this.density = density;
        symbols = new Symbols(disease, layout, aimed);
        Optional<CheckedGroups> groups = disease.formulas().groups();
        force = groups.isEmpty()
                ? Optional.empty()
                : Optional.of(new ForceOfInfection(symbols, groups.get(), density, aimed));
        for (CheckedFlow flow : disease.flows()) {
            rates.add(rateOf(flow, disease));
            noteIfMoving(
                    symbols.copyOf(flow.rate().cell()),
                    symbols.copyOf(flow.rate().inForce().cell(0)));
        }
        for (StateLayout.StageFlow flow : layout.stageFlows()) {
            laws.add(peopleADay(flow, disease.formulas().program()));
        }
        cells = new int[layout.flows()];
        for (int flow = 0; flow < cells.length; flow++) {
            cells[flow] = cellOf(flow);
        }
    }

    /** The law: γI for a transition, βSI/N for an infection, and λS where there are groups. */
    private Expression peopleADay(StateLayout.StageFlow stage, Program formulas) {
        CheckedFlow flow = stage.flow();
        if (flow.index() == rates.size()) {
            // This is vaccination, whose campaigns are added to it.
            return symbols.number(0);
        }
        Expression rate = rates.get(flow.index());
        if (flow.from() == CheckedFlow.OUTSIDE) {
            return rate;
        }
        Expression source = symbols.stage(stage.from());
        if (flow.rate().isAmount()) {
            // An amount such as γI stops by itself when its source is empty.
            boolean stops = Compartments.contains(formulas.factors(flow.rate().cell()), flow.from());
            return stops
                    ? rate
                    : rate.unwritten(Op.CAPPED, symbols.number(FASTEST_DRAIN).times(source), rate);
        }
        if (!flow.isContact()) {
            return stage.speedUp() == 1
                    ? rate.times(source)
                    : symbols.number(stage.speedUp()).times(rate).times(source);
        }
        // R₀ follows new cases through those who infect, and not through those who are infected a second time.
        source = layout.isInfected(stage.from()) ? source.unwritten(Op.HELD) : source;
        if (force.isPresent()) {
            return rate.times(source);
        }
        Expression driver = symbols.compartment(flow.by());
        return (density ? rate : rate.over(symbols.everybody())).times(source).times(driver);
    }

    /** Returns the rate for one person, or the amount. With groups, the rate of a flow by contact is the force of infection. */
    private Expression rateOf(CheckedFlow flow, CheckedDisease disease) {
        Expression stated = flow.rate().inForce();
        Expression rate =
                symbols.copyOf(stated.cell(0)).writtenAs(stated.text()).unwritten(Op.NOT_NEGATIVE);
        Program formulas = disease.formulas().program();
        if (flow.isContact() && formulas.depends(stated.cell(0), Program.PEOPLE)) {
            rate = rate.unwritten(Op.HELD);
        }
        if (force.isEmpty()) {
            return rate;
        }
        if (flow.isContact()) {
            return force.get().of(flow, rate);
        }
        rate = flow.isInfection() ? force.get().underLockdowns(rate) : rate;
        boolean forEverybody = flow.rate().isAmount()
                && !formulas.depends(flow.rate().cell(), Program.PEOPLE | Program.GROUPS | Program.EVENTS);
        return forEverybody ? rate.times(force.get().share()) : rate;
    }

    private void noteIfMoving(Expression stated, Expression inForce) {
        if (symbols.program.depends(inForce.cell(0), Program.MOVING)) {
            movingRates.add(inForce);
        }
        for (int group = 0;
                group < layout.groups() && symbols.program.depends(inForce.cell(0), Program.TIME);
                group++) {
            timedRates.addAll(List.of(stated.cell(group), inForce.cell(group)));
        }
    }

    private int cellOf(int flow) {
        if (flow < layout.flowsWithinGroups()) {
            return laws.get(flow % laws.size()).cell(flow / laws.size());
        }
        double rate = layout.groupFlows()
                .get(flow - layout.flowsWithinGroups())
                .move()
                .rate();
        int source = FIRST_PLACE + layout.from(flow);
        return symbols.program.apply(Op.TIMES, symbols.program.constant(rate), source, source);
    }

    public boolean isDensity() {
        return density;
    }

    public StateLayout layout() {
        return layout;
    }

    /** Returns the law of one of the layout's {@linkplain StateLayout#stageFlows flows within a group}, as text. */
    public Formula textOf(int stageFlow) {
        return laws.get(stageFlow).text();
    }

    /** Returns a stage's name in that text. */
    public Formula nameOf(int stage) {
        return symbols.stage(stage).text();
    }

    /** Returns what the other names in it stand for. */
    public Map<String, Formula> glossary() {
        return symbols.glossary;
    }

    /** Returns the cell of each of the layout's flows. */
    public int[] cells() {
        return cells;
    }

    public Set<Integer> timedRates() {
        return timedRates;
    }

    List<Expression> movingRates() {
        return movingRates;
    }

    Symbols symbols() {
        return symbols;
    }
}
