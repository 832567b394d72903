package org.sirsim.picture.internal.scene;

import org.jspecify.annotations.Nullable;
import org.sirsim.disease.internal.Compartments;
import org.sirsim.internal.model.Lattice;
import org.sirsim.internal.model.NetworkView;
import org.sirsim.internal.model.TimelineView;
import org.sirsim.internal.model.View;
import org.sirsim.internal.simulation.EngineSimulation;
import org.sirsim.picture.internal.colour.Palette;

/** Takes the picture of a run on each day, from the view that its engine offers. */
public final class SceneFactory implements View.Painter<Scene> {
    /** On a larger grid, remembering the moves would leave room for too few days to rewind. */
    private static final long MOST_FOLLOWED_CELLS = 256 * 256;

    private final EngineSimulation run;
    private final Palette palette;
    private GridPeople.@Nullable DayBefore gridBefore;
    private byte @Nullable [] networkBefore;

    public SceneFactory(EngineSimulation run) {
        this.run = run;
        palette = new Palette(run.plan().compartments());
    }

    public Scene take() {
        return run.engine().view().drawnBy(this);
    }

    /** Has the run take one step, and takes a picture that also shows who was infected in it and who walked where. */
    public Scene takeAfter(Runnable step) {
        View view = run.engine().view();
        if (view instanceof Lattice lattice && (long) lattice.width() * lattice.height() <= MOST_FOLLOWED_CELLS) {
            gridBefore = lattice.followNextDay()
                    .map(moves -> new GridPeople.DayBefore(LatticeScene.cellsOf(lattice), moves))
                    .orElse(null);
        } else if (view instanceof NetworkView network && NetworkScene.canShow(network.graph())) {
            networkBefore = network.states();
        }
        step.run();
        Scene scene = take();
        gridBefore = null;
        networkBefore = null;
        return scene;
    }

    @Override
    public Scene crowd() {
        Compartments compartments = run.plan().compartments();
        return new Pictogram(
                compartments.peopleAmong(run.row().counts()),
                Math.max(run.row().sum(compartments.people()), Double.MIN_NORMAL),
                palette);
    }

    @Override
    public Scene lattice(Lattice lattice) {
        return LatticeScene.of(lattice, run.plan().compartments(), gridBefore);
    }

    @Override
    public Scene network(NetworkView network) {
        return NetworkScene.canShow(network.graph())
                ? new NetworkScene(network, networkBefore, run.plan().compartments())
                : crowd();
    }

    @Override
    public Scene timelines(TimelineView timelines) {
        return new TimelineScene(timelines, run);
    }
}
