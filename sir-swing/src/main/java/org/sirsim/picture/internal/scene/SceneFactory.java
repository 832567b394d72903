package org.sirsim.picture.internal.scene;

import org.sirsim.disease.internal.Compartments;
import org.sirsim.internal.model.Lattice;
import org.sirsim.internal.model.NetworkView;
import org.sirsim.internal.model.TimelineView;
import org.sirsim.internal.model.View;
import org.sirsim.internal.simulation.EngineSimulation;
import org.sirsim.picture.internal.colour.Palette;

/** Takes the picture of a run on each day, from the view that its engine offers. */
public final class SceneFactory implements View.Painter<Scene> {
    private final EngineSimulation run;
    private final Palette palette;

    public SceneFactory(EngineSimulation run) {
        this.run = run;
        palette = new Palette(run.plan().compartments());
    }

    public Scene take() {
        return run.engine().view().drawnBy(this);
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
        return LatticeScene.of(lattice, palette);
    }

    @Override
    public Scene network(NetworkView network) {
        return NetworkScene.canShow(network.graph())
                ? new NetworkScene(
                        SpringLayout.of(network.graph()),
                        network.states(),
                        run.plan().compartments().infected(),
                        palette)
                : crowd();
    }

    @Override
    public Scene timelines(TimelineView timelines) {
        return new TimelineScene(timelines, run);
    }
}
