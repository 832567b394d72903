package org.sirsim.viewer.internal.session;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.sirsim.InputException;
import org.sirsim.disease.internal.Compartments;
import org.sirsim.disease.internal.InitialState;
import org.sirsim.grid.Grid;
import org.sirsim.internal.simulation.SimulationRow;
import org.sirsim.internal.text.Words;
import org.sirsim.intervention.Intervention;
import org.sirsim.intervention.internal.CheckedIntervention;
import org.sirsim.intervention.internal.InterventionBuilder;
import org.sirsim.parameter.Parameter;
import org.sirsim.parameter.internal.Origin;
import org.sirsim.parameter.internal.ParameterKey;
import org.sirsim.parameter.internal.Setting;
import org.sirsim.parameter.internal.Settings;
import org.sirsim.picture.internal.scene.LatticeScene;
import org.sirsim.scenario.internal.CheckedScenario;
import org.sirsim.scenario.internal.ScenarioBuilder;

/** What the buttons and menus do to the scenario and its run. */
public final class RunActions {
    /** The "what if" buttons, in their order. */
    public static final List<Intervention.Type> WHAT_IFS =
            List.of(Intervention.Type.LOCKDOWN, Intervention.Type.VACCINATION, Intervention.Type.QUARANTINE);

    private final Session session;
    private final Playback playback;
    private final Overlays overlays;
    private final Runnable commitTyping;

    /** The keys of the random start that painting replaced. */
    private List<Setting<?>> unpainted = List.of();

    public RunActions(Session session, Playback playback, Overlays overlays, Runnable commitTyping) {
        this.session = session;
        this.playback = playback;
        this.overlays = overlays;
        this.commitTyping = commitTyping;
    }

    public static String verb(Intervention.Type type) {
        return type == Intervention.Type.VACCINATION ? "Vaccinate" : Words.capitalised(Words.of(type));
    }

    public static boolean canBranch(Snapshot snapshot) {
        return !snapshot.isLast() && snapshot.scenario().toBuilder().model().takesInterventions();
    }

    /** Brings the run and what it is compared with into line with an edit. */
    public void follow(CheckedScenario before, CheckedScenario after, Session.Edit change) {
        boolean sameKind = before.model().equals(after.model()) && after.seed().isEmpty();
        // A random run with other keys is another story, and is told from its start.
        boolean keepsDay = change == Session.Edit.BRANCH
                || change == Session.Edit.INTERVENTIONS
                || (change == Session.Edit.KEYS && sameKind);
        if (change == Session.Edit.PAINT && before.consults(Grid.DENSITY.name())) {
            unpainted = before.resolved().all().stream()
                    .filter(setting -> setting.key().subject() == ParameterKey.Subject.START
                            || setting.key().equals(Grid.DENSITY))
                    .toList();
        }
        unpainted = change == Session.Edit.OPENED ? List.of() : unpainted;
        if (change == Session.Edit.OPENED && playback.isPlaying()) {
            playback.toggle();
        }
        playback.load(after, keepsDay ? playback.day() : 0);
        overlays.follow(before, after, session.baseline(), change);
    }

    public void toggle() {
        commitTyping.run();
        session.afterEdits(playback::toggle);
    }

    /** Returns the last intervention of a kind that acts, with no condition, on the day after a row's, or -1. */
    private static int acting(CheckedScenario scenario, double day, Predicate<CheckedIntervention> kind) {
        List<CheckedIntervention> all = scenario.checkedInterventions();
        return IntStream.range(0, all.size())
                .filter(i -> kind.test(all.get(i))
                        && isPlain(all.get(i))
                        && all.get(i).timing().covers(next(day)))
                .max()
                .orElse(-1);
    }

    private static int next(double day) {
        return (int) Math.ceil(day) + 1;
    }

    public static boolean isOn(Intervention.Type type, Snapshot snapshot) {
        return acting(snapshot.scenario(), snapshot.row().day(), each -> each.type() == type) >= 0;
    }

    /** Starts a measure on the day after the one on screen, or lifts it if it would act then. */
    public void branch(Intervention.Type type) {
        if (playback.snapshot().filter(RunActions::canBranch).isPresent()) {
            double day = playback.day();
            session.edit(Session.Edit.BRANCH, "", builder -> startOrLift(type, day, builder));
        }
    }

    private static void startOrLift(Intervention.Type type, double day, ScenarioBuilder builder) {
        CheckedScenario scenario = builder.build();
        int index = acting(scenario, day, each -> each.type() == type);
        if (index < 0) {
            add(DefaultScenarios.whatIf(type), day, builder);
        } else {
            end(index, day, scenario, builder);
        }
    }

    private static void add(Intervention whatIf, double day, ScenarioBuilder builder) {
        builder.add(WhatIfs.marked(InterventionBuilder.of(whatIf.from(next(day)))));
    }

    /** Has an intervention act on no day after a row's. */
    private static void end(int index, double day, CheckedScenario scenario, ScenarioBuilder builder) {
        if (scenario.checkedInterventions().get(index).timing().from() >= next(day)) {
            builder.interventions().remove(index);
        } else {
            InterventionBuilder ended = builder.interventions().get(index).copy();
            ended.set(Intervention.TO.name(), next(day) - 1, Origin.NOWHERE);
            builder.interventions().set(index, WhatIfs.marked(ended));
        }
    }

    /** Tells whether the run is under way, and interventions can still act on it. */
    public boolean isMidRun() {
        return playback.day() > 0
                && playback.snapshot()
                        .filter(snapshot -> canBranch(snapshot) && !snapshot.isOver())
                        .isPresent();
    }

    /** Returns the settings of the change that a key is under on the day after a row's. */
    public static Optional<Settings> changeOf(String key, CheckedScenario scenario, double day) {
        int index = acting(
                scenario, day, each -> each.resolved().find(Intervention.KEY).equals(Optional.of(key)));
        return index < 0
                ? Optional.empty()
                : Optional.of(scenario.checkedInterventions().get(index).resolved());
    }

    /** Gives a key another value from the day after the one on screen. The edits of one drag share a subject. */
    public void change(String key, String value, String subject, Consumer<InputException> refused) {
        double day = playback.day();
        session.edit(
                Session.Edit.BRANCH,
                subject,
                builder -> {
                    endChangesOf(key, day, builder);
                    add(
                            Intervention.of(Intervention.Type.CHANGE)
                                    .with(Intervention.KEY, key)
                                    .withText(Intervention.VALUE, value),
                            day,
                            builder);
                },
                refused);
    }

    /** Ends the changes that would stand in a new one's way: those of its key, and those of r0 for beta and the like. */
    private static void endChangesOf(String key, double day, ScenarioBuilder builder) {
        CheckedScenario scenario = builder.build();
        List<ParameterKey<?>> keys = builder.model().keys();
        Predicate<String> isRival = other -> other.equals(key)
                || ParameterKey.find(key, keys)
                        .flatMap(own -> ParameterKey.find(other, keys).filter(own::isRivalOf))
                        .isPresent();
        for (int i = scenario.checkedInterventions().size() - 1; i >= 0; i--) {
            CheckedIntervention each = scenario.checkedInterventions().get(i);
            if (isPlain(each)
                    && each.timing().to() >= next(day)
                    && each.resolved().find(Intervention.KEY).filter(isRival).isPresent()) {
                end(i, day, scenario, builder);
            }
        }
    }

    /** Tells whether it simply acts from one day to another. */
    private static boolean isPlain(CheckedIntervention intervention) {
        return intervention.isTimed() && intervention.timing().repeat() == 0;
    }

    /** Moves the first or the last day of an intervention. */
    public void moveEdge(int index, Parameter<Integer> edge, int day) {
        session.edit(
                Session.Edit.INTERVENTIONS,
                "edge " + index + edge.name(),
                builder -> builder.interventions().get(index).set(edge.name(), day, Origin.NOWHERE));
    }

    public void pin() {
        overlays.pin(session.scenario());
    }

    public void reseed() {
        if (session.scenario().seed().isPresent()) {
            session.edit(Session.Edit.KEYS, "", builder -> builder.seed(ScenarioBuilder.drawSeed()));
        }
    }

    /** Takes a map or painted cells away, and seats people at random: as before the painting, or else as many as the map has. */
    public void scatter() {
        Optional<Snapshot> snapshot = playback.snapshot();
        if (snapshot.map(Snapshot::scene).orElse(null) instanceof LatticeScene grid
                && grid.showsIndividuals()
                && !session.scenario().consults(Grid.DENSITY.name())) {
            SimulationRow first = snapshot.get().history().rows().get(0);
            List<Setting<?>> earlier = unpainted;
            Compartments compartments = snapshot.get().scenario().plan().compartments();
            session.edit(Session.Edit.KEYS, "", builder -> {
                builder.unset(Grid.CELLS)
                        .unset(Grid.MAP)
                        .set(Grid.WIDTH, grid.width())
                        .set(Grid.HEIGHT, grid.height());
                earlier.forEach(builder.settings()::put);
                if (earlier.isEmpty()) {
                    builder.set(Grid.DENSITY, first.population() / grid.width() / grid.height());
                    InitialState.KEYS.stream()
                            .filter(key -> compartments.has(key.getKey()))
                            .forEach(key ->
                                    builder.set(key.getValue(), first.count(compartments.indexOf(key.getKey()))));
                }
            });
        }
    }
}
