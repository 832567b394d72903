package org.sirsim.internal.model;

import org.sirsim.InputException;
import org.sirsim.disease.Disease;
import org.sirsim.disease.internal.CheckedDisease;
import org.sirsim.disease.internal.CheckedFlow;
import org.sirsim.disease.internal.Compartments;
import org.sirsim.disease.internal.DiseaseChecks;
import org.sirsim.disease.internal.DiseaseFormulas;
import org.sirsim.disease.internal.Pace;
import org.sirsim.formula.internal.Machine;
import org.sirsim.formula.internal.Program;
import org.sirsim.internal.text.Numbers;
import org.sirsim.intervention.internal.Effect;

/** The values of a disease's flows at a moment of one run: their formulas, under the season and the interventions. */
public final class Rates {
    /** A value this little below 0 is rounding, and counts as 0. */
    private static final double NOISE = 1e-9;

    private final CheckedDisease disease;
    private final DiseaseFormulas formulas;
    private final CheckedFlow[] flows;
    private final Machine machine;
    private final int group;
    private final int[] cells;
    private final double[] values;
    private final CheckedFlow.Kind[] kinds;
    private final boolean timed;
    private final boolean moves;
    private Effect effect = Effect.NONE;
    private double contact = 1;
    private int faulty = -1;

    public Rates(CheckedDisease disease) {
        this(disease, 0);
    }

    /** Makes the rates of one group. */
    public Rates(CheckedDisease disease, int group) {
        this.group = group;
        this.disease = disease;
        formulas = disease.formulas();
        flows = disease.flows().toArray(new CheckedFlow[0]);
        values = new double[flows.length];
        kinds = new CheckedFlow.Kind[flows.length];
        for (int j = 0; j < kinds.length; j++) {
            kinds[j] = flows[j].kind();
        }
        cells = new int[flows.length + 1];
        boolean time = false;
        boolean people = false;
        for (int j = 0; j < cells.length; j++) {
            cells[j] = j < flows.length ? flows[j].law().cell() : formulas.season();
            time |= formulas.program().depends(cells[j], Program.TIME);
            people |= formulas.program().depends(cells[j], Program.PEOPLE);
        }
        machine = new Machine(formulas.program(), cells);
        timed = time;
        moves = time || people;
    }

    public CheckedDisease disease() {
        return disease;
    }

    public Machine machine() {
        return machine;
    }

    /** Returns the cells of the flows, and then the season's. */
    public int[] cells() {
        return cells.clone();
    }

    /** Tells whether any value depends on t. */
    public boolean isTimed() {
        return timed;
    }

    /** Tells whether any value can change within a day. */
    public boolean moves() {
        return moves;
    }

    public void use(Effect today) {
        effect = today.on(group);
        contact = today.contact();
        machine.startDay(formulas.program().inputsOf(group, effect.inputs()));
    }

    /** Works out the values, and returns false if one is negative or no number. {@link #fault} then says which. */
    public boolean at(double time, double[] counts, double population) {
        if (moves) {
            formulas.load(machine, time, counts, population);
            machine.run();
        }
        double season = machine.get(formulas.season());
        boolean sound = true;
        for (int j = 0; j < values.length; j++) {
            double value = scaled(j, machine.get(cells[j]), season);
            if (!(value >= 0 && value < Double.POSITIVE_INFINITY)) {
                sound &= isHarmless(j, value, counts, population);
                value = 0;
            }
            values[j] = value;
        }
        return sound;
    }

    /** Where nobody is left to take a flow, as in 0/0 for I/N, its value does not matter. */
    private boolean isHarmless(int flow, double value, double[] counts, double population) {
        if (value < 0
                ? value > -NOISE * (flows[flow].law().isAmount() ? Math.max(1, population) : 1)
                : (flows[flow].from() >= 0 && !(counts[flows[flow].from()] > 0))) {
            return true;
        }
        faulty = flow;
        return false;
    }

    /** Applies the season and the interventions to what a flow's formula gives. */
    public double scaled(int flow, double value, double season) {
        CheckedFlow.Kind kind = kinds[flow];
        return kind == CheckedFlow.Kind.INFECTION
                ? value * contact * season
                : kind == CheckedFlow.Kind.QUARANTINE ? effect.quarantine() : value;
    }

    /** Returns a flow's rate, daily probability or amount. */
    public double of(int flow) {
        return values[flow];
    }

    /** Words the fault that {@link #at} has just found. */
    public InputException fault(int day) {
        double value = machine.get(cells[faulty]);
        return flows[faulty]
                .law()
                .stated()
                .stop(
                        day,
                        value >= 0 ? value * machine.get(formulas.season()) : value,
                        "it must be a number, 0 or more");
    }

    /** Works out the values for a span that starts with these counts, and checks any that must be probabilities. */
    public Rates atStartOf(Engine.Span span, double[] counts) {
        use(span.effect());
        if (!at(
                span.from(),
                counts,
                formulas.groups().isPresent() ? formulas.sizeOf(counts) : formulas.population(counts))) {
            throw fault(span.day());
        }
        double[] exits = new double[disease.size()];
        for (int j = 0; j < flows.length; j++) {
            CheckedFlow flow = flows[j];
            boolean byClock =
                    flow.kind() == CheckedFlow.Kind.TRANSITION && Compartments.contains(disease.clocked(), flow.from());
            if (flow.law().isAmount() || byClock) {
                continue;
            }
            if (formulas.pace().refuses(values[j])) {
                throw flow.law().stated().stop(span.day(), values[j], Pace.NO_PROBABILITY);
            }
            exits[flow.from()] += flow.isContact() ? 0 : values[j];
            if (formulas.pace().refuses(exits[flow.from()])) {
                throw new InputException(
                        "On day " + span.day() + " the flow " + flow.name().replace(">", " -> ") + " has the rate "
                                + Numbers.brief(values[j]) + ", but "
                                + DiseaseChecks.tooManyExits(disease, flow.from(), exits[flow.from()]) + ".",
                        Disease.FLOWS.name());
            }
        }
        return this;
    }
}
