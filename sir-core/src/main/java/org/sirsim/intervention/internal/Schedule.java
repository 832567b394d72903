package org.sirsim.intervention.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.sirsim.disease.internal.DiseaseFormulas;
import org.sirsim.disease.internal.Ledger;
import org.sirsim.formula.internal.Evaluator;
import org.sirsim.intervention.ActiveDays;
import org.sirsim.intervention.Intervention;
import org.sirsim.parameter.internal.ParameterKey;

/** Follows one run, and knows which interventions are active on each day. It is the only keeper of their timing. */
public final class Schedule {
    private final DiseaseFormulas formulas;
    private final Evaluator evaluator;
    private final List<Tracker> trackers = new ArrayList<>();

    /** Whether a table or a strength can differ from one day to the next. */
    private final boolean daily;

    /** Whether nothing looks at the rows. */
    private final boolean blind;

    private boolean conditional;
    private Effect effect = Effect.NONE;
    private int effectDay;

    /** Takes also the cells that {@link #observe} is to work out on each row, for others to read. */
    public Schedule(List<CheckedIntervention> interventions, DiseaseFormulas formulas, int[] columns) {
        this.formulas = formulas;
        List<Integer> wanted = new ArrayList<>();
        boolean varies = formulas.hasTables();
        for (CheckedIntervention intervention : interventions) {
            trackers.add(new Tracker(intervention));
            conditional |= !intervention.isTimed();
            for (Strength strength : intervention.strengths()) {
                wanted.add(strength.cell());
                varies |= !formulas.program().isConstant(strength.cell());
            }
            intervention.timing().when().ifPresent(condition -> wanted.add(condition.cell()));
            intervention.timing().until().ifPresent(condition -> wanted.add(condition.cell()));
        }
        int[] cells = Arrays.copyOf(columns, columns.length + wanted.size());
        for (int i = 0; i < wanted.size(); i++) {
            cells[columns.length + i] = wanted.get(i);
        }
        evaluator = new Evaluator(formulas.program(), cells);
        daily = varies;
        blind = cells.length == 0 && trackers.isEmpty();
    }

    /** Takes a new row, with the tables and changes of the day that led to it, and returns the values of the formulas there. */
    public Evaluator observe(double day, double[] counts, Ledger moved, double total) {
        if (blind) {
            return evaluator;
        }
        double population = formulas.population(counts);
        evaluator.startDay(day == 0 ? formulas.tablesOn(0) : effect.inputs());
        formulas.load(evaluator, day, counts, population);
        formulas.loadEvents(evaluator, moved, total);
        evaluator.run();
        for (Tracker tracker : trackers) {
            tracker.observe((int) day + 1, evaluator, population);
        }
        return evaluator;
    }

    /** Returns the values of the formulas on one group's part of the row that was last observed. */
    public Evaluator valuesIn(int group, double day, double[] counts, Ledger moved, double total) {
        evaluator.startDay(day == 0 ? formulas.tablesOn(0) : effect.on(group).inputs());
        formulas.load(evaluator, day, counts, formulas.sizeOf(counts));
        formulas.loadEvents(evaluator, moved, total);
        evaluator.run();
        return evaluator;
    }

    /** Returns the last day up to which the effect stays as it is on {@code day}, conditions aside. */
    public int steadyUntil(int day) {
        int last = daily || !effect.transfers().isEmpty() ? day : ParameterKey.MOST_DAYS;
        for (Tracker tracker : trackers) {
            last = Math.min(last, tracker.steadyUntil(day));
        }
        return last;
    }

    /** Returns the last day up to which, after {@code day}, no intervention changes, moves anybody or looks at a row. */
    public int quietUntil(int day) {
        boolean quiet = !conditional
                && effect.transfers().isEmpty()
                && effect.aimed(Action.Round.class).isEmpty();
        return quiet ? steadyUntil(day) : day;
    }

    /** Returns the effect on a day that starts with these counts: the same object for as long as it holds. */
    public Effect effectOn(int day, double[] counts) {
        boolean changed = daily && day != effectDay;
        for (Tracker tracker : trackers) {
            changed |= tracker.decide(day);
        }
        if (changed) {
            Effect next = combine(day, counts);
            effect = next.actions().size() == effect.actions().size() && next.equals(effect) ? effect : next;
        }
        effectDay = day;
        return effect;
    }

    /** A change's value is worked out from what the others would be unchanged, and the other strengths from what they are. */
    private Effect combine(int day, double[] counts) {
        Map<Integer, Double> tables = formulas.tablesOn(day);
        List<Action> actions = new ArrayList<>();
        formulas.load(evaluator, day - 1.0, counts, formulas.population(counts));
        for (boolean changes : new boolean[] {true, false}) {
            evaluator.startDay(Effect.of(actions, tables).inputs());
            evaluator.run();
            for (Tracker tracker : trackers) {
                if (tracker.isActive() && (tracker.intervention().type() == Intervention.Type.CHANGE) == changes) {
                    actions.add(tracker.intervention().recipe().apply(strength -> strength.in(evaluator, day)));
                }
            }
        }
        return Effect.of(actions, tables);
    }

    /** Notes that these days are run under the latest effect. */
    public void note(int firstDay, int lastDay) {
        for (Tracker tracker : trackers) {
            tracker.note(firstDay, lastDay);
        }
    }

    /** Returns the days on which each intervention has been active so far. */
    public List<ActiveDays> history() {
        List<ActiveDays> history = new ArrayList<>();
        for (Tracker tracker : trackers) {
            history.add(tracker.history());
        }
        return history;
    }
}
