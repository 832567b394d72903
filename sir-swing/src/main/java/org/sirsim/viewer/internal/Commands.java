package org.sirsim.viewer.internal;

import java.util.List;
import java.util.function.Consumer;
import org.sirsim.InputException;
import org.sirsim.grid.Grid;
import org.sirsim.intervention.Intervention;
import org.sirsim.picture.internal.LatticeScene;
import org.sirsim.scenario.internal.Draft;
import org.sirsim.scenario.internal.Setup;
import org.sirsim.text.internal.Words;

/** What the buttons and menus do to the scenario and its run. */
final class Commands {
    /** The "what if" buttons, in their order. */
    static final List<Intervention.Type> WHAT_IFS =
            List.of(Intervention.Type.LOCKDOWN, Intervention.Type.VACCINATION, Intervention.Type.QUARANTINE);

    private final Session session;
    private final Playback playback;
    private final Comparisons comparisons;
    private final Runnable commitTyping;
    private final Consumer<InputException> onRefusal;

    Commands(
            Session session,
            Playback playback,
            Comparisons comparisons,
            Runnable commitTyping,
            Consumer<InputException> onRefusal) {
        this.session = session;
        this.playback = playback;
        this.comparisons = comparisons;
        this.commitTyping = commitTyping;
        this.onRefusal = onRefusal;
    }

    static String verb(Intervention.Type type) {
        return type == Intervention.Type.VACCINATION ? "Vaccinate" : Widgets.capitalised(Words.of(type));
    }

    static boolean canBranch(Moment moment) {
        return !moment.isLast() && moment.setup().toBuilder().model().takesInterventions();
    }

    /** Brings the run and what it is compared with into line with an edit. */
    void follow(Setup before, Setup after, Session.Change change) {
        boolean sameKind = before.model().equals(after.model()) && after.seed().isEmpty();
        // A random run with other keys is another story, and is told from its start.
        boolean keepsDay = change == Session.Change.BRANCH
                || change == Session.Change.INTERVENTIONS
                || (change == Session.Change.KEYS && sameKind);
        if (change == Session.Change.OPENED && playback.isPlaying()) {
            playback.toggle();
        }
        playback.load(after, keepsDay ? playback.day() : 0);
        comparisons.follow(before, after, change);
    }

    void toggle() {
        commitTyping.run();
        session.afterEdits(playback::toggle);
    }

    /** Adds an intervention from the day after the one on screen. */
    void branch(Intervention.Type type) {
        if (playback.moment().filter(Commands::canBranch).isPresent()) {
            Intervention intervention = Starters.whatIf(type, playback.day());
            session.edit(Session.Change.BRANCH, "", draft -> draft.add(intervention), onRefusal);
        }
    }

    void pin() {
        comparisons.pin(session.setup());
    }

    void reseed() {
        if (session.setup().seed().isPresent()) {
            session.edit(Session.Change.KEYS, "", draft -> draft.seed(Draft.drawSeed()), onRefusal);
        }
    }

    /** Takes a map or painted cells away, and seats people at random on a grid of the same size. */
    void scatter() {
        if (playback.moment().map(Moment::scene).orElse(null) instanceof LatticeScene grid && grid.showsIndividuals()) {
            session.edit(
                    Session.Change.KEYS,
                    "",
                    draft -> draft.unset(Grid.CELLS)
                            .unset(Grid.MAP)
                            .set(Grid.WIDTH, grid.width())
                            .set(Grid.HEIGHT, grid.height()),
                    onRefusal);
        }
    }
}
