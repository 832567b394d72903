package org.sirsim.intervention.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sirsim.disease.internal.CheckedDisease;
import org.sirsim.disease.internal.Counts;
import org.sirsim.disease.internal.DiseaseFormulas;
import org.sirsim.formula.internal.Evaluator;
import org.sirsim.formula.internal.Program;
import org.sirsim.groups.internal.CheckedGroups;
import org.sirsim.intervention.ActiveDays;
import org.sirsim.parameter.internal.ParameterKey;

/** Follows one run, and knows which interventions are active on each day. It is the only keeper of their timing. */
public final class Schedule {
    private final DiseaseFormulas formulas;
    private final Optional<CheckedDisease> disease;
    private final Counts people;
    private final FormulaValues values;
    private final NoisePaths noises;
    private final List<Tracker> trackers = new ArrayList<>();

    /** Whether a table, a strength or a rate can differ from one day to the next. */
    private final boolean daily;

    private final boolean ratesFollowEvents;
    private final boolean needsEvents;
    private final boolean needsRt;
    private boolean conditional;
    private List<Map<Integer, Double>> events = List.of();
    private Effect effect = Effect.NONE;
    private int effectDay;
    private int noisesHoldUntil;

    /** Takes the run's people, and also the cells that {@link #valuesOn} is to work out, for others to read. */
    public Schedule(
            List<CheckedIntervention> interventions,
            DiseaseFormulas formulas,
            Optional<CheckedDisease> disease,
            Counts people,
            int[] columns,
            long seed) {
        noises = new NoisePaths(formulas, seed);
        this.formulas = formulas;
        this.disease = disease;
        this.people = people;
        List<Integer> wanted = new ArrayList<>();
        ratesFollowEvents = disease.isPresent() && disease.get().followsEvents();
        boolean varies = formulas.hasTables() || ratesFollowEvents;
        for (CheckedIntervention intervention : interventions) {
            trackers.add(new Tracker(intervention));
            conditional |= !intervention.isTimed();
            for (Strength strength : intervention.strengths()) {
                wanted.add(strength.cell());
                varies |= formulas.program().depends(strength.cell(), ~Program.GROUPS);
            }
            intervention.timing().when().ifPresent(condition -> wanted.add(condition.cell()));
            intervention.timing().until().ifPresent(condition -> wanted.add(condition.cell()));
        }
        int[] cells = Arrays.copyOf(columns, columns.length + wanted.size());
        for (int i = 0; i < wanted.size(); i++) {
            cells[columns.length + i] = wanted.get(i);
        }
        values = new FormulaValues(formulas, cells);
        daily = varies;
        noisesHoldUntil = formulas.noises().isEmpty() ? Integer.MAX_VALUE : 0;
        needsEvents = ratesFollowEvents || formulas.program().anyDepends(cells, Program.EVENTS);
        needsRt = formulas.program().anyDepends(cells, Program.RT);
    }

    /** Goes on from where the schedule of another run of the same scenario is. */
    public void takeStateOf(Schedule other) {
        noises.takeStateOf(other.noises);
        for (int i = 0; i < trackers.size(); i++) {
            trackers.get(i).takeStateOf(other.trackers.get(i));
        }
        takeEvents(other.events);
        // The next day's effect is worked out afresh, since the other's may hold a noise that it drew ahead.
        effect = other.effect;
        noisesHoldUntil = 0;
    }

    /** Forgets what the conditions have seen, since the outbreak only starts now. */
    public void forgetConditions() {
        trackers.forEach(Tracker::forgetConditions);
    }

    public NoisePaths noises() {
        return noises;
    }

    /** Tells whether any formula uses what has happened since the row before. */
    public boolean needsEvents() {
        return needsEvents;
    }

    public boolean needsRt() {
        return needsRt;
    }

    /** Takes what has happened up to a new row, by cell: for everybody, and then for each group that is followed. */
    public void takeEvents(List<Map<Integer, Double>> latest) {
        events = latest;
        values.takeEvents(latest);
    }

    /** Tests the conditions on a new row, with the tables and changes of the day that led to it. */
    public void observe(double day) {
        Evaluator row = conditional ? valuesOn(day, effect, Program.EVERYBODY) : null;
        for (int i = 0; row != null && i < trackers.size(); i++) {
            trackers.get(i).observe((int) day + 1, row, row.get(formulas.everybody()));
        }
    }

    /** Returns the formulas' values on a row that was reached under an effect, for a group or for everybody. */
    public Evaluator valuesOn(double day, Effect led, int group) {
        Effect today = day == 0 ? Effect.of(List.of(), noises.addTo(formulas.tablesOn(0), 0)) : led;
        return group == Program.EVERYBODY
                ? values.at(day, today, people, group)
                : values.run(day, today, people, group);
    }

    /** Returns the effect of the day that was last asked for. */
    public Effect latest() {
        return effect;
    }

    /** Returns the last day up to which the effect stays as it is on {@code day}, conditions aside. */
    public int steadyUntil(int day) {
        int last =
                daily || !effect.transfers().isEmpty() ? day : Math.min(ParameterKey.MOST_DAYS, noises.holdUntil(day));
        for (Tracker tracker : trackers) {
            last = Math.min(last, tracker.steadyUntil(day));
        }
        return last;
    }

    /** Returns the last day up to which, after {@code day}, no intervention changes, moves anybody or looks at a row. */
    public int quietUntil(int day) {
        boolean quiet = !conditional
                && !needsEvents
                && effect.transfers().isEmpty()
                && effect.aimed(Action.Round.class).isEmpty()
                && effect.aimed(Action.SharedDoses.class).isEmpty();
        return quiet ? steadyUntil(day) : day;
    }

    /** Returns the effect on a day that starts with the people as they are: the same object for as long as it holds. */
    public Effect effectOn(int day) {
        boolean changed = (daily && day != effectDay) || day > noisesHoldUntil;
        for (Tracker tracker : trackers) {
            changed |= tracker.decide(day);
        }
        if (changed) {
            Effect next = combine(day);
            noisesHoldUntil = noises.holdUntil(day);
            effect = next.actions().size() == effect.actions().size() && next.equals(effect) ? effect : next;
        }
        effectDay = day;
        return effect;
    }

    private Effect combine(int day) {
        Map<Integer, Double> tables = noises.addTo(formulas.tablesOn(day), day);
        List<List<Action>> byIntervention = new ArrayList<>(Collections.nCopies(trackers.size(), List.of()));
        Effect unchanged = Effect.of(List.of(), tables);
        Effect soFar = unchanged;
        for (CheckedIntervention.Phase phase : CheckedIntervention.Phase.values()) {
            Today today = new Today(day, phase == CheckedIntervention.Phase.REST ? soFar : unchanged, soFar);
            for (int i = 0; i < trackers.size(); i++) {
                if (trackers.get(i).isActive() && trackers.get(i).intervention().phase() == phase) {
                    byIntervention.set(
                            i, trackers.get(i).intervention().recipe().apply(today));
                }
            }
            soFar = Effect.of(byIntervention.stream().flatMap(List::stream).toList(), tables);
        }
        return ratesFollowEvents ? withEvents(soFar) : soFar;
    }

    /** For the rates, what happened up to the last row holds for the day, as a table's value does. Each group has its own. */
    private Effect withEvents(Effect today) {
        List<Action> actions = new ArrayList<>(today.actions());
        for (int group = 0; group < events.size() - 1; group++) {
            Aim aim = Aim.EVERYBODY.at(group);
            events.get(group + 1)
                    .forEach((cell, value) -> actions.add(new Action.Aimed(new Action.Change(cell, value), aim)));
        }
        return Effect.of(actions, today.with(events.get(0)).tables());
    }

    /** The strengths at the start of a day. */
    private final class Today implements Strength.Reader {
        private final int day;
        private final Effect seen;
        private final Effect changes;
        private @Nullable Integer workedOutFor;

        Today(int day, Effect seen, Effect changes) {
            this.day = day;
            this.seen = seen;
            this.changes = changes;
        }

        @Override
        public double of(Strength strength, int group) {
            int wanted = strength.byGroup() ? group : Program.EVERYBODY;
            if (workedOutFor == null) {
                values.at(day - 1.0, seen, people, wanted);
            } else if (workedOutFor != wanted) {
                values.run(day - 1.0, seen, people, wanted);
            }
            workedOutFor = wanted;
            return strength.checked(values.get(strength.cell()), day);
        }

        @Override
        public CheckedDisease changedDisease() {
            Map<Integer, List<Double>> changed = new HashMap<>();
            int groups = formulas.groups().map(CheckedGroups::count).orElse(1);
            for (Action.Aimed aimed : changes.aimed(Action.Change.class)) {
                Action.Change change = (Action.Change) aimed.action();
                List<Double> byGroup = changed.computeIfAbsent(
                        change.cell(), cell -> new ArrayList<>(Collections.nCopies(groups, Double.NaN)));
                IntStream.range(0, groups)
                        .filter(aimed.aim()::includes)
                        .forEach(group -> byGroup.set(group, change.value()));
            }
            return changed.isEmpty()
                    ? disease.orElseThrow()
                    : disease.orElseThrow().withInputs(changed);
        }
    }

    /** Notes that these days are run under the latest effect. */
    public void note(int firstDay, int lastDay) {
        noises.reach(lastDay);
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
