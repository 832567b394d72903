package org.sirsim.viewer.internal.session;

import java.util.List;
import java.util.function.Consumer;
import org.sirsim.InputException;
import org.sirsim.grid.Grid;
import org.sirsim.intervention.Intervention;
import org.sirsim.picture.internal.LatticeScene;
import org.sirsim.scenario.internal.CheckedScenario;
import org.sirsim.scenario.internal.ScenarioBuilder;
import org.sirsim.text.internal.Words;

/** What the buttons and menus do to the scenario and its run. */
public final class RunActions {
    /** The "what if" buttons, in their order. */
    public static final List<Intervention.Type> WHAT_IFS =
            List.of(Intervention.Type.LOCKDOWN, Intervention.Type.VACCINATION, Intervention.Type.QUARANTINE);

    private final Session session;
    private final Playback playback;
    private final Overlays overlays;
    private final Runnable commitTyping;
    private final Consumer<InputException> onRefusal;

    public RunActions(
            Session session,
            Playback playback,
            Overlays overlays,
            Runnable commitTyping,
            Consumer<InputException> onRefusal) {
        this.session = session;
        this.playback = playback;
        this.overlays = overlays;
        this.commitTyping = commitTyping;
        this.onRefusal = onRefusal;
    }

    public static String verb(Intervention.Type type) {
        return type == Intervention.Type.VACCINATION ? "Vaccinate" : Words.capitalised(Words.of(type));
    }

    public static boolean canBranch(Moment moment) {
        return !moment.isLast() && moment.scenario().toBuilder().model().takesInterventions();
    }

    /** Brings the run and what it is compared with into line with an edit. */
    public void follow(CheckedScenario before, CheckedScenario after, Session.Edit change) {
        boolean sameKind = before.model().equals(after.model()) && after.seed().isEmpty();
        // A random run with other keys is another story, and is told from its start.
        boolean keepsDay = change == Session.Edit.BRANCH
                || change == Session.Edit.INTERVENTIONS
                || (change == Session.Edit.KEYS && sameKind);
        if (change == Session.Edit.OPENED && playback.isPlaying()) {
            playback.toggle();
        }
        playback.load(after, keepsDay ? playback.day() : 0);
        overlays.follow(before, after, change);
    }

    public void toggle() {
        commitTyping.run();
        session.afterEdits(playback::toggle);
    }

    /** Adds an intervention from the day after the one on screen. */
    public void branch(Intervention.Type type) {
        if (playback.moment().filter(RunActions::canBranch).isPresent()) {
            Intervention intervention = Starters.whatIf(type, playback.day());
            session.edit(Session.Edit.BRANCH, "", builder -> builder.add(intervention), onRefusal);
        }
    }

    public void pin() {
        overlays.pin(session.scenario());
    }

    public void reseed() {
        if (session.scenario().seed().isPresent()) {
            session.edit(Session.Edit.KEYS, "", builder -> builder.seed(ScenarioBuilder.drawSeed()), onRefusal);
        }
    }

    /** Takes a map or painted cells away, and seats people at random on a grid of the same size. */
    public void scatter() {
        if (playback.moment().map(Moment::scene).orElse(null) instanceof LatticeScene grid && grid.showsIndividuals()) {
            session.edit(
                    Session.Edit.KEYS,
                    "",
                    builder -> builder.unset(Grid.CELLS)
                            .unset(Grid.MAP)
                            .set(Grid.WIDTH, grid.width())
                            .set(Grid.HEIGHT, grid.height()),
                    onRefusal);
        }
    }
}
