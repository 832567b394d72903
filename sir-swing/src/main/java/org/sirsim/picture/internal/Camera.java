package org.sirsim.picture.internal;

import org.sirsim.scenario.internal.Lattice;
import org.sirsim.scenario.internal.Run;

/** Takes the picture of a run on each day, in the way that suits its model. */
public final class Camera {
    private final Run run;
    private final Palette palette;

    public Camera(Run run) {
        this.run = run;
        palette = new Palette(run.setup().plan().compartments());
    }

    public Scene take() {
        if (run.engine() instanceof Lattice lattice) {
            return LatticeScene.of(lattice, palette);
        }
        return new Pictogram(run.row(), run.setup().plan().population(), palette);
    }
}
